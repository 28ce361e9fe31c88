"""A shell job as it is gathered from a model, with notes on all that does not carry over."""

import re
from collections import Counter
from collections.abc import Collection, Sequence
from typing import Any, NamedTuple

import numpy as np

from cisterna.analyses import runner
from cisterna.analyses.shell.geometry import SPRING_FIELDS
from cisterna.errors import InvalidInputError, JobError
from cisterna.limits import Limits
from cisterna.mechanics.arrays import Floats
from cisterna.mechanics.meshing.outline import Outline, OutlineError
from cisterna.v1.engine_pb2 import ImportModelResponse
from cisterna.v1.shell_pb2 import Shell

TOLERANCE = 0.005
RIGID = np.inf
_ASSUMED_FCK = 30


class SourceMaterial(NamedTuple):
    """In MPa and kg/m³; None where the file does not say."""

    name: str = ""
    fck: float | None = None
    modulus: float | None = None
    poisson: float | None = None
    density: float | None = None


def strength_class(name: str) -> float | None:
    """fck from a name such as C30 or C25/30."""
    match = re.search(r"\bC ?(\d\d)\b", name)
    return float(match[1]) if match else None


def point(position: Floats) -> dict[str, float]:
    return dict(zip(("x_m", "y_m", "z_m"), (position.round(6) + 0.0).tolist(), strict=True))


class Draft:
    def __init__(self, label: str) -> None:
        self._response = ImportModelResponse()
        self._response.analysis.label = label[:200]
        self.shell = self._response.analysis.shell
        self.outlines: dict[str, Outline] = {}
        self._notes: dict[tuple[str, str, str], None] = {}

    def note(self, code: str, name: str, message: str) -> None:
        self._notes[code, name[:200], message] = None

    def leave_out(self, name: str, why: str) -> None:
        self.note("LEFT_OUT", name, why)

    def add_panel(
        self,
        name: str,
        source_id: str,
        rings: Sequence[Floats],
        thickness: float,
        material: SourceMaterial,
    ) -> Shell.Panel | None:
        name = unique(name, self.outlines)
        rings = [
            ring[np.linalg.norm(ring - np.roll(ring, 1, axis=0), axis=1) > TOLERANCE]
            for ring in rings
        ]
        try:
            if not all(len(ring) >= 3 and np.isfinite(ring).all() for ring in rings):
                raise OutlineError(0, "has fewer than three vertices")
            self.outlines[name] = Outline.through(name, rings, TOLERANCE)
        except OutlineError as error:
            self.leave_out(name, f"it {error}")
            return None
        if not 0.05 <= thickness <= 3:
            self.note("IMPLAUSIBLE", name, f"it is {1000 * thickness:g} mm thick")
        panel: Shell.Panel = self.shell.panels.add(
            name=name,
            source_id=source_id,
            thickness_m=round(thickness, 6),
            vertices=[*map(point, rings[0])],
            openings=[{"vertices": [*map(point, ring)]} for ring in rings[1:]],
            concrete=self._concrete(material),
        )
        return panel

    def _concrete(self, material: SourceMaterial) -> dict[str, float]:
        name, found = material.name or "(no material)", {}
        for field, what, value, low, high, scale in (
            ("fck_mpa", "strength in MPa", material.fck, 20, 90, 1),
            ("elastic_modulus_mpa", "modulus in MPa", material.modulus, 1000, 60_000, 1),
            ("poisson_ratio", "Poisson's ratio", material.poisson, 0, 0.35, 1),
            ("unit_weight_kn_m3", "density in kg/m3", material.density, 500, 4000, 0.00980665),
        ):
            if value is not None and low <= value <= high:
                found[field] = round(value * scale, 4)
            elif value is not None:
                self.note(
                    "IMPLAUSIBLE",
                    name,
                    f"its {what}, {value:.6g}, is not concrete's and is not used",
                )
        if found.get("elastic_modulus_mpa", np.inf) < 15_000:
            self.note(
                "IMPLAUSIBLE", name, f"its modulus, {material.modulus:g} MPa, is low for concrete"
            )
        if not found.keys() & {"fck_mpa", "elastic_modulus_mpa"}:
            self.note(
                "ASSUMED", name, f"it has no usable strength or modulus; taken as C{_ASSUMED_FCK}"
            )
            found["fck_mpa"] = _ASSUMED_FCK
        return found

    def add_support(
        self, name: str, place: Floats, stiffness: Sequence[float], axes: Floats
    ) -> None:
        """Six stiffnesses along and about `axes`, in kN and m, each 0, `RIGID` or a spring's."""
        samples = np.linspace(place[0], place[-1], 9)
        gaps = np.min(
            [o.distances(samples, 1.0) for o in self.outlines.values()], axis=0, initial=9
        )
        if gaps.max() > TOLERANCE:
            self.leave_out(name, "the support lies on no imported surface")
            return
        turned: list[float] = []
        for triple in (np.array(stiffness[:3]), np.array(stiffness[3:])):
            if len(set(triple)) > 1 and abs(axes).max(axis=1).min() < 0.999:
                self.leave_out(name, "the support's axes are skew to the structure's")
                return
            turned += triple[abs(axes).argmax(axis=0)].tolist()
        where: dict[str, Any] = {"point": point(place[0])}
        if len(place) > 1:
            where = {"line": {"start": point(place[0]), "end": point(place[-1])}}
        springs = {
            field: k for field, k in zip(SPRING_FIELDS, turned, strict=True) if 0 < k < RIGID
        }
        if any(turned):
            self.shell.supports.add(
                fixed=[i + 1 for i, k in enumerate(turned) if k == RIGID], **where, **springs
            )

    def add_case(self, name: str, variable: bool) -> Shell.LoadCase:
        name = unique(name, [case.name for case in self.shell.load_cases])
        case: Shell.LoadCase = self.shell.load_cases.add(name=name, variable=variable)
        return case

    def add_area_load(
        self, case: Shell.LoadCase, panel: str, traction: Floats, projected: bool
    ) -> None:
        if projected:
            traction = traction * abs(self.outlines[panel].axes[2])
        parts = dict(
            zip(("x_kpa", "y_kpa", "z_kpa"), (traction.round(9) + 0.0).tolist(), strict=True)
        )
        case.loads.add(panels=[panel], area_load=parts)

    def add_combination(self, name: str, factors: dict[str, float]) -> None:
        loaded = {case.name for case in self.shell.load_cases if case.loads}
        if kept := {case: factor for case, factor in factors.items() if case in loaded}:
            name = unique(name, [one.name for one in self.shell.combinations])
            self.shell.combinations.add(name=name, factors=kept)
        else:
            self.leave_out(name, "none of the combination's load cases has an imported load")

    def finish(self) -> ImportModelResponse:
        shell = self.shell
        if not shell.panels:
            reasons = Counter(why for code, _, why in self._notes if code == "LEFT_OUT")
            left = "".join(f"; {count} left out ({why})" for why, count in reasons.most_common(3))
            raise InvalidInputError.of("", f"the model has no flat surfaces (walls or slabs){left}")
        for case in [case for case in shell.load_cases if not case.loads]:
            self.leave_out(case.name, "the load case has no load that could be imported")
            shell.load_cases.remove(case)
        if not shell.load_cases:
            self.note("ASSUMED", "loads", "the model has none; self weight was added")
            shell.load_cases.add(name="self_weight", loads=[{"self_weight": True}])
        if not shell.supports and not any(panel.HasField("subgrade") for panel in shell.panels):
            self.note("INCOMPLETE", "supports", "the model has none; add a subgrade or supports")
        try:
            runner.validate(self._response.analysis, Limits.from_environment())
        except JobError as error:
            for line in str(error).splitlines():
                self.note("INCOMPLETE", "job", f"as it stands it is refused: {line}")
        for code, name, message in self._notes:
            self._response.notes.add(code=code, name=name, message=message)
        return self._response


def unique(name: str, taken: Collection[str]) -> str:
    name = name[:180]
    options = (name if number == 1 else f"{name} ({number})" for number in range(1, len(taken) + 2))
    return next(option for option in options if option not in taken)

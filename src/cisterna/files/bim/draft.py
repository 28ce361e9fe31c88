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
from cisterna.notices import Notice, Term
from cisterna.v1.engine_pb2 import ImportModelResponse
from cisterna.v1.shell_pb2 import Shell
from cisterna.wording import Wording, plain_values

TOLERANCE = 0.005
RIGID = np.inf
_ASSUMED_FCK = 30
_ROUND_OFF = 1e-9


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
        self._notes: dict[tuple[str, Notice], None] = {}

    def note(self, name: str, notice: Notice) -> None:
        """`name` is that of the element in the file."""
        self._notes[name[:200], notice] = None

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
                raise OutlineError(0, Notice("outline.too_few_vertices"))
            self.outlines[name] = Outline.through(name, rings, TOLERANCE)
        except OutlineError as error:
            self.note(name, Notice("LEFT_OUT.outline", reason=error.reason))
            return None
        if not 0.05 <= thickness <= 3:
            self.note(name, Notice("IMPLAUSIBLE.thickness", thickness_mm=1000 * thickness))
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
            ("fck_mpa", Term("strength in MPa"), material.fck, 20, 90, 1),
            ("elastic_modulus_mpa", Term("modulus in MPa"), material.modulus, 1000, 60_000, 1),
            ("poisson_ratio", Term("Poisson's ratio"), material.poisson, 0, 0.35, 1),
            (
                "unit_weight_kn_m3",
                Term("density in kg/m3"),
                material.density,
                500,
                4000,
                0.00980665,
            ),
        ):
            if value is not None and low <= value <= high:
                found[field] = round(value * scale, 4)
            elif value is not None:
                self.note(name, Notice("IMPLAUSIBLE.material", quantity=what, value=value))
        if (modulus := found.get("elastic_modulus_mpa", np.inf)) < 15_000:
            self.note(name, Notice("IMPLAUSIBLE.low_modulus", modulus_mpa=modulus))
        if not found.keys() & {"fck_mpa", "elastic_modulus_mpa"}:
            self.note(name, Notice("ASSUMED.strength", fck_mpa=_ASSUMED_FCK))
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
            self.note(name, Notice("LEFT_OUT.support_off_surfaces"))
            return
        turned: list[float] = []
        for triple in (np.array(stiffness[:3]), np.array(stiffness[3:])):
            if len(set(triple)) > 1 and abs(axes).max(axis=1).min() < 0.999:
                self.note(name, Notice("LEFT_OUT.skew_support"))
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

    def add_case(
        self, name: str, variable: bool, stated: "Shell.ActionType.ValueType | None"
    ) -> Shell.LoadCase:
        name = unique(name, [case.name for case in self.shell.load_cases])
        case: Shell.LoadCase = self.shell.load_cases.add(name=name, variable=variable, type=stated)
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

    def add_combination(self, name: str, factors: dict[str, float], ultimate: bool | None) -> None:
        """`ultimate` is None where the file does not say which limit state it is for."""
        loaded = {case.name for case in self.shell.load_cases if case.loads}
        kept = {case: factor for case, factor in factors.items() if case in loaded}
        if not kept:
            self.note(name, Notice("LEFT_OUT.empty_combination"))
            return
        name = unique(name, [one.name for one in self.shell.combinations])
        if ultimate is None and (largest := max(map(abs, factors.values()))) > 1 + _ROUND_OFF:
            self.note(name, Notice("ASSUMED.factored", factor=largest))
            ultimate = True
        self.shell.combinations.add(name=name, factors=kept, factored=bool(ultimate))

    def finish(self, say: Wording) -> ImportModelResponse:
        shell = self.shell
        if not shell.panels:
            english = Wording()  # As every refusal is.
            reasons = Counter(english(why) for _, why in self._notes if why.code == "LEFT_OUT")
            left = "".join(f"; {count} left out ({why})" for why, count in reasons.most_common(3))
            raise InvalidInputError.of("", f"the model has no flat surfaces (walls or slabs){left}")
        for case in [case for case in shell.load_cases if not case.loads]:
            self.note(case.name, Notice("LEFT_OUT.empty_case"))
            shell.load_cases.remove(case)
        if not shell.load_cases:
            self.note("loads", Notice("ASSUMED.self_weight"))
            shell.load_cases.add(name="self_weight", loads=[{"self_weight": True}])
        if not shell.supports and not any(panel.HasField("subgrade") for panel in shell.panels):
            self.note("supports", Notice("INCOMPLETE.supports"))
        try:
            runner.validate(self._response.analysis, Limits.from_environment())
        except JobError as error:
            for line in str(error).splitlines():
                self.note("job", Notice("INCOMPLETE.refused", error=line))
        for name, notice in self._notes:
            self._response.notes.add(
                code=notice.code, name=name, message=say(notice), values=plain_values(notice)
            )
        return self._response


def unique(name: str, taken: Collection[str]) -> str:
    name = name[:180]
    options = (name if number == 1 else f"{name} ({number})" for number in range(1, len(taken) + 2))
    return next(option for option in options if option not in taken)

"""Reading the loads that are spread over panels."""

from collections.abc import Iterator, Sequence

import numpy as np

from cisterna.analyses.shared.reader import Reader
from cisterna.analyses.shell.extent import LoadExtent
from cisterna.analyses.shell.geometry import (
    Space,
)
from cisterna.mechanics.arrays import Floats
from cisterna.phrases import Phrase
from cisterna.structures.shell import loads
from cisterna.structures.shell.model import (
    ShellPanel,
    SurfaceLoad,
)
from cisterna.v1.shell_pb2 import Shell

_PRESSURE = (-1e5, 1e5)
_IN_LINE = 1e-5


def wetted_by(
    fluid: Shell.Fluid, signs: dict[int, float], space: Space, panels: Sequence[ShellPanel]
) -> Iterator[tuple[int, bool, float]]:
    for index, sign in signs.items():
        head = fluid.surface_z_m - space.origin[2] - panels[index].outline.sides[..., 2].min()
        if head > 0:
            yield index, sign * fluid.gradient_kpa_m < 0, float(head)


def sign_of(reader: Reader, side: str | None, panel: ShellPanel, space: Space) -> float:
    if side is None:
        return 1.0
    height = panel.outline.local(space.point(reader.child(side)))[2]
    if abs(height) <= space.tolerance:
        reader.reject(
            side,
            Phrase(
                "lies in the plane of panel {name!r}, so on neither side of it", name=panel.name
            ),
        )
    return 1.0 if (height < 0) == (side == "from_point") else -1.0


def read_surface(
    reader: Reader, kind: str, pushes: dict[int, Floats], space: Space, panels: Sequence[ShellPanel]
) -> list[list[SurfaceLoad]]:
    if kind == "self_weight":
        weights = {i: panels[i].material.unit_weight * panels[i].thickness for i in pushes}
        return [
            [loads.uniform(index, -weight * loads.UP)._replace(on_covers=False)]
            for index, weight in weights.items()
        ]
    if kind == "pressure_kpa":
        pressure = reader.number(kind, *_PRESSURE)
        return [[loads.uniform(index, pressure * push)] for index, push in pushes.items()]
    own = reader.child(kind)
    if kind == "area_load":
        traction = _read_traction(own)
        return [[loads.uniform(index, traction)] for index in pushes]
    if kind == "fluid":
        level, gradient = space.level(own, "surface_z_m"), own.number("gradient_kpa_m", -1e3, 1e3)
        if gradient == 0:
            own.reject("gradient_kpa_m", "is missing or zero; water has 10")
        return [[loads.below(index, level, gradient * push)] for index, push in pushes.items()]
    places = np.array([space.point(own.child(end)) for end in ("start", "end")])
    ends = [own.number(f"{end}_kpa", *_PRESSURE) for end in ("start", "end")]
    if np.linalg.norm((places[1] - places[0])[:2]) <= space.tolerance:
        own.reject("end", "is at the same place in plan as start")
        return []
    return [loads.between(index, push, places, *ends) for index, push in pushes.items()]


def read_varying(reader: Reader, space: Space, extent: LoadExtent) -> list[list[SurfaceLoad]]:
    samples = reader.children("samples", 3, 3)
    places = np.array([space.point(one.child("point")) for one in samples])
    tractions = np.array([_read_traction(one.child("load")) for one in samples])
    reader.finish()
    runs = places[1:] - places[0]
    if np.linalg.norm(np.cross(*runs)) <= _IN_LINE * (runs**2).sum():
        reader.reject("samples", "their three points lie in one line")
        reader.finish()
    slopes = np.linalg.pinv(runs) @ (tractions[1:] - tractions[0])
    at_origin, found = tractions[0] - places[0] @ slopes, []
    for index in extent.chosen:
        corners = extent.corners(index)
        if abs(at_origin + corners @ slopes).max() > _PRESSURE[1] * (1 + 1e-9):
            reader.reject("samples", Phrase("give over {most:g} kPa on a panel", most=_PRESSURE[1]))
            reader.finish()
        found.append(loads.linear(index, at_origin, slopes, corners))
    return found


def _read_traction(reader: Reader) -> Floats:
    return np.array([reader.number(f"{axis}_kpa", *_PRESSURE) for axis in "xyz"])

"""The sizes and levels that a tank's loads were written for, so that an edit is noticed."""

import math
from collections.abc import Iterable, Iterator

import numpy as np

from cisterna.v1.shell_pb2 import Point, Shell

_LEVELS = ": up to z = "


def sizes_of(shell: Shell) -> Iterator[str]:
    """A line for each panel, each column or pile, and each support with a footprint."""
    for panel in shell.panels:
        corners = np.array([_xyz(vertex) for vertex in panel.vertices])
        low, high = _text(*corners.min(axis=0)), _text(*corners.max(axis=0))
        yield f"{panel.name}: {_text(panel.thickness_m)} thick, ({low}) to ({high})"
    for member in shell.members:
        start, end = _xyz(member.start), _xyz(member.end)
        if math.dist(start[:2], end[:2]) < abs(end[2] - start[2]):
            sizes = filter(None, (member.width_m, member.depth_m, member.diameter_m))
            top = max(start, end, key=lambda at: at[2])
            yield f"{member.name}: {_text(*sizes)} wide, up to ({_text(*top)})"
    for support in shell.supports:
        if support.HasField("footprint"):
            pad = (value for _, value in support.footprint.ListFields())
            yield f"{support.name}: {_text(*pad)} wide, at ({_text(*_xyz(support.point))})"


def levels_of(cases: Iterable[Shell.LoadCase]) -> Iterator[str]:
    """A line for each case of liquid, earth or groundwater.

    An import chooses by these levels which faces are loaded, and puts one groundwater in two cases.
    """
    for case in cases:
        levels = [load.fluid.surface_z_m for load in case.loads if load.HasField("fluid")]
        for earth in (load.earth for load in case.loads if load.HasField("earth")):
            levels += [earth.surface_z_m] + [earth.groundwater_z_m] * earth.HasField(
                "groundwater_z_m"
            )
        if levels:
            yield f"{case.name}{_LEVELS}{_text(*dict.fromkeys(levels))}"


def edited_parts(shell: Shell) -> list[str]:
    """The names of those that were changed, added or removed."""
    if not shell.tank.written_for:
        return []
    then, now = list(shell.tank.written_for), list(sizes_of(shell))
    levelled = {line.rpartition(_LEVELS)[0] for line in then}
    now += levels_of(case for case in shell.load_cases if case.name in levelled)
    kept = set(then) & set(now)
    return list(dict.fromkeys(one.rpartition(": ")[0] for one in now + then if one not in kept))


def _xyz(point: Point) -> tuple[float, float, float]:
    return point.x_m, point.y_m, point.z_m


def _text(*values: float) -> str:
    return ", ".join(f"{round(value, 4) + 0.0:.12g}" for value in values)

"""A box tank's panels, members and supports, as those of a shell."""

from collections.abc import Iterator, Sequence
from functools import partial
from typing import Any

import numpy as np

from cisterna.mechanics.members.sections import Prism
from cisterna.structures.box_tank.features import (
    SIDES_ACROSS,
    BoxOpening,
    PileGroup,
    Range,
    TankFrame,
)
from cisterna.structures.box_tank.layout import all_walls
from cisterna.structures.box_tank.model import BoxTank, Columns
from cisterna.v1 import box_tank_pb2 as pb
from cisterna.v1.shell_pb2 import Point, Shell

SUMP_FLOOR = "sump_floor"
SUMP_WALLS = tuple(f"sump_{side}" for axis in (1, 0) for side in SIDES_ACROSS[axis])
_Z = 2
_TRANSLATIONS = [Shell.FREEDOM_X, Shell.FREEDOM_Y, Shell.FREEDOM_Z]
_ROTATIONS = [Shell.FREEDOM_RX, Shell.FREEDOM_RY, Shell.FREEDOM_RZ]


def tidy(value: float) -> float:
    """Without the round-off that would make a written job hard to read."""
    return round(value, 9) + 0.0


def point(x: float, y: float, z: float) -> Point:
    return Point(x_m=tidy(x), y_m=tidy(y), z_m=tidy(z))


def is_drawn_backwards(name: str) -> bool:
    """A shell's axes are right-handed, so to keep its normal this panel's x is turned round."""
    return name in ("base", SUMP_FLOOR) or name.endswith(("_north", "_west")) or "divider_y" in name


def _rectangle(name: str, across: int, position: float, ranges: Sequence[Range]) -> list[Point]:
    (x0, x1), (y0, y1) = ranges
    if is_drawn_backwards(name):
        x0, x1 = x1, x0
    corners = np.array([[x0, y0], [x1, y0], [x1, y1], [x0, y1]], dtype=float)
    return [point(*np.insert(corner, across, position).tolist()) for corner in corners]


def rim_of(tank: BoxTank, opening: BoxOpening) -> list[Point]:
    planes = {wall.name: (wall.across, wall.position) for wall in all_walls(tank)}
    return _rectangle(opening.panel, *planes.get(opening.panel, (_Z, tank.height)), opening.ranges)


def panels(tank: BoxTank, given: pb.BoxTank) -> Iterator[Shell.Panel]:
    def panel(name: str, across: int, at: float, ranges: Sequence[Range], t: float) -> Shell.Panel:
        own = [one for one in tank.features.openings if one.panel == name]
        is_bedded = name in ("base", SUMP_FLOOR) and given.HasField("subgrade")
        return Shell.Panel(
            name=name,
            vertices=_rectangle(name, across, at, ranges),
            thickness_m=t,
            subgrade=given.subgrade if is_bedded else None,
            openings=[Shell.Opening(vertices=rim_of(tank, one), covered=True) for one in own],
        )

    sump, thickness, toe = tank.features.sump, tank.base_thickness, tank.overhang
    base = panel("base", _Z, 0.0, [(-toe, side + toe) for side in tank.sides], thickness)
    if sump:
        base.openings.add(vertices=_rectangle("base", _Z, 0.0, sump.ranges))
    yield base
    if tank.lid:
        yield panel("lid", _Z, tank.height, [(0, side) for side in tank.sides], tank.lid.thickness)
    for wall in all_walls(tank):
        ranges = (0, tank.sides[1 - wall.across]), (0, tank.height)
        yield panel(wall.name, wall.across, wall.position, ranges, wall.thickness)
    if sump:
        yield panel(SUMP_FLOOR, _Z, -sump.depth, sump.ranges, thickness)
        planes = [(axis, at) for axis in (1, 0) for at in sump.ranges[axis]]
        for name, (axis, at) in zip(SUMP_WALLS, planes, strict=True):
            yield panel(name, axis, at, (sump.ranges[1 - axis], (-sump.depth, 0)), thickness)


def _member(name: str, start: Point, end: Point, section: Prism, **more: Any) -> Shell.Member:
    if section.is_round:
        return Shell.Member(name=name, start=start, end=end, diameter_m=section.depth, **more)
    sizes = {"width_m": section.width, "depth_m": section.depth}
    return Shell.Member(name=name, start=start, end=end, **(sizes | more))


def members(tank: BoxTank, given: pb.BoxTank) -> Iterator[Shell.Member]:
    """Each column and pile is drawn upwards."""
    support = tank.support
    if own := tank.features.lid_columns:
        for place, x, y in own.grid.crossings():
            ends = point(x, y, 0), point(x, y, tank.height)
            yield _member(f"lid_column_{place}", *ends, own.section, hinged_end=own.hinged)
    if isinstance(support, TankFrame):
        for place, x, y in support.grid.crossings():
            ends = point(x, y, -support.height), point(x, y, 0)
            yield _member(f"column_{place}", *ends, support.section)
        twist = given.frame.torsion_factor or None
        for level in range(1, support.bracing_levels + 1):
            z = support.height * (level / (support.bracing_levels + 1) - 1)
            yield from _beams(f"brace_{level}", support, z, support.bracing_beam, twist)
        yield from _beams("beam", support, 0.0, support.base_beam, twist)
    if isinstance(support, PileGroup):
        piles = given.piles
        bed = Shell.Member.Bed(lateral_kn_m2=piles.lateral_kn_m2, axial_kn_m2=piles.axial_kn_m2)
        for place, x, y in support.grid.crossings():
            yield _member(
                f"pile_{place}",
                point(x, y, -support.length),
                point(x, y, 0),
                support.section,
                hinged_end=support.hinged,
                beds=[bed],
                pile_capacity=piles.capacity if piles.HasField("capacity") else None,
            )


def _beams(
    name: str, frame: TankFrame, z: float, section: Prism | None, torsion_factor: float | None
) -> Iterator[Shell.Member]:
    """`x1` runs along x, on the first line."""
    if section:
        (xs, ys), beam = frame.grid, partial(_member, torsion_factor=torsion_factor)
        for number, y in enumerate(ys, 1):
            yield beam(f"{name}_x{number}", point(0, y, z), point(xs[-1], y, z), section)
        for number, x in enumerate(xs, 1):
            yield beam(f"{name}_y{number}", point(x, 0, z), point(x, ys[-1], z), section)


def supports(tank: BoxTank, given: pb.BoxTank) -> Iterator[Shell.Support]:
    support = tank.support
    if isinstance(support, Columns):
        # Slender columns cannot stop the corners spreading: in plan they only keep it in place.
        pad = Shell.Footprint(size_x_m=support.width, size_y_m=support.width)
        for i, j, first_held in ((0, 0, 0), (1, 0, 1), (0, 1, _Z), (1, 1, _Z)):
            yield Shell.Support(
                name=f"column_{i + 1}_{j + 1}",
                point=point(i * tank.length, j * tank.width, 0),
                fixed=_TRANSLATIONS[first_held:],
                footprint=pad,
            )
    elif isinstance(support, TankFrame):
        has_capacity = given.frame.HasField("tension_capacity_kn")
        for place, x, y in support.grid.crossings():
            yield Shell.Support(
                name=f"foot_{place}",
                point=point(x, y, -support.height),
                fixed=_TRANSLATIONS + _ROTATIONS * (not support.pinned),
                tension_capacity_kn=given.frame.tension_capacity_kn if has_capacity else None,
            )
    elif isinstance(support, PileGroup) and (spring := given.piles.toe_spring_kn_m):
        for place, x, y in support.grid.crossings():
            toe = point(x, y, -support.length)
            yield Shell.Support(name=f"toe_{place}", point=toe, spring_z_kn_m=spring)

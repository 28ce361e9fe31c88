"""The places on a lid where one wheel may govern."""

import math
from collections.abc import Iterator
from itertools import pairwise, product
from typing import NamedTuple

from cisterna.structures.box_tank.features import LidColumns, Range, Wheel, are_within
from cisterna.structures.box_tank.layout import walls_across
from cisterna.structures.box_tank.model import BoxTank, Lid

_SPREAD = math.tan(math.radians(30))
"""To each side, through earth. EN 1991-2, 4.9.1."""
_POINT_UP_TO = 4
"""Thicknesses of the lid. A wider load is a pressure, round which the shear is checked."""
_CLEAR_OF_A_WALL = 2.25
"""Thicknesses: a little more than is left to punching, so that the shear at the wall counts."""
_SPREAD_ELSEWHERE = 4
"""Thicknesses added to a load that is there for what it does to a wall or column."""
_FEW_COLUMNS = 4
"""With more, the wheel stands on two sides of each and not four, and is spread there."""


class WheelPlace(NamedTuple):
    x: float
    y: float
    size: float
    is_point: bool


def spread_size(wheel: Wheel, lid: Lid) -> float:
    return wheel.contact + 2 * _SPREAD * lid.earth_depth


def has_few(columns: LidColumns) -> bool:
    return len(columns.grid.crossings()) <= _FEW_COLUMNS


def wheel_places(tank: BoxTank, wheel: Wheel, lid: Lid) -> list[WheelPlace]:
    """The lid's zones need one place of each sort, and each wall and column needs its own."""
    size = spread_size(wheel, lid)
    is_point, wide = size <= _POINT_UP_TO * lid.thickness, size
    if is_point:
        wide += _SPREAD_ELSEWHERE * lid.thickness
    columns = tank.features.lid_columns
    lines = [sorted([*tank.walls_across(a), *(columns.grid[a] if columns else ())]) for a in (0, 1)]
    middle = [sum(_longest(list(pairwise(own)))) / 2 for own in lines]

    def at(axis: int, position: float) -> tuple[float, float]:
        return (middle[0], position) if axis else (position, middle[1])

    near, spread = [at(0, middle[0])], []
    reach = size / 2 + is_point * _CLEAR_OF_A_WALL * lid.thickness
    for axis in (0, 1):
        # In a shorter cell, the wheel is nearer to the joints of the wall that it stands beside.
        alongs = [middle[1 - axis], *_middle_of_shortest(lines[1 - axis])]
        for wall in walls_across(tank, axis):
            for run in _bays_from(wall.position, lines[axis]):
                offset, length = wall.thickness / 2 + reach, abs(run)
                if offset > length / 2 - lid.thickness:
                    offset = length / 2
                beside = wall.position + math.copysign(offset, run)
                near += [(along, beside) if axis else (beside, along) for along in alongs]
                # Further in, the wheel turns the wall's top more.
                if not lid.hinged and length / 4 > 1.5 * offset:
                    spread.append(at(axis, wall.position + run / 4))
        if columns:
            near.append(at(axis, min(columns.grid[axis], key=lambda v: abs(v - middle[axis]))))
    spread += [(x, y) for _, x, y in columns.grid.crossings()] if columns else []
    if columns and not columns.hinged:
        is_few = has_few(columns)
        clear = reach + columns.section.sizes.max() / 2
        for place, offset in _beside_columns(columns, lines, on_both_sides=is_few):
            (near if is_few and offset > clear else spread).append(place)
    holes = [one.ranges for one in tank.features.openings if one.panel == "lid"]
    if is_point:
        # There it stands on the cover, which a place on the rim allows for.
        on_cover = [p for p in near if any(are_within(size, _dot(p), hole) for hole in holes)]
        near, spread = [p for p in near if p not in on_cover], spread + on_cover
    near += [place for hole in holes for place in _on_rim(hole, lines)]
    places = [WheelPlace(x, y, size, is_point) for x, y in near]
    places += [WheelPlace(x, y, wide, False) for x, y in spread]
    return list(dict.fromkeys(_on_the_lid(tank, place) for place in places))


def _bays_from(position: float, lines: list[float]) -> list[float]:
    """The signed lengths of the bays on either side of one of these lines."""
    return [sum(bay) - 2 * position for bay in pairwise(lines) if position in bay]


def _beside_columns(
    columns: LidColumns, lines: list[list[float]], on_both_sides: bool
) -> Iterator[tuple[tuple[float, float], float]]:
    """A third of the bay from each, where a load turns its head most, and that distance."""
    for (_, x, y), axis in product(columns.grid.crossings(), (0, 1)):
        at, middle = (x, y)[axis], lines[axis][-1] / 2
        runs = _bays_from(at, lines[axis])
        # A cell's bays are equal, and those towards the outside are the least restrained.
        for run in runs if on_both_sides else [runs[at > middle]]:
            yield (x, y + run / 3) if axis else (x + run / 3, y), abs(run) / 3


def _middle_of_shortest(lines: list[float]) -> list[float]:
    """Nothing, if the bays are equal."""
    bays = {round(end - start, 6): (start + end) / 2 for start, end in pairwise(lines)}
    return [bays[min(bays)]] * (len(bays) > 1)


def _longest(bays: list[Range]) -> Range:
    """The first of equals, which lies at an end and so bends most."""
    return max(bays, key=lambda bay: round(bay[1] - bay[0], 6))


def _dot(place: tuple[float, float]) -> list[Range]:
    return [(at, at) for at in place]


def _on_rim(hole: tuple[Range, Range], lines: list[list[float]]) -> Iterator[tuple[float, float]]:
    """The middle of the two sides that lie furthest from a support."""
    centre = [sum(own) / 2 for own in hole]
    x, y = (max(hole[a], key=lambda v: min(abs(v - at) for at in lines[a])) for a in (0, 1))
    yield from ((x, centre[1]), (centre[0], y))


def _on_the_lid(tank: BoxTank, place: WheelPlace) -> WheelPlace:
    """A pressure is moved in until as much of it as can lies on the lid."""
    reaches = [0.0 if place.is_point else min(place.size, side) / 2 for side in tank.sides]
    x, y = (
        round(min(max(at, reach), side - reach), 9)
        for at, reach, side in zip(place[:2], reaches, tank.sides, strict=True)
    )
    return place._replace(x=x, y=y)

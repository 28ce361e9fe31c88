"""The walls of a box tank, each with its own thickness, and the room between them."""

import math
from collections.abc import Iterator
from itertools import pairwise, product
from typing import NamedTuple

from cisterna.design.deep_beam import Scheme
from cisterna.structures.box_tank.features import SIDES_ACROSS, Range
from cisterna.structures.box_tank.model import BoxTank, Columns
from cisterna.structures.surroundings import Subgrade

_NEXT_BAY = 0.6
"""Of the bay beside a wall, where inner columns carry the rest. A clamped end takes 5/8 at most."""


class BoxWall(NamedTuple):
    name: str
    across: int
    position: float
    thickness: float


class Spanning(NamedTuple):
    """An outer wall as a deep beam."""

    name: str
    scheme: Scheme
    span: float
    height: float
    bearing: float
    share: float
    """What it carries of the load on the slabs and dividers."""
    round_the_corner: float


def walls_across(tank: BoxTank, axis: int) -> list[BoxWall]:
    """In order of position."""
    near, far = (
        BoxWall(f"wall_{side}", axis, at, tank.features.thicknesses.get(side, tank.wall_thickness))
        for side, at in zip(SIDES_ACROSS[axis], (0.0, tank.sides[axis]), strict=True)
    )
    dividers = [
        BoxWall(f"divider_{'xy'[axis]}{number}", axis, one.position, one.thickness)
        for number, one in enumerate(tank.dividers[axis], 1)
    ]
    return [near, *dividers, far]


def all_walls(tank: BoxTank) -> list[BoxWall]:
    """In the order of the results."""
    rows = (walls_across(tank, axis) for axis in (1, 0))
    return [wall for near, *dividers, far in rows for wall in (near, far, *dividers)]


def clear_ranges(tank: BoxTank, axis: int) -> list[Range]:
    """From the face of each wall across this axis to the face of the next."""
    return [
        (one.position + one.thickness / 2, other.position - other.thickness / 2)
        for one, other in pairwise(walls_across(tank, axis))
    ]


def rooms(tank: BoxTank) -> list[tuple[Range, Range]]:
    """Of each cell, along x first."""
    return [(x, y) for y, x in product(clear_ranges(tank, 1), clear_ranges(tank, 0))]


def spanning_walls(tank: BoxTank) -> Iterator[Spanning]:
    """Each carries the load within 45° of its corners, or less where there are inner columns."""
    support = tank.support
    if isinstance(support, Subgrade):
        return
    if isinstance(support, Columns):
        counts, sizes = [2, 2], [support.width] * 2
    else:
        counts, sizes = list(map(len, support.grid)), support.section.sizes.tolist()
        if support.section.is_round:
            sizes = [math.sqrt(support.section.area)] * 2
    height = tank.height + (tank.base_thickness + (tank.lid.thickness if tank.lid else 0.0)) / 2
    shorter = min(tank.sides)
    for across, along in ((0, 1), (1, 0)):
        length, bays = tank.sides[along], counts[along] - 1
        width = shorter / 2 * (1 - shorter / (2 * length))
        if min(counts) > 2:
            width = min(width, _NEXT_BAY * tank.sides[across] / (counts[across] - 1))
        for wall in walls_across(tank, across)[:: len(tank.dividers[across]) + 1]:
            # Two walls share the part of a column that lies under their corner.
            under, thickness = min(sizes), wall.thickness
            at_corner = under - thickness / 2 if thickness < under else under**2 / (2 * thickness)
            # An inner support has the greatest force, and all of its column.
            bearing = at_corner if bays == 1 else under * min(1, under / thickness)
            yield Spanning(
                wall.name,
                Scheme.SINGLE if bays == 1 else Scheme.CONTINUOUS,
                length / bays,
                height,
                bearing,
                width * length / tank.plan_area,
                max(shorter / 4 - (bearing - at_corner), 0.0),
            )

"""The mesh of a box tank: one grid in space, cut at each plane of symmetry.

A tank and its loads are symmetric across an axis unless dividing walls stand across it.
"""

from dataclasses import dataclass
from itertools import pairwise
from math import prod, sqrt

import numpy as np

from cisterna.mechanics.arrays import Floats
from cisterna.mechanics.shells import grading
from cisterna.mechanics.shells.grading import Grading
from cisterna.mechanics.shells.mesh import Mesh, Panel, Patch, cell_sides, grid_cells, split_along
from cisterna.structures.box_tank.model import BoxTank
from cisterna.structures.shell_results import Meshing
from cisterna.structures.surroundings import Subgrade

OUTER_WALLS = (("wall_west", "wall_east"), ("wall_south", "wall_north"))
"""Across x, and across y."""
TWINS = {far: near for near, far in OUTER_WALLS}
_SQUAT = 1.1
"""Times the geometric mean of a side and the shortest: the most that sizes its cells."""


@dataclass(frozen=True)
class BoxPanel:
    """A panel. Its x and y run along the two axes of the tank that it does not lie across."""

    name: str
    across: int
    position: float
    thickness: float
    span: float
    hinged: bool = False

    @property
    def along(self) -> list[int]:
        return [axis for axis in range(3) if axis != self.across]


def mirrored_axes(tank: BoxTank) -> list[int]:
    return [axis for axis in (0, 1) if not tank.dividers[axis]]


def box_panels(tank: BoxTank) -> list[BoxPanel]:
    """Without those that are mirror images."""
    bays = [max(np.diff(tank.walls_across(axis))) for axis in (0, 1)]
    found = [BoxPanel("base", 2, 0.0, tank.base_thickness, min(bays))]
    if lid := tank.lid:
        found.append(BoxPanel("lid", 2, tank.height, lid.thickness, min(bays), lid.hinged))
    for axis in (1, 0):
        span = min(bays[1 - axis], tank.height)
        near, far = OUTER_WALLS[axis]
        found.append(BoxPanel(near, axis, 0.0, tank.wall_thickness, span))
        if tank.dividers[axis]:
            found.append(
                BoxPanel(far, axis, tank.walls_across(axis)[-1], tank.wall_thickness, span)
            )
        for number, divider in enumerate(tank.dividers[axis], 1):
            found.append(BoxPanel(f"divider_{'xy'[axis]}{number}", axis, *divider[:2], span))
    return found


def shortest_side(tank: BoxTank) -> float:
    return float(min(tank.height, *(min(np.diff(tank.walls_across(axis))) for axis in (0, 1))))


def _stretches(
    tank: BoxTank, meshing: Meshing, axis: int
) -> list[tuple[float, float, Grading, int]]:
    """Start, end, grading and cells of each stretch between walls."""
    shortest, growth = shortest_side(tank), grading.GROWTH
    if isinstance(tank.support, Subgrade):
        bending = grading.bending_length(tank.material, tank.base_thickness, tank.support.modulus)
        shortest = min(shortest, bending)
    else:
        shortest, growth = shortest / 2, growth / 2  # Forces rise steeply towards a column.
    fine = shortest / grading.CELLS_AT_FOLDS
    thick = [f.thickness for f in box_panels(tank) if meshing.theory.is_thick(f.thickness, f.span)]
    if thick:
        fine = min(fine, max(min(thick) / grading.CELLS_IN_THICKNESS, fine / 3))
    breaks = [0.0, tank.height] if axis == 2 else tank.walls_across(axis)
    if tank.overhang and axis != 2:
        breaks = [-tank.overhang, *breaks, breaks[-1] + tank.overhang]
    found = []
    for start, end in pairwise(breaks):
        # Cells that are long beside a squat wall's height blur its moments and shears.
        extent = min(end - start, _SQUAT * sqrt((end - start) * shortest_side(tank)))
        sizes = fine / meshing.focus, max(extent, shortest) / grading.CELLS_IN_SPANS
        spacing = Grading(*(size / meshing.refinement for size in (*sizes, growth)))
        if meshing.size:
            spacing = Grading.uniform(meshing.size)
        # An even number puts a line on the plane of symmetry.
        found.append((start, end, spacing, -2 * (-spacing.cells(end - start) // 2)))
    return found


def count_freedoms(tank: BoxTank, meshing: Meshing) -> int:
    """Of the part that is modelled, without meshing it."""
    cells = [sum(stretch[3] for stretch in _stretches(tank, meshing, axis)) for axis in range(3)]
    for axis in mirrored_axes(tank):
        cells[axis] //= 2
    split = 1 if meshing.size else 2
    return 6 * sum(
        prod(split * cells[axis] + 1 for axis in outline.along) for outline in box_panels(tank)
    )


def mesh_tank(tank: BoxTank, meshing: Meshing) -> Mesh:
    lines = []
    for axis in range(3):
        stretches = _stretches(tank, meshing, axis)
        parts = [a + spacing.positions(b - a, cells)[:-1] for a, b, spacing, cells in stretches]
        line = np.append(np.concatenate(parts), stretches[-1][1])
        lines.append(line[: len(line) // 2 + 1] if axis in mirrored_axes(tank) else line)
    return Mesh([_patch(tank, outline, meshing, lines) for outline in box_panels(tank)])


def _patch(tank: BoxTank, outline: BoxPanel, meshing: Meshing, lines: list[Floats]) -> Patch:
    sides = (tank.length, tank.width, tank.height)
    ranges = [
        np.flatnonzero(((line >= 0) & (line <= side)) | (outline.name == "base"))
        for line, side in zip(lines, sides, strict=True)
    ]
    ranges[outline.across] = np.flatnonzero(lines[outline.across] == outline.position)
    index = np.array(np.meshgrid(*ranges, indexing="ij")).reshape(3, -1)
    cells = grid_cells(*(len(ranges[axis]) for axis in outline.along))
    if not tank.is_plain:
        ends = cell_sides(cells)
        on_wall = np.zeros(len(ends), dtype=bool)
        for axis in set(outline.along) - {2}:
            first, second = lines[axis][index[axis, ends.T]]
            on_wall |= (first == second) & np.isin(first, tank.walls_across(axis))
        cells, kept = split_along(cells, ends[on_wall])
        index = index[:, kept]

    axes = np.eye(3)[[*outline.along, outline.across]]
    origin = outline.position * axes[2]
    axes[2] *= 1 if outline.position else -1
    thick = meshing.theory.is_thick(outline.thickness, outline.span)
    mirrored = mirrored_axes(tank)
    return Patch(
        Panel(outline.name, origin, axes, outline.thickness, tank.material, thick),
        np.column_stack([lines[axis][index[axis]] for axis in outline.along]),
        cells,
        (index[0] * len(lines[1]) + index[1]) * len(lines[2]) + index[2],
        hinges=np.full(index.shape[1], int(outline.hinged)),
        on_mirror=np.column_stack(
            [(index[axis] == len(lines[axis]) - 1) & (axis in mirrored) for axis in outline.along]
        ),
    )

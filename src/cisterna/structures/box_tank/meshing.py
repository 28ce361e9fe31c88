"""The mesh of a box tank: one grid in space, cut at each plane of symmetry.

A tank and its loads are symmetric across an axis unless dividing walls stand across it.
"""

from dataclasses import dataclass
from itertools import pairwise
from math import prod, sqrt

import numpy as np

from cisterna.mechanics.shells import grading
from cisterna.mechanics.shells.grading import Grading
from cisterna.mechanics.shells.mesh import Mesh, Panel, Patch
from cisterna.structures.box_tank.model import BoxTank
from cisterna.structures.box_tank.numbering import GridLines, panel_grids
from cisterna.structures.shell_results import Meshing
from cisterna.structures.surroundings import Subgrade

OUTER_WALLS = (("wall_west", "wall_east"), ("wall_south", "wall_north"))
"""Across x, and across y."""
TWINS = {far: near for near, far in OUTER_WALLS}
_AXES = np.eye(3)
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


def _bays(tank: BoxTank, axis: int) -> list[float]:
    return [end - start for start, end in pairwise(tank.walls_across(axis))]


def box_panels(tank: BoxTank) -> list[BoxPanel]:
    """Without those that are mirror images."""
    bays = [max(_bays(tank, axis)) for axis in (0, 1)]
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
    return min(tank.height, *_bays(tank, 0), *_bays(tank, 1))


def _stretches(
    tank: BoxTank, meshing: Meshing, outlines: list[BoxPanel]
) -> list[list[tuple[float, float, Grading, int]]]:
    """Along each axis: start, end, grading and cells of each stretch between walls."""
    side = shortest = shortest_side(tank)
    growth = grading.GROWTH
    if isinstance(tank.support, Subgrade):
        bending = grading.bending_length(tank.material, tank.base_thickness, tank.support.modulus)
        shortest = min(shortest, bending)
    else:
        shortest, growth = shortest / 2, growth / 2  # Forces rise steeply towards a column.
    fine = shortest / grading.CELLS_AT_FOLDS
    thick = [f.thickness for f in outlines if meshing.theory.is_thick(f.thickness, f.span)]
    if thick:
        fine = min(fine, max(min(thick) / grading.CELLS_IN_THICKNESS, fine / 3))
    found: list[list[tuple[float, float, Grading, int]]] = [[], [], []]
    for axis, along in enumerate(found):
        breaks = _faces(tank, axis)
        if tank.overhang and axis != 2:
            breaks = [-tank.overhang, *breaks, breaks[-1] + tank.overhang]
        for start, end in pairwise(breaks):
            # Cells that are long beside a squat wall's height blur its moments and shears.
            extent = min(end - start, _SQUAT * sqrt((end - start) * side))
            sizes = fine / meshing.focus, max(extent, shortest) / grading.CELLS_IN_SPANS
            spacing = Grading(*[size / meshing.refinement for size in (*sizes, growth)])
            if meshing.size:
                spacing = Grading.uniform(meshing.size)
            # An even number puts a line on the plane of symmetry.
            along.append((start, end, spacing, -2 * (-spacing.cells(end - start) // 2)))
    return found


def _faces(tank: BoxTank, axis: int) -> list[float]:
    return [0.0, tank.height] if axis == 2 else tank.walls_across(axis)


def count_freedoms(tank: BoxTank, meshing: Meshing) -> int:
    """Of the part that is modelled, without meshing it."""
    outlines = box_panels(tank)
    cells = [sum([own[3] for own in along]) for along in _stretches(tank, meshing, outlines)]
    for axis in mirrored_axes(tank):
        cells[axis] //= 2
    split = 1 if meshing.size else 2
    points = [split * count + 1 for count in cells]
    return 6 * sum([prod(points) // points[outline.across] for outline in outlines])


def mesh_tank(tank: BoxTank, meshing: Meshing) -> Mesh:
    outlines, mirrored = box_panels(tank), mirrored_axes(tank)
    lines, counts = [], []
    for axis, stretches in enumerate(_stretches(tank, meshing, outlines)):
        parts = [a + spacing.positions(b - a, cells)[:-1] for a, b, spacing, cells in stretches]
        line = np.concatenate([*parts, [stretches[-1][1]]])
        lines.append(line[: len(line) // 2 + 1] if axis in mirrored else line)
        faces = line.searchsorted(_faces(tank, axis)).tolist()
        counts.append(GridLines(len(lines[axis]), faces, axis in mirrored))
    placed = [
        (own.across, int(lines[own.across].searchsorted(own.position)), own.hinged)
        for own in outlines
    ]
    coordinates = np.concatenate(lines)
    return Mesh(
        [
            Patch(
                _panel(tank, outline, meshing),
                coordinates[own.lines],
                own.cells,
                own.nodes,
                own.hinges,
                own.on_mirror,
            )
            for outline, own in zip(
                outlines, panel_grids(counts, placed, tank.is_plain), strict=True
            )
        ]
    )


def _panel(tank: BoxTank, outline: BoxPanel, meshing: Meshing) -> Panel:
    axes = _AXES.take([*outline.along, outline.across], axis=0)
    origin = outline.position * axes[2]
    axes[2] *= 1 if outline.position else -1
    thick = meshing.theory.is_thick(outline.thickness, outline.span)
    return Panel(outline.name, origin, axes, outline.thickness, tank.material, thick)

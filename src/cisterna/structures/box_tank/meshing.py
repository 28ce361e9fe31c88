"""The mesh of a box tank. Every load on it is symmetric, so a quarter is modelled."""

from dataclasses import dataclass

import numpy as np

from cisterna.mechanics.arrays import Floats
from cisterna.mechanics.shells.grading import Grading
from cisterna.mechanics.shells.mesh import Mesh, Panel, Patch, grid_cells
from cisterna.structures.box_tank.model import BoxTank
from cisterna.structures.shell_results import Meshing, Theory
from cisterna.structures.surroundings import Subgrade

# The default mesh before it is subdivided: cells at a fold are the shortest length of the tank over
# the first number, and in mid-panel the panel's own side over the second.
_CELLS_AT_FOLDS = 15
_CELLS_IN_SPANS = 7
_GROWTH = 0.5


@dataclass(frozen=True)
class Face:
    """A panel of the quarter. Its x and y run along two of the tank's axes."""

    name: str
    along: tuple[int, int]
    far: bool
    """Whether it lies at the far end of the third axis."""
    thickness: float
    span: float
    hinged: bool = False


def faces(tank: BoxTank) -> list[Face]:
    slab_span = min(tank.length, tank.width)
    found = [
        Face("base", (0, 1), False, tank.base_thickness, slab_span),
        Face("wall_south", (0, 2), False, tank.wall_thickness, min(tank.length, tank.height)),
        Face("wall_west", (1, 2), False, tank.wall_thickness, min(tank.width, tank.height)),
    ]
    if tank.lid:
        found.insert(1, Face("lid", (0, 1), True, tank.lid.thickness, slab_span, tank.lid.hinged))
    return found


def _spacing(tank: BoxTank, meshing: Meshing) -> list[Grading]:
    """Along x, y and z."""
    if meshing.size:
        return [Grading.uniform(meshing.size)] * 3
    refinement = meshing.refinement
    sides = (tank.length, tank.width, tank.height)
    shortest = min(sides)
    if isinstance(tank.support, Subgrade):
        # On stiff ground the base bends only within a few elastic lengths of the walls.
        stiffness = tank.material.bending_stiffness(tank.base_thickness)
        shortest = min(shortest, 2 * (4 * stiffness / tank.support.modulus) ** 0.25)
    else:
        shortest /= 2  # Forces rise steeply towards a column.
    fine = shortest / _CELLS_AT_FOLDS
    return [
        Grading(fine / refinement, side / _CELLS_IN_SPANS / refinement, _GROWTH / refinement)
        for side in sides
    ]


def count_freedoms(tank: BoxTank, meshing: Meshing) -> int:
    """Of the quarter, without meshing it."""
    spacing, split = _spacing(tank, meshing), 1 if meshing.size else 2
    x, y, z = (
        split * grading.cells_to_middle(side)
        for grading, side in zip(spacing, (tank.length, tank.width, tank.height), strict=True)
    )
    return 6 * ((x + 1) * (y + 1) * (2 if tank.lid else 1) + (x + y + 1) * 2 * z)


def mesh_quarter(tank: BoxTank, meshing: Meshing) -> Mesh:
    spacing = _spacing(tank, meshing)
    lines = (
        spacing[0].to_middle(tank.length),
        spacing[1].to_middle(tank.width),
        spacing[2].end_to_end(tank.height),
    )
    return Mesh([_patch(tank, face, meshing.theory, lines) for face in faces(tank)])


def _patch(tank: BoxTank, face: Face, theory: Theory, lines: tuple[Floats, ...]) -> Patch:
    first, second = face.along
    across = 3 - first - second
    counts = [len(line) for line in lines]
    index = np.zeros((3, counts[first] * counts[second]), dtype=int)
    index[[first, second]] = np.indices((counts[first], counts[second])).reshape(2, -1)
    index[across] = counts[across] - 1 if face.far else 0
    axes = np.eye(3)[[first, second, across]]
    origin = axes[2] * lines[across][index[across, 0]]
    axes[2] *= 1 if face.far else -1
    thick = theory.is_thick(face.thickness, face.span)
    return Patch(
        Panel(face.name, origin, axes, face.thickness, tank.material, thick),
        np.column_stack([lines[axis][index[axis]] for axis in face.along]),
        grid_cells(counts[first], counts[second]),
        (index[0] * counts[1] + index[1]) * counts[2] + index[2],
        hinges=np.full(index.shape[1], int(face.hinged)),
        on_mirror=np.column_stack(
            [(index[axis] == counts[axis] - 1) & (axis != 2) for axis in face.along]
        ),
    )

"""A box tank's load cases on its mesh."""

from collections.abc import Sequence
from functools import cache

import numpy as np

from cisterna.mechanics.arrays import Floats, Ints
from cisterna.mechanics.ramp import Ramp
from cisterna.mechanics.shells.loads import Loading, positive_part_forces
from cisterna.mechanics.shells.model import Model
from cisterna.structures.box_tank.meshing import box_panels
from cisterna.structures.box_tank.model import BoxTank, LoadCase

DOWN = (0.0, 0.0, -1.0)
_OUTSIDE = -1


def loadings(tank: BoxTank, model: Model, cases: Sequence[LoadCase]) -> list[Loading]:
    mesh = model.mesh
    # The mesh is split at every wall, so each point has one cell behind it and one in front.
    centres = np.zeros_like(mesh.positions)
    centres[mesh.cells] = mesh.positions[mesh.cells].mean(axis=1, keepdims=True)
    behind, in_front = (_cells(tank, centres + step * mesh.axes[:, 2]) for step in (-1e-6, 1e-6))

    @cache
    def below(panel: int, level: float, stepped: bool) -> Floats:
        heights = mesh.points[mesh.points_of(panel), 1]
        return positive_part_forces(mesh, panel, 1 - heights / level, stepped)

    def forces(panel: int, ramps: Sequence[Ramp]) -> Floats | float:
        falling = sum((r.start - r.end) * below(panel, r.extent, False) for r in ramps)
        return falling + sum(r.end * below(panel, r.extent, True) for r in ramps if r.end)

    found = [Loading(mesh, case.name) for case in cases]
    for index, outline in enumerate(box_panels(tank)):
        rows = mesh.points_of(index)
        back, front = behind[rows], in_front[rows]
        for case, loading in zip(cases, found, strict=True):
            wet = np.array([*case.filled, False], dtype=float)
            down = np.full(
                len(back), case.weight_factor * tank.material.unit_weight * outline.thickness
            )
            if outline.name == "lid":
                down += case.lid_pressure
            elif outline.name == "base":
                inside = case.finishes + wet[back] * case.liquid.base_pressure
                down += np.where(back == _OUTSIDE, case.on_overhang, inside) - case.uplift
            else:
                pushed = (wet[back] - wet[front]) * forces(index, case.liquid.wall_pressure())
                loading.add_pressure(
                    index, pushed + (front == _OUTSIDE) * forces(index, case.outside)
                )
            loading.add_surface_forces(index, down * model.point_areas[rows], DOWN)
    return found


def _cells(tank: BoxTank, positions: Floats) -> Ints:
    """The cell that each position lies in, in plan."""
    walls = [tank.walls_across(axis) for axis in (0, 1)]
    column, row = (np.searchsorted(walls[axis], positions[:, axis]) - 1 for axis in (0, 1))
    columns, rows = len(walls[0]) - 1, len(walls[1]) - 1
    inside = (column >= 0) & (column < columns) & (row >= 0) & (row < rows)
    return np.where(inside, row * columns + column, _OUTSIDE)

"""A box tank's load cases on its mesh."""

from collections import defaultdict
from collections.abc import Sequence

import numpy as np

from cisterna.mechanics.arrays import Floats, Ints
from cisterna.mechanics.ramp import Ramp
from cisterna.mechanics.shells.loads import Loading, positive_part_on_cells
from cisterna.mechanics.shells.mesh import Mesh
from cisterna.mechanics.shells.model import Model
from cisterna.structures.box_tank.model import BoxTank, LoadCase

DOWN = (0.0, 0.0, -1.0)
_OUTSIDE = -1
_BASE, _LID = 0, 1
"""Their places in `box_panels`."""
_STEPS = np.array([-1e-6, 1e-6])[:, None, None]


def loadings(tank: BoxTank, model: Model, cases: Sequence[LoadCase]) -> list[Loading]:
    """Arrays are by (case, point)."""
    mesh = model.mesh
    # The mesh is split at every wall, so each point has one cell behind it and one in front.
    plan = mesh.positions[:, :2]
    centres = np.zeros(plan.shape)
    centres[mesh.cells] = (plan[mesh.cells[:, 0]] + plan[mesh.cells[:, 2]])[:, None] / 2
    behind, in_front = _cells(tank, centres + _STEPS * mesh.axes[:, 2, :2])
    wet = np.array([[*case.filled, 0.0] for case in cases])
    wet_behind, wet_in_front = wet.take(behind, axis=1), wet.take(in_front, axis=1)

    ramps = [case.liquid.wall_pressure() for case in cases] + [case.outside for case in cases]
    of_liquid, of_outside = _on_walls(mesh, ramps).reshape(2, len(cases), -1)
    pushing = (wet_behind - wet_in_front) * of_liquid + (in_front == _OUTSIDE) * of_outside

    weight, on_lid, finishes, of_depth, on_overhang, uplift = np.array(
        [
            (
                own.weight_factor,
                own.lid_pressure,
                own.finishes,
                own.liquid.base_pressure,
                own.on_overhang,
                own.uplift,
            )
            for own in cases
        ]
    ).T[..., None]
    thicknesses = np.array([panel.thickness for panel in mesh.panels])[mesh.panel_of]
    down = weight * tank.material.unit_weight * thicknesses
    base = mesh.points_of(_BASE)
    inside = finishes + wet_behind[:, base] * of_depth
    down[:, base] += np.where(behind[base] == _OUTSIDE, on_overhang, inside) - uplift
    if tank.lid:
        down[:, mesh.points_of(_LID)] += on_lid
    names = [case.name for case in cases]
    return Loading.of_surfaces(mesh, names, pushing, down * model.point_areas)


def _on_walls(mesh: Mesh, pressures: Sequence[Sequence[Ramp]]) -> Floats:
    """The nodal forces of each sum of ramps, if it acted on every wall."""
    walls = mesh.cells.compress(mesh.axes[mesh.cells[:, 0], 2, 2] == 0, axis=0)
    # A ramp is a triangle and a step, each of which is integrated once for its level.
    amounts: dict[tuple[float, bool], list[float]] = defaultdict(lambda: [0.0] * len(pressures))
    for row, ramps in enumerate(pressures):
        for ramp in ramps:
            amounts[ramp.extent, False][row] += ramp.start - ramp.end
            if ramp.end:
                amounts[ramp.extent, True][row] += ramp.end
    forces = np.zeros((len(pressures), len(mesh.points)))
    for (level, stepped), own in amounts.items():
        below = positive_part_on_cells(mesh.points, walls, 1 - mesh.points[:, 1] / level, stepped)
        forces += np.array(own)[:, None] * below
    return forces


def _cells(tank: BoxTank, plan: Floats) -> Ints:
    """The cell that each position in plan lies in."""
    across_x, across_y = (np.array(tank.walls_across(axis)) for axis in (0, 1))
    columns, rows = len(across_x) - 1, len(across_y) - 1
    numbers = np.full((rows + 2, columns + 2), _OUTSIDE)
    numbers[1:-1, 1:-1] = np.arange(rows * columns).reshape(rows, columns)
    return numbers[across_y.searchsorted(plan[..., 1]), across_x.searchsorted(plan[..., 0])]

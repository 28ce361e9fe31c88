"""Forces at the points of each panel, from displacements.

Inside a panel they are averages of the elements' values. On its boundary they come from the nodal
forces that hold the panel, which converge faster, vanish at a free edge and agree across a fold.
"""

import numpy as np
from scipy import sparse

from cisterna.mechanics.arrays import Floats
from cisterna.mechanics.shells.boundary import Boundary
from cisterna.mechanics.shells.fields import ODD_ACROSS, PanelFields, Quantity
from cisterna.mechanics.shells.model import Model


def recover(
    model: Model, displacements: Floats, free: Floats, surface_loads: Floats
) -> list[PanelFields]:
    """Each panel's moments in kN·m/m, forces in kN/m and displacements in m, in every case.

    `displacements` are spatial vectors and the others local ones, as assembly.py lays them out.
    `free` is the movement that causes no stress. `surface_loads` includes the ground's forces.
    """
    mesh = model.mesh
    if not mesh.patches:
        return []
    points, cases = len(mesh.points), displacements.shape[1]
    by_part = (2, points, 3, cases)
    straining = model.to_local @ displacements - free
    holding = (model.local_stiffness @ straining - surface_loads).reshape(by_part)
    membrane, bending = straining.reshape(by_part)
    _, free_bending = free.reshape(by_part)

    values = np.zeros((points, len(Quantity), cases))
    values[:, Quantity.DEFLECTION] = bending[:, 0] + free_bending[:, 0]
    values[:, Quantity.UX :] = displacements.reshape(-1, 3, cases)[mesh.translation]

    average, boundary = _Average(model), Boundary(mesh, holding)
    at_corners = [group.corner_forces(membrane, bending) for group in model.groups]
    forces = values[:, : Quantity.VX]
    forces[:] = average(at_corners)
    _zero_on_mirrors(model, values)
    boundary.impose_forces(forces)
    forces += average(_lost_in_averaging(model, at_corners, forces))
    boundary.impose_forces(forces)
    _zero_on_mirrors(model, values)

    moments, shears = values[:, : Quantity.NX], values[:, Quantity.VX : Quantity.VY + 1]
    shears[:, 0], shears[:, 1] = _shears(model, average, moments)
    boundary.impose_shears(shears, moments)
    _zero_on_mirrors(model, values)

    beds = {bed.panel: bed for bed in model.beds}
    return [
        PanelFields(
            patch.panel,
            patch.points,
            patch.cells,
            values[mesh.points_of(index)].transpose(2, 1, 0),
            beds.get(index),
        )
        for index, patch in enumerate(mesh.patches)
    ]


def _lost_in_averaging(model: Model, at_corners: list[Floats], averaged: Floats) -> list[Floats]:
    """Each element's own mean less the mean of the averaged field on it, at all of its corners.

    Averaging flattens peaks. Adding the average of this, once, gives most of them back.
    """
    return [
        np.broadcast_to((own - averaged[group.cells]).mean(axis=1, keepdims=True), own.shape)
        for group, own in zip(model.groups, at_corners, strict=True)
    ]


def _shears(model: Model, average: "_Average", moments: Floats) -> tuple[Floats, Floats]:
    """vx = mx,x + mxy,y and vy = my,y + mxy,x in kN/m, by (point, case), from equilibrium."""
    points, _, cases = moments.shape
    fields = moments.reshape(points, -1)
    gradients = average([group.corner_gradients(fields) for group in model.groups])
    by_x, by_y = np.moveaxis(gradients.reshape(points, 2, 3, cases), 1, 0)
    return (
        by_x[:, Quantity.MX] + by_y[:, Quantity.MXY],
        by_y[:, Quantity.MY] + by_x[:, Quantity.MXY],
    )


def _zero_on_mirrors(model: Model, values: Floats) -> None:
    """Set to zero, on each plane of symmetry, the quantities that change sign across it."""
    for on_mirror, odd in zip(model.mesh.on_mirror.T, ODD_ACROSS, strict=True):
        values[np.flatnonzero(on_mirror)[:, None], odd] = 0


class _Average:
    """Averages values at the corners of cells into values at points.

    A cell's weight is 1 / area, because the centre of a small cell is nearer to the point.
    """

    def __init__(self, model: Model) -> None:
        points = np.concatenate([group.cells.ravel() for group in model.groups])
        weights = np.concatenate(
            [np.repeat(1 / group.areas, group.cells.shape[1]) for group in model.groups]
        )
        self._matrix = sparse.csc_array(
            (weights / np.bincount(points, weights)[points], points, np.arange(len(points) + 1))
        )

    def __call__(self, by_group: list[Floats]) -> Floats:
        """Values by (point, quantity, case), from each group's (cell, corner, quantity, case)."""
        shape = by_group[0].shape[2:]
        flat = np.concatenate([values.reshape(-1, shape[0] * shape[1]) for values in by_group])
        return np.asarray(self._matrix @ flat).reshape(-1, *shape)

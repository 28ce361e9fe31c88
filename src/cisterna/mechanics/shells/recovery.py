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
    """`free` and `surface_loads` are local vectors; the second includes the ground's forces."""
    mesh = model.mesh
    points, cases = len(mesh.points), displacements.shape[1]
    local = model.to_local @ displacements - free
    holding = (model.local_stiffness @ local - surface_loads).reshape(2, points, 3, cases)
    membrane, bending = local.reshape(2, points, 3, cases)

    values = np.zeros((points, len(Quantity), cases))
    values[:, Quantity.DEFLECTION] = bending[:, 0] + free.reshape(2, points, 3, cases)[1, :, 0]
    values[:, Quantity.UX :] = displacements.reshape(-1, 3, cases)[mesh.translation]

    average = _Average(model)
    boundary = Boundary(mesh, holding)
    at_corners = [group.corner_forces(membrane, bending) for group in model.groups]
    forces = values[:, : Quantity.VX]
    forces[:] = average(at_corners)
    _zero_on_mirrors(model, values)
    boundary.impose_forces(forces)
    # Averaging flattens peaks. One correction restores each element's own mean.
    forces += average(
        [
            np.broadcast_to((own - forces[group.cells]).mean(axis=1, keepdims=True), own.shape)
            for group, own in zip(model.groups, at_corners, strict=True)
        ]
    )
    boundary.impose_forces(forces)
    _zero_on_mirrors(model, values)

    moments = forces[:, :3].reshape(points, -1)
    gradients = average([group.corner_gradients(moments) for group in model.groups])
    by_x, by_y = np.moveaxis(gradients.reshape(points, 2, 3, cases), 1, 0)
    values[:, Quantity.VX] = by_x[:, Quantity.MX] + by_y[:, Quantity.MXY]
    values[:, Quantity.VY] = by_y[:, Quantity.MY] + by_x[:, Quantity.MXY]
    boundary.impose_shears(values[:, Quantity.VX : Quantity.VY + 1], forces[:, :3])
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


def _zero_on_mirrors(model: Model, values: Floats) -> None:
    for on_mirror, odd in zip(model.mesh.on_mirror.T, ODD_ACROSS, strict=True):
        values[np.flatnonzero(on_mirror)[:, None], odd] = 0


class _Average:
    """From the corners of cells to points. Small cells weigh more: their centres are nearer."""

    def __init__(self, model: Model) -> None:
        points = np.concatenate([group.cells.ravel() for group in model.groups])
        weights = np.concatenate(
            [np.repeat(1 / group.areas, group.cells.shape[1]) for group in model.groups]
        )
        self._matrix = sparse.csc_array(
            (weights / np.bincount(points, weights)[points], points, np.arange(len(points) + 1))
        )

    def __call__(self, by_group: list[Floats]) -> Floats:
        shape = by_group[0].shape[2:]
        flat = np.concatenate([values.reshape(-1, shape[0] * shape[1]) for values in by_group])
        return np.asarray(self._matrix @ flat).reshape(-1, *shape)

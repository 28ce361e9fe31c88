"""Forces at the points of each panel, from displacements.

Inside a panel they are averages of the elements' values. On its boundary they come from the nodal
forces that hold the panel, which converge faster, vanish at a free edge and agree across a fold.
"""

import numpy as np
from scipy import sparse

from cisterna.mechanics.arrays import Bools, Floats, Ints, Matrix
from cisterna.mechanics.linear.patterns import filled
from cisterna.mechanics.remembering import remembered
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
    straining = model.to_local @ displacements
    straining -= free
    holding = model.local_stiffness @ straining
    holding -= surface_loads
    membrane, bending = straining.reshape(by_part)
    _, free_bending = free.reshape(by_part)

    values = np.zeros((points, len(Quantity), cases))
    values[:, Quantity.DEFLECTION] = bending[:, 0] + free_bending[:, 0]
    values[:, Quantity.UX :] = displacements.reshape(-1, 3, cases).take(mesh.translation, axis=0)

    average, boundary = _Average(model), Boundary(mesh, holding.reshape(by_part))
    at_corners = [group.corner_forces(membrane, bending) for group in model.groups]
    forces = values[:, : Quantity.VX]
    forces[:] = average(at_corners)
    _zero_on_mirrors(model, values)
    boundary.impose_forces(forces)
    forces += average.of_cells(_lost_in_averaging(model, at_corners, forces))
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
    """Each element's own mean less the mean of the averaged field on it, by (cell, quantity, case).

    Averaging flattens peaks. Adding the average of this, once, gives most of them back.
    """
    return [
        np.einsum("ecqk->eqk", own - averaged[group.cells]) / own.shape[1]
        for group, own in zip(model.groups, at_corners, strict=True)
    ]


def _shears(model: Model, average: "_Average", moments: Floats) -> tuple[Floats, Floats]:
    """vx = mx,x + mxy,y and vy = my,y + mxy,x in kN/m, by (point, case), from equilibrium."""
    points, _, cases = moments.shape
    fields = moments.reshape(points, -1)
    gradients = average([group.corner_gradients(fields) for group in model.groups])
    by_x, by_y = gradients.reshape(points, 2, 3, cases).swapaxes(0, 1)
    return (
        by_x[:, Quantity.MX] + by_y[:, Quantity.MXY],
        by_y[:, Quantity.MY] + by_x[:, Quantity.MXY],
    )


def _zero_on_mirrors(model: Model, values: Floats) -> None:
    """Set to zero, on each plane of symmetry, the quantities that change sign across it."""
    values.reshape(-1, values.shape[2])[_odd_on_mirrors(model.mesh.on_mirror)] = 0


@remembered
def _odd_on_mirrors(on_mirror: Bools) -> Ints:
    """Places among (point, quantity), flattened."""
    odd = np.zeros((len(on_mirror), len(Quantity)), dtype=bool)
    for on_plane, quantities in zip(on_mirror.T, ODD_ACROSS, strict=True):
        odd[np.flatnonzero(on_plane)[:, None], quantities] = True
    return np.flatnonzero(odd)


class _Average:
    """Averages values at the corners of cells into values at points.

    A cell's weight is 1 / area, because the centre of a small cell is nearer to the point.
    """

    def __init__(self, model: Model) -> None:
        of_corners, of_cells = _incidence([group.cells for group in model.groups])
        points = of_corners.indices
        weights = np.concatenate(
            [(1 / group.areas).repeat(group.cells.shape[1]) for group in model.groups]
        )
        weights /= np.bincount(points, weights)[points]
        self._of_corners = filled(of_corners, weights)
        self._of_cells = filled(of_cells, weights[of_cells.data])

    def __call__(self, by_group: list[Floats]) -> Floats:
        """Values by (point, quantity, case), from each group's (cell, corner, quantity, case)."""
        return _applied(self._of_corners, by_group)

    def of_cells(self, by_group: list[Floats]) -> Floats:
        """The same, from values that are alike at all corners, by (cell, quantity, case)."""
        return _applied(self._of_cells, by_group)


def _applied(matrix: Matrix, by_group: list[Floats]) -> Floats:
    quantities, cases = by_group[0].shape[-2:]
    rows = [values.reshape(-1, quantities * cases) for values in by_group]
    flat = np.concatenate(rows) if len(rows) > 1 else rows[0]
    return np.asarray(matrix @ flat).reshape(-1, quantities, cases)


@remembered
def _incidence(groups: list[Ints]) -> tuple[Matrix, Matrix]:
    """Points by corners, and points by cells. Each entry holds the number of its corner."""
    points = np.concatenate(groups, axis=None)
    ends = np.cumsum(np.concatenate([np.full(len(cells), cells.shape[1]) for cells in groups]))
    of_corners, of_cells = (
        sparse.csc_array((np.arange(len(points)), points.copy(), starts))
        for starts in (np.arange(len(points) + 1), np.append(0, ends))
    )
    return of_corners, of_cells  # type: ignore[return-value]

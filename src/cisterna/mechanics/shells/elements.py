"""Flat shell elements, a whole array at a time.

Bending is Katili's discrete Kirchhoff-Mindlin element (DKMQ, DKMT), which becomes DKQ or DKT when
shear deformation is off. Its freedoms are w and the slopes of the normal along x and y.
The membrane is Allman's, with freedoms u, v and the drilling rotation. Both add to the linear
field one quadratic bubble on each side, whose size follows from the corner freedoms.
"""

import numpy as np

from cisterna.mechanics.arrays import Floats, Ints
from cisterna.mechanics.shells.mesh import Mesh, Panel
from cisterna.mechanics.shells.shapes import Shapes, at_corners, at_gauss_points, map_to_cells

_SHEAR_CORRECTION = 5 / 6

# Ties the drilling rotation to the membrane's own. It is weak because at a fold the same freedom
# is the neighbour's slope, which differs from that rotation by half the shear strain.
_DRILLING_PENALTY = 1e-3


def shear_length_squared(panel: Panel) -> float:
    """12 D over the shear stiffness; over a side's length squared it is Timoshenko's φ."""
    if not panel.thick:
        return 0.0
    return 2 * panel.thickness**2 / (_SHEAR_CORRECTION * (1 - panel.material.poisson))


class Elements:
    """Cells with the same number of corners. Matrices have three freedoms for each corner."""

    def __init__(self, mesh: Mesh, cells: Ints) -> None:
        self.cells = cells
        self.corners = mesh.points[cells]
        properties = [
            (p.material.modulus, p.material.poisson, p.thickness, shear_length_squared(p))
            for p in mesh.panels
        ]
        modulus, poisson, thickness, self._shear_length_squared = np.array(properties)[
            mesh.panel_of[cells[:, 0]]
        ].T
        self._membrane = modulus * thickness / (1 - poisson**2)
        self._bending = self._membrane * thickness**2 / 12
        self._hooke = np.zeros((len(cells), 3, 3))
        self._hooke[:, [0, 1], [0, 1]] = 1
        self._hooke[:, [0, 1], [1, 0]] = poisson[:, None]
        self._hooke[:, 2, 2] = (1 - poisson) / 2

        sides = np.roll(self.corners, -1, axis=1) - self.corners
        self._lengths = np.hypot(sides[..., 0], sides[..., 1])
        self._tangents = sides / self._lengths[..., None]
        self._normals = self._tangents[..., ::-1] * [1.0, -1.0]
        self._slope_bubbles, self._drill_bubbles = self._bubble_sizes()

        self._gauss = at_gauss_points(cells.shape[1])
        self._areas, self._inverse = map_to_cells(self._gauss, self.corners)
        self.areas: Floats = self._areas.sum(axis=1)
        self.corner_areas: Floats = self._areas @ self._gauss.corner
        self._gauss_bubbles = self._inverse @ self._gauss.bubble_slopes
        # Taking the mean out of the membrane's bubbles lets plain nodal forces pass the patch test.
        self._mean_bubbles = np.einsum(
            "eg,egak->eak", self._areas / self.areas[:, None], self._gauss_bubbles
        )[:, None]

    def _bubble_sizes(self) -> tuple[Floats, Floats]:
        count, corners = self._lengths.shape
        start = np.arange(corners)
        end = np.roll(start, -1)
        slope, drill = np.zeros((2, count, corners, corners, 3))
        scale = 1.5 / (1 + self._shear_length_squared[:, None] / self._lengths**2)
        for corner, sign in ((start, -1), (end, 1)):
            slope[:, start, corner, 0] = sign * scale / self._lengths
            slope[:, start, corner, 1:] = -0.5 * scale[..., None] * self._tangents
            drill[:, start, corner, 2] = sign * self._lengths / 8
        return slope.reshape(count, corners, -1), drill.reshape(count, corners, -1)

    def _strains(self, slopes: Floats, bubbles: Floats) -> Floats:
        bubbles = bubbles - self._mean_bubbles
        return _symmetric_gradient(slopes, 0, bubbles, self._normals, self._drill_bubbles)

    def _slope_gradients(self, slopes: Floats, bubbles: Floats) -> Floats:
        """The curvatures with their sign reversed."""
        return _symmetric_gradient(slopes, 1, bubbles, self._tangents, self._slope_bubbles)

    def stiffness(self) -> tuple[Floats, Floats]:
        """Membrane and bending matrices."""
        slopes = self._inverse @ self._gauss.corner_slopes
        strains = self._strains(slopes, self._gauss_bubbles)
        membrane = _energy(strains, self._hooke[:, None] @ strains, self._areas, self._membrane)
        slip = self._drilling_slip(slopes, self._gauss)
        penalty = _DRILLING_PENALTY * self._membrane * self._hooke[:, 2, 2]
        membrane += _energy(slip, slip, self._areas, penalty)

        curvatures = self._slope_gradients(slopes, self._gauss_bubbles)
        bending = _energy(curvatures, self._hooke[:, None] @ curvatures, self._areas, self._bending)
        if self._shear_length_squared.any():
            # A side's shear force is 8 D / L² times its bubble.
            forces = (self._inverse @ self._gauss.side_vectors) @ (
                8 * self._slope_bubbles / self._lengths[..., None]
            )[:, None]
            compliance = self._bending * self._shear_length_squared / 12
            bending += _energy(forces, forces, self._areas, compliance)
        return membrane, bending

    def _drilling_slip(self, slopes: Floats, shapes: Shapes) -> Floats:
        count, samples, _, corners = slopes.shape
        slip = np.empty((count, samples, corners, 3))
        slip[..., 0] = -slopes[:, :, 1] / 2
        slip[..., 1] = slopes[:, :, 0] / 2
        slip[..., 2] = -shapes.corner
        return slip.reshape(count, samples, 1, -1)

    def corner_forces(self, membrane: Floats, bending: Floats) -> Floats:
        """mx, my, mxy, nx, ny, nxy by (cell, corner, quantity, case).

        The displacements are indexed (point, freedom, case).
        """
        count, corners = self.cells.shape
        slopes = self._inverse @ self._gauss.corner_slopes
        # Along a thick panel's edge the bubbles mostly mimic a layer of shear, so only their mean
        # is curvature.
        thick = self._shear_length_squared[:, None, None, None] > 0
        bubbles = np.where(thick, self._mean_bubbles, self._gauss_bubbles)
        forces = []
        for matrix, displacements, stiffness in (
            (self._slope_gradients(slopes, bubbles), bending, -self._bending),
            (self._strains(slopes, self._gauss_bubbles), membrane, self._membrane),
        ):
            own = displacements[self.cells].reshape(count, 3 * corners, -1)
            strains = (matrix.reshape(count, 3 * corners, -1) @ own).reshape(count, corners, 3, -1)
            forces.append((self._hooke * stiffness[:, None, None])[:, None] @ strains)
        # Beside a fold the drilling rotations zigzag, which leaves only the mean of nxy true.
        forces[1][:, :, 2] = forces[1][:, :, 2].mean(axis=1, keepdims=True)
        at_gauss = np.concatenate(forces, axis=2).reshape(count, corners, -1)
        return np.reshape(np.linalg.inv(self._gauss.corner) @ at_gauss, (count, corners, 6, -1))

    def corner_gradients(self, values: Floats) -> Floats:
        """Of fields given by (point, field), by (cell, corner, axis, field)."""
        count, corners = self.cells.shape
        shapes = at_corners(corners)
        slopes = map_to_cells(shapes, self.corners)[1] @ shapes.corner_slopes
        gradients = slopes.reshape(count, 2 * corners, corners) @ values[self.cells]
        return gradients.reshape(count, corners, 2, -1)


def _symmetric_gradient(
    slopes: Floats, first: int, bubbles: Floats, directions: Floats, sizes: Floats
) -> Floats:
    """xx, yy and twice xy, of a vector field whose corner values are freedoms `first` and next."""
    count, samples, _, corners = slopes.shape
    along_x, along_y = directions[:, None, :, 0], directions[:, None, :, 1]
    by_x, by_y = bubbles[:, :, 0], bubbles[:, :, 1]
    of_bubbles = np.stack([by_x * along_x, by_y * along_y, by_y * along_x + by_x * along_y], axis=2)
    matrix = (of_bubbles.reshape(count, -1, corners) @ sizes).reshape(count, samples, 3, corners, 3)
    matrix[:, :, 0, :, first] += slopes[:, :, 0]
    matrix[:, :, 1, :, first + 1] += slopes[:, :, 1]
    matrix[:, :, 2, :, first] += slopes[:, :, 1]
    matrix[:, :, 2, :, first + 1] += slopes[:, :, 0]
    return matrix.reshape(count, samples, 3, -1)


def _energy(strains: Floats, stresses: Floats, areas: Floats, scale: Floats) -> Floats:
    count, size = len(strains), strains.shape[-1]
    weighted = stresses * (areas * scale[:, None])[:, :, None, None]
    return strains.reshape(count, -1, size).transpose(0, 2, 1) @ weighted.reshape(count, -1, size)

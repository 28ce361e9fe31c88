"""Forces along the straight parts of each panel's boundary, from the nodal forces there.

The nodal forces that hold a panel, K u − f, are in equilibrium with its loads on any mesh. Over the
width of edge that a point stands for they are tractions. Below, n is the outward normal of the edge
and s its tangent.
"""

import numpy as np

from cisterna.mechanics.arrays import Floats
from cisterna.mechanics.shells.bending import shear_length_squared
from cisterna.mechanics.shells.mesh import Mesh

_STRAIGHT = 1 - 4e-5
"""The least chord over length of the edge around a point: cos(α / 2) for a turn α of about 1°.

It is chosen, not fitted: far above round-off, and below the turns of a polygon drawn for a curve. A
point that turns more is a corner, which has no one normal, and keeps the elements' rougher average.
"""


class Boundary:
    """Corrects averaged forces, in place, to the tractions on the edges.

    `holding` is K u − f in kN and kN·m, by (part, point, freedom, case). Tensors are by
    (point, xx yy xy, case), and vectors by (point, axis, case).
    """

    def __init__(self, mesh: Mesh, holding: Floats) -> None:
        self._sides = mesh.edge_sides
        start, end = self._sides.T
        run = mesh.points[end] - mesh.points[start]
        lengths = np.hypot(*run.T)
        self._side_tangents = run / lengths[:, None]
        properties = np.array([(p.material.poisson, shear_length_squared(p)) for p in mesh.panels])
        poisson, shear_lengths_squared = properties[mesh.panel_of].T
        phi = shear_lengths_squared[start] / lengths**2
        self._kirchhoff_share = 1 / (1 + phi)

        # A point stands for half of each side that ends at it.
        ends, count = self._sides.ravel(), len(mesh.points)
        widths = np.bincount(ends, np.repeat(lengths, 2) / 2, count)
        chords = np.column_stack([np.bincount(ends, np.repeat(c, 2) / 2, count) for c in run.T])
        self._points = np.flatnonzero(np.hypot(*chords.T) > _STRAIGHT * widths)
        self._widths = np.hypot(*chords[self._points].T)[:, None]
        self._tangents = chords[self._points] / self._widths
        self._normals = _right_of(self._tangents)
        self._poisson = poisson[self._points, None]

        membrane, bending = holding[:, self._points] / self._widths[..., None]
        on_u_and_v, on_w, on_slopes = membrane[:, :2], bending[:, 0], bending[:, 1:]
        self._n_nn = _along(on_u_and_v, self._normals)
        self._n_ns = _along(on_u_and_v, self._tangents)
        self._m_nn = -_along(on_slopes, self._normals)  # The slopes are −β.
        self._reaction = on_w

    def impose_forces(self, forces: Floats) -> None:
        """Set m_nn in kN·m/m, and n_nn and n_ns in kN/m, among (mx, my, mxy, nx, ny, nxy).

        The elements know the strain along the edge well. To keep it, m_ss and n_ss change by ν
        times the change in m_nn and n_nn.
        """
        n, s = self._normals, self._tangents
        at_same_strain_along = _dyad(n, n) + self._poisson * _dyad(s, s)
        moments, membrane = forces[self._points, :3], forces[self._points, 3:]
        for tensor, wanted in ((moments, self._m_nn), (membrane, self._n_nn)):
            change = wanted - _component(tensor, n, n)
            tensor += at_same_strain_along[..., None] * change[:, None]
        pure_shear = 2 * _dyad(n, s)
        change = self._n_ns - _component(membrane, n, s)
        membrane += pure_shear[..., None] * change[:, None]
        forces[self._points] = np.concatenate([moments, membrane], axis=1)

    def impose_shears(self, shears: Floats, moments: Floats) -> None:
        """Set the shear across the edge, in kN/m: v_n = r − ∂m_ns/∂s / (1 + φ_k).

        In Kirchhoff's theory the reaction r includes the change of the twisting moment. A
        side of Katili's element passes the share 1 / (1 + φ_k) of its m_ns as forces at its ends.
        """
        start, end = self._sides.T
        s = self._side_tangents
        m_ns = _component(moments[self._sides].mean(axis=1), _right_of(s), s)
        end_forces = self._kirchhoff_share[:, None] * m_ns
        from_twist = np.zeros((len(shears), shears.shape[2]))
        np.add.at(from_twist, start, end_forces)
        np.subtract.at(from_twist, end, end_forces)
        v_n = self._reaction - from_twist[self._points] / self._widths
        change = v_n - _along(shears[self._points], self._normals)
        shears[self._points] += self._normals[..., None] * change[:, None]


def _right_of(directions: Floats) -> Floats:
    """The directions turned clockwise, which is outwards, as a panel lies left of its sides."""
    return np.column_stack([directions[:, 1], -directions[:, 0]])


def _along(vectors: Floats, directions: Floats) -> Floats:
    """The scalar product of each point's vector with its direction, in every case."""
    return np.asarray((vectors * directions[..., None]).sum(axis=1))


def _dyad(a: Floats, b: Floats) -> Floats:
    """The symmetric tensor (a bᵀ + b aᵀ) / 2, as xx, yy and xy."""
    mixed = (a[:, 0] * b[:, 1] + a[:, 1] * b[:, 0]) / 2
    return np.column_stack([a[:, 0] * b[:, 0], a[:, 1] * b[:, 1], mixed])


def _component(tensors: Floats, a: Floats, b: Floats) -> Floats:
    """aᵀ T b of symmetric tensors T, in which xy counts twice: once for yx."""
    return _along(tensors, _dyad(a, b) * np.array([1.0, 1.0, 2.0]))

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
_TO_THE_RIGHT = np.array([[0.0, -1.0], [1.0, 0.0]])
"""Turns s clockwise into n = (S, −C), which is outwards, as a panel lies left of its sides."""
_TWICE_XY = np.array([1.0, 1.0, 2.0])
"""In aᵀ T b of a symmetric tensor T, xy counts twice: once for yx."""
_NS = 2


class Boundary:
    """Corrects averaged forces, in place, to the tractions on the edges.

    `holding` is K u − f in kN and kN·m, by (part, point, freedom, case). Tensors are by
    (point, xx yy xy, case), and vectors by (point, axis, case).
    """

    def __init__(self, mesh: Mesh, holding: Floats) -> None:
        self._sides = mesh.edge_sides
        self._start, self._end = start, end = self._sides.T
        run = mesh.points.take(end, axis=0) - mesh.points.take(start, axis=0)
        lengths = np.hypot(run[:, 0], run[:, 1])
        properties = np.array([(p.material.poisson, shear_length_squared(p)) for p in mesh.panels])
        poisson, shear_lengths_squared = properties.take(mesh.panel_of, axis=0).T
        phi = shear_lengths_squared[start] / lengths**2
        on_sides = _tensors(run / lengths[:, None])[:, _NS]
        self._to_end_forces = (on_sides * _TWICE_XY / (1 + phi)[:, None])[:, None]

        # A point stands for half of each side that ends at it.
        ends, count = self._sides.ravel(), len(mesh.points)
        halves = (np.array([lengths, *run.T]) / 2).repeat(2, axis=1)
        widths, along_x, along_y = (np.bincount(ends, own, count) for own in halves)
        chords = np.hypot(along_x, along_y)
        self._points = points = (chords > _STRAIGHT * widths).nonzero()[0]
        self._widths = chords[points, None]
        s = np.array([along_x[points], along_y[points]]).T / self._widths
        self._normals = n = s @ _TO_THE_RIGHT
        nn, ss, ns = _tensors(s).transpose(1, 0, 2)

        # The conditions on m_nn, n_nn and n_ns: how each is read, and what a unit change adds.
        self._read, self._change = np.zeros((2, len(points), 3, 6))
        self._read[:, 0, :3] = self._read[:, 1, 3:] = nn * _TWICE_XY
        self._read[:, 2, 3:] = ns * _TWICE_XY
        self._change[:, 0, :3] = self._change[:, 1, 3:] = nn + poisson[points, None] * ss
        self._change[:, 2, 3:] = 2 * ns

        membrane, bending = holding.take(points, axis=1) / self._widths[..., None]
        on_u_and_v, on_w, on_slopes = membrane[:, :2], bending[:, 0], bending[:, 1:]
        m_nn = -n[:, None] @ on_slopes  # The slopes are −β.
        self._wanted = np.concatenate([m_nn, n[:, None] @ on_u_and_v, s[:, None] @ on_u_and_v], 1)
        self._reaction = on_w

    def impose_forces(self, forces: Floats) -> None:
        """Set m_nn in kN·m/m, and n_nn and n_ns in kN/m, among (mx, my, mxy, nx, ny, nxy).

        The elements know the strain along the edge well. To keep it, m_ss and n_ss change by ν
        times the change in m_nn and n_nn.
        """
        own = forces[self._points]
        missing = self._wanted - self._read @ own
        forces[self._points] = own + self._change.transpose(0, 2, 1) @ missing

    def impose_shears(self, shears: Floats, moments: Floats) -> None:
        """Set the shear across the edge, in kN/m: v_n = r − ∂m_ns/∂s / (1 + φ_k).

        In Kirchhoff's theory the reaction r includes the change of the twisting moment. A
        side of Katili's element passes the share 1 / (1 + φ_k) of its m_ns as forces at its ends.
        """
        start, end, n = self._start, self._end, self._normals
        end_forces = (self._to_end_forces @ (moments[start] + moments[end]))[:, 0] / 2
        from_twist = np.zeros((len(shears), shears.shape[2]))
        np.add.at(from_twist, start, end_forces)
        np.subtract.at(from_twist, end, end_forces)
        v_n = self._reaction - from_twist[self._points] / self._widths
        own = shears[self._points]
        shears[self._points] = own + n[..., None] * (v_n[:, None] - n[:, None] @ own)


def _tensors(tangents: Floats) -> Floats:
    """n nᵀ, s sᵀ and (n sᵀ + s nᵀ) / 2, by (point, those three, xx yy xy), for s = (C, S)."""
    c, s = tangents.T
    cc, ss, cs = c * c, s * s, c * s
    return np.array([[ss, cc, -cs], [cc, ss, cs], [cs, -cs, (ss - cc) / 2]]).transpose(2, 0, 1)

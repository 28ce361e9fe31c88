"""Forces along the straight parts of each panel's boundary, from the nodal forces there."""

import numpy as np

from cisterna.mechanics.arrays import Floats
from cisterna.mechanics.shells.elements import shear_length_squared
from cisterna.mechanics.shells.mesh import Mesh

# A boundary that turns by more than about 1° at a point has a corner there.
_STRAIGHT = 1 - 4e-5


class Boundary:
    """`holding` is indexed (part, point, freedom, case). Tensors are (point, xx yy xy, case)."""

    def __init__(self, mesh: Mesh, holding: Floats) -> None:
        self._sides = mesh.edge_sides
        start, end = self._sides.T
        run = mesh.points[end] - mesh.points[start]
        lengths = np.hypot(*run.T)
        self._side_tangents = run / lengths[:, None]
        properties = np.array([(p.material.poisson, shear_length_squared(p)) for p in mesh.panels])
        poisson, shear_length = properties[mesh.panel_of].T
        self._kirchhoff_share = 1 / (1 + shear_length[start] / lengths**2)

        ends, count = self._sides.ravel(), len(mesh.points)
        widths = np.bincount(ends, np.repeat(lengths, 2) / 2, count)
        runs = np.column_stack([np.bincount(ends, np.repeat(c, 2) / 2, count) for c in run.T])
        self._points = np.flatnonzero(np.hypot(*runs.T) > _STRAIGHT * widths)
        self._widths = np.hypot(*runs[self._points].T)[:, None]
        self._tangents = runs[self._points] / self._widths
        self._normals = _right_of(self._tangents)
        self._poisson = poisson[self._points, None]
        self._membrane, self._bending = holding[:, self._points] / self._widths[..., None]

    def impose_forces(self, forces: Floats) -> None:
        """Set the moment about the edge and both membrane tractions; keep the strain along it."""
        normal, tangent = self._normals, self._tangents
        across, along = _dyad(normal, normal), _dyad(tangent, tangent)
        moments, membrane = forces[self._points, :3], forces[self._points, 3:]
        for tensor, wanted in (
            (moments, -_along(self._bending[:, 1:], normal)),
            (membrane, _along(self._membrane[:, :2], normal)),
        ):
            change = wanted - _component(tensor, normal, normal)
            tensor += (across + self._poisson * along)[..., None] * change[:, None]
        change = _along(self._membrane[:, :2], tangent) - _component(membrane, normal, tangent)
        membrane += 2 * _dyad(normal, tangent)[..., None] * change[:, None]
        forces[self._points] = np.concatenate([moments, membrane], axis=1)

    def impose_shears(self, shears: Floats, moments: Floats) -> None:
        """Set the shear across the edge: the reaction, less the part that is twisting moment."""
        tangents = self._side_tangents
        twists = self._kirchhoff_share[:, None] * _component(
            moments[self._sides].mean(axis=1), _right_of(tangents), tangents
        )
        from_twist = np.zeros((len(shears), shears.shape[2]))
        np.add.at(from_twist, self._sides[:, 0], twists)
        np.subtract.at(from_twist, self._sides[:, 1], twists)
        wanted = self._bending[:, 0] - from_twist[self._points] / self._widths
        change = wanted - _along(shears[self._points], self._normals)
        shears[self._points] += self._normals[..., None] * change[:, None]


def _right_of(directions: Floats) -> Floats:
    return np.column_stack([directions[:, 1], -directions[:, 0]])


def _along(vectors: Floats, directions: Floats) -> Floats:
    return np.asarray((vectors * directions[..., None]).sum(axis=1))


def _dyad(a: Floats, b: Floats) -> Floats:
    mixed = (a[:, 0] * b[:, 1] + a[:, 1] * b[:, 0]) / 2
    return np.column_stack([a[:, 0] * b[:, 0], a[:, 1] * b[:, 1], mixed])


def _component(tensors: Floats, a: Floats, b: Floats) -> Floats:
    return _along(tensors, _dyad(a, b) * np.array([1.0, 1.0, 2.0]))

"""The results at the points of one panel."""

from dataclasses import dataclass
from enum import IntEnum

import numpy as np

from cisterna.mechanics.arrays import Bools, Floats, Ints
from cisterna.mechanics.remembering import remembered
from cisterna.mechanics.shells.mesh import Panel
from cisterna.mechanics.shells.supports import Bed


class Quantity(IntEnum):
    MX = 0
    MY = 1
    MXY = 2
    NX = 3
    NY = 4
    NXY = 5
    VX = 6
    VY = 7
    DEFLECTION = 8
    UX = 9
    UY = 10
    UZ = 11


ODD_ACROSS = ((Quantity.MXY, Quantity.NXY, Quantity.VX), (Quantity.MXY, Quantity.NXY, Quantity.VY))
"""What changes sign in a mirror across the panel's x axis, and across its y axis."""


@dataclass(frozen=True, eq=False)
class PanelFields:
    panel: Panel
    points: Floats
    cells: Ints
    values: Floats
    """By (case, quantity, point)."""
    bed: Bed | None = None

    def soil_pressure(self, deflection: Floats) -> Floats:
        if self.bed is None:
            return np.zeros_like(deflection)
        pressure = self.bed.side * self.bed.modulus * deflection
        return np.maximum(pressure, 0) if self.bed.compression_only else pressure

    def lifts(self) -> bool:
        """Whether some point leaves the ground in some case."""
        if self.bed is None or not self.bed.compression_only:
            return False
        return bool((self.bed.side * self.values[:, Quantity.DEFLECTION] < 0).any())

    def contact_areas(self) -> tuple[Floats, float]:
        """The area that touches the ground in each case, and the whole area."""
        triangles = np.concatenate([self.cells[:, :3], self.cells[:, [0, 2, 3]]])
        a, b = np.moveaxis(self.points[triangles[:, 1:]] - self.points[triangles[:, :1]], 1, 0)
        areas = (a[:, 0] * b[:, 1] - a[:, 1] * b[:, 0]) / 2
        shares = np.ones((len(self.values), len(areas)))
        if self.bed is not None and self.bed.compression_only:
            settlement = self.bed.side * self.values[:, Quantity.DEFLECTION]
            low, middle, high = np.moveaxis(np.sort(settlement[:, triangles], axis=2), 2, 0)
            shares[(low < 0) & (high <= 0)] = 0
            one = (low < 0) & (high > 0) & (middle <= 0)
            shares[one] = high[one] ** 2 / ((high - low) * (high - middle))[one]
            two = (low < 0) & (middle > 0)
            shares[two] = 1 - low[two] ** 2 / ((high - low) * (middle - low))[two]
        return shares @ areas, float(areas.sum())

    def with_mirror_image(self, axis: int) -> "PanelFields":
        """The whole of a panel that was modelled up to a plane of symmetry at its far side."""
        plane = self.points[:, axis].max()
        off_plane, cells = _mirrored_cells(self.cells, self.points[:, axis] < plane)
        points = self.points.take(off_plane, axis=0)
        points[:, axis] = 2 * plane - points[:, axis]
        values = _mirror(axis, self.panel.axes[axis]) @ self.values.take(off_plane, axis=2)
        return PanelFields(
            self.panel,
            np.concatenate([self.points, points]),
            cells,
            np.concatenate([self.values, values], axis=2),
            self.bed,
        )


@remembered
def _mirrored_cells(cells: Ints, off_plane: Bools) -> tuple[Ints, Ints]:
    """The points that have an image, and the cells followed by their images."""
    count = len(off_plane)
    image = np.where(off_plane, count + np.cumsum(off_plane) - 1, np.arange(count))
    return np.flatnonzero(off_plane), np.concatenate([cells, image[cells[:, [1, 0, 3, 2]]]])


@remembered
def _mirror(axis: int, direction: Floats) -> Floats:
    """Gives the quantities at a point's image from its own."""
    mirror = np.eye(len(Quantity))
    mirror[ODD_ACROSS[axis], ODD_ACROSS[axis]] = -1
    mirror[Quantity.UX :, Quantity.UX :] = reflection(direction)
    return mirror


def reflection(normal: Floats) -> Floats:
    return np.eye(3) - 2 * normal[:, None] * normal

"""Where liquid can stand among panels, and how high."""

from dataclasses import dataclass

import numpy as np

from cisterna.mechanics.arrays import Bools, Floats, Ints
from cisterna.mechanics.graphs import components
from cisterna.mechanics.spaces.skin import Skin, signed_areas

OUTSIDE = -1
SHALLOW = 0.3
"""In m. What holds less, such as a kerb or the sill of a door, encloses no space."""
_NO_VOLUME = 1e-6


@dataclass(frozen=True, eq=False)
class Basin:
    """A space as far up as it holds liquid. It may part into several pools lower down."""

    scales: Bools
    rim: float
    """Where it spills; if it is closed, its highest point."""
    is_closed: bool


class Basins:
    """Below a level, joined scales make surfaces with no rim under it.

    By the divergence theorem such a surface holds the volume ∫ depth n_z dA, which is positive
    for the inside of a vessel, and never for its outside.
    """

    def __init__(self, skin: Skin) -> None:
        self.skin = skin
        self._sills = np.minimum(skin.starts[:, 2], skin.ends[:, 2])
        self._pools: dict[float, Ints] = {}
        self.all = self._find()
        self._numbers = np.full(len(skin), OUTSIDE)
        for number, basin in enumerate(self.all):
            self._numbers[basin.scales] = number
        self.inside: Bools = self._numbers != OUTSIDE

    def of(self, scale: int) -> Basin | None:
        """-1 stands for no scale."""
        return self.all[self._numbers[scale]] if scale >= 0 and self.inside[scale] else None

    def _surfaces(self, level: float) -> tuple[Ints, Bools]:
        """The surface that each scale is part of, and whether that holds liquid."""
        skin, wet = self.skin, np.flatnonzero(self._sills < level)
        labels = components(len(skin), wet // 3, skin.twin[wet] // 3)
        volumes = np.bincount(labels, depth_moments(skin.points, level)[:, 0])
        return labels, volumes[labels] > _NO_VOLUME

    def pools(self, level: float) -> Ints:
        """A number for each scale, the same for those of one body of liquid, or `OUTSIDE`."""
        if level not in self._pools:
            skin, (labels, holds) = self.skin, self._surfaces(level)
            found = np.where(holds, labels, OUTSIDE)
            rest = np.flatnonzero(~holds & (skin.lowest < level))
            rest = rest[skin.lowest[rest].argsort(kind="stable")]
            # What hangs in a pool without touching its walls, as a scum board does, is in it too.
            for scale in rest[np.sort(np.unique(labels[rest], return_index=True)[1])]:
                if (floor := skin.under(skin.beside(scale))) >= 0:
                    found[labels == labels[scale]] = found[floor]
            self._pools[level] = found
        return self._pools[level]

    def _find(self) -> list[Basin]:
        skin = self.skin
        above_all = float(skin.points[..., 2].max()) + 1
        rims = np.full(len(skin), -np.inf)
        for level in [*np.unique(self._sills).tolist(), above_all]:
            rims[self._surfaces(level)[1]] = level
        found, taken = [], np.zeros(len(skin), dtype=bool)
        for rim in np.unique(rims[np.isfinite(rims)])[::-1].tolist():
            pools = self.pools(rim)
            for number in np.unique(pools[(rims == rim) & ~taken]):
                scales = pools == number
                taken |= scales
                top = min(rim, float(skin.points[scales, :, 2].max()))
                if top - skin.lowest[scales].min() >= SHALLOW:
                    found.append(Basin(scales, top, rim == above_all))
        return found


def depth_moments(triangles: Floats, level: float) -> Floats:
    """For each, the integral in plan of its depth below `level`, and of that times x and y.

    One that is clockwise from above counts as negative.
    """
    order = triangles[..., 2].argsort(axis=1)
    areas = signed_areas(triangles, np.array([0.0, 0.0, 1.0]))
    corners = np.take_along_axis(triangles, order[..., None], axis=1)
    depths = level - corners[..., 2]
    is_mostly_wet = depths[:, 1] > 0
    found = is_mostly_wet[:, None] * _integrals(areas, corners, depths)
    # The corner that is alone on its side of the level is all that is wet, or all that is not.
    cut = (depths[:, 0] > 0) & (depths[:, 2] < 0)
    tips = np.where(is_mostly_wet[cut, None, None], corners[cut, ::-1], corners[cut])
    own = level - tips[..., 2]
    shares = own[:, :1] / (own[:, :1] - own[:, 1:])
    tips[:, 1:] = tips[:, :1] + shares[..., None] * (tips[:, 1:] - tips[:, :1])
    found[cut] += _integrals(areas[cut] * shares.prod(axis=1), tips, abs(own) * [1, 0, 0])
    return np.asarray(found)


def _integrals(areas: Floats, corners: Floats, depths: Floats) -> Floats:
    factors = np.insert(corners[..., :2], 0, 1.0, axis=2)
    weights = depths + depths.sum(axis=1, keepdims=True)
    return np.asarray(areas[:, None] / 12 * (weights[..., None] * factors).sum(axis=1))

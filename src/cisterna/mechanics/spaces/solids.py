"""The real faces of panels: half a thickness out from the mid-surfaces, and mitred at joints."""

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from cisterna.mechanics.arrays import Bools, Floats, Ints
from cisterna.mechanics.spaces.basins import depth_moments
from cisterna.mechanics.spaces.skin import Skin, signed_areas

_IN_LINE = 0.2
"""The sine of an angle at which a mitre between unequal thicknesses would run far away."""


class RealFaces:
    """Each scale's real face is its own triangle, moved out, less a strip along each joint.

    Every result is a size, and then that size times its centre's x and y.
    """

    def __init__(self, skin: Skin) -> None:
        self._skin = skin
        is_flat = (skin.twin // 3 % 2 == skin.side.repeat(3)) & (abs(skin.angle - np.pi) < 1e-6)
        self._is_inner = is_flat & (skin.panel[skin.twin // 3] == skin.panel.repeat(3))
        self._retreats = self._find_retreats()
        borders = np.flatnonzero(~self._is_inner)
        following = np.array([self._following(border) for border in borders.tolist()])
        at_start, at_end = np.zeros((2, *skin.starts.shape))
        at_end[borders], at_start[following] = self._corners(borders, following)
        outwards = (skin.normals * skin.half_thickness[:, None]).repeat(3, axis=0)
        free = np.flatnonzero(skin.angle > 2 * np.pi - 1e-6)
        pieces = [(np.arange(len(skin)), skin.points, outwards.reshape(-1, 3, 3))]
        # The strip along a joint lies in the real face. That on a free edge closes the panel's end.
        for own, unmoved in ((borders, outwards), (free, 0 * outwards)):
            start, end, still = skin.starts[own], skin.ends[own], unmoved[own]
            first, last = (outwards + at_start)[own], (outwards + at_end)[own]
            for corners, moves in (
                ((end, start, start), (still, still, first)),
                ((end, start, end), (still, first, last)),
            ):
                way = 1 if own is borders else -1
                pieces.append((own // 3, np.stack(corners[::way], 1), np.stack(moves[::way], 1)))
        self._owners, self._points, self._moves = map(np.concatenate, zip(*pieces, strict=True))

    def _find_retreats(self) -> Floats:
        """How far into its scale each border moves, to meet the real face of its neighbour."""
        skin = self._skin
        own, other = skin.half_thickness.repeat(3), skin.half_thickness[skin.twin // 3]
        sine, cosine = np.sin(skin.angle), np.cos(skin.angle)
        is_sharp = abs(sine) > _IN_LINE
        blunt = np.where(cosine < 0, own * sine / (1 + abs(cosine)), 0)
        return np.where(is_sharp, (other + own * cosine) / np.where(is_sharp, sine, 1), blunt)

    def _following(self, border: int) -> int:
        """The next along the outline of its patch."""
        while self._is_inner[border := border - border % 3 + (border + 1) % 3]:
            border = int(self._skin.twin[border])
        return border

    def _corners(self, before: Ints, after: Ints) -> tuple[Floats, Floats]:
        """How the end of one border moves, and the start of the next."""
        a, b = self._skin.inwards[before], self._skin.inwards[after]
        ra, rb = self._retreats[before, None], self._retreats[after, None]
        cosine = (a * b).sum(axis=1, keepdims=True)
        is_sharp, is_even = 1 - cosine**2 > _IN_LINE**2, (abs(ra - rb) < 1e-6) & (cosine > 0)
        sharp = ((ra - cosine * rb) * a + (rb - cosine * ra) * b) / np.maximum(1 - cosine**2, 1e-9)
        mitre = np.where(is_even, ra * (a + b) / (1 + abs(cosine)), sharp)
        return np.where(is_sharp | is_even, mitre, ra * a), np.where(
            is_sharp | is_even, mitre, rb * b
        )

    def triangles(self, scales: Bools, share: float = 1.0) -> Floats:
        """`share` of the way from the mid-surface. One that runs clockwise is taken away."""
        own = scales[self._owners]
        return np.asarray(self._points[own] + share * self._moves[own])

    def volume_below(self, scales: Bools, level: float) -> Floats:
        """Of the liquid that stands on them; negative where it lifts them."""
        return np.asarray(depth_moments(self.triangles(scales), level).sum(axis=0))

    def plan_area(self, scales: Bools) -> Floats:
        triangles = self.triangles(scales)
        return _moments(triangles, signed_areas(triangles, np.array([0.0, 0.0, 1.0])))

    def concrete(self, scales: Bools) -> Floats:
        """The volume behind them, back to the mid-surface. Simpson's rule is exact for it."""
        owners = self._owners[scales[self._owners]]
        normals, depths = self._skin.normals[owners], self._skin.half_thickness[owners]
        total = np.zeros(3)
        for share, weight in ((0.0, 1 / 6), (0.5, 4 / 6), (1.0, 1 / 6)):
            triangles = self.triangles(scales, share)
            total += weight * _moments(triangles, depths * signed_areas(triangles, normals))
        return total

    def shadow(self, scales: Bools) -> BaseGeometry:
        """In plan, with the mid-surfaces that they belong to."""
        pieces = shapely.polygons(self.triangles(scales)[..., :2])
        whole = shapely.union_all(shapely.buffer(pieces, 1e-5, join_style="bevel"))
        return whole.buffer(-1e-5, join_style="mitre").simplify(1e-4)


def _moments(triangles: Floats, sizes: Floats) -> Floats:
    return np.asarray(sizes @ np.insert(triangles.mean(axis=1)[:, :2], 0, 1.0, axis=1))

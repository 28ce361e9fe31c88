"""Which undersides rest on the ground."""

from collections.abc import Sequence

import numpy as np
import shapely

from cisterna.files.bim.setup.members import is_pile, steep_members
from cisterna.files.bim.setup.site import LEANING, Premises
from cisterna.mechanics.arrays import Bools
from cisterna.mechanics.spaces.basins import SHALLOW
from cisterna.notices import Notice

_STEP = 2.0
"""In m. With no ground level to tell, a floor no higher above the lowest is on the ground too."""
_SMALL = 0.25
"""Of the largest floor. One that is higher and smaller is more likely a channel or a walkway."""
_BESIDE = 0.5
_BLINDING = 0.1


def undersides(site: Premises) -> Bools:
    """The scales of `site.rooms` that face down, out of doors."""
    return (site.rooms.skin.normals[:, 2] < -LEANING) & ~site.rooms.inside


class FloorSurvey:
    """`ground` is the backfill's level, if there is any."""

    def __init__(self, site: Premises, ground: float | None) -> None:
        self._site, self._skin, self._ground = site, site.rooms.skin, ground
        self._under = undersides(site)
        self._areas = np.bincount(self._skin.panel, self._skin.areas * self._under)
        self._floors = [p for p in np.flatnonzero(self._areas).tolist() if self._is_floor(p)]
        steep = steep_members(site)
        self._piles = [n for n in steep if is_pile(site.members[n]) and site.members[n].beds]
        self._columns = [
            n
            for n in steep
            if not is_pile(site.members[n])
            and not site.rooms.of(self._skin.under(site.axes[n].mean(axis=0)))
        ]

    def on_ground(self) -> list[int]:
        """With a note on each of which it is not sure."""
        skin, found = self._skin, [panel for panel in self._floors if self._bears(panel)]
        # A toe that is a panel of its own carries on from its floor.
        in_line = np.flatnonzero(self._under.repeat(3) & (abs(skin.angle - np.pi) < LEANING))
        pairs = zip(skin.panel[in_line // 3], skin.panel[skin.twin[in_line] // 3], strict=True)
        beside = sorted({(int(a), int(b)) for a, b in pairs if b not in self._floors})
        for panel in found:
            found += [b for a, b in beside if a == panel and b not in found]
        return sorted(found)

    def _level(self, panel: int) -> float:
        return float(self._skin.lowest[self._under & (self._skin.panel == panel)].min())

    def _is_floor(self, panel: int) -> bool:
        """Not a lid's eaves, nor a walkway on a wall."""
        site, skin = self._site, self._skin
        top = (skin.panel == panel) & (skin.normals[:, 2] > 0)
        if (top & site.indoors).any() or self._level(panel) < site.bottom + SHALLOW:
            return True
        has_wall = (skin.angle[top.repeat(3)] < np.pi - LEANING).any()
        rises = (skin.points[skin.twin[top.repeat(3)] // 3, :, 2].max(axis=1)) - self._level(panel)
        is_hung = (skin.angle[(skin.panel == panel).repeat(3) & self._under.repeat(3)] < 2).any()
        feet = np.reshape([min(axis, key=lambda end: end[2]) for axis in site.axes], (-1, 3))
        has_column = np.isfinite(site.outlines[panel].distances(feet, site.tolerance)).any()
        stands_on_it = (has_wall and rises.max() > SHALLOW) or has_column
        return bool(stands_on_it and not is_hung and self._areas[panel] > skin.areas[top].sum() / 2)

    def _stands_on(self, panel: int, members: Sequence[int]) -> bool:
        axes = (self._site.axes[n] for n in members)
        lower = [axis for axis in axes if axis[:, 2].min() < self._level(panel) - SHALLOW]
        heads = shapely.MultiPoint([axis[axis[:, 2].argmax(), :2] for axis in lower])
        plan = self._site.outlines[panel].seen(lambda positions: positions[:, :2])
        covered = heads.convex_hull.buffer(_BESIDE).intersection(plan).area
        return covered > _SMALL * plan.area or heads.intersects(plan.buffer(-self._site.tolerance))

    def _is_on_walls(self, panel: int) -> bool:
        """Whether walls that enclose nothing stand under it, or other panels lie under most."""
        skin, own = self._skin, self._under & (self._skin.panel == panel)
        walls = skin.twin[own.repeat(3) & (skin.angle < np.pi - LEANING)] // 3
        is_deep = skin.lowest[walls] < self._level(panel) - 2 * SHALLOW
        scales = np.flatnonzero(own).tolist()
        over = [s for s in scales if skin.under(skin.points[s].mean(axis=0) - [0, 0, 1e-3]) >= 0]
        is_over = skin.areas[over].sum() > self._areas[panel] / 2
        return bool(is_over or (is_deep & ~self._site.rooms.inside[walls ^ 1]).any())

    def _bears(self, panel: int) -> bool:
        site, level = self._site, self._level(panel)
        if self._stands_on(panel, self._piles):
            return False
        underside = level - site.panels[panel].thickness_m / 2
        is_buried = self._ground is not None and underside <= self._ground + _BLINDING
        is_on_columns = self._stands_on(panel, self._columns)
        if is_on_columns and not is_buried:
            return False
        bottom = float(self._skin.lowest.min())
        is_lowest = level <= min(map(self._level, self._floors)) + site.tolerance
        is_on_walls = not is_buried and self._is_on_walls(panel)
        is_low = is_lowest or self._ground is None
        if not (is_on_columns or is_on_walls) and (
            is_buried or (is_low and level <= bottom + _STEP)
        ):
            return True
        is_large = self._areas[panel] >= _SMALL * self._areas[self._floors].max()
        is_carried = is_on_columns or is_on_walls or self._ground is not None
        bears = not is_on_columns and (is_lowest or bool(is_large and not is_carried))
        z_m = round(level, 3)
        site.note(
            panel,
            Notice("ASSUMED.on_ground", z_m=z_m) if bears else Notice("ASSUMED.in_air", z_m=z_m),
        )
        return bears

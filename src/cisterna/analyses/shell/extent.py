"""Where on its panels a load acts, and what it is on the real solids."""

from collections.abc import Sequence

import numpy as np
import shapely

from cisterna.analyses.shared.reader import Reader
from cisterna.analyses.shell.geometry import Space
from cisterna.structures.shell.loads import part_of, region_within
from cisterna.structures.shell.model import Applied, Piece, ShellPanel, SurfaceLoad

_DROPS = ("surface_drop_m", "groundwater_drop_m")
_SLIVER = 1e-7
"""Of a panel's area."""

ByPanel = Sequence[list[SurfaceLoad]]


class LoadExtent:
    """A load's `within` and `solid`."""

    def __init__(
        self, load: Reader, space: Space, panels: Sequence[ShellPanel], named: Sequence[int]
    ) -> None:
        self._regions: dict[int, shapely.Polygon | None] = dict.fromkeys(named)
        if within := load.optional_child("within"):
            self._cut(within, space, panels)
        self.chosen = list(self._regions)
        """The panels that it reaches."""
        self._share, self.drops = None, [0.0, 0.0]
        if solid := load.optional_child("solid"):
            self._share = solid.number("share", 0, 1000, default=1.0)
            self.drops = [solid.number(name, 0, 10) for name in _DROPS]
            if any(self.drops) and not load.has("earth"):
                solid.reject("", f"{' and '.join(_DROPS)} are for earth")

    def _cut(self, within: Reader, space: Space, panels: Sequence[ShellPanel]) -> None:
        bounds = np.array([space.point(within.child(end)) for end in ("low", "high")])
        if (bounds[1] < bounds[0]).any():
            within.reject("high", "has a coordinate that is less than that of low")
        within.finish()
        for index in list(self._regions):
            whole = panels[index].with_covers
            region = region_within(panels[index], bounds, space.tolerance)
            share = part_of(whole, region).area / whole.area
            if share < _SLIVER:
                del self._regions[index]
            elif share < 1 - _SLIVER:
                self._regions[index] = region
        if not self._regions:
            within.reject("", "holds no part of the load's panels")

    def applied(self, piece: Piece, surface: ByPanel, real: ByPanel | None = None) -> Applied:
        """`real` is the load at the depths of the real solids, if those differ."""

        def placed(by_panel: ByPanel, share: float) -> dict[Piece, list[SurfaceLoad]]:
            return {
                piece._replace(panel=terms[0].panel): [
                    t._replace(region=self._regions[t.panel], traction=t.traction * [1, 1, share])
                    for t in terms
                ]
                for terms in by_panel
            }

        solid = {} if self._share is None else placed(real or surface, self._share)
        return Applied(placed(surface, 1.0), solid=solid)

"""Where on its panels a load acts, and what it is on the real solids."""

from collections.abc import Sequence

import shapely

from cisterna.analyses.shared.reader import Reader
from cisterna.analyses.shell.geometry import Space
from cisterna.mechanics.arrays import Floats
from cisterna.mechanics.polygons import Shape
from cisterna.structures.shell.blocks import blocks_holding, shadow_of
from cisterna.structures.shell.loads import part_of, region_within, resultant
from cisterna.structures.shell.model import Applied, Piece, Resultant, ShellPanel, SurfaceLoad

_DROPS = ("surface_drop_m", "groundwater_drop_m")
_SLIVER = 1e-7
"""Of a panel's area."""

ByPanel = Sequence[list[SurfaceLoad]]


class LoadExtent:
    """A load's `within` and `solid`."""

    def __init__(
        self,
        load: Reader,
        space: Space,
        panels: Sequence[ShellPanel],
        named: Sequence[int],
        blocks: Sequence[Floats],
    ) -> None:
        self._load, self._panels = load, panels
        self._regions: dict[int, shapely.Polygon | None] = dict.fromkeys(named)
        if within := load.optional_child("within"):
            self._cut(within, space, panels)
        self.chosen = list(self._regions)
        """The panels that it reaches."""
        self._share, self.drops = None, [0.0, 0.0]
        self._centre: Floats | None = None
        self._faces: dict[int, Shape] = {}
        if solid := load.optional_child("solid"):
            self._share = solid.number("share", 0, 1000, default=1.0)
            self.drops = [solid.number(name, 0, 10) for name in _DROPS]
            if any(self.drops) and not load.has("earth"):
                solid.reject("", f"{' and '.join(_DROPS)} are for earth")
            if centre := solid.optional_child("centre"):
                self._centre = space.point(centre)
            for index in self.chosen if solid.message.on_blocks else ():
                panel = panels[index]
                self._faces[index] = shadow_of(blocks_holding(panel, blocks), panel.outline.flat)
                if self._faces[index].is_empty:
                    solid.reject("on_blocks", f"none of tank.blocks holds {panel.name!r}")
            solid.finish()

    def _cut(self, within: Reader, space: Space, panels: Sequence[ShellPanel]) -> None:
        bounds = space.bounds(within)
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

        if self._share is not None:
            self._load.finish()  # A number that was refused cannot be summed.
        solid = {} if self._share is None else placed(real or surface, self._share)
        on_solids = {own: [self._resultant(own.panel, terms)] for own, terms in solid.items()}
        return Applied(placed(surface, 1.0), solid=on_solids)

    def _resultant(self, index: int, terms: Sequence[SurfaceLoad]) -> Resultant:
        found = resultant(self._panels[index], terms, self._faces.get(index))
        if self._centre is not None:
            found.first_moments[:2, 2] = self._centre[:2] * found.force[2]
        return found

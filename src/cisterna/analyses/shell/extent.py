"""Where on its panels a load acts, and what it is on the real solids."""

from collections.abc import Sequence

import numpy as np
import shapely

from cisterna.analyses.shared.reader import Reader
from cisterna.analyses.shell.geometry import Space
from cisterna.mechanics.arrays import Floats
from cisterna.mechanics.polygons import Shape
from cisterna.phrases import Phrase
from cisterna.structures.shell.blocks import blocks_holding, shadow_of
from cisterna.structures.shell.loads import part_of, region_within, resultant
from cisterna.structures.shell.model import Applied, Piece, Resultant, ShellPanel, SurfaceLoad
from cisterna.structures.shell.patches import FlatRegion, covered_by

_DROPS = ("surface_drop_m", "groundwater_drop_m")
_LEAST_AREA = 0.999e-6
_SLIVER = 1e-7
"""Of a panel's area."""

ByPanel = Sequence[list[SurfaceLoad]]


def _read_region(reader: Reader, space: Space) -> FlatRegion:
    ring = space.ring(reader)
    reader.finish()
    centre = ring.mean(axis=0)
    region = FlatRegion(centre, np.linalg.svd(ring - centre)[2], shapely.Polygon())
    polygon = shapely.Polygon(region.flat(ring))
    if abs((ring - centre) @ region.axes[2]).max() > space.tolerance:
        reader.reject("vertices", "do not lie in one plane")
    elif not polygon.is_valid or polygon.area < _LEAST_AREA:
        reader.reject("vertices", "give a polygon of at least 1 mm² that does not cross itself")
    reader.finish()
    return region._replace(polygon=polygon)


class LoadExtent:
    """A load's `within`, `region` and `solid`."""

    def __init__(
        self,
        load: Reader,
        space: Space,
        panels: Sequence[ShellPanel],
        named: Sequence[int],
        blocks: Sequence[Floats],
    ) -> None:
        self._load, self._panels = load, panels
        self._regions: dict[int, Shape | None] = dict.fromkeys(named)
        if within := load.optional_child("within"):
            self._cut(within, space, panels)
        if region := load.optional_child("region"):
            self._cover(region, space)
        self.chosen = list(self._regions)
        """The panels that it reaches."""
        self._share, self.drops = None, [0.0, 0.0]
        self._centre: Floats | None = None
        self._faces: dict[int, Shape] = {}
        if solid := load.optional_child("solid"):
            self._share = solid.number("share", 0, 1000, default=1.0)
            self.drops = [solid.number(name, 0, 10) for name in _DROPS]
            if any(self.drops) and not load.has("earth"):
                solid.reject("", "surface_drop_m and groundwater_drop_m are for earth")
            if centre := solid.optional_child("centre"):
                self._centre = space.point(centre)
            for index in self.chosen if solid.message.on_blocks else ():
                panel = panels[index]
                self._faces[index] = shadow_of(blocks_holding(panel, blocks), panel.outline.flat)
                if self._faces[index].is_empty:
                    solid.reject(
                        "on_blocks", Phrase("none of tank.blocks holds {name!r}", name=panel.name)
                    )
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

    def _cover(self, reader: Reader, space: Space) -> None:
        region = _read_region(reader, space)
        for index, within in list(self._regions.items()):
            whole = self._panels[index].with_covers
            shape = part_of(covered_by(region, self._panels[index], space.tolerance), within)
            area = part_of(whole, shape).area
            if area < _SLIVER * min(whole.area, region.polygon.area):
                del self._regions[index]
            elif area < (1 - _SLIVER) * whole.area:
                self._regions[index] = shape
        if not self._regions:
            reader.reject("", "covers no part of the load's panels")

    def corners(self, index: int) -> Floats:
        """In space, of what it loads on a panel."""
        panel = self._panels[index]
        loaded = part_of(panel.with_covers, self._regions[index])
        return panel.outline.in_space(shapely.get_coordinates(loaded))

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

"""The supports and the ground of a structure of panels and members."""

from collections.abc import Sequence

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from cisterna.analyses.shared.scenery.parts import Scenery, SeenPanel
from cisterna.analyses.shared.scenery.triangles import Triangles, prism, sheet, together
from cisterna.mechanics.arrays import Floats
from cisterna.v1.scene_pb2 import Sketch

_DOWN = np.array([0.0, 0.0, -1.0])
_SYMBOL = 0.05
"""Of the structure's size."""
_MOST_ON_A_LINE = 7


class SupportSymbols:
    """A pyramid where it may turn, and a block where it may not."""

    def __init__(self, scenery: Scenery) -> None:
        self._scenery, self._size = scenery, _SYMBOL * scenery.size
        self._block = prism(shapely.box(-0.6, -0.6, 0.6, 0.6), 0.0, 0.6)
        self._origins = np.reshape([one.outline.origin for one in scenery.panels], (-1, 3))
        self._normals = np.reshape([one.outline.axes[2] for one in scenery.panels], (-1, 3))
        self._halves = np.array([one.thickness / 2 for one in scenery.panels])

    def add(self, place: Floats, is_clamped: bool, way: Floats = _DOWN) -> None:
        """`place` is a point or the ends of a line, and they stand out from it along `way`."""
        points, corners = self._block
        if not is_clamped:
            points = points * points[:, 2:] / 0.6 * [1, 1, 1 / 0.6]
        run = place[-1] - place[0]
        count = int(np.clip(np.linalg.norm(run) / (2.5 * self._size), 1, _MOST_ON_A_LINE))
        across = np.cross(way, np.eye(3)[abs(way).argmin()])
        across /= np.linalg.norm(across)
        axes = np.array([across, np.cross(way, across), way])
        in_plane = abs(((place[0] - self._origins) * self._normals).sum(axis=1)) < self._halves
        start = place[0] + way * (self._halves * abs(self._normals @ way))[in_plane].max(initial=0)
        symbol = Triangles(self._size * points, corners)
        row = (symbol.placed(start + run * (n + 0.5) / count, axes) for n in range(count))
        self._scenery.add(Sketch.Body.KIND_SUPPORT, together(row))

    def add_to_side(self, panel: SeenPanel, side: int, is_clamped: bool) -> None:
        ring = panel.outline.in_space(panel.outline.rings[0])
        ends = ring[[side, (side + 1) % len(ring)]]
        outwards = np.cross(ends[1] - ends[0], panel.outline.axes[2])
        self.add(ends, is_clamped, outwards / np.linalg.norm(outwards))


def site_of(scenery: Scenery) -> shapely.Polygon:
    """The ground that is shown, in plan."""
    x0, y0, x1, y1 = map(float, scenery.bounds[:, :2].ravel())
    margin = scenery.margin
    return shapely.box(x0 - margin, y0 - margin, x1 + margin, y1 + margin)


def add_ground(
    scenery: Scenery,
    underside: float,
    fills: Sequence[tuple[BaseGeometry, float]] = (),
    footprint: BaseGeometry | None = None,
    water_tables: Sequence[float] = (),
    is_below: bool = True,
) -> None:
    """Each fill is a part of the site with its level. Only what is above the top covers it."""
    site, (low, high) = site_of(scenery), scenery.bounds[:, 2]
    footprint = footprint or shapely.Polygon()
    if is_below:
        bottom = min(low, underside) - scenery.margin / 2
        scenery.add(Sketch.Body.KIND_GROUND, prism(site, bottom, underside))
    for plan, level in fills:
        if level > underside:
            scenery.add(Sketch.Body.KIND_GROUND, prism(plan - footprint, underside, level))
        if level > high + 1e-6:
            scenery.add(Sketch.Body.KIND_GROUND, prism(plan & footprint, high, level))
    for level in water_tables:
        plan = site - footprint if underside < level <= high else site
        scenery.add(Sketch.Body.KIND_WATER_TABLE, sheet(plan, level))

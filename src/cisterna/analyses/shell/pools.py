"""Where the liquid of a shell's loads stands, for its picture."""

from collections.abc import Sequence

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from cisterna.analyses.shared.scenery.parts import Scenery, SeenPanel
from cisterna.analyses.shared.scenery.triangles import polygons_in, sheet, together
from cisterna.design.actions import ActionType
from cisterna.structures.shell.model import Structure
from cisterna.v1.scene_pb2 import Sketch

_GAP = 0.01
"""In m: walls this near each other hold liquid, and it is looked for this far under its level."""
_MOST_LEVELS = 16
_PROBES = (0.21, 0.47, 0.83)
"""Shares of a wall's length, clear of where dividing walls usually meet it."""


def _waterline(panel: SeenPanel, level: float) -> shapely.MultiLineString:
    """In plan, where a panel with its openings closed passes this level."""
    ring = panel.outline.in_space(panel.outline.rings[0])
    following = np.roll(ring, -1, axis=0)
    crosses = (ring[:, 2] < level) != (following[:, 2] < level)
    a, b = ring[crosses], following[crosses]
    points = (a + (b - a) * ((level - a[:, 2]) / (b[:, 2] - a[:, 2]))[:, None])[:, :2]
    along = points @ (panel.outline.axes[2, 1::-1] * [1, -1])
    return shapely.MultiLineString(points[along.argsort()].reshape(-1, 2, 2).tolist())


def _rooms(lines: Sequence[BaseGeometry]) -> list[shapely.Polygon]:
    walls = shapely.union_all(shapely.buffer(lines, _GAP, cap_style="square"))
    holes = [shapely.Polygon(ring) for one in polygons_in(walls) for ring in one.interiors]
    # One wall may stand free inside another, as round a dry shaft.
    return polygons_in(shapely.union_all(holes) - walls)


def enclosed(panels: Sequence[SeenPanel], level: float) -> BaseGeometry:
    """What the walls at this level go round, in plan."""
    rooms = _rooms([_waterline(panel, level) for panel in panels])
    return shapely.union_all(shapely.buffer(rooms, 2 * _GAP, join_style="mitre"))


def _under(panel: SeenPanel, level: float) -> BaseGeometry:
    """In the panel's axes."""
    outline = panel.outline
    rise, depth = outline.axes[:2, 2], level - outline.origin[2]
    if (slope := np.linalg.norm(rise)) < 1e-6:
        return outline.polygon if depth > 0 else shapely.Polygon()
    up, far = rise / slope, outline.polygon.length + abs(depth / slope)
    frame = np.array([up[::-1] * [1, -1], up])
    below = far * np.array([[-1, 0], [1, 0], [1, -2], [-1, -2]]) + [0, depth / slope]
    return outline.polygon & shapely.Polygon(below @ frame)


def add_liquids(seen: Scenery, structure: Structure) -> list[float]:
    """Each one's surface, and the mid-surfaces that it wets. Returns the levels, highest first."""
    wetted: dict[float, set[tuple[int, bool]]] = {}
    for load in structure.loads:
        if load.load.action.type is ActionType.LIQUID:
            for panel, is_outer, head in load.applied.wetted:
                level = head + float(seen.panels[panel].outline.sides[..., 2].min())
                wetted.setdefault(round(level, 6), set()).add((panel, is_outer))
    levels = sorted(wetted, reverse=True)[:_MOST_LEVELS]
    for level in levels:
        panels = [seen.panels[number] for number in sorted({n for n, _ in wetted[level]})]
        sides = [panel.in_space(sheet(_under(panel, level))) for panel in panels]
        top = sheet(_surface(seen, level, sorted(wetted[level])), level)
        seen.add(Sketch.Body.KIND_LIQUID, together([top, *sides]))
    return levels


def _surface(seen: Scenery, level: float, wetted: Sequence[tuple[int, bool]]) -> BaseGeometry:
    """In plan: the rooms that it is in; or a channel between its walls; or a strip beside each."""
    lines = [_waterline(panel, level - _GAP) for panel in seen.panels]
    probes, strips = [], []
    for number, is_outer in wetted:
        panel, line = seen.panels[number], lines[number]
        if not line.is_empty:
            way = panel.outline.axes[2, :2] * (1 if is_outer else -1)
            way /= np.linalg.norm(way)
            on_it = shapely.line_interpolate_point(line, _PROBES, normalized=True)
            probes += (shapely.get_coordinates(on_it) + 3 * _GAP * way).tolist()
            ends = shapely.get_coordinates(line)
            strips.append(shapely.MultiPoint([*ends, *(ends + seen.margin * way)]).convex_hull)
    wet = shapely.MultiPoint(probes)
    if rooms := [room for room in _rooms(lines) if room.intersects(wet)]:
        return shapely.union_all(rooms)
    channel = shapely.union_all([lines[number] for number, _ in wetted]).convex_hull
    return channel if channel.covers(wet) else shapely.union_all(strips)

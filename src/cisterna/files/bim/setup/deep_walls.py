"""The walls of a tank that span between columns or piles, as a box tank's outer walls do."""

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np
import shapely

from cisterna.files.bim.setup.members import section_area, steep_members
from cisterna.files.bim.setup.site import LEANING, Premises
from cisterna.mechanics.arrays import Floats
from cisterna.v1.shell_pb2 import Shell

_UPRIGHT = 0.999
_MOST_WALLS = 100
_LONGEST_SPAN = 3.0
"""In heights. A shallower wall is a beam in bending, which the finite elements design."""
_SAMPLES = 200


class _Prop(NamedTuple):
    """A column or pile."""

    plan: Floats
    foot: float
    head: float
    width: float


class _ProppedWall(NamedTuple):
    panel: int
    plan: shapely.LineString
    props: list[_Prop]
    """In order along it."""


def deep_walls(site: Premises) -> Iterator[Shell.DeepWall]:
    """Of a structure with no subgrade."""
    props = [_prop(site, index) for index in steep_members(site)]
    walls = [wall for index in range(len(site.panels)) if (wall := _propped(site, index, props))]
    if not 0 < len(walls) <= _MOST_WALLS:
        return
    for wall, share in zip(walls, _shares(site, walls, props), strict=True):
        others = [other.plan for other in walls if other is not wall]
        deep = _deep_wall(site, wall, share, others)
        if deep.span_m <= _LONGEST_SPAN * deep.height_m:
            yield deep


def _prop(site: Premises, index: int) -> _Prop:
    member, axis = site.members[index], site.axes[index]
    foot, head = axis[axis[:, 2].argsort()]
    width = min(member.width_m, member.depth_m) or math.sqrt(section_area(member))
    return _Prop(head[:2], foot[2], head[2], width)


def _propped(site: Premises, index: int, props: Sequence[_Prop]) -> _ProppedWall | None:
    outline, near = site.outlines[index], 2 * site.tolerance
    if abs(outline.axes[1, 2]) < _UPRIGHT:
        return None
    corners = outline.sides[: len(outline.rings[0]), 0]
    along, foot = outline.rings[0][:, 0], corners[:, 2].min()
    plan = shapely.LineString(corners[[along.argmin(), along.argmax()], :2])
    half = site.panels[index].thickness_m / 2
    under = [
        prop
        for prop in props
        if prop.foot < foot - near < prop.head
        and plan.distance(shapely.Point(prop.plan)) <= max(half, prop.width / 2) + near
    ]
    under.sort(key=lambda prop: plan.project(shapely.Point(prop.plan)))
    return _ProppedWall(index, plan, under) if len(under) > 1 else None


def _shares(site: Premises, walls: Sequence[_ProppedWall], props: Sequence[_Prop]) -> list[float]:
    """Each place on the slabs loads the nearest wall or inner column: the rule of 45°."""
    slabs = [one for one in site.outlines if abs(one.axes[2, 2]) > LEANING]
    if not slabs:
        return [0.0] * len(walls)
    plan = shapely.union_all([one.seen(lambda positions: positions[:, :2]) for one in slabs])
    low, high = np.reshape(plan.bounds, (2, 2))
    x, y = (low + (np.arange(_SAMPLES)[:, None] + 0.5) / _SAMPLES * (high - low)).T
    grid = np.column_stack([x.repeat(_SAMPLES), np.tile(y, _SAMPLES)])
    places = np.asarray(shapely.points(grid[shapely.intersects_xy(plan, grid)]))
    taken = {id(prop) for wall in walls for prop in wall.props}
    lowest = min(site.outlines[wall.panel].sides[..., 2].min() for wall in walls)
    inner = [one for one in props if id(one) not in taken and one.foot < lowest - site.tolerance]
    carriers = [*(wall.plan for wall in walls), *(shapely.Point(one.plan) for one in inner)]
    place, carrier = shapely.STRtree(carriers).query_nearest(places)
    parts = 1 / np.bincount(place)[place]  # A place on a bisector loads both.
    return list(np.bincount(carrier, parts, len(carriers))[: len(walls)] / max(len(places), 1))


def _deep_wall(
    site: Premises, wall: _ProppedWall, share: float, others: Sequence[shapely.LineString]
) -> Shell.DeepWall:
    """The end bays run to the wall's ends, so that they count what overhangs a column."""
    panel, reach = site.panels[wall.panel], 2 * site.tolerance
    inner = [wall.plan.project(shapely.Point(prop.plan)) for prop in wall.props[1:-1]]
    under, thickness = min(prop.width for prop in wall.props), panel.thickness_m
    # The walls that meet this one at each end.
    turns = [
        [other.length for other in others if other.distance(end) <= reach]
        for end in wall.plan.boundary.geoms
    ]
    whole = under * min(1, under / thickness)
    # Two walls share the part of a column that lies under their corner.
    at_corner = under - thickness / 2 if thickness < under else under**2 / (2 * thickness)
    bearing = at_corner if any(turns) and not inner else whole
    shortest = min(wall.plan.length, *(max(own, default=0.0) for own in turns))
    return Shell.DeepWall(
        panel=panel.name,
        span_m=round(float(np.diff([0, *inner, wall.plan.length]).max()), 4),
        height_m=round(_height(site, wall.panel), 4),
        support_width_m=round(bearing, 4),
        share=round(float(share), 4),
        continuous=bool(inner),
        round_the_corner_m=round(max(shortest / 4 - (bearing - at_corner), 0.0), 4),
    )


def _height(site: Premises, wall: int) -> float:
    """To the outer faces of the slabs along its foot and its top."""
    skin = site.rooms.skin
    borders = np.flatnonzero((skin.panel == wall).repeat(3))
    met = skin.twin[borders] // 3
    levels = skin.starts[borders, 2]
    beyond = skin.half_thickness[met] * (abs(skin.normals[met, 2]) > LEANING)
    return float((levels + beyond).max() - (levels - beyond).min())

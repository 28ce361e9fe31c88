"""The bars that belong to a joint: diagonals across a corner that opens, and a hinge's dowels."""

import math
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
import shapely

from cisterna.codes.check import CM2
from cisterna.design.bars.concrete import EndJoint, RoundPart
from cisterna.design.bars.corners import DIAGONAL_SHARE, needs_diagonals, opening_corner
from cisterna.design.bars.dowels import dowel_bars, dowel_steel, greatest_forces
from cisterna.design.bars.round.courses import tidy
from cisterna.design.bars.round.outlines import MEETS, cross, distances, tangents, to_right
from cisterna.design.bars.round.setting import RoundSetting, whole
from cisterna.design.bars.sets import BarRole, BarSet
from cisterna.design.layer import Bars
from cisterna.design.section import Reinforced
from cisterna.design.verdict import Place
from cisterna.mechanics.arrays import Floats
from cisterna.notices import Notice

_WIDEST_CORNER = math.radians(165)
_SQUARE_OR_SHARPER = math.radians(120)


class RoundArm(NamedTuple):
    """A part as it leaves a joint."""

    part: RoundPart
    way: Floats
    is_forwards: bool
    thickness: float


def joint_bars(setting: RoundSetting) -> Iterator[BarSet]:
    nodes: list[Floats] = []
    for part in setting.parts:
        for end in (0, -1):
            yield from _at_end(setting, part, end)
            node = part.meridian[end]
            if node[0] > MEETS and all(math.dist(node, other) > MEETS for other in nodes):
                nodes.append(node)
    for node in nodes:
        arms = sorted(_arms(setting, node), key=lambda arm: math.atan2(arm.way[1], arm.way[0]))
        for first, second in zip(arms, arms[1:] + arms[:1], strict=True):
            angle = math.atan2(cross(first.way, second.way), first.way @ second.way)
            if 1e-3 < angle < _WIDEST_CORNER:
                yield from _corner(setting, node, first, second, angle)


def _arms(setting: RoundSetting, node: Floats) -> Iterator[RoundArm]:
    for part in setting.meeting(node):
        if isinstance(part, RoundPart) and part not in setting.released(node):
            along = distances(part.meridian)
            at = float(shapely.LineString(part.meridian).project(shapely.Point(node)))
            way = np.array([np.interp(at, along, own) for own in tangents(part.meridian).T])
            thickness = float(np.interp(at, along, part.thickness))
            yield from [RoundArm(part, way, True, thickness)] * bool(at < along[-1] - MEETS)
            yield from [RoundArm(part, -way, False, thickness)] * bool(at > MEETS)


def _edge_zone(setting: RoundSetting, part: RoundPart, outer: bool) -> Reinforced:
    return max(setting.zones(part, outer, is_hoop=False), key=lambda zone: zone[0])[1]


def _corner(
    setting: RoundSetting, node: Floats, first: RoundArm, second: RoundArm, angle: float
) -> Iterator[BarSet]:
    """The corner lies anticlockwise of the first arm, so on its left, and on the second's right."""
    inside = []
    for arm, outer in ((first, not first.is_forwards), (second, second.is_forwards)):
        steel = _edge_zone(setting, arm.part, outer)
        inside.append((opening_corner(steel), arm.part, steel))
    # It opens only if the moment can stretch the inside of both arms.
    if not all(check.demand for check, _, _ in inside):
        return
    check, part, steel = max(inside, key=lambda own: round(own[0].utilisation, 9))
    if angle < _SQUARE_OR_SHARPER:
        setting.require(part, check)
    if not needs_diagonals(check):
        return
    diameter, spacing = steel.bars.diameter, steel.bars.spacing / DIAGONAL_SHARE
    nook = node + (first.way * second.thickness + second.way * first.thickness) / 2 / math.sin(
        angle
    )
    out = (first.way + second.way) / math.dist(first.way, -second.way)
    cover = max(setting.brief.rules_of(arm.part.name).cover for arm in (first, second))
    middle, room = nook - out * (cover + 1.5 * diameter), setting.room(part, node)
    bend = setting.bend(part, diameter)
    tails = [room.anchor(middle, s * to_right(out), s, steel.anchorage, bend) for s in (1, -1)]
    setting.require_anchorage(part, steel.anchorage, max(tail.lacks for tail in tails))
    points = np.vstack([*tails[0].points[::-1], *tails[1].points])
    yield from _all_round(
        part, BarRole.DIAGONAL, points, Bars(diameter, spacing), middle[0], steel.anchorage
    )


def _all_round(
    part: RoundPart,
    role: BarRole,
    points: Floats,
    bars: Bars,
    radius: float,
    anchorage: float,
    place: str = "",
) -> Iterator[BarSet]:
    if distances(points)[-1]:
        corners, count = (
            np.insert(tidy(points), 1, 0.0, axis=1),
            whole(2 * math.pi * radius / bars.spacing),
        )
        yield BarSet(
            part.name,
            role,
            bars.diameter,
            corners,
            corners,
            1,
            bars.spacing,
            about_axis=True,
            copies=count,
            anchorage=anchorage,
            place=place,
        )


def _at_end(setting: RoundSetting, part: RoundPart, end: int) -> Iterator[BarSet]:
    joint, (r, z) = part.ends[end], part.meridian[end].round(3).tolist()
    if joint is EndJoint.HINGED and len(setting.meeting(part.meridian[end])) > 1:
        yield from _dowels(setting, part, end)
    elif joint is EndJoint.GUIDED:
        notice = Notice("JOINT_NOT_DETAILED", panel=part.name, r_m=r, z_m=z)
        setting.verdict.miss("bar_anchorage", Place(part.name, part.name), notice)
    elif joint is EndJoint.PINNED:
        steel = CM2 * _dowel_steel(setting, part)
        setting.notices.assume(
            "SUPPORT_BARS_LEFT_OUT.dowels", panel=part.name, r_m=r, z_m=z, steel=steel
        )
    elif joint is EndJoint.BUILT_IN:
        lap = max(setting.mesh(part, outer, is_hoop=False).lap for outer in (True, False))
        setting.notices.assume(
            "SUPPORT_BARS_LEFT_OUT.starters", panel=part.name, r_m=r, z_m=z, lap_m=lap
        )


def _dowel_steel(setting: RoundSetting, part: RoundPart) -> float:
    """In m² for each metre, by shear friction, for the greatest forces of the edge zone."""
    layers = [_edge_zone(setting, part, outer).layer for outer in (True, False)]
    return dowel_steel(*greatest_forces(layers), layers[0].rules)


def _dowels(setting: RoundSetting, part: RoundPart, end: int) -> Iterator[BarSet]:
    """One row on the mid-surface, where they hold no moment."""
    rules, needed = setting.brief.rules_of(part.name), _dowel_steel(setting, part)
    spacing = max(setting.mesh(part, outer, is_hoop=False).base.spacing for outer in (True, False))
    bars = dowel_bars(needed, float(spacing), rules)
    setting.require_steel(part, "dowels", needed, bars.area)
    full = rules.standard.anchorage(bars.diameter, good_bond=False)
    least = max(full * needed / bars.area, rules.standard.least_anchorage(bars.diameter, False))
    node, way = part.meridian[end], tangents(part.meridian)[end] * (1 if end else -1)
    inside = shapely.LineString(part.meridian) & part.outline
    face = node - way * (0.0 if inside.is_empty else inside.distance(shapely.Point(node)))
    room, bend = setting.room(None, node), setting.bend(part, bars.diameter)
    side = 1.0 if way[1] > 0 else -1.0  # Towards the axis.
    tails = [room.anchor(face, s * way, s * side, full, bend) for s in (1, -1)]
    setting.require_anchorage(part, least, max(tail.lacks for tail in tails) - (full - least))
    points = np.vstack([*tails[0].points[::-1], *tails[1].points])
    yield from _all_round(part, BarRole.TIE, points, bars, node[0], round(full, 2), "dowels")

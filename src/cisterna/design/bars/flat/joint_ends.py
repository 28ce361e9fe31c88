"""How a bar is anchored in a joint: by a leg along the far face, or else by a loop."""

import math
from collections.abc import Iterator
from typing import NamedTuple

from cisterna.design.bars.concrete import FlatWing
from cisterna.design.bars.flat.hooks import LEG_STEP, TAIL_AT_90, Arrival, BarEnd, hooked
from cisterna.design.bars.flat.slabs import SLACK, MeshedSlab, crossed, rounded_up
from cisterna.mechanics.arrays import Floats

_SHARPEST_TURN = math.radians(135)


def in_joint(bar: Arrival, met: list[tuple[FlatWing, MeshedSlab]]) -> BarEnd:
    """On to the far face and along it, so that no bar bends round the inside of a corner."""
    legs = sorted(_legs(bar, met), key=lambda leg: (not leg.crosses, leg.other.name))
    ends = []
    for end in filter(None, (_with_leg(bar, leg, legs) for leg in legs)):
        if end.anchored >= bar.mesh.anchorage - SLACK and not bar.as_loop:
            return end
        ends.append(end)
    # In a sharp corner the slab's other face meets the far face first.
    mirrored = bar._replace(point=bar.point - 2 * bar.height * bar.slab.normal)
    over = max(0.0, *(_past_layers(own, other) for own in (bar, mirrored) for _, other in met))
    over = min(over, bar.behind / 2)
    short = bar._replace(point=bar.point - over * bar.way, behind=bar.behind - over)
    loop = hooked(short, straight := min(_past_face(short, other) for _, other in met))
    # A bend outside the joint holds nothing, unless a thinner slab's bars come in to meet it.
    if straight < bar.radius and any(other.core > bar.slab.core - SLACK for _, other in met):
        loop = loop._replace(anchored=straight)
    if loop.kind == "loop" and loop.anchored >= bar.mesh.anchorage - SLACK:
        return loop
    return max([*ends, loop], key=lambda end: round(end.anchored, 5))


def _past_face(bar: Arrival, other: MeshedSlab) -> float:
    """At a blunt corner, no further back than the section through the joint's inner edge."""
    assert bar.side
    through = bar.past(other, -math.copysign(other.half, bar.way.dot(other.normal)))
    return min(through, bar.past_side()[0] + bar.side.reach / bar.squareness)


def _past_layers(bar: Arrival, other: MeshedSlab) -> float:
    is_outer = bool(bar.way.dot(other.normal) > 0)
    # A slab too thin to hold a leg behind its layers has it beside the far face's bars.
    height = other.behind(is_outer, bar.diameter) or max(other.core - bar.diameter / 2, 0.0)
    return bar.past(other, height * (1 if is_outer else -1))


class _JointLeg(NamedTuple):
    other: MeshedSlab
    corner: Floats
    way: Floats
    room: float
    crosses: bool
    """Whether it turns away from the bar's own face."""


def _legs(bar: Arrival, met: list[tuple[FlatWing, MeshedSlab]]) -> Iterator[_JointLeg]:
    plane = crossed(bar.way, bar.slab.normal)
    for wing, other in met:
        way = crossed(plane, other.normal)
        way *= math.copysign(1 / math.sqrt(way.dot(way)), way.dot(wing.way))
        over = _past_layers(bar, other)
        corner = bar.point - over * bar.way
        # The corner must lie in one of the two slabs, and the leg must leave it through concrete.
        beyond = (bar.past_side()[0] - over) * bar.squareness
        start = 2 * bar.slab.half if bar.side and beyond < bar.side.reach else bar.diameter
        lines = other.room(bar.diameter, False).along(other.place_of(corner), other.flat(way))
        room = next((end.at for begin, end in lines if begin.at <= start and end.at > 0), 0.0)
        if over < bar.behind / 2 and (over >= 0 or _enters(bar, other)):
            crosses = bool(way.dot(bar.slab.normal) * bar.height < 0)
            yield _JointLeg(other, corner, way, room, crosses)


def _enters(bar: Arrival, other: MeshedSlab) -> bool:
    """At a blunt corner with a thinner slab, an inner bar may miss that slab's core."""
    assert bar.side
    ahead = bar.side.reach / bar.squareness - bar.past_side()[0]
    level = (bar.past(other, 0.0) + ahead) * abs(float(bar.way.dot(other.normal)))
    return level > bar.diameter / 2 - other.core - SLACK


def _with_leg(bar: Arrival, leg: _JointLeg, every: list[_JointLeg]) -> BarEnd | None:
    size, turn = bar.diameter, math.acos(max(float(bar.way.dot(leg.way)), -1.0))
    tangent = math.tan(turn / 2)
    least = bar.radius * tangent + TAIL_AT_90 * size
    if turn > _SHARPEST_TURN or least > leg.room:
        return None
    straight = _past_face(bar._replace(point=leg.corner), leg.other) - bar.cut_by(turn)
    wanted = max(bar.mesh.anchorage - straight, least)
    if leg.crosses:
        wanted = max(wanted, _lap_round_the_outside(bar, leg, every))
    outside = tangent * size / 2
    length = min(rounded_up(wanted + outside, LEG_STEP) - outside, leg.room)
    kind = f"leg {leg.crosses} {length < leg.room}"
    return BarEnd([leg.corner, leg.corner + length * leg.way], kind, straight + length)


def _lap_round_the_outside(bar: Arrival, leg: _JointLeg, every: list[_JointLeg]) -> float:
    """With the other slab's bars, which turn up this face for half a lap, or run on into a toe."""
    is_outer = bool(bar.way.dot(leg.other.normal) > 0)
    x, y = leg.other.flat(leg.way)
    theirs = leg.other.meshes[is_outer, int(abs(y) > abs(x) + SLACK)].lap
    lap = max(bar.mesh.lap, theirs)
    toes = [one.room for one in every if not one.crosses]
    return lap - max(toes) if toes else lap / 2

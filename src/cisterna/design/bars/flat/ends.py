"""How a bar ends: at a free edge, in a joint, or past a seam.

Each end is bent in the plane of the bar and its slab's normal, so that the whole bar is flat.
"""

import math
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from cisterna.design.bars.concrete import FlatSide, FlatWing
from cisterna.design.bars.flat.slabs import SLACK, MeshedSlab, crossed, distance_to, rounded_up
from cisterna.design.bars.meshes import FaceMesh
from cisterna.mechanics.arrays import Floats

_TAIL_AT_90, _TAIL_AT_180 = 8, 5
"""Diameters of straight bar past a hook's bend: the longer of the two standards' for each."""
_SHARPEST_TURN = math.radians(135)
LEG_STEP = 0.05
_HOOK_STEP = 0.01
_MOST_SEAMS = 40
_GRAZING = 0.2
_OUT_OF_PLANE = 0.002
"""Past a skew fold, a hook would leave the plane of the bar's other bends."""


class Arrival(NamedTuple):
    """A bar where it reaches the edge of its slab's room."""

    slab: MeshedSlab
    mesh: FaceMesh
    point: Floats
    way: Floats
    height: float
    """From the mid-surface, along the normal."""
    side: FlatSide | None
    behind: float
    """How far it has come in a straight line."""
    as_loop: bool = False

    @property
    def diameter(self) -> float:
        return float(self.mesh.base.diameter)

    @property
    def radius(self) -> float:
        """Of a bend's centre line."""
        return (self.slab.rules.standard.mandrel(self.diameter, False) + self.diameter) / 2

    def cut_by(self, turn: float) -> float:
        """What a bend saves of the length through its corner."""
        return self.radius * (2 * math.tan(turn / 2) - turn)

    def past(self, slab: MeshedSlab, height: float) -> float:
        """How far it has come since it crossed a plane of another slab."""
        level = float((self.point - slab.part.origin).dot(slab.normal))
        return (level - height) / float(self.way.dot(slab.normal))

    def past_side(self) -> tuple[float, float]:
        """How far it has come since its side, and at what share of that side."""
        if self.side is None:
            return 0.0, math.inf
        place, way = self.slab.place_of(self.point), self.slab.flat(self.way)
        ahead, share = distance_to(self.side.start, self.side.end, place, way)
        return (-ahead, share) if math.isfinite(ahead) else (0.0, share)


class BarEnd(NamedTuple):
    points: list[Floats]
    """From the end of its straight run, onwards."""
    kind: str
    anchored: float = math.inf
    """Its length past the face of the joint, if there is one."""
    carries_moment: bool = True


def end_of(bar: Arrival) -> BarEnd:
    slab, side = bar.slab, bar.side
    if side and side in slab.seams:
        return _run_on(bar)
    met = slab.joints[side] if side else []
    if met := [own for own in met if abs(bar.way.dot(own[1].normal)) > 1e-3]:
        return _in_joint(bar, met)
    if side and (side.wings or side.is_supported):
        # It bears on the other part, or stops at that part's face, or steps down to a thinner one.
        if side.reach > 0:
            found = _hooked(bar, bar.past_side()[0] + side.reach)
            return found._replace(carries_moment=False)
        return _hooked(bar, 0.0 if side.reach == 0 else math.inf)._replace(anchored=math.inf)
    return _hooked(bar, _past_a_crossing(bar))


def _past_a_crossing(bar: Arrival) -> float:
    """On a toe, the span's bars are anchored from the wall's inner face."""
    place, way = bar.slab.place_of(bar.point), bar.slab.flat(-bar.way)
    found = [
        (*distance_to(start, end, place, way), half) for start, end, half in bar.slab.crossings
    ]
    lengths = [at + half for at, share, half in found if 0 <= share <= 1 and 0 < at < bar.behind]
    return min(lengths, default=math.inf)


def _hooked(bar: Arrival, straight: float) -> BarEnd:
    """Across the thickness, and back along the other face if `straight` leaves it short."""
    slab, size, radius = bar.slab, bar.diameter, bar.radius
    down = slab.normal * (-1 if bar.height > 0 else 1)
    to_cover = abs(bar.height) + slab.half - slab.rules.cover - size / 2
    hook = rounded_up(radius + (_TAIL_AT_90 + 0.5) * size, _HOOK_STEP) - size / 2
    cut = bar.cut_by(math.pi / 2)
    if hook <= to_cover and straight + hook - cut >= bar.mesh.anchorage and not bar.as_loop:
        return BarEnd([bar.point, bar.point + hook * down], "hook", straight + hook - cut)
    # The return lies beside the other face's bars, in their layer.
    across = min(max(2 * abs(bar.height), 2 * radius), to_cover)
    least = radius + _TAIL_AT_180 * size
    if across > 2 * radius - SLACK and least < bar.behind:
        back = max(bar.mesh.anchorage - straight - across + 2 * cut, least)
        back = min(rounded_up(back + size / 2, LEG_STEP) - size / 2, bar.behind)
        corner = bar.point + across * down
        length = straight + across + back - 2 * cut
        return BarEnd([bar.point, corner, corner - back * bar.way], "loop", length)
    return BarEnd([bar.point], "straight", straight)


def _in_joint(bar: Arrival, met: list[tuple[FlatWing, MeshedSlab]]) -> BarEnd:
    """On to the far face and along it, so that no bar bends round the inside of a corner."""
    legs = sorted(_legs(bar, met), key=lambda leg: (not leg.crosses, leg.other.name))
    ends = [end for leg in legs if (end := _with_leg(bar, leg, legs))]
    enough = [end for end in ends if end.anchored >= bar.mesh.anchorage - SLACK]
    if enough and not bar.as_loop:
        return enough[0]
    # In a sharp corner the slab's other face meets the far face first.
    mirrored = bar._replace(point=bar.point - 2 * bar.height * bar.slab.normal)
    over = max(0.0, *(_past_layers(own, other) for own in (bar, mirrored) for _, other in met))
    over = min(over, bar.behind / 2)
    short = bar._replace(point=bar.point - over * bar.way, behind=bar.behind - over)
    loop = _hooked(short, straight := min(_past_face(short, other) for _, other in met))
    if straight < bar.radius:  # Its bend does not lie in the joint, and holds nothing there.
        loop = loop._replace(anchored=straight)
    if loop.kind == "loop" and loop.anchored >= bar.mesh.anchorage - SLACK:
        return loop
    return max([*ends, loop], key=lambda end: round(end.anchored, 5))


def _past_face(bar: Arrival, other: MeshedSlab) -> float:
    """At a blunt corner, no further back than the section through the joint's inner edge."""
    assert bar.side
    through = bar.past(other, -math.copysign(other.half, bar.way.dot(other.normal)))
    return min(through, bar.past_side()[0] + bar.side.reach / max(_squareness(bar), _GRAZING))


def _past_layers(bar: Arrival, other: MeshedSlab) -> float:
    is_outer = bool(bar.way.dot(other.normal) > 0)
    return bar.past(other, other.behind(is_outer, bar.diameter) * (1 if is_outer else -1))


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
        beyond = (bar.past_side()[0] - over) * _squareness(bar)
        start = 2 * bar.slab.half if bar.side and beyond < bar.side.reach else bar.diameter
        lines = other.room(bar.diameter, False).along(other.place_of(corner), other.flat(way))
        room = next((end.at for begin, end in lines if begin.at <= start and end.at > 0), 0.0)
        if over < bar.behind / 2:
            crosses = bool(way.dot(bar.slab.normal) * bar.height < 0)
            yield _JointLeg(other, corner, way, room, crosses)


def _with_leg(bar: Arrival, leg: _JointLeg, every: list[_JointLeg]) -> BarEnd | None:
    size, turn = bar.diameter, math.acos(max(float(bar.way.dot(leg.way)), -1.0))
    tangent = math.tan(turn / 2)
    least = bar.radius * tangent + _TAIL_AT_90 * size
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


def _run_on(bar: Arrival) -> BarEnd:
    """Along the same face of the slabs that continue this one, to lap with their bars."""
    assert bar.side
    mesh, first = bar.mesh, bar.slab.seams[bar.side]
    lap = max(mesh.lap, *(own.lap for own in first.meshes.values() if own.base != mesh.base), 0)
    # The bars of a thicker slab stop at the step, so these make the whole lap.
    share = 1 / 2 if first.core < bar.slab.core + SLACK else 1
    left = rounded_up(max(share * lap, mesh.anchorage + mesh.shift), LEG_STEP)
    plane, points = crossed(bar.way, bar.slab.normal), []
    for _ in range(_MOST_SEAMS):
        if bar.side not in bar.slab.seams:
            if abs(plane.dot(bar.slab.normal)) > _OUT_OF_PLANE:
                return BarEnd([*points, bar.point], "on to an edge")
            end = _hooked(bar, math.inf) if bar.behind < LEG_STEP else end_of(bar)
            return BarEnd(points + end.points, f"on to a {end.kind}")
        other = bar.slab.seams[bar.side]
        seam = seam_point(bar, other)
        way = crossed(plane, other.normal)
        way *= math.copysign(1 / math.sqrt(way.dot(way)), way.dot(bar.way))
        lines = other.room(bar.diameter).along(other.place_of(seam), other.flat(way))
        edge = next((end for begin, end in lines if begin.at < LEG_STEP < end.at), None)
        if edge is None:
            break
        points.append(seam)
        if left <= edge.at:
            return BarEnd([*points, seam + left * way], "run on")
        left, point = left - edge.at, seam + edge.at * way
        height = math.copysign(1, other.normal.dot(bar.slab.normal)) * bar.height
        side = other.side_at(other.place_of(point), edge.outward)
        bar = Arrival(other, mesh, point, way, height, side, edge.at)
    back = bar.slab.rules.cover + bar.diameter + max(bar.past_side()[0], 0.0)
    back = min(back / max(_squareness(bar), _GRAZING), bar.behind / 2)
    end = _hooked(
        bar._replace(point=bar.point - back * bar.way, behind=bar.behind - back), math.inf
    )
    return BarEnd(points + end.points, f"stopped by a {end.kind}")


def _squareness(bar: Arrival) -> float:
    return float(np.dot(bar.slab.flat(bar.way), bar.side.outward)) if bar.side else 1.0


def seam_point(bar: Arrival, other: MeshedSlab) -> Floats:
    """Where the bar meets its own layer in the next slab."""
    cosine = float(other.normal.dot(bar.slab.normal))
    if abs(cosine) > 1 - SLACK or abs(bar.way.dot(other.normal)) < 1e-4:
        return np.asarray(bar.point - bar.past_side()[0] * bar.way)
    height = math.copysign(1, cosine) * bar.height
    return np.asarray(bar.point - bar.past(other, height) * bar.way)

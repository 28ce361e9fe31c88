"""How a bar ends: at a free edge, in a joint, or past a seam.

Each end is bent in the plane of the bar and its slab's normal, so that the whole bar is flat.
"""

import math

import numpy as np

from cisterna.design.bars.flat.hooks import LEG_STEP, TAIL_AT_90, Arrival, BarEnd, hooked
from cisterna.design.bars.flat.joint_ends import in_joint
from cisterna.design.bars.flat.slabs import SLACK, MeshedSlab, crossed, distance_to, rounded_up
from cisterna.mechanics.arrays import Floats

_MOST_SEAMS = 40
_BEAM_BARS = 0.03
"""In m: what is left for a beam's links and bars, inside the cover."""
_OUT_OF_PLANE = 0.002
"""Past a skew fold, a hook would leave the plane of the bar's other bends."""


def end_of(bar: Arrival) -> BarEnd:
    slab, side = bar.slab, bar.side
    if side and side in slab.seams:
        return _run_on(bar)
    met = slab.joints[side] if side else []
    if met := [own for own in met if abs(bar.way.dot(own[1].normal)) > 1e-3]:
        return in_joint(bar, met)
    if side and side.beam_depth:
        return _in_beam(bar, side.beam_depth)
    if side and (side.wings or side.is_supported):
        # It bears on the other part, or stops at that part's face, or steps down to a thinner one.
        if side.reach > 0:
            found = hooked(bar, bar.past_side()[0] + side.reach)
            return found._replace(carries_moment=False)
        return hooked(bar, 0.0 if side.reach == 0 else math.inf)._replace(anchored=math.inf)
    return hooked(bar, _past_a_crossing(bar))


def _in_beam(bar: Arrival, depth: float) -> BarEnd:
    """From the beam's axis, where the moment was found: down its far face, or else in a loop."""
    size, straight = bar.diameter, bar.past_side()[0]
    cut, least = bar.cut_by(math.pi / 2), bar.radius + TAIL_AT_90 * size
    room = abs(bar.height) + depth / 2 - bar.slab.rules.cover - _BEAM_BARS - size / 2
    wanted = max(bar.mesh.anchorage - straight + cut, least)
    length = min(rounded_up(wanted + size / 2, LEG_STEP) - size / 2, room)
    loop = hooked(bar, straight)
    is_worse = length < wanted and straight + length - cut <= loop.anchored
    if loop.kind == "hook" or length < least or is_worse:
        return loop
    down = bar.slab.normal * (-1 if bar.height > 0 else 1)
    return BarEnd([bar.point, bar.point + length * down], "leg in a beam", straight + length - cut)


def _past_a_crossing(bar: Arrival) -> float:
    """On a toe, the span's bars are anchored from the wall's inner face."""
    place, way = bar.slab.place_of(bar.point), bar.slab.flat(-bar.way)
    found = [
        (*distance_to(start, end, place, way), half) for start, end, half in bar.slab.crossings
    ]
    lengths = [at + half for at, share, half in found if 0 <= share <= 1 and 0 < at < bar.behind]
    return min(lengths, default=math.inf)


def _run_on(bar: Arrival) -> BarEnd:
    """Along the same face of the slabs that continue this one, to lap with their bars."""
    assert bar.side
    mesh, first = bar.mesh, bar.slab.seams[bar.side]
    lap = max(mesh.lap, *(own.lap for own in first.meshes.values() if own.base != mesh.base), 0)
    # The bars of a thicker slab stop at the step, so these make the whole lap.
    share = 1 / 2 if first.core < bar.slab.core + SLACK else 1
    left = rounded_up(max(share * lap, mesh.anchorage + mesh.shift), LEG_STEP)
    plane = crossed(bar.way, bar.slab.normal)
    points: list[Floats] = []
    for _ in range(_MOST_SEAMS):
        if bar.side not in bar.slab.seams:
            if abs(plane.dot(bar.slab.normal)) > _OUT_OF_PLANE:
                return BarEnd([*points, bar.point], "on to an edge")
            end = hooked(bar, math.inf) if bar.behind < LEG_STEP else end_of(bar)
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
    back = min(back / bar.squareness, bar.behind / 2)
    end = hooked(bar._replace(point=bar.point - back * bar.way, behind=bar.behind - back), math.inf)
    return BarEnd(points + end.points, f"stopped by a {end.kind}")


def seam_point(bar: Arrival, other: MeshedSlab) -> Floats:
    """Where the bar meets its own layer in the next slab."""
    cosine = float(other.normal.dot(bar.slab.normal))
    if abs(cosine) > 1 - SLACK or abs(bar.way.dot(other.normal)) < 1e-4:
        return np.asarray(bar.point - bar.past_side()[0] * bar.way)
    height = math.copysign(1, cosine) * bar.height
    return np.asarray(bar.point - bar.past(other, height) * bar.way)

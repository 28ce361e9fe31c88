"""Wind on a shell of revolution, as two loads that are each the same all the way round.

As a beam, the shell carries a moment M by vertical forces of ±M / (π r²) on its windward and
leeward meridians. Each load puts one of those all round, so a fold, a ring or a support feels what
it does on that meridian. The windward one also has the roof's suction and the pressure that buckles
hoops.
"""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from cisterna.codes.wind import Body
from cisterna.design.actions import Action, ActionType, Grouping, Load
from cisterna.design.wind import WindBrief
from cisterna.mechanics.arrays import Floats
from cisterna.mechanics.revolution.loads import (
    Gravity,
    LoadTerm,
    NormalPressure,
    StripLoad,
    upward_force,
)
from cisterna.mechanics.revolution.model import VERTICAL, WELD, Meridian
from cisterna.structures.revolution.model import Blast, GivenTerm, RevolvedStructure
from cisterna.structures.shell.model import Applied, CaseLoad

WINDWARD, LEEWARD = SIDES = "windward", "leeward"
_STRIPS = 8
_INSIDE_AN_OPEN_TANK = 0.6
"""The suction, over the peak pressure. EN 1991-1-4, 7.2.9, from memory."""


class _Stretch(NamedTuple):
    """Of a segment, between two joints or supports, in the direction in which its load runs."""

    segment: int
    sites: tuple[int, int]
    distances: tuple[float, float]


def ground_level(structure: RevolvedStructure, brief: WindBrief) -> float:
    if brief.ground is not None:
        return brief.ground
    backfill = [
        one.term.level
        for load, terms in zip(structure.loading.loads, structure.terms, strict=True)
        for one in terms
        if load.load.action.type is ActionType.EARTH and isinstance(one.term, NormalPressure)
    ]
    levels = [level for level in backfill if level is not None]
    return max(levels, default=_lowest_bearing(structure.meridian))


def body_of(meridian: Meridian, ground: float) -> Body:
    heights = np.concatenate([one.curve.evenly().z for one in meridian.segments])
    top, foot = float(heights.max()), max(float(heights.min()), ground)
    width = 2 * max(
        float((one.curve.evenly().r + max(one.thicknesses) / 2).max()) for one in meridian.segments
    )
    return Body(width, width, max(top - foot, WELD), max(top - ground, 0.0), is_round=True)


def with_wind(structure: RevolvedStructure, brief: WindBrief) -> RevolvedStructure:
    meridian, ground = structure.meridian, ground_level(structure, brief)
    body = body_of(meridian, ground)
    pressure, drag = brief.pressure(body.top, body), brief.on_silhouette(body)
    roofs = list(_roofs(structure, ground))
    suction: list[LoadTerm] = [Gravity(n, on_plan=brief.on_roof(body)) for n in roofs]
    is_closed = any(not meridian.sites.radius(s) for n in roofs for s in meridian.sites.ends[n])
    inwards = pressure * (1 + (0 if is_closed else _INSIDE_AN_OPEN_TANK))
    sides: dict[str, list[LoadTerm]] = {WINDWARD: list(suction), LEEWARD: []}
    # For each site: the horizontal force that reaches it, and that force times its height.
    carried, total, exposed = np.zeros((len(meridian.sites.on), 2)), np.zeros(2), set(roofs)
    bearings = _bearings(meridian)
    for number, (first, last), distances in _load_path(meridian):
        stations = np.linspace(*distances, _STRIPS + 1)
        own = drag * _silhouettes(meridian, number, stations, ground)
        passing = carried[first] + np.vstack([np.zeros(2), np.cumsum(own, axis=0)])
        carried[first], total = 0.0, total + own.sum(axis=0)
        carried[last] += passing[-1]
        at = meridian.segments[number].curve.at(stations)
        pulls = 2 * (passing[:, 1] - passing[:, 0] * at.z) / np.maximum(at.r, WELD)
        pulls *= first not in bearings  # From there on, the ground has it.
        for ends, lift, force in zip(pairwise(stations), np.diff(pulls), own[:, 0], strict=True):
            between, is_met = (float(min(ends)), float(max(ends))), bool(force)
            exposed |= {number} if is_met else set()
            if lift or is_met:
                sides[WINDWARD].append(StripLoad(number, between, -inwards * is_met, float(lift)))
                sides[LEEWARD].append(StripLoad(number, between, pressure * is_met, -float(lift)))
    lifted = sum(upward_force(meridian, term) for term in suction)
    force, moment = float(total[0]), float(total[1] - total[0] * _underside(structure))
    return _including(structure, sides, Blast(pressure, force, moment, lifted, frozenset(exposed)))


def _including(
    structure: RevolvedStructure, sides: dict[str, list[LoadTerm]], blast: Blast
) -> RevolvedStructure:
    def padded(groupings: Sequence[Grouping], blows: bool) -> list[Grouping]:
        return [
            one._replace(shares=one.shares + (float(blows and not one.factored),) * len(sides))
            for one in groupings
        ]

    loading, meridian = structure.loading, structure.meridian
    loads = [
        CaseLoad(side, Load(side, Action(side, ActionType.WIND, group="wind")), Applied())
        for side in sides
    ]
    terms = [
        [GivenTerm(term, "wind", "wind", upward_force(meridian, term)) for term in own]
        for own in sides.values()
    ]
    return replace(
        structure,
        loading=replace(loading, loads=loading.loads + loads, given=padded(loading.given, True)),
        terms=[*structure.terms, *terms],
        cases=padded(structure.cases, False),
        # Wind tips an empty tank, so each is also checked without its liquid.
        situations=[one._replace(whole=True) for one in padded(structure.situations, True)],
        blast=blast,
    )


def _bearings(meridian: Meridian) -> set[int]:
    floors = {number for number, one in enumerate(meridian.segments) if one.is_floor}
    return {site for site, met in enumerate(meridian.sites.on) if floors & set(met)} | {
        one.site for one in meridian.supports if VERTICAL in one.fixed or one.springs[VERTICAL]
    }


def _lowest_bearing(meridian: Meridian) -> float:
    return min(meridian.sites.positions[site][1] for site in _bearings(meridian))


def _underside(structure: RevolvedStructure) -> float:
    floors = [max(one.thicknesses) for one in structure.meridian.segments if one.is_floor]
    slab = structure.solids.slab_thickness if structure.solids else max(floors, default=0.0)
    return _lowest_bearing(structure.meridian) - slab / 2


def _load_path(meridian: Meridian) -> list[_Stretch]:
    """Each stretch sends its load the shortest way to the ground. The farthest come first."""
    sites = meridian.sites
    joints = {site for ends in sites.ends for site in ends} | {s.site for s in meridian.supports}
    stretches = [
        _Stretch(number, (a, b), (start, end))
        for number in range(len(meridian.segments))
        for (start, a), (end, b) in pairwise(
            sorted((sites.on[site][number], site) for site in joints if number in sites.on[site])
        )
    ]
    far = dict.fromkeys(joints, math.inf) | dict.fromkeys(_bearings(meridian), 0.0)
    for _ in stretches:
        for _, (a, b), (start, end) in stretches:
            far[a], far[b] = min(far[a], far[b] + end - start), min(far[b], far[a] + end - start)
    directed = [
        one if far[one.sites[0]] > far[one.sites[1]] else _reversed(one) for one in stretches
    ]
    return sorted(
        directed,
        key=lambda one: (-far[one.sites[0]], far[one.sites[1]] + np.ptp(one.distances)),
    )


def _reversed(one: _Stretch) -> _Stretch:
    return _Stretch(one.segment, one.sites[::-1], one.distances[::-1])


def _silhouettes(meridian: Meridian, number: int, stations: Floats, ground: float) -> Floats:
    """For each strip: the area that the wind meets, and that area times its height."""
    segment, found = meridian.segments[number], np.zeros((len(stations) - 1, 2))
    for row, ends in zip(found, pairwise(stations.tolist()), strict=True):
        at = segment.curve.at(np.linspace(*ends, 5))
        radii = (at.r + segment.thickness(at.s) / 2)[[1, 3]]
        levels = pairwise(np.maximum(at.z[::2], ground).tolist())
        for r, z, outer, (a, b) in zip(at.r[1::2], at.z[1::2], radii, levels, strict=True):
            if abs(b - a) > 1e-9 and not _is_hidden(meridian, float(r), float(z), outwards=True):
                row += 2 * outer * abs(b - a) * np.array([1, (a + b) / 2])
    return found


def _is_hidden(meridian: Meridian, r: float, z: float, outwards: bool) -> bool:
    """Whether a segment lies beyond this point: outwards of it, or else above it."""
    for segment in meridian.segments:
        at = segment.outline
        along, across = (at.r - r, at.z - z) if outwards else (at.z - z, at.r - r)
        cut = np.flatnonzero((across[:-1] > 0) != (across[1:] > 0))
        if (np.minimum(along[cut], along[cut + 1]) > WELD).any():
            return True
    return False


def _roofs(structure: RevolvedStructure, ground: float) -> Iterator[int]:
    """The segments that face the sky. One that carries liquid is a floor."""
    meridian = structure.meridian
    floors = {
        one.term.segment
        for load, terms in zip(structure.loading.loads, structure.terms, strict=True)
        if load.load.action.type is ActionType.LIQUID
        for one in terms
        if isinstance(one.term, NormalPressure) and one.upward < 0
    }
    for number, segment in enumerate(meridian.segments):
        at = segment.curve.evenly(9)
        points = zip(at.r[1:-1].tolist(), at.z[1:-1].tolist(), strict=True)
        is_open = any(z >= ground and not _is_hidden(meridian, r, z, False) for r, z in points)
        if is_open and np.ptp(at.r) > WELD and not segment.bed and number not in floors:
            yield number

"""Segments that continue each other, and what holds such a run round."""

import math
from itertools import combinations
from typing import NamedTuple

from cisterna.mechanics.revolution.model import RADIAL, Meridian, RingSupport, joined

_SMOOTH = math.sin(math.radians(15))
"""A fold of less does not stiffen a shell."""
_STIFF_FLANGE = 0.1
"""Of the radius: how far a segment must stand out from a run to hold it round. Our choice."""
_STIFF_SPRING = 0.1
"""Of E·t/r: a radial spring that is about as stiff as the shell's own edge holds it round."""


class SmoothRun(NamedTuple):
    length: float
    thickness: float
    """Halfway between the mean and the least."""
    held: int
    """At how many of its ends it is held round; at least 1 if it is held anywhere."""
    has_pole: bool
    has_free_edge: bool
    has_weak_edge: bool
    """One without a ring beam that is free, or on which a dome or cone spreads."""
    segments: frozenset[int]

    @property
    def span(self) -> float:
        return self.length * (2 if self.has_pole else 1)

    @property
    def as_strip(self) -> float:
        """The buckling length of a flat plate. A hinged disc buckles at 4.2 D / a²."""
        if self.has_free_edge:
            return 2 * self.length
        return self.length * (math.pi / math.sqrt(4.2) if self.has_pole else 1)


def _fold(meridian: Meridian, site: int, first: int, second: int) -> float:
    """The sine of the angle between two segments."""
    a, b = (meridian.segments[n].curve.at(meridian.sites.on[site][n]) for n in (first, second))
    return abs(float(a.cos * b.sin - a.sin * b.cos))


def smooth_runs(meridian: Meridian) -> list[SmoothRun]:
    """The run of each segment."""
    sites, segments = meridian.sites, meridian.segments
    links = [
        set(pair)
        for site, met in enumerate(sites.on)
        for pair in combinations(met, 2)
        if _fold(meridian, site, *pair) < _SMOOTH
    ]
    groups = joined(len(segments), links)
    lengths = {n: sum(segments[m].curve.length for m in group) for group in groups for n in group}
    sliding = {(one.segment, one.site) for one in meridian.releases if RADIAL in one.free}
    supported = {one.site for one in meridian.supports}

    ringed = {one.site for one in meridian.rings}

    def holds(support: RingSupport, number: int) -> bool:
        stiff = _STIFF_SPRING * meridian.material.modulus * max(segments[number].thicknesses)
        spring = support.springs[RADIAL] * sites.radius(support.site)
        return RADIAL in support.fixed or spring >= stiff

    def is_held(site: int, group: set[int]) -> bool:
        own = [n for n in sites.on[site] if n in group and (n, site) not in sliding]
        others = [n for n in sites.on[site] if n not in group and (n, site) not in sliding]
        return bool(own) and (
            not sites.radius(site)
            or any(one.site == site and holds(one, own[0]) for one in meridian.supports)
            or any(
                lengths[n] * _fold(meridian, site, own[0], n) >= _STIFF_FLANGE * sites.radius(site)
                for n in others
            )
        )

    found: dict[int, SmoothRun] = {}
    for group in groups:
        met = [site for site, on in enumerate(sites.on) if group & set(on)]
        ends = [s for n in group for s in sites.ends[n] if len(group & set(sites.on[s])) == 1]
        length = lengths[min(group)]
        mean = sum(segments[n].curve.length * sum(segments[n].thicknesses) / 2 for n in group)
        least = min(min(segments[n].thicknesses) for n in group)
        free = {s for s in ends if sites.radius(s) and len(sites.on[s]) == 1} - supported
        # A dome or cone that is carried at its eave cannot turn oval, with an opening or without.
        eave = max(ends or met, key=sites.radius)
        is_cap = min(map(sites.radius, met)) < sites.radius(eave) / 2 and eave not in free
        spreads = (is_cap or not all(map(sites.radius, ends))) and not is_held(eave, group)
        run = SmoothRun(
            length,
            (mean / length + least) / 2,
            max(sum(is_held(s, group) for s in ends), any(is_held(s, group) for s in met), is_cap),
            any(not sites.radius(site) for site in ends),
            bool(free),
            bool((free | ({eave} if spreads else set())) - ringed),
            frozenset(group),
        )
        found |= dict.fromkeys(group, run)
    return [found[number] for number in range(len(segments))]


def is_flat(meridian: Meridian, number: int) -> bool:
    """Whether it slopes little, and either lies on the ground or rises less than its thickness."""
    segment = meridian.segments[number]
    points = segment.curve.evenly()
    is_shallow = points.z.max() - points.z.min() <= min(segment.thicknesses)
    return bool((is_shallow or segment.bed) and abs(points.sin).max() < _SMOOTH)

"""Elements along the meridian: short at edges, joints and the axis, and long between them."""

import math
from collections.abc import Sequence
from itertools import pairwise

import numpy as np

from cisterna.mechanics.arrays import Floats
from cisterna.mechanics.material import Material
from cisterna.mechanics.revolution.curve import OnCurve
from cisterna.mechanics.revolution.loads import AxialLoad, OnSurface
from cisterna.mechanics.revolution.model import SHEAR_FACTOR, Meridian, ShellSegment

_HOLE = 1e-5
"""Of a segment's length. The equations are singular on the axis, so a plug stands for this much."""
_OF_BENDING_LENGTH, _OF_RADIUS, _OF_DISTANCE = 0.5, 0.35, 0.2
"""An element's greatest size. Tuned on the closed forms, for an error near 1e-5."""
_FEWEST, _MOST_ON_GROUND = 12, 300
_GRID = np.unique(np.r_[np.geomspace(1e-6, 0.5, 60), np.linspace(0, 0.5, 30)])
_GRID = np.r_[_GRID, 1 - _GRID[-2::-1]]


class MeridianMesh:
    """Sites are the first nodes. Each segment's elements follow each other from its start."""

    def __init__(self, meridian: Meridian, loads: Sequence[AxialLoad], refinement: float) -> None:
        self.meridian, self.node_count = meridian, len(meridian.sites.on)
        kinks: list[set[float]] = [set() for _ in meridian.segments]
        for term in {
            term: None for load in loads for term in load.terms if isinstance(term, OnSurface)
        }:
            kinks[term.segment].update(term.breaks(meridian.segments[term.segment]))
        self.stations: list[Floats] = []
        """For each segment, the distances to its nodes."""
        nodes = [self._divide(number, own, refinement) for number, own in enumerate(kinks)]
        self.nodes = np.array([pair for own in nodes for pair in pairwise(own)])
        bounds = np.cumsum([0, *(len(own) - 1 for own in nodes)]).tolist()
        self.of_segment = [slice(*pair) for pair in pairwise(bounds)]
        self.segment = np.repeat(np.arange(len(nodes)), np.diff(bounds))
        self.sizes = np.concatenate([np.diff(own) for own in self.stations])

    def _new_nodes(self, count: int) -> list[int]:
        self.node_count += count
        return list(range(self.node_count - count, self.node_count))

    def _divide(self, number: int, kinks: set[float], refinement: float) -> list[int]:
        segment, sites = self.meridian.segments[number], self.meridian.sites
        length, (first, last) = segment.curve.length, sites.ends[number]
        low = 0.0 if sites.radius(first) else _HOLE * length
        high = length if sites.radius(last) else (1 - _HOLE) * length
        inner: list[tuple[float, int | None]] = [
            (min(max(met[number], low), high), site)
            for site, met in enumerate(sites.on)
            if number in met and site not in (first, last)
        ]
        for kink in sorted(kinks):
            if low < kink < high and min(abs(kink - s) for s in (low, high, *dict(inner))) > 1e-7:
                inner.append((kink, None))
        stations, nodes = [low], [first]
        for end, site in [*sorted(inner, key=lambda stop: stop[0]), (high, last)]:
            between = _graded(segment, self.meridian.material, stations[-1], end, refinement)
            stations += [*between, end]
            nodes += self._new_nodes(len(between)) + (
                self._new_nodes(1) if site is None else [site]
            )
        self.stations.append(np.array(stations))
        return nodes

    def points(self, number: int, shares: Floats) -> OnCurve:
        """At these shares of each element of one segment, by (element, share)."""
        stations = self.stations[number]
        distances = stations[:-1, None] + np.diff(stations)[:, None] * shares
        return self.meridian.segments[number].curve.at(distances)

    @property
    def freedoms(self) -> int:
        return 3 * self.node_count


def _graded(
    segment: ShellSegment, material: Material, start: float, end: float, refinement: float
) -> list[float]:
    """The nodes strictly between two stations."""
    curve = segment.curve
    points = curve.at(start + (end - start) * _GRID)
    thickness, to_end = segment.thickness(points.s), np.minimum(points.s - start, end - points.s)
    reach = segment.bending_length(material, points)
    if segment.bed and segment.thick:
        shear = SHEAR_FACTOR * material.modulus / (2 + 2 * material.poisson) * thickness
        reach = np.minimum(reach, np.sqrt(shear / segment.bed))
    sizes = np.maximum(_OF_BENDING_LENGTH * reach, _OF_DISTANCE * to_end)
    if segment.bed and not segment.bed_pulls:
        # Contact may end anywhere, and may shrink to a narrow band at an edge.
        anywhere = np.maximum(_OF_BENDING_LENGTH * reach, curve.length / _MOST_ON_GROUND)
        near_edge = 0.1 * np.minimum(reach, curve.length / 4) + 2 * _OF_DISTANCE * to_end
        sizes = np.minimum(np.minimum(sizes, anywhere), near_edge)
    taper = abs(np.diff(segment.thicknesses)[0]) / curve.length
    density = np.max(
        [
            1 / sizes,
            abs(points.cos) / (_OF_RADIUS * points.r),
            taper / (0.1 * thickness),
            0 * sizes + max(_FEWEST / curve.length, 8 * abs(curve.curvature)),
        ],
        axis=0,
    )
    counted = np.r_[0, np.cumsum(np.diff(points.s) * (density[1:] + density[:-1]) / 2)]
    count = max(1, math.ceil(refinement * counted[-1]))
    return list(np.interp(np.arange(1, count) / count * counted[-1], counted, points.s).tolist())

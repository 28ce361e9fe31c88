"""What the wind meets on a shell of revolution, and its way to the ground."""

import math
from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from cisterna.design.actions import ActionType
from cisterna.mechanics.arrays import Floats
from cisterna.mechanics.revolution.loads import (
    NormalPressure,
)
from cisterna.mechanics.revolution.model import VERTICAL, WELD, Meridian
from cisterna.structures.revolution.model import RevolvedStructure


class _Stretch(NamedTuple):
    """Of a segment, between two joints or supports, in the direction in which its load runs."""

    segment: int
    sites: tuple[int, int]
    distances: tuple[float, float]


def bearing_sites(meridian: Meridian) -> set[int]:
    floors = {number for number, one in enumerate(meridian.segments) if one.is_floor}
    return {site for site, met in enumerate(meridian.sites.on) if floors & set(met)} | {
        one.site for one in meridian.supports if VERTICAL in one.fixed or one.springs[VERTICAL]
    }


def lowest_bearing(meridian: Meridian) -> float:
    return min(meridian.sites.positions[site][1] for site in bearing_sites(meridian))


def underside(structure: RevolvedStructure) -> float:
    floors = [max(one.thicknesses) for one in structure.meridian.segments if one.is_floor]
    slab = structure.solids.slab_thickness if structure.solids else max(floors, default=0.0)
    return lowest_bearing(structure.meridian) - slab / 2


def load_path(meridian: Meridian) -> list[_Stretch]:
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
    far = dict.fromkeys(joints, math.inf) | dict.fromkeys(bearing_sites(meridian), 0.0)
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


def silhouettes(meridian: Meridian, number: int, stations: Floats, ground: float) -> Floats:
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


def open_roofs(structure: RevolvedStructure, ground: float) -> Iterator[int]:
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

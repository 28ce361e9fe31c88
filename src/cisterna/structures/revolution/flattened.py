"""The same structure with some shallow caps made flat, in which they count on no thrust."""

from collections.abc import Sequence
from copy import deepcopy
from dataclasses import replace

from cisterna.mechanics.revolution.curve import Curve
from cisterna.mechanics.revolution.loads import (
    AxialLoad,
    HoopBand,
    LoadTerm,
    NormalPressure,
    StripLoad,
)
from cisterna.mechanics.revolution.mesh import MeridianMesh
from cisterna.mechanics.revolution.solver import MeridianSolver
from cisterna.structures.revolution.model import RevolvedStructure
from cisterna.structures.revolution.shallow import Cap

_STEEPEST = 0.26
"""The sine of 15°."""


def can_flatten(structure: RevolvedStructure, cap: Cap) -> bool:
    """It must be joined only at its eave, and lose no head of liquid or soil by being moved."""
    meridian, sites = structure.meridian, structure.meridian.sites
    inside = {n for n, on in enumerate(sites.on) if cap.segments & on.keys()} - {cap.eave}
    return (
        all(abs(meridian.segments[n].outline.sin).max() < _STEEPEST for n in cap.segments)
        and all(sites.on[site].keys() <= cap.segments for site in inside)
        and not any(one.site in inside and sites.radius(one.site) for one in meridian.supports)
        and not any(
            one.term.segment in cap.segments and one.term.level is not None and cap.rise < 0
            for terms in structure.terms
            for one in terms
            if isinstance(one.term, NormalPressure)
        )
    )


def flattened(solver: MeridianSolver, caps: Sequence[Cap]) -> MeridianSolver:
    meridian = solver.mesh.meridian
    sites, segments = deepcopy(meridian.sites), list(meridian.segments)
    for cap in caps:
        level = sites.positions[cap.eave][1]
        for number in cap.segments:
            start, end = ((sites.radius(site), level) for site in sites.ends[number])
            segments[number] = replace(segments[number], curve=Curve.through(start, end))
            for site, on in enumerate(sites.on):
                if number in on:
                    sites.positions[site] = sites.radius(site), level
                    on[number] = abs(sites.radius(site) - start[0])

    def moved(term: LoadTerm) -> LoadTerm:
        if not isinstance(term, StripLoad | HoopBand):
            return term
        scale = segments[term.segment].curve.length / meridian.segments[term.segment].curve.length
        return term._replace(between=(scale * term.between[0], scale * term.between[1]))

    loads = [AxialLoad([*map(moved, load.terms)], load.is_early) for load in solver.loads]
    flat = replace(meridian, segments=segments, sites=sites)
    return MeridianSolver(MeridianMesh(flat, loads, 1.0), loads)

"""The panels that a design sees: x runs round the hoop, and y along the meridian."""

import math
from collections.abc import Iterator, Sequence
from copy import deepcopy
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from cisterna.design.actions import BACKFILL, ActionType
from cisterna.design.bars.choice.spots import Spots
from cisterna.design.combinations import Combination
from cisterna.design.demands import Extent, PanelDemand
from cisterna.mechanics.arrays import Floats
from cisterna.mechanics.revolution.loads import NormalPressure
from cisterna.mechanics.revolution.model import Meridian, ShellSegment
from cisterna.mechanics.revolution.states import Effect, MeridianStates
from cisterna.notices import Notice
from cisterna.structures.bar_zones import bar_zones
from cisterna.structures.revolution.model import RevolvedStructure
from cisterna.structures.revolution.runs import SmoothRun, is_flat
from cisterna.structures.surroundings import WATER_UNIT_WEIGHT

_TAPER_STEP = 1.15
"""The most by which the thickness changes within one panel. It costs up to that much steel."""
_SHARES = np.array([1e-6, 0.2, 0.4, 0.6, 0.8, 1 - 1e-6])
"""Of each element. A hair inside it, a hinge's moment has a sign, which picks the face in shear."""
Stretch = tuple[float, float]


class DesignBand(NamedTuple):
    """A segment, or a part of a tapered one."""

    segment: int
    demand: PanelDemand
    stations: dict[bool, Floats]
    """By whether they are in the edge zone."""
    hoop_axis: int
    extents: Notice
    """Where its zones lie, and which way its bars run."""
    edge_stretches: Sequence[Stretch] = ()
    """Along the segment."""


def bands_of(segment: ShellSegment) -> dict[str, Stretch]:
    start, end = segment.thicknesses
    count = math.ceil(abs(math.log(end / start)) / math.log(_TAPER_STEP) - 1e-9)
    if count <= 1:
        return {segment.name: (0.0, segment.curve.length)}
    cuts = (np.geomspace(start, end, count + 1) - start) / (end - start) * segment.curve.length
    return {
        f"{segment.name} ({n}/{count})": own for n, own in enumerate(pairwise(cuts.tolist()), 1)
    }


def exposure(
    structure: RevolvedStructure, number: int, heights: Floats
) -> tuple[dict[bool, float], bool]:
    """Of a segment at these heights: the head on each wet face, and whether it is in soil."""
    heads: dict[bool, float] = {}
    in_soil = bool(structure.meridian.segments[number].bed)
    for load, terms in zip(structure.loading.loads, structure.terms, strict=True):
        kind = load.load.action.type
        for term, _, field, _ in terms:
            if not isinstance(term, NormalPressure) or term.segment != number:
                continue
            in_soil |= kind in BACKFILL and bool(term.pressure(heights).any())
            is_fluid = field == "fluid" and load.case not in structure.backfill_cases
            if is_fluid or kind is ActionType.LIQUID:
                head = abs(term.constant) / WATER_UNIT_WEIGHT
                head = head if term.level is None else term.level - float(heights.min())
                outer = term.constant + term.gradient < 0
                heads |= {outer: max(head, heads.get(outer, 0.0))} if head > 0 else {}
    return heads, in_soil


def _stretches(meridian: Meridian, number: int) -> Iterator[tuple[bool, Stretch]]:
    """The edge zone reaches two bending lengths from each joint, ring and support."""
    segment, sites = meridian.segments[number], meridian.sites
    busy = {one.site for one in meridian.rings} | {one.site for one in meridian.supports}
    held = {
        met[number]
        for site, met in enumerate(sites.on)
        if number in met and sites.radius(site) and (len(met) > 1 or site in busy)
    }
    for low, high in pairwise(sorted({0.0, segment.curve.length, *held})):
        most = (high - low) / (3 if {low, high} <= held else 2)
        reaches = 2 * segment.bending_length(meridian.material, segment.curve.at(np.r_[low, high]))
        if segment.is_floor:  # As in a cylinder's slab, whose edge bends it farther in.
            most, reaches = (high - low) / 3, 4 / 3 * reaches
        first, last = (np.minimum(reaches, most) * [low in held, high in held]).tolist()
        yield True, (low, low + first)
        yield False, (low + first, high - last)
        yield True, (high - last, high)


def design_bands(
    structure: RevolvedStructure,
    number: int,
    run: SmoothRun,
    nodes: Floats,
    fckj: float | None,
    as_plate: bool,
) -> Iterator[DesignBand]:
    meridian = structure.meridian
    segment, flat = meridian.segments[number], as_plate or is_flat(meridian, number)
    hoop = int(segment.name in structure.x_is_radial)
    read = (nodes[:-1, None] + np.diff(nodes)[:, None] * _SHARES).ravel()
    for name, (low, high) in bands_of(segment).items():
        points, areas = segment.curve.quadrature([low, high])
        thickness = float(segment.thickness(np.r_[low, high]).max())
        middle = segment.curve.at((low + high) / 2)
        upright = (0.0, float(middle.sin), float(-middle.cos))
        volume = float(areas @ segment.thickness(points.s))
        demand = PanelDemand(name, thickness, volume / thickness, 0.0, upright, two_way=flat)
        demand.formwork = float(areas.sum()) * (2 if demand.is_wall else not segment.bed)
        heights = segment.curve.at(np.linspace(low, high, 33)).z
        demand.heads, demand.in_soil = exposure(structure, number, heights)
        demand.height = run.length
        demand.least_thickness = float(segment.thickness(np.r_[low, high]).min())
        demand.buckling_length = run.as_strip if flat and not segment.bed else None
        pieces: dict[bool, list[Stretch]] = {}
        for edge, (a, b) in _stretches(meridian, number):
            if min(b, high) - max(a, low) > 1e-6:
                pieces.setdefault(edge, []).append((max(a, low), min(b, high)))
        stations = {}
        for edge, own in pieces.items():
            area = sum(float(segment.curve.quadrature([*piece])[1].sum()) for piece in own)
            length = sum(b - a for a, b in own)
            demand.extents[hoop, edge] = Extent(area, area / length, closed=True)
            run_length = segment.curve.length
            tips = [s for piece in own for s in piece if min(s, run_length - s) < 1e-6]
            ends = sum(2 * math.pi * float(segment.curve.at(s).r) for s in tips)
            demand.extents[1 - hoop, edge] = Extent(
                area, length / len(own), False, ends, run_length
            )
            inside = [np.r_[a + 1e-7, read[(read > a) & (read < b)], b - 1e-7] for a, b in own]
            stations[edge] = np.concatenate(inside)
            spots = Spots.on_meridian([places - low for places in inside])
            demand.spots[0, edge] = demand.spots[1, edge] = spots
        if fckj:
            demand.young = fckj, deepcopy(demand)
        edges, spans = (
            [
                [(float(at.r), float(at.z)) for at in map(segment.curve.at, piece)]
                for piece in pieces.get(edge, ())
            ]
            for edge in (True, False)
        )
        extents = bar_zones(name, hoop, edges, spans)
        yield DesignBand(number, demand, stations, hoop, extents, pieces.get(True, ()))


def add_forces(
    band: DesignBand,
    combinations: Sequence[Combination],
    states: MeridianStates,
    sheds_thrust: bool = False,
) -> None:
    """A band is designed at its greatest thickness, which sets the least steel. Where it is
    thinner, forces are raised to give the same stresses."""
    segment = states.mesh.meridian.segments[band.segment]
    for edge, stations in band.stations.items():
        found = states.along(band.segment, stations).transpose(0, 2, 1)
        ratio = band.demand.thickness / segment.thickness(stations)
        shear = ratio**2 * found[Effect.SHEAR]
        for axis, moment, force in (
            (0, Effect.HOOP_MOMENT, Effect.HOOP_FORCE),
            (1, Effect.MERIDIONAL_MOMENT, Effect.MERIDIONAL_FORCE),
        ):
            axial = found[force].clip(0) if sheds_thrust else found[force]
            own = ratio**2 * found[moment], ratio * axial, axis * shear
            band.demand.add(axis ^ band.hoop_axis, edge, combinations, *own)

"""What the mid-surfaces count twice, or leave out, when a shell of revolution is weighed."""

import math
from collections.abc import Iterator

import numpy as np

from cisterna.design.actions import ActionType
from cisterna.mechanics.revolution.loads import CircleLoad, Gravity, NormalPressure, upward_force
from cisterna.mechanics.revolution.model import Meridian
from cisterna.structures.revolution.model import GivenTerm, RevolvedStructure


def buoyancy_of_faces(structure: RevolvedStructure) -> Iterator[tuple[int, float]]:
    """Water presses on faces, which displace half a thickness more than the mid-surfaces do."""
    meridian = structure.meridian
    water = [
        (number, one.term, one.upward)
        for number, terms in enumerate(structure.terms)
        if structure.loading.loads[number].load.action.type is ActionType.GROUNDWATER
        for one in terms
        if isinstance(one.term, NormalPressure)
    ]
    for case in dict.fromkeys(structure.loading.loads[number].case for number, _, _ in water):
        own = [one for one in water if structure.loading.loads[one[0]].case == case]
        number, lifting, upward = max(own, key=lambda one: one[2])
        if upward <= 0 or lifting.level is None:
            continue
        for index, segment in enumerate(meridian.segments):
            faces = {term.gradient > 0 for _, term, _ in water if term.segment == index}
            breaks = [0.0, *segment.curve.crossings(lifting.level), segment.curve.length]
            points, areas = segment.curve.quadrature(breaks)
            volume = float(areas @ (segment.thickness(points.s) * (points.z < lifting.level)))
            yield number, abs(lifting.gradient) * volume * max(len(faces), 1) / 2


def overstated(meridian: Meridian, given: GivenTerm, kind: ActionType) -> float:
    """The weight that a term counts where other concrete already is."""
    term, sites = given.term, meridian.sites

    def thicknesses(site: int) -> dict[int, float]:
        return {n: float(meridian.segments[n].thickness(s)) for n, s in sites.on[site].items()}

    if given.kind == "self_weight" and isinstance(term, CircleLoad):
        ring = next(ring for ring in meridian.rings if ring.site == term.site)
        inside = 0.0
        for number, thickness in thicknesses(term.site).items():
            at = meridian.segments[number].curve.at(sites.on[term.site][number])
            across = min(
                ring.width / max(abs(float(at.cos)), 1e-9),
                ring.depth / max(abs(float(at.sin)), 1e-9),
            )
            inside += thickness * across / (2 if term.site in sites.ends[number] else 1)
        return -given.upward * min(inside / ring.area, 1.0)
    if given.kind == "self_weight" and isinstance(term, Gravity):
        # At a corner the overlap fills the notch. At a branch, it is the steepest arm's.
        lost = 0.0
        for site in sites.ends[term.segment]:
            met = thicknesses(site)
            arms = sum(1 if site in sites.ends[number] else 2 for number in met)
            ending = [number for number in met if site in sites.ends[number]]
            steepest = max(ending, key=lambda n: abs(float(meridian.segments[n].middle.sin)))
            if arms > 2 and steepest == term.segment:
                lost += math.pi * sites.radius(site) * met.pop(steepest) * max(met.values())
        return -term.on_volume * lost
    if kind is ActionType.EARTH and isinstance(term, NormalPressure) and given.upward:
        segment = meridian.segments[term.segment]
        shallower = (
            term
            if term.level is None
            else term._replace(level=term.level - max(segment.thicknesses) / 2)
        )
        lost = upward_force(meridian, shallower) - given.upward if term.gradient else 0.0
        inner = min(sites.ends[term.segment], key=sites.radius)
        wall = max((t for n, t in thicknesses(inner).items() if n != term.segment), default=0.0)
        pressure = float(abs(term.pressure(np.array([sites.positions[inner][1]])))[0])
        return lost - math.copysign(math.pi * sites.radius(inner) * wall * pressure, given.upward)
    return 0.0

"""Buckling as a whole: a mast that bends, on a base that rocks.

Dunkerley's sum, which is on the safe side: 1/λ = ΣW·h/K + ∫ ΣW·(h - z)/EI dz. A liquid counts at
its centroid, and its free surface adds γ·π·r⁴/4 to ΣW·h.
"""

import math
from collections.abc import Iterator, Sequence

import numpy as np

from cisterna.codes.check import Check, Formula
from cisterna.codes.factors import PartialFactors
from cisterna.design.actions import ActionType
from cisterna.design.combinations import on_loads_of_any_type
from cisterna.design.verdict import Place
from cisterna.mechanics.arrays import Floats
from cisterna.mechanics.revolution.loads import CircleLoad, Gravity, NormalPressure
from cisterna.mechanics.revolution.model import ROTATION, VERTICAL, Meridian
from cisterna.notices import Notices
from cisterna.structures.revolution.model import GivenTerm, RevolvedStructure

NEGLIGIBLE = 0.02
"""Of 1/λ."""
_MOST = 1 / 1.5
"""As for a frame."""
_CRACKED = 0.5
"""Of the mast's stiffness. Our choice."""
_WEIGHS = (ActionType.WEIGHT, ActionType.LIVE_LOAD, ActionType.LIQUID, ActionType.EARTH)
_LEVELS = 100


def rocking_index(structure: RevolvedStructure, factors: PartialFactors) -> float:
    """1/λ under the heaviest factored loads."""
    meridian, actions = structure.meridian, structure.loading.actions
    base, on_base = _base(structure)
    top = max(float(one.outline.z.max()) for one in meridian.segments)
    step = max(top - base, 0.0) / _LEVELS
    levels = np.r_[base, base + step * (np.arange(_LEVELS) + 0.5)]
    flexibilities = np.r_[on_base, step * _bending_flexibility(meridian, levels[1:])]
    each = np.zeros(len(actions.loads))
    for number, (load, terms) in enumerate(zip(actions.loads, structure.terms, strict=True)):
        is_liquid = load.action.type is ActionType.LIQUID
        for given in terms if load.action.type in _WEIGHS else ():
            each[number] += _tipping(meridian, given, is_liquid, levels) @ flexibilities
        if is_liquid:
            each[number] += _without_floor(meridian, terms, levels) @ flexibilities
    return max(
        (1.0 if one.factored else one.overall or on_loads_of_any_type(factors))
        * float((each * one.shares).clip(0).sum())
        for one in actions.groupings
    )


def amplification(index: float) -> float:
    return 1 / (1 - min(index, _MOST)) if index > NEGLIGIBLE else 1.0


def warn_of_rocking(structure: RevolvedStructure, notices: Notices) -> None:
    if (index := structure.rocking) > NEGLIGIBLE:
        notices.assume("SWAY_INCLUDED.revolution", factor=1 / index, times=amplification(index))


def rocking_checks(structure: RevolvedStructure) -> Iterator[tuple[Place, Check]]:
    """Named for the lowest segment."""
    if (index := structure.rocking) > NEGLIGIBLE:
        name = min(structure.meridian.segments, key=lambda one: float(one.middle.z)).name
        formula = Formula("Dunkerley", "1/{λ}", {"λ": (1 / index, "")})
        yield Place(name, name), Check("sway", index, _MOST, "", formula, "widen_base")


def _tipping(meridian: Meridian, given: GivenTerm, is_liquid: bool, levels: Floats) -> Floats:
    """About each level, for a unit tilt of all that is above it."""
    term = given.term
    if isinstance(term, CircleLoad):
        return -given.upward * (meridian.sites.positions[term.site][1] - levels).clip(0)
    if not isinstance(term, NormalPressure | Gravity) or not given.upward:
        return 0 * levels
    segment = meridian.segments[term.segment]
    at, areas = segment.curve.quadrature([0.0, *term.breaks(segment), segment.curve.length])
    weights = -term.traction(segment, at)[1] * areas
    if is_liquid and isinstance(term, NormalPressure) and term.level is not None:
        per_metre = weights / np.maximum(term.level - at.z, 1e-9)
        return np.asarray(_columns(term.level, at.z, at.r**2, levels) @ per_metre)
    return np.asarray((at.z - levels[:, None]).clip(0) @ weights)


def _columns(surface: float, floor: Floats, r_squared: Floats, levels: Floats) -> Floats:
    """By (level, column of liquid that weighs 1 for each metre). It leans on the wall round it,
    and grows by the tilt times its lever."""
    above, below = ((top - levels[:, None]).clip(0) for top in (surface, floor))
    return np.asarray((above**2 - below**2 + r_squared * (above > 0)) / 2)


def _without_floor(meridian: Meridian, terms: Sequence[GivenTerm], levels: Floats) -> Floats:
    """The same for liquid in an upright wall whose floor is not drawn."""
    fluids = [t.term for t in terms if isinstance(t.term, NormalPressure) and t.term.gradient]
    for term in fluids[:1] if not any(one.upward for one in terms) else ():
        r, z = min(meridian.segments[term.segment].curve[:2], key=lambda end: end[1])
        column = _columns(term.level or 0.0, np.array([z]), np.array([r**2 / 2]), levels)
        return np.asarray(abs(term.gradient) * math.pi * r**2 * column[:, 0])
    return 0 * levels


def _bending_flexibility(meridian: Meridian, levels: Floats) -> Floats:
    """1/EI of the steep shells at each level, or 0 where there is none."""
    inertia = np.zeros(len(levels))
    for segment in meridian.segments:
        at = segment.outline
        own = math.pi * at.r**3 * segment.thickness(at.s) * abs(at.sin) ** 3 * (abs(at.sin) > 0.5)
        low, high = np.minimum(at.z[1:], at.z[:-1]), np.maximum(at.z[1:], at.z[:-1])
        passes = (low <= levels[:, None]) & (levels[:, None] < high)
        inertia += passes @ np.minimum(own[1:], own[:-1])
    stiffness = _CRACKED * meridian.material.modulus * inertia
    return np.asarray((inertia > 0) / np.maximum(stiffness, 1e-9))


def _base(structure: RevolvedStructure) -> tuple[float, float]:
    """The level about which it rocks, and its rotation under a unit moment."""
    meridian, solids, sites = structure.meridian, structure.solids, structure.meridian.sites
    rigid = [sites.positions[one.site] for one in meridian.supports if VERTICAL in one.fixed]
    if rigid and solids and solids.bed:  # The support stands for a slab that is not drawn.
        bending = meridian.material.bending_stiffness(solids.slab_thickness)
        (radius, level), reach = rigid[0], (4 * bending / solids.bed) ** 0.25
        inner, outer = max(radius - reach, 0.0), min(radius + reach, solids.slab_radius)
        return level, 4 / (math.pi * solids.bed * (outer**4 - inner**4))
    if rigid:
        return max(z for _, z in rigid), 0.0
    stiffness, levels = 0.0, []
    for one in meridian.supports:
        r, z = sites.positions[one.site]
        stiffness += math.pi * (r**3 * one.springs[VERTICAL] + r * one.springs[ROTATION])
        levels += [z] * bool(one.springs[VERTICAL])
    floors = {number for number, one in enumerate(meridian.segments) if one.is_floor}
    walls = [sites.radius(n) for n, on in enumerate(sites.on) if floors & {*on} and {*on} - floors]
    for floor in (meridian.segments[number] for number in floors):
        at, areas = floor.curve.quadrature(np.linspace(0, floor.curve.length, 17).tolist())
        # A floor bends, so only its springs within a bending length of a wall count.
        rigidity = meridian.material.bending_stiffness(1.0) * floor.thickness(at.s) ** 3
        gaps = abs(at.r[:, None] - np.array(walls)).min(axis=1) if walls else 0 * at.r
        counts = gaps <= (4 * rigidity / floor.bed) ** 0.25
        stiffness += floor.bed * float((counts * (at.r * at.cos) ** 2 / 2) @ areas)
        levels.append(float(floor.outline.z.min()))
    return min(levels), 1 / max(stiffness, 1e-9)

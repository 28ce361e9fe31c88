"""Groundwater that presses on a wall must also lift the floor."""

from collections.abc import Iterator

from cisterna.design.actions import ActionType
from cisterna.design.verdict import Finding, Place
from cisterna.mechanics.revolution.loads import Gravity, NormalPressure, upward_force
from cisterna.mechanics.revolution.model import WELD, Meridian
from cisterna.notices import Notice
from cisterna.structures.revolution.model import RevolvedStructure
from cisterna.structures.surroundings import WATER_UNIT_WEIGHT

_ENOUGH = 0.97
"""Of the uplift, so that water may be given 9.81 kN/m³."""


def missing_uplift(structure: RevolvedStructure) -> Iterator[Finding]:
    """For each floor, the highest water table whose uplift it lacks."""
    meridian, loading = structure.meridian, structure.loading
    tables = [
        (one.term.level, number, one.term.segment)
        for number, terms in enumerate(structure.terms)
        if loading.loads[number].load.action.type is ActionType.GROUNDWATER
        for one in terms
        if isinstance(one.term, NormalPressure) and one.term.level is not None
        if one.kind == "earth" or one.upward <= 0
    ]
    for floor, segment in enumerate(meridian.segments):
        for level, load, wet in sorted(tables, reverse=True):
            if not _lies_in(meridian, floor, wet):
                continue
            needed = abs(upward_force(meridian, NormalPressure(floor, 0, WATER_UNIT_WEIGHT, level)))
            if (given := _uplift(structure, floor, load)) < _ENOUGH * needed:
                values = {"level_m": level, "given_kn": given, "needed_kn": needed}
                notice = Notice("UPLIFT_MISSING", panel=segment.name, **values)
                yield Finding("flotation", Place(segment.name, segment.name), notice)
                break


def _lies_in(meridian: Meridian, floor: int, wet: int) -> bool:
    """Whether it is a floor, and the water is on it or on a wall round it."""
    own, other = meridian.segments[floor], meridian.segments[wet]
    if floor == wet or abs(other.middle.sin) < 0.5:
        return floor == wet and own.is_floor
    is_bottom = abs(own.middle.cos) > 0.5 and own.middle.z <= other.outline.z.min() + WELD
    return bool((own.is_floor or is_bottom) and own.outline.r.min() < other.outline.r.max() - WELD)


def _uplift(structure: RevolvedStructure, floor: int, beside: int) -> float:
    """The most that one load case gives, of those that may act with the load `beside`."""
    loading, found = structure.loading, dict[tuple[str, bool], float]()
    together = [one.shares for one in loading.actions.groupings if one.shares[beside]]
    for number, terms in enumerate(structure.terms):
        if together and not any(shares[number] for shares in together):
            continue
        for term, _, kind, upward in terms:
            is_on_it = isinstance(term, NormalPressure | Gravity) and term.segment == floor
            # Soil on a toe is buoyant, but presses down on the whole.
            if is_on_it and kind != "wind" and (upward > 0 or kind == "earth"):
                key = loading.loads[number].case, kind == "earth"
                found[key] = found.get(key, 0.0) + upward
    return max([0.0, *found.values()])

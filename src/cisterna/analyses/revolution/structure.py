"""Reading what a shell of revolution is, and what acts on it."""

import math

import numpy as np

from cisterna.analyses.revolution.geometry import read_meridian
from cisterna.analyses.revolution.loads import read_cases
from cisterna.analyses.shared.common import read_subgrade
from cisterna.analyses.shared.reader import Reader
from cisterna.analyses.shell.combinations import read_combinations
from cisterna.analyses.shell.geometry import look_up
from cisterna.design.actions import BACKFILL, ActionType, Grouping
from cisterna.design.flotation import refuse_floating
from cisterna.design.wind import TALLEST, WindBrief
from cisterna.errors import UnsolvableError
from cisterna.mechanics.revolution.model import WELD, Meridian
from cisterna.notices import Term
from cisterna.phrases import Phrase
from cisterna.structures.revolution import groups, wind
from cisterna.structures.revolution.footing import built_footing
from cisterna.structures.revolution.model import Ledger, RevolvedStructure, UprightSolids
from cisterna.structures.shell.actions import are_too_many, independent_loads
from cisterna.structures.shell.model import CaseLoad, Structure

_MOST_CASES = 100


def read_structure(reader: Reader) -> RevolvedStructure:
    """Without its wind."""
    meridian = read_meridian(reader)
    ledger = Ledger(meridian)
    cases = read_cases(reader, meridian, ledger)
    loads = independent_loads(cases, [])
    exclusive = _read_groups(reader, loads)
    loads = groups.grouped(loads, exclusive)
    loading = Structure(
        origin=np.zeros(3),
        panels=[],
        hinges=[],
        supports=[],
        loads=loads,
        given=read_combinations(reader, loads),
        tolerance=0.0,
        is_designed=reader.has("design"),
        loads_are_tied=are_too_many(cases),
    )
    shown, solids = _shown(reader, loading, exclusive), _read_solids(reader, meridian)
    reader.finish()
    structure = RevolvedStructure(
        meridian,
        loading,
        [ledger.terms_of(load.applied) for load in loads],
        shown,
        [case._replace(whole=True) for case in shown] if solids else shown,
        frozenset(case.name for case in cases if case.stated in BACKFILL),
        solids,
    )
    _refuse_mechanisms(meridian)
    has_groundwater = loading.actions.of_type(ActionType.GROUNDWATER)
    if solids and has_groundwater and not _has_rival_tables(loading):
        footing = built_footing(structure, len(loads))
        assert footing
        refuse_floating(loading.actions, footing)
    return structure


def _has_rival_tables(loading: Structure) -> bool:
    """Water tables that exclude each other must not be summed, so each case answers for itself."""
    return any(action.group for action in loading.actions.of_type(ActionType.GROUNDWATER))


def blown(reader: Reader, structure: RevolvedStructure, brief: WindBrief) -> RevolvedStructure:
    if wind.body_of(structure.meridian, wind.ground_level(structure, brief)).top > TALLEST:
        reader.reject(
            "wind", Phrase("is known only up to {tallest} m above the ground", tallest=TALLEST)
        )
    if all(case.factored for case in structure.cases):
        reader.reject("wind", "joins no combination; give one that is not factored")
    for side in set(wind.SIDES).intersection(structure.loading.load_cases):
        reader.reject(
            "load_cases", Phrase("{side!r} names a side of the wind; give another name", side=side)
        )
    reader.finish()
    return wind.with_wind(structure, brief)


def _read_groups(reader: Reader, loads: list[CaseLoad]) -> dict[str, str]:
    found, types = {}, dict[str, set[ActionType]]()
    for item in reader.children("load_cases", _MOST_CASES):
        if not (group := item.message.exclusive_group):
            continue
        found[item.message.name] = group
        own = {one.load.action.type for one in loads if one.case == item.message.name}
        if len(group) > 200:
            item.reject("exclusive_group", "is longer than 200 characters")
        elif own & {ActionType.WEIGHT, ActionType.PRESTRESS}:
            item.reject(
                "exclusive_group", "weight and prestress are always there; give another type"
            )
        elif len(own | types.setdefault(group, own)) > 1:
            item.reject("exclusive_group", "has loads of several types; give each its own group")
    return found


def _shown(reader: Reader, loading: Structure, exclusive: dict[str, str]) -> list[Grouping]:
    choices = groups.members(exclusive)
    for item in reader.children("combinations", _MOST_CASES):
        for cases in choices:
            if len(rivals := [case for case in cases if item.message.factors.get(case)]) > 1:
                item.reject(
                    "factors",
                    Phrase(
                        "{one!r} and {other!r} never act together", one=rivals[0], other=rivals[1]
                    ),
                )
    if loading.given or len(loading.load_cases) == 1:
        return loading.cases
    if not loading.is_designed and not reader.has("wind"):
        return loading.cases
    if math.prod(map(len, choices)) > _MOST_CASES:
        reader.reject(
            "load_cases",
            Phrase("their groups give over {most} choices; merge some", most=_MOST_CASES),
        )
        return []
    return groups.all_together(loading.loads, exclusive)


def _read_solids(owner: Reader, meridian: Meridian) -> UprightSolids | None:
    reader, segments = owner.optional_child("solids"), meridian.segments
    if reader is None:
        return None
    names = [segment.name for segment in segments]
    look_up(reader, "wall", reader.message.wall, names, Term("segment"))
    reader.finish()
    wall = segments[number := names.index(reader.message.wall)]
    (radius, foot), (top_radius, top) = wall.curve.start, wall.curve.end
    floors = [one for one in segments if one.is_floor]
    if wall.curve.curvature or radius != top_radius or top < foot:
        reader.reject("wall", "is not an upright line, drawn upwards; or delete solids")
    elif any(one.outline.z.min() < top - WELD for one in segments if one not in (wall, *floors)):
        reader.reject("", "is for one wall between a slab and a roof; delete solids")
    face = radius + wall.thicknesses[0] / 2
    if not floors:
        reach = max(face, radius + reader.number("overhang_m", 0, 20))
        bed, slab = (
            read_subgrade(reader.child("subgrade")),
            reader.number("slab_thickness_m", 0.03, 5),
        )
        return UprightSolids(number, slab, reach, not bed.compression_only, bed.modulus)
    if len(reader.message.ListFields()) > 1:
        reader.reject("", "describes a slab that is drawn too; give only wall")
    thicknesses = {thickness for one in floors for thickness in one.thicknesses}
    reach = max(float(one.outline.r.max()) for one in floors)
    is_whole = abs(sum(one.curve.length for one in floors) - reach) <= WELD
    is_level = all(abs(one.outline.z - foot).max() <= WELD for one in floors)
    if len(thicknesses) > 1 or not is_whole or not is_level or meridian.supports:
        reader.reject(
            "", "is for a whole, flat slab of one thickness, on the ground alone; delete solids"
        )
    pulls = any(one.bed_pulls for one in floors)
    return UprightSolids(number, max(thicknesses), max(face, reach), pulls)


def _refuse_mechanisms(meridian: Meridian) -> None:
    for part in meridian.parts:
        segments = [meridian.segments[number] for number in sorted(part)]
        if not meridian.is_anchored(part) and not any(one.is_floor for one in segments):
            raise UnsolvableError(
                "MECHANISM",
                Phrase(
                    "the structure is a mechanism: nothing holds {name!r} along z; give it a "
                    "support or a subgrade, or end it on a segment that has one",
                    name=segments[0].name,
                ),
            )

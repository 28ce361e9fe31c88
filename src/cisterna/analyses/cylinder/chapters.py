"""What a report says of a `cylinder`."""

from collections.abc import Iterator
from dataclasses import replace

from cisterna.analyses.cylinder.figures import cylinder_profiles, cylinder_section
from cisterna.analyses.cylinder.revolved import structure_of
from cisterna.analyses.cylinder.tables import other_parts, sized_job, tendon_tables, wall_table
from cisterna.analyses.revolution.chapters import load_case_row, wind_listing
from cisterna.analyses.revolution.figures import meridian_picture, segment_profiles
from cisterna.analyses.shared.sizing.entry import given_as_sized
from cisterna.report.blocks import Block, Calculation, table
from cisterna.report.words import Words
from cisterna.structures import surroundings
from cisterna.structures.cylinder import model
from cisterna.structures.cylinder.model import LIQUID, PRESTRESS, Tendon
from cisterna.v1.cylinder_pb2 import Cylinder, CylinderResult

_Calculation = Calculation[Cylinder, CylinderResult]
_LOAD_NAMES = {
    surroundings.WEIGHT: "self weight",
    PRESTRESS: "prestress",
    LIQUID: "liquid",
    surroundings.EARTH: "earth",
    surroundings.SURCHARGE: "surcharge",
    surroundings.BUOYANCY: "buoyancy of the earth",
    surroundings.GROUNDWATER: "groundwater",
    surroundings.UPLIFT: "uplift",
}


def _with_tendons(calculation: _Calculation) -> model.Cylinder:
    tank = sized_job(calculation).tank
    if laid_out := calculation.found.prestress.tendons:
        return replace(tank, tendons=tuple(Tendon(one.height_m, one.force_kn) for one in laid_out))
    return tank


def structure(say: Words, calculation: _Calculation) -> Iterator[Block]:
    job, tank = sized_job(calculation), _with_tendons(calculation)
    if job.is_revolved:
        yield meridian_picture(say, structure_of(job, tank))
    else:
        yield cylinder_section(say, tank)


def loads(say: Words, calculation: _Calculation) -> Iterator[Block]:
    job, tank = sized_job(calculation), _with_tendons(calculation)
    if job.is_revolved:
        revolved = structure_of(job, tank)
        resultants = (load_case_row(say, revolved, name) for name in revolved.loading.load_cases)
        yield table(say, say("Resultant of each load case"), resultants)
        yield from wind_listing(say, calculation.found.wind)
        return
    rows = (
        {
            "load": say(_LOAD_NAMES[load]),
            # A load with no symbol is part of the one that stands for its action.
            "symbol": load.symbol or load.action.name,
            "pressure_at_the_foot_kpa": float(sum(ramp.start for ramp in applied.on_wall.ramps)),
            "tendons": len(applied.on_wall.rings) or None,
            "on_the_slab_kpa": float(applied.on_slab),
            "down_the_wall_kn_m": float(applied.down_the_wall),
        }
        for load, applied in tank.loads.items()
    )
    yield table(say, "", rows)


def results(say: Words, calculation: _Calculation) -> Iterator[Block]:
    yield wall_table(say, calculation.found)
    given = given_as_sized(calculation.given, calculation.job, calculation.found)
    yield cylinder_profiles(say, given, calculation.found)
    yield from tendon_tables(say, calculation.found)


def every_case(say: Words, calculation: _Calculation) -> Iterator[Block]:
    yield from other_parts(say, calculation.found)
    cases = calculation.found.meridian_cases
    for number in range(1, len(cases[0].segments) if cases else 0):
        yield segment_profiles(say, cases, number)

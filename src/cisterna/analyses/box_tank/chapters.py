"""What a report says of a `box_tank`."""

from collections.abc import Iterable, Iterator, Sequence

from cisterna.analyses.box_tank.figures import box_sketch
from cisterna.analyses.box_tank.general import GeneralBox
from cisterna.analyses.box_tank.summary import best_cases
from cisterna.analyses.shared.sizing import as_sized
from cisterna.analyses.shell.chapters import loads_on, members_and_reactions
from cisterna.mechanics.plates.pressure import Pressure
from cisterna.notices import Notice
from cisterna.report.assumptions import ELASTIC, FLAT_SHELLS, SIGNS, UNFACTORED
from cisterna.report.blocks import Block, Calculation, table
from cisterna.report.checks import (
    design_checks,
    stability_table,
)
from cisterna.report.panels import by_moment, panel_results
from cisterna.report.quantities import design_quantities
from cisterna.report.structure_picture import structure_picture
from cisterna.report.words import Words
from cisterna.v1.box_tank_pb2 import BoxTank, BoxTankResult
from cisterna.v1.design_pb2 import AppliedFactor

USER_GIVES_NAMES = False
_Calculation = Calculation[BoxTank, BoxTankResult]


def assumptions(calculation: _Calculation) -> Iterable[Notice]:
    return [ELASTIC, SIGNS, UNFACTORED] + [FLAT_SHELLS] * bool(calculation.found.fem.cases)


def partial_factors(calculation: _Calculation) -> Sequence[AppliedFactor]:
    return calculation.found.design.partial_factors


def loads(say: Words, calculation: _Calculation) -> Iterator[Block]:
    job = as_sized(calculation.job, calculation.found.design.sized)
    if isinstance(job, GeneralBox):
        yield from loads_on(say, job.shell.joints.structure, calculation.found.fem.cases)
        return
    tank = job.tank
    rows = (
        {
            "case": say.name(case.name),
            "liquid_kpa": any(case.filled) * case.liquid.base_pressure,
            "earth_and_water_at_the_foot_kpa": Pressure.of(case.outside, tank.height)
            .bands[0]
            .start,
            "uplift_kpa": case.uplift,
            "on_the_lid_kpa": case.lid_pressure,
            "total_downwards_kn": tank.vertical_load(case),
        }
        for case in tank.load_cases()
    )
    yield table(say, "", rows)
    worst = by_moment(best_cases(calculation.found))[0]
    yield structure_picture(say, box_sketch(tank, worst.name), worst)


def results(say: Words, calculation: _Calculation) -> Iterable[Block]:
    found = calculation.found
    by_hand = found.isolated_plates.cases
    yield from panel_results(say, found.fem.cases, found.fem.mesh, by_hand, found.comparisons)
    if isinstance(job := as_sized(calculation.job, found.design.sized), GeneralBox):
        yield from members_and_reactions(say, job.shell.joints.structure, found.fem.cases)


def checks(say: Words, calculation: _Calculation) -> Iterator[Block]:
    yield stability_table(say, calculation.found.stability)
    yield from design_checks(say, calculation.found.design)


def quantities(say: Words, calculation: _Calculation) -> Iterable[Block]:
    return design_quantities(say, calculation.found.design)

"""What a report says of a `box_tank`."""

from collections.abc import Iterator

from cisterna.analyses.box_tank.figures import box_sketch
from cisterna.analyses.box_tank.general import GeneralBox
from cisterna.analyses.box_tank.summary import best_cases
from cisterna.analyses.shared.sizing.entry import as_sized
from cisterna.analyses.shell.chapters import loads_on, members_and_reactions, shell_picture
from cisterna.mechanics.plates.pressure import Pressure
from cisterna.report.blocks import Block, Calculation, table
from cisterna.report.members import member_envelope
from cisterna.report.panels import by_moment, every_panel_case, panel_results
from cisterna.report.structure_picture import structure_picture
from cisterna.report.words import Words
from cisterna.v1.box_tank_pb2 import BoxTank, BoxTankResult

_Calculation = Calculation[BoxTank, BoxTankResult]


def structure(say: Words, calculation: _Calculation) -> Iterator[Block]:
    found = calculation.found
    job = as_sized(calculation.job, found.design.sized)
    if isinstance(job, GeneralBox):
        yield shell_picture(say, job.shell.joints.structure, found.fem.cases)
    else:
        worst = by_moment(best_cases(found))[0]
        yield structure_picture(say, box_sketch(job.tank, worst.name), worst)


def loads(say: Words, calculation: _Calculation) -> Iterator[Block]:
    job = as_sized(calculation.job, calculation.found.design.sized)
    if isinstance(job, GeneralBox):
        yield from loads_on(say, job.shell.joints.structure)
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
    yield table(say, say("Pressures of each case"), rows)


def results(say: Words, calculation: _Calculation) -> Iterator[Block]:
    found = calculation.found
    yield from panel_results(say, found.fem.cases, found.isolated_plates.cases)
    yield member_envelope(say, found.fem.cases)


def every_case(say: Words, calculation: _Calculation) -> Iterator[Block]:
    found = calculation.found
    by_hand = found.isolated_plates.cases
    yield from every_panel_case(say, found.fem.cases, by_hand, found.comparisons)
    if isinstance(job := as_sized(calculation.job, found.design.sized), GeneralBox):
        yield from members_and_reactions(say, job.shell.joints.structure, found.fem.cases)

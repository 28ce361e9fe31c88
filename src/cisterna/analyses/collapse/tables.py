"""What a report and an overview both say of a `collapse`. It draws nothing."""

from collections.abc import Iterable, Iterator, Sequence

from cisterna.analyses.shared.design import factor_messages
from cisterna.notices import Notice
from cisterna.report.blocks import Block, Calculation, Checked, Topics, listing, record, table
from cisterna.report.words import Words
from cisterna.v1.collapse_pb2 import Collapse, CollapseResult
from cisterna.v1.design_pb2 import AppliedFactor

_Calculation = Calculation[Collapse, CollapseResult]


def assumptions(calculation: _Calculation) -> Iterable[Notice]:
    yield Notice("assumption.rigid_plastic")


def partial_factors(calculation: _Calculation) -> Sequence[AppliedFactor]:
    """Only a wall given by its section has any; capacities are taken as they are given."""
    section = calculation.job.section
    return factor_messages(section.rules.standard, "concrete", "steel") if section else ()


def checked(say: Words, calculation: _Calculation) -> Checked:
    return Checked()


def topics(say: Words, calculation: _Calculation) -> Topics:
    return {"results": main_results(say, calculation)}


def main_results(say: Words, calculation: _Calculation) -> Iterator[Block]:
    found = calculation.found
    heights = "; ".join(say.number(height) for height in found.hinge_heights_m) or None
    values = record(found, ("upper_bound_kpa", "lower_bound_kpa", "load_factor", "mechanism"))
    yield listing(say, "", values | {"hinge_heights_m": heights})
    yield table(say, say("Capacities"), [{f.name: v for f, v in found.capacity.ListFields()}])

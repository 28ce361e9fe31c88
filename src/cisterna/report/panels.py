"""The report's results for any structure of panels."""

from collections.abc import Iterator, Sequence

from cisterna.analyses.shared.headlines import largest
from cisterna.report import contours
from cisterna.report.blocks import Block, record, table
from cisterna.report.panel_tables import case_tables, extremes_table
from cisterna.report.words import Numeral, Words
from cisterna.v1.common_pb2 import CaseResult, Comparison

_CASES_DRAWN = 2
_OF_EQUILIBRIUM = ("vertical_reaction_kn", "friction_kn", "contact_fraction", "max_displacement_mm")


def by_moment(cases: Sequence[CaseResult]) -> list[CaseResult]:
    """The case with the largest moment first."""

    def moment(case: CaseResult) -> float:
        of_members = largest(case.members, "moment_knm", "lateral_moment_knm")
        return largest(case.panels, "mx_knm_m", "my_knm_m") or of_members or 0

    return sorted(cases, key=lambda case: -moment(case))


def panel_results(
    say: Words, meshed: Sequence[CaseResult], by_hand: Sequence[CaseResult]
) -> Iterator[Block]:
    """The envelope and the worst case's pictures. Either list of cases may be empty."""
    yield extremes_table(say, meshed, by_hand)
    if _can_be_drawn(meshed):
        yield contours.moment_contours(say, by_moment(meshed)[0])
        yield from (contours.soil_contours(say, case) for case in _on_the_ground(meshed)[:1])


def every_panel_case(
    say: Words,
    meshed: Sequence[CaseResult],
    by_hand: Sequence[CaseResult],
    comparisons: Sequence[Comparison],
) -> Iterator[Block]:
    for method, cases in (("Finite elements", meshed), ("Isolated plates", by_hand)):
        yield from case_tables(say, method, cases)
    totals = (
        {
            "case": say.name(case.name),
            **record(case, _OF_EQUILIBRIUM),
            "equilibrium_residual": Numeral(f"{case.equilibrium_residual:.0e}") if meshed else None,
        }
        for case in meshed or by_hand
    )
    yield table(say, say("Equilibrium"), totals)
    if _can_be_drawn(meshed):
        worst = by_moment(meshed)
        yield from (contours.moment_contours(say, case) for case in worst[1:_CASES_DRAWN])
        yield from (contours.soil_contours(say, case) for case in _on_the_ground(meshed)[1:])
        if comparisons:
            yield contours.comparison_bars(say, comparisons, worst[0].name)


def _can_be_drawn(cases: Sequence[CaseResult]) -> bool:
    return any(panel.HasField("fields") for case in cases for panel in case.panels)


def _on_the_ground(cases: Sequence[CaseResult]) -> list[CaseResult]:
    """The case that presses hardest, and that which lifts most if it is another."""
    if not any(panel.fields.soil_pressure_kpa for panel in cases[0].panels):
        return []
    pressed = max(cases, key=lambda case: largest(case.panels, "soil_pressure_kpa") or 0)
    lifted = min(cases, key=lambda case: (case.contact_fraction, case.name != pressed.name))
    return [pressed] if lifted.name == pressed.name else [pressed, lifted]

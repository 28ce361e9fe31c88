"""The report's results for any structure of panels."""

from collections.abc import Iterator, Sequence

from cisterna.analyses.shared.headlines import largest
from cisterna.report import contours
from cisterna.report.blocks import Block, record, table
from cisterna.report.words import Words
from cisterna.v1.common_pb2 import CaseResult, Comparison, MeshSummary

_CASES_DRAWN = 2


def by_moment(cases: Sequence[CaseResult]) -> list[CaseResult]:
    """The case with the largest moment first."""

    def moment(case: CaseResult) -> float:
        of_members = largest(case.members, "moment_knm", "lateral_moment_knm")
        return largest(case.panels, "mx_knm_m", "my_knm_m") or of_members or 0

    return sorted(cases, key=lambda case: -moment(case))


def panel_results(
    say: Words,
    meshed: Sequence[CaseResult],
    mesh: MeshSummary,
    by_hand: Sequence[CaseResult],
    comparisons: Sequence[Comparison],
) -> Iterator[Block]:
    """Either list of cases may be empty."""
    yield from _panels(say, say("Finite elements"), meshed)
    yield from _panels(say, say("Isolated plates"), by_hand)
    names = ("vertical_reaction_kn", "friction_kn", "contact_fraction", "max_displacement_mm")
    rows = ({"case": say.name(case.name), **record(case, names)} for case in meshed or by_hand)
    yield table(say, say("Equilibrium"), rows)
    if meshed:
        sizes = record(mesh, ("elements", "freedoms", "min_size_m", "max_size_m"))
        sizes |= record(mesh, ("moment_error_percent", "shear_error_percent"))
        residual = f"{max(case.equilibrium_residual for case in meshed):.0e}"
        yield table(say, say("Mesh"), [sizes | {"equilibrium_residual": residual}])
    if meshed and meshed[0].panels:
        yield from _pictures(say, meshed, comparisons)


def _pictures(
    say: Words, cases: Sequence[CaseResult], comparisons: Sequence[Comparison]
) -> Iterator[Block]:
    worst = by_moment(cases)[:_CASES_DRAWN]
    yield from (contours.moment_contours(say, case) for case in worst)
    if cases[0].HasField("contact_fraction"):
        pressed = max(cases, key=lambda case: largest(case.panels, "soil_pressure_kpa") or 0)
        lifted = min(cases, key=lambda case: (case.contact_fraction, case.name != pressed.name))
        for case in {case.name: case for case in (pressed, lifted)}.values():
            yield contours.soil_contours(say, case)
    if comparisons:
        yield contours.comparison_bars(say, comparisons, worst[0].name)


def _panels(say: Words, method: str, cases: Sequence[CaseResult]) -> Iterator[Block]:
    for case in cases:
        yield table(
            say,
            f"{method}: {say.name(case.name)}",
            (
                {
                    "panel": say.name(panel.name),
                    **{
                        f"m{a}_{end}_knm_m": getattr(getattr(panel, f"m{a}_knm_m"), end)
                        for a in "xy"
                        for end in ("min", "max")
                    },
                    "|n|_kn_m": largest([panel], "nx_kn_m", "ny_kn_m"),
                    "|v|_kn_m": largest([panel], "vx_kn_m", "vy_kn_m"),
                    "|w|_mm": largest([panel], "deflection_mm"),
                    "soil_kpa": largest([panel], "soil_pressure_kpa"),
                }
                for panel in case.panels
            ),
        )

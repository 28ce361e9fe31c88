"""Tables of the results of panels, by either method and by both."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from cisterna.analyses.shared.headlines import largest
from cisterna.notices import Notice
from cisterna.report.blocks import Block, Record, ReportTable, table
from cisterna.report.grouping import envelope, families, grouped, kindred_cases, merged
from cisterna.report.words import Words
from cisterna.v1.common_pb2 import CaseResult, Comparison, PanelResult


def extremes_table(
    say: Words, meshed: Sequence[CaseResult], by_hand: Sequence[CaseResult]
) -> ReportTable:
    cases, method = meshed or by_hand, say("Finite elements" if meshed else "Isolated plates")
    labels = families(say, (panel.name for case in cases for panel in case.panels))
    rows = (_panel(labels[panel.name], panel) for case in cases for panel in case.panels)
    caption = f"{say('Extremes over all cases')} ({method.lower()})"
    return merged(table(say, caption, envelope(rows, "panel")))


def case_tables(say: Words, method: str, cases: Sequence[CaseResult]) -> Iterator[ReportTable]:
    for label, own in kindred_cases(say, cases).items():
        rows = (_panel(say.name(panel.name), panel) for case in own for panel in case.panels)
        yield merged(table(say, f"{say(method)}: {label}", envelope(rows, "panel")))


def comparison_tables(say: Words, comparisons: Sequence[Comparison]) -> Iterator[Block]:
    """The extremes, and any other value at which the hand method is unsafe."""
    yield say.wording(Notice("overview.compared"))
    shown = (
        one
        for one in comparisons
        if one.unsafe or (one.position in ("min", "max") and one.HasField("difference_percent"))
    )
    for case, own in grouped(shown, lambda one: one.case_name).items():
        rows = (
            {
                "panel": say.name(one.panel),
                "quantity": say.field(one.quantity),
                "position": say(one.position),
                "by_hand": say.fixed(one.hand, 3),
                "finite_elements": say.fixed(one.fem, 3),
                "difference_percent": say.fixed(one.difference_percent, 1),
                "remark": f"⚠ {say('unsafe')}" * one.unsafe,
            }
            for one in own
        )
        whole = table(say, say.name(case), rows)
        yield merged(replace(whole, failing=[one.unsafe for one in own]))


def _panel(label: str, panel: PanelResult) -> Record:
    return {
        "panel": label,
        **{
            f"m{axis}_{end}_knm_m": getattr(getattr(panel, f"m{axis}_knm_m"), end)
            for axis in "xy"
            for end in ("min", "max")
        },
        "|n|_kn_m": largest([panel], "nx_kn_m", "ny_kn_m"),
        "|v|_kn_m": largest([panel], "vx_kn_m", "vy_kn_m"),
        "|w|_mm": largest([panel], "deflection_mm"),
        "soil_kpa": largest([panel], "soil_pressure_kpa"),
    }

"""The report's bars of beams, columns, piles and ring beams."""

from collections.abc import Iterator, Sequence

from cisterna.contract.quantities import word
from cisterna.report.blocks import Block, Record, record, table
from cisterna.report.grouping import grouped, merged
from cisterna.report.words import Words
from cisterna.v1.design_pb2 import MemberDesign

_ROWS = ("bottom_bars", "top_bars", "side_bars", "bars_all_round")


def _section(say: Words, member: MemberDesign) -> str:
    if member.HasField("diameter_m"):
        return f"φ{say.number(100 * member.diameter_m)}"
    return f"{say.number(100 * member.width_m)}×{say.number(100 * member.depth_m)}"


def _bar_row(say: Words, row: MemberDesign.Row) -> str | None:
    layers = f"{row.layers}×" if row.layers > 1 else ""
    each = row.count // max(row.layers, 1)
    return f"{layers}{each} φ{say.number(row.diameter_mm)}" if row.count else None


def _bars(say: Words, span: MemberDesign.Span) -> Record:
    legs = f" ({span.legs}×{span.lateral_legs})" * (max(span.legs, span.lateral_legs) > 2)
    return {row: _bar_row(say, getattr(span, row)) for row in _ROWS} | {
        "links": say.bars(span.links) + legs
    }


def _outcome(say: Words, checked: MemberDesign | MemberDesign.Span) -> Record:
    return {
        "used_percent": say.percent(checked.utilisation),
        "governs": say.check(checked.governing_check),
        "passes": checked.passes,
    }


def _note(say: Words) -> str:
    return say(
        "Side bars are on each side. Links have two legs each way, unless brackets say more."
    )


def worst_members(say: Words, members: Sequence[MemberDesign]) -> Iterator[Block]:
    """One row for each type and section."""
    rows = []
    for (role, section), own in grouped(
        members, lambda m: (word(m, "role"), _section(say, m))
    ).items():
        worst = max(own, key=lambda member: (not member.passes, round(member.utilisation, 6)))
        span = max(worst.spans, key=lambda span: span.steel_cm2, default=None)
        rows.append(
            {
                "type": f"{say(role)} ({len(own)})",
                "section_cm": section,
                "worst": say.name(worst.name),
                **(_bars(say, span) if span else {}),
                **_outcome(say, worst),
            }
        )
    caption = say("The worst of each type and section, with the bars of its heaviest span")
    yield table(say, caption, rows, _note(say))


def every_member(say: Words, members: Sequence[MemberDesign]) -> Iterator[Block]:
    rows = (
        {
            "member": say.name(member.name),
            "section_cm": _section(say, member),
            "span": number if len(member.spans) > 1 else None,
            **_bars(say, span),
            "le_m": _effective_lengths(say, span),
            **_outcome(say, span),
        }
        for member in members
        for number, span in enumerate(member.spans, 1)
    )
    yield merged(table(say, say("Members", "chapter"), rows, _note(say)))
    piles = (
        {
            "pile": say.name(member.name),
            **record(member, ("pile_compression_kn", "pile_tension_kn")),
            **_outcome(say, member),
        }
        for member in members
        if member.HasField("pile_compression_kn")
    )
    yield merged(table(say, "", piles))


def _effective_lengths(say: Words, span: MemberDesign.Span) -> str:
    lengths = span.effective_length_m, span.lateral_effective_length_m
    return "; ".join(dict.fromkeys(say.fixed(length, 2) for length in lengths if length))

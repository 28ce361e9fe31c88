"""A design in a screen or two: the verdict, what governs, the warnings, the bars and quantities."""

import textwrap
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

from cisterna.analyses import results
from cisterna.cli.summary_tables import (
    WIDTH,
    bars_table,
    governing_table,
    members_table,
    quantity_lines,
)
from cisterna.cli.terminal import printable
from cisterna.contract import outcomes
from cisterna.notices import Notice
from cisterna.report.grouping import each_kind_first
from cisterna.report.words import Words
from cisterna.v1.analysis_pb2 import Result

MOST_LINES = 120
_MOST_CHECKS = 8
_LONGEST_MESSAGE = 6
"""In lines."""


@dataclass
class _Listing:
    """Its last items give way first, when the whole is too long."""

    head: list[str]
    items: list[list[str]] = field(default_factory=list)
    keeps: int = 1
    """Its share of the room; 0 if it is all head."""
    left_out: int = 0

    def lines(self, say: Words) -> list[str]:
        more = say.wording(Notice("command.more_lines", count=self.left_out))
        body = [line for item in self.items for line in item]
        return [*self.head, *body, *[f"  {more}"] * bool(self.left_out), ""]


def summarise(result: Result, say: Words) -> str:
    """`result` has a design."""
    listings = [one for one in _listings(result, say) if one.items or one.keeps == 0]
    while sum(len(one.lines(say)) for one in listings) > MOST_LINES:
        longest = max(
            (one for one in listings if len(one.items) > 1),
            key=lambda one: sum(map(len, one.items)) / one.keeps,
        )
        longest.items.pop()
        longest.left_out += 1
    return "\n".join(line for one in listings for line in one.lines(say)).rstrip()


def _listings(result: Result, say: Words) -> Iterator[_Listing]:
    verdict, design = result.verdict, results.design_of(result)
    statement = _wrapped(f"{say('Verdict').upper()}: {say.verdict(verdict)}")
    yield _Listing([*statement, *_wrapped(result.label, 1)], keeps=0)
    yield _messages(say, "Fails", verdict.failures)
    yield _messages(say, "Not checked", verdict.missing)
    yield _what_governs(result, say)
    in_verdict = {one.message for one in (*verdict.failures, *verdict.missing)}
    warnings = [w for w in result.warnings if w.message not in in_verdict]
    yield _notices(say, "Warning", [one for one in warnings if one.code != "DESIGN_FAILS"], keeps=3)
    yield _table(say.wording(Notice("command.bars")), bars_table(design, say))
    yield _table(say("Beams, columns and piles").upper(), members_table(design, say))
    quantities = (
        line for text in quantity_lines(result, say) for line in _wrapped(text, indent="  ")
    )
    yield _Listing([say("Quantities").upper(), *quantities], keeps=0)
    yield _notices(say, "Assumed", result.assumptions, keeps=1)
    yield _Listing([*_closing(result, say), *statement], keeps=0)


def _messages(say: Words, heading: str, findings: Sequence[Any]) -> _Listing:
    ordered = each_kind_first(findings, "check")
    items = [_wrapped(f"{say(heading).upper()}: {say.message(one)}") for one in ordered]
    shown = outcomes.MOST_FAILURES_SHOWN
    return _Listing([], items[:shown], keeps=3, left_out=len(items[shown:]))


def _notices(say: Words, heading: str, notices: Sequence[Result.Warning], keeps: int) -> _Listing:
    ordered = each_kind_first(notices, "code")
    items = [_wrapped(f"{say(heading).upper()} {one.code}: {say.message(one)}") for one in ordered]
    return _Listing([], items, keeps)


def _what_governs(result: Result, say: Words) -> _Listing:
    """Every row that fails, and the highest of the others."""
    checks = [one for one in result.governing_checks if not (one.is_detailing and one.check.passes)]
    shown = checks[: max(_MOST_CHECKS, sum(not one.check.passes for one in checks))]
    listing = _table(say("What governs").upper(), governing_table(shown, say))
    return replace(listing, keeps=4, left_out=len(checks) - len(shown))


def _table(title: str, lines: list[str]) -> _Listing:
    headings, *rows = lines
    return _Listing([title, headings], [[row] for row in rows], keeps=2)


def _closing(result: Result, say: Words) -> Iterator[str]:
    """Every check that fails or is missing, and every warning, is named even if it had no room."""
    verdict = result.verdict
    for heading, findings in (("Fails", verdict.failures), ("Not checked", verdict.missing)):
        if len(findings) > 1:  # The first always has room.
            checks = "; ".join(dict.fromkeys(say.check(one.check) for one in findings))
            yield from _wrapped(f"{say(heading).upper()} ({len(findings)}): {checks}")
    if codes := ", ".join(dict.fromkeys(one.code for one in result.warnings)):
        yield from _wrapped(f"{say('Warnings').upper()}: {codes}", 2 * _LONGEST_MESSAGE)
    seconds, version = result.metrics.compute_seconds, result.engine_version
    for text in outcomes.never_checked(result.verdict, say.wording):
        yield from _wrapped(text)
    yield say.wording(Notice("command.computed", seconds=seconds, version=printable(version)))
    yield say.wording(Notice("command.see_more"))


def _wrapped(text: str, most: int = _LONGEST_MESSAGE, indent: str = "") -> list[str]:
    return textwrap.wrap(
        printable(text),
        WIDTH,
        initial_indent=indent,
        subsequent_indent=f"{indent}  ",
        max_lines=most,
    )

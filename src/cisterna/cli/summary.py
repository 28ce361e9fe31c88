"""A design in a screen or two: the verdict, what governs, the warnings, the bars and quantities."""

import textwrap
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any

from cisterna.analyses import results
from cisterna.cli.summary_tables import bars_table, governing_table, members_table, quantity_lines
from cisterna.cli.terminal import printable
from cisterna.contract import outcomes
from cisterna.notices import Notice
from cisterna.report.words import Words
from cisterna.v1.analysis_pb2 import Result

MOST_LINES = 120
_WIDTH = 100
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
    statement = _wrapped(f"{say('Verdict').upper()}: {outcomes.statement(verdict, say.wording)}")
    yield _Listing([*statement, *_wrapped(result.label, 1)], keeps=0)
    yield _messages(say, "Fails", verdict.failures)
    yield _messages(say, "Not checked", verdict.missing)
    yield _table(say("What governs").upper(), governing_table(result, say))
    in_verdict = {one.message for one in (*verdict.failures, *verdict.missing)}
    warnings = [w for w in result.warnings if w.message not in in_verdict]
    yield _notices(say, "Warning", [one for one in warnings if one.code != "DESIGN_FAILS"], keeps=3)
    yield _table(say.wording(Notice("command.bars")), bars_table(design, say))
    yield _table(say("Beams, columns and piles").upper(), members_table(design, say))
    yield _Listing([say("Quantities").upper(), *_indented(quantity_lines(result, say))], keeps=0)
    yield _notices(say, "Assumed", result.assumptions, keeps=1)
    yield _Listing([*_closing(result, say), *statement], keeps=0)


def _messages(say: Words, heading: str, findings: Sequence[Any]) -> _Listing:
    items = [_wrapped(f"{say(heading).upper()}: {say.message(one)}") for one in findings]
    shown = outcomes.MOST_FAILURES_SHOWN
    return _Listing([], items[:shown], keeps=3, left_out=len(items[shown:]))


def _notices(say: Words, heading: str, notices: Sequence[Result.Warning], keeps: int) -> _Listing:
    """The first of each code comes before any repeat."""
    firsts = {one.code: one.message for one in reversed(notices)}
    ordered = sorted(notices, key=lambda one: firsts[one.code] != one.message)
    items = [_wrapped(f"{say(heading).upper()} {one.code}: {say.message(one)}") for one in ordered]
    return _Listing([], items, keeps)


def _table(title: str, lines: list[str]) -> _Listing:
    headings, *rows = _indented(lines) or [""]
    return _Listing([title, headings], [[row] for row in rows], keeps=2)


def _closing(result: Result, say: Words) -> Iterator[str]:
    """Every warning's code is named, even if its message had no room."""
    if codes := ", ".join(dict.fromkeys(one.code for one in result.warnings)):
        yield from _wrapped(f"{say('Warnings').upper()}: {codes}", 2 * _LONGEST_MESSAGE)
    seconds, version = result.metrics.compute_seconds, result.engine_version
    for text in outcomes.never_checked(result.verdict, say.wording):
        yield from _wrapped(text)
    yield say.wording(Notice("command.computed", seconds=seconds, version=printable(version)))
    yield say.wording(Notice("command.see_more"))


def _indented(lines: Sequence[str]) -> list[str]:
    return [f"  {line}" for line in lines]


def _wrapped(text: str, most: int = _LONGEST_MESSAGE) -> list[str]:
    return textwrap.wrap(printable(text), _WIDTH, subsequent_indent="  ", max_lines=most)

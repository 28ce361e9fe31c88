"""What a verdict rests on, in words: what governs, what fails and what would help."""

import re
from collections.abc import Iterator, Sequence
from typing import Any

from cisterna.notices import Notice
from cisterna.report.checks import telling_checks
from cisterna.report.grouping import each_kind_first, grouped
from cisterna.report.words import Words
from cisterna.v1.analysis_pb2 import Result
from cisterna.v1.overview_pb2 import Overview
from cisterna.v1.verdict_pb2 import Verdict
from cisterna.wording import catalogue

MOST_REMARKS = 50
_FIELD = re.compile(r"(?:[a-z]+\.)*([a-z]+(?:_[a-z0-9]+)+)")
"""As advice names one for a job file. Here it gets its label."""


def capitalised(text: str) -> str:
    return f"{text[:1].upper()}{text[1:]}"


def remarks(say: Words, items: Sequence[Any], kind: str) -> Overview.Remarks:
    """Findings or warnings. One of each `kind` comes first, so only repeats are left out."""
    most = max(MOST_REMARKS, len({getattr(one, kind) for one in items}))
    shown = each_kind_first(items, kind)[:most]
    return Overview.Remarks(texts=map(say.message, shown), total=len(items))


def other_warnings(result: Result) -> list[Result.Warning]:
    """Those that do not repeat the verdict."""
    said = {one.message for one in (*result.verdict.failures, *result.verdict.missing)}
    return [w for w in result.warnings if w.message not in said and w.code != "DESIGN_FAILS"]


def what_governs(say: Words, result: Result) -> str:
    if not (checks := telling_checks(result)):
        return ""
    check, place = checks[0].check, checks[0].place
    where = ", ".join(filter(None, (say.check(check.name), say.name(place))))
    case = f" ({say.name(check.case_name)})" if check.case_name else ""
    return f"{where}{case}"


def what_would_help(say: Words, result: Result) -> Iterator[Overview.Advice]:
    """Each piece of advice once, that of the worst failure first."""
    of_stability = {w.message for w in result.warnings if w.code == "STABILITY_FAILS"}

    def label(field: re.Match[str]) -> str:
        return f"“{say.label_and_unit(field[1], 'input')[0]}”"

    def advice(failure: Verdict.Finding) -> str:
        if (key := failure.values.get("advice", "")) in catalogue("en"):
            return _FIELD.sub(label, say.wording(Notice(key)))
        # The wording of a failure of stability ends with its advice.
        return failure.message.rpartition("; ")[2] if failure.message in of_stability else ""

    for text, own in grouped(result.verdict.failures, advice).items():
        if text:
            parts = dict.fromkeys(one.panel for one in own if one.panel)
            yield Overview.Advice(
                text=capitalised(text),
                parts=say.few([*map(say.name, parts)]),
                checks=", ".join(dict.fromkeys(say.check(one.check) for one in own)),
            )

"""The page that an engineer signs from. What does not fit is counted, and goes to an appendix."""

import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from cisterna.contract import outcomes
from cisterna.notices import Notice
from cisterna.report.blocks import Block, Checked, Remark, RemarkList
from cisterna.report.checks import governing_table, telling_checks
from cisterna.report.grouping import each_kind_first
from cisterna.report.sizes import chosen_size
from cisterna.report.words import Words
from cisterna.v1.analysis_pb2 import Result
from cisterna.v1.common_pb2 import MeshSummary

NO_DESIGN = "The bars and the concrete's sections: no design was asked for."
_LINE = 135
"""Characters across the page."""
_LINES = 52
"""Below the verdict, for the governing checks and the lists."""
_LINES_OF_A_CHECK = 1.7
_LINES_AMONG_FAILURES = 2.5
"""Bold rows and one more column make most rows wrap."""
_LEAST_LINES = 4
_LINES_OF_A_LIST = 7
"""At its shortest, with its heading and its count of the rest."""
_LINES_OF_SIZES = 5
_HEADING_LINE = 60
"""Characters of the title and its block that take one more line, as they wrap in their boxes."""
_FEWEST_CHECKS = 4
_LEAST_ERROR = 0.1
"""Per cent. No mesh is said to have none."""


class FirstPage(NamedTuple):
    blocks: list[Block]
    overflow: list[Block]
    """In full, each list that was cut short."""


def first_page(
    say: Words,
    result: Result,
    checked: Checked,
    assumed: Sequence[Remark],
    lacks_design: bool,
    heading: Sequence[str],
) -> FirstPage:
    """The overflow must be the first appendix.

    `lacks_design`: the job could ask for bars. `heading`: the user's texts above the verdict.
    """
    appendix = f"{say('Appendix')} A"
    governing = telling_checks(result)
    lists = [*_findings(say, result), RemarkList(say("Assumptions"), assumed)]
    sized = list(chosen_size(say, checked.design))
    room = _LINES - _LINES_OF_SIZES * len(sized) - sum(len(x) // _HEADING_LINE for x in heading)
    each = _LINES_AMONG_FAILURES if result.verdict.failures else _LINES_OF_A_CHECK
    for_checks = room - _LINES_OF_A_LIST * sum(bool(one.items) for one in lists)
    shown = governing[: max(int(for_checks / each), _FEWEST_CHECKS)]
    counts = _sharing(lists, room - each * len(shown))
    failures, missing, warnings, assumptions = (
        _cut(say, whole, count, appendix) for whole, count in zip(lists, counts, strict=True)
    )
    never = [*map(Remark, outcomes.never_checked(result.verdict, say.wording))]
    if lacks_design:  # A pass of stability alone must not be read as one of the concrete.
        never.insert(0, Remark(say(NO_DESIGN)))
    standard = checked.design.standard
    blocks: list[Block] = [*sized, governing_table(say, shown, standard)]
    blocks += map(say.wording, _below_checks(say, result, governing[len(shown) :], appendix))
    mesh = RemarkList(say("The mesh's error"), [Remark(mesh_error(say, checked.mesh))])
    unchecked = replace(missing, items=[*missing.items, *never])
    blocks += [failures, unchecked, warnings, mesh, assumptions]
    cut = [whole for whole, count in zip(lists, counts, strict=True) if count < len(whole.items)]
    all_checks = [governing_table(say, governing, standard)] if shown != governing else []
    return FirstPage(blocks, [*all_checks, *cut])


def _below_checks(
    say: Words, result: Result, left_out: Sequence[Result.GoverningCheck], appendix: str
) -> Iterator[Notice]:
    """Every kind of check that fails is named, even if its row has no room."""

    def names(checks: Iterable[Result.GoverningCheck]) -> tuple[str, ...]:
        return tuple(dict.fromkeys(say.check(one.check.name) for one in checks))

    if failing := names(one for one in left_out if not one.check.passes):
        yield Notice("report.also_fail", checks=failing, appendix=appendix)
    elif left_out:
        yield Notice("report.more", count=len(left_out), appendix=appendix)
    broken = {one.check.name for one in result.governing_checks if not one.check.passes}
    rules = (one for one in result.governing_checks if one.is_detailing)
    if met := names(one for one in rules if one.check.name not in broken):
        yield Notice("report.rules_met", rules=met)


def _findings(say: Words, result: Result) -> list[RemarkList]:
    """The failures, the missing checks, and the warnings that are neither."""
    codes = {warning.message: warning.code for warning in result.warnings}
    failures, missing = (
        [
            Remark(say.message(one), codes.get(one.message, ""))
            for one in each_kind_first(found, "check")
        ]
        for found in (result.verdict.failures, result.verdict.missing)
    )
    # The warning that sums up the failures says least.
    ranked = sorted(
        each_kind_first(result.warnings, "code"), key=lambda w: w.code == "DESIGN_FAILS"
    )
    said = {*failures, *missing}
    warnings = [one for w in ranked if (one := Remark(say.message(w), w.code)) not in said]
    return [
        RemarkList(say("Fails"), failures, "fails"),
        RemarkList(say("Not checked"), missing, "incomplete" if missing else "plain"),
        RemarkList(say("Warnings"), warnings, "warning"),
    ]


def _sharing(lists: Sequence[RemarkList], room: float) -> list[int]:
    """How many items of each list are shown: they take turns, the shortest so far first."""
    counts, lines = [0] * len(lists), [0] * len(lists)
    while waiting := [n for n, own in enumerate(lists) if counts[n] < len(own.items)]:
        turn = min(waiting, key=lines.__getitem__)
        text, code = lists[turn].items[counts[turn]]
        needed = math.ceil(len(text + code) / _LINE)
        if sum(lines) + needed + 2 * sum(map(bool, counts)) > room and lines[turn] >= _LEAST_LINES:
            break
        counts[turn] += 1
        lines[turn] += needed
    return counts


def _cut(say: Words, whole: RemarkList, count: int, appendix: str) -> RemarkList:
    shown, rest = whole.items[:count], whole.items[count:]
    if not rest:
        return whole
    more = say.wording(Notice("report.more", count=len(rest), appendix=appendix))
    codes = dict.fromkeys(one.code for one in rest if one.code and whole.tone != "plain")
    return replace(whole, items=[*shown, Remark(more, ", ".join(codes))])


def mesh_error(say: Words, mesh: MeshSummary) -> str:
    if not mesh.elements:
        return say("There is none: no finite elements were used.")
    size = say.wording(Notice("report.mesh", elements=mesh.elements, freedoms=mesh.freedoms))
    errors = [
        f"{say(label)} {say.fixed(max(error, _LEAST_ERROR), 1)} %"
        for label, error, is_known in (
            ("in moments", mesh.moment_error_percent, mesh.HasField("moment_error_percent")),
            ("in shears", mesh.shear_error_percent, mesh.HasField("shear_error_percent")),
        )
        if is_known
    ]
    if not errors:
        return f"{say('It was not estimated.')} {size}"
    return f"{say('Estimated for the governing values')}: {'; '.join(errors)}. {size}"

"""Load cases and combinations."""

from collections.abc import Iterable

from cisterna.files.bim.draft.draft import Draft
from cisterna.files.bim.draft.ledger import Entry
from cisterna.notices import Notice
from cisterna.v1.shell_pb2 import Shell

_ROUND_OFF = 1e-9


def add_case(
    draft: Draft, entry: Entry, variable: bool, stated: "Shell.ActionType.ValueType | None"
) -> Shell.LoadCase:
    """One that is left with no load is removed when the draft is finished."""
    name = draft.case_names.take(entry.name)
    draft.case_entries[name], entry.in_job = entry, True
    case: Shell.LoadCase = draft.shell.load_cases.add(name=name, variable=variable, type=stated)
    return case


def add_combination(
    draft: Draft, entry: Entry, parts: Iterable[tuple[str, float]], ultimate: bool | None
) -> None:
    """Call it after the loads. `parts` are names in the job, and one that repeats adds up.

    `ultimate` is None where the file does not say which limit state it is for.
    """
    factors: dict[str, float] = {}
    for case, factor in parts:
        factors[case] = round(factors.get(case, 0.0) + factor, 9)
    loaded = {case.name for case in draft.shell.load_cases if case.loads}
    kept = {case: factor for case, factor in factors.items() if case in loaded and factor}
    if not kept:
        entry.leave_out(Notice("LEFT_OUT.empty_combination"))
        return
    if ultimate is None and (largest := max(map(abs, factors.values()))) > 1 + _ROUND_OFF:
        entry.note(Notice("ASSUMED.factored", factor=largest))
        ultimate = True
    entry.in_job = True
    name = draft.combination_names.take(entry.name)
    draft.shell.combinations.add(name=name, factors=kept, factored=bool(ultimate))

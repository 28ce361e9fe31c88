"""Reading a Verdict. All that shows whether a result passes asks here, and nowhere else."""

from collections.abc import Sequence

from cisterna.contract.quantities import word
from cisterna.notices import Notice
from cisterna.v1.verdict_pb2 import Verdict
from cisterna.wording import Wording

_PASSES = {
    Verdict.OUTCOME_PASSES: True,
    Verdict.OUTCOME_INCOMPLETE: False,
    Verdict.OUTCOME_FAILS: False,
}
_STATEMENTS = {
    Verdict.OUTCOME_ANALYSIS_ONLY: Notice("verdict.analysis_only"),
    Verdict.OUTCOME_PASSES: Notice("verdict.passes"),
    Verdict.OUTCOME_INCOMPLETE: Notice("verdict.incomplete"),
    Verdict.OUTCOME_FAILS: Notice("verdict.fails"),
}
_ABSENT = Notice("verdict.absent")
_ROUND_OFF = 1e-9
"""A check that is this far over its limit still passes."""
MOST_FAILURES_SHOWN = 12
"""A wall that is too thin fails in every zone, and the worst few say all that the rest would."""


def passes(verdict: Verdict) -> bool | None:
    """None where nothing was checked, or the result has no verdict."""
    return _PASSES.get(verdict.outcome)


def outcome_name(verdict: Verdict) -> str:
    """Such as `analysis_only`; the same in every language."""
    return word(verdict, "outcome")


def visibly_over(share: float, places: int) -> float:
    """What fails must not be rounded to 100 %, at this many decimal places."""
    return max(share, 1 + 0.1 ** (places + 2)) if share > 1 + _ROUND_OFF else share


def statement(verdict: Verdict, say: Wording) -> str:
    """The outcome in words, with the utilisation if anything was checked."""
    text = say(_STATEMENTS.get(verdict.outcome, _ABSENT))
    if not verdict.utilisation:
        return text
    return (
        f"{text} {say(Notice('verdict.utilisation', share=visibly_over(verdict.utilisation, 1)))}"
    )


def shortened(failures: Sequence[str], say: Wording) -> list[str]:
    """The first messages, and how many more there are."""
    shown, more = list(failures[:MOST_FAILURES_SHOWN]), len(failures) - MOST_FAILURES_SHOWN
    return [*shown, say(Notice("verdict.more", count=more))] if more > 0 else shown


def never_checked(verdict: Verdict, say: Wording) -> list[str]:
    """One sentence, or none if no check was asked for."""
    subjects = tuple(verdict.outside_scope)
    return [say(Notice("verdict.outside_scope", subjects=subjects))] if subjects else []


def as_columns(verdict: Verdict, say: Wording) -> dict[str, str]:
    """The failures and the missing checks as text, a line for each."""
    missing = [finding.message for finding in verdict.missing]
    return {
        "failures": "\n".join(shortened([finding.message for finding in verdict.failures], say)),
        "missing_checks": "\n".join(missing if verdict.outcome in _STATEMENTS else [say(_ABSENT)]),
    }

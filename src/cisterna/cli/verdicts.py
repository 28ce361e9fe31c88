"""A result's verdict and warnings, as lines for a terminal."""

from cisterna.analyses.results import design_of
from cisterna.contract import outcomes
from cisterna.contract.quantities import word
from cisterna.v1.analysis_pb2 import Result
from cisterna.v1.verdict_pb2 import Verdict
from cisterna.wording import Wording


def verdict_lines(verdict: Verdict, say: Wording) -> list[str]:
    """The outcome, then each failure and each missing check."""
    failures = outcomes.shortened([failure.message for failure in verdict.failures], say)
    return [
        f"{say.term('Verdict').upper()}: {outcomes.statement(verdict, say)}",
        *(f"{say.term('Fails').upper()}: {message}" for message in failures),
        *(f"{say.term('Not checked').upper()}: {one.message}" for one in verdict.missing),
    ]


def member_lines(result: Result, say: Wording) -> list[str]:
    """How much of each member that was designed is used, and by which check."""
    return [
        f"{say.term(word(member, 'role')).upper()} {member.name}: "
        f"{100 * outcomes.visibly_over(member.utilisation, 0):.0f} %, "
        f"{say.term(member.governing_check.replace('_', ' '))}"
        for member in design_of(result).members
    ]


def warning_lines(result: Result, say: Wording) -> list[str]:
    """The warnings, then the assumptions."""
    return [
        f"{heading.upper()} {notice.code}: {notice.message}"
        for heading, notices in (
            (say.term("Warning"), result.warnings),
            (say.term("Assumed"), result.assumptions),
        )
        for notice in notices
    ]

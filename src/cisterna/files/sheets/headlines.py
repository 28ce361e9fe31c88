"""The few results that go into a spreadsheet's row."""

from cisterna.analyses import results
from cisterna.contract import outcomes
from cisterna.v1.analysis_pb2 import Result


def headlines(result: Result) -> dict[str, object]:
    """The verdict, then what the result's kind picks."""
    verdict = result.verdict
    own = results.headlines(result)
    return {"passes": outcomes.passes(verdict), "outcome": outcomes.outcome_name(verdict), **own}

"""What the report says is assumed, and what is never checked."""

from collections.abc import Iterable, Iterator, Sequence

from cisterna.contract.outcomes import never_checked
from cisterna.notices import Notice
from cisterna.report.blocks import Block, table
from cisterna.report.words import Words
from cisterna.v1.analysis_pb2 import Result
from cisterna.v1.design_pb2 import AppliedFactor

ELASTIC = Notice("assumption.elastic")
SIGNS = Notice("assumption.signs")
FLAT_SHELLS = Notice("assumption.shells")
UNFACTORED = Notice("assumption.unfactored")


def assumptions(
    say: Words, of_model: Iterable[Notice], factors: Sequence[AppliedFactor], result: Result
) -> Iterator[Block]:
    yield from map(say.wording, of_model)
    for text in map(say.message, result.assumptions):
        yield f"{text[:1].upper()}{text[1:]}."
    yield from never_checked(result.verdict, say.wording)
    if factors:
        yield say.wording(Notice("assumption.standard"))
        yield table(say, say("Partial factors"), (_factor(say, factor) for factor in factors))


def _factor(say: Words, factor: AppliedFactor) -> dict[str, object]:
    return {
        "factor": say(factor.name.replace("_", " ")),
        "symbol": factor.symbol,
        "value": factor.value,
        "clause": factor.clause,
        "set_by_the_job": factor.given or None,
    }

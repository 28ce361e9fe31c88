"""What sizing chose, and what came next."""

from collections.abc import Iterator

from cisterna.contract.sizes import SHAPE, THICKNESSES
from cisterna.report.blocks import Block, record, table
from cisterna.report.words import Words
from cisterna.v1.design_pb2 import DesignResult

_OF_A_SIZE = (*SHAPE, *THICKNESSES, "cost")
_IN_A_REPORT = "The size that this report is for, in place of any that the job gives"


def chosen_size(say: Words, design: DesignResult, caption: str = _IN_A_REPORT) -> Iterator[Block]:
    if design.HasField("sized"):
        yield table(say, say(caption), [record(design.sized, _OF_A_SIZE)])


def runners_up(say: Words, design: DesignResult) -> Iterator[Block]:
    if others := design.sized.runners_up:
        rows = (record(one, (*_OF_A_SIZE, "utilisation", "incomplete")) for one in others)
        yield table(say, say("The next cheapest sizes at which no check fails"), rows)

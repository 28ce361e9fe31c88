"""Every bar of a structure, laid into its concrete."""

from collections.abc import Iterator

from cisterna.design.bars.cages.laying import lay_cages
from cisterna.design.bars.flat.laying import lay_flat_bars
from cisterna.design.bars.round.laying import lay_round
from cisterna.design.bars.sets import BarSet
from cisterna.design.panels import Design
from cisterna.design.rules import Brief
from cisterna.design.verdict import Verdict
from cisterna.notices import Notices


def lay_bars(design: Design, brief: Brief, verdict: Verdict, notices: Notices) -> Iterator[BarSet]:
    """What cannot be anchored, lapped or bent as the design counts on goes into the verdict."""
    # Flat parts.
    yield from lay_flat_bars(design, brief, verdict, notices)

    # Round parts.
    yield from lay_round(design, brief, verdict, notices)

    # Members.
    yield from lay_cages(design)

"""A kind's `analysis` module, for a job that may ask to be sized."""

import math
from collections.abc import Callable
from typing import Any

from cisterna.analyses.shared.reader import Reader
from cisterna.analyses.shared.sizing.choices import SizingJob
from cisterna.analyses.shared.sizing.kind import Sizable
from cisterna.analyses.shared.sizing.outcome import solve_sizing
from cisterna.analyses.shared.sizing.reading import read_sizing
from cisterna.analyses.shared.verdict import Findings
from cisterna.limits import Limits

_DESIGNS_PER_MPA = 1.3
"""The more the loads govern the bars, the looser the bounds. Fitted to the benchmark's jobs."""
_BOUND = 0.004
"""The time to bound a size's cost, over that to design it."""


def _likely_designs(job: SizingJob) -> float:
    choices = job.choices
    thinnest = choices.thicknesses.get("wall", [0.0])[0]
    for_a_rank = 1 + _DESIGNS_PER_MPA * choices.kind.unbounded_stress(job.thickest, thinnest)
    likely = for_a_rank * (1 + job.runners_up) * math.sqrt(len(choices.plans))
    return min(likely, job.most_designs, choices.count)


def with_sizing(
    kind: Sizable,
) -> tuple[Callable[[Reader, Limits], Any], Callable[[Any], float], Callable[[Any, Findings], Any]]:
    """The kind's `read`, `estimate_seconds` and `solve`."""

    def read(reader: Reader, limits: Limits) -> Any:
        if reader.message.design.HasField("sizing"):
            return read_sizing(reader, limits, kind)
        return kind.read(reader, limits)

    def estimate_seconds(job: Any) -> float:
        if isinstance(job, SizingJob):
            designs = _likely_designs(job) + _BOUND * job.choices.count
            return designs * kind.estimate_seconds(job.thickest)
        return kind.estimate_seconds(job)

    def solve(job: Any, findings: Findings) -> Any:
        return (solve_sizing if isinstance(job, SizingJob) else kind.solve)(job, findings)

    return read, estimate_seconds, solve


def as_sized(job: Any, sized: Any) -> Any:
    """The job that a result is for: that of the size chosen, if there was a search."""
    return job.job(job.size_in(sized)) if isinstance(job, SizingJob) else job


def given_as_sized(given: Any, job: Any, found: Any) -> Any:
    """The kind's message, with the dimensions and levels of the size chosen, if any was."""
    if not isinstance(job, SizingJob):
        return given
    return job.choices.message(job.size_in(found.design.sized))

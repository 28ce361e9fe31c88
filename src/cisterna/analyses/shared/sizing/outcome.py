"""The result of a search: the design of the cheapest size, and what else was found."""

import math
from typing import Any

from cisterna.analyses.shared.sizing.candidates import SizeCandidate
from cisterna.analyses.shared.sizing.choices import SizingJob
from cisterna.analyses.shared.sizing.kind import PARTS, Size
from cisterna.analyses.shared.sizing.search import Search
from cisterna.analyses.shared.verdict import Findings
from cisterna.v1.design_pb2 import DesignResult


def solve_sizing(sizing: SizingJob, findings: Findings) -> Any:
    search, notices = Search(sizing, findings.say), findings.notices
    search.run()
    ranked, left = search.ranked(), search.left()
    if ranked:
        size, found = ranked[0].size, search.design_of(ranked[0])
    else:
        size, found = sizing.fallback, sizing.design(sizing.fallback, findings.say)
        if found.trial.failure:
            notices.warn("NO_SIZE_PASSES")
    sized = DesignResult.Sized(
        **sizing.choices.dimensions(size),
        cost=found.trial.cost,
        governing_check=_what_stops_thinner(size, search.candidates),
        sizes_in_ranges=sizing.choices.count,
        sizes_designed=search.designs,
        sizes_left=len(left),
        runners_up=[_runner_up(sizing, one) for one in ranked[1:]],
    )
    if left:
        least = min(found.trial.cost, *(one.first_bound for one in left))
        notices.warn("SEARCH_NOT_EXHAUSTIVE", designs=search.designs, left=len(left), least=least)
    if holding := sizing.choices.holding:
        notices.assume("SHAPE_CHOSEN", volume_m3=holding.volume, freeboard_m=holding.freeboard)
    notices.include(found.findings.notices)
    findings.verdict = found.findings.verdict
    found.result.design.sized.CopyFrom(sized)
    return found.result


def _runner_up(sizing: SizingJob, one: SizeCandidate) -> DesignResult.RunnerUp:
    assert one.trial
    return DesignResult.RunnerUp(
        **sizing.choices.dimensions(one.size),
        cost=one.trial.cost,
        utilisation=one.trial.utilisation,
        incomplete=one.trial.is_incomplete,
    )


def _what_stops_thinner(size: Size, candidates: list[SizeCandidate]) -> str:
    """The failure of the nearest size of the same plan that is no thicker in all."""
    stopped = [
        (math.dist(one.size.values(), size.values()), one.trial.failure)
        for one in candidates
        if one.trial
        and one.trial.failure
        and sum(one.size.values()) <= sum(size.values())
        and all(value == size[name] for name, value in one.size.items() if name not in PARTS)
    ]
    return min(stopped, key=lambda one: one[0], default=(0.0, ""))[1]

"""The cheapest thicknesses, for any kind that can be designed."""

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import reduce
from itertools import product
from typing import Any, NamedTuple

from google.protobuf.message import Message

from cisterna.analyses.shared.reader import Reader
from cisterna.analyses.shared.verdict import Findings
from cisterna.design.bars.marks import STEEL_DENSITY
from cisterna.errors import JobError
from cisterna.limits import Limits
from cisterna.notices import Term
from cisterna.progress import counted, watched_by

_MOST_SIZES = 400
_PRICED = {
    "concrete_price_per_m3": "concrete_m3",
    "formwork_price_per_m2": "formwork_m2",
    "steel_price_per_kg": "steel_kg",
    "tendon_price_per_m": "tendons_m",
}
# Four layers of the smallest minimum that either standard allows, with room to spare.
_LEAST_STEEL = 4 * 0.0006

Size = Mapping[str, float]
"""A thickness for some of `wall`, `base` and `lid`."""


class Sizable(NamedTuple):
    """One kind of job, as the search needs it."""

    paths: Mapping[str, str]
    """The field that each range stands for."""
    read: Callable[[Reader, Limits], Any]
    resized: Callable[[Any, Size, Limits], Any]
    """The same job with thinner parts. Raises `JobError` where `read` would."""
    estimate_seconds: Callable[[Any], float]
    solve: Callable[[Any, Findings], Any]
    volume: Callable[[Any], float]


class _Trial(NamedTuple):
    size: Size
    failure: str
    """Why this size will not do; empty if it will, as it does when a check is only missing."""
    cost: float = math.inf


@dataclass(frozen=True)
class Search:
    kind: Sizable
    thickest: Any
    """The job at the top of every range."""
    limits: Limits
    ranges: dict[str, list[float]]
    unsized: Size
    prices: dict[str, float]

    @property
    def count(self) -> int:
        return math.prod(map(len, self.ranges.values()))

    def job(self, size: Size) -> Any:
        return self.kind.resized(self.thickest, size, self.limits)

    def _designed(self, size: Size, job: Any, findings: Findings) -> tuple[_Trial, Any]:
        with watched_by(None):  # The count of sizes says more than the stages of each.
            result = self.kind.solve(job, findings)
        cost = sum(price * getattr(result.design, name) for name, price in self.prices.items())
        failures = findings.verdict.failures
        return _Trial(size, findings.say(failures[0].notice) if failures else "", cost), result

    def solve(self, findings: Findings) -> Message:
        """Tries sizes by rising volume, until concrete and minimum steel alone cost too much."""
        sizes = [dict(zip(self.ranges, one, strict=True)) for one in product(*self.ranges.values())]
        jobs, refused = [], []
        for size in sizes:
            try:
                jobs.append((size, self.job(size)))
            except JobError as error:
                refused.append(_Trial(size, str(error)))
        per_m3 = self.prices["concrete_m3"] + self.prices["steel_kg"] * STEEL_DENSITY * _LEAST_STEEL
        tried: list[_Trial] = []
        best, result, kept, formwork = _Trial(sizes[-1], ""), None, Findings(findings.say), 0.0
        jobs.sort(key=lambda item: self.kind.volume(item[1]))
        for size, job in counted(Term("trying sizes"), jobs):
            if formwork + per_m3 * self.kind.volume(job) >= best.cost:
                break
            try:
                trial, found = self._designed(size, job, own := Findings(findings.say))
            except JobError as error:
                trial = _Trial(size, str(error))
            if not trial.failure and trial.cost < best.cost:
                best, result, kept = trial, found, own
                formwork = self.prices["formwork_m2"] * found.design.formwork_m2
            tried.append(trial)
        if result is None:
            findings.notices.warn("NO_SIZE_PASSES")
            best, result = self._designed(sizes[-1], self.thickest, kept)
        findings.notices.include(kept.notices)
        findings.verdict = kept.verdict
        self._describe(result.design.sized, best, tried + refused)
        result.design.sized.sizes_designed = len(tried)
        message: Message = result
        return message

    def _describe(self, sized: Any, best: _Trial, others: list[_Trial]) -> None:
        sized.cost, sized.sizes_in_ranges = best.cost, self.count
        for name, thickness in {**self.unsized, **best.size}.items():
            setattr(sized, f"{name}_thickness_m", thickness)
        chosen = list(best.size.values())
        stopped = [one for one in others if one.failure and sum(one.size.values()) <= sum(chosen)]
        nearest = min(stopped, key=lambda one: math.dist(one.size.values(), chosen), default=None)
        sized.governing_check = nearest.failure if nearest else ""


def with_sizing(
    kind: Sizable,
) -> tuple[Callable[[Reader, Limits], Any], Callable[[Any], float], Callable[[Any, Findings], Any]]:
    """The kind's three functions, for a job that may ask for a search."""

    def read(reader: Reader, limits: Limits) -> Any:
        return _read_search(reader, limits, kind) or kind.read(reader, limits)

    def estimate_seconds(job: Any) -> float:
        if isinstance(job, Search):
            return job.count * kind.estimate_seconds(job.thickest)
        return kind.estimate_seconds(job)

    def solve(job: Any, findings: Findings) -> Any:
        return job.solve(findings) if isinstance(job, Search) else kind.solve(job, findings)

    return read, estimate_seconds, solve


def as_sized(job: Any, sized: Any) -> Any:
    """The job that a result is for: that of the size chosen, if there was a search."""
    if isinstance(job, Search):
        return job.job({name: getattr(sized, f"{name}_thickness_m") for name in job.ranges})
    return job


def _read_search(reader: Reader, limits: Limits, kind: Sizable) -> Search | None:
    if not reader.message.design.HasField("sizing"):
        return None
    sizing, ranges = reader.child("design").child("sizing"), {}
    for name in ("wall", "base", "lid"):
        if own := sizing.optional_child(name):
            owner, _, _ = kind.paths.get(name, "").rpartition(".")
            if name not in kind.paths or (owner and not reader.has(owner)):
                own.reject("", f"the structure has no {name} to size")
            ranges[name] = _read_range(own)
    prices = {quantity: sizing.number(name, 0, 1e9) for name, quantity in _PRICED.items()}
    if not ranges or not any(prices.values()):
        sizing.reject("", "give at least one price and one range of thickness")
    elif (count := math.prod(map(len, ranges.values()))) > _MOST_SIZES:
        sizing.reject(
            "", f"has {count} combinations; the limit is {_MOST_SIZES}, so widen the steps"
        )
    reader.finish()

    # A job may leave out what it sizes. Whatever room the thickest size leaves, the others do too.
    message = type(reader.message)()
    message.CopyFrom(reader.message)
    for name, values in ranges.items():
        *owners, field = kind.paths[name].split(".")
        setattr(reduce(getattr, owners, message), field, values[-1])
    thickest = kind.read(Reader(message, reader.path, reader), limits)
    given: dict[str, Any] = {
        name: reduce(getattr, path.split("."), message) for name, path in kind.paths.items()
    }
    unsized = {name: thickness for name, thickness in given.items() if thickness}
    return Search(kind, thickest, limits, ranges, unsized, prices)


def _read_range(reader: Reader) -> list[float]:
    low, high = reader.number("min_m", 0.05, 5), reader.number("max_m", 0.05, 5)
    step = reader.number("step_m", 0.005, 5, default=0.05)
    if high < low:
        reader.reject("max_m", "is below min_m")
    reader.finish()
    return [round(low + step * i, 9) for i in range(int((high - low) / step + 1e-9) + 1)]

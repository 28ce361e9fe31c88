"""The cheapest thicknesses, for any kind that can be designed."""

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import reduce
from itertools import product
from typing import Any, NamedTuple

from google.protobuf.message import Message

from cisterna.analyses.shared.reader import Reader
from cisterna.design.panels import STEEL_DENSITY
from cisterna.errors import JobError
from cisterna.limits import Limits
from cisterna.notices import Notices

_MOST_SIZES = 400
_PRICED = {
    "concrete_price_per_m3": "concrete_m3",
    "formwork_price_per_m2": "formwork_m2",
    "steel_price_per_kg": "steel_kg",
    "tendon_price_per_m": "tendons_m",
}
# Four layers of the smallest minimum that either standard allows, with room to spare.
_LEAST_STEEL = 4 * 0.0006


class Sizable(NamedTuple):
    """One kind of job, as the search needs it."""

    paths: Mapping[str, str]
    """The thickness that each range sets."""
    read: Callable[[Reader, Limits], Any]
    estimate_seconds: Callable[[Any], float]
    solve: Callable[[Any, Notices], Any]
    volume: Callable[[Any], float]


class _Trial(NamedTuple):
    cost: float
    size: tuple[float, ...]
    failure: str
    result: Any
    notices: Notices


@dataclass(frozen=True)
class Search:
    kind: Sizable
    reader: Reader
    limits: Limits
    ranges: dict[str, list[float]]
    prices: dict[str, float]

    @property
    def count(self) -> int:
        return math.prod(map(len, self.ranges.values()))

    def job(self, size: tuple[float, ...]) -> Any:
        message = type(self.reader.message)()
        message.CopyFrom(self.reader.message)
        message.design.ClearField("sizing")
        for name, thickness in zip(self.ranges, size, strict=True):
            *owners, field = self.kind.paths[name].split(".")
            setattr(reduce(getattr, owners, message), field, thickness)
        own = Reader(message, self.reader.path)
        job = self.kind.read(own, self.limits)
        own.finish()
        self.reader.defaults |= own.defaults
        return job

    def thickest(self) -> Any:
        return self.job(tuple(values[-1] for values in self.ranges.values()))

    def _cost(self, design: Any) -> float:
        return float(sum(price * getattr(design, name) for name, price in self.prices.items()))

    def _try(self, size: tuple[float, ...], job: Any) -> _Trial:
        notices = Notices()
        try:
            result = self.kind.solve(job, notices)
        except JobError as error:
            return _Trial(math.inf, size, str(error), None, notices)
        failures = [
            *result.design.failures,
            *(text for case in result.stability for text in case.failures),
        ]
        return _Trial(self._cost(result.design), size, next(iter(failures), ""), result, notices)

    def solve(self, notices: Notices) -> Message:
        """By rising volume, until concrete and minimum steel alone cost too much."""
        jobs, refused = {}, []
        for size in product(*self.ranges.values()):
            try:
                jobs[size] = self.job(size)
            except JobError as error:
                refused.append(_Trial(math.inf, size, str(error), None, notices))
        per_m3 = self.prices["concrete_m3"] + self.prices["steel_kg"] * STEEL_DENSITY * _LEAST_STEEL
        tried: list[_Trial] = []
        best, formwork = None, 0.0
        for size in sorted(jobs, key=lambda size: self.kind.volume(jobs[size])):
            if best and formwork + per_m3 * self.kind.volume(jobs[size]) >= best.cost:
                break
            trial = self._try(size, jobs[size])
            if not trial.failure and (best is None or trial.cost < best.cost):
                best, formwork = trial, self.prices["formwork_m2"] * trial.result.design.formwork_m2
            tried.append(trial._replace(result=None))
        if best is None:
            notices.warn(
                "NO_SIZE_PASSES", "no thicknesses in the ranges pass; these are the thickest"
            )
            own = Notices()
            result = self.kind.solve(self.thickest(), own)
            size = tuple(values[-1] for values in self.ranges.values())
            best = _Trial(self._cost(result.design), size, "", result, own)
        return self._reported(best, tried + refused, len(tried), notices)

    def _reported(
        self, best: _Trial, others: list[_Trial], designed: int, notices: Notices
    ) -> Message:
        for code, text in best.notices:
            notices.warn(code, text)
        sized = best.result.design.sized
        sized.cost, sized.sizes_in_ranges, sized.sizes_designed = best.cost, self.count, designed
        for name, path in self.kind.paths.items():
            if thickness := reduce(getattr, path.split("."), self.reader.message):
                setattr(sized, f"{name}_thickness_m", thickness)
        for name, thickness in zip(self.ranges, best.size, strict=True):
            setattr(sized, f"{name}_thickness_m", thickness)
        stopped = [trial for trial in others if trial.failure and sum(trial.size) <= sum(best.size)]
        nearest = min(stopped, key=lambda trial: math.dist(trial.size, best.size), default=None)
        sized.governing_check = nearest.failure if nearest else ""
        message: Message = best.result
        return message


def with_sizing(
    kind: Sizable,
) -> tuple[Callable[[Reader, Limits], Any], Callable[[Any], float], Callable[[Any, Notices], Any]]:
    """The kind's three functions, for a job that may ask for a search."""

    def read(reader: Reader, limits: Limits) -> Any:
        return _read_search(reader, limits, kind) or kind.read(reader, limits)

    def estimate_seconds(job: Any) -> float:
        if isinstance(job, Search):
            return job.count * kind.estimate_seconds(job.thickest())
        return kind.estimate_seconds(job)

    def solve(job: Any, notices: Notices) -> Any:
        return job.solve(notices) if isinstance(job, Search) else kind.solve(job, notices)

    return read, estimate_seconds, solve


def _read_search(reader: Reader, limits: Limits, kind: Sizable) -> Search | None:
    if not reader.message.design.HasField("sizing"):
        return None
    sizing, ranges = reader.child("design").child("sizing"), {}
    for name in ("wall", "base", "lid"):
        if own := sizing.optional_child(name):
            owner, _, _ = kind.paths.get(name, "").rpartition(".")
            if name not in kind.paths or (owner and not reader.has(owner)):
                own.reject("", f"the structure has no {name} to size")
            low, high = own.number("min_m", 0.05, 5), own.number("max_m", 0.05, 5)
            step = own.number("step_m", 0.005, 5, default=0.05)
            if high < low:
                own.reject("max_m", "is below min_m")
            own.finish()
            ranges[name] = [
                round(low + step * i, 9) for i in range(int((high - low) / step + 1e-9) + 1)
            ]
    prices = {quantity: sizing.number(name, 0, 1e9) for name, quantity in _PRICED.items()}
    search = Search(kind, reader, limits, ranges, prices)
    if not ranges or not any(prices.values()):
        sizing.reject("", "give at least one price and one range of thickness")
    elif search.count > _MOST_SIZES:
        sizing.reject(
            "", f"has {search.count} combinations; the limit is {_MOST_SIZES}, so widen the steps"
        )
    reader.finish()
    search.thickest()
    return search

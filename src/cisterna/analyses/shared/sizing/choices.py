"""The sizes that a job may take, and the design of any one of them."""

import json
import math
from collections.abc import Mapping
from dataclasses import dataclass
from functools import reduce
from itertools import product
from typing import Any, NamedTuple

from cisterna.analyses.shared.reader import Reader
from cisterna.analyses.shared.sizing.kind import PARTS, Bill, Sizable, Size
from cisterna.analyses.shared.sizing.shapes import Containing
from cisterna.analyses.shared.verdict import Findings
from cisterna.errors import InvalidInputError, JobError
from cisterna.limits import Limits
from cisterna.progress import watched_by
from cisterna.wording import Wording

_COST_FIGURES = 11
"""Sizes that differ only by round-off must tie, as all do that have the same formwork."""


class SizeTrial(NamedTuple):
    failure: str
    """Why this size will not do; empty if it will, as it does when a check is only missing."""
    cost: float = math.inf
    utilisation: float = 0.0
    is_incomplete: bool = False
    weak_parts: tuple[str, ...] = ()

    def as_text(self) -> str:
        return json.dumps(self)

    @classmethod
    def of_text(cls, text: str) -> "SizeTrial":
        failure, cost, utilisation, is_incomplete, weak_parts = json.loads(text)
        return cls(failure, cost, utilisation, is_incomplete, tuple(weak_parts))


class Designed(NamedTuple):
    trial: SizeTrial
    result: Any
    findings: Findings


@dataclass(frozen=True)
class Choices:
    kind: Sizable
    given: Any
    """The kind's message."""
    path: str
    limits: Limits
    thicknesses: Mapping[str, list[float]]
    plans: list[Size]
    """One empty plan, if the shape is given."""
    holding: Containing | None

    def sizes(self) -> list[Size]:
        return [size for plan in self.plans for size in self.sizes_of(plan)]

    def sizes_of(self, plan: Size) -> list[Size]:
        return [
            {**plan, **dict(zip(self.thicknesses, one, strict=True))}
            for one in product(*self.thicknesses.values())
        ]

    @property
    def count(self) -> int:
        return len(self.plans) * math.prod(map(len, self.thicknesses.values()))

    def thickest(self, plan: Size) -> Size | None:
        """Of the sizes of this plan that hold the volume."""
        sizes = self.sizes_of(plan)
        if self.message(sizes[0]) is None:  # Thicker parts leave still less room.
            return None
        sizes.sort(key=lambda size: sum(size.values()), reverse=True)
        return next(size for size in sizes if self.message(size) is not None)

    def message(self, size: Size) -> Any | None:
        """The job at this size. None if it would be too tall."""
        message = type(self.given)()
        message.CopyFrom(self.given)
        for part in self.thicknesses:
            *owners, field = self.kind.paths[part].split(".")
            setattr(reduce(getattr, owners, message), field, size[part])
        plan = {name: value for name, value in size.items() if name not in PARTS}
        if self.holding and not self.holding.fit(self.kind.shapeable, message, plan):
            return None
        return message

    def dimensions(self, size: Size) -> dict[str, float]:
        """Under their names in `DesignResult.Sized`."""
        message = self.message(size)
        found: dict[str, Any] = {
            f"{part}_thickness_m": reduce(getattr, path.split("."), message)
            for part, path in self.kind.paths.items()
        }
        if self.holding and message:
            names = [f"{name}_m" for name in (*self.kind.shapeable.plan, "height")]
            found |= {name: getattr(message, name) for name in names}
            found["liquid_depth_m"] = message.liquid.depth_m
        return {name: value for name, value in found.items() if value}


@dataclass(frozen=True)
class SizingJob:
    choices: Choices
    fallback: Size
    """The thickest size of one plan, which is the result if no size will do."""
    thickest: Any
    """The job at that size."""
    prices: Bill
    runners_up: int
    most_designs: int

    def job(self, size: Size, limits: Limits | None = None) -> Any:
        """Raises `JobError` where reading it would."""
        choices = self.choices
        limits = limits or choices.limits
        if not choices.holding:
            return choices.kind.resized(self.thickest, size, limits)
        # A new shape moves so much that it is read again, with every check of a job that is typed.
        if (message := choices.message(size)) is None:
            where = f"{choices.path}.design.sizing.shape.height"
            raise InvalidInputError.of(where, "is too low for this size to hold the volume")
        job = choices.kind.read(reader := Reader(message, choices.path), limits)
        reader.finish()
        return job

    def size_in(self, sized: Any) -> Size:
        """The one that a result names."""
        return {
            name: getattr(sized, f"{name}_thickness_m" if name in PARTS else f"{name}_m")
            for name in self.fallback
        }

    def cost(self, quantities: Any) -> float:
        pairs = zip(Bill._fields, self.prices, strict=True)
        total = sum(price * getattr(quantities, name) for name, price in pairs)
        return float(f"{total:.{_COST_FIGURES}g}")

    def design(self, size: Size, say: Wording) -> Designed:
        """Raises `JobError` if this size cannot be solved."""
        kind, findings = self.choices.kind, Findings(say)
        with watched_by(None):  # The count of sizes says more than the stages of each.
            result = kind.solve(self.job(size), findings)
        failures = findings.verdict.failures
        weak = {kind.part_of(one.place.panel) for one in failures}
        trial = SizeTrial(
            say(failures[0].notice) if failures else "",
            self.cost(result.design),
            findings.verdict.utilisation,
            bool(findings.verdict.missing),
            tuple(part for part in PARTS if part in weak),
        )
        return Designed(trial, result, findings)

    def attempt(self, size: Size, say: Wording) -> Designed:
        try:
            return self.design(size, say)
        except JobError as error:
            return Designed(SizeTrial(str(error)), None, Findings(say))

    def work_out(self, part: str, say: Wording) -> str:
        """One size, for the process that leads the search."""
        return self.attempt(json.loads(part), say).trial.as_text()

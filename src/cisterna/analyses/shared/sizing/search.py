"""Branch and bound: a size is designed only while its least cost may still earn it a rank."""

import heapq
import json
import math
from collections.abc import Iterator
from itertools import islice

import numpy as np

from cisterna.analyses.shared.sizing.candidates import SizeCandidate
from cisterna.analyses.shared.sizing.choices import Designed, SizeTrial, SizingJob
from cisterna.analyses.shared.sizing.promise import Promise
from cisterna.notices import Term
from cisterna.progress import counted, reached
from cisterna.sharing import current_crew
from cisterna.wording import Wording


class Search:
    def __init__(self, sizing: SizingJob, say: Wording) -> None:
        self._sizing, self._say = sizing, say
        sizes = counted(Term("bounding costs"), sizing.choices.sizes())
        self.candidates = [SizeCandidate(sizing, size, say) for size in sizes]
        self.designs = 0
        self._waiting: set[int] = set()
        for index, one in enumerate(self.candidates):
            if one.refusal:
                one.trial = SizeTrial(one.refusal)
            else:
                self._waiting.add(index)
        is_limited = len(self._waiting) > sizing.most_designs
        self._promise = Promise(self.candidates) if is_limited else None
        self._cheapest: dict[tuple[float, ...], SizeCandidate] = {}
        """Of each set of rivals."""
        self._ceiling = math.inf
        """The cost of the last in rank, once every rank is taken."""
        self._kept: tuple[str, Designed] | None = None

    def run(self) -> None:
        crew = current_crew()
        while (left := self._sizing.most_designs - self.designs) and (
            ahead := list(islice(self._in_order(), min(crew.reach, left)))
        ):
            self._waiting.remove(ahead[0])
            one = self.candidates[ahead[0]]
            if one.refusal:
                one.trial = SizeTrial(one.refusal)
                continue
            to_come = min(left, len(self._waiting) + 1)
            reached(Term("trying sizes"), self.designs, self.designs + to_come)
            coming = [self.candidates[index] for index in ahead]
            crew.expect([other.name for other in coming if not other.refusal])
            one.trial = SizeTrial.of_text(crew.answer(one.name, self._work_out))
            self.designs += 1
            if self._promise:
                self._promise.learn(ahead[0], one.trial)
            if not one.trial.failure:
                self._rank(one)
        crew.expect([])

    def ranked(self) -> list[SizeCandidate]:
        """The cheapest, and its runners-up."""
        return sorted(self._cheapest.values(), key=_merit)[: self._sizing.runners_up + 1]

    def left(self) -> list[SizeCandidate]:
        """Those that the limit of designs left untried, though they might have earned a rank."""
        waiting = [self.candidates[index] for index in self._waiting]
        if not any(not self.candidates[index].refusal for index in self._in_order()):
            return []
        # By the first bound, since how many were looked at closely depends on the crew.
        return [one for one in waiting if one.first_bound < self._to_beat(one)] or waiting

    def design_of(self, one: SizeCandidate) -> Designed:
        if self._kept and self._kept[0] == one.name:
            return self._kept[1]
        return self._sizing.design(one.size, self._say)

    def _work_out(self, name: str) -> str:
        found = self._sizing.attempt(json.loads(name), self._say)
        if not found.trial.failure and (
            not self._kept or found.trial.cost < self._kept[1].trial.cost
        ):
            self._kept = name, found
        return found.trial.as_text()

    def _to_beat(self, one: SizeCandidate) -> float:
        rival = self._cheapest.get(one.rival)
        return min(self._ceiling, _merit(rival)[0] if rival else math.inf)

    def _rank(self, one: SizeCandidate) -> None:
        self._cheapest[one.rival] = min(self._cheapest.get(one.rival, one), one, key=_merit)
        if len(ranked := self.ranked()) > self._sizing.runners_up:
            self._ceiling = _merit(ranked[-1])[0]
        for index in list(self._waiting):
            if (other := self.candidates[index]).first_bound >= self._to_beat(other):
                self._waiting.remove(index)

    def _in_order(self) -> Iterator[int]:
        """Those that may earn a rank, each known as well as it can be without a design."""
        if self._promise:
            for index in np.argsort(self._promise.costs, kind="stable").tolist():
                if index in self._waiting and self._may_rank(self.candidates[index]):
                    yield index
            return
        queue = [(self.candidates[index].bound, index) for index in self._waiting]
        heapq.heapify(queue)
        while queue:
            bound, index = heapq.heappop(queue)
            if bound >= self._to_beat(one := self.candidates[index]):
                continue
            if one.is_known:
                yield index
            else:
                one.look_closer()
                heapq.heappush(queue, (one.bound, index))

    def _may_rank(self, one: SizeCandidate) -> bool:
        while one.bound < self._to_beat(one) and not one.is_known:
            one.look_closer()
        return one.bound < self._to_beat(one)


def _merit(one: SizeCandidate) -> tuple[float, float]:
    """Of two that cost the same, the thinner is better."""
    assert one.trial
    return one.trial.cost, sum(one.size.values())

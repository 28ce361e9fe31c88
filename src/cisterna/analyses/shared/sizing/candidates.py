"""What is known of each size before it is designed."""

import json
from collections.abc import Iterator
from dataclasses import replace

from cisterna.analyses.shared.sizing.choices import SizeTrial, SizingJob
from cisterna.analyses.shared.sizing.kind import PARTS, Bill, Size
from cisterna.errors import JobError
from cisterna.notices import Notice
from cisterna.wording import Wording


class SizeCandidate:
    def __init__(self, sizing: SizingJob, size: Size, say: Wording) -> None:
        self.size, self._sizing, self._say = size, sizing, say
        plan = tuple(value for name, value in size.items() if name not in PARTS)
        self.rival = plan if sizing.choices.holding else tuple(size.values())
        """Of those that share this, only the cheapest is ranked."""
        self.bound = 0.0
        """No design of it that will do costs less."""
        self.refusal = ""
        """Why it will not do, if that is known without a design."""
        self.trial: SizeTrial | None = None
        self._known: Iterator[Bill | Notice] | None = self._least()
        self.look_closer()
        self.first_bound = self.bound

    @property
    def name(self) -> str:
        return json.dumps(self.size)

    @property
    def is_known(self) -> bool:
        """Whether only a design can say more."""
        return self._known is None

    def _least(self) -> Iterator[Bill | Notice]:
        # Counting a mesh takes longer than the bound, and a design refuses one that is too large.
        limits = replace(self._sizing.choices.limits, needs_mesh=False)
        yield from self._sizing.choices.kind.least(self._sizing.job(self.size, limits))

    def look_closer(self) -> None:
        assert self._known
        try:
            found = next(self._known, None)
        except JobError as error:
            self.refusal, found = str(error), None
        if isinstance(found, Bill):
            self.bound = max(self.bound, self._sizing.cost(found))
            return
        if found:
            self.refusal = self._say(found)
        self._known = None

"""The crew of the job that this process holds: it asks Redis for each part before working on it."""

import json
import logging
import time
from collections.abc import Sequence
from contextlib import suppress

from redis import RedisError

from cisterna.service.logs import about
from cisterna.service.settings import Settings
from cisterna.service.store.crew_store import Advice, CrewStore, LeaderStep, PartAnswer
from cisterna.service.store.worker_store import Claim
from cisterna.sharing import WorkOut
from cisterna.v1.analysis_pb2 import Result
from cisterna_worker.slots import Slot

_LOG = logging.getLogger(__name__)

_PARTS_PER_SLOT = 2
"""One in hand, and one to go on with while the leader is busy with its own."""
_LONGEST_REACH = 64
_FIRST_REACH = 4
"""Looking ahead takes the leader's time, which a short search would not win back."""
_POLL_SECONDS = 0.01
_LEAST_PATIENCE_SECONDS = 1.0
_PATIENCE = 3
"""Times the longest part so far. Less would redo the parts of a helper that is only slower."""
_ALONE_SECONDS = 5.0
"""After Redis fails, since each call to a frozen one takes seconds."""


class Leader:
    """It waits only for a part that a helper has started, and only for a while."""

    def __init__(self, settings: Settings, store: CrewStore, claim: Claim, slot: Slot) -> None:
        self._settings, self._store, self._claim, self._slot = settings, store, claim, slot
        self._expected: Sequence[str] = ()
        self._own: dict[str, PartAnswer] = {}
        self._unsent: dict[str, PartAnswer] = {}
        self._of_others: dict[str, float] = {}
        self._longest = 0.0
        self._slots = 0
        self._since: float | None = None
        self._alone_until = 0.0

    @property
    def reach(self) -> int:
        if self._since is None:
            self._since = time.monotonic()
            with suppress(RedisError):
                self._slots = self._store.slots()
        others = self._slots - ("heavy" in self._settings.queues)
        if others <= 0:
            return 1
        is_young = time.monotonic() - self._since < self._settings.heavy_seconds
        return min(_PARTS_PER_SLOT * (others + 1), _FIRST_REACH if is_young else _LONGEST_REACH)

    def expect(self, parts: Sequence[str]) -> None:
        """Redis hears of them with the next question, or at once if there will be none."""
        had, self._expected = self._expected, list(parts)
        if had and not parts:
            self._ask("")

    def answer(self, part: str, work_out: WorkOut) -> str:
        while (advice := self._ask(part)).step != LeaderStep.WORK and part not in self._own:
            if advice.step == LeaderStep.ANSWER:
                found = PartAnswer(*json.loads(advice.text))
                self._of_others[part] = found.seconds
                self._longest = max(self._longest, found.seconds)
                return found.text
            if advice.step == LeaderStep.AHEAD:
                self._go_ahead(advice.text, work_out)
            else:
                time.sleep(_POLL_SECONDS)
        if part not in self._own:
            self._work_out(part, work_out)
        return self._own[part].text

    def write_into(self, metrics: Result.Metrics) -> None:
        metrics.shared_parts = len(self._of_others)
        metrics.shared_seconds = sum(self._of_others.values())

    def _work_out(self, part: str, work_out: WorkOut) -> None:
        started = time.monotonic()
        text = work_out(part)
        self._own[part] = self._unsent[part] = PartAnswer(text, time.monotonic() - started)
        self._longest = max(self._longest, self._own[part].seconds)

    def _go_ahead(self, part: str, work_out: WorkOut) -> None:
        """The job may never ask for this part, so a fault in it must not fail the job."""
        self._slot.is_ahead = True
        try:
            self._work_out(part, work_out)
        except Exception:
            _LOG.exception("unexpected fault in a part", extra=about(self._claim.hold.id))
        finally:
            self._slot.is_ahead = False

    def _ask(self, part: str) -> Advice:
        hold, alone = self._claim.hold, Advice(0, LeaderStep.WORK, "")
        if time.monotonic() < self._alone_until:
            return alone
        try:
            advice = self._store.lead(
                hold,
                self._expected,
                self._unsent,
                part,
                patience=max(_LEAST_PATIENCE_SECONDS, _PATIENCE * self._longest),
                # A part that kills the process costs an attempt, so the last takes no such risk.
                may_go_ahead=hold.attempt < self._settings.max_attempts,
            )
        except RedisError as error:
            _LOG.warning("going on without helpers: %s", error, extra=about(hold.id))
            advice, self._alone_until = alone, time.monotonic() + _ALONE_SECONDS
        else:
            self._unsent = {}
        self._slots = advice.slots
        return advice

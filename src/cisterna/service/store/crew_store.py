"""The store as leaders and helpers use it, to share the parts of one job."""

import hashlib
import json
from collections.abc import Mapping, Sequence
from enum import Enum
from typing import Literal, NamedTuple

from cisterna.build import engine_version
from cisterna.service.settings import Settings
from cisterna.service.store.records import MICROSECONDS
from cisterna.service.store.worker_store import Hold, WorkerStore

PartOutcome = Literal["answered", "dropped", "lost"]


def tag_of(part: str) -> str:
    return hashlib.sha256(part.encode()).hexdigest()[:32]


class PartAnswer(NamedTuple):
    text: str
    seconds: float


class LeaderStep(Enum):
    ANSWER = b"ANSWER"
    WORK = b"WORK"
    AHEAD = b"AHEAD"
    """A helper has the part, so work out another meanwhile."""
    WAIT = b"WAIT"


class Advice(NamedTuple):
    slots: int
    step: LeaderStep
    text: str
    """A `PartAnswer` as JSON, or the name of the part to go ahead with."""


class Errand(NamedTuple):
    """One part, for a helper."""

    hold: Hold
    part: str
    payload: bytes
    batch_id: str


class Activity(NamedTuple):
    """What one process is doing."""

    hold: Hold
    tag: str
    """Of the part that it helps with; empty if it holds the job itself."""
    progress: bytes = b""
    """A serialised Job.Progress, or nothing."""


class CrewStore:
    def __init__(self, settings: Settings, store: WorkerStore) -> None:
        self._settings, self._scripts = settings, store.scripts
        self._lease = round(settings.lease_seconds * MICROSECONDS)
        limits = settings.limits, settings.job_seconds, settings.job_megabytes
        self._outfit = tag_of(f"{engine_version()} {limits}")
        """Workers that share it give a part the same answer, and stop it at the same limits."""

    def slots(self) -> int:
        return int(self._scripts["crew_slots"](args=[self._outfit]))

    def lead(
        self,
        hold: Hold,
        expected: Sequence[str],
        answers: Mapping[str, PartAnswer],
        part: str,
        *,
        patience: float = 0.0,
        may_go_ahead: bool = False,
    ) -> Advice:
        """A helper that has had `part` for over `patience` seconds is no longer waited for."""
        arguments = [
            *hold,
            self._outfit,
            json.dumps([(tag_of(name), name) for name in expected]),
            tag_of(part),
            round(self._settings.heavy_seconds * MICROSECONDS),
            self._settings.max_attempts,
            round(patience * MICROSECONDS),
            int(may_go_ahead),
            *(one for name, own in answers.items() for one in (tag_of(name), json.dumps(own))),
        ]
        slots, step, text = self._scripts["crew_lead"](args=arguments)
        return Advice(slots, LeaderStep(step), text.decode())

    def take(self) -> Errand | None:
        if (found := self._scripts["crew_take"](args=[self._outfit, self._lease])) is None:
            return None
        record_id, created, attempt, part, payload, batch = found
        hold = Hold(record_id.decode(), int(created), int(attempt))
        return Errand(hold, part.decode(), payload, batch.decode())

    def hand_in(
        self, hold: Hold, tag: str, outcome: PartOutcome, seconds: float, text: str = ""
    ) -> None:
        part = [hold.id, hold.created, self._outfit, tag]
        answer = json.dumps(PartAnswer(text, seconds))
        self._scripts["crew_hand_in"](args=[*part, outcome, round(seconds * MICROSECONDS), answer])

    def tend(
        self, worker: str, slots: int, activities: Sequence[Activity]
    ) -> tuple[bool, list[Activity]]:
        """Whether any job may want help, and the help that nobody needs any longer."""
        each = [value for one in activities for value in (*one.hold, one.tag, one.progress)]
        arguments = [self._lease, self._outfit, slots, worker, *each]
        has_crews, needless = self._scripts["crew_tend"](args=arguments)
        return bool(has_crews), [activities[index] for index in needless]

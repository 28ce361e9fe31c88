"""The store as a worker uses it: claiming jobs, holding them and ending them."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from redis import Redis

from cisterna.jobs import connection, lua
from cisterna.jobs.records import MICROSECONDS
from cisterna.settings import Settings
from cisterna.v1.analysis_pb2 import Result
from cisterna.v1.engine_pb2 import Job


class Claim(NamedTuple):
    id: str
    queue: str
    attempt: int
    queue_seconds: float
    format: bytes
    analysis: bytes


class WorkerStore:
    def __init__(self, settings: Settings) -> None:
        redis = Redis.from_url(settings.redis_url, **connection.OPTIONS)
        self._lease = round(settings.lease_seconds * MICROSECONDS)
        self._scripts = {
            name: redis.register_script(lua.source(name)) for name in ("claim", "renew", "finish")
        }

    def claim(self, queues: Sequence[str]) -> Claim | None:
        match self._scripts["claim"](args=[self._lease, *queues]):
            case [job_id, queue, attempt, waited, version, analysis]:
                seconds = waited / MICROSECONDS
                return Claim(job_id.decode(), queue.decode(), attempt, seconds, version, analysis)
        return None

    def renew(self, job_ids: Sequence[str]) -> None:
        self._scripts["renew"](args=[self._lease, *job_ids])

    def finish(self, job_id: str, outcome: Result | Job.Error, counts: Mapping[str, int]) -> bool:
        """False if the job had already ended."""
        state = "SUCCEEDED" if isinstance(outcome, Result) else "FAILED"
        pairs = [str(part) for pair in counts.items() for part in pair]
        return bool(
            self._scripts["finish"](args=[job_id, state, outcome.SerializeToString(), *pairs])
        )

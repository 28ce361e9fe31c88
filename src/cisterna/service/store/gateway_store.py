"""The store as the gateway uses it: taking jobs in, and answering for them."""

import re
from typing import Any

from redis.asyncio import BlockingConnectionPool, Redis
from redis.asyncio.retry import Retry
from redis.backoff import NoBackoff
from redis.exceptions import ConnectionError as RedisConnectionError

from cisterna.contract.job_errors import JOB_NOT_ENDED
from cisterna.errors import InvalidInputError, ServiceError
from cisterna.service.settings import QUEUES, Settings
from cisterna.service.store import connection, lua
from cisterna.service.store.ids import public_id
from cisterna.service.store.records import JOB_FIELDS, MICROSECONDS, SUMMARY_FIELDS, key, to_job
from cisterna.v1.analysis_pb2 import Analysis
from cisterna.v1.engine_pb2 import Job

_PAGE_TOKEN = re.compile(r"([0-9a-f]{1,14})-([0-9a-f]{32})")
_SCANNED_PER_PAGE = 2000
_UNCOLLECTED_SECONDS = 60


class GatewayStore:
    """Ids here start with their tenant."""

    def __init__(self, settings: Settings) -> None:
        self._settings = settings
        # One retry replaces a connection that died while idle; every script can safely run twice.
        pool = BlockingConnectionPool.from_url(
            settings.redis_url,
            max_connections=32,
            timeout=2,
            retry=Retry(NoBackoff(), 1, (RedisConnectionError,)),
            **connection.OPTIONS,
        )
        self.redis: Any = Redis.from_pool(pool)
        self._scripts = {
            name: self.redis.register_script(lua.source(name))
            for name in ("submit", "cancel", "delete", "reap")
        }

    async def submit(self, job_id: str, analysis: Analysis, seconds: float, kept: bool) -> Job:
        """A job that is not `kept` is unlisted, and is dropped soon after it ends."""
        retention = self._settings.retention_seconds if kept else _UNCOLLECTED_SECONDS
        values = await self._scripts["submit"](
            args=[
                job_id,
                analysis.WhichOneof("kind") or "",
                analysis.label,
                self._settings.queue_for(seconds),
                analysis.SerializeToString(),
                round(retention * MICROSECONDS),
                int(kept),
                self._settings.max_pending_jobs,
            ]
        )
        return _found(job_id, within_quota(values, self._settings.max_pending_jobs))

    async def get(self, job_id: str) -> Job:
        return _found(job_id, await self.redis.hmget(key("job", job_id), JOB_FIELDS))

    async def cancel(self, job_id: str) -> Job:
        return _found(job_id, await self._scripts["cancel"](args=[job_id]))

    async def delete(self, job_id: str) -> None:
        state = await self._scripts["delete"](args=[job_id, 0])
        if state is None:
            raise _not_found()
        if state in (b"QUEUED", b"RUNNING"):
            raise ServiceError(
                "FAILED_PRECONDITION", JOB_NOT_ENDED, "the job has not ended; cancel it first"
            )

    async def discard(self, job_id: str) -> None:
        await self._scripts["delete"](args=[job_id, 1])

    async def page(self, tenant: str, size: int, token: str, state: int) -> tuple[list[Job], str]:
        """Newest first. The token is the place of the last job looked at, so changes skip none."""
        after = (2.0**53, "")
        if token:
            if not (match := _PAGE_TOKEN.fullmatch(token)):
                raise InvalidInputError.of("page_token", "is not one that a listing returned")
            after = (int(match[1], 16), f"{tenant}:{match[2]}")
        most = (_SCANNED_PER_PAGE if state else size) + 2
        entries = await self.redis.zrevrangebyscore(key("jobs", tenant), after[0], 0, 0, most, True)
        places = [(time, name.decode()) for name, time in entries if (time, name.decode()) < after]
        reads = self.redis.pipeline(transaction=False)
        for _, job_id in places:
            reads.hmget(key("job", job_id), SUMMARY_FIELDS)
        jobs: list[Job] = []
        more = len(entries) == most
        for place, values in zip(places, await reads.execute(), strict=True):
            job = to_job(place[1], values)
            if job and state in (0, job.state):
                if len(jobs) == size:
                    more = True
                    break
                jobs.append(job)
            after = place
        return jobs, f"{int(after[0]):x}-{public_id(after[1])}" if more else ""

    async def reap(self) -> None:
        """Raises `RedisError` also when Redis is too full to take a job."""
        await self._scripts["reap"](
            args=[round(self._settings.cache_seconds * MICROSECONDS), *QUEUES]
        )
        await self.redis.set(key("health"), 1, px=5000)


def within_quota(reply: Any, quota: int) -> list[bytes | None]:
    if reply == b"QUOTA":
        text = f"the tenant would have over {quota:,} jobs waiting; try again when some have ended"
        raise ServiceError("RESOURCE_EXHAUSTED", "QUOTA_EXCEEDED", text)
    return list(reply)


def _found(job_id: str, values: list[bytes | None]) -> Job:
    if job := to_job(job_id, values):
        return job
    raise _not_found()


def _not_found() -> ServiceError:
    return ServiceError(
        "NOT_FOUND", "JOB_NOT_FOUND", "no job has this id; it may have been deleted or have expired"
    )

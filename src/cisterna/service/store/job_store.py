"""Single jobs, as the gateway stores and reads them."""

from contextlib import suppress
from typing import Any, NamedTuple

from cisterna.contract.job_errors import JOB_NOT_ENDED
from cisterna.errors import ServiceError
from cisterna.service.store.link import Link
from cisterna.service.store.pages import page
from cisterna.service.store.pieces import PIECE_BYTES, Parts, Pointer, stored_parts
from cisterna.service.store.records import JOB_FIELDS, MICROSECONDS, key, to_job
from cisterna.v1.engine_pb2 import Job, ListJobsRequest

_UNCOLLECTED_SECONDS = 60
_SMALL_SECONDS = 0.02
"""A job that is estimated to take no longer may use the process that each worker keeps for such."""


class Admitted(NamedTuple):
    """An analysis that the gateway has found no fault in."""

    analysis: bytes
    kind: str
    label: str
    fingerprint: bytes
    estimated_seconds: float
    is_recent: bool
    """It has a field that 0.1.0 lacks."""
    is_bulky: bool = False
    """It asks for the values at every node."""


class StoredJob(NamedTuple):
    job: Job
    """With its error, and without its result."""
    result: Parts | None

    def serialised(self, omit_large_result: bool = False) -> Parts:
        if self.result is None:
            return Parts.of(self.job.SerializeToString())
        if omit_large_result and self.result.size > PIECE_BYTES:
            flag = Job(result_omitted=True).SerializeToString()
            return Parts.of(self.job.SerializeToString() + flag)
        return self.result.as_field(Job.RESULT_FIELD_NUMBER).after(self.job.SerializeToString())


class JobStore:
    """Ids here start with their tenant."""

    def __init__(self, link: Link) -> None:
        self._link, self._settings = link, link.settings

    async def submit(self, job_id: str, item: Admitted, kept: bool) -> tuple[StoredJob, bool]:
        """The job of this id, and whether it is new.

        One that is not `kept` is unlisted, and is dropped soon after it ends.
        """
        retention = self._settings.retention_seconds if kept else _UNCOLLECTED_SECONDS
        is_large = len(item.analysis) > PIECE_BYTES
        if is_large and await self._link.redis.exists(key("job", job_id)):
            with suppress(ServiceError):
                return await self.get(job_id), False
        is_new, record = await self._link.run(
            "submit",
            job_id,
            item.kind,
            item.label,
            self._settings.queue_for(item.estimated_seconds),
            await self._link.storable(f"job:{job_id}", item.analysis),
            round(retention * MICROSECONDS),
            int(kept),
            self._settings.max_pending_jobs,
            int(item.is_recent),
            int(item.estimated_seconds <= _SMALL_SECONDS),
        )
        return self._found(job_id, record), bool(is_new)

    async def get(self, job_id: str) -> StoredJob:
        return self._found(job_id, await self._link.run("read_job", job_id))

    async def analysis(self, job_id: str, job: Job) -> bytes | None:
        """As it was first sent. None if the id is no longer this job's."""
        created, stored = await self._link.patient.hmget(key("job", job_id), "created", "analysis")
        if stored is None or int(created) != job.create_time.ToMicroseconds():
            return None
        if pointer := Pointer.within(stored):
            parts = stored_parts(self._link.redis, f"job:{job_id}", pointer)
            return b"".join([piece async for piece in parts])
        return bytes(stored)

    async def cancel(self, job_id: str) -> StoredJob:
        return self._found(job_id, await self._link.run("cancel", job_id))

    async def delete(self, job_id: str) -> None:
        state = await self._link.run("delete", job_id, 0)
        if state is None:
            raise not_found()
        if state in (b"QUEUED", b"RUNNING"):
            raise ServiceError(
                "FAILED_PRECONDITION", JOB_NOT_ENDED, "the job has not ended; cancel it first"
            )

    async def discard(self, job_id: str) -> None:
        await self._link.run("delete", job_id, 1)

    async def page(self, tenant: str, request: ListJobsRequest) -> tuple[list[Job], str]:
        def wanted(job_id: str, values: list[bytes | None]) -> Job | None:
            job = to_job(job_id, values)
            return job if job and request.state in (0, job.state) else None

        return await page(self._link.redis, f"jobs:{tenant}", "job", JOB_FIELDS, wanted, request)

    def _found(self, job_id: str, record: list[Any]) -> StoredJob:
        *values, outcome = record
        if (job := to_job(job_id, values)) is None:
            raise not_found()
        if isinstance(outcome, int):
            whole = self._link.whole_value(outcome, lambda r: r.hget(key("job", job_id), "outcome"))
            return StoredJob(job, whole)
        if job.state == Job.STATE_FAILED:
            job.error.ParseFromString(outcome)
        if job.state != Job.STATE_SUCCEEDED:
            return StoredJob(job, None)
        if pointer := Pointer.within(outcome):
            return StoredJob(job, stored_parts(self._link.redis, f"job:{job_id}", pointer))
        return StoredJob(job, Parts.of(outcome))


def not_found() -> ServiceError:
    return ServiceError(
        "NOT_FOUND", "JOB_NOT_FOUND", "no job has this id; it may have been deleted or have expired"
    )

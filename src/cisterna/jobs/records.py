"""The stored form of a job. scripts/prelude.lua lists the keys."""

from collections.abc import Sequence

from cisterna.errors import ServiceError
from cisterna.v1.engine_pb2 import Job

FORMAT = 1
MICROSECONDS = 1_000_000

SUMMARY_FIELDS = ("format", "state", "kind", "label", "attempts", "created", "started", "ended")
JOB_FIELDS = (*SUMMARY_FIELDS, "outcome")

LIVE_STATES = (Job.STATE_QUEUED, Job.STATE_RUNNING)


def key(*parts: str) -> str:
    return ":".join(("cisterna", *parts))


def require_known_format(version: bytes) -> None:
    if int(version) > FORMAT:
        raise ServiceError(
            "UNIMPLEMENTED",
            "RECORD_FORMAT",
            f"the job is stored in format {int(version)}, and this version of Cisterna reads up "
            f"to {FORMAT}; upgrade it",
        )


def to_job(job_id: str, values: Sequence[bytes | None]) -> Job | None:
    """From the values of `JOB_FIELDS` or `SUMMARY_FIELDS`. None if there is no such record."""
    record = {name: value for name, value in zip(JOB_FIELDS, values, strict=False) if value}
    if not record:
        return None
    require_known_format(record["format"])
    job = Job(
        id=job_id,
        state=Job.State.Value(f"STATE_{record['state'].decode()}"),
        kind=record["kind"].decode(),
        label=record.get("label", b"").decode(),
        attempts=int(record["attempts"]),
    )
    for name, field in (("created", "create"), ("started", "start"), ("ended", "end")):
        if name in record:
            getattr(job, f"{field}_time").FromMicroseconds(int(record[name]))
    if "outcome" in record:
        outcome = job.result if job.state == Job.STATE_SUCCEEDED else job.error
        outcome.ParseFromString(record["outcome"])
    return job

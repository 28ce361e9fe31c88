"""The stored form of jobs and batches. scripts/prelude.lua lists the keys."""

import zlib
from collections.abc import Sequence

from cisterna.errors import ServiceError
from cisterna.phrases import Phrase
from cisterna.service.store.ids import public_id
from cisterna.v1.engine_pb2 import Batch, Job

FORMAT = 2
"""The latest. A record states 2 only if it points to pieces, so 0.1.0 can read the others."""
MICROSECONDS = 1_000_000
MEGABYTE = 2**20

JOB_FIELDS = (
    "format",
    "state",
    "kind",
    "label",
    "attempts",
    "created",
    "started",
    "ended",
    "progress",
)
BATCH_FIELDS = ("format", "state", "created", "accepted", "succeeded", "failed", "cancelled")

LIVE_STATES = (Job.STATE_QUEUED, Job.STATE_RUNNING)


def key(*parts: str) -> str:
    return ":".join(("cisterna", *parts))


def require_known_format(version: bytes) -> None:
    if int(version) > FORMAT:
        raise ServiceError(
            "UNIMPLEMENTED",
            "RECORD_FORMAT",
            Phrase(
                "the job is stored in format {version}, and this version of Cisterna reads up to "
                "{format}; upgrade it",
                version=int(version),
                format=FORMAT,
            ),
        )


def to_job(job_id: str, values: Sequence[bytes | None]) -> Job | None:
    """From the values of `JOB_FIELDS`, so without its outcome. None if there is no such record."""
    record = {name: value for name, value in zip(JOB_FIELDS, values, strict=True) if value}
    if "format" not in record:
        return None
    require_known_format(record["format"])
    job = Job(
        id=public_id(job_id),
        state=Job.State.Value(f"STATE_{record['state'].decode()}"),
        kind=record["kind"].decode(),
        label=record.get("label", b"").decode(),
        attempts=int(record["attempts"]),
    )
    for name, field in (("created", "create"), ("started", "start"), ("ended", "end")):
        if name in record:
            getattr(job, f"{field}_time").FromMicroseconds(int(record[name]))
    # A release that knows no progress leaves that of an earlier attempt in the record.
    attempt, _, progress = record.get("progress", b"").partition(b" ")
    if job.state == Job.STATE_RUNNING and attempt == record["attempts"]:
        job.progress.ParseFromString(progress)
    return job


def to_batch(batch_id: str, values: Sequence[bytes | None]) -> Batch | None:
    """From the values of `BATCH_FIELDS`. None if there is no such record."""
    version, state, *numbers = (value or b"" for value in values)
    if not version:
        return None
    require_known_format(version)
    created, accepted, succeeded, failed, cancelled = map(int, numbers)
    done = state == b"RUNNING" and succeeded + failed == accepted
    batch = Batch(
        id=public_id(batch_id),
        state=Batch.State.Value("STATE_DONE" if done else f"STATE_{state.decode()}"),
        accepted=accepted,
        succeeded=succeeded,
        failed=failed,
        cancelled=cancelled,
    )
    batch.create_time.FromMicroseconds(created)
    return batch


def pack(outcomes: bytes) -> bytes:
    """An entry of a batch's results, from serialised `Outcomes`."""
    return zlib.compress(outcomes, 1)


def unpack(entry: bytes) -> bytes:
    return zlib.decompress(entry)

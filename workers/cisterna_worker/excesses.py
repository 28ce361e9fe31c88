"""Why a job was stopped at a limit."""

from cisterna.contract.job_errors import to_exception
from cisterna.errors import JobError, ServiceError
from cisterna.phrases import Phrase
from cisterna.service.settings import Settings
from cisterna.v1.engine_pb2 import Job


def too_long(settings: Settings) -> ServiceError:
    text = Phrase(
        "the job ran past CISTERNA_JOB_SECONDS ({job_seconds:g})", job_seconds=settings.job_seconds
    )
    return ServiceError("RESOURCE_EXHAUSTED", "TIME_LIMIT", text)


def too_large(settings: Settings) -> ServiceError:
    text = Phrase(
        "the job grew past CISTERNA_JOB_MEGABYTES ({job_megabytes:g})",
        job_megabytes=settings.job_megabytes,
    )
    return ServiceError("RESOURCE_EXHAUSTED", "MEMORY_LIMIT", text)


def recalled(verdict: bytes, settings: Settings) -> JobError | ServiceError:
    """A stored verdict, able to be translated: the warden that gave it never reads the job."""
    stored = Job.Error.FromString(verdict)
    own = (too_long(settings), too_large(settings))
    return next((one for one in own if str(one) == stored.message), to_exception(stored))

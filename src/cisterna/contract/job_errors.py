"""Between exceptions and the error that a failed job stores."""

from cisterna.errors import (
    CisternaError,
    InvalidInputError,
    JobError,
    ServiceError,
    UnsolvableError,
    Violation,
)
from cisterna.v1.analysis_pb2 import Result
from cisterna.v1.engine_pb2 import Job

_UNSOLVABLE = "FAILED_PRECONDITION"
JOB_NOT_ENDED = "JOB_NOT_ENDED"
BATCH_CLOSED = "BATCH_CLOSED"
"""These two share their status code with a structure that has no answer."""


def to_message(error: JobError | ServiceError) -> Job.Error:
    message = Job.Error(reason=error.reason, message=str(error))
    if isinstance(error, InvalidInputError):
        message.code = "INVALID_ARGUMENT"
        for field, description in error.violations:
            message.violations.add(field=field, description=description)
    else:
        message.code = error.code if isinstance(error, ServiceError) else _UNSOLVABLE
    return message


def to_exception(error: Job.Error) -> CisternaError:
    """What the same job would have raised in this process."""
    if error.code == "INVALID_ARGUMENT":
        found = [Violation(item.field, item.description) for item in error.violations]
        return InvalidInputError(found or [Violation("", error.message)])
    if error.code == _UNSOLVABLE and error.reason not in (JOB_NOT_ENDED, BATCH_CLOSED):
        return UnsolvableError(error.reason, error.message)
    return ServiceError(error.code, error.reason, error.message)


def reused(what: str) -> ServiceError:
    text = f"request_id: it was used before for {what}; give other content an id of its own"
    return ServiceError("ALREADY_EXISTS", "REQUEST_ID_REUSED", text)


def failure_of(job: Job) -> CisternaError:
    """Of a job that has ended with no result."""
    if job.state == Job.STATE_FAILED:
        return to_exception(job.error)
    return ServiceError("CANCELLED", "JOB_CANCELLED", "the job was cancelled")


def result_of(job: Job) -> Result:
    """Of a job that has ended; its error is raised."""
    if job.state != Job.STATE_SUCCEEDED:
        raise failure_of(job)
    return job.result

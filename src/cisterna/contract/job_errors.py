"""Between exceptions and the error that a failed job stores."""

from cisterna.errors import (
    CisternaError,
    InvalidInputError,
    JobError,
    ServiceError,
    UnsolvableError,
    Violation,
    given_message,
    given_violations,
    shortened,
)
from cisterna.phrases import Phrase, Translated, translatable
from cisterna.v1.analysis_pb2 import Result
from cisterna.v1.engine_pb2 import Job
from cisterna.wording import LANGUAGES
from cisterna.wording.refusals import RefusalWording

_UNSOLVABLE = "FAILED_PRECONDITION"
JOB_NOT_ENDED = "JOB_NOT_ENDED"
BATCH_CLOSED = "BATCH_CLOSED"
"""These two share their status code with a structure that has no answer."""


def to_message(error: JobError | ServiceError, language: str = "") -> Job.Error:
    """With its localized texts, unless `language` is English or unknown."""
    message = Job.Error(reason=error.reason, message=str(error))
    if isinstance(error, InvalidInputError):
        message.code = "INVALID_ARGUMENT"
        for field, description in error.violations:
            message.violations.add(field=field, description=description)
    else:
        message.code = error.code if isinstance(error, ServiceError) else _UNSOLVABLE
    _localize(message, error, language)
    return message


def _localize(message: Job.Error, error: CisternaError, language: str) -> None:
    given = (
        given_violations(error)
        if isinstance(error, InvalidInputError)
        else (Violation("", given_message(error)),)
    )
    if given and isinstance(first := given[0].description, Translated):
        language = first.language
    if language == "en" or language not in LANGUAGES:
        return
    say = RefusalWording(language)
    found = [shortened(field, say.refusal(text)) for field, text in given]
    message.language, message.localized_message = language, "\n".join(map(str, found))
    for violation, localized in zip(message.violations, found, strict=False):
        violation.localized_description = localized.description


def to_exception(error: Job.Error) -> JobError | ServiceError:
    """What the same job would have raised in this process. `to_message` gives it back whole."""
    text = Translated.of(error.message, error.language, error.localized_message)
    if error.code == "INVALID_ARGUMENT":
        found = [
            Violation(
                one.field, Translated.of(one.description, error.language, one.localized_description)
            )
            for one in error.violations
        ]
        return InvalidInputError(found or [Violation("", text)])
    if error.code == _UNSOLVABLE and error.reason not in (JOB_NOT_ENDED, BATCH_CLOSED):
        return UnsolvableError(error.reason, text)
    return ServiceError(error.code, error.reason, text)


def reused(what: str) -> ServiceError:
    text = Phrase(
        "request_id: it was used before for {what}; give other content an id of its own",
        what=translatable(what),
    )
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

"""The errors that Cisterna raises."""

from collections.abc import Iterable
from typing import NamedTuple

_LONGEST_FIELD = 300
_LONGEST_DESCRIPTION = 1000


class CisternaError(Exception):
    """Base of every error that Cisterna raises on purpose."""

    _words = ""
    """The message as it was given, perhaps a `Phrase`. What is public is plain text."""


class JobError(CisternaError):
    """The job is at fault: sending it again unchanged gives the same error."""

    def __init__(self, reason: str, message: str) -> None:
        super().__init__(str(message))
        self.reason = reason
        """A stable code for programs, such as `STRUCTURE_FLOATS`."""
        self._words = message

    def __reduce__(self) -> tuple[object, ...]:
        return type(self), (self.reason, self._words)


class Violation(NamedTuple):
    """What is wrong with one field, named by its path: `box_tank.liquid.depth_m`."""

    field: str
    description: str

    def __str__(self) -> str:
        return f"{self.field}: {self.description}" if self.field else self.description


def _cut(text: str, length: int) -> str:
    """The middle goes, since a path ends in its field and a description in its remedy."""
    return text if len(text) <= length else f"{text[: length // 2]}...{text[4 - length // 2 :]}"


def shortened(field: str, description: str) -> Violation:
    """Either text may quote the input, which can be megabytes long."""
    return Violation(_cut(field, _LONGEST_FIELD), _cut(str(description), _LONGEST_DESCRIPTION))


class InvalidInputError(JobError):
    """A field is missing, malformed or past a limit. INVALID_ARGUMENT over gRPC."""

    def __init__(self, violations: Iterable[Violation]) -> None:
        pairs = [(shortened(field, text), text) for field, text in violations]
        self.violations = tuple([short for short, _ in pairs])
        self._given = tuple([Violation(short.field, text) for short, text in pairs])
        super().__init__("INVALID_INPUT", "\n".join(map(str, self.violations)))

    @classmethod
    def of(cls, field: str, description: str) -> "InvalidInputError":
        return cls([Violation(field, description)])

    def __reduce__(self) -> tuple[object, ...]:
        return type(self), (given_violations(self),)


class UnsolvableError(JobError):
    """The fields are valid but the structure has no answer. FAILED_PRECONDITION over gRPC."""


class ServiceError(CisternaError):
    """The service could not do what was asked, and the job may not be at fault."""

    def __init__(self, code: str, reason: str, message: str) -> None:
        super().__init__(str(message))
        self._words = message
        self.code = code
        """The name of a gRPC status code, such as `UNAVAILABLE` or `NOT_FOUND`."""
        self.reason = reason

    def __reduce__(self) -> tuple[object, ...]:
        return type(self), (self.code, self.reason, self._words)


def given_message(error: CisternaError) -> str:
    """The message, still able to be translated."""
    return error._words or str(error)


def given_violations(error: InvalidInputError) -> tuple[Violation, ...]:
    """The violations, still able to be translated. Use these to raise them again."""
    return error._given

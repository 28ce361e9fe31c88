"""The errors that Cisterna raises."""

from collections.abc import Iterable
from typing import NamedTuple

_LONGEST_FIELD = 300
_LONGEST_DESCRIPTION = 1000


class CisternaError(Exception):
    """Base of every error that Cisterna raises on purpose."""


class JobError(CisternaError):
    """The job is at fault: sending it again unchanged gives the same error."""

    def __init__(self, reason: str, message: str) -> None:
        super().__init__(message)
        self.reason = reason
        """A stable code for programs, such as `STRUCTURE_FLOATS`."""

    def __reduce__(self) -> tuple[object, ...]:
        return type(self), (self.reason, str(self))


class Violation(NamedTuple):
    """What is wrong with one field, named by its path: `box_tank.liquid.depth_m`."""

    field: str
    description: str

    def __str__(self) -> str:
        return f"{self.field}: {self.description}" if self.field else self.description


def _cut(text: str, length: int) -> str:
    """The middle goes, since a path ends in its field and a description in its remedy."""
    return text if len(text) <= length else f"{text[: length // 2]}...{text[4 - length // 2 :]}"


class InvalidInputError(JobError):
    """A field is missing, malformed or past a limit. INVALID_ARGUMENT over gRPC."""

    def __init__(self, violations: Iterable[Violation]) -> None:
        # Either text may quote the input, which can be megabytes long.
        self.violations = tuple(
            Violation(_cut(field, _LONGEST_FIELD), _cut(description, _LONGEST_DESCRIPTION))
            for field, description in violations
        )
        super().__init__("INVALID_INPUT", "\n".join(map(str, self.violations)))

    @classmethod
    def of(cls, field: str, description: str) -> "InvalidInputError":
        return cls([Violation(field, description)])

    def __reduce__(self) -> tuple[object, ...]:
        return type(self), (self.violations,)


class UnsolvableError(JobError):
    """The fields are valid but the structure has no answer. FAILED_PRECONDITION over gRPC."""


class ServiceError(CisternaError):
    """The service could not do what was asked, and the job may not be at fault."""

    def __init__(self, code: str, reason: str, message: str) -> None:
        super().__init__(message)
        self.code = code
        """The name of a gRPC status code, such as `UNAVAILABLE` or `NOT_FOUND`."""
        self.reason = reason

    def __reduce__(self) -> tuple[object, ...]:
        return type(self), (self.code, self.reason, str(self))

"""Between a job's error and a gRPC status with google.rpc details."""

from collections.abc import Iterable
from string import punctuation
from typing import Any
from urllib.parse import quote

import grpc
from google.rpc import error_details_pb2, status_pb2

from cisterna.contract.job_errors import to_exception
from cisterna.errors import CisternaError
from cisterna.v1.engine_pb2 import Job

ACCEPTED = ("cisterna-accepted", "1")
"""In the first metadata of an answer to Run, once its job is stored."""

_DETAILS = "grpc-status-details-bin"
_DOMAIN = "cisterna"

# The status travels in headers, which peers refuse above 8 KiB. The text is sent twice, once
# percent-encoded.
_MAX_MESSAGE_BYTES = 1000
_MAX_VIOLATION_BYTES = 2500
_MAX_HEADER_BYTES = 7500
_DETAIL_BYTES, _LOCALE_BYTES = 80, 20
"""What goes around the text of a LocalizedMessage: as a detail, and within a violation."""
_UNESCAPED = " " + punctuation.replace("%", "")

Metadata = tuple[tuple[str, bytes], ...]


def to_rich_status(error: Job.Error) -> Any:
    """A google.rpc.Status."""
    status = status_pb2.Status(code=grpc.StatusCode[error.code].value[0], message=error.message)
    status.details.add().Pack(error_details_pb2.ErrorInfo(reason=error.reason, domain=_DOMAIN))
    if error.violations:
        fields = error_details_pb2.BadRequest()
        for item in error.violations:
            added = fields.field_violations.add(field=item.field, description=item.description)
            if item.localized_description:
                added.localized_message.locale = error.language
                added.localized_message.message = item.localized_description
        status.details.add().Pack(fields)
    if error.localized_message:
        status.details.add().Pack(
            error_details_pb2.LocalizedMessage(
                locale=error.language, message=error.localized_message
            )
        )
    return status


def to_status(error: Job.Error) -> tuple[grpc.StatusCode, str, Metadata]:
    """The arguments of `abort`. Localized texts take only the room that the English leaves."""
    text = _start_of(error.message, _MAX_MESSAGE_BYTES)
    short = Job.Error(code=error.code, reason=error.reason, message=text, language=error.language)
    room, translations = _MAX_VIOLATION_BYTES, []
    for item in error.violations:
        english = Job.Error.Violation(field=item.field, description=item.description)
        if english.ByteSize() <= room:
            short.violations.append(english)
            translations.append(item.localized_description)
            room -= english.ByteSize()
    if error.language:
        _add_localized(short, error.localized_message, translations)
    return (
        grpc.StatusCode[error.code],
        text,
        ((_DETAILS, to_rich_status(short).SerializeToString()),),
    )


def _add_localized(short: Job.Error, message: str, descriptions: list[str]) -> None:
    # The details are sent in base 64.
    room = (_MAX_HEADER_BYTES - len(quote(short.message, safe=_UNESCAPED))) * 3 // 4
    room -= to_rich_status(short).ByteSize() + _DETAIL_BYTES
    for item, description in zip(short.violations, descriptions, strict=True):
        if (size := len(description.encode()) + _LOCALE_BYTES) <= room:
            item.localized_description = description
            room -= size
    short.localized_message = _start_of(message, min(max(room, 0), _MAX_MESSAGE_BYTES))


def _start_of(text: str, size: int) -> str:
    return text.encode()[:size].decode(errors="ignore")


def from_status(
    code: grpc.StatusCode, text: str | None, metadata: Iterable[tuple[str, str | bytes]] | None
) -> CisternaError:
    error = Job.Error(code=code.name, reason=code.name, message=text or code.name)
    for key, value in metadata or ():
        if key == _DETAILS:
            for detail in status_pb2.Status.FromString(value).details:
                info, fields = error_details_pb2.ErrorInfo(), error_details_pb2.BadRequest()
                if detail.Unpack(info):
                    error.reason = info.reason
                elif detail.Unpack(fields):
                    for item in fields.field_violations:
                        error.violations.add(field=item.field, description=item.description)
    return to_exception(error)

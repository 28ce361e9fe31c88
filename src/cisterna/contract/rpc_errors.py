"""Between a job's error and a gRPC status with google.rpc details."""

from collections.abc import Iterable
from typing import Any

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

Metadata = tuple[tuple[str, bytes], ...]


def to_rich_status(error: Job.Error) -> Any:
    """A google.rpc.Status."""
    status = status_pb2.Status(code=grpc.StatusCode[error.code].value[0], message=error.message)
    status.details.add().Pack(error_details_pb2.ErrorInfo(reason=error.reason, domain=_DOMAIN))
    if error.violations:
        fields = error_details_pb2.BadRequest()
        for item in error.violations:
            fields.field_violations.add(field=item.field, description=item.description)
        status.details.add().Pack(fields)
    return status


def to_status(error: Job.Error) -> tuple[grpc.StatusCode, str, Metadata]:
    """The arguments of `abort`."""
    text = error.message.encode()[:_MAX_MESSAGE_BYTES].decode(errors="ignore")
    short, room = (
        Job.Error(code=error.code, reason=error.reason, message=text),
        _MAX_VIOLATION_BYTES,
    )
    for item in error.violations:
        if item.ByteSize() <= room:
            short.violations.append(item)
            room -= item.ByteSize()
    return (
        grpc.StatusCode[error.code],
        text,
        ((_DETAILS, to_rich_status(short).SerializeToString()),),
    )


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

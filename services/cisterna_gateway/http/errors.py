"""An error as JSON: a google.rpc.Status, under the HTTP status that google.rpc.Code gives it."""

from typing import Any

from google.protobuf.json_format import MessageToDict
from starlette.responses import JSONResponse

from cisterna.contract.job_errors import to_message
from cisterna.contract.rpc_errors import to_rich_status
from cisterna.errors import ServiceError
from cisterna.v1.engine_pb2 import Job

_HTTP_STATUS = {
    "CANCELLED": 499,
    "INVALID_ARGUMENT": 400,
    "FAILED_PRECONDITION": 400,
    "OUT_OF_RANGE": 400,
    "UNAUTHENTICATED": 401,
    "PERMISSION_DENIED": 403,
    "NOT_FOUND": 404,
    "ALREADY_EXISTS": 409,
    "ABORTED": 409,
    "RESOURCE_EXHAUSTED": 429,
    "UNIMPLEMENTED": 501,
    "UNAVAILABLE": 503,
    "DEADLINE_EXCEEDED": 504,
}


def as_json(error: Job.Error) -> dict[str, Any]:
    return MessageToDict(to_rich_status(error), preserving_proto_field_name=True)


def response(error: Job.Error | ServiceError, status: int | None = None) -> JSONResponse:
    error = to_message(error) if isinstance(error, ServiceError) else error
    headers = {"www-authenticate": "Bearer"} if error.code == "UNAUTHENTICATED" else None
    return JSONResponse(as_json(error), status or _HTTP_STATUS.get(error.code, 500), headers)

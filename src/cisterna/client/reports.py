"""Reading the answer to `CreateReport`, for both clients."""

from cisterna.errors import ServiceError
from cisterna.v1.engine_pb2 import CreateReportResponse


def report_in(response: CreateReportResponse, format: str) -> str | bytes:
    if format != "pdf":
        return response.html
    if not response.pdf:  # A gateway of 0.1.0 ignores the format.
        raise ServiceError("UNIMPLEMENTED", "", "the gateway is too old to write a PDF; upgrade it")
    return response.pdf

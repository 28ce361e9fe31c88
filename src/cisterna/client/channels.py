"""What both clients share: connecting, and turning gRPC's errors into Cisterna's."""

import os
import sys
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, cast

import grpc

from cisterna.contract.rpc_errors import ACCEPTED, from_status
from cisterna.errors import CisternaError, ServiceError
from cisterna.v1 import engine_pb2 as pb
from cisterna.v1.analysis_pb2 import Analysis

OPTIONS = (
    ("grpc.max_receive_message_length", -1),
    ("grpc.max_reconnect_backoff_ms", 2000),
    # Finds a gateway that has vanished without closing the connection.
    ("grpc.keepalive_time_ms", 20_000),
    ("grpc.keepalive_timeout_ms", 10_000),
    ("grpc.http2.max_pings_without_data", 0),
)
PAGE_SIZE = 500
_ITEMS_PER_MESSAGE = 250
_BYTES_PER_MESSAGE = 2**20
_ENVELOPE_BYTES, _ITEM_HEADER_BYTES = 64, 10
_LABEL_KEPT = 1000

File = str | os.PathLike[str]


@dataclass(frozen=True)
class Credentials:
    """Any file turns TLS on; so does `tls`, to trust the system's authorities."""

    api_key: str = field(default="", repr=False)
    tls: bool = False
    ca_file: File = ""
    cert_file: File = ""
    key_file: File = ""

    @classmethod
    def from_environment(cls) -> "Credentials":
        def text(name: str) -> str:
            return os.environ.get(f"CISTERNA_{name}", "").strip()

        tls = text("TLS").lower() == "true"
        return cls(
            text("API_KEY"), tls, *map(text, ("CA_FILE", "CLIENT_CERT_FILE", "CLIENT_KEY_FILE"))
        )


def metadata(credentials: Credentials) -> tuple[tuple[str, str], ...]:
    key = credentials.api_key
    if not (key.isascii() and key.isprintable()):
        raise CisternaError("the API key holds characters that no key has")
    return (("authorization", f"Bearer {key}"),) if key else ()


def open_channel(module: Any, address: str, credentials: Credentials) -> Any:
    """`module` is `grpc` or `grpc.aio`."""
    files = credentials.ca_file, credentials.key_file, credentials.cert_file
    if not credentials.tls and not any(files):
        return module.insecure_channel(address, OPTIONS)
    if bool(credentials.key_file) != bool(credentials.cert_file):
        raise CisternaError("give a client's certificate and its key together")
    contents = (Path(file).read_bytes() if file else None for file in files)
    return module.secure_channel(address, grpc.ssl_channel_credentials(*contents), OPTIONS)


@contextmanager
def translated(address: str) -> Iterator[None]:
    try:
        yield
    except grpc.RpcError as failure:
        call: Any = failure
        error = from_status(call.code(), call.details(), call.trailing_metadata())
        if isinstance(error, ServiceError) and error.reason == "UNAVAILABLE":
            error = ServiceError(
                error.code, error.reason, f"no gateway answers at {address}: {error}"
            )
        raise error from None


def append_requests(
    batch_id: str, analyses: Iterable[Analysis], position: int, last: bool, largest: int
) -> Iterator[pb.AppendBatchRequest]:
    """`largest` is the gateway's limit on a message, in bytes; 0 if it is not known."""
    largest = largest - _ENVELOPE_BYTES if largest else sys.maxsize
    request, size = pb.AppendBatchRequest(batch_id=batch_id, position=position), 0
    for place, analysis in enumerate(analyses, position):
        if is_too_large := analysis.ByteSize() > largest:
            analysis = Analysis(label=analysis.label[:_LABEL_KEPT])
        own_size = analysis.ByteSize() + _ITEM_HEADER_BYTES
        if len(request.analyses) == _ITEMS_PER_MESSAGE or (
            size + own_size > min(_BYTES_PER_MESSAGE, largest) and request.analyses
        ):
            yield request
            request, size = pb.AppendBatchRequest(batch_id=batch_id, position=place), 0
        request.analyses.append(analysis)
        request.too_large.extend([place] * is_too_large)
        size += own_size
    request.last = last
    yield request


def last_batch(answers: Sequence[Any]) -> pb.Batch:
    """Of the answers to a stream of items."""
    batch = batch_in(answers[-1])
    batch.unchecked = any(answer.batch.unchecked for answer in answers)
    return batch


def was_accepted(error: ServiceError) -> bool:
    """Whether the Run that failed with this had already stored its job."""
    failure: Any = error.__context__
    return ACCEPTED in [tuple(item) for item in failure.initial_metadata() or ()]


def with_result(job: pb.Job, pieces: Iterable[Any]) -> pb.Job:
    job.result.ParseFromString(b"".join(one.piece for one in pieces))
    job.result_omitted = False
    return job


def sweep_axes(values: dict[str, Iterable[object]]) -> list[pb.SubmitSweepRequest.Axis]:
    return [
        pb.SubmitSweepRequest.Axis(field=path, texts=map(str, own)) for path, own in values.items()
    ]


def job_in(response: Any) -> pb.Job:
    return cast(pb.Job, response.job)


def batch_in(response: Any) -> pb.Batch:
    return cast(pb.Batch, response.batch)

"""Reading a request on the event loop, which must never build a large message."""

from itertools import islice
from typing import TypeVar

from google.protobuf.message import DecodeError, Message

from cisterna.contract import wire
from cisterna.errors import InvalidInputError
from cisterna.phrases import Phrase

M = TypeVar("M", bound=Message)

MOST_ITEMS_IN_A_MESSAGE = 1000
_MOST_FIELDS = 2 * MOST_ITEMS_IN_A_MESSAGE + 100
_SMALL_BYTES = 2**16


def small(request_type: type[M], data: bytes) -> M:
    """A request that holds no analysis."""
    if len(data) > _SMALL_BYTES:
        raise InvalidInputError.of("", "the request's ids and options are over 64 KiB")
    try:
        return request_type.FromString(data)
    except DecodeError:
        raise wire.malformed() from None


def apart(request_type: type[M], name: str, data: bytes) -> tuple[M, list[bytes]]:
    """The request without its field `name`, and each value of that field, still serialised."""
    number = request_type.DESCRIPTOR.fields_by_name[name].number
    rest, values = [], []
    fields = list(islice(wire.fields(data), _MOST_FIELDS))
    for field in fields:
        if (field.number, field.wire_type) == (number, wire.DELIMITED):
            values.append(data[field.payload : field.end])
        else:
            rest.append(data[field.start : field.end])
    if len(values) > MOST_ITEMS_IN_A_MESSAGE or len(fields) == _MOST_FIELDS:
        raise InvalidInputError.of(
            name, Phrase("has over {most:,} items", most=MOST_ITEMS_IN_A_MESSAGE)
        )
    return small(request_type, b"".join(rest)), values


def with_analysis(request_type: type[M], data: bytes) -> tuple[M, bytes]:
    request, parts = apart(request_type, "analysis", data)
    return request, b"".join(parts)  # As protobuf merges a field that is given twice.

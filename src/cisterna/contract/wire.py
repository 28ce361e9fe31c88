"""Protobuf's wire format, to pass large messages on without building them.

A parsed message can take a hundred times the memory of its bytes.
"""

from collections.abc import Iterator
from typing import NamedTuple

from cisterna.errors import InvalidInputError

VARINT, FIXED_64, DELIMITED, FIXED_32 = 0, 1, 2, 5
LONGEST_HEADER = 20
"""Of a field: its tag, and its length or its value."""


class Field(NamedTuple):
    number: int
    wire_type: int
    start: int
    payload: int
    """Where the bytes that follow its tag and its length start."""
    end: int


def varint(value: int) -> bytes:
    encoded = bytearray()
    while value > 127:
        encoded.append(value & 127 | 128)
        value >>= 7
    return bytes((*encoded, value))


def header(number: int, size: int) -> bytes:
    """What goes before `size` bytes to make them the field `number` of a message."""
    return varint(number << 3 | DELIMITED) + varint(size)


def field_at(data: bytes, start: int) -> Field:
    """Its end may lie beyond `data`."""
    tag, payload = _read_varint(data, start)
    number, wire_type = tag >> 3, tag & 7
    if wire_type == DELIMITED:
        size, payload = _read_varint(data, payload)
        return Field(number, wire_type, start, payload, payload + size)
    if wire_type == VARINT:
        return Field(number, wire_type, start, payload, _read_varint(data, payload)[1])
    if wire_type not in (FIXED_64, FIXED_32):
        raise malformed()
    return Field(number, wire_type, start, payload, payload + (8 if wire_type == FIXED_64 else 4))


def fields(data: bytes, start: int = 0, end: int | None = None) -> Iterator[Field]:
    """Those of the message between `start` and `end`, and not of the messages within it."""
    end = len(data) if end is None else end
    while start < end:
        field = field_at(data, start)
        if field.end > end:
            raise malformed()
        yield field
        start = field.end


def malformed() -> InvalidInputError:
    return InvalidInputError.of("", "the request is not a valid protobuf message of its type")


def _read_varint(data: bytes, at: int) -> tuple[int, int]:
    value = shift = 0
    for byte in data[at : at + 10]:
        value |= (byte & 127) << shift
        shift, at = shift + 7, at + 1
        if byte < 128:
            return value, at
    raise malformed()

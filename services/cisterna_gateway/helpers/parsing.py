"""Parsing a caller's bytes, unless the message would take far more memory than they do."""

from collections import Counter
from typing import Any, TypeVar

from google.protobuf.message import DecodeError, Message

from cisterna.contract import wire
from cisterna.errors import InvalidInputError
from cisterna.phrases import Phrase

M = TypeVar("M", bound=Message)

_SAFE_BYTES = 2**18
_MOST_MESSAGES = 300_000
_MOST_FIELDS = 1_500_000


def parsed(message_type: type[M], data: bytes) -> M:
    if len(data) > _SAFE_BYTES:
        _count(message_type.DESCRIPTOR, data)
    try:
        return message_type.FromString(data)
    except DecodeError:
        raise wire.malformed() from None


def _count(root: Any, data: bytes) -> None:
    """Stops at a limit, and names the field that has the most items."""
    seen: Counter[str] = Counter()
    pending, messages, values = [(root, "", 0, len(data))], 0, 0
    while pending:
        descriptor, path, start, end = pending.pop()
        known = descriptor.fields_by_number
        for field in wire.fields(data, start, end):
            own = known.get(field.number)
            name = f"{path}.{own.name}" if own else path
            seen[name] += 1
            values += 1
            if own and own.message_type and field.wire_type == wire.DELIMITED:
                messages += 1
                pending.append((own.message_type, name, field.payload, field.end))
            if messages > _MOST_MESSAGES or values > _MOST_FIELDS:
                raise InvalidInputError.of(
                    seen.most_common(1)[0][0].lstrip("."),
                    Phrase(
                        "has too many items; a job holds at most {most:,} messages and "
                        "{most_fields:,} values",
                        most=_MOST_MESSAGES,
                        most_fields=_MOST_FIELDS,
                    ),
                )

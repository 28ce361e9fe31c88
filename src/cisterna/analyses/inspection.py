"""Checks that hold for every message, whatever its kind."""

import math
import re
from collections.abc import Iterable, Iterator
from typing import Any

from google.protobuf.message import Message
from google.protobuf.unknown_fields import UnknownFieldSet

# The end of a double whose exponent is all ones. Arithmetic gives one with no other bit set.
_ANY_NON_FINITE = re.compile(rb"[\xf0-\xff][\x7f\xff]")
_COMPUTED_NON_FINITE = re.compile(rb"\0{6}[\xf0\xf8][\x7f\xff]")


def non_finite_fields(message: Message, computed: bool = False) -> Iterable[str]:
    """A look at the bytes spares most messages the walk, which costs more than a small job."""
    pattern = _COMPUTED_NON_FINITE if computed else _ANY_NON_FINITE
    return _non_finite(message, "") if pattern.search(message.SerializeToString()) else ()


def unknown_fields(message: Message) -> Iterable[tuple[str, int]]:
    """Path of the holder and number of each field that this version's contract lacks."""
    known = type(message)()
    known.CopyFrom(message)
    known.DiscardUnknownFields()
    return _unknown(message, "") if known.ByteSize() < message.ByteSize() else ()


def _contents(message: Message, path: str) -> Iterator[tuple[str, Any, Any]]:
    """Path, descriptor and value of each field that is set; a map gives its values."""
    for field, value in message.ListFields():
        name = f"{path}.{field.name}" if path else field.name
        if field.message_type and field.message_type.GetOptions().map_entry:
            value_field = field.message_type.fields_by_name["value"]
            yield from ((f"{name}.{key}", value_field, value[key]) for key in value)
        elif field.message_type and field.is_repeated:
            yield from ((f"{name}.{index}", field, item) for index, item in enumerate(value))
        else:
            yield name, field, value


def _non_finite(message: Message, path: str) -> Iterator[str]:
    for name, field, value in _contents(message, path):
        if field.message_type:
            yield from _non_finite(value, name)
        elif field.type == field.TYPE_DOUBLE and not (
            all(map(math.isfinite, value)) if field.is_repeated else math.isfinite(value)
        ):
            yield name


def _unknown(message: Message, path: str) -> Iterator[tuple[str, int]]:
    for unknown in UnknownFieldSet(message):  # type: ignore[attr-defined]
        yield path, unknown.field_number
    for name, field, value in _contents(message, path):
        if field.message_type:
            yield from _unknown(value, name)

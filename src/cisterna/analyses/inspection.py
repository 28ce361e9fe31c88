"""Checks that hold for every message, whatever its kind."""

import math
from collections.abc import Iterator
from typing import Any

from google.protobuf.message import Message
from google.protobuf.unknown_fields import UnknownFieldSet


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


def non_finite_fields(message: Message, path: str = "") -> Iterator[str]:
    for name, field, value in _contents(message, path):
        if field.message_type:
            yield from non_finite_fields(value, name)
        elif field.type == field.TYPE_DOUBLE and not (
            all(map(math.isfinite, value)) if field.is_repeated else math.isfinite(value)
        ):
            yield name


def unknown_fields(message: Message, path: str = "") -> Iterator[tuple[str, int]]:
    """Path of the holder and number of each field that this version's contract lacks."""
    for unknown in UnknownFieldSet(message):  # type: ignore[attr-defined]
        yield path, unknown.field_number
    for name, field, value in _contents(message, path):
        if field.message_type:
            yield from unknown_fields(value, name)

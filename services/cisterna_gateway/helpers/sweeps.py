"""Expanding one analysis and lists of values into many analyses."""

import math
from difflib import get_close_matches
from typing import Any

from cisterna.errors import InvalidInputError
from cisterna.files.scalars import convert, shorten
from cisterna.phrases import Phrase, words_of
from cisterna.v1.analysis_pb2 import Analysis
from cisterna.v1.engine_pb2 import SubmitSweepRequest
from cisterna_gateway.helpers.parsing import parsed

_MOST_AXES = 10
_MOST_ITEMS = 100_000
_MOST_BYTES = 2**28
_ITEMS_AT_ONCE = 1000
_BYTES_AT_ONCE = 2**20


def measure(data: bytes) -> tuple[int, str]:
    """The size and the request id of a SubmitSweepRequest.

    Raises `InvalidInputError` for a path or value that no item could take.
    """
    request = parsed(SubmitSweepRequest, data)
    paths = [axis.field for axis in request.axes]
    if not 0 < len(paths) == len(set(paths)) <= _MOST_AXES:
        raise InvalidInputError.of(
            "axes", Phrase("give 1 to {most}, each for another field", most=_MOST_AXES)
        )
    size = math.prod(map(_length, request.axes))
    if size > _MOST_ITEMS or size * request.analysis.ByteSize() > _MOST_BYTES:
        raise InvalidInputError.of(
            "axes",
            Phrase(
                "make {size:,} items; the limits are {most:,} and 256 MiB",
                size=size,
                most=_MOST_ITEMS,
            ),
        )
    for index, axis in enumerate(request.axes):
        try:
            if bool(axis.numbers) == bool(axis.texts):
                raise ValueError("give numbers or texts")
            field = _target(request.analysis, axis.field)[1]
            for place in range(_length(axis)):
                convert(field, _text(axis, place))
        except ValueError as error:
            raise InvalidInputError.of(f"axes.{index}", words_of(error)) from None
    return size, request.request_id


def expand(data: bytes, first: int) -> list[bytes]:
    """The serialised analyses of some items from `first` on, and at least of that one."""
    request = SubmitSweepRequest.FromString(data)
    size, items, room = math.prod(map(_length, request.axes)), [], _BYTES_AT_ONCE
    for position in range(first, min(size, first + _ITEMS_AT_ONCE)):
        items.append(_item(request, position, size).SerializeToString())
        if (room := room - len(items[-1])) < 0:
            break
    return items


def _item(request: SubmitSweepRequest, position: int, size: int) -> Analysis:
    analysis, words, stride = Analysis(), [], size
    analysis.CopyFrom(request.analysis)
    for axis in request.axes:
        stride //= _length(axis)  # The last axis varies fastest.
        text = _text(axis, position // stride % _length(axis))
        holder, field = _target(analysis, axis.field)
        setattr(holder, field.name, convert(field, text))
        words.append(f"{axis.field.partition('.')[2] or axis.field}={shorten(text)}")
    analysis.label = " ".join([analysis.label, *words]).strip()
    return analysis


def _length(axis: SubmitSweepRequest.Axis) -> int:
    return len(axis.numbers) + len(axis.texts)


def _text(axis: SubmitSweepRequest.Axis, place: int) -> str:
    return axis.texts[place] if axis.texts else repr(axis.numbers[place]).removesuffix(".0")


def _target(analysis: Analysis, path: str) -> tuple[Any, Any]:
    """The message that holds a single value, and its field."""
    holder: Any = analysis
    steps = path.split(".")
    if steps[0] != analysis.WhichOneof("kind"):
        raise ValueError(
            Phrase("{path!r} does not start with the analysis' own kind", path=shorten(path))
        )
    while steps:
        fields, name = holder.DESCRIPTOR.fields_by_name, shorten(steps.pop(0))
        if name not in fields:
            if near := get_close_matches(name, list(fields), 1):
                raise ValueError(
                    Phrase(
                        "{name!r} is not a known field; did you mean {near}?",
                        name=name,
                        near=near[0],
                    )
                )
            raise ValueError(Phrase("{name!r} is not a known field", name=name))
        field = fields[name]
        if not field.message_type:
            if steps or field.is_repeated:
                break
            return holder, field
        holder = getattr(holder, name)
        if field.is_repeated:
            index = steps.pop(0) if steps else ""
            if (
                field.message_type.GetOptions().map_entry
                or not index.isdecimal()
                or int(index) >= len(holder)
            ):
                raise ValueError(
                    Phrase(
                        "{name} has no item {index!r}; count from 0",
                        name=name,
                        index=shorten(index),
                    )
                )
            holder = holder[int(index)]
    raise ValueError(Phrase("{path!r} does not lead to a single value", path=shorten(path)))

"""Expanding one analysis and lists of values into many analyses."""

import math
from collections.abc import Iterator
from difflib import get_close_matches
from itertools import product
from typing import Any

from cisterna.errors import InvalidInputError
from cisterna.files.scalars import convert, shorten
from cisterna.v1.analysis_pb2 import Analysis
from cisterna.v1.engine_pb2 import SubmitSweepRequest

_MOST_AXES = 10
_MOST_ITEMS = 100_000
_MOST_BYTES = 2**28


class Sweep:
    """Raises `InvalidInputError` for a path or value that no item could take."""

    def __init__(self, request: SubmitSweepRequest) -> None:
        self._base = request.analysis
        self._paths = [axis.field for axis in request.axes]
        if not 0 < len(self._paths) == len(set(self._paths)) <= _MOST_AXES:
            raise InvalidInputError.of("axes", f"give 1 to {_MOST_AXES}, each for another field")
        self.size = math.prod(len(axis.numbers) + len(axis.texts) for axis in request.axes)
        if self.size > _MOST_ITEMS or self.size * self._base.ByteSize() > _MOST_BYTES:
            raise InvalidInputError.of(
                "axes", f"make {self.size:,} items; the limits are {_MOST_ITEMS:,} and 256 MiB"
            )
        self._values = []
        for index, axis in enumerate(request.axes):
            try:
                if bool(axis.numbers) == bool(axis.texts):
                    raise ValueError("give numbers or texts")
                field = _target(self._copy(), axis.field)[1]
                texts = [*axis.texts, *(repr(n).removesuffix(".0") for n in axis.numbers)]
                self._values.append([(shorten(text), convert(field, text)) for text in texts])
            except ValueError as error:
                raise InvalidInputError.of(f"axes.{index}", str(error)) from None

    def _copy(self) -> Analysis:
        analysis = Analysis()
        analysis.CopyFrom(self._base)
        return analysis

    def __iter__(self) -> Iterator[Analysis]:
        for choice in product(*self._values):
            analysis, words = self._copy(), []
            for path, (text, value) in zip(self._paths, choice, strict=True):
                holder, field = _target(analysis, path)
                setattr(holder, field.name, value)
                words.append(f"{path.partition('.')[2] or path}={text}")
            analysis.label = " ".join([analysis.label, *words]).strip()
            yield analysis


def _target(analysis: Analysis, path: str) -> tuple[Any, Any]:
    """The message that holds a single value, and its field."""
    holder: Any = analysis
    steps = path.split(".")
    if steps[0] != analysis.WhichOneof("kind"):
        raise ValueError(f"{shorten(path)!r} does not start with the analysis' own kind")
    while steps:
        fields, name = holder.DESCRIPTOR.fields_by_name, shorten(steps.pop(0))
        if name not in fields:
            hint = "".join(
                f"; did you mean {near}?" for near in get_close_matches(name, list(fields), 1)
            )
            raise ValueError(f"{name!r} is not a known field{hint}")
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
                raise ValueError(f"{name} has no item {shorten(index)!r}; count from 0")
            holder = holder[int(index)]
    raise ValueError(f"{shorten(path)!r} does not lead to a single value")

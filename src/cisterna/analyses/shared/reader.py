"""Reading a message field by field, collecting everything that is wrong with it."""

import math
from collections.abc import Mapping
from typing import Any, TypeVar

from google.protobuf.message import Message

from cisterna.contract.quantities import short_enum_name
from cisterna.errors import InvalidInputError, Violation
from cisterna.phrases import Identifier, Phrase, listed

T = TypeVar("T")

MAX_VIOLATIONS = 20
"""gRPC carries an error's details in a header of limited size."""


class Reader:
    """One message and its path from the analysis.

    A rejected number reads as NaN, so a later check such as `depth > height` stays silent rather
    than report the same mistake twice. Call `finish` before computing with what was read.
    """

    def __init__(self, message: Message, path: str = "", root: "Reader | None" = None):
        self.message: Any = message
        self.path = path
        self._found: list[Violation] = root._found if root else []
        self.defaults: dict[str, float | str] = root.defaults if root else {}
        """What was taken for each field that the job leaves out, by path."""
        self.sizes: dict[str, int] = root.sizes if root else {"freedoms": 0}
        """How large the model will be, as far as reading can tell."""

    def path_to(self, name: str) -> str:
        return f"{self.path}.{name}" if self.path and name else self.path or name

    def reject(self, name: str, description: str) -> None:
        """Record a fault in the field `name`, or in the whole message if `name` is empty."""
        self._found.append(Violation(self.path_to(name), description))
        if len(self._found) >= MAX_VIOLATIONS:
            self.finish()

    def finish(self) -> None:
        if self._found:
            raise InvalidInputError(self._found)

    def assume(self, name: str, value: float) -> float:
        self.defaults[self.path_to(name)] = value
        return value

    def has(self, name: str) -> bool:
        return bool(self.message.HasField(name))

    def number(self, name: str, low: float, high: float, default: float | None = None) -> float:
        """A value in [low, high]. An absent `optional` field gives `default`, or is rejected."""
        value: float = getattr(self.message, name)
        if not value:
            tracked = self.message.DESCRIPTOR.fields_by_name[name].has_presence
            absent = not self.has(name) if tracked else low > 0
            if absent and default is not None:
                return self.assume(name, default)
            if absent:
                self.reject(
                    name,
                    Phrase("is missing; give a value from {low:g} to {high:g}", low=low, high=high)
                    if tracked
                    else Phrase(
                        "is missing or zero; give a value from {low:g} to {high:g}",
                        low=low,
                        high=high,
                    ),
                )
                return math.nan
        if not low <= value <= high:
            self.reject(
                name,
                Phrase(
                    "{value:g} is not between {low:g} and {high:g}", value=value, low=low, high=high
                ),
            )
            return math.nan
        return value

    def optional_number(self, name: str, low: float, high: float) -> float | None:
        return self.number(name, low, high) if self.has(name) else None

    def choice(self, name: str, options: Mapping[Any, T]) -> T:
        """What `options` holds for an enum field. Leave 0 out of it to require the field."""
        value = getattr(self.message, name)
        if value and value in options:
            return options[value]
        enum = self.message.DESCRIPTOR.fields_by_name[name].enum_type
        values = enum.values_by_number
        if value in options:
            if same := next((n for n in options if n and options[n] == options[0]), 0):
                self.defaults[self.path_to(name)] = short_enum_name(enum, values[same].name)
            return options[0]
        labels = {
            one.number: Identifier(one.name, short_enum_name(enum, one.name)) for one in enum.values
        }
        names, given = listed(labels[n] for n in options if n), labels.get(value, value)
        self.reject(
            name,
            Phrase("{given} is not allowed; give {names}", given=given, names=names)
            if value
            else Phrase("is missing; give {names}", names=names),
        )
        return next(iter(options.values()))

    def child(self, name: str) -> "Reader":
        """A required message. Without it only its absence is reported, not each of its fields."""
        if self.has(name):
            return Reader(getattr(self.message, name), self.path_to(name), self)
        self.reject(name, "is missing")
        raise InvalidInputError(self._found)

    def optional_child(self, name: str) -> "Reader | None":
        return self.child(name) if self.has(name) else None

    def children(self, name: str, most: int, least: int = 0) -> list["Reader"]:
        items = getattr(self.message, name)
        if not least <= len(items) <= most:
            self.reject(
                name,
                Phrase(
                    "has {count} items; give {least} to {most}",
                    count=len(items),
                    least=least,
                    most=most,
                ),
            )
            return []
        path = self.path_to(name)
        return [Reader(item, f"{path}.{index}", self) for index, item in enumerate(items)]

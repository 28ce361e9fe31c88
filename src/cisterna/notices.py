"""What a result says in words: each a code with values, worded only when it is written out."""

from dataclasses import dataclass
from typing import TypeAlias


class Term(str):
    """A label in English that is translated, unlike a user's own text."""


Value: TypeAlias = "str | float | Notice | tuple[Value, ...]"


@dataclass(frozen=True, init=False)
class Notice:
    """`key` is a msgid of the catalogues in `cisterna.wording`, and `values` fill its braces.

    A code that has several wordings takes a suffix for each: `COARSE_MESH.size`.
    """

    key: str
    values: tuple[tuple[str, Value], ...]

    def __init__(self, key: str, /, **values: Value) -> None:
        object.__setattr__(self, "key", key)
        object.__setattr__(self, "values", tuple(values.items()))

    @property
    def code(self) -> str:
        """Public and stable, in UPPER_SNAKE_CASE, and listed in the manual."""
        return self.key.partition(".")[0]


class Notices:
    """What an engineer must know before using the numbers; a repeat is kept once."""

    def __init__(self) -> None:
        self.warnings: dict[Notice, None] = {}
        self.assumptions: dict[Notice, None] = {}

    def warn(self, key: str, /, **values: Value) -> None:
        self.warnings[Notice(key, **values)] = None

    def assume(self, key: str, /, **values: Value) -> None:
        self.assumptions[Notice(key, **values)] = None

    def include(self, other: "Notices") -> None:
        self.warnings |= other.warnings
        self.assumptions |= other.assumptions

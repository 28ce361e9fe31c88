"""A place in a batch's results, which can tell that a failover has rewritten what came before."""

import re
from typing import NamedTuple

from cisterna.errors import InvalidInputError

_TEXT = re.compile(r"([0-9]{1,9})(?:-((?:[0-9a-f]{16})?)-([0-9]{1,9}))?")


class Cursor(NamedTuple):
    entry: int = 0
    """The number of entries that have been read."""
    stamp: bytes | None = None
    """Of the last of them. A cursor from 0.1.0 has none."""
    intake: int = 0
    """How far the batch's items had come in: see `contract.batches.intake`."""

    @classmethod
    def parse(cls, text: str) -> "Cursor":
        if not (match := _TEXT.fullmatch(text or "0")):
            raise foreign_cursor()
        stamp = None if match[2] is None else bytes.fromhex(match[2])
        return cls(int(match[1]), stamp, int(match[3] or 0))

    def __str__(self) -> str:
        return f"{self.entry}-{(self.stamp or b'').hex()}-{self.intake}"


def foreign_cursor() -> InvalidInputError:
    return InvalidInputError.of("cursor", "is not one that this batch returned")

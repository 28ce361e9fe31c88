"""Warnings that travel with a result."""

from collections.abc import Iterator


class Notices:
    """What an engineer must know before using the numbers; a repeat is kept once."""

    def __init__(self) -> None:
        self._seen: dict[tuple[str, str], None] = {}

    def warn(self, code: str, message: str) -> None:
        """`code` is public and stable, in UPPER_SNAKE_CASE, and listed in the docs."""
        self._seen[code, message] = None

    def __iter__(self) -> Iterator[tuple[str, str]]:
        return iter(self._seen)

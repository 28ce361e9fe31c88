"""What a file holds before the contract gives it types.

Numbers stay as the text that was written, so that the field decides what `007` or `1e5` means.
"""

from collections.abc import Iterable
from typing import TypeAlias

from cisterna.errors import InvalidInputError
from cisterna.phrases import Phrase

MAX_DEPTH = 32
MAX_VALUES = 500_000
MAX_BYTES = 8 * 2**20


class Duplicate:
    """Stands for a key that was written twice, until its whole path is known."""


Tree: TypeAlias = "dict[str, Tree] | list[Tree] | str | bool | Duplicate | None"


def mapping(pairs: Iterable[tuple[str, Tree]]) -> dict[str, Tree]:
    found: dict[str, Tree] = {}
    for key, value in pairs:
        found[key] = Duplicate() if key in found else value
    return found


def too_deep() -> InvalidInputError:
    return InvalidInputError.of(
        "", Phrase("the file is nested more than {most} levels deep", most=MAX_DEPTH)
    )


def too_many() -> InvalidInputError:
    return InvalidInputError.of(
        "",
        Phrase(
            "the file holds more than {most:,} values or {max_bytes:,} characters, counting each "
            "alias in full",
            most=MAX_VALUES,
            max_bytes=MAX_BYTES,
        ),
    )


def check_size(tree: Tree) -> None:
    """Counts a shared branch each time it is reached, and stops as soon as a limit is passed."""
    values = characters = 0
    pending = [(tree, 1)]
    while pending:
        node, depth = pending.pop()
        if isinstance(node, str):
            characters += len(node)
        elif isinstance(node, dict | list):
            if depth > MAX_DEPTH:
                raise too_deep()
            values += len(node)
            children = node.values() if isinstance(node, dict) else node
            pending.extend((child, depth + 1) for child in children)
        if values > MAX_VALUES or characters > MAX_BYTES:
            raise too_many()

"""Text that is safe and tidy on a terminal."""

from collections.abc import Sequence

EXIT_FAILURE = 1
EXIT_JOB_AT_FAULT = 2
EXIT_DOES_NOT_PASS = 3


def printable(text: str) -> str:
    """Spells out control and direction characters, which could redraw or reorder the screen."""
    return "".join(
        character if character.isprintable() else character.encode("unicode_escape").decode()
        for character in text
    )


def columns(rows: Sequence[Sequence[str]], alignments: str) -> list[str]:
    """Lines of aligned cells; `alignments` has a `<` or `>` for each column."""
    cells = [[printable(cell) for cell in row] for row in rows]
    widths = [max(map(len, column)) for column in zip(*cells, strict=True)]
    return [
        "  ".join(
            f"{cell:{alignment}{width}}"
            for cell, alignment, width in zip(row, alignments, widths, strict=True)
            if width
        ).rstrip()
        for row in cells
    ]

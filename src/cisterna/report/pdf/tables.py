"""Tables that fit across the page, and repeat their headings on each."""

from collections.abc import Iterator, Sequence
from typing import Any

from reportlab.platypus import LongTable

from cisterna.report.blocks import ReportTable
from cisterna.report.pdf import text
from cisterna.report.pdf.text import LEADING, TEXT_WIDTH, width_of
from cisterna.report.typeface import BOLD, REGULAR

_SIZE, _LEAST_SIZE = 6.8, 5.2
_PADDING = 0.4
"""On each side of a cell, over the font's size; widths in this module are all so measured."""
_LONGEST_WHOLE_WORD = 13.0
_MOST_LINES = 30
"""A taller row is cut into several, between which a page may end."""
_ROUND_OFF = 1e-6

_Row = tuple[list[str], str]
"""Its cells and its font."""


def _needs(rows: Sequence[_Row], has_headings: bool) -> tuple[list[float], list[float]]:
    """For each column, the width at which no word is cut, and that at which no cell is wrapped."""
    least, most = [], []
    for column in range(len(rows[0][0])):
        cells = [(row[column], font) for row, font in rows]
        longest = max((width_of(w, font) for cell, font in cells for w in cell.split()), default=0)
        whole = max(width_of(cell, font) for cell, font in cells[has_headings:])
        least.append(min(longest, _LONGEST_WHOLE_WORD) + 2 * _PADDING)
        most.append(max(whole, longest) + 2 * _PADDING)
    return least, most


def _widths(least: Sequence[float], most: Sequence[float], room: float) -> list[float]:
    """Only the widest columns are wrapped, and all of those to one width."""
    if sum(most) <= room:
        return [width + (room - sum(most)) / len(most) for width in most]
    if sum(least) > room:  # The longest words are cut, sooner than a number.
        least, most = [0] * len(least), least

    def under(cap: float) -> list[float]:
        return [max(low, min(high, cap)) for low, high in zip(least, most, strict=True)]

    low, high = 0.0, room
    while high - low > 0.01:
        middle = (low + high) / 2
        low, high = (middle, high) if sum(under(middle)) <= room else (low, middle)
    return under(low)


def _lines(row: _Row, widths: Sequence[float]) -> Iterator[list[list[str]]]:
    cells, font = row
    wrapped = [
        text.wrapped(cell, font, width - 2 * _PADDING + _ROUND_OFF)
        for cell, width in zip(cells, widths, strict=True)
    ]
    for start in range(0, max(map(len, wrapped)), _MOST_LINES):
        yield [lines[start : start + _MOST_LINES] for lines in wrapped]


def pdf_table(block: ReportTable) -> LongTable:
    """Its cells are plain strings, which reportlab does not parse."""
    heads = bool(block.headings)
    marked = [(block.headings, False)] * heads + list(zip(block.rows, block.failing, strict=True))
    rows = [([*map(text.printable, row)], BOLD if fails else REGULAR) for row, fails in marked]
    least, most = _needs(rows, heads)
    is_listing = not heads and "number" in block.styles
    across = TEXT_WIDTH * (0.6 if is_listing else 1)
    size = min(_SIZE, max(across / sum(least), _LEAST_SIZE))
    widths = _widths(least, most, across / size)
    # Spare room sets a column of text apart from the numbers on its left.
    indents = [
        max(width - needed, 0) / 2 if column and kind != "number" else 0.0
        for column, (width, needed, kind) in enumerate(zip(widths, most, block.styles, strict=True))
    ]
    style = _style(block, size)
    style += [
        ("LEFTPADDING", (column, 0), (column, -1), size * (_PADDING + indent))
        for column, indent in enumerate(indents)
    ]
    cells: list[list[str]] = []
    heights = []
    for row in rows:
        if not row[0][0] and len(cells) > heads:  # It is named by a row above, so stays with that.
            style.append(("NOSPLIT", (0, len(cells) - 1), (-1, len(cells))))
        for part in _lines(row, [a - b for a, b in zip(widths, indents, strict=True)]):
            if row[1] == BOLD:
                at = (0, len(cells)), (-1, len(cells))
                style += [("FONTNAME", *at, BOLD), ("BACKGROUND", *at, text.TONES["fails"][1])]
            cells.append(["\n".join(lines) for lines in part])
            heights.append(LEADING * size * max(map(len, part)) + 2.4)
    columns = [size * width for width in widths]
    return LongTable(cells, columns, heights, style, repeatRows=int(heads), hAlign="LEFT")


def _style(block: ReportTable, size: float) -> list[Any]:
    whole = (0, 0), (-1, -1)
    style: list[Any] = [
        ("FONT", *whole, REGULAR, size, LEADING * size),
        ("TEXTCOLOR", *whole, text.INK),
        ("VALIGN", *whole, "TOP"),
        ("LINEBELOW", *whole, 0.3, text.RULE),
        *((f"{side}PADDING", *whole, _PADDING * size) for side in ("LEFT", "RIGHT")),
        *((f"{side}PADDING", *whole, 1.2) for side in ("TOP", "BOTTOM")),
    ]
    if block.headings:
        style += [
            ("BACKGROUND", (0, 0), (-1, 0), text.SHADE),
            ("VALIGN", (0, 0), (-1, 0), "BOTTOM"),
        ]
    numbers = (column for column, kind in enumerate(block.styles) if kind == "number")
    return style + [("ALIGN", (column, 0), (column, -1), "RIGHT") for column in numbers]

"""A table that can be broken between any two rows."""

from collections.abc import Sequence
from typing import NamedTuple

from cisterna.drawings.paper.fonts import one_line, width_of
from cisterna.drawings.paper.items import (
    TEXT_HEIGHT,
    Lettering,
    SheetItem,
    Stroke,
    Tile,
    corners_of,
    points,
)
from cisterna.drawings.paper.pens import Pen
from cisterna.drawings.paper.view import heading_items

_PAD, _ROW = 2.0, 6.5


class TableRow(NamedTuple):
    cells: Sequence[str | Tile]
    bold: bool = False

    @property
    def height(self) -> float:
        return max([_ROW, *(one.height + _PAD for one in self.cells if isinstance(one, Tile))])

    @property
    def widths(self) -> list[float]:
        return [
            2 * _PAD
            + (one.width if isinstance(one, Tile) else width_of(one, TEXT_HEIGHT, self.bold))
            for one in self.cells
        ]


class RunningTable:
    """Its first column is set to the left, other text to the right, and pictures in the middle."""

    def __init__(self, title: str, remark: str, head: Sequence[str], rows: list[TableRow]) -> None:
        self._head, self.rows = TableRow(head, bold=True), rows
        self._widths = [*map(max, zip(*(row.widths for row in (self._head, *rows)), strict=True))]
        self.width = sum(self._widths)
        self._title = heading_items(title, [remark], self.width)
        self._top = float(corners_of(self._title)[0, 1]) - 3

    def height_of(self, rows: Sequence[TableRow]) -> float:
        return sum(row.height for row in (self._head, *rows)) - self._top

    def tile(self, rows: Sequence[TableRow]) -> Tile:
        items, level = list(self._title), self._top
        for row in (self._head, *rows):
            items.append(Stroke(points([(0, level), (self.width, level)]), Pen.SCHEDULE))
            items += self._cells(row, level - row.height / 2)
            level -= row.height
        items.append(Stroke(points([(0, level), (self.width, level)]), Pen.SCHEDULE))
        for column in range(len(self._widths) + 1):
            x = sum(self._widths[:column])
            items.append(Stroke(points([(x, self._top), (x, level)]), Pen.SCHEDULE))
        return Tile(items, self.width, -level)

    def _cells(self, row: TableRow, middle: float) -> list[SheetItem]:
        items: list[SheetItem] = []
        left = 0.0
        for cell, width in zip(row.cells, self._widths, strict=True):
            if isinstance(cell, Tile):
                items += cell.at(left + (width - cell.width) / 2, middle + cell.height / 2)
            elif text := one_line(cell):
                x = left + width - _PAD - width_of(text, TEXT_HEIGHT, row.bold) if left else _PAD
                start = points([x, middle - TEXT_HEIGHT / 2])
                items.append(Lettering(text, start, Pen.SCHEDULE, bold=row.bold))
            left += width
        return items

"""The sheets of a SAF workbook, as records in kN and m."""

import math
import re
from typing import Any

from cisterna.errors import InvalidInputError
from cisterna.files.sheets import cells
from cisterna.notices import Notice

_LONGEST_TITLE = 31
_NUMBER = re.compile(r"[-+]?(\d+([.,]\d*)?|[.,]\d+)([eE][-+]?\d+)?")
_UNITS = {
    "m": 1,
    "mm": 1e-3,
    "ft": 0.3048,
    "in": 0.0254,
    "mpa": 1,
    "kg/m3": 1,
    "kn/m2": 1,
    "": 1,
    "deg": 1,
}
_UNITS |= dict.fromkeys(("mn/m", "mn/m2", "mn/m3", "mnm/rad", "mnm/rad/m"), 1e3)


def _key(text: object) -> str:
    return re.sub(r"\s+", "", str(text).partition("[")[0]).lower()


class RowError(ValueError):
    """Why a row is left out."""

    def __init__(self, reason: Notice) -> None:
        super().__init__(reason.key)
        self.reason = reason


class Record:
    """Raises `RowError` for a value that cannot be read."""

    def __init__(self, headings: list[Any], row: list[Any]) -> None:
        self._cells = {
            _key(h): (str(h), c) for h, c in zip(headings, row, strict=False) if c is not None
        }
        self.name = self.text("Name") or "(no name)"

    def text(self, column: str) -> str:
        return str(self._cells.get(_key(column), ("", ""))[1]).strip()

    def word(self, column: str) -> str:
        return _key(self.text(column))

    def items(self, column: str) -> list[str]:
        return [part.strip() for part in self.text(column).split(";") if part.strip()]

    def number(self, column: str, default: float | None = None, text: str | None = None) -> float:
        """`text` is a part of the cell, to be read in the column's unit."""
        text = self.text(column) if text is None else text
        if not text:
            if default is None:
                raise RowError(Notice("saf.no_value", column=column))
            return default
        unit = self._cells[_key(column)][0].partition("[")[2].rstrip("] ").lower()
        value = float(text.replace(",", ".")) if _NUMBER.fullmatch(text) else math.nan
        if unit not in _UNITS or not math.isfinite(value):
            raise RowError(Notice("saf.bad_value", column=column, text=text[:40], unit=unit))
        return value * _UNITS[unit]


class Book:
    def __init__(self, content: bytes) -> None:
        with cells.workbook(content) as book:
            sheets = {
                sheet.title: [
                    row for row in cells.sheet_rows(sheet) if any(c not in (None, "") for c in row)
                ]
                for sheet in book.worksheets
            }
        self._unread = {title: rows for title, rows in sheets.items() if rows}
        if not any(_key(title).startswith("structural") for title in sheets):
            raise InvalidInputError.of("", "the workbook is not SAF: it has no Structural sheets")
        self.model = {
            _key(row[0]): str(row[1]) for row in self._take("Model") if len(row) > 1 and row[1]
        }

    def _take(self, title: str) -> list[list[Any]]:
        wanted = _key(title[:_LONGEST_TITLE])
        return next(
            (self._unread.pop(own) for own in list(self._unread) if _key(own) == wanted), []
        )

    def records(self, title: str) -> list[Record]:
        rows = self._take(title)
        return [Record(rows[0], row) for row in rows[1:]]

    def unread(self) -> list[str]:
        return list(self._unread)

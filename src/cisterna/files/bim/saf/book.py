"""The sheets of a SAF workbook, as records in kN and m."""

import math
import re
from collections.abc import Iterator, Mapping, Sequence
from typing import TypeVar

from cisterna.errors import InvalidInputError
from cisterna.files.bim.saf.units import ANGLE, LENGTH, PLAIN, Measure
from cisterna.files.sheets import cells
from cisterna.files.sheets.numbers import decimal_marks, plain_number
from cisterna.notices import Notice
from cisterna.phrases import Phrase, placed, words_of

_Option = TypeVar("_Option")
_TITLE_LENGTH = 29
"""Excel cuts titles at 31 characters, and the format's own examples cut one shorter."""
_OTHER_NAMES = {
    "loadmultiplier": "multiplier",
    "behaviorinanalysis": "behaviourinanalysis",
    "poissonratio": "poissoncoefficient",
    "poissonsratio": "poissoncoefficient",
    "crosssections": "crosssection",
    "vectorxyz": "vector",
    "repeatn": "repeat",
}
_NUMERIC = re.compile(
    r"coordinate[xyz]|thickness|value|vector|q$|loadfactor|multiplier|parameters|stiffness|c[12]"
    r"|.*(modulus|mass|coefficient|point|eccentricity)|temp|delta|position"
)
_UNIT_SIGNS = str.maketrans("²³⁴º", "234°", " *·]\u00a0")


def key_of(text: object) -> str:
    """Without its unit, and whatever its case, spaces and punctuation."""
    return re.sub(r"[\W_]+", "", str(text).partition("[")[0]).lower()


def _column(heading: object) -> str:
    stem, number = re.findall(r"^(.*?)(\d*)(?:(?<=\d)xyz)?$", key_of(heading))[0]
    return str(_OTHER_NAMES.get(stem, stem) + number)


def _text(cell: cells.Cell) -> str:
    whole = isinstance(cell, float) and cell.is_integer()
    return "" if cell is None else str(int(cell) if whole else cell).strip()


class RowError(ValueError):
    """Why a row is left out."""

    def __init__(self, reason: Notice) -> None:
        super().__init__(reason.key)
        self.reason = reason


class Record:
    """Raises `RowError` for a value that cannot be read."""

    def __init__(self, book: "Book", title: str, row: dict[str, tuple[str, cells.Cell]]) -> None:
        """`row` has the heading and the cell of each column that is filled."""
        self._book, self.title, self._row = book, title, row
        self.name = _text(row.get("name", ("", None))[1]) or "(no name)"

    def columns(self) -> list[str]:
        return list(self._row)

    def text(self, column: str) -> str:
        cell = self._row.get(_column(column), ("", None))[1]
        if isinstance(cell, cells.Uncalculated):
            raise RowError(Notice("saf.uncalculated", column=column))
        return _text(cell)

    def word(self, column: str) -> str:
        return key_of(self.text(column))

    def choice(self, column: str, *options: str) -> str:
        """The first is the default."""
        if (word := self.word(column) or options[0]) not in options:
            raise RowError(Notice("saf.choice", column=column, text=self.text(column)[:40]))
        return word

    def items(self, column: str) -> list[str]:
        return [part.strip() for part in self.text(column).split(";") if part.strip()]

    def one_of(self, column: str, known: Mapping[str, _Option]) -> _Option:
        if not (name := self.text(column)):
            raise RowError(Notice("saf.no_value", column=column))
        return named(name, known)

    def optional(self, column: str, measure: Measure = PLAIN) -> float | None:
        if not (text := self.text(column)):
            return None
        value = self._value(column, text, self._book.marks) * self._factor(column, measure)
        # Programs convert with factors of about seven digits. Only a position needs more.
        is_converted = self._book.is_imperial and measure not in (LENGTH, PLAIN, ANGLE)
        return float(f"{value:.7g}") if is_converted else value

    def number(self, column: str, measure: Measure = PLAIN, default: float | None = None) -> float:
        value = self.optional(column, measure)
        if value is not None:
            return value
        if default is None:
            raise RowError(Notice("saf.no_value", column=column))
        return default

    def numbers(self, column: str, measure: Measure, parts: Sequence[str] = ()) -> list[float]:
        """A list in one cell, or some `parts` of it. The guide writes these with a point."""
        if not (parts := parts or [part.strip("() ") for part in self.items(column)]):
            raise RowError(Notice("saf.no_value", column=column))
        marks, factor = self._book.marks or {"."}, self._factor(column, measure)
        return [self._value(column, part, marks) * factor for part in parts]

    def labelled(self, column: str, measure: Measure) -> list[tuple[str, float]]:
        """Such as "N1:200; N2:250". A bare number has an empty label."""
        parts = [part.rpartition(":") for part in self.items(column)]
        values = self.numbers(column, measure, [part[2] for part in parts])
        return [(part[0].strip(), value) for part, value in zip(parts, values, strict=True)]

    def _value(self, column: str, text: str, marks: set[str]) -> float:
        if isinstance(self._row[_column(column)][1], str):
            try:
                text = plain_number(text, marks)
            except ValueError as error:
                place = Phrase(
                    "{title}, row {name!r}, {column}",
                    title=self.title,
                    name=self.name[:40],
                    column=column,
                )
                raise InvalidInputError.of("", placed(place, words_of(error))) from None
        try:
            value = float(text)
        except ValueError:
            value = math.nan
        if not abs(value) < 1e30:
            raise RowError(Notice("saf.bad_value", column=column, text=text[:40]))
        return value

    def _factor(self, column: str, measure: Measure) -> float:
        unit = self._row[_column(column)][0].partition("[")[2].translate(_UNIT_SIGNS).lower()
        own, other = measure[::-1] if self._book.is_imperial else measure
        if not unit or measure is PLAIN:
            return next(iter(own.values()))
        if unit not in own | other:
            raise RowError(Notice("saf.unit", column=column, unit=unit[:40]))
        if unit not in own and "systemofunits" in self._book.model:
            self._book.foreign_units[unit] = None
        return (own | other)[unit]


def named(name: str, known: Mapping[str, _Option]) -> _Option:
    if name not in known:
        raise RowError(Notice("saf.needs", item=name[:200]))
    return known[name]


class Book:
    def __init__(self, content: bytes) -> None:
        self._unread = {
            title: [row for row in rows if any(map(_text, row))]
            for title, rows in cells.xlsx_sheets(content).items()
        }
        if not any(key_of(title).startswith("structural") for title in self._unread):
            raise InvalidInputError.of("", "the workbook is not SAF: it has no Structural sheets")
        filled = ([*filter(None, map(_text, row))] for row in self._take("Model"))
        self.model = {key_of(row[0]): row[1] for row in filled if len(row) > 1}
        system = key_of(self.model.get("systemofunits", "metric"))
        if system not in ("metric", "imperial"):
            raise InvalidInputError.of("", "Model, System of units: give Metric or Imperial")
        self.is_imperial = system == "imperial"
        self.foreign_units: dict[str, None] = {}
        """Those in headings that are not of the system that the Model sheet names."""
        self.marks = decimal_marks(self._numeric_texts())

    def _numeric_texts(self) -> Iterator[str]:
        for rows in self._unread.values():
            for row in _by_column(rows):
                for column, (_, cell) in row.items():
                    if isinstance(cell, str) and _NUMERIC.match(column):
                        yield from re.split(r"[;:|()]", cell)

    def _take(self, title: str) -> list[list[cells.Cell]]:
        wanted = key_of(title)
        for own in self._unread:
            if wanted == key_of(own) or wanted[:_TITLE_LENGTH] == key_of(own)[:_TITLE_LENGTH]:
                return self._unread.pop(own)
        return []

    def records(self, title: str) -> list[Record]:
        return [Record(self, title, row) for row in _by_column(self._take(title))]

    def unread(self) -> list[str]:
        return list(self._unread)


def _by_column(rows: list[list[cells.Cell]]) -> Iterator[dict[str, tuple[str, cells.Cell]]]:
    """The headings are the first row that has a Name, so a title may stand above them."""
    first = next((at for at, row in enumerate(rows[:20]) if "name" in map(key_of, row)), 0)
    headings = [(_column(cell), _text(cell)) for cell in rows[first]] if rows else []
    for row in rows[first + 1 :]:
        pairs = zip(headings, row, strict=False)
        yield {column: (heading, cell) for (column, heading), cell in pairs if _text(cell)}

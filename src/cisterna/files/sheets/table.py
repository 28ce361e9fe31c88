"""A sheet of jobs."""

import re
from collections.abc import Iterator
from contextlib import suppress
from functools import cached_property
from itertools import islice, zip_longest
from pathlib import Path
from typing import Any

from cisterna.analyses.shared.reader import MAX_VIOLATIONS
from cisterna.errors import InvalidInputError, Violation, given_violations
from cisterna.files.job_lines import Row
from cisterna.files.messages import build
from cisterna.files.scalars import shorten, truth_of
from cisterna.files.sheets import cells
from cisterna.files.sheets.cells import Cell
from cisterna.files.sheets.columns import RESULT_PREFIX, Column, column_for, starts_with_kind
from cisterna.files.sheets.merged import MergedRange, as_shown, merged_ranges
from cisterna.files.sheets.numbers import decimal_marks, plain_number
from cisterna.files.text import read_bytes, within
from cisterna.phrases import Phrase, placed, words_of
from cisterna.v1.analysis_pb2 import Analysis

_HEADER_WITHIN = 50


def _is_blank(cell: Cell) -> bool:
    return cell is None or not str(cell).strip()


def cell_name(column: int, row: int) -> str:
    letters = ""
    while column >= 0:
        letters, column = chr(ord("A") + column % 26) + letters, column // 26 - 1
    return f"{letters}{row}"


class Table:
    """Raises `InvalidInputError` for a fault of the whole file; a bad row fails alone."""

    def __init__(self, file: Path | bytes) -> None:
        content = file if isinstance(file, bytes) else read_bytes(file, cells.MAX_BYTES)
        self._content = within(content, cells.MAX_BYTES)
        self.delimiter, self._sheet = ",", ""
        self._header_row, self.headings = self._find_header()
        self._columns = self._read_columns()
        self.count, self.marks = 0, set[str]()
        for _, row in self.rows():
            self.count += 1
            if self.count > cells.MAX_ROWS:
                raise InvalidInputError.of(
                    "", Phrase("the sheet has over {most:,} rows", most=cells.MAX_ROWS)
                )
            pairs = zip(row, self._columns, strict=False)
            self.marks |= decimal_marks(
                c for c, col in pairs if col and col.is_number and isinstance(c, str)
            )
        if not self.marks and self.delimiter == "," and not self._sheet:
            self.marks = {"."}

    def remarks(self) -> Iterator[str]:
        """What was assumed in reading it."""
        if not self._sheet and cells.encoding_of(self._content) == cells.LEGACY_ENCODING:
            yield Phrase(
                "the text is not Unicode, and was read as {name}", name=cells.LEGACY_ENCODING
            )
        if unused := [
            shorten(heading)
            for heading, column in zip(self.headings, self._columns, strict=True)
            if heading and not column and not heading.startswith(RESULT_PREFIX)
        ]:
            yield Phrase(
                "columns that name no field are only copied: {names}", names=", ".join(unused)
            )

    @cached_property
    def _text(self) -> str:
        return cells.decode(self._content)

    @cached_property
    def _merged(self) -> list[MergedRange]:
        """Those below the header: a merged heading or title is no value."""
        if not self._sheet:
            return []
        with cells.workbook(self._content) as book:
            return [one for one in merged_ranges(book[self._sheet]) if one.top > self._header_row]

    def _all_rows(self) -> Iterator[list[Cell]]:
        if self._sheet:
            return cells.xlsx_rows(self._content, self._sheet)
        return cells.csv_rows(self._text, self.delimiter)

    def _find_header(self) -> tuple[int, list[str]]:
        """The row with most field paths, under any delimiter or on any visible sheet."""
        options = [(delimiter, "") for delimiter in ",;\t|"]
        if cells.is_workbook(self._content):
            with cells.workbook(self._content) as book:
                options = [
                    (",", sheet.title)
                    for sheet in book.worksheets
                    if sheet.sheet_state == "visible"
                ]
        found = []
        for self.delimiter, self._sheet in options:
            with suppress(InvalidInputError):
                for number, row in enumerate(islice(self._all_rows(), _HEADER_WITHIN), 1):
                    if paths := sum(map(starts_with_kind, row)):
                        found.append((paths, number, row, self.delimiter, self._sheet))
        if len(sheets := {entry[4] for entry in found}) > 1:
            raise InvalidInputError.of(
                "",
                Phrase(
                    "several sheets hold jobs ({sheets}); keep one",
                    sheets=", ".join(sorted(sheets)),
                ),
            )
        if not found:
            raise InvalidInputError.of(
                "",
                Phrase(
                    "no header in the first {header_within} rows; a column is a field's path, "
                    "such as plate.thickness_m",
                    header_within=_HEADER_WITHIN,
                ),
            )
        _, number, row, self.delimiter, self._sheet = max(found, key=lambda entry: entry[0])
        while _is_blank(row[-1]):
            row.pop()
        if len(row) > cells.MAX_COLUMNS:
            raise InvalidInputError.of(
                "", Phrase("the sheet has over {most:,} columns", most=cells.MAX_COLUMNS)
            )
        return number, ["" if cell is None else str(cell).strip() for cell in row]

    def _read_columns(self) -> list[Column | None]:
        columns: list[Column | None] = []
        for index, heading in enumerate(self.headings):
            try:
                column = column_for(heading)
                steps = column.steps if column else ()
                for other in filter(None, columns):
                    shared = min(len(steps), len(other.steps))
                    switch = (
                        column
                        and steps != other.steps
                        and (column if len(steps) == shared else other).field.message_type
                    )
                    if shared and steps[:shared] == other.steps[:shared] and not switch:
                        raise ValueError("is given twice; keep one")
            except ValueError as error:
                place = cell_name(index, self._header_row)
                raise InvalidInputError.of(
                    f"cell {place} ({shorten(heading)})", words_of(error)
                ) from None
            columns.append(column)
        return columns

    def rows(self) -> Iterator[tuple[int, list[Cell]]]:
        """Those that are not empty, with their numbers in the sheet."""
        shown = as_shown(self._all_rows(), self._merged, len(self.headings))
        for number, row in enumerate(shown, 1):
            if number > self._header_row and not all(map(_is_blank, row)):
                yield number, row

    def jobs(self, skipped: int) -> Iterator[Row]:
        return (Row(f"row {number}", job) for number, job in self.numbered_jobs(skipped))

    def numbered_jobs(self, skipped: int = 0) -> Iterator[tuple[int, Analysis | InvalidInputError]]:
        for number, row in islice(self.rows(), skipped, None):
            try:
                yield number, self._analysis(number, row)
            except InvalidInputError as error:
                yield number, error

    def _analysis(self, number: int, row: list[Cell]) -> Analysis:
        tree: dict[str | int, Any] = {}
        faults, places = [], {}
        for index, (cell, column) in enumerate(zip_longest(row, self._columns)):
            if _is_blank(cell) or (column is None and index < len(self._columns)):
                continue
            path = ".".join(map(str, column.steps)) if column else ""
            places[path] = Phrase("cell {name}", name=cell_name(index, number))
            try:
                if column is None:
                    raise ValueError("has no heading; is a decimal comma splitting a number?")
                holder = tree
                for step in column.steps[:-1]:
                    holder = holder.setdefault(step, {})
                if (value := self._value(cell, column)) is not None:
                    holder.setdefault(column.steps[-1], value)
            except ValueError as error:
                faults.append(Violation(path, words_of(error)))
        try:
            if faults:
                raise InvalidInputError(faults[:MAX_VIOLATIONS])
            return build(Analysis, _with_lists(tree))
        except InvalidInputError as error:
            raise InvalidInputError(
                Violation(field, placed(places[field], text) if field in places else text)
                for field, text in given_violations(error)
            ) from None

    def _value(self, cell: Cell, column: Column) -> Any:
        if isinstance(cell, cells.Uncalculated):
            raise ValueError(
                "is a formula that was never calculated; open the workbook and save it"
            )
        text = str(cell).lower() if isinstance(cell, bool) else str(cell)
        if column.field.message_type:
            # A group of fields is asked for with its defaults, as `design` often is.
            if (wanted := truth_of(text)) is None:
                raise ValueError("names a group of fields; give true or false")
            return {} if wanted else None
        texts = re.split(r"\s*[;|]\s*", text.strip()) if column.whole_list else [text.strip()]
        if column.is_number and isinstance(cell, str):
            texts = [plain_number(part, self.marks) for part in texts]
        return texts if column.whole_list else texts[0]


def _with_lists(tree: Any) -> Any:
    if not isinstance(tree, dict):
        return tree
    if any(isinstance(key, int) for key in tree):
        return [_with_lists(tree[key]) for key in sorted(tree)]
    return {key: _with_lists(value) for key, value in tree.items()}

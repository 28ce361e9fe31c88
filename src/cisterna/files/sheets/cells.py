"""The cells of a CSV or XLSX file, as people really save them."""

import csv
import io
import json
import warnings
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from cisterna.errors import InvalidInputError
from cisterna.files.sheets.merged import as_shown, merged_ranges
from cisterna.phrases import Phrase

SHEET_SUFFIXES = (".csv", ".tsv", ".xlsx")
MAX_BYTES = 64 * 2**20
MAX_ROWS = 200_000
MAX_COLUMNS = 2000
_MAX_UNPACKED = 256 * 2**20
_DAMAGE = (zipfile.BadZipFile, zlib.error, EOFError, SyntaxError, NotImplementedError)
LEGACY_ENCODING = "Windows-1252"
"""What Excel writes for "CSV" in the Americas and Western Europe."""

Cell = Any
"""Text, a number, a truth value, a date or None."""


class Uncalculated(str):
    """A formula that was saved without its value."""


def is_workbook(content: bytes) -> bool:
    return content.startswith(b"PK\x03\x04")


def files_in(content: bytes) -> list[str]:
    """The names in a zip archive; none if it is damaged."""
    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            return archive.namelist()
    except (zipfile.BadZipFile, ValueError, NotImplementedError):
        return []


def encoding_of(content: bytes) -> str:
    try:
        content.decode(encoding := json.detect_encoding(content))
    except UnicodeDecodeError:
        return LEGACY_ENCODING
    return encoding


def decode(content: bytes) -> str:
    return content.decode(encoding_of(content), errors="replace").lstrip("\ufeff").rstrip("\x1a")


def csv_rows(text: str, delimiter: str) -> Iterator[list[Cell]]:
    reader = csv.reader(
        io.StringIO(text, newline=""), delimiter=delimiter, skipinitialspace=True, strict=True
    )
    try:
        yield from reader
    except csv.Error as error:
        raise InvalidInputError.of(
            "",
            Phrase(
                "line {line_num}: not valid CSV: {error}",
                line_num=reader.line_num,
                error=str(error),
            ),
        ) from None


@contextmanager
def workbook(content: bytes, values: bool = True) -> Iterator[Any]:
    import openpyxl

    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            if sum(entry.file_size for entry in archive.infolist()) > _MAX_UNPACKED:
                raise InvalidInputError.of(
                    "", Phrase("the workbook unpacks to over {most} MiB", most=_MAX_UNPACKED >> 20)
                )
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # Of styles and extensions that do not matter here.
            book = openpyxl.load_workbook(io.BytesIO(content), read_only=True, data_only=values)
    except (*_DAMAGE, KeyError, ValueError, OSError, TypeError, RuntimeError) as error:
        raise InvalidInputError.of(
            "", Phrase("the file is not a readable XLSX workbook: {error}", error=str(error))
        ) from None
    try:
        yield book
    except _DAMAGE as error:
        raise InvalidInputError.of(
            "", Phrase("the workbook is damaged: {error}", error=str(error))
        ) from None
    finally:
        book.close()


def sheet_rows(sheet: Any) -> Iterator[list[Cell]]:
    sheet.reset_dimensions()  # Some programs state them wrongly.
    for number, row in enumerate(sheet.iter_rows(values_only=True)):
        if number > 5 * MAX_ROWS + 50_000:
            raise InvalidInputError.of(
                "", Phrase("the sheet has over {most:,} rows", most=MAX_ROWS)
            )
        yield list(row)


def xlsx_rows(content: bytes, title: str) -> Iterator[list[Cell]]:
    """As they are stored: a merged range has its value in its first cell only."""
    with workbook(content) as values, workbook(content, values=False) as formulas:
        yield from _saved_rows(values[title], formulas[title])


def xlsx_sheets(content: bytes) -> dict[str, list[list[Cell]]]:
    """Every sheet by its title, with merged cells as they are shown."""
    with workbook(content) as values, workbook(content, values=False) as formulas:
        return {
            sheet.title: list(
                as_shown(
                    _saved_rows(sheet, formulas[sheet.title]), merged_ranges(sheet), MAX_COLUMNS
                )
            )
            for sheet in values.worksheets
        }


def _saved_rows(values: Any, formulas: Any) -> Iterator[list[Cell]]:
    values.reset_dimensions()
    for row, written in zip(values.iter_rows(), sheet_rows(formulas), strict=True):
        # A formula that gives empty text is stored as text; one never calculated is not.
        yield [
            Uncalculated(source)
            if cell.value is None and source and cell.data_type == "n"
            else cell.value
            for cell, source in zip(row, written, strict=True)
        ]

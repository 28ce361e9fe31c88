"""Saving rows as CSV or XLSX. Text stays text."""

import csv
import re
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any

from cisterna.files.sheets.cells import Cell

Rows = Iterable[Iterable[Cell]]

_CONTROL = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")
_RUNS_AS_FORMULA = re.compile(r"\s*[=+\-@]")
_NUMBER = re.compile(r"\s*[-+]?[\d.,]+([eE][-+]?\d+)?\s*")
LONGEST_CELL = 32_000


def save_text(rows: Rows, out: Path, delimiter: str, comma: bool) -> None:
    # Without the byte-order mark, Excel reads the accents wrongly.
    with out.open("w", encoding="utf-8-sig", newline="") as file:
        writer = csv.writer(file, delimiter="\t" if out.suffix.lower() == ".tsv" else delimiter)
        writer.writerows([_as_text(cell, comma) for cell in row] for row in rows)


def _as_text(cell: Cell, comma: bool) -> str:
    if isinstance(cell, float):
        return f"{cell:.12g}".replace(".", "," if comma else ".")
    text = "" if cell is None else str(cell)
    return f"'{text}" if _RUNS_AS_FORMULA.match(text) and not _NUMBER.fullmatch(text) else text


def save_workbook(sheets: Mapping[str, Rows], out: Path, frozen_above: str) -> None:
    """`frozen_above` is the first cell that scrolls."""
    from openpyxl import Workbook

    book = Workbook(write_only=True)
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        sheet.freeze_panes, sheet.sheet_format.defaultColWidth = frozen_above, 24
        for row in rows:
            sheet.append([_stored(sheet, value) for value in row])
    book.save(out)


def _stored(sheet: Any, value: Cell) -> Any:
    from openpyxl.cell import WriteOnlyCell

    if not isinstance(value, str):
        return value
    cell = WriteOnlyCell(sheet, _CONTROL.sub("\ufffd", value)[:LONGEST_CELL])
    cell.data_type = "s"  # Never a formula.
    return cell

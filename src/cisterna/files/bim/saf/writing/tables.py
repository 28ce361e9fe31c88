"""The sheets of a workbook as they are filled, and its bytes."""

import io
import re
import zipfile
from collections.abc import Iterable
from datetime import datetime
from typing import Any

Row = dict[str, Any]
_EPOCH = (2000, 1, 1, 0, 0, 0)
"""Every date in the file, so that the same job gives the same bytes."""
_NOT_XML = re.compile("[\x00-\x1f\ufffe\uffff]")


def as_text(text: str) -> str:
    return _NOT_XML.sub("\ufffd", text).strip()


def decimal(value: float) -> str:
    return f"{round(float(value), 9) + 0.0:.9f}".rstrip("0").rstrip(".")


def listed(values: Iterable[float]) -> str:
    return "; ".join(map(decimal, values))


class Tables:
    def __init__(self) -> None:
        self.model: dict[str, str] = {}
        self.sheets: dict[str, list[Row]] = {}

    def add(self, title: str, row: Row, prefix: str = "") -> Row:
        """With a `prefix`, its name is that and its number."""
        rows = self.sheets.setdefault(title, [])
        rows.append({"Name": f"{prefix}{len(rows) + 1}"} | row if prefix else row)
        return rows[-1]

    def content(self) -> bytes:
        from openpyxl import Workbook
        from openpyxl.writer.excel import ExcelWriter

        book = Workbook()
        book.remove(book.worksheets[0])
        book.properties.created = book.properties.modified = datetime(*_EPOCH)
        book.properties.creator = "Cisterna"
        _fill(book.create_sheet("Project"), [("Name", self.model["Name"])])
        _fill(book.create_sheet("Model"), self.model.items())
        for title, rows in self.sheets.items():
            headings = list(dict.fromkeys(heading for row in rows for heading in row))
            headings.sort(key=lambda heading: heading.startswith("Cisterna"))
            _fill(book.create_sheet(title), [headings, *(map(row.get, headings) for row in rows)])
        dated, out = io.BytesIO(), io.BytesIO()
        ExcelWriter(book, zipfile.ZipFile(dated, "w")).save()
        with zipfile.ZipFile(dated) as source, zipfile.ZipFile(out, "w") as archive:
            for name in source.namelist():
                item = zipfile.ZipInfo(name, _EPOCH)
                item.create_system = 0
                archive.writestr(item, source.read(name), zipfile.ZIP_DEFLATED)
        return out.getvalue()


def _fill(sheet: Any, rows: Iterable[Iterable[Any]]) -> None:
    for number, row in enumerate(rows, 1):
        for column, value in enumerate(row, 1):
            if isinstance(value, str) and value:
                sheet.cell(number, column, as_text(value)).data_type = "s"  # Never a formula.
            elif value is not None and value != "":
                sheet.cell(number, column, float(f"{value:.15g}") + 0.0)

"""Merged cells. A workbook keeps their value in the first only, but shows it over them all."""

import re
from collections.abc import Iterable, Iterator
from typing import Any, NamedTuple

# In its streaming mode openpyxl does not report them, and they come after the cells in the file.
_RANGE = re.compile(rb"<(?:\w+:)?mergeCell\s+ref=[\"']([A-Z]{1,3}\d{1,7}:[A-Z]{1,3}\d{1,7})[\"']")


class MergedRange(NamedTuple):
    """Counted from 1, with both ends."""

    left: int
    top: int
    right: int
    bottom: int


def merged_ranges(sheet: Any) -> list[MergedRange]:
    from openpyxl.utils.cell import range_boundaries

    with sheet._get_source() as source:
        references = _RANGE.findall(source.read())
    return [MergedRange(*(at or 1 for at in range_boundaries(ref.decode()))) for ref in references]


def as_shown(
    rows: Iterable[list[Any]], ranges: Iterable[MergedRange], width: int
) -> Iterator[list[Any]]:
    """Each range's value in all its cells, up to `width`. An empty row stays empty."""
    starting: dict[int, list[MergedRange]] = {}
    for one in ranges:
        starting.setdefault(one.top, []).append(one)
    open_by_column: dict[int, tuple[MergedRange, Any]] = {}
    for number, row in enumerate(rows, 1):
        for one in starting.pop(number, ()):
            if one.left <= width:
                open_by_column[one.left] = one, row[one.left - 1] if one.left <= len(row) else None
        open_by_column = {k: pair for k, pair in open_by_column.items() if pair[0].bottom >= number}
        if any(cell not in (None, "") for cell in row):
            for one, value in open_by_column.values():
                right = min(one.right, width)
                row += [None] * (right - len(row))
                row[one.left - 1 : right] = [value] * (right - one.left + 1)
        yield row

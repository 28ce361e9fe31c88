"""SAF has no covers, so an export writes their loads on their rims, in rows that it marks.

An import puts the covers back only while those rows are as they were written.
"""

import hashlib
from collections.abc import Iterable, Mapping

from cisterna.files.bim.saf.book import Record, RowError, key_of
from cisterna.files.bim.saf.extras import OF_COVER, ROLE
from cisterna.files.bim.saf.source import SafModel

RIM_LOADS = "Cisterna rim loads"
"""The row of the Model sheet that holds their digest."""
RIM_SHEET = "StructuralCurveAction"
_WORDS = ("Load case", "2D Member Opening", "Distribution", "Direction", "Coordinate system")
_NUMBERS = ("Edge", "Value 1 [kN/m]", "Value 2 [kN/m]", "Start point [m]", "End point [m]")


def digest_of_written(rows: Iterable[Mapping[str, object]]) -> str:
    return _digest(
        ([str(row[c]) for c in _WORDS], [float(str(row.get(c) or 0)) for c in _NUMBERS])
        for row in rows
        if row.get(ROLE) == OF_COVER
    )


def are_rims_unchanged(model: SafModel) -> bool:
    def cells(row: Record) -> tuple[list[str], list[float]]:
        return [row.text(c) for c in _WORDS], [row.number(c, default=0) for c in _NUMBERS]

    try:
        found = _digest(cells(row) for row in model.rows(RIM_SHEET) if row.word(ROLE) == OF_COVER)
    except RowError:
        return False
    return found == model.book.model.get(key_of(RIM_LOADS))


def _digest(rows: Iterable[tuple[list[str], list[float]]]) -> str:
    """Whatever their order, and however a spreadsheet rounds the last digits when it saves."""
    lines = sorted(repr((words, [f"{n:.5g}" for n in numbers])) for words, numbers in rows)
    return "sha256:" + hashlib.sha256("".join(lines).encode()).hexdigest()[:16]

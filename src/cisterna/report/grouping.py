"""Saying once what repeats: envelopes over cases, and rows that are alike."""

import math
import re
from collections.abc import Callable, Hashable, Iterable, Sequence
from dataclasses import replace
from operator import attrgetter
from typing import TypeVar

from cisterna.report.blocks import Record, ReportTable
from cisterna.report.words import Words
from cisterna.v1.common_pb2 import CaseResult

Item = TypeVar("Item")
Key = TypeVar("Key", bound=Hashable)

_MOST_APART = 12
"""More parts than this are taken by families."""
_SHORT_TABLE = 6
_NUMBERS_AND_DIRECTIONS = re.compile(r"(?:[+-][xy])+$|\d+")


def grouped(items: Iterable[Item], key: Callable[[Item], Key]) -> dict[Key, list[Item]]:
    found: dict[Key, list[Item]] = {}
    for item in items:
        found.setdefault(key(item), []).append(item)
    return found


def each_kind_first(items: Iterable[Item], kind: str) -> list[Item]:
    """`kind` names a field. A list that is then cut short loses its repeats."""
    kinds = grouped(items, attrgetter(kind)).values()
    return [own[0] for own in kinds] + [item for own in kinds for item in own[1:]]


def families(say: Words, names: Iterable[str]) -> dict[str, str]:
    """Each one's label. Where many differ only in a number or a direction, they share one."""
    names = list(dict.fromkeys(names))
    many = len(names) > _MOST_APART
    kin = grouped(
        names, lambda name: _NUMBERS_AND_DIRECTIONS.sub("0", name) if many else name
    ).values()
    return {
        name: label for own in kin for label in [say.few([*map(say.name, own)])] for name in own
    }


def kindred_cases(say: Words, cases: Sequence[CaseResult]) -> dict[str, list[CaseResult]]:
    """Each case under its name; but many, as of the wind's directions, under their family's."""
    labels = families(say, (case.name for case in cases))
    return {
        label if len(own) == 1 else f"{say('envelope of')} {label}": own
        for label, own in grouped(cases, lambda case: labels[case.name]).items()
    }


def envelope(records: Iterable[Record], key: str) -> list[Record]:
    """One row for each `key`: the least of a minimum, and so on; else the largest in size."""

    def extreme(name: str, values: Sequence[object]) -> object:
        found = [value for value in values if isinstance(value, float)]
        if None in values:  # A hand method leaves it unknown in some case.
            return None
        if not found:
            return values[0]
        if "_min_" in name:
            return min(found)
        return max(found) if "_max_" in name else max(found, key=abs)

    return [
        {name: extreme(name, [row[name] for row in rows]) for name in rows[0]}
        for rows in grouped(records, lambda row: row[key]).values()
    ]


def merged(whole: ReportTable) -> ReportTable:
    """Rows that differ only in their first cell become one, which names them all."""
    alike = grouped(zip(whole.rows, whole.failing, strict=True), lambda row: (row[0][1:], row[1]))
    rows = [
        (", ".join(dict.fromkeys(row[0] for row, _ in own)), *rest)
        for (rest, _), own in alike.items()
    ]
    return replace(whole, rows=rows, failing=[fails for _, fails in alike])


def side_by_side(narrow: ReportTable, parts: int) -> ReportTable:
    """A long table in which nothing fails, cut into parts that stand beside each other."""
    if len(narrow.rows) <= _SHORT_TABLE:
        return narrow
    height = math.ceil(len(narrow.rows) / parts)
    padded = narrow.rows + [("",) * len(narrow.styles)] * (height * parts - len(narrow.rows))
    return replace(
        narrow,
        headings=narrow.headings * parts,
        rows=[tuple(cell for row in padded[n::height] for cell in row) for n in range(height)],
        styles=narrow.styles * parts,
        failing=[False] * height,
    )

"""What a report is made of. All text is plain; the template escapes it."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, Generic, TypeVar

from cisterna.report.words import Words

Given = TypeVar("Given")
Found = TypeVar("Found")


@dataclass(frozen=True)
class Calculation(Generic[Given, Found]):
    """What a kind's chapters are written from."""

    given: Given
    job: Any
    """What the kind's `read` makes of `given`."""
    found: Found


@dataclass(frozen=True)
class ReportTable:
    caption: str
    headings: list[str]
    rows: list[tuple[str, ...]]
    numeric: list[bool]
    failing: list[bool]


@dataclass(frozen=True)
class Picture:
    caption: str
    source: str
    """A data URI."""


@dataclass(frozen=True)
class WorkedCheck:
    """One check with its formula."""

    title: str
    clause: str
    case: str
    formula: str
    with_numbers: str
    outcome: str
    passes: bool
    advice: str


Block = ReportTable | Picture | WorkedCheck | str


def table(say: Words, caption: str, records: Iterable[Mapping[str, object]]) -> ReportTable:
    """Keys are field names, which give the headings and units. Empty columns are left out."""
    records = list(records)
    names = dict.fromkeys(name for record in records for name in record)
    columns = {name: [record.get(name) for record in records] for name in names}
    columns = {
        name: values for name, values in columns.items() if any(v not in (None, "") for v in values)
    }
    return ReportTable(
        caption,
        [say.field(name) for name in columns],
        list(zip(*map(say.column, columns.values()), strict=True)),
        [not any(isinstance(value, str | bool) for value in values) for values in columns.values()],
        [record.get("passes") is False for record in records],
    )


def record(message: Any, names: Sequence[str]) -> dict[str, object]:
    """An optional field that is absent gives None."""
    fields = message.DESCRIPTOR.fields_by_name
    absent = {name for name in names if fields[name].has_presence and not message.HasField(name)}
    return {name: None if name in absent else getattr(message, name) for name in names}


def listing(say: Words, caption: str, values: dict[str, object]) -> ReportTable:
    """One value to a row."""
    rows = [
        (say.field(name), *say.column([value]))
        for name, value in values.items()
        if value is not None
    ]
    return ReportTable(caption, [], rows, [False, True], [False] * len(rows))

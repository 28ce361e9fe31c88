"""What a report is made of, as HTML or as PDF. All text is plain; each writer escapes it."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any, Generic, NamedTuple, TypeVar

from cisterna.report.words import Clause, Numeral, Words
from cisterna.v1.common_pb2 import MeshSummary
from cisterna.v1.design_pb2 import Check, DesignResult
from cisterna.v1.stability_pb2 import StabilityResult

if TYPE_CHECKING:
    from matplotlib.figure import Figure

Given = TypeVar("Given")
Found = TypeVar("Found")
Record = Mapping[str, object]
"""One row of a table, by the names of fields."""

FAILS_MARK = "✗"
"""Stands before whatever fails, since a printed page may have no colour."""
_LEAST_FORCE = 5e-4
"""In kN or kN·m."""


@dataclass(frozen=True)
class Calculation(Generic[Given, Found]):
    """What a kind's chapters are written from."""

    given: Given
    job: Any
    """The geometry and loads that the kind's `read` makes of `given`. It has no mesh."""
    found: Found


@dataclass(frozen=True)
class Checked:
    """The parts of a result that every report sets out alike. Each may be empty."""

    design: DesignResult = field(default_factory=DesignResult)
    stability: Sequence[StabilityResult] = ()
    mesh: MeshSummary = field(default_factory=MeshSummary)
    others: Sequence[tuple[str, Check]] = ()
    """Checks outside the design, each with its place in words."""


@dataclass(frozen=True)
class ReportTable:
    caption: str
    headings: list[str]
    rows: list[tuple[str, ...]]
    styles: list[str]
    """Of each column: text, number or clause."""
    failing: list[bool]
    note: str = ""


@dataclass(frozen=True)
class Picture:
    caption: str
    figure: "Figure"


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


class Remark(NamedTuple):
    text: str
    code: str = ""
    """Stable, and set in small print."""


@dataclass(frozen=True)
class RemarkList:
    heading: str
    items: Sequence[Remark]
    tone: str = "plain"
    """Or fails, incomplete or warning."""


Block = ReportTable | Picture | WorkedCheck | RemarkList | str
Topics = Mapping[str, Iterable[Block]]
"""The tables and sentences of an overview, under the names of its topics."""


class ReportChapter(NamedTuple):
    anchor: str
    title: str
    """With its number."""
    blocks: list[Block]


@dataclass(frozen=True)
class ReportDocument:
    say: Words
    title: str
    subtitle: str
    identity: dict[str, str]
    """The title block's project, client, revision and date, by their labels."""
    signers: dict[str, str]
    """Its author and checker."""
    provenance: dict[str, str]
    """The standard, the engine and the job."""
    running_head: str
    outcome: str
    verdict: str
    summary: list[Block]
    chapters: list[ReportChapter]
    closing: str


def _style(values: Sequence[object]) -> str:
    if any(isinstance(value, Clause) for value in values):
        return "clause"
    is_text = any(isinstance(v, str | bool) and not isinstance(v, Numeral) for v in values)
    return "text" if is_text else "number"


def _without_round_off(name: str, values: list[object]) -> list[object]:
    """A resultant that symmetry cancels is 0, not 3e-05."""
    if not name.endswith(("_kn", "_knm")):
        return values
    return [0.0 if isinstance(v, float) and abs(v) < _LEAST_FORCE else v for v in values]


def table(say: Words, caption: str, records: Iterable[Record], note: str = "") -> ReportTable:
    """Keys are field names, which give the headings and units. Empty columns are left out."""
    records = list(records)
    names = dict.fromkeys(name for record in records for name in record)
    columns = {name: [record.get(name) for record in records] for name in names}
    columns = {
        name: values for name, values in columns.items() if any(v not in (None, "") for v in values)
    }
    texts = {name: say.column(_without_round_off(name, values)) for name, values in columns.items()}
    failing = [record.get("passes") is False for record in records]
    if any(failing):
        marked = zip(texts["passes"], failing, strict=True)
        texts["passes"] = [f"{FAILS_MARK} {text.upper()}" if bad else text for text, bad in marked]
    return ReportTable(
        caption,
        [say.field(name) for name in columns],
        list(zip(*texts.values(), strict=True)),
        [_style(values) for values in columns.values()],
        failing,
        note,
    )


def record(message: Any, names: Sequence[str]) -> dict[str, object]:
    """An optional field that is absent gives None."""
    fields = message.DESCRIPTOR.fields_by_name
    absent = {name for name in names if fields[name].has_presence and not message.HasField(name)}
    return {name: None if name in absent else getattr(message, name) for name in names}


def text_table(caption: str, rows: Iterable[tuple[str, ...]], note: str = "") -> ReportTable:
    """With no headings."""
    rows = list(rows)
    styles = ["text"] * (len(rows[0]) if rows else 0)
    return ReportTable(caption, [], rows, styles, [False] * len(rows), note)


def listing(say: Words, caption: str, values: Record) -> ReportTable:
    """One value to a row."""
    rows = [
        (say.field(name), *say.column([value]))
        for name, value in values.items()
        if value is not None
    ]
    return ReportTable(caption, [], rows, ["text", "number"], [False] * len(rows))


def filled(blocks: Iterable[Block]) -> list[Block]:
    """Without the tables and lists that have nothing in them."""
    return [
        block
        for block in blocks
        if not (isinstance(block, ReportTable) and not block.rows)
        and not (isinstance(block, RemarkList) and not block.items)
    ]

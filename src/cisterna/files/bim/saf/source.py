"""What has been read of a workbook so far, by the names that its rows use."""

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from typing import NamedTuple, TypeVar

import numpy as np
from shapely.errors import ShapelyError

from cisterna.errors import InvalidInputError
from cisterna.files.bim.draft.draft import Draft
from cisterna.files.bim.draft.ledger import Entry, ModelPart
from cisterna.files.bim.draft.materials import SourceMaterial
from cisterna.files.bim.saf.axes import WORLDS
from cisterna.files.bim.saf.book import Book, Record, RowError, key_of, named
from cisterna.files.bim.saf.units import LENGTH, Measure
from cisterna.mechanics.arrays import Floats
from cisterna.notices import Notice
from cisterna.phrases import Phrase
from cisterna.v1.shell_pb2 import Shell

_Defined = TypeVar("_Defined")


class SafLeg(NamedTuple):
    """A straight part of a member or of an edge, with the file's local axes."""

    ends: Floats
    axes: Floats
    member: str = ""
    """Its name in the job."""

    @property
    def length(self) -> float:
        return math.dist(*self.ends)


@dataclass
class Face:
    """A surface, or a region or an opening in one."""

    entry: Entry
    record: Record
    edges: list[Floats]
    parent: "Face | None" = None
    panels: dict[str, Floats] = field(default_factory=dict)
    """The file's local axes on each panel of the job that it lies on."""
    has_x_axis: bool = True
    is_whole: bool = True
    """False for a region that is only a part of its panels."""


class SafMaterial(NamedTuple):
    source: SourceMaterial
    expansion: float | None = None


class SafModel:
    def __init__(self, book: Book) -> None:
        self.book, self.draft = book, Draft(book.model.get("name", ""))
        vertical = book.model.get("globalcoordinatesystem", "Z vertical")
        if key_of(vertical) not in WORLDS:
            raise InvalidInputError.of(
                "",
                Phrase(
                    "Model, Global coordinate system: {vertical!r} names no vertical axis",
                    vertical=vertical[:40],
                ),
            )
        self.world = np.array(WORLDS[key_of(vertical)], dtype=float)
        if self.world[2, 2] != 1:
            self.draft.ledger.note("Model", Notice("ASSUMED.turned_upright", vertical=vertical))
        upright = key_of(book.model.get("lcsofcrosssection", "ZYX")).removeprefix("minus")
        self.depth_axis = 1 if upright.startswith("y") else 2
        """The local axis along which a section's height lies."""
        self.nodes: dict[str, Floats] = {}
        self.materials: dict[str, SafMaterial] = {}
        self.surfaces: dict[str, Face] = {}
        self.regions: dict[str, Face] = {}
        self.openings: dict[str, Face] = {}
        self.inner_edges: dict[str, Face] = {}
        self.load_panels: dict[str, Face] = {}
        self.bars: dict[str, list[SafLeg]] = {}
        self.ribs: dict[str, list[SafLeg]] = {}
        self.bars_of_spans: set[str] = set()
        self.cases: dict[str, Shell.LoadCase] = {}
        self.panels: dict[str, Shell.Panel] = {}
        self.members: dict[str, Shell.Member] = {}
        self.expansions: dict[str, float | None] = {}
        """Like the two before, by the name in the job."""
        self._rows: dict[str, list[Record]] = {}

    def rows(self, title: str) -> list[Record]:
        if title not in self._rows:
            self._rows[title] = self.book.records(title)
        return self._rows[title]

    def each(self, title: str, part: ModelPart, step: Callable[[Record, Entry], None]) -> None:
        for record in self.rows(title):
            entry = self.draft.ledger.enter(part, record.name)
            attempt(record, entry, step)

    def table(self, title: str, read: Callable[[Record], _Defined]) -> dict[str, _Defined]:
        """Of rows that others refer to, and that are no part of the structure themselves."""
        found: dict[str, _Defined] = {}

        def step(record: Record, _: Entry) -> None:
            self.define(found, record, read(record))

        for record in self.rows(title):
            attempt(record, entry := Entry(record.name), step)
            for notice in entry.notes:
                self.draft.ledger.note(record.name, notice)
        return found

    def define(self, known: dict[str, _Defined], record: Record, value: _Defined) -> None:
        first = known.setdefault(record.name, value)
        is_same_node = isinstance(first, np.ndarray) and bool(np.all(first == value))
        if first is not value and not is_same_node:
            notice = Notice("ASSUMED.repeated_name", sheet=record.title, item=record.name[:200])
            self.draft.ledger.note(record.name, notice)

    def coordinates(
        self, record: Record, measure: Measure = LENGTH, default: float | None = None
    ) -> Floats:
        given = [record.number(f"Coordinate {axis}", measure, default) for axis in "XYZ"]
        return np.asarray(given @ self.world)

    def nodes_of(self, record: Record) -> Floats:
        names = record.items("Nodes") or [record.text(f"{end} node") for end in ("Begin", "End")]
        if not all(names):
            raise RowError(Notice("saf.no_value", column="Nodes"))
        return np.array([named(name, self.nodes) for name in names])

    def material_of(self, name: str) -> SafMaterial:
        return self.materials.get(name) or SafMaterial(SourceMaterial(name))

    def legs(self) -> Iterator[SafLeg]:
        return (leg for legs in (*self.bars.values(), *self.ribs.values()) for leg in legs)


def attempt(record: Record, entry: Entry, step: Callable[[Record, Entry], None]) -> None:
    """One bad row never loses the rest."""
    try:
        step(record, entry)
    except InvalidInputError:
        raise
    except (ValueError, ArithmeticError, ShapelyError) as error:
        reason = Notice("saf.unusable", error=str(error)[:200])
        reason = error.reason if isinstance(error, RowError) else reason
        notice = Notice("LEFT_OUT.row", sheet=record.title, reason=reason)
        (entry.note if entry.in_job else entry.leave_out)(notice)

"""The account of an import: each part of the model is carried over, simplified or left out."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from enum import Enum

from cisterna.mechanics.arrays import Floats
from cisterna.notices import Notice
from cisterna.v1.import_record_pb2 import ImportTally

_LONGEST_NAME = 200


class ModelPart(Enum):
    SURFACE = "surface"
    MEMBER = "member"
    OTHER_ELEMENT = "other element"
    SUPPORT = "support"
    RELEASE = "release"
    LOAD = "load"
    LOAD_CASE = "load case"
    COMBINATION = "combination"


@dataclass(eq=False)
class Entry:
    """One part of the model, by its name in the file."""

    name: str
    source_id: str = ""
    in_job: bool = False
    """Whatever writes any of it into the job sets this."""
    notes: dict[Notice, None] = field(default_factory=dict)
    bears_on: list[str | Floats] = field(default_factory=list)
    """Of a load or a release: each panel or member by its name in the job, or else a place."""

    def note(self, notice: Notice) -> None:
        self.notes[notice] = None

    def leave_out(self, notice: Notice) -> None:
        """None of it is in the job, so what was assumed of it no longer matters."""
        self.in_job, self.notes = False, {notice: None}


class ImportLedger:
    def __init__(self) -> None:
        self._entries: dict[ModelPart, list[Entry]] = {part: [] for part in ModelPart}
        self._general: dict[tuple[str, Notice], None] = {}

    def enter(self, part: ModelPart, name: str, source_id: str = "") -> Entry:
        """Call it once for each part, before trying to read it."""
        self._entries[part].append(entry := Entry(name[:_LONGEST_NAME], source_id))
        return entry

    def entries(self, part: ModelPart) -> list[Entry]:
        return self._entries[part]

    def note(self, name: str, notice: Notice) -> None:
        """On a unit, a material or the whole model."""
        self._general[name[:_LONGEST_NAME], notice] = None

    def notes(self) -> list[tuple[str, Notice]]:
        """A part that did not reach the job has a note even if its reader forgot it."""
        return list(dict.fromkeys([*self._of_entries(), *self._general]))

    def _of_entries(self) -> Iterator[tuple[str, Notice]]:
        for entries in self._entries.values():
            for entry in entries:
                yield from ((entry.name, notice) for notice in entry.notes)
                if not entry.in_job and not any(n.code == "LEFT_OUT" for n in entry.notes):
                    yield entry.name, Notice("LEFT_OUT.unread")

    def tallies(self) -> Iterator[ImportTally]:
        for part, entries in self._entries.items():
            if entries:
                yield ImportTally(
                    part=part.value,
                    in_model=len(entries),
                    carried_over=sum(one.in_job and not one.notes for one in entries),
                    simplified=sum(one.in_job and bool(one.notes) for one in entries),
                    left_out=sum(not one.in_job for one in entries),
                )

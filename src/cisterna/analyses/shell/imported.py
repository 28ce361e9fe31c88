"""What an import left out or assumed, which every run of its job says again."""

from typing import NamedTuple

from cisterna.analyses.shared.reader import Reader
from cisterna.analyses.shared.verdict import Findings
from cisterna.design.verdict import Outcome, Place
from cisterna.notices import Notice

_MOST_NOTES = 10_000
_NAMES_SHOWN = 5
_LONGEST_NAME, _LONGEST_MESSAGE = 200, 1000


class ImportNote(NamedTuple):
    first_name: str
    notice: Notice
    accepted: bool


def read_import_notes(reader: Reader) -> list[ImportNote]:
    record = reader.optional_child("imported")
    notes = []
    for item in record.children("notes", _MOST_NOTES) if record else ():
        note = item.message
        names = [name[:_LONGEST_NAME] for name in note.names[:_NAMES_SHOWN]]
        more = len(note.names) - len(names)
        notice = Notice(
            "IMPORT_NOTE_ACCEPTED" if note.accepted else "IMPORT_NOTE",
            names=", ".join(names) + (f" (+{more})" if more else ""),
            reason=note.reason[:_LONGEST_NAME],
            note=note.message[:_LONGEST_MESSAGE],
            field=item.path_to("accepted"),
        )
        notes.append(ImportNote(names[0] if names else "", notice, note.accepted))
    return notes


def say_import_notes(notes: list[ImportNote], findings: Findings) -> None:
    """Call it after the checks: where none was asked for, there is no verdict to hold back."""
    is_checked = findings.verdict.outcome is not Outcome.ANALYSIS_ONLY
    for note in notes:
        if note.accepted:
            findings.notices.assumptions[note.notice] = None
        elif is_checked:
            findings.verdict.miss("import", Place(note.first_name), note.notice)
        else:
            findings.notices.warnings[note.notice] = None

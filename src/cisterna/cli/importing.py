"""The command that turns a model into a job."""

import sys
from argparse import Namespace
from collections.abc import Iterator, Sequence
from typing import Any

from cisterna.cli.arguments import SETUP_FLAGS
from cisterna.cli.documents import connect, require_readable
from cisterna.cli.progress import showing_progress
from cisterna.cli.terminal import columns, printable
from cisterna.errors import InvalidInputError
from cisterna.files.bim.imported_job import refuse_to_lose, write_imported
from cisterna.files.bim.setup.file import build_setup, read_setup
from cisterna.files.text import LARGEST_MODEL, read_bytes
from cisterna.notices import Notice, Term
from cisterna.v1.engine_pb2 import ImportModelResponse
from cisterna.v1.model_setup_pb2 import ModelSetup
from cisterna.wording import Wording

_MOST_NAMES = 5
_MOST_WORDINGS = 3
"""Of the notes that have one reason."""
_PARTS = {
    "surface": Term("surfaces"),
    "member": Term("members"),
    "other element": Term("other elements"),
    "support": Term("supports"),
    "release": Term("releases"),
    "load": Term("loads"),
    "load case": Term("load cases"),
    "combination": Term("combinations"),
}
_HEADINGS = (Term("in the model"), Term("carried over"), Term("simplified"), Term("left out"))


def import_model(arguments: Namespace) -> None:
    out, say = arguments.out, Wording(arguments.lang)
    require_readable(arguments.file, out)
    setup = _setup(arguments)
    if out.is_dir() or not out.parent.is_dir():
        raise InvalidInputError.of("--out", f"{out} is not a file in a folder that exists")
    if not arguments.force:
        refuse_to_lose(out)
    content = read_bytes(arguments.file, LARGEST_MODEL)
    with showing_progress(arguments.lang, Term("importing")):
        imported = _imported(content, setup, arguments)
    if not arguments.force:
        refuse_to_lose(out)  # It may have been edited meanwhile.
    write_imported(imported.analysis, out)
    for line in _note_lines(imported.notes, say):
        print(printable(line), file=sys.stderr)
    panels, notes = len(imported.analysis.shell.panels), len(imported.notes)
    for line in (
        say(Notice("command.imported", panels=panels, notes=notes)),
        *_tally_lines(imported, say),
        *map(say, _cells(imported, say)),
        *map(say, _next_steps(imported, str(out), setup is not None)),
    ):
        print(printable(line))


def _imported(
    content: bytes, setup: ModelSetup | None, arguments: Namespace
) -> ImportModelResponse:
    if arguments.server:
        with connect(arguments.server) as client:
            return client.import_model(content, setup=setup, language=arguments.lang)
    from cisterna.files.bim import importing

    return importing.import_model(content, arguments.lang, setup)


def _setup(arguments: Namespace) -> ModelSetup | None:
    """The file's, with each flag in place of the field that it stands for."""
    setup = None
    if arguments.setup:
        require_readable(arguments.setup, arguments.out)
        setup = read_setup(arguments.setup)
    flags = {
        path: text for _, path, _ in SETUP_FLAGS if (text := vars(arguments)[path]) is not None
    }
    if not flags and not arguments.accept and not arguments.feet:
        return setup
    if arguments.feet:
        flags["ground.feet.pinned"] = arguments.feet == "pinned"
    tree: dict[str, Any] = {"accepted": [{"reason": reason} for reason in arguments.accept]}
    for path, value in flags.items():
        *holders, name = path.split(".")
        holder = tree
        for step in holders:
            holder = holder.setdefault(step, {})
        holder[name] = value
    given, setup = build_setup(tree), setup or ModelSetup()
    for path in flags:
        *holders, name = path.split(".")
        source: Any = given
        target: Any = setup
        for step in holders:
            source, target = getattr(source, step), getattr(target, step)
        setattr(target, name, getattr(source, name))
    setup.accepted.extend(given.accepted)
    if "backfill.friction_angle_deg" in flags:
        setup.backfill.ClearField("earth_pressure_coefficient")
    if "ground.allowable_pressure_kpa" in flags:
        if setup.stability.HasField("allowable_pressure_kpa"):
            setup.stability.ClearField("allowable_pressure_kpa")
        if setup.ground.subgrade.HasField("allowable_pressure_kpa"):
            setup.ground.subgrade.allowable_pressure_kpa = setup.ground.allowable_pressure_kpa
    setup.analysis_only &= not given.HasField("design")
    return setup


def _some(names: Sequence[str], say: Wording) -> str:
    shown, rest = ", ".join(names[:_MOST_NAMES]), len(names) - _MOST_NAMES
    return say(Notice("command.more_names", names=shown, count=rest)) if rest > 0 else shown


def _note_lines(notes: Sequence[ImportModelResponse.Note], say: Wording) -> Iterator[str]:
    by_reason: dict[tuple[str, str], dict[str, list[str]]] = {}
    for note in notes:
        if not note.accepted:
            own = by_reason.setdefault((note.code, note.reason or note.message), {})
            own.setdefault(note.message, []).append(note.name)
    for (code, reason), wordings in by_reason.items():
        # What is incomplete is not in the job, and cannot be accepted.
        is_kept = code != "INCOMPLETE" and reason.startswith(f"{code}.")
        listed = list(wordings.items())
        most = _MOST_WORDINGS if is_kept else len(listed)
        for message, names in listed[:most]:
            yield f"{code} {_some(names, say)}: {message}" + f" [{reason}]" * is_kept
        if rest := sum(len(names) for _, names in listed[most:]):
            yield say(Notice("command.more_notes", code=code, count=rest, reason=reason))


def _tally_lines(imported: ImportModelResponse, say: Wording) -> list[str]:
    rows = [
        [
            say.term(_PARTS.get(one.part, one.part)),
            *map(str, (one.in_model, one.carried_over, one.simplified, one.left_out)),
        ]
        for one in imported.tallies
    ]
    return columns([["", *map(say.term, _HEADINGS)], *rows], "<>>>>") if rows else []


def _cells(imported: ImportModelResponse, say: Wording) -> Iterator[Notice]:
    for cell in imported.cells:
        yield Notice(
            "command.cell",
            name=cell.load_case,
            volume_m3=cell.volume_m3,
            z_m=cell.level_z_m,
            panels=_some(cell.panels, say),
        )


def _next_steps(imported: ImportModelResponse, job: str, has_setup: bool) -> Iterator[Notice]:
    notes = imported.notes
    if waiting := sum(note.code != "INCOMPLETE" and not note.accepted for note in notes):
        yield Notice("command.next_accept", count=waiting)
    reasons = {note.reason for note in notes}
    if not has_setup and reasons & {"INCOMPLETE.supports", "ASSUMED.self_weight"}:
        yield Notice("command.next_setup")
    elif reasons & {"INCOMPLETE.supports", "INCOMPLETE.refused"}:
        yield Notice("command.next_mend")
    else:
        yield Notice("command.next_run", job=job)

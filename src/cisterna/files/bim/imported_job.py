"""The file that an import writes, and whether one is still as it was written."""

import hashlib
import json
import os
import shutil
from pathlib import Path

from google.protobuf.json_format import MessageToDict

from cisterna.errors import InvalidInputError
from cisterna.files.job_file import read_job
from cisterna.files.job_text import job_text
from cisterna.phrases import Phrase
from cisterna.v1.analysis_pb2 import Analysis


def fingerprint(analysis: Analysis) -> str:
    """Of all the job but its fingerprint."""
    bare = Analysis()
    bare.CopyFrom(analysis)
    bare.shell.imported.fingerprint = ""
    return hashlib.sha256(job_text(bare, ".json").encode()).hexdigest()[:16]


def imported_bytes(analysis: Analysis, path: Path) -> bytes:
    """YAML if the name says so, else JSON that protobuf's own parser reads."""
    if (suffix := path.suffix.lower()) in (".yaml", ".yml"):
        return job_text(analysis, suffix).encode()
    tree = MessageToDict(analysis, preserving_proto_field_name=True)
    for combination in tree["shell"].get("combinations", ()):
        # A map's order differs from one process to the next.
        combination["factors"] = dict(sorted(combination.get("factors", {}).items()))
    return (json.dumps(tree, indent=2, ensure_ascii=False) + "\n").encode()


def refuse_to_lose(path: Path) -> None:
    """Unless there is no such file, or it is byte for byte what an import wrote."""
    if path.is_file() and path.stat().st_size and not _is_untouched(path):
        raise InvalidInputError.of(
            "--out",
            Phrase(
                "{path} has changed since it was imported, or is no imported job; give another "
                "name, or --force to replace it",
                path=str(path),
            ),
        )


def _is_untouched(path: Path) -> bool:
    try:
        job = read_job(path)
    except InvalidInputError:
        return False
    is_as_imported = job.shell.imported.fingerprint == fingerprint(job)
    return is_as_imported and path.read_bytes() == imported_bytes(job, path)


def write_imported(analysis: Analysis, path: Path) -> None:
    """A file is replaced whole or not at all."""
    content = imported_bytes(analysis, path)
    if path.exists() and not path.is_file():  # Such as a pipe.
        path.write_bytes(content)
        return
    path = path.resolve()
    partial = path.with_name(f".cisterna-{os.getpid()}.partial")
    try:
        with partial.open("wb") as file:
            file.write(content)
            file.flush()
            os.fsync(file.fileno())
        if path.exists():
            shutil.copymode(path, partial)
        partial.replace(path)
    finally:
        partial.unlink(missing_ok=True)

"""A file that has no name to go by: a job, a sheet of jobs or a model, told apart by content."""

import re
from contextlib import suppress

from cisterna.analyses.registry import KINDS
from cisterna.errors import InvalidInputError
from cisterna.files.job_file import parse_job
from cisterna.files.messages import build
from cisterna.files.sheets import cells
from cisterna.files.sheets.table import Table
from cisterna.files.text import decode, within
from cisterna.files.tree import MAX_BYTES
from cisterna.v1.analysis_pb2 import Analysis

_START_BYTES = 2**16
_ANY_KIND = "|".join(KINDS)
_JOB = re.compile(rf"""^[ \t]*({{|["']?(label|{_ANY_KIND})["']? *:)|^\w+:\s*$""", re.MULTILINE)
_PATH = re.compile(rf"\b({_ANY_KIND})\.\w", re.IGNORECASE)
_CELLS = re.compile(r"[,;\t|]")
_SAF_SHEET = re.compile(r"structural(material|point|curve|surface|load|cross)")


def is_model(content: bytes) -> bool:
    """IFC, zipped or not, or a workbook that has sheets of SAF."""
    if not cells.is_workbook(content):
        return _start(content).lstrip().startswith("ISO-10303-21")
    if any(name.lower().endswith(".ifc") for name in cells.files_in(content)):
        return True
    with cells.workbook(content) as book:
        titles = [re.sub(r"[\W_]+", "", title).lower() for title in book.sheetnames]
    return any(map(_SAF_SHEET.match, titles))


def jobs_in(content: bytes) -> Analysis | Table:
    """Of a file that is no model."""
    if cells.is_workbook(content):
        return _table(content)
    start = _start(content)
    if not start.strip() and len(content) <= _START_BYTES:
        raise InvalidInputError.of("", "the file is empty")
    if not _may_hold_jobs(start):
        raise InvalidInputError.of(
            "",
            "the file is no job (YAML or JSON), sheet of jobs (XLSX or CSV) "
            "or model (IFC, .ifczip or SAF)",
        )
    if not _JOB.search(start):
        return _table(content)
    try:
        return _job(content)
    except InvalidInputError:
        with suppress(InvalidInputError):  # A sheet's title may look like a job's first line.
            return _table(content)
        raise


def _start(content: bytes) -> str:
    """Only its ASCII letters matter, so a letter that is cut in two does not."""
    start = content[:_START_BYTES]
    return start.decode(cells.encoding_of(content), errors="replace").lstrip("\ufeff")


def _may_hold_jobs(start: str) -> bool:
    """Generously: the readers say best what is wrong with a file that was meant for them."""
    is_text = "\0" not in start and not start.startswith("%PDF")
    return bool(_PATH.search(start) or (is_text and (_JOB.search(start) or _CELLS.search(start))))


def _table(content: bytes) -> Table:
    table = Table(content)
    if not table.count:
        raise InvalidInputError.of("", "the file holds no jobs")
    return table


def _job(content: bytes) -> Analysis:
    text = decode(within(content, MAX_BYTES))
    try:
        job = build(Analysis, parse_job(text, ""))
    except InvalidInputError as refusal:
        if not text.lstrip().startswith("{"):
            raise
        try:  # YAML may start with a brace too.
            job = build(Analysis, parse_job(text, ".yaml"))
        except InvalidInputError:
            raise refusal from None
    if not job.WhichOneof("kind"):
        raise InvalidInputError.of("", "the file holds no jobs")
    return job

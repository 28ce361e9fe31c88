"""Writing results and templates as CSV or XLSX."""

import json
from collections.abc import Iterable, Iterator
from itertools import chain
from pathlib import Path
from tempfile import TemporaryFile
from typing import Any, NamedTuple

from google.protobuf.json_format import MessageToDict, Parse

from cisterna.analyses.registry import KINDS
from cisterna.contract.outcomes import as_columns
from cisterna.errors import InvalidInputError
from cisterna.files.examples import example_files
from cisterna.files.job_file import read_job
from cisterna.files.sheets.cells import Cell
from cisterna.files.sheets.columns import RESULT_PREFIX
from cisterna.files.sheets.headlines import headlines
from cisterna.files.sheets.saving import Rows, save_text, save_workbook
from cisterna.files.sheets.table import Table
from cisterna.phrases import Phrase
from cisterna.v1.engine_pb2 import Job
from cisterna.wording import Wording

_MESSAGES = ("failures", "missing_checks", "warnings")


class RowResult(NamedTuple):
    """All that a sheet shows of one job."""

    label: str
    headlines: dict[str, object]
    messages: dict[str, str]
    error: str

    @classmethod
    def of(cls, job: Job, say: Wording) -> "RowResult":
        found, messages = {}, {}
        if job.HasField("result"):
            found, messages = headlines(job.result), as_columns(job.result.verdict, say)
        messages["warnings"] = "\n".join(f"{w.code}: {w.message}" for w in job.result.warnings)
        return cls(job.label, found, messages, job.error.message)


def write_results(table: Table | None, jobs: Path, out: Path, language: str = "") -> None:
    """`jobs` has a `Job` on each line."""
    say = Wording(language)
    with jobs.open(encoding="utf-8") as lines:
        write_rows(table, (RowResult.of(Parse(line, Job()), say) for line in lines), out)


def write_rows(table: Table | None, results: Iterable[RowResult], out: Path) -> None:
    """The input's columns, then each row's verdict, headlines, messages and error."""
    names = dict.fromkeys(("passes", "outcome"))
    with TemporaryFile("w+", encoding="utf-8") as spool:
        for result in results:
            names |= dict.fromkeys(result.headlines)
            spool.write(json.dumps(result) + "\n")
        spool.seek(0)
        headings = table.headings if table else ["label"]
        kept = [index for index, name in enumerate(headings) if not name.startswith(RESULT_PREFIX)]

        def rows() -> Iterator[list[Cell]]:
            inputs = table.rows() if table else None
            for label, found, messages, error in map(json.loads, spool):
                number, given = next(inputs) if inputs else (0, [label])
                error = f"row {number}: {error}" if error and number else error
                own = [given[index] if index < len(given) else None for index in kept]
                texts = [*map(messages.get, _MESSAGES), error]
                yield [*own, *map(found.get, names), *(text or None for text in texts)]

        header = [headings[i] for i in kept] + [
            RESULT_PREFIX + n for n in (*names, *_MESSAGES, "error")
        ]
        comma = table is not None and table.marks == {","}
        _write(
            chain([header], rows()), out, ";" if comma else table.delimiter if table else ",", comma
        )


def write_template(kind: str, out: Path) -> None:
    """A header, and the shortest example of that kind as its first row."""
    if kind not in KINDS or out.suffix.lower() == ".jsonl":
        raise InvalidInputError.of(
            "--template", Phrase("give one of {kinds}, and a .csv or .xlsx", kinds=", ".join(KINDS))
        )
    examples = (job for job in map(read_job, example_files()) if job.WhichOneof("kind") == kind)
    tree = MessageToDict(
        min(examples, key=lambda job: job.ByteSize()), preserving_proto_field_name=True
    )
    _write(zip(*_flattened(tree, ""), strict=True), out, ",", False)


def _flattened(tree: Any, path: str) -> Iterator[tuple[str, Cell]]:
    if not isinstance(tree, dict | list) or not tree:
        yield path, True if tree == {} else tree
        return
    for key, value in tree.items() if isinstance(tree, dict) else enumerate(tree):
        yield from _flattened(value, f"{path}.{key}" if path else str(key))


def _write(rows: Rows, out: Path, delimiter: str, comma: bool) -> None:
    if out.suffix.lower() == ".xlsx":
        save_workbook({"jobs": rows}, out, "B2")
    else:
        save_text(rows, out, delimiter, comma)

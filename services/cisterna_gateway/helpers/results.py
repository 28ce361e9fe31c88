"""The little that a list or a sheet shows of a batch's results."""

import json

from cisterna.files.sheets.writing import RowResult
from cisterna.v1.analysis_pb2 import Result
from cisterna.v1.storage_pb2 import Outcomes
from cisterna.wording import Wording


def verdicts(data: bytes) -> bytes:
    """The same `Outcomes`, with only the label, verdict and warnings of each result."""
    outcomes = Outcomes.FromString(data)
    for job in outcomes.jobs:
        if job.HasField("result"):
            whole = job.result
            job.result.CopyFrom(
                Result(label=whole.label, verdict=whole.verdict, warnings=whole.warnings)
            )
    return outcomes.SerializeToString()


def sheet_lines(data: bytes, language: str) -> bytes:
    """A line of JSON for each job of these `Outcomes`: its position and its `RowResult`."""
    say, jobs = Wording(language), Outcomes.FromString(data).jobs
    return "".join(
        json.dumps([job.position, RowResult.of(job, say)]) + "\n" for job in jobs
    ).encode()

"""Reading and running a job in this process."""

import os
from pathlib import Path

from cisterna.analyses import runner, writing_out
from cisterna.files.job_file import read_job
from cisterna.limits import Limits
from cisterna.v1.analysis_pb2 import Analysis, Result


def load(path: str | os.PathLike[str]) -> Analysis:
    """Read a JSON or YAML job file.

    Raises `InvalidInputError` if it is malformed and `OSError` if it cannot be read. Values are
    checked against their limits when the job is run.
    """
    return read_job(Path(path))


def run(analysis: Analysis) -> Result:
    """Run a job here, with the code that the workers use. Raises `JobError` if it is at fault."""
    if not isinstance(analysis, Analysis):
        raise TypeError(f"expected an Analysis, as load() gives, not {type(analysis).__name__}")
    return runner.run(analysis, Limits.from_environment())


def write_out(analysis: Analysis) -> Analysis:
    """The `shell` that a box tank stands for, or the `revolution` that a cylinder does."""
    return writing_out.write_out(analysis, Limits.from_environment())

"""Running a command, and its exit status. Only the chosen command's libraries are imported."""

import os
import sys
from collections.abc import Sequence
from importlib import import_module
from io import TextIOWrapper

from cisterna.cli.arguments import parser
from cisterna.cli.terminal import EXIT_FAILURE, EXIT_JOB_AT_FAULT, printable
from cisterna.errors import CisternaError, JobError

_BLAS_THREADS = (
    "OPENBLAS_NUM_THREADS",
    "OMP_NUM_THREADS",
    "MKL_NUM_THREADS",
    "VECLIB_MAXIMUM_THREADS",
)


def main(argv: Sequence[str] | None = None) -> int:
    arguments = parser().parse_args(argv)
    # Threads gain nothing on matrices this small, and cost dearly on a busy machine.
    for name in _BLAS_THREADS:
        os.environ.setdefault(name, "1")
    if isinstance(sys.stdout, TextIOWrapper):
        sys.stdout.reconfigure(errors="backslashreplace")
    try:
        module, name = arguments.command.split(".")
        status: int | None = getattr(import_module(f"cisterna.cli.{module}"), name)(arguments)
        sys.stdout.flush()
    except JobError as error:
        _complain(error)
        return EXIT_JOB_AT_FAULT
    except BrokenPipeError:
        # The reader, such as `head`, has left; Python would complain again when it flushes.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return EXIT_FAILURE
    except (CisternaError, OSError) as error:
        _complain(error)
        return EXIT_FAILURE
    except KeyboardInterrupt:
        return EXIT_FAILURE
    return status or 0


def _complain(error: Exception) -> None:
    for line in str(error).split("\n"):
        print(f"cisterna: {printable(line)}", file=sys.stderr)

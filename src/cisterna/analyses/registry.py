"""The kinds of job, and what the module of each provides."""

from importlib import import_module
from typing import Any, Protocol, cast

from google.protobuf.message import Message

from cisterna.analyses.shared.reader import Reader
from cisterna.analyses.shared.verdict import Findings
from cisterna.limits import Limits

KINDS = ("plate", "box_tank", "shell", "cylinder", "collapse", "section", "deep_beam")
"""Each is a field of `Analysis.kind` and of `Result.kind`, and a module in this package."""


class Kind(Protocol):
    def read(self, reader: Reader, limits: Limits) -> Any:
        """Validate the message and turn it into a job in kN and m. Quick: the gateway calls it."""

    def estimate_seconds(self, job: Any) -> float:
        """Rough time on one core, to choose a queue."""

    def solve(self, job: Any, findings: Findings) -> Message:
        """Compute the kind's result message, and put its warnings and checks in `findings`."""


def load_kind(name: str) -> Kind:
    # Imported on demand, so that a job pays only for the libraries of its own kind.
    return cast(Kind, import_module(f"cisterna.analyses.{name}"))

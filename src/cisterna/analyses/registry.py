"""The kinds of job, and the five modules that the folder of each provides.

Each is imported only when it is needed, so that a program pays only for what it uses: `analysis`
brings the kind's solver, `chapters` brings matplotlib, `tables` and `scene` no matplotlib, and
`summary` neither.
"""

from collections.abc import Iterable, Sequence
from importlib import import_module
from typing import TYPE_CHECKING, Any, Protocol, cast

if TYPE_CHECKING:
    from google.protobuf.message import Message

    from cisterna.analyses.shared.reader import Reader
    from cisterna.analyses.shared.scenery.parts import Scenery
    from cisterna.analyses.shared.scenery.readings import ResultAtNodes
    from cisterna.analyses.shared.sizing.kind import Sizable
    from cisterna.analyses.shared.verdict import Findings
    from cisterna.limits import Limits
    from cisterna.notices import Notice
    from cisterna.report.blocks import Block, Calculation, Checked, Topics
    from cisterna.report.words import Words
    from cisterna.v1.common_pb2 import CaseResult
    from cisterna.v1.design_pb2 import AppliedFactor

KINDS = ("plate", "box_tank", "shell", "cylinder", "collapse", "section", "deep_beam", "revolution")
"""Each is a field of `Analysis.kind` and of `Result.kind`, and a folder in this package."""


class Kind(Protocol):
    """The module `analysis`."""

    def read(self, reader: "Reader", limits: "Limits") -> Any:
        """Validate the message and turn it into a job in kN and m. A gateway gives it seconds."""

    def estimate_seconds(self, job: Any) -> float:
        """Rough time on one core, to choose a queue."""

    def solve(self, job: Any, findings: "Findings") -> "Message":
        """Compute the kind's result message, and put its warnings and checks in `findings`."""


class Summary(Protocol):
    """The module `summary`. `given` and `found` are the kind's own messages, in and out."""

    def ask_for_details(self, given: Any) -> None:
        """Make the job ask for the fields and profiles that its figures need."""

    def meshed_cases(self, found: Any) -> Sequence["CaseResult"]:
        """Those that were solved by finite elements."""

    def headlines(self, found: Any) -> dict[str, object]:
        """A spreadsheet's columns, whose names are public. None leaves one out."""


class KindTables(Protocol):
    """The module `tables`: what a report and an overview both say."""

    def assumptions(self, calculation: "Calculation[Any, Any]") -> Iterable["Notice"]:
        """Of the model. Those of the checks are in the result."""

    def partial_factors(self, calculation: "Calculation[Any, Any]") -> Sequence["AppliedFactor"]:
        """Those that the checks used."""

    def checked(self, say: "Words", calculation: "Calculation[Any, Any]") -> "Checked":
        """The parts of its result that every report sets out alike."""

    def topics(self, say: "Words", calculation: "Calculation[Any, Any]") -> "Topics":
        """Its own part of an overview: `results`, and any `hand_method` and `prestress`."""


class Chapters(Protocol):
    """The module `chapters`: the kind's part of each chapter of a report."""

    def structure(
        self, say: "Words", calculation: "Calculation[Any, Any]"
    ) -> Iterable["Block"]: ...

    def loads(self, say: "Words", calculation: "Calculation[Any, Any]") -> Iterable["Block"]: ...

    def results(self, say: "Words", calculation: "Calculation[Any, Any]") -> Iterable["Block"]:
        """The main ones, for the body."""

    def every_case(self, say: "Words", calculation: "Calculation[Any, Any]") -> Iterable["Block"]:
        """The rest, for an appendix."""


class Scene(Protocol):
    """The module `scene`: the structure and its result in space. It meshes and solves nothing."""

    def scenery(self, given: Any, job: Any, found: Any | None) -> "Scenery":
        """`given` and `job` are of one size. `found` is None until the job has been run."""

    def readings(self, found: Any, scenery: "Scenery") -> "ResultAtNodes":
        """The values at nodes that the result holds."""


def load_kind(name: str) -> Kind:
    return cast(Kind, import_module(f"cisterna.analyses.{name}.analysis"))


def load_summary(name: str) -> Summary:
    return cast(Summary, import_module(f"cisterna.analyses.{name}.summary"))


def own_vtu(name: str, found: "Message") -> bytes | None:
    """From a `summary` that has `to_vtu`, since its surface is not made of flat panels."""
    write = getattr(load_summary(name), "to_vtu", None)
    return write(found) if write else None


def own_sizable(name: str) -> "Sizable | None":
    """From an `analysis` that has `SIZABLE`, since its thicknesses can be searched for."""
    return getattr(load_kind(name), "SIZABLE", None)


def load_tables(name: str) -> KindTables:
    return cast(KindTables, import_module(f"cisterna.analyses.{name}.tables"))


def own_bare_scenery(name: str, given: "Message") -> "Scenery | None":
    """From a `scene` that has `bare_scenery`, since its parts are given one by one."""
    draw = getattr(load_scene(name), "bare_scenery", None)
    return draw(given) if draw else None


def load_scene(name: str) -> Scene:
    return cast(Scene, import_module(f"cisterna.analyses.{name}.scene"))


def load_chapters(name: str) -> Chapters:
    return cast(Chapters, import_module(f"cisterna.analyses.{name}.chapters"))

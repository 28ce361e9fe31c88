"""What the gateway, spreadsheets and exports need of a `collapse`. It imports no solver."""

from collections.abc import Sequence

from cisterna.analyses.shared.headlines import picked
from cisterna.v1.collapse_pb2 import Collapse, CollapseResult
from cisterna.v1.common_pb2 import CaseResult


def ask_for_details(given: Collapse) -> None:
    """Every result holds all that its figures need."""


def meshed_cases(found: CollapseResult) -> Sequence[CaseResult]:
    return ()


def headlines(found: CollapseResult) -> dict[str, object]:
    return picked(found, "lower_bound_kpa", "load_factor", "mechanism")

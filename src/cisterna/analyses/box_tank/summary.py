"""What the gateway, spreadsheets and exports need of a `box_tank`. It imports no solver."""

from collections.abc import Sequence

from cisterna.analyses.shared.headlines import of_design, of_members, of_panels
from cisterna.v1.box_tank_pb2 import BoxTank, BoxTankResult
from cisterna.v1.common_pb2 import CaseResult


def ask_for_details(given: BoxTank) -> None:
    if not given.methods or BoxTank.METHOD_FEM in given.methods:
        given.include_fields = True


def meshed_cases(found: BoxTankResult) -> Sequence[CaseResult]:
    return found.fem.cases


def best_cases(found: BoxTankResult) -> Sequence[CaseResult]:
    """By the best method that ran."""
    return found.fem.cases or found.isolated_plates.cases


def headlines(found: BoxTankResult) -> dict[str, object]:
    panels = [panel for case in best_cases(found) for panel in case.panels]
    members = [member for case in found.fem.cases for member in case.members]
    return of_panels(panels) | of_members(members) | of_design(found.design)

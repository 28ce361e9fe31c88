"""What the gateway, spreadsheets and exports need of a `plate`. It imports no solver."""

from collections.abc import Sequence

from cisterna.analyses.shared.headlines import of_panels
from cisterna.v1.common_pb2 import CaseResult
from cisterna.v1.plate_pb2 import Plate, PlateResult


def ask_for_details(given: Plate) -> None:
    given.include_fields = True


def meshed_cases(found: PlateResult) -> Sequence[CaseResult]:
    return ()


def headlines(found: PlateResult) -> dict[str, object]:
    return of_panels([found.panel])

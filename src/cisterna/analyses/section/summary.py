"""What the gateway, spreadsheets and exports need of a `section`. It imports no solver."""

from collections.abc import Sequence

from cisterna.analyses.shared.headlines import picked
from cisterna.v1.common_pb2 import CaseResult
from cisterna.v1.design_pb2 import Section, SectionResult


def ask_for_details(given: Section) -> None:
    """Every result holds all that its figures need."""


def meshed_cases(found: SectionResult) -> Sequence[CaseResult]:
    return ()


def headlines(found: SectionResult) -> dict[str, object]:
    face = found.tension_face
    steel = picked(face, "required_steel_cm2_m", "utilisation", "governing_check")
    return steel | picked(face.bars, "diameter_mm", "spacing_cm")

"""What the gateway, spreadsheets and exports need of a `deep_beam`. It imports no solver."""

from collections.abc import Sequence

from cisterna.analyses.shared.headlines import picked
from cisterna.v1.common_pb2 import CaseResult
from cisterna.v1.design_pb2 import DeepBeam, DeepBeamResult


def ask_for_details(given: DeepBeam) -> None:
    """Every result holds all that its figures need."""


def meshed_cases(found: DeepBeamResult) -> Sequence[CaseResult]:
    return ()


def headlines(found: DeepBeamResult) -> dict[str, object]:
    return picked(found, "tie_force_kn", "tie_steel_cm2", "hanger_steel_cm2_m")

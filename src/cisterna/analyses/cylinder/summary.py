"""What the gateway, spreadsheets and exports need of a `cylinder`. It imports no solver."""

from collections.abc import Sequence

from cisterna.analyses.shared.headlines import extremes, of_design
from cisterna.v1.common_pb2 import CaseResult
from cisterna.v1.cylinder_pb2 import Cylinder, CylinderResult

_PROFILE_POINTS = 201


def ask_for_details(given: Cylinder) -> None:
    given.profile_points = _PROFILE_POINTS


def meshed_cases(found: CylinderResult) -> Sequence[CaseResult]:
    return ()


def headlines(found: CylinderResult) -> dict[str, object]:
    empty_and_full = found.cases[-2:]
    return {
        **dict(extremes(empty_and_full, "moment_knm_m", "hoop_force_kn_m")),
        "tendons": len(found.prestress.tendons) or None,
        **of_design(found.design),
    }

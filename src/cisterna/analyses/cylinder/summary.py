"""What the gateway, spreadsheets and exports need of a `cylinder`. It imports no solver."""

from collections.abc import Sequence

from cisterna.analyses.revolution import summary as revolution
from cisterna.analyses.shared.headlines import extremes, of_design
from cisterna.v1.common_pb2 import CaseResult
from cisterna.v1.cylinder_pb2 import Cylinder, CylinderResult
from cisterna.v1.revolution_pb2 import RevolutionResult

_PROFILE_POINTS = 201
_IN_FULL = ("liquid", "prestress", "soil", "self_weight", "live_load")


def ask_for_details(given: Cylinder) -> None:
    given.profile_points = _PROFILE_POINTS


def meshed_cases(found: CylinderResult) -> Sequence[CaseResult]:
    return ()


def to_vtu(found: CylinderResult) -> bytes | None:
    """None unless it was solved as a shell of revolution, with profiles."""
    return revolution.to_vtu(RevolutionResult(cases=found.meridian_cases))


def headlines(found: CylinderResult) -> dict[str, object]:
    """Over empty and full, and each action that those two leave out."""
    cases = [case for case in found.cases if case.name not in _IN_FULL]
    rings = [abs(case.ring.hoop_force_kn) for case in cases if case.HasField("ring")]
    return {
        **dict(extremes(cases, "moment_knm_m", "hoop_force_kn_m")),
        **({"greatest_ring_force_kn": max(rings)} if rings else {}),
        "tendons": len(found.prestress.tendons) or None,
        **of_design(found.design),
    }

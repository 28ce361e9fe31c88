"""What the gateway, spreadsheets and exports need of a `revolution`. It imports no solver."""

from collections.abc import Sequence

from cisterna.analyses.shared.headlines import extremes, largest, of_design
from cisterna.v1.common_pb2 import CaseResult
from cisterna.v1.revolution_pb2 import Revolution, RevolutionResult

_PROFILE_POINTS = 97


def ask_for_details(given: Revolution) -> None:
    given.profile_points = _PROFILE_POINTS


def meshed_cases(found: RevolutionResult) -> Sequence[CaseResult]:
    return ()


def to_vtu(found: RevolutionResult) -> bytes | None:
    """None unless the result has profiles."""
    from cisterna.analyses.revolution.surface import revolved_vtu

    has_profiles = found.cases and found.cases[0].segments[0].HasField("profile")
    return revolved_vtu(found) if has_profiles else None


def headlines(found: RevolutionResult) -> dict[str, object]:
    segments = [segment for case in found.cases for segment in case.segments]
    rings = [abs(ring.hoop_force_kn) for case in found.cases for ring in case.rings]
    return {
        **dict(extremes(segments, "meridional_moment_knm_m", "hoop_force_kn_m")),
        "greatest_shear_kn_m": largest(segments, "shear_kn_m"),
        "greatest_deflection_mm": largest(segments, "deflection_mm"),
        "greatest_soil_pressure_kpa": largest(segments, "soil_pressure_kpa"),
        "greatest_ring_force_kn": max(rings, default=None),
        **of_design(found.design),
    }

"""The headlines that several kinds share. A greatest value is a magnitude."""

from collections.abc import Iterator, Sequence
from typing import Any

from cisterna.contract.sizes import SHAPE, THICKNESSES
from cisterna.v1.common_pb2 import MemberResult, PanelResult
from cisterna.v1.design_pb2 import DesignResult


def largest(holders: Sequence[Any], *names: str) -> float | None:
    """The greatest magnitude of these spreads, over those holders that have them."""
    spreads = [getattr(one, name) for one in holders for name in names if one.HasField(name)]
    return max((max(-spread.min, spread.max) for spread in spreads), default=None)


def extremes(holders: Sequence[Any], *names: str) -> Iterator[tuple[str, float]]:
    """The two ends of each of these spreads over all holders, as `min_<name>` and `max_<name>`."""
    for name in names if holders else ():
        yield f"min_{name}", min(getattr(one, name).min for one in holders)
        yield f"max_{name}", max(getattr(one, name).max for one in holders)


def picked(message: Any, *names: str) -> dict[str, object]:
    return {name: getattr(message, name) for name in names}


def of_panels(panels: Sequence[PanelResult]) -> dict[str, object]:
    return {
        **dict(extremes(panels, "mx_knm_m", "my_knm_m")),
        "greatest_shear_kn_m": largest(panels, "vx_kn_m", "vy_kn_m"),
        "greatest_deflection_mm": largest(panels, "deflection_mm"),
        "greatest_soil_pressure_kpa": largest(panels, "soil_pressure_kpa"),
    }


def of_members(members: Sequence[MemberResult]) -> dict[str, object]:
    """Empty if there are none."""
    if not members:
        return {}
    return {
        **dict(extremes(members, "axial_force_kn")),
        "greatest_member_moment_knm": largest(members, "moment_knm", "lateral_moment_knm"),
        "greatest_member_shear_kn": largest(members, "shear_kn", "lateral_shear_kn"),
        "greatest_member_torsion_knm": largest(members, "torsion_knm"),
        "greatest_member_displacement_mm": largest(members, "displacement_mm"),
    }


def of_design(design: DesignResult) -> dict[str, object]:
    """Empty if no design was asked for."""
    if not design.standard:
        return {}
    found = picked(design, "utilisation", "governing_check", "concrete_m3", "steel_kg")
    if design.HasField("sized"):
        found |= picked(design.sized, *THICKNESSES, "cost")
        found |= picked(design.sized, *(name for name in SHAPE if getattr(design.sized, name)))
    return found

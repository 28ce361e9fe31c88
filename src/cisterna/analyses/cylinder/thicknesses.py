"""The thicknesses of a cylinder that are worth a search."""

from cisterna.analyses.shared.sizing.kind import ThicknessReach
from cisterna.analyses.shared.sizing.offer import THINNEST, base_that_stays_down
from cisterna.structures.cylinder.vilardell import MAX_WALL_THICKNESS
from cisterna.v1.cylinder_pb2 import WALL_BASE_MONOLITHIC, Cylinder

_HOOP_STRESS = 2000
"""In kPa, at which a wall under water has yet to crack."""
_THINNEST_DOME = 0.06
_THINNEST_SLAB = 0.15
"""A thinner one often has no room for the laps at its centre, which leaves it incomplete."""


def worth_trying(tank: Cylinder) -> dict[str, ThicknessReach]:
    radius, height = tank.radius_m, tank.height_m
    is_fitted = tank.method == Cylinder.METHOD_VILARDELL
    most = min(radius / 2, MAX_WALL_THICKNESS) if is_fitted else radius / 2
    wall = max(0.3, min(height, 2 * radius) / 12, 10 * height * radius / _HOOP_STRESS)
    found = {"wall": ThicknessReach(max(THINNEST, tank.top_thickness_m), wall, most)}
    # Any other slab is not designed, so a search would thin it unchecked.
    if tank.base == WALL_BASE_MONOLITHIC and not is_fitted:
        ballast = base_that_stays_down(tank.soil.groundwater_height_m, 2 * height * wall / radius)
        found["base"] = ThicknessReach(_THINNEST_SLAB, max(1.2 * wall, ballast), radius / 2)
    if tank.roof.rise_m:
        found["lid"] = ThicknessReach(
            _THINNEST_DOME, max(0.2, radius / 60), min(radius, height) / 2
        )
    elif tank.HasField("roof"):
        found["lid"] = ThicknessReach(THINNEST, max(0.25, radius / 9), min(radius, height) / 2)
    return found

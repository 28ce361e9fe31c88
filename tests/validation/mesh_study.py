"""The default mesh against a refined one, on seeded random tanks."""

from typing import NamedTuple

import numpy as np

from tests.support import solve
from tests.unit.panels.building import PLACES
from tests.validation.random_jobs import Draw

TANKS = 50
REFINEMENT = 3


def random_tank(seed):
    """From squat to tall, and from soft ground to rock; one in eight is on columns."""
    draw = Draw(seed)

    def between(low, high):
        return round(draw.between(low, high), 3)

    width = between(2, 10)
    length, height = width * between(1, 3), min(max(width * between(0.15, 3), 1), 12)
    wall = max(0.15, min(height, width) / between(7, 20))
    tank = {
        "length_m": length,
        "width_m": width,
        "height_m": height,
        "wall_thickness_m": wall,
        "base_thickness_m": wall * between(1, 1.8),
        "concrete": {"fck_mpa": 30},
        "liquid": {"depth_m": height * between(0.6, 1)},
        "methods": ["METHOD_FEM"],
    }
    if joint := draw.choice([None, "JOINT_HINGED", "JOINT_MONOLITHIC"]):
        tank["lid"] = {"thickness_m": max(0.1, width / 30), "joint": joint, "live_load_kpa": 2}
    if seed % 8 == 7:
        return tank | {"columns": {"width_m": 0.3}}
    if draw.random() < 0.6:
        backfill = {"height_m": height * between(0.5, 1), "friction_angle_deg": 30}
        tank["soil"] = {"unit_weight_kn_m3": 18, **backfill}
    return tank | {"subgrade": {"modulus_kn_m3": between(3e3, 3e6)}}


KINDS = {
    "Bending moments": ("mx_knm_m", "my_knm_m"),
    "Deflections": ("deflection_mm",),
    "Soil pressures": ("soil_pressure_kpa",),
    "Twisting moments": ("mxy_knm_m",),
    "Shears": ("vx_kn_m", "vy_kn_m"),
    "Membrane forces": ("nx_kn_m", "ny_kn_m", "nxy_kn_m"),
}


class Miss(NamedTuple):
    """Shares of the refined value, or of a quarter of the case's largest if that is more."""

    governing: float
    """Of the greatest magnitude in a panel."""
    any_value: float


def values(case, quantities):
    """By (panel, value)."""
    spreads = [[getattr(panel, name) for name in quantities] for panel in case.panels]
    return np.array([[getattr(one, place) for one in own for place in PLACES] for own in spreads])


def worst_misses(seed):
    """By kind of quantity, over the tank's cases and panels."""
    tank = random_tank(seed)
    usual, refined = (
        solve(box_tank=tank | {"mesh_refinement": finer}).box_tank.fem.cases
        for finer in (1, REFINEMENT)
    )
    found = {}
    for kind, quantities in KINDS.items():
        ours, wanted = (np.array([values(c, quantities) for c in own]) for own in (usual, refined))
        if wanted.any():
            floor = abs(wanted).max(axis=(1, 2), keepdims=True) / 4
            peaks = [abs(own).max(axis=2, keepdims=True) for own in (ours, wanted)]
            shares = (abs(a - b) / np.maximum(abs(b), floor) for a, b in (peaks, (ours, wanted)))
            on_pins = kind == "Deflections" and "columns" in tank
            found[kind + " on columns" * on_pins] = Miss(*(float(own.max()) for own in shares))
    return found

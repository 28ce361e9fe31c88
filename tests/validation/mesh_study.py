"""The default mesh against a refined one, on seeded random tanks."""

import random
from collections.abc import Iterator
from typing import NamedTuple

from tests.support import solve

TANKS = 50
REFINEMENT = 3


def random_tank(seed):
    """From squat to tall, and from soft ground to rock; one in eight is on columns."""
    draw = random.Random(seed)

    def between(low, high):
        return round(low * (high / low) ** draw.random(), 3)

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


class Difference(NamedTuple):
    case: str
    panel: str
    quantity: str
    place: str
    usual: float
    refined: float
    largest: float
    """Of its kind, in any panel of that case."""


KINDS = {
    "bending moments": ("mx_knm_m", "my_knm_m"),
    "deflections": ("deflection_mm",),
    "soil pressures": ("soil_pressure_kpa",),
    "twisting moments": ("mxy_knm_m",),
    "shears": ("vx_kn_m", "vy_kn_m"),
    "membrane forces": ("nx_kn_m", "ny_kn_m", "nxy_kn_m"),
}


def values(case, quantities):
    return {
        (panel.name, quantity, place): getattr(getattr(panel, quantity), place)
        for panel in case.panels
        for quantity in quantities
        for place in ("centre", "start", "end", "min", "max")
    }


def differences(seed) -> Iterator[tuple[str, Difference]]:
    usual, refined = (
        solve(box_tank=random_tank(seed) | {"mesh_refinement": finer}).box_tank.fem.cases
        for finer in (1, REFINEMENT)
    )
    for one, other in zip(usual, refined, strict=True):
        for kind, quantities in KINDS.items():
            ours, wanted = values(one, quantities), values(other, quantities)
            if largest := max(map(abs, wanted.values())):
                for key, value in wanted.items():
                    yield kind, Difference(one.name, *key, ours[key], value, largest)

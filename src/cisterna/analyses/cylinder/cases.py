"""Writing the cases of a cylinder."""

from collections.abc import Callable

import numpy as np

from cisterna.analyses.shared import common
from cisterna.codes.standard import MM
from cisterna.mechanics.arrays import Floats
from cisterna.mechanics.cylinders import peaks
from cisterna.mechanics.cylinders.wall import DEFLECTION, MOMENT, SHEAR
from cisterna.notices import Notices
from cisterna.structures.cylinder import vilardell
from cisterna.structures.cylinder.elastic import Elastic, shown_cases
from cisterna.structures.cylinder.model import Base
from cisterna.structures.cylinder.validity import warn_of_lift
from cisterna.v1 import cylinder_pb2 as pb

_WALL_FIELDS = ("moment_knm_m", "hoop_force_kn_m", "deflection_mm", "shear_kn_m")
_SLAB_FIELDS = ("radial_moment_knm_m", "tangential_moment_knm_m", "shear_kn_m", "soil_pressure_kpa")


def cases_message(elastic: Elastic, profile_points: int, notices: Notices) -> pb.CylinderResult:
    tank = elastic.tank
    cases = shown_cases(tank)
    factors = np.array(list(cases.values())).T
    result = pb.CylinderResult()
    height, radius = tank.wall.height, tank.wall.radius
    on_wall = _spreads(
        lambda heights: _combined(factors, _wall_values(elastic, heights)),
        elastic.wall.telling_heights(),
        (height / 2, 0, height),
    )
    weights = elastic.down_the_wall @ factors
    for name, spreads, weight in zip(cases, on_wall, weights, strict=True):
        case = result.cases.add(name=name, vertical_force_kn_m=0.0 - weight)
        _fill(case, _WALL_FIELDS, spreads)
        case.base_shear_kn_m = 0.0 - case.shear_kn_m.start

    if tank.base is Base.COUPLED:
        on_slab = _spreads(
            lambda radii: _combined(factors, elastic.slab(radii)),
            elastic.disc.telling_radii(),
            (0, radius, radius),
        )
        for case, spreads in zip(result.cases, on_slab, strict=True):
            _fill(case.slab, _SLAB_FIELDS, spreads)
            case.slab.membrane_force_kn_m = case.shear_kn_m.start
        for case in result.cases[-2:]:
            warn_of_lift(case.name, case.slab.soil_pressure_kpa.min, notices)
    elif tank.base is Base.VILARDELL and tank.slab:
        for name, factor in vilardell.factors(tank.wall, tank.slab)._asdict().items():
            setattr(result.vilardell_factors, name, factor)

    if profile_points:
        heights = np.linspace(0, height, profile_points)
        profiles = _combined(factors, _wall_values(elastic, heights)).tolist()
        for case, profile in zip(result.cases, profiles, strict=True):
            case.profile.height_m.extend(heights.tolist())
            for name, values in zip(_WALL_FIELDS, profile, strict=True):
                getattr(case.profile, name).extend(values)
    return result


def _combined(factors: Floats, by_action: Floats) -> Floats:
    """From (quantity, place, action) to (case, quantity, place)."""
    flat = factors.T @ by_action.reshape(-1, len(factors)).T
    return flat.reshape(-1, *by_action.shape[:2])


def _wall_values(elastic: Elastic, heights: Floats) -> Floats:
    states = elastic.wall.at(heights)
    deflection = states[DEFLECTION]
    hoop = elastic.tank.wall.hoop_force(deflection)
    return np.array([states[MOMENT], hoop, MM * deflection, states[SHEAR]])


def _spreads(
    curves: Callable[[Floats], Floats], places: Floats, probes: tuple[float, float, float]
) -> list[list[list[float]]]:
    # Rounding clears the residue of the end conditions, so that a free edge reads exactly 0.
    return list(peaks.spreads(curves, places, probes).round(9).tolist())


def _fill(message: object, names: tuple[str, ...], spreads: list[list[float]]) -> None:
    for name, spread in zip(names, spreads, strict=True):
        common.fill_spread(getattr(message, name), spread)

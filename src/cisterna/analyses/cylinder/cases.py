"""Writing the cases of a cylinder."""

from collections.abc import Callable

import numpy as np

from cisterna.analyses.shared import common
from cisterna.codes.standard import MM
from cisterna.mechanics.arrays import Floats
from cisterna.mechanics.cylinders import peaks
from cisterna.mechanics.cylinders.wall import DEFLECTION, MOMENT, SHEAR, Response
from cisterna.notices import Notices
from cisterna.structures.cylinder import vilardell
from cisterna.structures.cylinder.contact import PULLS_BELOW, Lift, Resting
from cisterna.structures.cylinder.elastic import Elastic, shown_cases
from cisterna.structures.cylinder.model import Base
from cisterna.structures.cylinder.validity import warn_of_lift, warn_of_pull
from cisterna.v1 import cylinder_pb2 as pb

_WALL_FIELDS = ("moment_knm_m", "hoop_force_kn_m", "deflection_mm", "shear_kn_m")
_SLAB_FIELDS = ("radial_moment_knm_m", "tangential_moment_knm_m", "shear_kn_m", "soil_pressure_kpa")


def cases_message(elastic: Elastic, profile_points: int, notices: Notices) -> pb.CylinderResult:
    tank = elastic.tank
    cases = shown_cases(tank)
    factors = np.array(list(cases.values())).T
    result = pb.CylinderResult()
    for name, weight in zip(cases, elastic.down_the_wall @ factors, strict=True):
        result.cases.add(name=name, vertical_force_kn_m=0.0 - weight)
    lifts = _fill_slabs(result, elastic, factors, notices) if tank.base is Base.COUPLED else {}

    def on_wall(heights: Floats) -> Floats:
        found = _combined(factors, _wall_values(elastic, elastic.wall, heights))
        for number, lift in lifts.items():
            found[number] += lift.turn * _wall_values(elastic, elastic.turned, heights)[..., 0]
        return found

    height = tank.wall.height
    by_case = _spreads(on_wall, elastic.wall.telling_heights(), (height / 2, 0, height))
    for case, spreads in zip(result.cases, by_case, strict=True):
        _fill(case, _WALL_FIELDS, spreads)
        hoop = [tank.wall.material.poisson * moment + 0.0 for moment in spreads[0]]
        common.fill_spread(case.hoop_moment_knm_m, hoop)
        case.base_shear_kn_m = 0.0 - case.shear_kn_m.start
        if tank.base is Base.COUPLED:
            case.slab.membrane_force_kn_m = case.shear_kn_m.start

    if tank.base is Base.VILARDELL and tank.slab:
        for name, factor in vilardell.factors(tank.wall, tank.slab)._asdict().items():
            setattr(result.vilardell_factors, name, factor)
        for case, shear in zip(result.cases, elastic.base_shears @ factors, strict=True):
            case.base_shear_kn_m = 0.0 - shear

    if profile_points:
        heights = np.linspace(0, height, profile_points)
        for case, profile in zip(result.cases, on_wall(heights).tolist(), strict=True):
            case.profile.height_m.extend(heights.tolist())
            for name, values in zip(_WALL_FIELDS, profile, strict=True):
                getattr(case.profile, name).extend(values)
        if tank.base is Base.COUPLED:
            _fill_slab_profiles(result, elastic, factors, lifts)
    return result


def _fill_slab_profiles(
    result: pb.CylinderResult, elastic: Elastic, factors: Floats, lifts: dict[int, Lift]
) -> None:
    slab, radius = elastic.tank.slab, elastic.tank.wall.radius
    assert slab
    radii = np.linspace(0, radius, len(result.cases[0].profile.height_m))
    on_springs = _combined(factors, elastic.slab(radii))
    for number, case in enumerate(result.cases):
        lift = lifts.get(number)
        radial, tangential, shear, pressure = lift.slab(radii) if lift else on_springs[number]
        sunk = MM * (lift.disc.at(radii)[0] if lift else pressure / slab.subgrade.modulus)
        membrane = np.full(len(radii), case.slab.membrane_force_kn_m)
        for name, values in {
            "distance_m": radii,
            "r_m": radii,
            "z_m": 0 * radii,
            "meridional_moment_knm_m": radial,
            "hoop_moment_knm_m": tangential,
            "meridional_force_kn_m": membrane,
            "hoop_force_kn_m": membrane,
            "shear_kn_m": shear,
            "deflection_mm": sunk,
            "displacement_r_mm": case.deflection_mm.start * radii / radius,
            "displacement_z_mm": -sunk,
            "soil_pressure_kpa": pressure,
        }.items():
            getattr(case.slab_profile, name).extend((values + 0.0).tolist())


def _fill_slabs(
    result: pb.CylinderResult, elastic: Elastic, factors: Floats, notices: Notices
) -> dict[int, Lift]:
    """Returns the cases that lift, by number. Only the last two can: empty and full."""
    slab, radius = elastic.tank.slab, elastic.tank.wall.radius
    assert slab
    probes = (0, radius, radius)
    on_springs = _spreads(
        lambda radii: _combined(factors, elastic.slab(radii)), elastic.disc.telling_radii(), probes
    )
    for case, spreads in zip(result.cases, on_springs, strict=True):
        _fill(case.slab, _SLAB_FIELDS, spreads)
        case.contact_fraction = 1.0
    lifts = {}
    for number in (len(result.cases) - 2, len(result.cases) - 1):
        case = result.cases[number]
        pressure = case.slab.soil_pressure_kpa
        if not slab.subgrade.compression_only:
            warn_of_pull(case.name, pressure.min, notices)
        elif pressure.min < PULLS_BELOW:
            if lift := Resting(elastic, factors.T[[number]]).lifts.get(0):
                lifts[number] = lift
                _fill_lifted(case, lift, probes)
                warn_of_lift(case.name, lift, slab, notices)
            # A pull too narrow for any sample to meet moves nothing.
            pressure.min = 0.0
    return lifts


def _fill_lifted(
    case: pb.CylinderResult.Case, lift: Lift, probes: tuple[float, float, float]
) -> None:
    [spreads] = _spreads(lambda radii: lift.slab(radii)[None], lift.disc.telling_radii(), probes)
    _fill(case.slab, _SLAB_FIELDS, spreads)
    case.contact_fraction = lift.disc.contact_fraction


def _combined(factors: Floats, by_action: Floats) -> Floats:
    """From (quantity, place, action) to (case, quantity, place)."""
    flat = factors.T @ by_action.reshape(-1, len(factors)).T
    return flat.reshape(-1, *by_action.shape[:2])


def _wall_values(elastic: Elastic, response: Response, heights: Floats) -> Floats:
    states = response.at(heights)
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

"""A `cylinder` and its result in space."""

from dataclasses import replace

import numpy as np

from cisterna.analyses.cylinder.as_revolution import as_revolution
from cisterna.analyses.cylinder.input import CylinderInput
from cisterna.analyses.revolution.scene import measure_round, unmeasured
from cisterna.analyses.shared.scenery.parts import Scenery, SeenLength
from cisterna.analyses.shared.scenery.readings import ResultAtNodes, of_meridians
from cisterna.structures.cylinder.model import Tendon
from cisterna.v1.common_pb2 import Spread
from cisterna.v1.cylinder_pb2 import Cylinder, CylinderResult
from cisterna.v1.revolution_pb2 import RevolutionResult

_AXES = "Normals point outwards: down from the slab, and up from the roof."
_CLOSED_FORM = "The closed form leaves out the wall's change of height."
_ALL_ROUND = "The wind on one meridian, drawn as if it acted all round."


def scenery(given: Cylinder, job: CylinderInput, found: CylinderResult | None) -> Scenery:
    tank, wall = job.tank, job.tank.wall
    if found and found.prestress.tendons:
        laid = tuple(Tendon(one.height_m, one.force_kn) for one in found.prestress.tendons)
        tank = replace(tank, tendons=laid)
    seen, _ = unmeasured(as_revolution(tank, given))
    measure_round(seen, wall.radius, 0.0, wall.height)
    if tank.liquid and tank.liquid.depth:
        side = np.sqrt([0.5, 0.5, 0.0])
        foot, top = (wall.radius * side + [0, 0, z] for z in (0, tank.liquid.depth))
        seen.measures.append(SeenLength.between("liquid depth", foot, top, seen.margin * side))
    listed = {
        "wall thickness": wall.thickness,
        "thickness at the top": tank.top_thickness,
        "slab thickness": tank.slab.thickness if tank.slab else None,
        "roof thickness": tank.roof.thickness if tank.roof else None,
        "roof rise": tank.roof.rise if tank.roof else None,
    }
    seen.measures += [SeenLength(label, length) for label, length in listed.items() if length]
    if job.prestress and not tank.tendons and not found:
        seen.notes.append("The wall's tendons are laid out when it is calculated.")
    return seen


def readings(found: CylinderResult, scenery: Scenery) -> ResultAtNodes:
    if found.meridian_cases:
        winds = dict.fromkeys(("windward", "leeward"), _ALL_ROUND)
        return of_meridians(found.meridian_cases, scenery, _AXES)._replace(case_notes=winds)
    radius = scenery.segments[0].curve.start[0]
    cases = [_as_meridian(case, radius) for case in found.cases]
    return of_meridians(cases, scenery, _AXES)._replace(notes=[_AXES, _CLOSED_FORM])


def _as_meridian(case: CylinderResult.Case, radius: float) -> RevolutionResult.Case:
    """Of the closed form, whose hoop moment is Poisson's ratio times the vertical one."""
    own, found = case.profile, RevolutionResult.Case(name=case.name)
    moments = case.moment_knm_m, case.hoop_moment_knm_m
    ranges = [one.max - one.min for one in moments]
    poisson = ranges[1] / ranges[0] if ranges[0] else 0.0
    found.segments.add(
        name="wall",
        meridional_moment_knm_m=case.moment_knm_m,
        hoop_moment_knm_m=case.hoop_moment_knm_m,
        hoop_force_kn_m=case.hoop_force_kn_m,
        shear_kn_m=case.shear_kn_m,
        deflection_mm=case.deflection_mm,
        profile=RevolutionResult.Profile(
            r_m=[radius] * len(own.height_m),
            z_m=own.height_m,
            meridional_moment_knm_m=own.moment_knm_m,
            hoop_moment_knm_m=[poisson * moment for moment in own.moment_knm_m],
            hoop_force_kn_m=own.hoop_force_kn_m,
            shear_kn_m=own.shear_kn_m,
            deflection_mm=own.deflection_mm,
            displacement_r_mm=own.deflection_mm,
            displacement_z_mm=(case.slab_profile.displacement_z_mm[-1:] or [0.0])
            * len(own.height_m),
        ),
    )
    if case.HasField("slab"):
        membrane = Spread(min=case.slab.membrane_force_kn_m, max=case.slab.membrane_force_kn_m)
        found.segments.add(
            name="slab",
            meridional_moment_knm_m=case.slab.radial_moment_knm_m,
            hoop_moment_knm_m=case.slab.tangential_moment_knm_m,
            shear_kn_m=case.slab.shear_kn_m,
            soil_pressure_kpa=case.slab.soil_pressure_kpa,
            meridional_force_kn_m=membrane,
            hoop_force_kn_m=membrane,
            profile=case.slab_profile,
        )
    return found

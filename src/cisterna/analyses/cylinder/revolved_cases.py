"""Writing the cases of a cylinder that was solved as a shell of revolution."""

import numpy as np

from cisterna.analyses.revolution.cases import case_messages
from cisterna.analyses.revolution.job import RevolutionInput
from cisterna.codes.standard import MM
from cisterna.mechanics.revolution.model import WELD
from cisterna.structures.cylinder.model import Cylinder
from cisterna.structures.revolution.subject import RevolutionSubject
from cisterna.v1.common_pb2 import Spread
from cisterna.v1.cylinder_pb2 import CylinderResult
from cisterna.v1.revolution_pb2 import RevolutionResult

_FIRST = ("liquid", "prestress", "soil", "self_weight")
_WALL_FIELDS = {
    "moment_knm_m": "meridional_moment_knm_m",
    "hoop_force_kn_m": "hoop_force_kn_m",
    "deflection_mm": "deflection_mm",
    "shear_kn_m": "shear_kn_m",
}
_SLAB_FIELDS = {
    "radial_moment_knm_m": "meridional_moment_knm_m",
    "tangential_moment_knm_m": "hoop_moment_knm_m",
    "shear_kn_m": "shear_kn_m",
    "soil_pressure_kpa": "soil_pressure_kpa",
}


def revolved_cases(
    job: RevolutionInput, subject: RevolutionSubject, solved: RevolutionResult, tank: Cylinder
) -> CylinderResult:
    """Each action by itself, on springs that pull; and then the revolution's empty and full."""
    shown = ["soil" if x.case == "groundwater" else x.case for x in job.structure.loading.loads]
    names = [name for name in dict.fromkeys([*_FIRST, *shown]) if name in shown]
    shown += [""] * (len(job.loads) - len(shown))
    states = subject.solver.each.summed(1.0 * np.equal.outer(names, shown))
    upward = [sum(one.upward for one in terms) for terms in job.structure.terms]
    reactions = -np.equal.outer(names, shown[: len(upward)]).astype(float) @ upward
    alone = case_messages(names, states, reactions, job.profile_points)
    if tank.slab:
        for case in alone:
            _let_springs_pull(case, tank.slab.subgrade.modulus)
    # A tendon at the very foot bears on the base through no length of wall.
    at_foot = sum(force for height, force in tank.tendons if tank.clear_of_joints(height) <= WELD)
    result = CylinderResult(mesh=solved.mesh)
    for case in (*alone, *solved.cases):
        own = result.cases.add(name=case.name)
        _fill(own, case)
        if case.name in ("prestress", "empty", "full"):
            own.base_shear_kn_m += at_foot / tank.wall.radius
        if job.profile_points:
            result.meridian_cases.append(case)
    return result


def _let_springs_pull(case: RevolutionResult.Case, modulus: float) -> None:
    for floor in (one for one in case.segments if one.HasField("soil_pressure_kpa")):
        case.contact_fraction = 1.0
        for field in Spread.DESCRIPTOR.fields:
            sunk = getattr(floor.deflection_mm, field.name) / MM
            setattr(floor.soil_pressure_kpa, field.name, modulus * sunk)
        if floor.HasField("profile"):
            pressures = [modulus * sunk / MM for sunk in floor.profile.deflection_mm]
            floor.profile.soil_pressure_kpa[:] = pressures


def _fill(own: CylinderResult.Case, case: RevolutionResult.Case) -> None:
    parts = {segment.name: segment for segment in case.segments}
    wall = parts["wall"]
    for name, source in _WALL_FIELDS.items():
        getattr(own, name).CopyFrom(getattr(wall, source))
        if wall.HasField("profile"):
            getattr(own.profile, name).extend(getattr(wall.profile, source))
            own.profile.height_m[:] = wall.profile.z_m
    own.hoop_moment_knm_m.CopyFrom(wall.hoop_moment_knm_m)
    own.base_shear_kn_m = 0.0 - wall.shear_kn_m.start
    own.vertical_force_kn_m = wall.meridional_force_kn_m.start
    for part in ("slab", "toe"):
        if part in parts:
            _fill_floor(getattr(own, part), parts[part], is_disc=part == "slab")
            own.contact_fraction = case.contact_fraction
    if "roof" in parts:
        own.roof.CopyFrom(parts["roof"])
        own.roof.ClearField("profile")
    for ring in case.rings:
        own.ring.CopyFrom(ring)


def _fill_floor(own: CylinderResult.Slab, floor: RevolutionResult.Segment, is_disc: bool) -> None:
    for name, source in _SLAB_FIELDS.items():
        spread = getattr(own, name)
        spread.CopyFrom(getattr(floor, source))
        if is_disc:  # It is read along a diameter.
            spread.centre, spread.start = spread.start, spread.end
    force = floor.meridional_force_kn_m
    own.membrane_force_kn_m = force.end if is_disc else force.start

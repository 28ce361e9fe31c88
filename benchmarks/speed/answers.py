"""Checking the answer to each job, since a quick wrong one is worth nothing."""

from benchmarks.speed import exhaustive, statics, tanks, teles
from benchmarks.speed.cisterna_teles_model import probed
from cisterna.v1.verdict_pb2 import Verdict

_ROUND_OFF = 1e-5
_DEFAULT_MESH_ERROR = 0.001
"""On Teles' tank."""


def faults(name, job, result) -> list[str]:
    kind = job.WhichOneof("kind")
    given, found = getattr(job, kind), getattr(result, kind)
    checks = [_STATICS[kind], *filter(None, [_REFERENCES.get(name)])]
    wrong = [fault for check in checks for fault in check(given, found)]
    if "design" in given.DESCRIPTOR.fields_by_name and given.HasField("design"):
        wrong += _design(found.design, result.verdict)
        if given.design.HasField("sizing"):
            wrong += exhaustive.faults(name, found.design.sized)
    return wrong


def _off(what, found, expected, share=_ROUND_OFF, scale=0.0):
    if not abs(found - expected) <= share * (scale or abs(expected)):
        yield f"{what} is {found:.6g}, not {expected:.6g}"


def _named(cases, name):
    return next(case for case in cases if case.name == name)


def _balanced(cases):
    for case in cases:
        yield from _off(f"the residual of {case.name}", case.equilibrium_residual, 0, scale=1)
        pressures = [panel.soil_pressure_kpa for panel in case.panels]
        if min(own.min for own in pressures) < -_ROUND_OFF * max(own.max for own in pressures):
            yield f"the ground pulls in {case.name}"


def _box_tank(given, found):
    cases = found.fem.cases or found.isolated_plates.cases
    full, empty = (_named(cases, name).vertical_reaction_kn for name in ("full", "empty"))
    water = tanks.WATER * given.liquid.depth_m * given.length_m * given.width_m
    yield from _off("the reaction to the water", full - empty, water)
    yield from _balanced(found.fem.cases)


def _shell(given, found):
    loads = statics.on_shell(given)
    reactions = {case.name: case.vertical_reaction_kn for case in found.cases}
    for name, load in loads.items():
        yield from _off(f"the reaction in {name}", reactions.get(name, 0), load)
    if all(_does_not_pull(panel.subgrade) for panel in given.panels):
        yield from _balanced(found.cases)


def _does_not_pull(subgrade):
    return subgrade.compression_only or not subgrade.HasField("compression_only")


def _revolution(given, found):
    reaction = found.cases[0].vertical_reaction_kn
    return _off("the reaction", reaction, statics.on_revolution(given), 1e-4)


def _cylinder(given, found):
    force = _named(found.cases, "self_weight").vertical_force_kn_m
    return _off("the weight on the wall's foot", -force, statics.under_wall(given))


def _plate(given, found):
    load = sum((own.start_kpa + own.end_kpa) / 2 * own.extent_m for own in given.pressures)
    reaction = sum(side.total_kn for side in found.panel.reactions)
    return _off("the reaction", reaction, load * given.length_x_m)


def _collapse(_, found):
    return _off("the lower bound", found.lower_bound_kpa, found.upper_bound_kpa, 1e-3)


def _design(design, verdict):
    if verdict.outcome == Verdict.OUTCOME_ANALYSIS_ONLY or not design.zones:
        yield "there is no design"
    for zone in design.zones:
        steel = zone.steel
        if steel.passes and steel.provided_steel_cm2_m < steel.required_steel_cm2_m * (1 - 1e-9):
            yield f"{zone.panel} passes with less steel than it needs"


def _converged(_, found):
    error = teles.error(probed(found.fem.cases), teles.converged())
    return _off("the error of the moments", error, 0, _DEFAULT_MESH_ERROR, scale=1)


def _lifts(_, found):
    if all(case.contact_fraction == 1 for case in found.cases):
        yield "no combination lifts"


def _stays_down(_, found):
    if any(case.contact_fraction < 1 for case in found.cases):
        yield "a combination lifts"


def _galerkin(_, found):
    """The B-spline Galerkin solution of "plate 6 x 3 CCCF triangular" in tests/cases."""
    return _off("the moment at the foot", found.panel.my_knm_m.start, -14.913, 1e-3)


def _hermite(_, found):
    """The 400 Hermite elements of "cylinder R 21.9 H 8 monolithic" in tests/cases."""
    moment = _named(found.cases, "liquid").moment_knm_m.start
    return _off("the moment at the foot", moment, -24.382, 1e-3)


def _scheffer(given, found):
    """Scheffer (2010), equations 60 and 66, for this wall's proportions."""
    pressure = 1.4415 * given.capacity.hoop_tension_kn_m / given.radius_m
    return _off("the upper bound", found.upper_bound_kpa, pressure, 1e-3)


_STATICS = {
    "box_tank": _box_tank,
    "shell": _shell,
    "revolution": _revolution,
    "cylinder": _cylinder,
    "plate": _plate,
    "collapse": _collapse,
}
_REFERENCES = {
    "teles": _converged,
    "teles_design": _converged,
    "shell10_c100_lift": _lifts,
    "shell50_c10_lift": _lifts,
    "shell10_c100_down": _stays_down,
    "shell50_c10_down": _stays_down,
    "wall_plate": _galerkin,
    "cruz_prestressed_cylinder": _hermite,
    "scheffer_wall": _scheffer,
}

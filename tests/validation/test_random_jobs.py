"""Any valid job gives a finite result that obeys statics, or a refusal with a name."""

import re

import numpy as np
import pytest
from pytest import approx

import cisterna
from cisterna.analyses.registry import KINDS
from cisterna.cli.tables import render
from cisterna.files.json_text import to_json
from tests.support import ROOT, analysis, named
from tests.validation.random_jobs import random_job

JOBS = 30
MANUAL = "".join(page.read_text("utf-8") for page in (ROOT / "docs").glob("*.md"))


def plate(job, found):
    load = sum((p.start_kpa + p.end_kpa) / 2 * p.extent_m for p in job.pressures) * job.length_x_m
    assert sum(side.total_kn for side in found.panel.reactions) == approx(load, abs=1e-6)


def box_tank(job, found):
    water = 10 * job.liquid.depth_m * job.length_m * job.width_m
    full, empty = (named(found.fem.cases, name).vertical_reaction_kn for name in ("full", "empty"))
    assert full - empty == approx(water, abs=1e-5 * abs(full))
    assert max(case.equilibrium_residual for case in found.fem.cases) < 1e-5


def shell(job, found):
    def area(ring):
        corners = np.array([(at.x_m, at.y_m, at.z_m) for at in ring.vertices])
        corners -= corners[0]
        return np.linalg.norm(np.cross(corners, np.roll(corners, 1, axis=0)).sum(axis=0)) / 2

    volume = sum(p.thickness_m * (area(p) - sum(map(area, p.openings))) for p in job.panels)
    if not job.HasField("design"):  # Which adds the other case to the weight.
        assert found.cases[0].vertical_reaction_kn == approx(25 * volume, rel=1e-3)
    assert max(case.equilibrium_residual for case in found.cases) < 1e-5


def cylinder(job, found):
    """The rings, the base and the roof share the liquid's thrust."""
    case = named(found.cases, "liquid")
    rings = np.trapezoid(case.profile.hoop_force_kn_m, case.profile.height_m) / job.radius_m
    held = case.base_shear_kn_m + case.shear_kn_m.end
    assert rings - held == approx(10 * job.liquid.depth_m**2 / 2, rel=1e-3)


def collapse(job, found):
    """Hoop force alone gives a safe field."""
    own = job.capacity
    hoop = own.hoop_tension_kn_m if job.pressure_kpa > 0 else own.hoop_compression_kn_m
    assert hoop / job.radius_m * (1 - 1e-9) <= found.lower_bound_kpa <= found.upper_bound_kpa


def section(job, found):
    """Bars that pass hold the direct tension, and the moment about the far face."""
    if found.passes:
        own, other = (
            face.provided_steel_cm2_m * 43.5 for face in (found.tension_face, found.opposite_face)
        )
        about_far_face = (
            abs(job.design_moment_knm_m) + job.design_axial_force_kn_m * job.thickness_m / 2
        )
        assert own + other >= job.design_axial_force_kn_m
        assert own * job.thickness_m + other * job.thickness_m / 2 >= about_far_face
    checks = [c for face in (found.tension_face, found.opposite_face) for c in face.checks]
    checks += found.checks
    is_complete = any(check.name == "crack_width" for check in checks)
    assert found.passes == (is_complete and all(check.passes for check in checks))


def deep_beam(job, found):
    """The strut balances the tie, and the shear that it carries down."""
    angle = np.radians(found.strut_angle_deg)
    assert found.strut_force_kn * np.cos(angle) == approx(found.tie_force_kn)
    assert found.strut_force_kn * np.sin(angle) <= found.reaction_kn * (1 + 1e-9)


def revolution(job, found):
    """The wall's foot carries what is above it, and the ground or the support carries all."""
    [case] = found.cases
    weights = {ring.name: 25 * ring.width_m * ring.depth_m * ring.centre.r_m for ring in job.rings}
    for given, own in zip(job.segments, case.segments, strict=True):
        ends = given.thickness_m, given.end_thickness_m or given.thickness_m
        thickness = np.linspace(*ends, len(own.profile.r_m))
        weights[own.name] = np.trapezoid(25 * thickness * own.profile.r_m, own.profile.distance_m)
    above = sum(weights.get(name, 0) for name in ("wall", "roof", "eave"))
    foot = named(case.segments, "wall").meridional_force_kn_m.start
    assert foot * job.segments[1].start.r_m == approx(-above, rel=1e-4)
    loads = job.load_cases[0].loads
    if not any(load.HasField("earth") for load in loads):
        depth = loads[1].fluid.surface_z_m - job.segments[0].start.z_m / 3
        water = 10 * np.pi * job.segments[1].start.r_m ** 2 * depth
        whole = water + 2 * np.pi * sum(weights.values())
        assert case.vertical_reaction_kn == approx(whole, rel=1e-4)
    assert found.mesh.moment_error_percent < 1


def solves(kind, seed):
    job = analysis(**random_job(kind, seed))
    try:
        result = cisterna.run(job)
    except cisterna.InvalidInputError as error:
        causes = [violation.field for violation in error.violations]
        result = None
    except cisterna.UnsolvableError as error:
        causes, result = [error.reason], None
    if result is None:
        assert all(cause.startswith(kind) or f"`{cause}`" in MANUAL for cause in causes)
        return False
    assert not re.search('"(NaN|-?Infinity)"', to_json(result))
    assert all(f"`{warning.code}`" in MANUAL for warning in result.warnings)
    assert render(result)
    globals()[kind](getattr(job, kind), getattr(result, kind))
    return True


@pytest.mark.parametrize("kind", KINDS)
def test_a_random_job_is_in_equilibrium_or_refused_by_name(kind):
    assert sum(solves(kind, seed) for seed in range(JOBS)) > JOBS / 2

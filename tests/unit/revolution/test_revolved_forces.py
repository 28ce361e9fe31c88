"""Against closed forms, from Timoshenko and Woinowsky-Krieger's Theory of Plates and Shells
(TWK), and against the other kinds."""

import math

import numpy as np
import pytest
from pytest import approx

from cisterna import InvalidInputError, UnsolvableError
from tests.support import named, solve, warning_codes
from tests.unit.revolution.meridians import (
    CONCRETE,
    MODULUS,
    POISSON,
    TURN,
    WEIGHT,
    R,
    Z,
    at,
    case,
    dome,
    held,
    job,
    run,
    segment,
    tank,
    water,
)

WALL = segment("wall", (10, 0), (10, 30), 0.2)
BETA = (3 * (1 - POISSON**2) / (10 * 0.2) ** 2) ** 0.25
PLACES = ("centre", "start", "end", "min", "max")


def values(spread):
    return [getattr(spread, place) for place in PLACES]


@pytest.mark.parametrize("theory", ["SHELL_THEORY_THIN", "SHELL_THEORY_THICK"])
@pytest.mark.parametrize("thickness", [0.005, 0.5])
def test_a_sphere_under_pressure_has_only_membrane_forces(thickness, theory):
    sphere = segment("s", (0, -50), (0, 50), thickness, via=at(50, 0))
    [found] = case([sphere], [{"pressure_kpa": 4}], [held((50, 0), Z)], theory=theory).segments
    assert values(found.hoop_force_kn_m) + values(found.meridional_force_kn_m) == approx(
        [100] * 10, rel=1e-4
    )
    assert values(found.meridional_moment_knm_m) == approx([0] * 5, abs=1e-3)


def test_a_thin_cone_under_its_weight_follows_membrane_theory():
    """TWK, 107: Ns = -q s / (2 sin α) and Nθ = -q s cos²α / sin α, for a slope α."""
    [cone] = case([segment("c", (40, 0), (0, 30), 0.01)], [WEIGHT], [held((40, 0), R, Z)]).segments
    assert cone.meridional_force_kn_m.centre == approx(-0.25 * 25 / 1.2, rel=1e-4)
    assert cone.hoop_force_kn_m.centre == approx(-0.25 * 25 * 0.64 / 0.6, rel=1e-4)
    assert abs(cone.hoop_force_kn_m.end) < 0.02


def test_timoshenkos_dome():
    """TWK, 129 and 130: a = 90, h = 3, 35°, ν = 1/6, p = 1. The exact edge moment is 37.68."""
    shell, concrete = dome(90, 35, 3), {**CONCRETE, "poisson_ratio": 1 / 6}
    supports = [held(shell["start"], R, Z, TURN)]
    [found] = case([shell], [{"pressure_kpa": -1}], supports, concrete=concrete).segments
    assert found.meridional_moment_knm_m.start == approx(37.68, rel=0.01)


@pytest.mark.parametrize("thick", [False, True])
def test_a_clamped_disc(thick):
    """TWK, 16; shear adds q a² / (4 k G t)."""
    theory = "SHELL_THEORY_THICK" if thick else "SHELL_THEORY_THIN"
    disc = segment("d", (0, 0), (4, 0), 0.5)
    [found] = case([disc], [{"pressure_kpa": 10}], [held((4, 0), Z, TURN)], theory=theory).segments
    bending = 10 * 4**4 / 64 / (MODULUS * 0.5**3 / 12 / 0.96)
    shear = 10 * 16 / (4 * 5 / 6 * MODULUS / 2.4 * 0.5)
    assert found.deflection_mm.start == approx(1e3 * (bending + thick * shear), rel=1e-5)
    moment = found.meridional_moment_knm_m
    assert (moment.start, found.hoop_moment_knm_m.start, moment.end) == approx(
        (12, 12, -20), rel=1e-4
    )
    assert (found.shear_kn_m.start, found.shear_kn_m.end) == approx((0, -20), abs=1e-3)


def test_a_free_dome_with_its_ring_expands_without_stress_and_a_held_disc_cannot_curve():
    shell = dome(10, 40, 0.1)
    ring = {"name": "r", "centre": shell["start"], "width_m": 0.3, "depth_m": 0.4}
    free = case(
        [shell], [{"temperature": {"uniform_celsius": 20}}], [held(shell["start"], Z)], rings=[ring]
    )
    assert [*values(free.segments[0].hoop_force_kn_m), free.rings[0].hoop_force_kn] == approx(
        [0] * 6, abs=0.02
    )
    heat = {"temperature": {"difference_celsius": 10}}
    [disc] = case([segment("d", (4, 0), (0, 0), 0.2)], [heat], [held((4, 0), Z, TURN)]).segments
    assert values(disc.hoop_moment_knm_m) == approx(
        [-MODULUS * 1e-4 * 0.04 / 12 / 0.8] * 5, rel=1e-4
    )


def test_a_tendon_on_a_long_wall_converges_at_high_order():
    """TWK, 115: M = P / (4 β) e^(-βx) (cos βx - sin βx), for a ring load P."""
    errors, wall = [], segment("wall", (10, -15), (10, 45), 0.2)
    for refinement in (0.5, 1, 2):
        tendon = {"tendons": {"points": [at(10, 15)], "force_kn": 500}}
        found = case(
            [wall], [tendon], [held((10, -15), Z)], mesh_refinement=refinement, profile_points=2001
        )
        profile = found.segments[0].profile
        x = BETA * abs(np.array(profile.z_m) - 15)
        exact = -50 / (4 * BETA) * np.exp(-x) * (np.cos(x) - np.sin(x))
        errors.append(abs(profile.meridional_moment_knm_m - exact).max() / abs(exact).max())
    assert errors[0] > 12 * errors[1] > 144 * errors[2]
    assert errors[1] < 1e-4


def test_the_boundary_layer_of_a_very_thin_and_long_wall():
    """TWK, 115: M = p / (2 β²) and Q = p / β at a fixed edge."""
    wall, beta = segment("w", (1, 0), (1, 900), 0.005), (2.88 / 0.005**2) ** 0.25
    found = case([wall], [{"pressure_kpa": 100}], [held((1, 0), R, Z, TURN)])
    assert found.segments[0].meridional_moment_knm_m.start == approx(-50 / beta**2, rel=1e-5)
    assert found.reactions[0].r_kn_m == approx(-100 / beta, rel=1e-5)
    assert found.reactions[0].moment_knm_m == approx(50 / beta**2, rel=1e-5)


def test_a_ring_or_a_spring_part_way_shares_a_load_with_the_wall():
    """TWK, 115: a long wall resists a ring load with 2 E t / (β R²)."""
    wall, load = (
        2 * MODULUS * 0.2 / (BETA * 100),
        {"ring_load": {"point": at(10, 15), "r_kn_m": 80}},
    )
    ring = {"name": "r", "centre": at(10, 15), "width_m": 0.5, "depth_m": 0.6}
    share = 9e4 / (9e4 + wall)
    [found] = case([WALL], [load], [held((10, 0), Z)], rings=[ring]).rings
    assert found.hoop_force_kn == approx(800 * share, rel=1e-5)
    sprung = case([WALL], [load], [held((10, 0), Z), held((10, 15), spring_r_kn_m=9e4)])
    assert sprung.reactions[1].r_kn_m == approx(-80 * share, rel=1e-5)


def test_a_band_squeezes_as_a_pressure_and_a_load_on_plan_weighs_its_plan():
    band = {"start": at(10, 30), "end": at(10, 0), "force_kn_m": 0, "end_force_kn_m": 600}
    [wall] = case([WALL], [{"tendon_band": band}], [held((10, 0), Z)]).segments
    assert values(wall.hoop_force_kn_m) == approx([-300, -600, 0, -600, 0], abs=1e-3)
    shell = dome(10, 90, 0.1)
    for on_plan, area in ((True, 100 * math.pi), (False, 200 * math.pi)):
        load = {"vertical_load": {"z_kpa": -2, "on_plan": on_plan}}
        assert case([shell], [load], [held(shell["start"], Z)]).vertical_reaction_kn == approx(
            2 * area
        )


@pytest.mark.parametrize(("modulus", "name"), [(40_000, "full"), (40_000, "empty"), (2e6, "empty")])
@pytest.mark.parametrize("change", [{"poisson_ratio": 0}, {}], ids=["no_poisson", "poisson"])
def test_it_agrees_with_the_cylinder(modulus, name, change):
    """The cylinder leaves out that its wall spreads under its own weight. A pressure of
    ν γ t (H - z) / R takes that away here, and with it ν γ t (H - z) of hoop force."""
    concrete = CONCRETE | change
    spreading = change.get("poisson_ratio", POISSON) * 25 * 0.25 / 8
    slab = {"thickness_m": 0.3, "subgrade": {"modulus_kn_m3": modulus}}
    size = {"radius_m": 8, "height_m": 5, "wall_thickness_m": 0.25, "liquid": {"depth_m": 4.5}}
    soil = {"unit_weight_kn_m3": 18, "earth_pressure_coefficient": 0.5, "surcharge_kpa": 5}
    buried = {**soil, "height_m": 4, "groundwater_height_m": 1}
    cylinder = {**size, "concrete": concrete, "base": "WALL_BASE_MONOLITHIC", "slab": slab}
    wanted = named(solve(cylinder={**cylinder, "soil": buried}).cylinder.cases, name)
    earth = {"earth": {**soil, "surface_z_m": 4, "groundwater_z_m": 1}, "segments": ["wall"]}
    loads = [WEIGHT, earth | {"against_normal": True}, water(1.15, "slab", against_normal=True)]
    if spreading:
        loads.append(
            {"segments": ["wall"], "fluid": {"surface_z_m": 5, "gradient_kpa_m": -spreading}}
        )
    loads += [water(4.5)] * (name == "full")
    found = case(tank(modulus=modulus), loads, concrete=concrete)
    floor, wall = found.segments
    assert found.contact_fraction == approx(wanted.contact_fraction, rel=5e-3)
    hoop = wall.hoop_force_kn_m.centre + spreading * 8 * 2.5
    assert hoop == approx(wanted.hoop_force_kn_m.centre, rel=5e-3)
    assert (found.contact_fraction < 1) == (name == "empty")
    for ours, theirs in (
        (wall.meridional_moment_knm_m, wanted.moment_knm_m),
        (wall.shear_kn_m, wanted.shear_kn_m),
        (wall.deflection_mm, wanted.deflection_mm),
        (floor.meridional_moment_knm_m, wanted.slab.radial_moment_knm_m),
        (floor.soil_pressure_kpa, wanted.slab.soil_pressure_kpa),
    ):
        assert (ours.min, ours.max) == approx(
            (theirs.min, theirs.max), abs=5e-3 * max(-theirs.min, theirs.max)
        )


def test_it_agrees_with_a_faceted_shell():
    def corner(r, z, n):
        return {
            "x_m": r * math.cos(n * math.pi / 32),
            "y_m": r * math.sin(n * math.pi / 32),
            "z_m": z,
        }

    edges = ["EDGE_CLAMPED", *["EDGE_FREE"] * 3]
    panels = [
        {
            "name": f"f{n}",
            "thickness_m": 0.25,
            "supports": edges,
            "vertices": [
                corner(5, 0, n),
                corner(5, 0, n + 1),
                corner(6, 4, n + 1),
                corner(6, 4, n),
            ],
        }
        for n in range(64)
    ]
    loads = [{"name": "q", "loads": [WEIGHT, {"fluid": water(4)["fluid"]}]}]
    shell = {
        "concrete": CONCRETE,
        "theory": "SHELL_THEORY_THIN",
        "panels": panels,
        "load_cases": loads,
    }
    [faceted] = solve(shell=shell).shell.cases
    found = case(
        [segment("c", (5, 0), (6, 4), 0.25)], [WEIGHT, water(4)], [held((5, 0), R, Z, TURN)]
    )
    [cone], facet = found.segments, faceted.panels[0]
    assert found.vertical_reaction_kn == approx(faceted.vertical_reaction_kn, rel=0.03)
    assert cone.meridional_moment_knm_m.start == approx(facet.my_knm_m.start, rel=0.03)
    assert cone.hoop_force_kn_m.centre == approx(facet.nx_kn_m.centre, rel=0.03)


def test_a_branch_part_way_is_the_same_as_two_segments():
    slab, wall = tank()
    loads = [WEIGHT, water(5, "wall")]
    split = case([slab, wall, {**slab, "name": "toe", "start": at(8, 0), "end": at(9, 0)}], loads)
    whole = case([{**slab, "end": at(9, 0)}, wall], loads)
    assert values(whole.segments[1].meridional_moment_knm_m) == approx(
        values(split.segments[1].meridional_moment_knm_m), abs=1e-3
    )


def test_joints_release_what_they_name():
    def wall(*released):
        joints = [{"segment": "wall", "point": at(8, 0), "released": released}]
        return case(tank(), [WEIGHT, water(5)], joints=joints).segments[1]

    assert wall(TURN).meridional_moment_knm_m.start == approx(0, abs=1e-6)
    assert wall(TURN).shear_kn_m.start > 10
    assert wall(R, TURN).shear_kn_m.start == approx(0, abs=1e-6)
    assert wall(R, TURN).hoop_force_kn_m.start == approx(400, rel=1e-4)


@pytest.mark.parametrize("on_slab", [False, True])
def test_a_base_may_slide_for_the_prestress_alone(on_slab):
    late = {"point": at(8, 0), "released_for_prestress": [R, TURN]}
    band = {"tendon_band": {"start": at(8, 0), "end": at(8, 5), "force_kn_m": 300}}
    base = (
        {"joints": [{"segment": "wall", **late}]}
        if on_slab
        else {"supports": [{**late, "fixed": [R, Z, TURN]}]}
    )
    segments = tank() if on_slab else tank()[1:]
    plain, stressed = (
        case(segments, [WEIGHT, water(5), *more], **base).segments[-1] for more in ([], [band])
    )
    assert abs(plain.meridional_moment_knm_m.start) > 1
    assert values(stressed.meridional_moment_knm_m) == approx(
        values(plain.meridional_moment_knm_m), abs=1e-4
    )
    assert values(stressed.hoop_force_kn_m) == approx(
        [v - 300 for v in values(plain.hoop_force_kn_m)], abs=1e-3
    )


def test_a_weightless_tank_rests_on_the_ground_without_pressing():
    found = case(tank(), [{"temperature": {"difference_celsius": 10}}])
    assert found.vertical_reaction_kn == approx(0, abs=1e-4)
    assert found.segments[0].soil_pressure_kpa.max < 0.1


def test_mechanisms_and_floating_are_refused_by_name():
    for segments, loads, reason in (
        ([*tank(), segment("lid", (7, 5), (0, 5), 0.2)], [WEIGHT], "MECHANISM"),
        (tank(), [WEIGHT, water(3, against_normal=True)], "STRUCTURE_FLOATS"),
    ):
        with pytest.raises(UnsolvableError) as refused:
            run(segments, loads)
        assert refused.value.reason == reason


@pytest.mark.parametrize(
    ("change", "field"),
    [
        ({"supports": [held((0, 0), Z)]}, "supports.0.point.r_m"),
        ({"supports": [held((4, 1), Z)]}, "supports.0.point"),
        ({"segments": [*tank(), segment("x", (7, 2), (9, 2), 0.2)]}, "segments.2"),
        ({"segments": [*tank(), segment("x", (8, 1), (8, 3), 0.2)]}, "segments.2"),
        ({"segments": [segment("x", (0, 0), (0, 3), 0.2)]}, "segments.0"),
        ({"segments": [segment("x", (1, 0), (2, 0), 0.2, via=at(3, 0))]}, "segments.0.via"),
        ({"joints": [{"segment": "wall", "point": at(8, 5), "released": [R]}]}, "joints.0"),
        (
            {"joints": [{"segment": "wall", "point": at(8, 0), "released": [Z]}]},
            "joints.0.released",
        ),
        (
            {"load_cases": [{"name": "q", "loads": [water(1, "wal")]}]},
            "load_cases.0.loads.0.segments",
        ),
    ],
)
def test_bad_input_names_its_field(change, field):
    with pytest.raises(InvalidInputError) as refused:
        solve(revolution=job(tank(), [WEIGHT]) | change)
    assert refused.value.violations[0].field == f"revolution.{field}"


def test_doubtful_models_are_warned_of():
    earth = {"surface_z_m": 5, "unit_weight_kn_m3": 18, "friction_angle_deg": 30}
    assert "EARTH_PUSHES_OUTWARDS" in warning_codes(run(tank(), [WEIGHT, {"earth": earth}]))
    assert "THICK_WALL" in warning_codes(run(tank(radius=2), [WEIGHT]))
    assert not warning_codes(run(tank(), [WEIGHT, water(5)]))

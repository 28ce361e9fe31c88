"""A cylinder with a toe, a taper, a roof, temperature or a base that slides during stressing."""

import math

import numpy as np
import pytest
from pytest import approx

from cisterna.analyses.cylinder import summary
from cisterna.errors import InvalidInputError, UnsolvableError
from cisterna.v1.verdict_pb2 import Verdict
from tests.support import named, warning_codes
from tests.unit.revolution.tanks import (
    CONCRETE,
    DOME,
    JACKING,
    SLAB,
    SOIL,
    case,
    checks,
    run,
)

NO_POISSON = CONCRETE | {"poisson_ratio": 0}
TENDONS = [{"height_m": z, "force_kn": 300} for z in (0, 1, 2.5, 5)]
WET = SOIL | {"groundwater_height_m": 0.6, "surcharge_kpa": 5}
NEXT_TO_NOTHING = {
    "taper": {"top_thickness_m": 0.24999},
    "toe": {"slab": SLAB | {"overhang_m": 0.02}},
    "temperature": {"temperature": {"summer": {"uniform_celsius": 1e-6}}},
    "roof": {"roof": {"thickness_m": 0.03, "rise_m": 3, "joint": "JOINT_SLIDING"}},
}
ENDS = ("centre", "start", "end", "min", "max")


def assert_alike(ours, plain, share):
    peak = max(abs(plain.min), abs(plain.max), 1e-3)
    assert [getattr(ours, n) for n in ENDS] == approx(
        [getattr(plain, n) for n in ENDS], abs=share * peak
    )


@pytest.mark.parametrize("base", ["SLIDING", "HINGED", "FIXED", "MONOLITHIC"])
def test_without_poisson_every_case_is_the_closed_forms(base):
    fields = {"concrete": NO_POISSON, "soil": WET, "slab": SLAB, "tendons": TENDONS[1:3]}
    plain, ours = (run(base, **fields, **more).cylinder for more in ({}, NEXT_TO_NOTHING["taper"]))
    assert [one.name for one in ours.cases] == [one.name for one in plain.cases]
    for found, wanted in zip(ours.cases, plain.cases, strict=True):
        for name in ("moment_knm_m", "hoop_force_kn_m", "deflection_mm", "shear_kn_m"):
            assert_alike(getattr(found, name), getattr(wanted, name), 0.003)
        for name in ("base_shear_kn_m", "vertical_force_kn_m", "contact_fraction"):
            assert getattr(found, name) == approx(getattr(wanted, name), rel=0.003, abs=1e-3)
        for field, value in wanted.slab.ListFields():
            if field.message_type:
                assert_alike(getattr(found.slab, field.name), value, 0.003)
            else:
                assert getattr(found.slab, field.name) == approx(value, rel=0.003)


@pytest.mark.parametrize("base", ["SLIDING", "FIXED", "MONOLITHIC"])
def test_a_tendon_at_the_very_foot_counts_in_the_base_shear(base):
    plain = case("prestress", base, tendons=TENDONS)
    ours = case("prestress", base, tendons=TENDONS, **NEXT_TO_NOTHING["taper"])
    assert ours.base_shear_kn_m == approx(plain.base_shear_kn_m, abs=0.02)


@pytest.mark.parametrize("name", NEXT_TO_NOTHING)
def test_next_to_nothing_changes_neither_prestress_nor_design(name):
    light = {"unit_weight_kn_m3": 0.01} if name == "roof" else {}
    fields = {"prestress": {"jacking": JACKING}, "design": {}, "concrete": CONCRETE | light}
    plain, ours = (run(**fields, **more) for more in ({}, NEXT_TO_NOTHING[name]))
    assert ours.verdict.outcome == plain.verdict.outcome or name == "roof"
    plain, ours = plain.cylinder, ours.cylinder
    assert len(ours.prestress.tendons) == len(plain.prestress.tendons)
    assert ours.prestress.losses.final_force_kn == approx(
        plain.prestress.losses.final_force_kn, rel=0.002
    )
    assert [c.name for c in ours.prestress.checks] == [c.name for c in plain.prestress.checks]
    assert set(plain.design.combinations) - set(ours.design.combinations) <= {
        one for one in plain.design.combinations if "P" in one and "stressing" not in one
    }
    steel = [
        sum(item.mass_kg for item in one.design.schedule if item.panel in ("wall", "slab"))
        for one in (ours, plain)
    ]
    assert steel[0] == approx(steel[1], rel=0.04)


@pytest.mark.parametrize("base", ["SLIDING", "MONOLITHIC"])
def test_the_checks_of_listed_tendons_and_of_stability_are_the_closed_forms(base):
    fields = {"concrete": NO_POISSON, "tendons": TENDONS[1:3], "soil": WET, "slab": SLAB}
    fields |= {"prestress": {"jacking": JACKING, "residual_compression_mpa": 0.5}}
    plain, ours = (run(base, **fields, **more) for more in ({}, NEXT_TO_NOTHING["taper"]))
    assert checks(ours.verdict.failures) == checks(plain.verdict.failures)
    plain, ours = plain.cylinder, ours.cylinder
    assert ours.prestress.sequence == plain.prestress.sequence
    for found, wanted in zip(ours.prestress.checks, plain.prestress.checks, strict=True):
        assert (found.name, found.case_name) == (wanted.name, wanted.case_name)
        assert found.utilisation == approx(wanted.utilisation, rel=0.01, abs=1e-3)
    for found, wanted in zip(ours.stability, plain.stability, strict=True):
        assert found.name == wanted.name
        for name in ("weight_kn", "uplift_kn", "max_pressure_kpa"):
            assert getattr(found, name) == approx(getattr(wanted, name), rel=1e-4)


def test_a_design_names_its_combinations_and_bars_as_a_plain_one_does():
    fields = {"soil": WET, "design": {}, "concrete": NO_POISSON}
    plain, ours = (run(**fields, **more).cylinder.design for more in ({}, NEXT_TO_NOTHING["taper"]))
    assert sorted(ours.combinations) == sorted(plain.combinations)
    found, wanted = (
        {(z.panel, z.face, z.direction, z.part): z.steel.strength_steel_cm2_m for z in one.zones}
        for one in (ours, plain)
    )
    assert found == approx(wanted, rel=0.03, abs=0.1)


@pytest.mark.parametrize("base", ["FIXED", "MONOLITHIC"])
def test_stability_weighs_the_real_solids(base):
    """By hand: R 10, a wall of 0.25 m, a slab of 0.3 m with a toe of 1 m, a flat roof of 0.2 m."""
    fields = {"slab": SLAB | {"overhang_m": 1}, "roof": {"thickness_m": 0.2, "finishes_kpa": 1}}
    found = run(base, soil=SOIL | {"groundwater_height_m": 1}, stability={}, **fields).cylinder
    whole, outer, inner = (math.pi * r**2 for r in (11, 10.125, 9.875))
    concrete = 25 * (0.3 * whole + (outer - inner) * 4.75 + 0.2 * outer) + outer
    empty, full = named(found.stability, "empty"), named(found.stability, "full")
    assert empty.weight_kn == approx(concrete + 18 * 3.85 * (whole - outer))
    assert empty.uplift_kn == approx(11.5 * whole)
    assert full.weight_kn - empty.weight_kn == approx(46.5 * inner)


def test_a_toe_keeps_down_a_tank_that_would_float():
    soil = SOIL | {"groundwater_height_m": 2}
    with pytest.raises(UnsolvableError, match="float"):
        run(soil=soil, slab=SLAB | {"overhang_m": 0.2})
    result = run(soil=soil, slab=SLAB | {"overhang_m": 1}, stability={})
    assert result.verdict.outcome == Verdict.OUTCOME_PASSES
    assert named(result.cylinder.cases, "empty").toe.radial_moment_knm_m.end == 0


def test_a_dome_that_slides_leaves_its_thrust_to_its_ring():
    """Membrane theory: a stiff ring carries W cot φ / 2π."""
    ring = {"width_m": 2, "depth_m": 2}
    roof = {"thickness_m": 0.03, "rise_m": 2.5, "live_load_kpa": 2, "joint": "JOINT_SLIDING"}
    found = case("live_load", "FIXED", roof=roof | {"ring": ring})
    assert found.vertical_force_kn_m == approx(-2 * 10 / 2)
    assert found.ring.hoop_force_kn == approx(2 * 10**2 / 2 * 18.75 / 10, rel=0.05)
    assert found.roof.meridional_force_kn_m.centre == approx(-2 * 21.25 / 2, rel=0.01)
    assert found.shear_kn_m.end == found.moment_knm_m.end == 0


def test_a_flat_roof_on_a_hinge_is_a_simply_supported_disc():
    """Timoshenko and Woinowsky-Krieger, section 16: (3 + ν) q a² / 16."""
    roof = {"thickness_m": 0.3, "live_load_kpa": 2, "joint": "JOINT_HINGED"}
    found = case("live_load", "FIXED", roof=roof).roof
    assert found.meridional_moment_knm_m.end == approx(-3.2 * 2 * 100 / 16, rel=1e-3)


def test_ring_tendons_are_balanced_by_ring_and_dome_and_are_counted():
    ring = {"width_m": 0.5, "depth_m": 0.5, "tendon_count": 3, "tendon_force_kn": 200}
    roof = DOME | {"ring": ring, "joint": "JOINT_SLIDING"}
    found = run("FIXED", roof=roof, design={}, profile_points=401).cylinder
    stressed = named(found.meridian_cases, "prestress")
    dome = named(stressed.segments, "roof").profile
    in_dome = np.trapezoid(dome.hoop_force_kn_m, dome.distance_m)
    assert named(found.cases, "prestress").ring.hoop_force_kn + in_dome == approx(-600, rel=1e-3)
    assert found.design.tendons_m == approx(3 * 20 * math.pi)


def test_temperature_gives_the_closed_forms_and_seasons_never_meet():
    """Timoshenko and Woinowsky-Krieger, section 118, for a long wall."""
    seasons = {"summer": {"difference_celsius": 10}, "winter": {"uniform_celsius": -20}}
    found = run("FIXED", height_m=20, temperature=seasons, design={}).cylinder
    moment = 30e6 * 1e-5 * 10 * 0.25**2 / (12 * 0.8)
    assert named(found.cases, "summer").moment_knm_m.centre == approx(-moment, rel=1e-3)
    assert named(found.cases, "winter").hoop_force_kn_m.start == approx(30e6 * 2e-4 * 0.25)
    names = found.design.combinations
    assert {("summer" in n, "winter" in n) for n in names} == {
        (False, False),
        (True, False),
        (False, True),
    }
    assert [one.name for one in found.cases][-2:] == ["empty", "full"]


@pytest.mark.parametrize("base", ["HINGED", "FIXED", "MONOLITHIC"])
def test_a_base_slides_under_prestress_and_holds_under_the_liquid(base):
    result = run(base, tendons=TENDONS[1:], slides_during_stressing=True)
    for name, like in (("prestress", "SLIDING"), ("liquid", base)):
        wanted = case(name, like, tendons=TENDONS[1:])
        assert_alike(named(result.cylinder.cases, name).moment_knm_m, wanted.moment_knm_m, 0.003)
    assert "CREEP_AFTER_CLOSING" in warning_codes(result)


@pytest.mark.parametrize(
    "more",
    [
        {"slides_during_stressing": True},
        {"roof": DOME, "top_thickness_m": 0.18},
        {"roof": {"thickness_m": 0.4, "joint": "JOINT_HINGED"}},
    ],
)
def test_a_layout_leaves_the_full_wall_in_compression(more):
    prestress = {"tendon_force_kn": 300, "residual_compression_mpa": 0.5}
    found = run("FIXED", prestress=prestress, profile_points=101, **more).cylinder
    assert 0.9 < named(found.prestress.checks, "hoop_compression").utilisation <= 1
    assert max(named(found.cases, "full").profile.hoop_force_kn_m) < 1e-6
    assert b"UnstructuredGrid" in summary.to_vtu(found)


def test_a_thin_dome_fails_in_buckling_and_sizing_thickens_it():
    roof = {"thickness_m": 0.12, "rise_m": 0.9, "finishes_kpa": 8}
    prestress = {"tendon_force_kn": 300}
    assert "slenderness" in checks(run("FIXED", roof=roof, prestress=prestress).verdict.failures)
    sizing = {"concrete_price_per_m3": 1, "lid": {"min_m": 0.06, "max_m": 0.26, "step_m": 0.1}}
    ring = {"width_m": 0.5, "depth_m": 0.5}
    result = run(roof=DOME | {"ring": ring}, design={"sizing": sizing})
    assert result.cylinder.design.sized.lid_thickness_m == approx(0.16)


@pytest.mark.parametrize(
    ("field", "more"),
    [
        *(
            (next(iter(more)), more | {"method": "METHOD_VILARDELL"})
            for more in (*NEXT_TO_NOTHING.values(), {"wind": {"speed_m_s": 30}})
        ),
        ("slides_during_stressing", {"slides_during_stressing": True}),
        ("roof.rise_m", {"roof": DOME | {"rise_m": 11}}),
        ("roof.rise_m", {"roof": DOME | {"shape": "SHAPE_FLAT"}}),
        ("roof.rise_m", {"roof": {"thickness_m": 0.2, "shape": "SHAPE_CONE"}}),
        ("temperature", {"temperature": {}}),
        ("temperature.winter.roof", {"temperature": {"winter": {"roof_uniform_celsius": 1}}}),
        ("design.panels.0", {"design": {"panels": [{"panel": "roof"}]}}),
    ],
)
def test_refusals_name_their_field(field, more):
    with pytest.raises(InvalidInputError, match=f"cylinder.{field}"):
        run(**more)

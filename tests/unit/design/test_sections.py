import math

import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx
from structuralcodes.codes import ec2_2004

from cisterna.codes.en1992 import En1992, tight_crack_limit
from cisterna.codes.nbr6118 import Nbr6118
from cisterna.codes.standard import Cracked
from cisterna.design import strip
from cisterna.errors import InvalidInputError
from tests.support import named, solve, warning_codes

STRIP = {"thickness_m": 0.2, "concrete": {"fck_mpa": 30}}
EN = {"standard": "STANDARD_EN_1992"}


def section(**fields):
    return solve(section=STRIP | fields).section


def test_shear_matches_bastos():
    assert Nbr6118(fck=25).shear_capacity(0.09, 6.25e-4, 0)[0] == approx(64.3, abs=0.1)


def test_the_editions_differ_above_c40():
    old, new = Nbr6118(fck=60, edition=2014), Nbr6118(fck=60)
    assert old.block_stress == approx(0.8075 * 60 / 1.4)
    assert new.block_stress == approx(old.block_stress * (40 / 60) ** (1 / 3))
    assert (old.fctm, new.fctm) == approx((2.12 * math.log(7.6), 2.12 * math.log(7.8)))
    assert (new.block_depth, new.neutral_axis_limit) == (0.775, 0.35)


@pytest.mark.parametrize(("fck", "percent"), [(20, 0.150), (35, 0.164), (50, 0.208), (90, 0.256)])
def test_minimum_steel_follows_table_17_3(fck, percent):
    assert Nbr6118(fck=fck).minimum_steel(1, 0.9, False)[0] == approx(percent / 100)
    assert Nbr6118(fck=fck).minimum_steel(1, 0.9, True)[0] == approx(0.67 * percent / 100)


def test_anchorage_matches_the_usual_table_for_ca50():
    """C25 needs 38 diameters in good bond and 54 in poor; C90 is held at 25."""
    lengths = [Nbr6118(fck=fck).anchorage(0.01, good) for fck, good in ((25, 1), (25, 0), (90, 1))]
    assert lengths == approx([0.38, 0.54, 0.25], abs=0.005)


def test_a_crack_width_by_the_closed_form_for_pure_bending():
    bars, loads = {"diameter_mm": 10, "spacing_cm": 10}, {"service_moment_knm_m": 25}
    found = section(effective_depth_m=0.16, design_moment_knm_m=35, bars=bars, **loads).tension_face
    steel = 15 * 7.854e-4
    axis = math.sqrt(steel**2 + 2 * steel * 0.16) - steel
    stress = 25 / 7.854e-4 / (0.16 - axis / 3) / 1000
    assert found.crack_width_mm == approx(
        10 / 28.125 * stress / 210e3 * 3 * stress / 2.8965, rel=1e-3
    )


@given(st.floats(0, 80), st.floats(-300, 300), st.floats(5e-4, 3e-3))
def test_a_cracked_section_is_in_equilibrium(moment, force, steel):
    stress, axis = map(float, strip.cracked(Nbr6118(fck=30), moment, force, 0.2, 0.16, steel))
    if stress > 1 and axis > 1e-3:
        pull = 1000 * stress * steel
        push = 1000 * stress / 15 * axis / (0.16 - axis) * axis / 2
        assert pull - push == approx(force, abs=0.02)
        assert pull * 0.06 + push * (0.1 - axis / 3) == approx(moment, abs=0.01)


@given(st.sampled_from([0.1, 0.15, 0.25]), st.floats(50, 400), st.floats(20, 80))
def test_eurocode_matches_structuralcodes(spacing, stress, fck):
    ours, steel = En1992(fck=fck), math.pi * 0.012**2 / 4 / spacing
    rho = steel / (ec2_2004.hc_eff(300, 260, 60) / 1000)
    gap = ec2_2004.sr_max_close(34, 12, rho * max(spacing / 0.2, 1), 0.8, 0.5)
    if spacing > 0.2:  # Never less than at the widest spacing that (7.11) covers.
        gap = max(gap, ec2_2004.sr_max_far(300, 60))
    ratio = 2e5 / ec2_2004.Ecm(fck + 8)
    strain = ec2_2004.eps_sm_eps_cm(stress, ratio, rho, 0.4, ec2_2004.fctm(fck), 2e5)
    assert ours.crack_width(Cracked(0.3, 0.26, 0.012, spacing, stress, 0.06))[0] == approx(
        gap * strain
    )
    theirs = ec2_2004.VRdc(fck, 260, 1e6 * steel, 1000, 3e5, 3e5, fck / 1.5) / 1000
    assert ours.shear_capacity(0.26, steel, 1.0)[0] == approx(theirs)


def test_tightness_classes():
    assert [tight_crack_limit(head, 0.2) for head in (0.5, 4, 9)] == approx([0.2, 0.125, 0.05])
    pulled = {"design_axial_force_kn_m": 900, "service_axial_force_kn_m": 650, "liquid_head_m": 1}
    assert section(rules=EN, **pulled).passes
    result = solve(section=STRIP | pulled | {"rules": EN | {"tightness_class": 2}})
    assert "prestress" in named(result.section.tension_face.checks, "tightness").advice
    assert "DESIGN_FAILS" in warning_codes(result)


def test_a_section_wholly_in_tension_shares_it_by_the_lever_rule():
    found = section(effective_depth_m=0.16, design_moment_knm_m=-3, design_axial_force_kn_m=300)
    assert found.opposite_face.strength_steel_cm2_m == approx(125 / 43.478, rel=1e-4)


def test_a_section_that_is_too_thin_is_a_result_with_advice():
    found = section(design_moment_knm_m=250)
    check = named(found.tension_face.checks, "compression_zone")
    assert (found.passes, check.passes, "thicken" in check.advice) == (False, False, True)
    assert all(f"{{{v.symbol}}}" in c.formula for c in found.tension_face.checks for v in c.values)


def loaded(moment, force, standard, factor=1):
    return {
        "design_moment_knm_m": 1.4 * factor * moment,
        "design_axial_force_kn_m": 1.4 * factor * force,
        "design_shear_kn_m": factor * moment,
        "service_moment_knm_m": factor * moment,
        "service_axial_force_kn_m": factor * force,
        "rules": {"standard": standard},
        "liquid_head_m": 2,
        "thickness_m": 0.3,
    }


LOADS = st.floats(0, 70), st.floats(-500, 250), st.integers(1, 3)


@given(*LOADS)
def test_every_chosen_layout_passes_when_checked_as_given(moment, force, standard):
    chosen = section(**loaded(moment, force, standard))
    bars = chosen.tension_face.bars
    bars = {"diameter_mm": bars.diameter_mm, "spacing_cm": bars.spacing_cm}
    assert chosen.passes
    assert section(**loaded(moment, force, standard), bars=bars).tension_face.passes


@given(*LOADS, st.floats(1, 3))
def test_more_load_never_lowers_the_required_steel(moment, force, standard, factor):
    less, more = (
        section(**loaded(moment, force, standard, f), effective_depth_m=0.25).tension_face
        for f in (1, factor)
    )
    assert more.required_steel_cm2_m >= less.required_steel_cm2_m - 1e-9


@pytest.mark.parametrize(
    ("fields", "name"),
    [
        ({"effective_depth_m": 0.25}, "effective_depth_m"),
        ({"concrete": {"elastic_modulus_mpa": 30000}}, "concrete.fck_mpa"),
        ({"rules": {"tightness_class": 1}}, "rules.tightness_class"),
        ({"rules": {"exposure_class": 7}}, "rules.exposure_class"),
        ({"design_moment_knm_m": 5, "service_moment_knm_m": -3}, "service_moment_knm_m"),
    ],
)
def test_bad_input_names_its_field(fields, name):
    with pytest.raises(InvalidInputError, match=f"^section.{name}:"):
        section(**fields)


BEAM = {"span_m": 4, "height_m": 4, "thickness_m": 0.15, "support_width_m": 0.2}
BEAM |= {"concrete": {"fck_mpa": 30}, "top_load_kn_m": 20, "bottom_load_kn_m": 30}


def test_deep_beam_stresses_and_minima_by_vianas_formulas():
    found = solve(deep_beam=BEAM).deep_beam
    bearing, strut = (named(found.checks, name) for name in ("bearing", "strut"))
    angle = math.radians(68)
    assert (bearing.demand, bearing.capacity) == approx((140 / 30, 11.314), rel=1e-4)
    assert strut.demand == approx(bearing.demand / math.sin(angle) ** 2 / (1 + 3 / math.tan(angle)))
    assert (found.bottom_tie.required_steel_cm2, found.vertical_mesh_cm2_m) == approx((9, 1.125))


def test_continuous_and_cantilever_ties_by_statics():
    continuous = solve(deep_beam=BEAM | {"scheme": "SCHEME_CONTINUOUS"}).deep_beam
    assert continuous.top_tie.force_kn == approx(70 * 16 / 8 / 1.6)
    assert not continuous.passes
    cantilever = solve(deep_beam=BEAM | {"scheme": "SCHEME_CANTILEVER", "span_m": 2}).deep_beam
    assert cantilever.top_tie.force_kn == approx(70 * 4 / 2 / math.tan(math.radians(68)))
    assert "NOT_A_DEEP_BEAM" in warning_codes(solve(deep_beam=BEAM | {"height_m": 1.5}))

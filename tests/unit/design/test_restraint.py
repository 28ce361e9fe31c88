"""Restraint against tables/checks.json, which holds CIRIA C766's published examples."""

import math

import pytest
from pytest import approx
from scipy.optimize import brentq

from cisterna.codes import en1992_restraint
from cisterna.codes.en1992 import En1992
from cisterna.codes.en1992_restraint import Cement
from cisterna.codes.nbr6118 import Nbr6118
from cisterna.design.restraint import RestraintBrief, WidthMethod
from cisterna.errors import InvalidInputError
from tests.support import named, solve, warning_codes
from tests.unit.design.tanks import C35, EN, OPEN_BOX, failed, steel, tabled


def restrained(standard, thickness, height=None, **brief):
    return RestraintBrief(**brief).on(standard, thickness, height)


@pytest.mark.parametrize("row", tabled("restraint", "nbr_17_3_5_2_2"))
def test_nbrs_least_steel(row):
    """The rows with a younger concrete grow by the root of its strength, to the least of 3 MPa."""
    own = restrained(Nbr6118(fck=35), row["h_mm"] / 1000)
    assert 1e6 * own.least_steel(row["bar_mm"] / 1000, row["wk_mm"]).value == approx(
        row["As"] * (3 / row["fct_ef_mpa"]) ** 0.5, rel=1e-5
    )


@pytest.mark.parametrize("row", tabled("restraint", "drying_shrinkage"))
def test_drying_shrinkage(row):
    found = en1992_restraint.drying_shrinkage(
        row["fck"], row["rh"], row["h0"] / 1000, Cement.NORMAL
    )
    assert 1e6 * found == approx(row["computed"], rel=1e-4)


@pytest.mark.parametrize("row", tabled("restraint", "steel_for_0_2_mm_by_each_method"))
def test_the_steel_that_each_method_needs(row):
    given, standard = row["inputs"], En1992(fck=row["inputs"]["fck"])
    thickness, bar, cover = (
        given[name] / 1000 for name in ("h_mm", "bar_mm", "cover_to_these_bars_mm")
    )
    pour = {
        "early_drop": given["T1"],
        "expansion": given["alpha"] / 1e6,
        "drying": given["ecd"] / 1e6,
    }

    def needed(**brief):
        own = restrained(standard, thickness, **pour, **brief)
        return 1e6 * brentq(lambda area: own.crack_width(bar, area, cover).value - 0.2, 1e-5, 0.1)

    assert needed(method=WidthMethod.EN_1992_3) == approx(row["en_M3_edge_late"], rel=1e-4)
    assert needed(method=WidthMethod.EN_1992_3, at_ends=True) == approx(
        row["en_M1_end_28_days"], rel=1e-4
    )
    if thickness <= 0.3:  # Above that the table does not take poor bond, as C766 does.
        assert needed(method=WidthMethod.CIRIA_C766) == approx(row["c766_edge_late"], rel=1e-4)
    least = restrained(standard, thickness).least_steel(bar, 0.2).value
    assert 1e6 * least == approx(row["en_7_3_2_at_fyk_28_days"], rel=1e-4)


def test_c766s_example_of_restraint_at_the_ends():
    row = tabled("restraint", "c766_example_2")
    own = restrained(En1992(fck=32), 0.2, at_ends=True, method=WidthMethod.CIRIA_C766)
    width, formula = own.crack_width(0.012, math.pi * 0.012**2 / 4 / 0.25, 0.03)
    assert (width, formula.values["sr"][0]) == approx(
        (row["published"]["wk_mm"][1], 914), rel=0.005
    )


def test_c766s_example_of_a_wall_on_its_base():
    """Its R falls from 0.47 to 0.40 with age and its flint is stiffer; one R lies between."""
    pour = {"early_drop": 26.4, "drying": 82e-6, "method": WidthMethod.CIRIA_C766}
    widths = [
        restrained(En1992(fck=30), 0.5, factor=factor, **pour).crack_width(0.016, 1005.31e-6, 0.04)
        for factor in (0.40, 0.47)
    ]
    assert widths[0].formula.values["sr"][0] == approx(1061, abs=0.5)
    assert widths[0].value < 0.136 < widths[1].value


@pytest.mark.parametrize(
    ("length", "factor"), [(None, 0.5), (4, 0.45), (8, 0.4), (16, 0.42), (50, 0.5)]
)
def test_a_short_pour_is_less_restrained(length, factor):
    """EN 1992-3, table L.1, read a tenth of the length above the foot."""
    assert restrained(En1992(fck=30), 0.3, 4, pour_length=length).factor == approx(factor)


def designed(**rules):
    lid = {"thickness_m": 0.25, "joint": "JOINT_HINGED"}
    box = OPEN_BOX | {"liquid": {"depth_m": 1}, "lid": lid, "methods": ["METHOD_ISOLATED_PLATES"]}
    return solve(box_tank=box | {"design": {"rules": rules}})


def test_by_default_walls_and_base_are_restrained_and_the_result_says_how():
    result = designed()
    design = result.box_tank.design
    zones = {
        (z.panel, z.direction) for z in design.zones if z.steel.HasField("restraint_steel_cm2_m")
    }
    walls = {(f"wall_{side}", 1) for side in ("south", "north", "west", "east")}
    assert zones == walls | {("base", 1), ("base", 2)}
    wet = steel(design, "wall_south", "inner x span")
    stress = math.sqrt(12.5 * 2.25 * 210e3 * 3 * 0.2 / (3 * wet.bars.diameter_mm))
    assert wet.required_steel_cm2_m == wet.restraint_steel_cm2_m == approx(0.8 * 3 * 1500 / stress)
    assert wet.strength_steel_cm2_m < 1 < wet.restraint_steel_cm2_m <= wet.provided_steel_cm2_m
    assert "17.3.5.2.2" in result.assumptions[0].message


def test_the_user_chooses_the_restraint():
    def wall_steel(**rules):
        result = designed(**rules)
        return steel(
            result.box_tank.design, "wall_south", "inner x span"
        ).provided_steel_cm2_m, result

    none, result = wall_steel(restraint={"kind": "KIND_NONE"})
    assert "RESTRAINT_LEFT_OUT" in warning_codes(result)
    usual, _ = wall_steel()
    hot, result = wall_steel(restraint={"early_drop_celsius": 80})
    assert none < usual < hot
    assert (
        result.assumptions[0].values["method"],
        result.assumptions[0].values["early_drop_celsius"],
    ) == ("CIRIA C766", "80")
    assert wall_steel(**EN)[0] < wall_steel(**EN, restraint={"kind": "KIND_ENDS"})[0]


@pytest.mark.parametrize(("spacing", "failures"), [(5.3, []), (5.4, ["restraint"])])
def test_a_section_takes_restraint_only_when_asked(spacing, failures):
    """φ8 needs 937 mm²/m, which is at 5.37 cm."""
    bars = {"diameter_mm": 8, "spacing_cm": spacing}
    job = {"thickness_m": 0.3, "concrete": C35, "liquid_head_m": 2, "bars": bars}
    assert failed(solve(section=job | {"rules": {"restraint": {}}})) == failures
    assert failed(solve(section=job)) == []


def test_a_deep_beam_takes_restraint_in_its_horizontal_mesh():
    beam = {"span_m": 4, "height_m": 4, "thickness_m": 0.3, "support_width_m": 0.5, "concrete": C35}
    found = solve(deep_beam=beam | {"top_load_kn_m": 50, "rules": {"restraint": {}}}).deep_beam
    assert found.horizontal_mesh_cm2_m >= named(found.checks, "restraint").demand >= 7.2


def test_two_ways_of_giving_one_value_are_refused():
    with pytest.raises(InvalidInputError, match=r"restraint\.restraint_factor"):
        designed(restraint={"restraint_factor": 0.4, "pour_length_m": 6})


def test_the_steel_reported_against_restraint_meets_the_width():
    """EN 1992-3 (M.1) with φ12.5 in 300 mm of C35 needs 2,467 mm²/m, as tables/checks.json has."""
    rules = EN | {"cover_mm": 45, "liquid_crack_limit_mm": 0.2}
    rules |= {"restraint": {"kind": "KIND_ENDS", "method": "METHOD_EN_1992_3"}}
    job = {"thickness_m": 0.3, "concrete": C35, "liquid_head_m": 1, "rules": rules}
    result = solve(section=job | {"bars": {"diameter_mm": 12.5, "spacing_cm": 10}})
    assert result.section.tension_face.restraint_steel_cm2_m == approx(24.67, rel=0.003)

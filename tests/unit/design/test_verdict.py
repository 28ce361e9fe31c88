"""Every kind has a verdict, and each standard brings only its own rules."""

import math

import pytest
from pytest import approx
from structuralcodes.codes import ec2_2004

import cisterna
from cisterna.codes.en1992 import En1992
from cisterna.errors import InvalidInputError
from tests.support import EXAMPLES, ROOT, named, solve, warning_codes
from tests.unit.design.tanks import C35, EN, GROUND, failed, missing, outcome
from tests.unit.panels.building import panel, point, slab

STRIP = {"thickness_m": 0.2, "concrete": C35, "design_moment_knm_m": 30}
SERVED = STRIP | {"service_moment_knm_m": 20}
RING = {"radius_m": 3.5, "height_m": 3.5, "base": "WALL_BASE_SLIDING"}
RING["capacity"] = {"hoop_tension_kn_m": 150, "hoop_compression_kn_m": 150}
RING["capacity"] |= {"inner_moment_knm_m": 60, "outer_moment_knm_m": 60}
BEAM = {"span_m": 4, "height_m": 4, "thickness_m": 0.2, "support_width_m": 0.5, "concrete": C35}
SILO = {"radius_m": 12, "height_m": 5, "wall_thickness_m": 0.25, "concrete": C35}
SILO |= {"base": "WALL_BASE_SLIDING", "liquid": {"depth_m": 5}}
ROOF = {"concrete": C35, "panels": [panel("p", slab(0, 4, 0, 4), 0.25, "SSSS")], "design": {}}
ROOF |= {"load_cases": [{"name": "G", "loads": [{"self_weight": True}]}], "mesh_refinement": 0.5}
COLUMN = {"point": point((2, 2)), "fixed": ["FREEDOM_Z"]}
TENDONS = {"tendon_force_kn": 300}


@pytest.mark.parametrize(
    ("job", "expected", "checks"),
    [
        ({"section": SERVED}, "PASSES", []),
        ({"section": STRIP}, "INCOMPLETE", ["crack_width"]),
        ({"section": STRIP | {"design_shear_kn_m": 1900}}, "FAILS", ["shear", "crack_width"]),
        ({"deep_beam": BEAM | {"top_load_kn_m": 50}}, "PASSES", []),
        ({"deep_beam": BEAM | {"top_load_kn_m": 480}}, "FAILS", ["bearing"]),
        ({"collapse": RING | {"pressure_kpa": 61.7}}, "PASSES", []),
        ({"collapse": RING | {"pressure_kpa": 61.9}}, "FAILS", ["collapse"]),
        ({"collapse": RING | {"pressure_kpa": -10}}, "INCOMPLETE", ["buckling"]),
        ({"cylinder": SILO}, "ANALYSIS_ONLY", []),
        ({"cylinder": SILO | {"prestress": TENDONS}}, "PASSES", []),
        (
            {"cylinder": SILO | {"prestress": TENDONS, "concrete": {"elastic_modulus_mpa": 3e4}}},
            "INCOMPLETE",
            ["hoop_stress"],
        ),
        (
            {"cylinder": SILO | {"design": {}, "slab": {"thickness_m": 0.2, "subgrade": GROUND}}},
            "INCOMPLETE",
            ["bending"],
        ),
        ({"shell": ROOF}, "PASSES", []),
        (
            {"shell": ROOF | {"supports": [COLUMN], "mesh_refinement": 1.5}},
            "INCOMPLETE",
            ["punching"],
        ),
    ],
)
def test_the_outcome_and_what_it_names(job, expected, checks):
    result = solve(**job)
    assert (outcome(result), failed(result) + missing(result)) == (expected, checks)
    assert (result.verdict.utilisation > 1) == (expected == "FAILS")
    assert bool(result.verdict.outside_scope) == (expected != "ANALYSIS_ONLY")
    said = " ".join(warning.message for warning in result.warnings)
    assert all(
        one.message in said for one in (*result.verdict.failures[:1], *result.verdict.missing)
    )
    [(kind, asked)] = job.items()
    body = getattr(result, kind)
    if "design" in asked or kind in ("section", "deep_beam"):
        assert getattr(body, "design", body).passes == (expected == "PASSES")


@pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: path.stem)
def test_every_example_has_an_outcome(path):
    assert outcome(cisterna.run(cisterna.load(path))) != "UNSPECIFIED"


def test_a_failure_carries_its_values():
    result = solve(section=SERVED | {"bars": {"diameter_mm": 8, "spacing_cm": 20}})
    worst = result.verdict.failures[0]
    check = named(result.section.tension_face.checks, worst.check)
    assert worst.place == "tension face"
    assert float(worst.values["demand"]) == approx(check.demand)
    assert result.verdict.utilisation == approx(check.utilisation)
    assert "DESIGN_FAILS" in warning_codes(result)


def test_sizing_accepts_a_size_that_is_only_incomplete():
    sizing = {"concrete_price_per_m3": 600, "wall": {"min_m": 0.25, "max_m": 0.35}}
    slab_apart = {"thickness_m": 0.2, "subgrade": GROUND}
    result = solve(cylinder=SILO | {"slab": slab_apart, "design": {"sizing": sizing}})
    assert (outcome(result), result.cylinder.design.sized.wall_thickness_m) == ("INCOMPLETE", 0.25)
    assert "NO_SIZE_PASSES" not in warning_codes(result)


def test_an_en_job_takes_ens_modulus():
    """A sliding wall moves by p R² / (E t)."""

    def modulus(**more):
        liquid = named(solve(cylinder=SILO | more).cylinder.cases, "liquid")
        return 50 * 144 / 0.25 / liquid.deflection_mm.start

    assert modulus(design={"rules": EN}) == approx(ec2_2004.Ecm(43))
    assert modulus(prestress=TENDONS | EN) == approx(ec2_2004.Ecm(43))
    assert modulus(design={}) == approx(0.8875 * 5600 * math.sqrt(35))


@pytest.mark.parametrize(
    ("rules", "cover", "crack"),
    [
        (EN | {"exposure": "EXPOSURE_XC1"}, 25, 0.4),
        (EN, 35, 0.3),
        (EN | {"exposure": "EXPOSURE_XC4"}, 40, 0.3),
        (EN | {"exposure": "EXPOSURE_XD2"}, 50, 0.3),
        (EN | {"exposure_class": 4}, 55, 0.3),
        ({"exposure_class": 1}, 20, 0.4),
        ({}, 25, 0.3),
        ({"exposure_class": 3}, 35, 0.3),
        ({"exposure_class": 4}, 45, 0.2),
    ],
)
def test_each_standard_has_its_own_exposure_classes(rules, cover, crack):
    """EN 1992-1-1, tables 4.4N and 7.1N; NBR 6118, tables 7.2 and 13.4."""
    bars = {"diameter_mm": 10, "spacing_cm": 10}
    face = solve(section=SERVED | {"rules": rules, "bars": bars}).section.tension_face
    assert face.effective_depth_m == approx(0.195 - cover / 1000)
    assert named(face.checks, "crack_width").capacity == crack


@pytest.mark.parametrize(
    ("rules", "field"),
    [
        ({"exposure": "EXPOSURE_XC1"}, "exposure"),
        (EN | {"exposure": "EXPOSURE_XC1", "exposure_class": 1}, "exposure_class"),
        ({"partial_factors": {"concrete": 0.9}}, "partial_factors.concrete"),
        ({"partial_factors": {"favourable_weight": 1.1}}, "partial_factors.favourable_weight"),
    ],
)
def test_rules_that_do_not_fit_name_their_field(rules, field):
    with pytest.raises(InvalidInputError, match=f"^section.rules.{field}:"):
        solve(section=SERVED | {"rules": rules})


def test_ens_shear_follows_its_factor_on_concrete():
    factors = En1992(fck=30).factors
    annex = En1992(fck=30, factors=factors._replace(concrete=factors.concrete._replace(value=1.2)))
    theirs = ec2_2004.VRdc(30, 260, 2000, 1000, 0, 3e5, 25, gamma_c=1.2) / 1000
    assert annex.shear_capacity(0.26, 0.002, 0).value == approx(theirs)


@pytest.mark.parametrize(
    ("standard", "clause", "limits"),
    [
        ({}, "NBR 6118", (0.8 * 1900, 0.8 * 1900, 0.7 * 25, 0.45 * 35, 1.2 * 0.3 * 25 ** (2 / 3))),
        (EN, "EN 1992", (0.774 * 1900, 0.731 * 1900, 0.6 * 25, 0.45 * 35, 0.3 * 25 ** (2 / 3))),
    ],
)
def test_each_standard_has_its_own_limits_for_prestress(standard, clause, limits):
    jacking = {
        "force_kn": 400,
        "area_mm2": 280,
        "friction_coefficient": 0.07,
        "wobble_coefficient": 0,
    }
    asked = {"jacking": jacking, "transfer_strength_mpa": 25} | standard
    checks = solve(cylinder=SILO | {"prestress": asked}).cylinder.prestress.checks
    stresses = [check for check in checks if check.unit == "MPa"]
    assert [check.capacity for check in stresses][:5] == approx(limits)
    assert all(check.clause.startswith(clause) for check in stresses)


def test_ens_relaxation_by_hand():
    """(3.29) at μ = 0.7: 0.66 x 2.5 x e^6.37 x 500^0.225 x 1e-5 is 3.9 %."""
    assert En1992(fck=30).relaxation(0.7) == approx(0.039, abs=1e-4)


def test_prestress_cannot_name_another_standard_than_the_design():
    with pytest.raises(InvalidInputError, match=r"prestress\.standard"):
        solve(cylinder=SILO | {"prestress": TENDONS | EN, "design": {}})


def test_the_manual_lists_what_the_verdict_leaves_out():
    page = (ROOT / "docs" / "verdict.md").read_text("utf-8").partition("## Checks not made")[2]
    listed = [row[2:] for row in page.splitlines() if row.startswith("- ")]
    assert listed == solve(section=SERVED).verdict.outside_scope

"""Durability, room for the bars and cracks, just inside each limit and just outside."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from cisterna.codes.en1992 import En1992
from cisterna.codes.nbr6118 import Nbr6118
from cisterna.design import checks
from cisterna.design.envelope import RATIO_LOST, Envelope
from cisterna.design.layer import Bars, Forces, Layer
from tests.support import named, solve
from tests.unit.design.strips import BARS, SIDES, rules_of, strip
from tests.unit.design.tanks import (
    EN,
    FILL,
    OPEN_BOX,
    failed,
    steel,
    stored_job,
)

# Durability and room


@pytest.mark.parametrize(
    ("rules", "wet", "cover", "fck"),
    [
        ({"exposure_class": 1}, False, 20, 20),
        ({}, False, 25, 25),
        ({"exposure_class": 3}, False, 35, 30),
        ({"exposure_class": 4}, False, 45, 40),
        ({}, True, 45, 25),
        ({"lined": True}, True, 25, 25),
        (EN | {"exposure": "EXPOSURE_XC1"}, True, 35, 20),
        (EN | {"exposure": "EXPOSURE_XC4"}, True, 40, 30),
        (EN | {"exposure": "EXPOSURE_XS2"}, False, 50, 35),
    ],
)
def test_cover_and_strength_against_the_exposure(rules, wet, cover, fck):
    def failures(cover, fck):
        head = 2 if wet else None
        return failed(
            strip(rules=rules | {"cover_mm": cover}, concrete={"fck_mpa": fck}, liquid_head_m=head)
        )

    assert (failures(cover, fck), failures(cover - 0.1, fck)) == ([], ["durability"])
    assert fck == 20 or failures(cover, fck - 0.1) == ["durability"]


@pytest.mark.parametrize(("depth", "failures"), [(0.2187, []), (0.2188, ["durability"])])
def test_an_effective_depth_implies_a_cover(depth, failures):
    assert failed(strip(effective_depth_m=depth, bars=BARS)) == failures


BY_HAND = OPEN_BOX | {"methods": ["METHOD_ISOLATED_PLATES"]}


@pytest.mark.parametrize(
    ("cover", "panels"),
    [(30, set()), (29, {"base", "wall_south", "wall_north", "wall_west", "wall_east"})],
)
def test_faces_in_the_soil_need_more_cover(cover, panels):
    lid = {"thickness_m": 0.25, "joint": "JOINT_HINGED"}
    design = {"rules": {"cover_mm": cover, "lined": True}}
    result = solve(box_tank=BY_HAND | {"soil": FILL, "lid": lid, "design": design})
    assert {one.panel for one in result.verdict.failures if one.check == "durability"} == panels


@pytest.mark.parametrize(("thickness", "fails"), [(0.172, False), (0.171, True)])
def test_a_wall_needs_room_between_its_curtains(thickness, fails):
    """Two covers of 45 mm, four layers of φ8 and 50 mm."""
    rules = {"bar_diameters_mm": [8], "restraint": {"kind": "KIND_NONE"}}
    box = BY_HAND | {"wall_thickness_m": thickness, "liquid": {"depth_m": 0.5}}
    result = solve(box_tank=box | {"design": {"rules": rules}})
    assert set(failed(result)) == ({"room"} if fails else set())


# Cracks


def test_the_point_that_a_hull_loses_governs():
    """EN 1992-1-1, (7.11) with k2 = 1, by hand: φ10 at 11 cm open 0.249 mm."""
    face = solve(**stored_job("missed_crack_point")).section.tension_face
    assert face.crack_width_mm == approx(0.249, abs=0.001)


def test_a_tank_is_designed_for_that_point():
    job = stored_job("missed_crack")["box_tank"]
    job["design"]["rules"]["restraint"] = {"kind": "KIND_NONE"}
    found = steel(solve(box_tank=job).box_tank.design, "wall_west", "outer x span")
    bars = {"diameter_mm": found.bars.diameter_mm, "spacing_cm": found.bars.spacing_cm}
    point = stored_job("missed_crack_point")["section"] | {"bars": bars, "opposite_bars": None}
    assert named(solve(section=point).section.tension_face.checks, "crack_width").utilisation < 1.01


@given(st.integers(0, 10**6), st.sampled_from([Nbr6118, En1992]), st.sampled_from([0.008, 0.016]))
def test_an_envelope_loses_no_governing_pair(seed, standard, diameter):
    draw = np.random.default_rng(seed)
    moments, forces = draw.normal(
        [[[5]], [[60]]], draw.uniform(0.3, 2, (2, 1, 1)) * [[[10]], [[60]]], (2, 6, 400)
    )
    envelope = Envelope(0.3)
    for rows in (slice(0, 2), slice(2, 6)):
        envelope.add(list("abcdef")[rows], moments[rows], forces[rows])

    def worst(own, lost):
        layer = Layer(
            rules_of(standard(fck=35)), 0.3, own, service=own, ratio_lost=lost, head_behind=6
        )
        found = [
            *checks.for_strength(layer, Bars(diameter, 0.12)),
            *checks.for_service(layer, Bars(diameter, 0.12)),
        ]
        return np.array([check.ratios.max() for check in found])

    every = Forces(np.repeat(list("abcdef"), 400), moments.ravel(), forces.ravel())
    assert (worst(envelope.forces, RATIO_LOST) > 0.99 * worst(every, 0)).all()
    assert {*zip(*envelope.forces, strict=True)} <= {*zip(*every, strict=True)}


def test_wider_bars_never_crack_less():
    """(7.14) alone would let φ12 pass at 21 cm and fail at 18."""
    job = {"thickness_m": 0.2, "service_axial_force_kn_m": 200, "rules": EN | {"cover_mm": 35}}
    widths = [
        strip(
            **job, bars={"diameter_mm": 12, "spacing_cm": spacing}
        ).section.tension_face.crack_width_mm
        for spacing in range(15, 26)
    ]
    assert widths == sorted(widths)


@pytest.mark.parametrize(("fyk", "eta"), [(250, 1), (500, 2.25), (600, 1)])
def test_bond_goes_by_the_steels_category(fyk, eta):
    assert Nbr6118(fck=30, fyk=fyk).anchorage(0.02, True) == approx(
        0.005 * fyk / 1.15 / (eta * 1.4482), rel=1e-4
    )


@SIDES
def test_tightness_takes_the_lower_tensile_strength(margin, fails):
    pull = margin * 0.7 * 3210 * 0.25
    result = strip(
        service_axial_force_kn_m=pull, liquid_head_m=1, rules=EN | {"tightness_class": 2}
    )
    assert set(failed(result)) == ({"tightness"} if fails else set())


def test_a_divider_that_cracks_from_both_faces_is_not_tight():
    job = stored_job("divider_cracked_both_ways")["box_tank"] | {"mesh_refinement": 0.5}
    checks = {one.panel: one.checks for one in solve(box_tank=job).box_tank.design.panel_checks}
    assert not named(checks["divider_x1"], "tightness").passes
    assert named(checks["wall_west"], "tightness").passes

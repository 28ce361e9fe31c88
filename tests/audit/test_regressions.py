"""Faults of the design that the audit found, each against a calculation of its own."""

import numpy as np
import pytest
from pytest import approx

from cisterna.codes.en1992 import En1992
from cisterna.design import strip
from cisterna.design.combinations import Combination, Purpose
from cisterna.design.demands import PanelDemand, Zone
from tests.audit import member_tanks
from tests.audit.audit import audit
from tests.audit.cracks import face_strains
from tests.audit.strips import Bars, Section
from tests.audit.tanks import Draw
from tests.support import named, solve


def en_design(exposure, tightness_class, fyk):
    rules = {"standard": "STANDARD_EN_1992", "exposure": f"EXPOSURE_{exposure}"}
    return {"rules": rules | {"tightness_class": tightness_class}, "fyk_mpa": fyk}


def test_twist_cannot_hide_a_crack_that_runs_through():
    """With its twist, this pair keeps a zone of compression; without, it has none."""
    panel = PanelDemand("wall", 0.31, 1, 2, (0, 1, 0), two_way=True)
    service = [Combination("full", Purpose.CRACKS, (1.0,), None)]
    panel.add(1, False, service, np.array([[-6.6]]), np.array([[80.0]]), None, np.array([[3.6]]))
    moments = panel.service[Zone(False, 1, False)].forces.value
    assert sorted(moments) == approx([3.0, 6.6, 10.2])


def test_compressed_bars_near_the_axis_raise_the_stress():
    bars = Bars(0.012, 0.16, 0.289)
    [outer], [inner] = face_strains(
        Section(0.34, bars, bars, 0), np.array([66.5]), np.array([-143.4])
    )
    given = En1992(fck=40), 66.5, -143.4, 0.34, bars.depth, bars.area
    stress, axis = strip.cracked(*given, strip.Behind(bars.area, bars.depth))
    assert stress == approx(inner + (outer - inner) * 0.289 / 0.34, rel=1e-3)
    assert axis == approx(0.34 * inner / (inner - outer), rel=1e-3)
    assert stress > strip.cracked(*given)[0]


def test_a_section_is_checked_with_the_bars_of_both_faces():
    bars = {"diameter_mm": 12, "spacing_cm": 16}
    job = {"thickness_m": 0.34, "concrete": {"fck_mpa": 40}, "bars": bars, "liquid_head_m": 3}
    job |= {"service_moment_knm_m": 66.5, "service_axial_force_kn_m": -143.4}
    job |= en_design("XC3", 0, 400)
    alone, both = (
        solve(section=own).section.tension_face.crack_width_mm
        for own in (job, job | {"opposite_bars": bars})
    )
    assert both > 1.01 * alone


def test_the_bars_nearer_the_middle_take_more_of_a_tension():
    """By the lever rule, with bars 42.5 and 51 mm from the middle."""
    found = solve(
        section={
            "thickness_m": 0.2,
            "concrete": {"fck_mpa": 30},
            "design_axial_force_kn_m": 500,
            "bars": {"diameter_mm": 25, "spacing_cm": 20},
            "opposite_bars": {"diameter_mm": 8, "spacing_cm": 8},
            "rules": {"cover_mm": 45},
        }
    ).section
    share = 51 / (51 + 42.5)
    assert named(found.tension_face.checks, "bending").demand == approx(share * 500 / 43.478, 1e-4)


def test_a_base_that_hangs_from_isolated_plates_widens_their_cracks():
    tank = {"length_m": 5.16, "width_m": 3.54, "height_m": 3.41, "wall_thickness_m": 0.31}
    tank |= {"base_thickness_m": 0.32, "base_finishes_kpa": 0.3, "concrete": {"fck_mpa": 40}}
    tank |= {
        "liquid": {"depth_m": 2.93, "unit_weight_kn_m3": 11},
        "design": en_design("XC1", 1, 500),
    }
    tank |= {"methods": ["METHOD_ISOLATED_PLATES"], "plate_method": 2}
    report = audit("box_tank", tank | {"columns": {"width_m": 0.59}})
    assert not report.not_passed
    assert not report.breaches


@pytest.mark.parametrize("seed", [10091, 10031], ids=["EN", "NBR"])
def test_a_corner_column_cracks_on_its_face_with_fewer_bars_too(seed):
    """With only the face of the greater moment checked, the cracks were 23 and 4 % too wide."""
    report = audit("members", member_tanks.slab_on_beams(Draw(seed)))
    assert 0.9 < report.worst["member cracks"].utilisation < 1.005


def test_the_concrete_round_a_round_cage_is_a_ring():
    """With the surface times hc,ef, it relieved the bars too much: the cracks were 2 % too wide."""
    report = audit("members", member_tanks.slab_on_beams(Draw(10081)))
    assert 0.9 < report.worst["member cracks"].utilisation < 1.005


@pytest.mark.parametrize("seed", [0, 5], ids=["NBR", "EN"])
def test_a_beam_that_a_slab_cantilevers_from_is_designed_for_torsion(seed):
    """It had been left to cracking, as if the slab could hang on the columns."""
    report = audit("members", member_tanks.walkway(Draw(seed)))
    assert report.worst["links"].utilisation > 0.3
    assert not report.breaches

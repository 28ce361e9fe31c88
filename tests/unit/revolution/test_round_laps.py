"""Laps, cut-offs and tips of round tanks, against geometry and the independent check."""

import math
from functools import cache

import numpy as np
import pytest
from pytest import approx

import cisterna
from cisterna.design.bars.round.laps import cheapest_counts
from cisterna.design.bars.round.tips import over_a_hollow
from cisterna.drawings.sheets import render_drawings
from cisterna.v1.verdict_pb2 import Verdict
from tests.audit import laid_bars
from tests.audit.bar_sets import laid_sets
from tests.audit.meridian_laps import meridian_lap_faults
from tests.audit.solids import Solid
from tests.drawn import ReadBack
from tests.support import analysis
from tests.unit.revolution.meridians import TURN, WEIGHT, R, Z, at, held, job, segment, water


def bars_of(diameters, spacings, **more):
    return {"rules": {"bar_diameters_mm": diameters}, "detailing": {"spacings_cm": spacings} | more}


def wall(design, **more):
    own = {"radius_m": 6, "height_m": 8, "wall_thickness_m": 0.45, "base": "WALL_BASE_HINGED"}
    own |= {"liquid": {"depth_m": 7.5}, "concrete": {"fck_mpa": 35}, "design": design}
    return {"cylinder": own | more}


def funnel(design):
    parts = [segment("cone", (0, -2.5), (4, 0), 0.3)]
    loads = [WEIGHT, water(0, "cone")]
    return {"revolution": job(parts, loads, [held((4, 0), R, Z)], design=design)}


def banded():
    band = {"tendon_band": {"start": at(5, 0), "end": at(5, 3), "force_kn_m": 150}}
    band["tendon_band"]["end_force_kn_m"] = 50
    own = job([segment("wall", (5, 0), (5, 3), 0.25)], [WEIGHT], [held((5, 0), Z)], design={})
    own["load_cases"].append({"name": "prestress", "loads": [band]})
    return {"revolution": own}


JOBS = {
    "tapered": wall({}, top_thickness_m=0.22),
    "crowded": funnel(bars_of([16], [7.5])),
    "band": banded(),
}


def run(given):
    given = laid_bars.with_placing(analysis(**given))
    result = cisterna.run(given)
    return given, result, getattr(result, given.WhichOneof("kind")).design


@cache
def solved(name):
    return run(JOBS[name])


def meridional(design, face):
    own = (one for one in laid_sets(design) if (one.given.face, one.given.role) == (face, "base"))
    return [one for one in own if one.given.about_axis and not one.is_hoop]


@pytest.mark.parametrize("name", ["tapered", "crowded"])
def test_the_independent_check_finds_no_fault(name):
    given, result, _ = solved(name)
    assert result.verdict.outcome == Verdict.OUTCOME_PASSES
    assert laid_bars.faults(given, result) == []


def test_where_a_taper_changes_its_mesh_half_of_the_bars_lap_elsewhere():
    design = solved("tapered")[2]
    own, solids = meridional(design, "outer"), [Solid(part) for part in design.placing.parts]
    first, second = (one for one in own if one.points[0, :, 2].min() < 0.1)
    assert first.count == second.count
    apart = abs(first.points[0, :, 2].max() - second.points[0, :, 2].max())
    assert apart >= 1.3 * 2 * min(zone.steel.anchorage_m for zone in design.zones)
    assert list(meridian_lap_faults(design, solids, own)) == []
    # Every other bar alone laps at one section.
    unturned = [one for one in own if not one.points[0, 0, 1]]
    assert len(list(meridian_lap_faults(design, solids, unturned))) == 1


def test_bars_too_close_to_be_halved_are_cut_off_by_quarters_with_no_lap():
    own = sorted(meridional(solved("crowded")[2], "outer"), key=lambda s: s.points[0, :, 0].min())
    assert min(one.points[0, :, 0].max() for one in own) > 3.9
    passing = np.cumsum([one.count for one in own])
    assert passing[:-1] / passing[1:] == approx(0.75, abs=0.01)
    assert passing[-1] == approx(2 * math.pi * 4 / 0.075, rel=0.03)


def test_under_a_tip_the_middle_bars_cross_and_turn_along_the_far_face():
    near, far = (np.array([[0, z], [3, z + 3]]) for z in (0.0, -0.2))
    right, left = over_a_hollow(near, far, 0.0, 1.0, 0.01, 0.5)
    assert left == approx(right * [-1, 1])
    # The line z = x meets z = -x - 0.2 at x = -0.1.
    assert right[:2] == approx(np.array([[1, 1], [-0.1, -0.1]]), abs=0.005)
    assert right[2, 1] == approx(-right[2, 0] - 0.2)
    assert 0.5 < 0.1 * math.sqrt(2) + math.dist(*right[1:]) < 0.56
    # The least radius of that cut of a 45° cone is its offset: 60 diameters here.
    assert len(over_a_hollow(near, far, 0.6, 1.0, 0.01, 0.5)) == 1
    assert len(over_a_hollow(near, far, 0.4, 1.0, 0.01, 0.5)) == 2


def test_hoops_with_long_laps_halve_their_pieces_where_thirds_could_not_be_staggered():
    girths = np.linspace(10, 58, 24)[None]

    def counts(lap):
        return cheapest_counts(girths, *np.array([[12 - lap, lap, 1.0, 1.0]]).T[..., None])

    assert (counts(1.0), counts(2.0)) == ([1, 3, 6], [1, 2, 4, 8])


def test_hoops_whose_laps_cannot_be_staggered_are_missing():
    # A lap of 2.2 m is over half of the 3.8 m that a bar of 6 m gains.
    given, result, _ = run(wall(bars_of([25], [20], stock_length_m=6)))
    assert any("cannot be staggered" in one.message for one in result.verdict.missing)
    assert laid_bars.faults(given, result) == []


def test_hoops_too_thick_to_lap_are_missing():
    verdict = run(wall(bars_of([40], [20])))[1].verdict
    assert any("couplers" in one.message for one in verdict.missing)


def test_bars_that_crowd_as_they_converge_fail():
    # Bars of 25 mm need 5 cm. At 5.5 cm the gentlest step leaves 0.85 of that, and less at the
    # tips of the first bars to be cut off, where the laid bars are counted here.
    _, result, design = run(funnel(bars_of([25], [5.5])))
    sets = [one for one in design.placing.sets if (one.face, one.direction) == ("outer", "y")]
    first_tip = max(min(one.first[::3]) for one in sets)
    closest = 2 * math.pi * first_tip / sum(one.copies for one in sets)
    [own, *_] = [one for one in result.verdict.failures if one.check == "clear_spacing"]
    assert float(own.values["demand"]) == approx(5)
    assert float(own.values["capacity"]) == approx(100 * closest, rel=0.03)
    assert 100 * closest < 0.85 * 5.5


def test_a_hinge_whose_shear_no_dowels_carry_fails():
    parts = [segment("wall", (9, 0), (9, 9), 0.6), segment("slab", (9, 0), (8, 0), 0.6)]
    joints = [{"segment": "wall", "point": at(9, 0), "released": [TURN]}]
    loads, foot = [WEIGHT, water(9, "wall")], [held((8, 0), R, Z, TURN)]
    for sizes, fails in (([6.3], True), ([6.3, 16], False)):
        own = job(parts, loads, foot, joints=joints, design=bars_of(sizes, [20]))
        assert (
            "dowels" in {one.check for one in run({"revolution": own})[1].verdict.failures}
        ) is fails


def test_a_band_of_tendons_is_placed_as_strips_with_its_whole_force():
    strips = solved("band")[2].placing.tendons
    assert sum(one.spread_m for one in strips) == approx(3)
    for one in strips:
        assert one.force_kn == approx((150 - 100 * one.z_m / 3) * one.spread_m)


def test_the_sheets_of_a_band_say_that_the_wall_is_prestressed():
    said = " ".join(ReadBack(render_drawings(*solved("band")[:2])).texts())
    assert "Prestressed: wall." in said
    assert "of tendons spread over" in said

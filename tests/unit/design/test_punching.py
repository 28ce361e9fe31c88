"""Punching against tables/checks.json, and on slabs against statics."""

import math

import numpy as np
import pytest
from pytest import approx

from cisterna.codes.en1992 import En1992
from cisterna.codes.nbr6118 import Nbr6118
from cisterna.codes.perimeters import Perimeter, Position, PunchingLoad
from cisterna.codes.punching import SlabAtColumn
from cisterna.errors import InvalidInputError, UnsolvableError
from tests.support import solve, warning_codes
from tests.unit.design.tanks import C35, EN, GROUND, failed, missing, reference_job, steel, tabled
from tests.unit.panels.building import panel, point, slab, wall


@pytest.mark.parametrize(
    "row", tabled("members", "punching"), ids=lambda row: row["inputs"]["kind"]
)
def test_both_standards_against_the_table(row):
    given = row["inputs"]
    perimeter = Perimeter(Position[given["kind"].upper()], given["c1"], given["c2"], given["d"])
    geometry = (perimeter.u, perimeter.u_reduced, perimeter.e_reduced, perimeter.w1, perimeter.w2)
    assert geometry == approx(
        [row[name] for name in ("u_m", "u_reduced_m", "e_reduced_m", "W1_m2", "W2_m2")], rel=1e-5
    )
    load = PunchingLoad(given["F_kn"], given["M1_knm"], given["M2_knm"])
    at_column = SlabAtColumn(given["h"], given["rho"], 0.0)
    for standard, own, names in (
        (Nbr6118, row["nbr"], ("tau_sd", "tau_rd1", "tau_rd2")),
        (En1992, row["en"], ("v_ed", "v_rdc", "v_rd_max")),
    ):
        rules = standard(fck=given["fck"]).punching
        stress = float(np.max(rules.stress(perimeter, load).value))
        found = stress, rules.resistance(perimeter, at_column).value, rules.face_resistance().value
        assert found == approx([own[name] for name in names], rel=1e-5)
        if "Asw_cm2_per_ring" in own:
            assert 1e4 * rules.ring_steel(perimeter, at_column, stress) == approx(
                own["Asw_cm2_per_ring"], rel=1e-4
            )
    assert rules.face_stress(perimeter, load) == approx(row["en"]["v_ed_face"], rel=1e-5)


@pytest.mark.parametrize("row", tabled("members", "punching_on_ground"))
def test_on_the_ground_against_the_table(row):
    given = row["inputs"]
    perimeter = Perimeter(Position.INTERIOR, given["c"], given["c"], given["d"])
    load = PunchingLoad(given["F_kn"], ground_pressure=given["net_pressure_kpa"])
    en, nbr = (standard(fck=given["fck"]).punching for standard in (En1992, Nbr6118))
    stress, formula = en.stress(perimeter, load)
    used = stress[0] / en.resistance(perimeter, SlabAtColumn(1, given["rho"], 0.0)).value
    assert used == approx(row["en_utilisation"], rel=1e-3)
    assert formula.values["a"][0][0] / given["d"] == approx(row["en_worst_a_over_d"], abs=0.011)
    assert nbr.stress(perimeter, load).value == approx(row["nbr_tau_sd"], rel=1e-4)


SQUARE = {"size_x_m": 0.4, "size_y_m": 0.4}


def flat_slab(
    places, pressure, size=(6, 6), footprint=SQUARE, rules=None, openings=(), thickness=0.25
):
    """On one column it is clamped to it; on several, pinned."""
    held = "X Y Z RX RY RZ" if len(places) == 1 else "X Y Z"
    fixed = [f"FREEDOM_{name}" for name in held.split()]
    return solve(
        shell={
            "concrete": C35,
            "panels": [panel("p", slab(0, size[0], 0, size[1]), thickness, openings=openings)],
            "supports": [
                {"point": point(at), "fixed": fixed, "footprint": footprint} for at in places
            ],
            "load_cases": [{"name": "G", "loads": [{"pressure_kpa": -pressure}]}],
            "design": {"rules": rules or {}},
            "mesh_size_m": 0.2,
        }
    )


def top_bars(result):
    zones = [steel(result.shell.design, "p", f"outer {axis} edge") for axis in "xy"]
    depths = [zone.effective_depth_m for zone in zones]
    ratios = [zone.provided_steel_cm2_m / 1e4 / zone.effective_depth_m for zone in zones]
    return sum(depths) / 2, math.sqrt(math.prod(ratios))


def test_a_mushroom_by_hand():
    result = flat_slab([(3, 3)], 8)
    [found], (depth, rho) = result.shell.design.punching, top_bars(result)
    perimeter, force = 1.6 + 4 * math.pi * depth, 1.4 * 8 * 36
    assert (found.position, found.rings) == ("interior", 0)
    assert (found.force_kn, found.perimeter_m) == approx((force, perimeter))
    control, face = found.checks
    assert (control.demand, face.demand) == approx(
        (force / perimeter / depth / 1000, force / 1.6 / depth / 1000)
    )
    assert control.capacity == approx(0.13 * 2 * (100 * rho * 35) ** (1 / 3))
    assert found.integrity_steel_cm2 == approx(1.5 * force / 43.478, rel=1e-4)
    assert "punching" not in failed(result) + missing(result)


def test_links_are_given_where_the_concrete_is_not_enough():
    result = flat_slab([(2, 2)], 36, size=(4, 4))
    [found] = result.shell.design.punching
    assert found.ring_steel_cm2 > 0
    assert found.rings >= 3
    assert "punching" not in failed(result)
    assert "LINKS_NEEDED" in warning_codes(result)
    [links] = [item for item in result.shell.design.schedule if item.place == "punching links"]
    assert links.count * math.pi * links.diameter_mm**2 / 400 >= found.rings * found.ring_steel_cm2


def test_a_column_that_is_too_small_fails():
    result = flat_slab([(2, 2)], 36, size=(4, 4), footprint={"diameter_m": 0.15}, rules=EN)
    [found] = result.shell.design.punching
    assert found.perimeter_m == approx(math.pi * (0.15 + 4 * top_bars(result)[0]))
    assert not found.checks[1].passes
    assert "punching" in failed(result)


def test_edges_and_corners_are_found_and_cut_the_perimeter():
    places = [(x, y) for x in (0.2, 4, 8) for y in (0.2, 4, 7.8)]
    result = flat_slab(places, 5, size=(8, 8))
    found = {(one.x_m, one.y_m): one for one in result.shell.design.punching}
    arc = (found[4, 4].perimeter_m - 1.6) / 4
    expected = {
        (4, 4): ("interior", 1.6 + 4 * arc),
        (0.2, 4): ("edge", 1.2 + 2 * arc),
        (4, 7.8): ("edge", 1.2 + 2 * arc),
        (0.2, 0.2): ("corner", 0.8 + arc),
        (8, 4): ("edge", 1.2 + 2 * arc),  # The slab is taken to reach this column's outer face.
        (8, 7.8): ("corner", 0.8 + arc),
    }
    for at, (position, perimeter) in expected.items():
        assert (found[at].position, found[at].perimeter_m) == (
            position,
            approx(perimeter, rel=0.005),
        )
    assert sum(one.force_kn for one in found.values()) == approx(1.4 * 5 * 64)
    assert "SLAB_REACHES_COLUMN_FACES" in {one.code for one in result.assumptions}


def test_an_opening_takes_its_shadow_from_the_perimeter():
    """It spans a quarter turn as seen from the column."""
    result = flat_slab([(3, 3)], 5, openings=[slab(3.8, 4.4, 2.2, 3.8)])
    whole = 1.6 + 4 * math.pi * top_bars(result)[0]
    assert result.shell.design.punching[0].perimeter_m == approx(0.75 * whole, rel=0.01)


def test_the_ground_under_a_load_relieves_its_punching():
    """A stiff pad of 2 x 2 m presses evenly; its own weight does not count."""
    load = {"point_load": {"point": point((1, 1)), "z_kn": -1000, "footprint": SQUARE}}
    job = {"concrete": C35, "panels": [panel("p", slab(0, 2, 0, 2), 0.4, subgrade=GROUND)]}
    job |= {"load_cases": [{"name": "G", "loads": [load, {"self_weight": True}]}], "design": {}}
    wide = job | {
        "panels": [panel("p", slab(-0.6, 2.6, -0.6, 2.6), 0.4, subgrade={"modulus_kn_m3": 500})]
    }
    [found] = solve(shell=wide | {"mesh_size_m": 0.1}).shell.design.punching
    depth = (found.perimeter_m - 1.6) / (4 * math.pi)
    inside = 0.16 + 1.6 * 2 * depth + 4 * math.pi * depth**2
    net = 1400 * (1 - inside / 3.2**2)
    assert found.checks[0].demand == approx(net / found.perimeter_m / depth / 1000, rel=0.01)


@pytest.mark.parametrize(("size", "fails"), [(0.1, False), (0.09, True)])
def test_a_column_under_a_wall_is_checked_for_bearing(size, fails):
    """126 kN on 0.1 x 0.1 m is 12.6 MPa, against 0.6 x 0.86 x 25 = 12.9."""
    fixed = [f"FREEDOM_{name}" for name in ("X", "Y", "Z", "RX")]
    footprint = {"size_x_m": size, "size_y_m": size}
    job = {"concrete": C35, "panels": [panel("w", wall((0, 0), (4, 0), 2), 0.25)], "design": {}}
    job["supports"] = [
        {"point": point((x, 0)), "fixed": fixed[x // 4 :], "footprint": footprint} for x in (0, 4)
    ]
    job["load_cases"] = [{"name": "G", "loads": [{"area_load": {"z_kpa": -22.5}}]}]
    result = solve(shell=job | {"mesh_size_m": 0.2})
    assert [one.position for one in result.shell.design.punching] == ["bearing"] * 2
    assert ("bearing" in failed(result)) == fails


@pytest.mark.parametrize(
    ("footprint", "field"),
    [({"size_x_m": 0.3}, "size_y_m"), (SQUARE | {"diameter_m": 1}, "diameter_m")],
)
def test_a_bad_footprint_names_its_field(footprint, field):
    with pytest.raises(InvalidInputError, match=rf"supports\.0\.footprint\.{field}"):
        flat_slab([(3, 3)], 5, footprint=footprint)


def test_a_roof_on_points_has_the_steel_of_its_column_strips_and_every_mesh_in_its_schedule():
    """Navier's series gives about 80 kNm/m over a column strip, unfactored."""
    result = solve(**reference_job("roof of 5 by 5 bays on points"))
    design = result.shell.design
    top = steel(design, "roof", "outer x edge")
    moment = next(v.value for v in top.checks[0].values if v.symbol == "Md")
    assert 0.85 * 80 < moment / 1.4 < 1.15 * 80
    places = {item.place for item in design.schedule}
    assert len(design.zones) == 8
    assert {f"{face} {axis} base" for face in ("outer", "inner") for axis in "xy"} <= places
    assert {"outer x extra", "outer y extra"} <= places
    assert design.steel_kg > 9692
    assert missing(result)[0] == "punching"


def loaded(panels, *loads, rules=EN, **fields):
    """Each load is a place, its forces and the side of its square footprint."""
    items = [
        {"point_load": {"point": point(at), "footprint": {"size_x_m": c, "size_y_m": c}} | forces}
        for at, forces, c in loads
    ]
    cases = [{"name": f"G{n}", "loads": [item]} for n, item in enumerate(items)]
    job = {"concrete": {"fck_mpa": 30}, "panels": panels, "load_cases": cases, "mesh_size_m": 0.2}
    return solve(shell=job | {"design": {"rules": rules}} | fields)


def test_a_larger_force_in_the_plane_does_not_hide_punching():
    held = [panel("w", wall((0, 0), (2, 0), 2), 0.2, "CCCC")]
    thrust, down = ((1, 0, 1), {"y_kn": 300}, 0.3), ((1, 0, 1), {"z_kn": -400}, 0.3)
    apart = [{"name": name, "factors": {name: 1}} for name in ("G0", "G1")]
    [found] = loaded(held, thrust, down, combinations=apart).shell.design.punching
    assert (found.position, found.force_kn) == ("interior", approx(1.35 * 300))
    assert found.checks[-1].demand == approx(1.35 * 400 / (0.3 * 0.2) / 1000)


@pytest.mark.parametrize(("gap", "count"), [(0.04, 3), (0.9, 2)])
def test_loads_whose_perimeters_overlap_punch_together(gap, count):
    loads = [((2 + side * (0.15 + gap / 2), 2), {"z_kn": -300}, 0.3) for side in (-1, 1)]
    found = loaded([panel("p", slab(0, 4, 0, 4), 0.25, "SSSS")], *loads).shell.design.punching
    assert len(found) == count
    for group in found[2:]:
        assert (group.position, group.x_m, group.force_kn) == ("group", approx(2), approx(810))
        assert group.perimeter_m == approx(found[0].perimeter_m + 2 * 0.34)


@pytest.mark.parametrize("side", [1.6, 2.7])
def test_a_column_amid_its_own_pad_is_interior(side):
    pad = [panel("p", slab(0, side, 0, side), 0.4, subgrade=GROUND)]
    [found] = loaded(pad, ((side / 2,) * 2, {"z_kn": -1000}, 0.4)).shell.design.punching
    assert (found.position, found.rings) == ("interior", 0)


def test_a_perimeter_that_fits_counts_no_more_than_that_to_the_edge():
    held = [panel("p", slab(0, 4, 0, 4), 0.25, "FCCC")]
    [found] = loaded(held, ((2, 0.65), {"z_kn": -50}, 0.3)).shell.design.punching
    depth = next(value.value for value in found.checks[0].values if value.symbol == "d")
    assert found.perimeter_m == approx(2 * 0.8 + 0.3 + 2 * math.pi * depth, rel=1e-4)


@pytest.mark.parametrize("position", [Position.EDGE, Position.CORNER])
def test_ens_reduced_perimeter_holds_only_for_a_moment_that_the_edge_can_transfer(position):
    """EN 1992-1-1, I.1.2 (5): 0.17 be d² fck."""
    perimeter, rules = Perimeter(position, 0.3, 0.3, 0.2), En1992(fck=30).punching
    limit = 0.17 * (0.6 if position is Position.EDGE else 0.45) * 0.04 * 30e3
    none, within, past = (
        rules.stress(perimeter, PunchingLoad(100.0, share * limit)).value[0]
        for share in (0, 0.995, 1.005)
    )
    added = 0.6 * (1.005 * limit - 100 * perimeter.e_reduced) / perimeter.w1 / 0.2 / 1000
    assert (within, past) == approx((none, none + added))


def test_a_footprint_larger_than_its_slab_is_refused():
    with pytest.raises(UnsolvableError, match="larger than panel 'p'"):
        loaded([panel("p", slab(0, 4, 0, 4), 0.25, "SSSS")], ((2, 2), {"z_kn": -50}, 4.1))


def test_light_loads_nearby_do_not_hide_a_pair():
    held = [panel("p", slab(0, 4, 0, 4), 0.25, "SSSS")]
    pair = [((x, 2), {"z_kn": -300}, 0.2) for x in (1.8, 2.2)]
    light = [((2, y), {"z_kn": -1}, 0.2) for y in (1.2, 2.8)]
    alone, group = (loaded(held, *own).shell.design.punching[-1] for own in (pair, pair + light))
    assert (group.position, group.force_kn) == ("group", approx(810, abs=2))
    assert group.checks[0].demand >= 0.99 * alone.checks[0].demand


@pytest.mark.parametrize(
    ("length", "height", "position"),
    [(0.6, 0.8, "interior"), (2.2, 0.7, "interior"), (2.2, 0.8, "bearing")],
)
def test_a_plinth_does_not_carry_a_load_away_as_a_wall_does(length, height, position):
    upstand = panel("w", wall((2 - length / 2, 2), (2 + length / 2, 2), height))
    panels = [panel("p", slab(0, 4, 0, 4), 0.25, "SSSS"), upstand]
    [found] = loaded(panels, ((2, 2), {"z_kn": -300}, 0.3)).shell.design.punching
    assert found.position == position


def test_the_thin_slab_is_checked_round_a_drop_panel():
    drop = slab(1.7, 2.3, 1.7, 2.3)
    panels = [panel("p", slab(0, 4, 0, 4), 0.19, "SSSS", openings=[drop]), panel("drop", drop, 0.5)]
    result = loaded(panels, ((2, 2), {"z_kn": -370}, 0.3))
    found = {one.panel: one for one in result.shell.design.punching}
    check = found["p"].checks[0]
    depth = next(value.value for value in check.values if value.symbol == "d")
    assert check.demand == approx(1.35 * 0.37 / (2.4 + 4 * math.pi * depth) / depth, rel=1e-3)
    assert (depth < 0.19, found["drop"].checks[0].passes) == (True, True)

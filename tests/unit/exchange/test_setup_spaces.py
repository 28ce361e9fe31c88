"""The cells and faces that a setup finds. Expected volumes and forces are closed forms."""

import numpy as np
import pytest
from pytest import approx

from cisterna import InvalidInputError
from cisterna.analyses import runner
from cisterna.limits import Limits
from cisterna.structures.shell.footing import rigid_loads
from cisterna.v1.shell_pb2 import Shell
from tests.unit.exchange.drafted_tanks import ON_SOIL, Drawing, bedded, reasons, rectangle, volumes

FAR = {"turn_deg": 37, "origin": (333_000.5, 7_394_000.25, 0)}
SOIL = {"unit_weight_kn_m3": 18, "earth_pressure_coefficient": 0.5}
FULL = {"liquid": {"level_z_m": 2.65}, "ground": ON_SOIL}
CLEAR = 4.6 * 3.6
DOOR = rectangle(1, 0.15, 1.9, 2.25)


def resultants(imported, case, as_built=True):
    """Downwards, and the size of what is not."""
    structure = runner.validate(imported.analysis, Limits()).job.joints.structure
    weights = [float(load.case == case) for load in structure.loads]
    found = rigid_loads(structure, 0.0, as_built).under(weights)
    return found.weight - found.uplift, float(np.hypot(*found.horizontal))


def two_cells(drawing, height=3.15, *openings):
    return drawing.box().wall("divider", (2, 0), (2, 3.8), 0, height, *openings)


@pytest.mark.parametrize("seed", range(2))
@pytest.mark.parametrize("rule", [{"level_z_m": 2.65}, {"depth_m": 2.5}, {"freeboard_m": 0.5}])
def test_each_rule_fills_a_tank_however_it_is_drawn(rule, seed):
    imported = Drawing(**FAR, seed=seed).box(toe=seed % 2).imported(liquid=rule, ground=ON_SOIL)
    assert volumes(imported) == approx([CLEAR * 2.5], abs=1e-3)
    assert (reasons(imported), bedded(imported)) == ([], ["base"])
    assert resultants(imported, "L", False) == approx((4.8 * 3.8 * 26.5, 0), abs=0.01)


@pytest.mark.parametrize("hatch", [0.6, 1.8])
def test_freeboard_is_from_a_lids_underside_and_a_hatch_takes_its_load(hatch):
    drawing = Drawing().box().lid(rectangle(1, 1, 1 + hatch, 1 + hatch))
    imported = drawing.imported(
        liquid={"freeboard_m": 0.3}, ground=ON_SOIL, lids={"live_load_kpa": 2}
    )
    assert (imported.cells[0].level_z_m, reasons(imported)) == (approx(2.75), [])
    assert resultants(imported, "Q")[0] == approx(2 * 5 * 4)
    concrete = 5 * 4 * 3.4 - CLEAR * 2.9 - hatch**2 * 0.2
    assert resultants(imported, "G")[0] == approx(25 * concrete, rel=1e-5)


def test_a_faceted_round_tank_with_a_toe_in_groundwater():
    def ring(radius):
        return [(radius * np.cos(t), radius * np.sin(t)) for t in np.arange(24) * np.pi / 12]

    def area(apothem):
        return 24 * apothem**2 * np.tan(np.pi / 24)

    drawing = Drawing(**FAR).slab("base", 0, ring(5.6)).walls(ring(5), 0, 3)
    imported = drawing.imported(**FULL, backfill={"level_z_m": 2, "groundwater_z_m": 1, **SOIL})
    wall, toe = np.array([5, 5.6]) * np.cos(np.pi / 24)
    assert (volumes(imported), reasons(imported)) == (approx([area(wall - 0.1) * 2.5], 1e-5), [])
    on_toe = 18 * 1.85 * (area(toe) - area(wall + 0.1))
    assert resultants(imported, "E") == approx((on_toe, 0), abs=0.05)
    assert resultants(imported, "W")[0] == approx(-11.5 * area(toe), rel=1e-5)


def test_a_hopper_on_columns_stands_on_their_feet():
    drawing, top, pit = Drawing(**FAR), rectangle(0, 0, 4, 4), rectangle(1.5, 1.5, 2.5, 2.5)
    drawing.walls(top, 0, 2).slab("pit", -1.5, pit)
    for n in range(4):
        corners = [(*top[n - 1], 0), (*top[n], 0), (*pit[n], -1.5), (*pit[n - 1], -1.5)]
        drawing.panel(f"slope {n}", 0.2, corners).column(f"column {n}", *top[n], -5, 0)
    imported = drawing.imported(liquid={"freeboard_m": 0.5}, ground={"feet": {}})
    assert (reasons(imported), len(imported.analysis.shell.supports)) == ([], 4)
    frustum = 1.5 / 3 * (16 + 4 + 1)
    assert resultants(imported, "L") == approx((10 * (frustum + 16 * 1.5), 0), abs=0.01)


def test_columns_keep_a_floor_off_the_subgrade_and_piles_take_their_beds():
    def standing(role, **ground):
        drawing = Drawing().box()
        for n, corner in enumerate(rectangle(0, 0, 4.8, 3.8)):
            drawing.column(f"C{n}", *corner, -4, 0, role)
            if not role and "subgrade" in ground:
                x, y = corner
                drawing.slab(f"pad {n}", -4, rectangle(x - 0.7, y - 0.7, x + 0.7, y + 0.7))
        return drawing.imported(liquid={"depth_m": 2}, ground=ground)

    on_pads = standing(0, **ON_SOIL)
    assert (bedded(on_pads), reasons(on_pads)) == ([f"pad {n}" for n in range(4)], [])
    piles = {"lateral_kn_m2": 1e4, "toe_spring_kn_m": 1e5, "capacity": {"compression_kn": 500}}
    piled = standing(Shell.Member.ROLE_PILE, piles=piles)
    shell = piled.analysis.shell
    assert (bedded(piled), reasons(piled), len(shell.supports)) == ([], [], 4)
    assert [m.pile_capacity.compression_kn for m in shell.members if m.beds] == [500] * 4
    assert ("ASSUMED.loose_foot", "C0") in reasons(standing(Shell.Member.ROLE_PILE, **ON_SOIL))


def test_a_divider_makes_two_cells_only_above_the_liquid():
    apart = two_cells(Drawing(**FAR), 2.8).imported(**FULL)
    assert volumes(apart) == approx([1.8 * 3.6 * 2.5, 2.6 * 3.6 * 2.5], abs=1e-3)
    assert resultants(apart, "L1", False) == approx((2 * 3.8 * 26.5, 0), abs=0.01)
    assert [c.cell.column for c in apart.analysis.shell.load_cases[1:]] == [0, 1]
    drowned = two_cells(Drawing(**FAR), 2).imported(**FULL)
    # Where the top of a drowned wall meets another wall, a wedge of 0.01 m² counts twice.
    assert volumes(drowned) == approx([CLEAR * 2.5 - 0.2 * 3.6 * 1.85], abs=0.02)


def test_baffles_and_columns_displace_liquid_and_are_wet_on_both_sides():
    drawing = Drawing(**FAR).box().lid().wall("baffle", (1.5, 0), (1.5, 2.5), 0, 3.15)
    drawing.wall("board", (3, 1), (3, 3), 2, 3.15).column("post", 4, 2, 0, 3.15)
    imported = drawing.imported(**FULL)
    clear = (CLEAR - 0.2 * 2.4 - 0.09) * 2.5 - 0.2 * 2 * 0.65
    assert (volumes(imported), reasons(imported)) == (approx([clear], abs=1e-3), [])
    wetted = [name for load in imported.analysis.shell.load_cases[1].loads for name in load.panels]
    assert wetted.count("baffle") == wetted.count("board") == 2
    concrete = 5 * 4 * 3.4 - CLEAR * 2.9 + (0.2 * 2.4 + 0.09) * 2.9 + 0.2 * 2 * 1.05
    assert resultants(imported, "G")[0] == approx(25 * concrete, rel=1e-5)


def test_a_cell_may_stay_dry_or_have_its_own_level():
    drawing = Drawing(**FAR)
    cells = [{"point": drawing.point(1, 1, 1), "depth_m": 1, "unit_weight_kn_m3": 12}]
    imported = two_cells(drawing).imported(liquid={"depth_m": 2, "cells": cells}, ground=ON_SOIL)
    assert resultants(imported, "L1")[0] == approx(12 * 1.8 * 3.6, rel=1e-5)
    assert resultants(imported, "L2")[0] == approx(20 * 2.6 * 3.6, rel=1e-5)
    liquid = {"depth_m": 2, "cells": [{"element": "id of wall_west", "dry": True}]}
    imported = two_cells(Drawing()).imported(liquid=liquid, ground=ON_SOIL)
    assert (volumes(imported), reasons(imported)) == (approx([2.6 * 3.6 * 2]), [])
    with pytest.raises(InvalidInputError, match=r"depth_m: at z = 2\.15 m the liquid runs into"):
        two_cells(Drawing(), 1.5).imported(liquid=liquid)


def test_a_pipe_is_sealed_and_a_door_is_not():
    low, high = rectangle(1, 1, 1.3, 1.3), rectangle(2, 2.7, 2.3, 3)
    piped = Drawing().box(south=[low, high]).imported(**FULL)
    assert reasons(piped) == [("ASSUMED.sealed", "wall_south")]
    assert [one.covered for one in piped.analysis.shell.panels[1].openings] == [True, False]
    assert resultants(piped, "L")[1] == approx(0, abs=1e-6)
    joined = two_cells(Drawing(), 3.15, DOOR).imported(**FULL)
    assert (len(joined.cells), reasons(joined)) == (1, [("ASSUMED.communicating", "divider")])
    gated = two_cells(Drawing(), 3.15, DOOR).imported(
        liquid={"depth_m": 2, "sealed": ["divider"]}, ground=ON_SOIL
    )
    assert (len(gated.cells), reasons(gated)) == (2, [])
    with pytest.raises(InvalidInputError, match=r"'wall_south' has an opening 2\.1 m across"):
        Drawing().box(south=[DOOR]).imported(**FULL)


def test_a_chamber_with_a_door_holds_nothing_and_keeps_the_earth_out():
    def with_door(**liquid):
        drawing = Drawing().box(west=[DOOR]).wall("divider", (2, 0), (2, 3.8), 0, 3.15)
        backfill = {"level_z_m": 2, **SOIL}
        return drawing.imported(liquid={"depth_m": 2, **liquid}, ground=ON_SOIL, backfill=backfill)

    imported, buried = with_door(), ("ASSUMED.buried_opening", "wall_west")
    assert volumes(imported) == approx([2.6 * 3.6 * 2])
    assert reasons(imported) == [("ASSUMED.door", "wall_west"), buried]
    assert resultants(imported, "E") == approx((0, 0), abs=1e-6)
    assert reasons(with_door(cells=[{"element": "wall_west", "dry": True}])) == [buried]


def test_a_space_that_nearly_closes_is_noted():
    drawing = Drawing().slab("base", 0, rectangle(0, 0, 8, 3.8))
    drawing.walls(rectangle(0, 0, 4.8, 3.8), 0, 3.15).wall("a", (4.8, 0), (8, 0), 0, 3.15)
    drawing.wall("b", (8, 0), (8, 3.8), 0, 3.15).wall("c", (8, 3.8), (5.2, 3.8), 0, 3.15)
    imported = drawing.imported(**FULL)
    assert (len(imported.cells), reasons(imported)) == (1, [("ASSUMED.open_space", "base")])


def test_the_toe_of_an_l_shaped_tank_is_no_open_space():
    plan = [(0, 0), (8, 0), (8, 3), (3, 3), (3, 8), (0, 8)]
    drawing = Drawing(**FAR).slab("base", 0, rectangle(-1, -1, 9, 9)).walls(plan, 0, 3)
    imported = drawing.imported(**FULL, backfill={"level_z_m": 2, **SOIL})
    assert (volumes(imported), reasons(imported)) == (approx([(39 - 3.2 + 0.04) * 2.5]), [])
    assert resultants(imported, "E")[0] == approx(18 * 1.85 * (100 - 39 - 3.2 - 0.04), rel=1e-5)


def over_a_chamber():
    plan = rectangle(0, 0, 2, 2)
    return Drawing(**FAR).box().walls(plan, -2.5, 0, "pit").slab("pit floor", -2.5, plan)


def test_a_base_over_a_dry_chamber_has_no_ground_there():
    liquid = {"level_z_m": 2.65, "cells": [{"element": "pit floor", "dry": True}]}
    backfill = {"level_z_m": 3, "groundwater_z_m": 0.35, **SOIL}
    imported = over_a_chamber().imported(liquid=liquid, ground=ON_SOIL, backfill=backfill)
    assert (bedded(imported), reasons(imported)) == (["base", "pit floor"], [])
    assert imported.analysis.shell.panels[-1].source_id == "id of base"
    assert volumes(imported) == approx([CLEAR * 2.5], abs=1e-3)
    assert resultants(imported, "W")[0] == approx(-10 * (20 * 0.5 + 2.2**2 * 2.5), rel=1e-4)
    with pytest.raises(InvalidInputError, match="above the rim of the space over 'pit floor'"):
        over_a_chamber().imported(**FULL)


def stepped(step):
    drawing = Drawing().box().slab("upper", step, rectangle(4.8, 0, 8, 3.8))
    drawing.wall("a", (4.8, 0), (8, 0), step, 3.15).wall("b", (8, 0), (8, 3.8), step, 3.15)
    return drawing.wall("c", (8, 3.8), (4.8, 3.8), step, 3.15)


def test_bases_at_two_levels_and_what_is_not_sure_of_them():
    imported = stepped(1).imported(liquid={"depth_m": 1.5}, ground=ON_SOIL)
    assert [cell.level_z_m for cell in imported.cells] == [1.65, 2.65]
    assert (bedded(imported), reasons(imported)) == (["base", "upper"], [])
    low = stepped(2.5).imported(liquid={"level_z_m": 2}, ground=ON_SOIL)
    assert reasons(low) == [("ASSUMED.on_ground", "upper"), ("ASSUMED.dry_space", "upper")]
    above = stepped(2.5).imported(**FULL | {"backfill": {"level_z_m": 1, **SOIL}})
    assert (bedded(above), reasons(above)[0]) == (["base"], ("ASSUMED.in_air", "upper"))
    named = stepped(2.5).imported(liquid={"level_z_m": 3}, ground={**ON_SOIL, "elements": ["base"]})
    assert (bedded(named), reasons(named)) == (["base"], [])


def test_a_sump_in_a_falling_floor_is_part_of_its_cell():
    def on_floor(plan):
        return [(x, y, 0.02 * x) for x, y in plan]

    drawing, plan, pit = Drawing(**FAR), rectangle(0, 0, 5, 4), rectangle(1, 1, 2, 2)
    drawing.panel("base", 0.3, on_floor(plan), on_floor(pit)).slab("sump", -0.8, pit)
    for name, ring, far in (("wall", on_floor(plan), 3), ("pit", on_floor(pit), -0.8)):
        for n in range(4):
            a, b = ring[n - 1], ring[n]
            drawing.panel(f"{name} {n}", 0.2, [a, b, (*b[:2], far), (*a[:2], far)])
    imported = drawing.imported(liquid={"depth_m": 2}, ground=ON_SOIL)
    assert (bedded(imported), reasons(imported)) == (["base", "sump"], [])
    assert resultants(imported, "L", False) == approx((10 * (20 * 2.1 + 0.83), 0), abs=0.01)


def test_a_lid_with_eaves_and_a_parapet_is_neither_a_cell_nor_a_floor():
    eaves = rectangle(-0.5, -0.5, 5.3, 4.3)
    drawing = Drawing().box().slab("lid", 3.15, eaves).walls(eaves, 3.15, 4.1, "parapet")
    imported = drawing.imported(liquid={"depth_m": 2}, ground=ON_SOIL, lids={"live_load_kpa": 1})
    assert (len(imported.cells), bedded(imported)) == (1, ["base"])
    assert reasons(imported) == [("ASSUMED.dry_space", "lid")]
    assert resultants(imported, "Q")[0] == approx(5.6 * 4.6)

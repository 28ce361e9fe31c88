"""What members ask of their design: lengths against Euler, and sway against P-Δ theory."""

from itertools import pairwise

import numpy as np
import pytest
from pytest import approx

from cisterna.design.members.demand import AXIAL, MOMENT, Role
from cisterna.structures.shell.placing import Placed
from tests.support import named, solve
from tests.unit.frames.framing import (
    DESIGN,
    FIXED,
    E,
    demands_of,
    force,
    frame,
    member,
    spread,
    support,
)
from tests.unit.panels.building import GROUND, line, panel, point, slab, wall

COLUMN = member("c", (0, 0, 0), (0, 0, 4))
DOWN = force((0, 0, 4), z_kn=-200)
CORNERS = [(0, 0), (4, 0), (4, 4), (0, 4)]
SIDES = list(pairwise([*CORNERS, CORNERS[0]]))


def buckling(found, name, span=0):
    return named(found.members, name).spans[span].in_depth


def greatest(found, name, quantity):
    return np.abs(named(found.members, name).forces)[..., quantity].max()


@pytest.mark.parametrize(
    ("foot", "head", "factor", "sways"),
    [
        (FIXED, "", 2, True),
        (FIXED, "rx ry", 1, True),
        ("x y z rz", "rx ry", 2, True),
        ("x y z rz", "x y", 1, False),
        (FIXED, "x y", 0.769, False),  # EN 1992-1-1, (5.15) with k = 0.1 for a fixed end.
        (FIXED, "x y rx ry", 0.591, False),
    ],
)
def test_eulers_columns(foot, head, factor, sways):
    held = [support((0, 0, 0), foot)] + [support((0, 0, 4), head)] * bool(head)
    [span] = demands_of(frame([COLUMN], held, DOWN)).members[0].spans
    assert span.in_depth == span.in_width == (approx(4 * factor, rel=1e-3), sways)


def test_a_column_drawn_in_pieces_buckles_as_one():
    pieces = [member(f"c{z}", (0, 0, z), (0, 0, z + 1)) for z in range(4)]
    found = demands_of(frame(pieces, [support((0, 0, 0))], DOWN))
    assert all(8 <= buckling(found, one["name"]).length < 8.9 for one in pieces)


def test_a_leaning_column_lengthens_the_one_that_holds_it():
    """tan(kL)/kL = 2 for equal loads, so le = 2.695·L."""
    hinged = {"hinged_start": True, "hinged_end": True}
    members = [
        COLUMN,
        member("lean", (5, 0, 0), (5, 0, 4), **hinged),
        member("tie", (0, 0, 4), (5, 0, 4), **hinged),
    ]
    held = [support((0, 0, 0)), support((5, 0, 0)), support((5, 0, 4), "y")]
    found = demands_of(frame(members, held, DOWN, force((5, 0, 4), z_kn=-200)))
    assert 2.695 <= buckling(found, "c").length / 4 < 2.695 * 1.06
    assert buckling(found, "lean") == (approx(4), False)


def portal(load):
    members = [
        COLUMN,
        member("d", (5, 0, 0), (5, 0, 4)),
        member("b", (0, 0, 4), (5, 0, 4), 0.3, 0.6),
    ]
    held = [support((x, 0, z), fixed) for x in (0, 5) for z, fixed in ((0, "x y z rz"), (4, "y"))]
    cases = [
        {"name": "G", "loads": [force((x, 0, 4), z_kn=-load) for x in (0, 5)]},
        {"name": "W", "type": "ACTION_TYPE_WIND", "loads": [force((0, 0, 4), x_kn=10)]},
    ]
    return demands_of(frame(members, held, load_cases=cases))


def test_the_beam_of_a_portal_takes_the_growth_of_sway_and_the_columns_do_not():
    found, n, h = portal(250), 1.4 * 250, 1.4 * 5
    flexibility = 4**3 / (3 * 0.4 * E * 0.3**4 / 12) + 4**2 * 5 / (6 * 0.2 * E * 0.3 * 0.6**3 / 12)
    least, most = (
        4 * (h + c * n / 200) / (1 - c * n * flexibility / 4) for c in (1, 12 / np.pi**2)
    )
    assert least < greatest(found, "b", MOMENT) == approx(most, rel=0.01)
    assert greatest(found, "d", MOMENT) == approx(4 * h, rel=0.01)
    assert named(found.members, "b").spans[0].faces == approx((0.15, 0.15))
    assert [check.passes for _, check in found.checks] == [True]


def test_a_frame_near_its_buckling_load_fails_by_name():
    [(place, check)] = portal(700).checks
    assert (check.name, check.passes, place.name in "cd") == ("sway", False, True)


def test_torsion_counts_wherever_the_analysis_gives_it():
    main = member("main", (0, 0), (6, 0))
    held, load = [support((0, 0)), support((6, 0))], spread("arm", z_kn_m=-10)
    for propped in (False, True):
        supports = held + [support((3, 4), "z")] * propped
        found = demands_of(frame([main, member("arm", (3, 0), (3, 4))], supports, load))
        assert [one.needs_torsion for one in found.members] == [True, False]
        assert [len(one.spans) for one in found.members] == [2, 1]


def test_a_pulled_support_needs_a_capacity():
    def pulled(**more):
        return demands_of(frame([COLUMN], [support((0, 0), **more)], force((0, 0, 4), z_kn=50)))

    assert [finding.check for finding in pulled().missing] == ["support_tension"]
    assert [pulled(tension_capacity_kn=c).checks[-1][1].passes for c in (69, 71)] == [False, True]


def test_a_pile_buckles_on_its_bed():
    beds = [{"lateral_kn_m2": 1e4, "axial_kn_m2": 1e4}]
    pile = member("p", (0, 0, 4), (0, 0, -6), beds=beds, pile_capacity={"compression_kn": 300})
    [found] = demands_of(frame([pile], [], DOWN)).members
    assert (found.role, found.in_soil, found.pile_capacity) == (Role.PILE, True, (300, 0))
    assert found.spans[0].in_depth == (approx(np.pi * (E * 0.3**4 / 12 / 1e4) ** 0.25), False)


def box(foot, top, **base):
    walls = [panel(f"w{n}", wall(*side, top, foot)) for n, side in enumerate(SIDES)]
    return [panel("base", slab(0, 4, 0, 4, foot), 0.25, **base), *walls]


def water(level, panels):
    fluid = {"surface_z_m": level, "gradient_kpa_m": 10}
    return {
        "fluid": fluid,
        "from_point": point((1, 1, level - 0.1)),
        "panels": [p["name"] for p in panels],
    }


def test_a_column_under_a_roof_is_braced_wet_and_punches():
    tank = box(0, 3, subgrade=GROUND)
    panels = [*tank, panel("lid", slab(0, 4, 0, 4, 3))]
    column = member("c", (2, 2, 0), (2, 2, 3), 0.2, 0.4)
    found = demands_of(
        frame([column], [], {"self_weight": True}, water(2.5, tank), panels=panels, mesh_size_m=0.4)
    )
    [own] = found.members
    assert (own.role, own.head, own.in_soil) == (Role.COLUMN, approx(2.5), False)
    assert not own.spans[0].in_depth.sways
    assert 0.59 * 3 < own.spans[0].in_width.length < own.spans[0].in_depth.length < 3
    lid = next(one for one in found.points if one.site.panel == "lid")
    assert (lid.site.footprint, lid.site.others) == ((0.4, 0.2, False), ())
    assert lid.rows[0][2] == approx(-own.forces[0][-1, AXIAL])


def test_an_elevated_tank_sways_and_its_columns_bear_under_the_walls():
    tank = box(7, 9.5)
    members = [member(f"c{n}", (*at, 0), (*at, 7), 0.35, 0.35) for n, at in enumerate(CORNERS)]
    members += [member(f"b{n}", (*a, 3.5), (*b, 3.5), 0.2, 0.45) for n, (a, b) in enumerate(SIDES)]
    wind = {"line_load": {"line": line((0, 0, 7), (0, 4, 7)), "x_kn_m": 4}}
    cases = [
        {"name": "G", "loads": [{"self_weight": True}, water(9.3, tank)]},
        {"name": "W", "type": "ACTION_TYPE_WIND", "loads": [wind]},
    ]
    job = frame(
        members, [support(at) for at in CORNERS], panels=tank, load_cases=cases, mesh_size_m=0.5
    )
    found = demands_of(job)
    column = named(found.members, "c1")
    assert all(b.sways and 3.5 <= b.length < 7 for span in column.spans for b in span[2:4])
    assert (column.head, len(column.spans), buckling(found, "b0")) == (None, 2, (approx(4), False))
    assert [check.passes for _, check in found.checks] == [True]
    assert {one.check for one in found.missing} <= {"mesh"}
    result = solve(shell=job | DESIGN)
    assert {one.position for one in result.shell.design.punching} == {"bearing"}
    assert {"SWAY_INCLUDED", "MEMBERS_MEET_PANELS"} <= {one.code for one in result.assumptions}


def test_only_a_stiff_beam_shortens_a_slabs_span():
    def edge_area(depth):
        beam, panels = (
            member("b", (4, 0), (4, 4), 0.2, depth),
            [panel("s", slab(0, 8, 0, 4), supports="SSSS")],
        )
        found = demands_of(frame([beam], [], {"self_weight": True}, panels=panels, mesh_size_m=0.5))
        return found.panels[0].extents[0, True].area

    # Two edges take 8 m², and a soft beam adds only the ground round its two ends.
    assert 8 <= edge_area(0.25) < 8 + 1.1 * np.pi
    assert edge_area(0.8) == approx(16)


def test_a_column_that_passes_through_punches_with_its_net_force_and_an_edge_column_at_the_edge():
    members = [member("c", (3, 2, -3), (3, 2, 3)), member("e", (6, 2, -3), (6, 2, 0))]
    held = [support((3, 2, -3)), support((6, 2, -3))]
    loads = {"pressure_kpa": -8}, force((3, 2, 3), z_kn=-300)
    job = frame(members, held, *loads, panels=[panel("s", slab(0, 6, 0, 4), supports="FFFC")])
    found = solve(shell=job | DESIGN | {"mesh_size_m": 0.3}).shell
    inner, edge = sorted(found.design.punching, key=lambda one: one.x_m)
    axial = named(found.cases[0].members, "c").axial_force_kn
    assert (inner.position, edge.position) == ("interior", "edge")
    # The upper storey is a cantilever, whose tilt changes the force a little.
    assert inner.force_kn == approx(1.4 * (axial.end - axial.start), rel=0.01)


def test_members_weigh_in_stability_and_the_hand_method_says_that_it_ignores_them():
    panels = [panel("base", slab(-2, 2, -2, 2), subgrade=GROUND)]
    job = frame([COLUMN], [], {"self_weight": True}, panels=panels, mesh_size_m=1)
    result = solve(shell=job | {"stability": {}, "hand_method": {}})
    assert result.shell.stability[0].weight_kn == approx(25 * (16 * 0.2 + 4 * 0.09))
    assert "HAND_METHOD_SKIPS_MEMBERS" in {one.code for one in result.warnings}


def test_a_tank_on_one_shaft_counts_its_own_height():
    shaft = member("c", (2, 2, 0), (2, 2, 6), diameter_m=0.8)
    job = frame([shaft], [support((2, 2))], {"self_weight": True}, panels=box(6, 9), mesh_size_m=1)
    assert buckling(demands_of(job), "c").length > 2 * (6 + 1.2)


def test_a_frame_with_no_panels_has_a_verdict():
    result = solve(shell=frame([COLUMN], [support((0, 0))], DOWN) | DESIGN)
    assert not result.shell.stability
    assert result.verdict.utilisation > 0


def test_a_lightly_loaded_upper_storey_is_not_endlessly_long():
    members = [member(f"c{x}", (x, 0, 0), (x, 0, 6)) for x in (0, 4)]
    members += [member(f"b{z}", (0, 0, z), (4, 0, z), 0.3, 1) for z in (3, 6)]
    held = [support((x, 0, z), "y" if z else FIXED) for x in (0, 4) for z in (0, 3, 6)]
    loads = [force((x, 0, z), z_kn=load) for x in (0, 4) for z, load in ((3, -400), (6, -50))]
    found = demands_of(frame(members, held, *loads))
    lower, upper = (buckling(found, "c0", span).length for span in (0, 1))
    assert 3 < lower < 3.4
    assert 3 <= upper < lower


@pytest.fixture
def models(monkeypatch):
    """What each model was built from."""
    built, model = [], Placed.model
    monkeypatch.setattr(Placed, "model", lambda self: built.append(self) or model(self))
    return built


def test_a_frame_that_sways_is_built_once_cracked_and_once_on_each_mesh(models):
    assert [check.name for _, check in portal(250).checks] == ["sway"]
    assert len(models) == 3


def test_a_pile_that_its_bed_holds_is_never_built_cracked(models):
    pile = member("p", (0, 0, 4), (0, 0, -6), beds=[{"lateral_kn_m2": 1e4, "axial_kn_m2": 1e4}])
    assert demands_of(frame([pile], [], DOWN)).members[0].spans[0].in_depth
    assert len(models) == 2


def test_a_brief_combination_reaches_a_swaying_pile_with_no_further_model(models):
    beds = [{"start_m": 4, "lateral_kn_m2": 1e4, "axial_kn_m2": 1e4}]
    pile = member("p", (0, 0, 4), (0, 0, -6), beds=beds, pile_capacity={"compression_kn": 300})
    cases = [{"name": name, "loads": [force((0, 0, 4), z_kn=-50)]} for name in "gq"]
    given = [
        {"name": "usual", "factors": {"g": 1}},
        {"name": "flood", "condition": "CONDITION_CCE", "factors": {"g": 1, "q": 1}},
    ]
    result = solve(shell=frame([pile], [], load_cases=cases, combinations=given) | DESIGN)
    [designed] = result.shell.design.members
    pressed = next(one for one in designed.checks if one.name == "pile_capacity")
    assert pressed.demand == approx(100)
    assert pressed.case_name.startswith("flood")
    assert [one.code for one in result.assumptions].count("SWAY_INCLUDED") == 1
    assert len(models) == 3

"""Every load has a checked way to the ground: by statics and closed forms."""

import math

import numpy as np
import pytest
import shapely
from pytest import approx

from cisterna.design.members.demand import AXIAL, MOMENT, SHEAR, TORSION
from cisterna.errors import InvalidInputError, UnsolvableError
from tests.support import named, solve, warning_codes
from tests.unit.codes.worked import assert_check
from tests.unit.design.direct.parts import NBR, SQUARE_SLAB, site
from tests.unit.design.direct.test_columns import NBR_ACTING, U, punched
from tests.unit.design.tanks import failed, missing
from tests.unit.frames.framing import (
    DESIGN,
    FIXED,
    E,
    case_of,
    demands_of,
    force,
    frame,
    member,
    of,
    spread,
    support,
)
from tests.unit.panels.building import panel, slab, wall


def designed(*parts, **more):
    return solve(shell=frame(*parts, **more) | DESIGN)


def checks(result, name, check):
    spans = named(result.shell.design.members, name).spans
    return [one for span in spans for one in span.checks if one.name == check]


def test_a_beam_that_a_canopy_hangs_from_fails_in_torsion():
    members = [member(f"c{x}", (x, 0, -3), (x, 0, 0), 0.4, 0.4) for x in (0, 6)]
    members.append(member("b", (0, 0), (6, 0), 0.25, 0.5))
    held, canopy = [support((x, 0, -3)) for x in (0, 6)], [panel("s", slab(0, 6, 0, 2), 0.15)]
    result = designed(members, held, {"pressure_kpa": -7}, panels=canopy)
    [check] = checks(result, "b", "torsion")
    assert "torsion" in failed(result)
    assert named_value(check, "Td") == approx(1.4 * 7 * 2**2 / 2 * 3, rel=0.05)


def named_value(check, symbol):
    return next(one.value for one in check.values if one.symbol == symbol)


@pytest.mark.parametrize("factor", [1, 0.05])
def test_a_secondary_beam_and_the_torsion_that_holds_it_carry_the_whole_load(factor):
    """Its end moment is qL²/12 over 1 + 2EI/(kL), with k = 4GJ/l, and J = 0.1406 a⁴."""
    members = [
        member(f"p{x}", (x, -1.5), (x, 1.5), 0.4, 0.4, torsion_factor=factor) for x in (0, 8)
    ]
    members.append(member("s", (0, 0), (8, 0), 0.25, 0.55))
    held = [support((x, y)) for x in (0, 8) for y in (-1.5, 1.5)]
    job = frame(members, held, spread("s", z_kn_m=-25))
    main, _, secondary = demands_of(job).members
    spring = 4 * factor * E / 2.4 * 0.1406 * 0.4**4 / 3
    at_end = 1.4 * 25 * 64 / 12 / (1 + 2 * E * 0.25 * 0.55**3 / 12 / (8 * spring))
    result = solve(shell=job | DESIGN)
    torque = named_value(checks(result, "p0", "torsion")[0], "Td")
    assert torque == approx(at_end / 2, rel=2e-3) == np.abs(main.forces)[..., TORSION].max()
    assert 2 * torque + np.array(secondary.forces)[..., MOMENT].max() == approx(1.4 * 25 * 64 / 8)
    assert ("TORSION_RELEASED" in {one.code for one in result.assumptions}) == (factor < 1)


def test_a_torsion_factor_of_zero_is_refused():
    with pytest.raises(InvalidInputError, match=r"members\.0\.torsion_factor"):
        case_of([member("b", (0, 0), (4, 0), torsion_factor=0)], [support((0, 0))], spread())


def on_one_column(*beams, **more):
    members = [member("c", (4, 4, -3), (4, 4, 0)), *beams]
    roof = [panel("s", slab(0, 8, 0, 8), supports="SSSS")]
    return frame(members, [support((4, 4, -3))], {"pressure_kpa": -20}, panels=roof, **more)


@pytest.mark.parametrize("ends", [((0, 4), (4, 4)), ((4, 4), (0, 4))])
def test_the_slab_punches_with_what_a_beam_on_one_side_does_not_bring(ends):
    job = on_one_column(member("b", *ends, 0.3, 0.4))
    found = demands_of(job)
    (column, beam), [point] = found.members, found.points
    row = int(np.array(point.rows)[:, 2].argmax())
    at = 0.47 if ends[0] == (4, 4) else 3.53
    shear, moment = (np.interp(at, beam.stations, beam.forces[row][:, q]) for q in (SHEAR, MOMENT))
    whole, left = -column.forces[row][-1, AXIAL], point.on_slab[row]
    assert left[2] == approx(whole - abs(shear), rel=2e-3)
    # By its hogging the beam takes that much of the column's moment.
    assert abs(left[4] - point.rows[row][4] - (moment - 0.47 * abs(shear))) < 1e-6
    [punching] = solve(shell=job | DESIGN).shell.design.punching
    depth = named_value(punching.checks[0], "d")
    assert punching.force_kn == approx(left[2], rel=0.01)
    assert punching.perimeter_m == approx(0.9 + 4 * math.pi * depth)
    assert [check.name for check in punching.checks] == ["punching", "punching", "bearing"]


def test_edge_beams_leave_next_to_nothing_to_punch_a_corner():
    corners = [(0, 0), (5, 0), (5, 5), (0, 5)]
    members = [member(f"c{n}", (*at, -3), (*at, 0)) for n, at in enumerate(corners)]
    members += [member(f"b{n}", corners[n - 1], at, 0.2, 0.5) for n, at in enumerate(corners)]
    held, roof = [support((*at, -3)) for at in corners], [panel("s", slab(0, 5, 0, 5), 0.15)]
    result = designed(members, held, {"pressure_kpa": -10}, panels=roof)
    assert not failed(result) + missing(result)
    for one in result.shell.design.punching:
        assert (one.position, one.rings) == ("corner", 0)
        assert one.force_kn < 0.05 * 1.4 * 10 * 25 / 4


def test_the_shear_of_a_beam_that_ends_on_a_column_or_wall_does_not_follow_the_mesh():
    beam, on_wall = member("b", (0, 4), (4, 4), 0.3, 0.4), []
    for refinement in (1, 2):
        job = on_one_column(beam, mesh_refinement=refinement)
        case = solve(shell=job).shell.cases[0]
        assert 0 < -of(case, "b").shear_kn.end < -of(case, "c").axial_force_kn.end / 4
        panels = [
            panel("s", slab(0, 4, 2, 6), supports="FFFS"),
            panel("w", wall((4, 2), (4, 6), 0, -2), supports="CFFF"),
        ]
        load = {"pressure_kpa": -20, "panels": ["s"]}
        shear = of(
            case_of([beam], [], load, panels=panels, mesh_refinement=refinement), "b"
        ).shear_kn
        on_wall.append([shear.end, shear.min, shear.max])
    assert on_wall[0] == approx(on_wall[1], abs=0.05 * np.abs(on_wall).max())


def post_on_a_ground_beam(moment):
    beam = member("g", (-1, 0), (1, 0), 0.6, 1, beds=[{"bearing_kn_m2": 600}])
    loads = force((0, 0), z_kn=-30), force((0, 0, 1), y_kn=moment)
    return case_of(
        [beam, member("c", (0, 0), (0, 0, 1), 1, 1)], [support((0, 0), "x y rz")], *loads
    )


@pytest.mark.parametrize(
    ("moment", "turn", "within"), [(2, 2 / 36, 1e-3), (6, 2 * 30 / (2000 * 0.3**2), 0.15)]
)
def test_a_ground_beam_lifts_off_sideways(moment, turn, within):
    """A rigid footing turns by M/(k·I), and by 2N/(k·L·c²) on the width c = 3(b/2 − e)."""
    case = post_on_a_ground_beam(moment)
    assert abs(of(case, "c").lateral_deflection_mm.end) == approx(1000 * turn, rel=within)
    assert (case.reactions[1].z_kn, case.reactions[1].mx_knm) == approx((30, moment))
    assert of(case, "g").torsion_knm.max == approx(moment / 2, rel=1e-3)


def test_a_ground_beam_tips_over_its_edge():
    assert post_on_a_ground_beam(0.98 * 9).reactions[1].mx_knm == approx(0.98 * 9, rel=1e-4)
    with pytest.raises(UnsolvableError, match="overturns"):
        post_on_a_ground_beam(1.02 * 9)


HALVES = [member("a", (0, 0), (8, 0), 0.2, 0.9), member("b", (8, 0), (16, 0), 0.2, 0.9)]
FORKS = [support((0, 0), "x y z rx"), support((16, 0), "y z rx")]


@pytest.mark.parametrize(
    ("more", "held", "length"),
    [
        ([], FORKS, 16),
        ([member("stub", (8, 0), (8, 0, 0.8))], FORKS, 16),
        ([], [*FORKS, support((8, 0), "z")], 16),
        ([], [*FORKS, support((8, 0), "y")], 8),
        ([member("tie", (8, 0), (8, 3))], [*FORKS, support((8, 3))], 8),
        ([], [support((0, 0))], 32),
    ],
)
def test_a_beam_buckles_sideways_between_real_restraints(more, held, length):
    result = designed(HALVES + more, held, spread("a", "b", z_kn_m=-3))
    check = checks(result, "a", "slenderness")[-1]
    assert (check.demand, check.capacity) == approx((length, 50 * 0.2))


def test_a_column_on_axial_springs_is_not_checked_against_the_ground():
    beds = [{"lateral_kn_m2": 9000, "axial_kn_m2": 20000}]
    column = member("c", (0, 0, 0), (0, 0, -8), 0.4, 0.4, role="ROLE_COLUMN", beds=beds)
    assert missing(designed([column], [], force((0, 0), z_kn=-900))) == ["pile_capacity"]


def test_a_backspan_pulls_on_its_support():
    def tension(**more):
        held = [support((0, 0), "x y z rx", **more), support((2, 0), "y z")]
        return demands_of(frame([member("b", (0, 0), (5, 0))], held, force((5, 0), z_kn=-50)))

    assert [one.check for one in tension().missing] == ["support_tension"]
    assert tension(tension_capacity_kn=200).checks[-1][1].demand == approx(1.4 * 50 * 3 / 2)


@pytest.mark.parametrize("up", [80, -80])
def test_a_post_pulls_on_a_supported_side(up):
    post, floor = member("p", (4, 2), (4, 2, 2)), [panel("s", slab(0, 4, 0, 4), supports="SSSS")]
    job = frame([post], [], force((4, 2, 2), z_kn=up), panels=floor, mesh_size_m=0.5)
    assert ("SUPPORT_IN_TENSION" in warning_codes(solve(shell=job))) == (up > 0)
    assert ("support_tension" in [one.check for one in demands_of(job).missing]) == (up > 0)


def test_a_light_column_in_a_sway_frame_is_as_long_as_its_storey_makes_it():
    """Under a stiff beam the storey buckles with le = L; the sway's loads then bend both alike."""
    members = [member(f"c{x}", (x, 0, 0), (x, 0, 4)) for x in (0, 4)]
    members.append(member("b", (0, 0, 4), (4, 0, 4), 0.4, 1.5))
    held = [support((x, 0, z), "y rx" if z else FIXED) for x in (0, 4) for z in (0, 4)]
    found = demands_of(frame(members, held, force((0, 0, 4), z_kn=-600), force((4, 0, 4), z_kn=-5)))
    light = named(found.members, "c4")
    assert light.spans[0].in_depth == (approx(4, rel=0.05), True)
    weight, euler = 1.4 * 605, 2 * math.pi**2 * 0.4 * E * 0.3**4 / 12 / 16
    grown = weight * 4 / 200 / 4 / (1 - weight / euler)
    pairs = zip(light.combinations, light.forces, strict=True)
    at_foot = [forces[0, MOMENT] for one, forces in pairs if one.name.startswith("1.4")]
    assert grown < np.ptp(at_foot) / 2 < 1.3 * grown


@pytest.mark.parametrize(("lean", "warns"), [(0.001, False), (0.006, True), (0.5, False)])
def test_a_column_just_out_of_plumb_says_that_its_section_turns(lean, warns):
    job = frame([member("c", (0, 0), (0, lean, 3), 0.25, 0.7)], [support((0, 0))], spread(x_kn_m=1))
    assert ("OUT_OF_PLUMB" in warning_codes(solve(shell=job))) == warns


@pytest.mark.parametrize(("low", "left"), [(5, 3 / 4), (4, 1 / 2)])
def test_a_column_on_the_rim_of_an_opening_keeps_the_rest_of_its_perimeter(low, left):
    own = site(footprint=(0.4, 0.4), slab=SQUARE_SLAB - shapely.box(5, low, 6, 6))
    assert (own.surroundings(0.2).share, own.face_left) == approx((left, left), abs=0.006)


def test_a_column_at_a_vertex_is_flush_unless_the_slab_is_narrower_than_it():
    assert site((10, 0)).flush().surroundings(0.2).perimeter[1:3] == approx((0.6, 0.4), abs=1e-4)
    narrow = site((5, 0.1), slab=shapely.box(0, 0, 10, 0.2))
    drop = site((10, 0), round_a_drop=True)
    assert (narrow.flush(), drop.flush()) == (narrow, drop)


def test_nbrs_links_are_shown_against_what_they_carry():
    """τRd3, 19.5.3.3."""
    found = punched(900)
    carried = 0.6 + 2 * found.ring_steel * 342.5 / (U * 0.2)
    given = 4.5 / U, carried, "MPa", NBR + "19.5.3.3", "enlarge_column", "capacity"
    assert_check(found.checks[0], "punching", *given, beside=set(NBR_ACTING) - {"d"})
    assert found.passes

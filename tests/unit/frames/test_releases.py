"""Releases, profiles and other materials, against beam theory (Roark, tables 8.1 and 10.1)."""

import numpy as np
import pytest
from pytest import approx

from cisterna.errors import InvalidInputError, UnsolvableError
from cisterna.v1.verdict_pb2 import Verdict
from tests.support import solve
from tests.unit.frames.framing import (
    DESIGN,
    PINNED,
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
from tests.unit.panels.building import line, panel, slab

A, B = (0, 0, 0), (6, 0, 0)
ENDS = [support(A), support(B)]
STEEL = {"elastic_modulus_mpa": 210000, "unit_weight_kn_m3": 77}


def free(names):
    return {"free": [f"FREEDOM_{name.upper()}" for name in names.split()]}


def steel(name, start, end, size=0.2, area=5e-3, inertia=4e-5, **more):
    profile = {
        "area_m2": area,
        "inertia_m4": inertia,
        "lateral_inertia_m4": inertia / 2,
        "torsion_constant_m4": inertia / 100,
    }
    return member(name, start, end, size, size, other_material=STEEL, profile=profile, **more)


def wrench(reaction):
    names = ("x_kn", "y_kn", "z_kn", "mx_knm", "my_knm", "mz_knm")
    return np.array([getattr(reaction, name) for name in names])


@pytest.mark.parametrize(
    ("released", "at_end"),
    [
        ("", [-3, -6, 30, 0, 30, 6]),
        ("ry", [-3, -6, 22.5, 0, 0, 6]),
        ("rz", [-3, -4.5, 30, 0, 30, 0]),
        ("ry rz rx", [-3, -4.5, 22.5, 0, 0, 0]),
        ("x", [0, -6, 30, 0, 30, 6]),
        ("z", [-3, -6, 0, 0, -60, 6]),
        ("y", [-3, 0, 30, 0, 30, -12]),
        ("x y z rx ry rz", [0] * 6),
    ],
)
def test_each_release_of_a_fixed_beam(released, at_end):
    beam = member("b", A, B, end_release=free(released))
    case = case_of([beam], ENDS, spread(x_kn_m=1, y_kn_m=2, z_kn_m=-10))
    assert wrench(case.reactions[1]) == approx(at_end, abs=1e-6)


def test_an_end_that_slides_moves_apart_from_its_joint():
    case = case_of([member("b", A, B, end_release=free("z"))], ENDS, spread(z_kn_m=-10))
    expected = 1000 * 10 * 6**4 / (24 * E * 0.3**4 / 12)
    assert abs(of(case, "b").deflection_mm.end) == approx(expected, rel=2e-3)


def test_a_member_that_may_spin_is_refused_only_under_a_torque():
    beam = member("b", A, B, start_release=free("rx ry rz"), end_release=free("rx ry rz"))
    for load in spread(z_kn_m=-10), force((3, 0, 0), z_kn=-60):
        assert wrench(case_of([beam], ENDS, load).reactions[1]) == approx(
            [0, 0, 30, 0, 0, 0], abs=1e-6
        )
    for load in {"line_load": {"line": line(A, B), "mx_knm_m": 1}}, force((3, 0, 0), mx_knm=1):
        with pytest.raises(UnsolvableError, match="member 'b'"):
            case_of([beam], ENDS, load)


@pytest.mark.parametrize("released", ["ry", "ry rz", "rx ry", "rx ry rz"])
def test_three_hinges_make_an_arch(released):
    top, ends = (3, 0, 4), {"start_release": free(released), "end_release": free(released)}
    bars = [member("l", A, top, **ends), member("r", top, B, **ends)]
    held = [support(A, PINNED), support(B, PINNED), support(top, "y")]
    case = case_of(bars, held, force(top, z_kn=-80))
    assert wrench(case.reactions[0]) == approx([30, 0, 40, 0, 0, 0], abs=1e-6)
    with pytest.raises(UnsolvableError, match="a moment acts"):
        case_of(bars, held, force(top, my_knm=1))


@pytest.mark.parametrize("load", [spread(z_kn_m=-1), force((2, 0, 0), z_kn=-1)])
@pytest.mark.parametrize(("start", "end"), [("x", "x"), ("z", "z"), ("ry", "ry z")])
def test_a_true_mechanism_names_its_member(start, end, load):
    loose = member("loose", A, B, start_release=free(start), end_release=free(end))
    with pytest.raises(UnsolvableError, match="member 'loose'"):
        case_of([member("sound", A, (0, 3, 0)), loose], ENDS, load)


def test_a_long_chain_of_hinges_stands_until_a_support_goes():
    ends = {"start_release": free("rx ry"), "end_release": free("rx ry")}
    spans = [member(f"b{n}", (n, 0, 0), (n + 1, 0, 0), **ends) for n in range(70)]
    held = [support((n, 0, 0), PINNED) for n in range(71)]
    assert case_of(spans, held, spread(z_kn_m=-10)).reactions[30].z_kn == approx(10)
    with pytest.raises(UnsolvableError, match=r"member 'b(29|30)'"):
        case_of(spans, held[:30] + held[31:], spread(z_kn_m=-10))


def test_a_release_lengthens_a_column_only_in_its_plane():
    def lengths(**more):
        column = member("c", A, (0, 0, 4), **more)
        held = [support(A), support((0, 0, 4), "x y rx ry rz")]
        span = demands_of(frame([column], held, force((0, 0, 4), z_kn=-500))).members[0].spans[0]
        return span.in_depth.length, span.in_width.length

    fixed, hinged = lengths(), lengths(hinged_start=True, hinged_end=True)
    assert fixed[0] < 3 < hinged[0]
    assert lengths(start_release=free("ry"), end_release=free("ry")) == approx(
        (hinged[0], fixed[1])
    )
    assert lengths(end_release=free("z"))[0] == approx(8)


def test_a_profile_has_its_own_stiffness_and_weight():
    shell = frame([steel("b", A, B)], ENDS[:1], {"self_weight": True}, force(B, y_kn=1))
    del shell["concrete"]
    case = solve(shell=shell | {"theory": "SHELL_THEORY_THICK"}).shell.cases[0]
    weight, tip = 77 * 5e-3, of(case, "b")
    assert case.reactions[0].z_kn == approx(6 * weight)
    assert abs(tip.deflection_mm.end) == approx(1e3 * weight * 6**4 / (8 * 210e6 * 4e-5))
    assert abs(tip.lateral_deflection_mm.end) == approx(1e3 * 6**3 / (3 * 210e6 * 2e-5))


def tower(storeys):
    plan, found = [(0, 0), (3, 0), (3, 3), (0, 3)], []
    pins = {"start_release": free("ry rz"), "end_release": free("rx ry rz")}
    for n in range(storeys):
        for k, (a, b) in enumerate(zip(plan, plan[1:] + plan[:1], strict=True)):
            low, high = 3 * n, 3 * n + 3
            found += [
                steel(f"c{n}{k}", (*a, low), (*a, high)),
                steel(f"b{n}{k}", (*a, high), (*b, high), **pins),
                steel(f"d{n}{k}", (*a, low), (*b, high), 0.075, 8.7e-4, 4.6e-7, **pins),
            ]
    return found, [support((*at, 0), PINNED) for at in plan]


def test_a_slab_on_a_steel_tower_is_designed_and_the_tower_is_not():
    members, held = tower(4)
    lid = panel("lid", slab(0, 3, 0, 3, 12))
    result = solve(shell=frame(members, held, {"self_weight": True}, panels=[lid], **DESIGN))
    design = result.shell.design
    assert result.verdict.outcome == Verdict.OUTCOME_INCOMPLETE
    assert any("48 of the panels and members" in one.message for one in result.verdict.missing)
    assert design.concrete_m3 == approx(1.8) and not design.members
    assert {zone.panel for zone in design.zones} == {"lid"}


def test_a_design_with_no_concrete_is_incomplete():
    members, held = tower(1)
    lid = panel("lid", slab(0, 3, 0, 3, 3), 0.02, other_material=STEEL)
    shell = frame(members, held, {"self_weight": True}, panels=[lid], design={"rules": {}})
    del shell["concrete"]
    result = solve(shell=shell)
    assert result.verdict.outcome == Verdict.OUTCOME_INCOMPLETE
    assert result.shell.design.concrete_m3 == result.shell.design.steel_kg == 0


@pytest.mark.parametrize(
    ("more", "field"),
    [
        ({"hinged_end": True, "end_release": free("x")}, "end_release"),
        ({"start_release": {"free": [0]}}, "start_release.free"),
        ({"other_material": {}}, "other_material.elastic_modulus_mpa"),
        ({"other_material": STEEL, "concrete": {"fck_mpa": 30}}, "other_material"),
        ({"profile": {"area_m2": 1}}, "profile.inertia_m4"),
    ],
)
def test_bad_input_names_its_field(more, field):
    with pytest.raises(InvalidInputError, match=f"members.0.{field}"):
        case_of([member("b", A, B, **more)], ENDS, spread(z_kn_m=-1))

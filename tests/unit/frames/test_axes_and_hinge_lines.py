"""Turned supports and hinges along a line, against statics and jobs that need neither."""

import numpy as np
import pytest
from pytest import approx
from scipy.spatial.transform import Rotation

from cisterna.errors import InvalidInputError, UnsolvableError
from tests.unit.frames.framing import FIXED, case_of, force, member, spread, support
from tests.unit.frames.test_releases import A, B, wrench
from tests.unit.panels.building import line, moments, of, panel, run, slab, wall

SLOPE = {"x": [4, 0, 3], "z": [-3, 0, 4]}
STRIP = slab(0, 4, 0, 2)
SIDES = [line((0, 0), (0, 2)), line((4, 0), (4, 2))]


def along(place, fixed=FIXED, **more):
    return {"line": place, "fixed": support(A, fixed)["fixed"]} | more


def test_a_roller_on_a_slope_pushes_along_its_normal():
    beam, near = [member("b", A, B)], support(A, "x y z rx rz")
    spring = support(B, "", axes=SLOPE, spring_z_kn_m=1e4, compression_only=True)
    for far in support(B, "z", axes=SLOPE), spring:
        case = case_of(beam, [near, far], spread(z_kn_m=-10))
        assert wrench(case.reactions[1]) == approx([-22.5, 0, 30, 0, 0, 0], abs=1e-6)
    with pytest.raises(UnsolvableError):
        case_of(beam, [near, spring], spread(z_kn_m=10))


def test_two_supports_at_a_node_each_act_their_own_way():
    held = [support(A, "y rx rz"), support(B, "z", axes=SLOPE), support(B, "x y ry")]
    case = case_of([member("b", A, B)], held, force(B, z_kn=-40))
    assert wrench(case.reactions[1])[:3] == approx([-30, 0, 40], abs=1e-6)
    assert wrench(case.reactions[2])[:3] == approx([30, 0, 0], abs=1e-6)


def test_a_turned_copy_gives_the_same_moments():
    def solved(turn):
        axes, at = {"x": list(turn[:, 0]), "z": list(turn[:, 2])}, np.array(STRIP) @ turn.T
        held = [
            along(line(at[0], at[3]), "x y z", spring_ry_knm_rad=9000, axes=axes),
            along(line(at[1], at[2]), "z ry", axes=axes),
        ]
        return moments(of(run([panel("p", at)], supports=held), "p"))

    turn = Rotation.from_rotvec([0.3, 0.5, 0.7]).as_matrix()
    assert solved(turn) == approx(solved(np.eye(3)), abs=2e-3)


@pytest.mark.parametrize("axes", [{"x": [1, 0], "z": [0, 0, 1]}, {"x": [1, 0, 1], "z": [0, 0, 1]}])
def test_bad_axes_are_refused(axes):
    with pytest.raises(InvalidInputError, match=r"supports.0.axes.x"):
        case_of([member("b", A, B)], [support(A, axes=axes)], spread(z_kn_m=-1))


def test_a_hinge_frees_a_panel_from_a_support():
    hinge, plate = [{"panel": "p", "line": SIDES[1]}], [panel("p", STRIP)]
    hinged = run(plate, supports=[along(side) for side in SIDES], hinges=hinge)
    pinned = run(plate, supports=[along(SIDES[0]), along(SIDES[1], "x y z")])
    assert moments(of(hinged, "p")) == approx(moments(of(pinned, "p")), abs=1e-6)
    hinged = run([panel("p", STRIP, supports="FCFC")], hinges=hinge)
    simple = run([panel("p", STRIP, supports="FSFC")])
    assert moments(of(hinged, "p")) == approx(moments(of(simple, "p")), abs=1e-6)


def test_a_hinge_along_part_of_a_side_is_that_of_a_split_wall():
    def reaction(walls, **hinge):
        standing = [panel(f"w{a}", wall((4, a), (4, b), 0, -2), 0.3, "CFFF") for a, b in walls]
        plate = panel("p", STRIP, supports="FFFC")
        result = run([plate, *standing], {"panels": ["p"], "pressure_kpa": 10}, **hinge)
        return wrench(result.shell.cases[0].reactions[0])[[2, 4]]

    part = reaction([(0, 2)], hinges=[{"panel": "p", "line": line((4, 0), (4, 1))}])
    split = reaction([(0, 1), (1, 2)], hinges=[{"panel": "p", "at_panels": ["w0"]}])
    assert part == approx(split, rel=5e-3)
    assert part != approx(reaction([(0, 2)]), rel=1e-2)


@pytest.mark.parametrize("fixed", [FIXED, "x y z"])
def test_a_slab_that_is_hinged_to_its_beams_does_not_twist_them(fixed):
    beams = [member(f"b{x}", (x, 0, 0), (x, 2, 0), 0.5, 1) for x in (0, 4)]
    hinges = [{"panel": "p", "line": side} for side in SIDES]
    held = [support(corner, fixed) for corner in STRIP]
    result = run([panel("p", STRIP)], members=beams, supports=held, hinges=hinges)
    assert abs(of(result, "p").mx_knm_m.centre) == approx(4**2 / 8, rel=0.02)
    assert result.shell.cases[0].reactions[0].my_knm == approx(0, abs=1e-6)


def test_a_hinge_that_meets_nothing_is_harmless_and_one_off_its_panel_is_refused():
    plate = [panel("p", STRIP, supports="FCFC")]
    idle = [{"panel": "p", "line": one} for one in (line((2, 0.5), (2, 1.5)), line(A, (4, 0)))]
    assert moments(of(run(plate, hinges=idle), "p")) == approx(moments(of(run(plate), "p")))
    with pytest.raises(InvalidInputError, match=r"hinges.0.line"):
        run(plate, hinges=[{"panel": "p", "line": line(A, (5, 0))}])

"""Members against the closed forms of Timoshenko, Roark and Hetényi."""

import math
import re
from xml.etree import ElementTree

import numpy as np
import pytest
from pytest import approx

from cisterna.errors import JobError
from cisterna.files.vtu import to_vtu
from cisterna.mechanics.members.sections import Prism
from cisterna.report.page import render_in
from cisterna.report.words import Words
from tests.support import analysis, named, solve, warning_codes
from tests.unit.frames.framing import (
    FIXED,
    PINNED,
    E,
    case_of,
    force,
    frame,
    member,
    of,
    spread,
    support,
)
from tests.unit.panels.building import GROUND, line, panel, slab

EI = E * 0.3**4 / 12
BEAM = [member("b", (0, 0, 0), (6, 0, 0))]
CLAMPED = [support((0, 0, 0)), support((6, 0, 0))]


@pytest.mark.parametrize(("ratio", "beta"), [(1, 0.1406), (2, 0.229), (4, 0.281), (10, 0.312)])
def test_torsion_constants_are_those_of_timoshenko_and_goodier(ratio, beta):
    assert Prism(ratio, 1).torsion_constant == approx(beta * ratio, rel=2e-3)


def test_two_continuous_spans():
    held = [
        support((0, 0, 0), "x y z rx"),
        support((6, 0, 0), "z"),
        support((12, 0, 0), "y z", name="end"),
    ]
    case = case_of([member("b", (0, 0, 0), (12, 0, 0))], held, spread(z_kn_m=-10))
    moment = of(case, "b").moment_knm
    assert (moment.centre, moment.max) == approx((-360 / 8, 360 * 9 / 128), rel=1e-4)
    assert [one.z_kn for one in case.reactions] == approx([22.5, 75, 22.5])
    assert [one.name for one in case.reactions] == ["support 0", "support 1", "end"]
    assert of(case, "b").shear_kn.start == approx(22.5)


def test_varying_and_partial_loads_on_a_clamped_beam():
    moment = of(case_of(BEAM, CLAMPED, spread(end_z_kn_m=-10)), "b").moment_knm
    assert (moment.start, moment.end) == approx((-360 / 30, -360 / 20))
    for half in (
        spread(z_kn_m=-10, end_m=3),
        {"line_load": {"line": line((0, 0), (3, 0)), "z_kn_m": -10}},
    ):
        moment = of(case_of(BEAM, CLAMPED, half), "b").moment_knm
        assert (moment.start, moment.end) == approx((-360 * 11 / 192, -360 * 5 / 192))


def test_a_hinge_releases_bending_and_keeps_torsion():
    hinged = [BEAM[0] | {"hinged_end": True}]
    beam = of(
        case_of(hinged, CLAMPED, spread(z_kn_m=-10, y_kn_m=4), force((3, 0, 0), mx_knm=8)), "b"
    )
    assert (beam.moment_knm.start, beam.moment_knm.end) == approx((-45, 0), abs=1e-8)
    assert (beam.lateral_moment_knm.start, beam.lateral_moment_knm.end) == approx((18, 0), abs=1e-8)
    assert (beam.torsion_knm.start, beam.torsion_knm.end) == approx((4, -4))


def test_temperature_in_a_clamped_beam():
    heat = {"members": ["b"], "temperature": {"uniform_celsius": 10, "difference_celsius": 20}}
    beam = of(case_of(BEAM, CLAMPED, heat), "b")
    assert beam.axial_force_kn.centre == approx(-E * 0.09 * 1e-4)
    assert beam.moment_knm.centre == approx(EI * 2e-4 / 0.3)


def test_shear_deformation_only_under_thick_theory():
    parts = [member("b", (0, 0, 0), (1, 0, 0))], [support((0, 0, 0))], force((1, 0, 0), z_kn=-100)
    bending, shear = 1e5 / (3 * EI), 1e5 / (E / 2.4 * 0.09 * 5 / 6)
    for theory, expected in (
        ("THIN", bending),
        ("THICK", bending + shear),
        ("UNSPECIFIED", bending + shear),
    ):
        assert of(
            case_of(*parts, theory=f"SHELL_THEORY_{theory}"), "b"
        ).deflection_mm.end == approx(-expected)


def test_a_portal_on_pins():
    """Kleinlogel: the corner takes q·L²/(4·(2k + 3)), with k = h/L for equal sections."""
    members = [
        member("a", (0, 0, 0), (0, 0, 4)),
        member("c", (6, 0, 0), (6, 0, 4)),
        member("b", (0, 0, 4), (6, 0, 4)),
    ]
    case = case_of(
        members, [support((x, 0, 0), "x y z rx") for x in (0, 6)], spread("b", z_kn_m=-10)
    )
    corner = 360 / (4 * (4 / 3 + 3))
    assert of(case, "b").moment_knm.start == approx(-corner, rel=2e-3)
    assert (of(case, "a").moment_knm.end, of(case, "c").moment_knm.end) == approx(
        (corner, -corner), rel=2e-3
    )


def test_crossing_beams_share_a_load_by_their_stiffness():
    members = [member("a", (-2, 0, 0), (2, 0, 0)), member("b", (0, -4, 0), (0, 4, 0))]
    held = [support(place, PINNED) for place in ((-2, 0), (2, 0), (0, -4), (0, 4))]
    case = case_of(members, held, force((0, 0), z_kn=-90))
    assert (of(case, "a").moment_knm.centre, of(case, "b").moment_knm.centre) == approx((80, 20))


def test_a_beam_and_a_pile_on_a_bed_meet_hetenyi():
    beta = (2e4 / (4 * EI)) ** 0.25
    beds = [{"lateral_kn_m2": 2e4, "axial_kn_m2": 1e4}]
    beam = of(
        case_of([member("b", (-15, 0), (15, 0), beds=beds)], [], force((0, 0), z_kn=-100)), "b"
    )
    assert beam.moment_knm.centre == approx(100 / (4 * beta), rel=1e-3)
    assert beam.deflection_mm.centre == approx(-1e5 * beta / 4e4, rel=1e-3)
    case = case_of(
        [member("p", (0, 0, 0), (0, 0, -15), beds=beds)], [], force((0, 0), x_kn=10, z_kn=-100)
    )
    assert of(case, "p").deflection_mm.start == approx(2e4 * beta / 2e4, rel=1e-3)
    assert of(case, "p").moment_knm.max == approx(0.3224 * 10 / beta, rel=2e-3)
    assert (case.reactions[0].x_kn, case.reactions[0].z_kn) == approx((-10, 100))


def test_a_ground_beam_lifts_off():
    """A rigid footing, loaded a sixth of its length from the end, bears on half of it."""
    beds = [{"lateral_kn_m2": 100, "axial_kn_m2": 100, "bearing_kn_m2": 100}]
    beam = of(
        case_of([member("b", (0, 0), (6, 0), 1, 1, beds=beds)], [], force((1, 0), z_kn=-3)), "b"
    )
    assert (beam.deflection_mm.start, beam.deflection_mm.end) == approx((-20, 20), rel=0.01)


def test_turning_a_section_and_reversing_a_member():
    load = spread(z_kn_m=-10)
    flat = of(case_of([member("b", (0, 0), (6, 0), 0.5, 0.2, rotation_deg=90)], CLAMPED, load), "b")
    back = of(case_of([member("b", (6, 0), (0, 0), 0.2, 0.5)], CLAMPED, load), "b")
    assert (flat.lateral_moment_knm.centre, back.moment_knm.centre) == approx((15, 15))
    assert flat.lateral_deflection_mm.centre == approx(back.deflection_mm.centre)


def test_a_beam_along_a_strip_shares_its_forces_smoothly():
    """With ν = 0 a narrow strip and its beam bend as one, each by its own EI."""
    strip = [panel("s", slab(0, 6, -0.25, 0.25), 0.15, "FSFS")]
    concrete = {"elastic_modulus_mpa": 30000, "poisson_ratio": 0}
    case = case_of(
        BEAM, [], spread(z_kn_m=-10), panels=strip, concrete=concrete, include_fields=True
    )
    fields, share = of(case, "b").fields, EI / (EI + E * 0.5 * 0.15**3 / 12)
    x = np.array(fields.distance_m)
    assert fields.moment_knm == approx(share * 5 * x * (6 - x), abs=0.4)
    inner = (x > 0.5) & (x < 5.5)
    assert np.array(fields.shear_kn)[inner] == approx(share * 10 * (3 - x[inner]), abs=0.3)
    assert [(one.name, one.z_kn) for one in case.reactions] == [
        ("s side 1", approx(30)),
        ("s side 3", approx(30)),
    ]


def test_the_moment_in_a_column_under_a_slab_converges():
    parts = [member("c", (2, 3, -3), (2, 3, 0))], [support((2, 3, -3))], {"pressure_kpa": -10}
    panels = [panel("s", slab(0, 7, 0, 6), 0.2, "SSSS")]
    rough, fine = (
        of(case_of(*parts, panels=panels, mesh_refinement=r), "c").moment_knm.end for r in (1, 1.6)
    )
    assert abs(fine) > 3
    assert rough == approx(fine, rel=0.01)


def test_a_column_on_a_raft_that_lifts_keeps_equilibrium():
    raft = [panel("r", slab(-1.5, 1.5, -1.5, 1.5), 0.5, subgrade=GROUND)]
    case = case_of(
        [member("c", (0, 0, 0), (0, 0, 4))], [], force((0, 0, 4), x_kn=25, z_kn=-100), panels=raft
    )
    ground = named(case.reactions, "r subgrade")
    assert (ground.x_kn, ground.z_kn, ground.my_knm) == approx((-25, 100, -100))
    assert case.contact_fraction == approx(0.5, abs=0.02)
    assert of(case, "c").moment_knm.start == approx(100)


def test_a_pin_jointed_bracket_is_no_mechanism():
    hinged = {"hinged_start": True, "hinged_end": True}
    feet = [(-3, 0, 0), (3, 0, 0), (0, 3, 0)]
    members = [member(f"m{n}", foot, (0, 0, 4), **hinged) for n, foot in enumerate(feet)]
    case = case_of(members, [support(foot) for foot in feet], force((0, 0, 4), z_kn=-80))
    assert [one.axial_force_kn.centre for one in case.members] == approx([-50, -50, 0], abs=1e-6)


@pytest.mark.parametrize(
    ("members", "supports", "reason", "words"),
    [
        (BEAM, [support((0, 0), PINNED), support((6, 0), PINNED)], "MECHANISM", "member 'b'"),
        (
            [member("c", (0, 0), (0, 0, 3), hinged_start=True)],
            [support((0, 0))],
            "MECHANISM",
            "member 'c'",
        ),
        ([*BEAM, member("d", (3, 0), (9, 0))], CLAMPED, "MEMBERS_OVERLAP", "'b' and 'd'"),
        (
            [*BEAM, member("c", (3, 0, -3), (3, 0, -0.1))],
            [*CLAMPED, support((3, 0, -3))],
            "NEAR_MISS",
            "'c'",
        ),
        (BEAM, [support((0, 1))], "INVALID_INPUT", "supports.0.point"),
        ([BEAM[0] | {"diameter_m": 0.3}], CLAMPED, "INVALID_INPUT", "members.0.diameter_m"),
        (
            [BEAM[0] | {"beds": [{"end_m": 7, "axial_kn_m2": 1}]}],
            CLAMPED,
            "INVALID_INPUT",
            "beds.0.end_m",
        ),
        (BEAM * 2, CLAMPED, "INVALID_INPUT", "members.1.name"),
    ],
)
def test_refusals_name_their_cause(members, supports, reason, words):
    with pytest.raises(JobError, match=re.escape(words)) as caught:
        case_of(members, supports, {"self_weight": True})
    assert caught.value.reason == reason


def test_a_pulled_support_is_warned_of():
    for load, warned in ((10, True), (-10, False)):
        job = frame(
            [member("c", (0, 0), (0, 0, 3))], [support((0, 0), FIXED)], force((0, 0, 3), z_kn=load)
        )
        assert ("SUPPORT_IN_TENSION" in warning_codes(solve(shell=job))) == warned


@pytest.mark.parametrize("panels", [[], [panel("s", slab(0, 6, 0, 2), supports="FFCF")]])
def test_members_reach_the_report_and_the_vtu(panels):
    job = frame(
        BEAM, CLAMPED, {"self_weight": True}, panels=panels, include_fields=True, mesh_size_m=0.5
    )
    result, say = solve(shell=job), Words("pt-BR")
    page = render_in(say, analysis(shell=job), result)
    assert "Barras: load" in page
    assert "apoio 1" in page
    assert say.untranslated == set()
    arrays = {
        one.get("Name"): one.text.split()
        for one in ElementTree.fromstring(to_vtu(result)).iter("DataArray")
    }
    assert arrays["types"].count("3") == arrays["member"].count("0") > 8
    assert math.isclose(
        min(map(float, arrays["load: moment_knm"])), result.shell.cases[0].members[0].moment_knm.min
    )


def test_a_clamped_side_holds_a_member_that_ends_on_it():
    panels, mast = [panel("s", slab(0, 4, 0, 3), supports="CFFF")], member("m", (2, 0), (2, 0, 3))
    case = case_of([mast], [], force((2, 0, 3), x_kn=10), panels=panels)
    assert of(case, "m").deflection_mm.end == approx(1e4 * 27 / (3 * EI))
    assert (case.reactions[0].x_kn, case.reactions[0].my_knm) == approx((-10, -30))


def test_a_wall_clamps_the_column_under_it():
    """The wall is near rigid in its plane, so each column takes H·h/4 at both ends."""
    columns = [member(f"c{x}", (x, 0, 0), (x, 0, 4), 0.2, 0.2) for x in (0.5, 5.5)]
    panels = [panel("w", [(0, 0, 4), (6, 0, 4), (6, 0, 7), (0, 0, 7)], 0.3)]
    held = [support((x, 0, 0)) for x in (0.5, 5.5)]
    case = case_of(columns, held, force((3, 0, 4), x_kn=10), panels=panels)
    moment = of(case, "c0.5").moment_knm
    assert (moment.start, moment.end) == approx((10, -10), rel=0.04)

"""Shear, crushing, slenderness, durability and cracks, just inside each limit and just outside."""

import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from cisterna.codes.en1992 import En1992
from cisterna.codes.nbr6118 import Nbr6118
from cisterna.design import checks, crushing
from cisterna.design.envelope import RATIO_LOST, Envelope
from cisterna.design.layer import Bars, Forces, Layer
from cisterna.design.rules import Rules
from cisterna.design.slenderness import design_moments
from tests.support import named, solve, warning_codes
from tests.unit.design.tanks import (
    C35,
    EN,
    FILL,
    GROUND,
    OPEN_BOX,
    failed,
    outcome,
    steel,
    stored_job,
    tabled,
    values,
)
from tests.unit.panels.building import line, panel, slab, wall

BARS = {"diameter_mm": 12.5, "spacing_cm": 10}
SIDES = pytest.mark.parametrize(("margin", "fails"), [(0.995, False), (1.005, True)])


def strip(**fields):
    return solve(section={"thickness_m": 0.25, "concrete": C35, "service_moment_knm_m": 0} | fields)


def rules_of(standard, cover=0.045):
    return Rules(standard, cover, (0.01,), 0.3)


# Shear


@pytest.mark.parametrize("row", tabled("members", "links"))
def test_links_against_the_table(row):
    given = row["inputs"]
    for standard, own, name in (
        (Nbr6118, row["nbr"], "VRd2_kn_m"),
        (En1992, row["en"], "VRdmax_kn_m"),
    ):
        truss = standard(fck=given["fck"]).links(given["h"], given["d"], given["V_kn_m"], False, 9)
        assert truss.struts.value == approx(own[name], rel=1e-5)
        assert 1e4 * truss.area.value == approx(max(own["Asw_cm2_m2"], own["min_cm2_m2"]), rel=1e-5)


PLAIN = 0.25 * 0.7 * 3.21 / 1.4 * 1.4 * (1.2 + 40 * 12.272e-4 / 0.2) * 200
"""VRd1 of φ12.5 at 10 cm, 0.2 m deep, in C35."""


@SIDES
@pytest.mark.parametrize("pull", [0, 200, -500])
def test_given_bars_have_no_links_and_tension_counts_against_them(pull, margin, fails):
    capacity = PLAIN - 0.15 * max(pull, 0) / 0.25 * 0.2
    forces = {"design_shear_kn_m": margin * capacity, "design_axial_force_kn_m": pull}
    result = strip(effective_depth_m=0.2, bars=BARS, service_axial_force_kn_m=0, **forces)
    assert failed(result) == ["shear"] * fails


@SIDES
def test_given_links_are_checked(margin, fails):
    """(V - 0.6 fctd d) / (0.9 d fywd), with fywd = 342.5 MPa at 0.25 m."""
    shear = 0.6 * 1605 * 0.2 + 0.9 * 0.2 * 342.5e3 * 30e-4 * margin
    result = strip(effective_depth_m=0.2, bars=BARS, links_cm2_m2=30, design_shear_kn_m=shear)
    assert failed(result) == ["links"] * fails


def test_high_shear_gets_links_and_not_more_bending_steel():
    light = strip(design_moment_knm_m=15).section.tension_face
    result = strip(design_moment_knm_m=15, design_shear_kn_m=250)
    face = result.section.tension_face
    assert (face.bars, outcome(result)) == (light.bars, "PASSES")
    assert face.links_cm2_m2 == approx(12.84, abs=0.01)
    assert face.link_spacing_cm == approx(math.floor(60 * face.effective_depth_m))
    assert "LINKS_NEEDED" in warning_codes(result)


@SIDES
def test_no_links_help_struts_that_crush(margin, fails):
    result = strip(effective_depth_m=0.195, design_shear_kn_m=margin * 1131.98)
    assert failed(result) == ["shear"] * fails
    assert result.section.tension_face.provided_steel_cm2_m >= margin * 1131.98 / 2 / 43.48


@pytest.mark.parametrize(("thickness", "has_links"), [(0.199, False), (0.2, True)])
def test_en_puts_no_links_in_a_thin_slab(thickness, has_links):
    result = strip(thickness_m=thickness, design_shear_kn_m=250, rules=EN)
    assert result.section.tension_face.HasField("links_cm2_m2") == has_links
    assert failed(result) == ["shear"] * (not has_links)


@pytest.mark.parametrize("size", [None, 0.7])
def test_shear_is_read_at_its_section_whatever_the_mesh(size):
    """50 kPa over 3 m, half a thickness from the support."""
    job = stored_job("design_shear")["shell"] | {"mesh_size_m": size}
    check = named(steel(solve(shell=job).shell.design, "p", "inner y edge").checks, "shear")
    assert check.demand == approx(1.4 * 50 * (1.5 - 0.15), rel=0.01)


# Crushing


@pytest.mark.parametrize("row", tabled("members", "membranes"))
def test_a_membranes_concrete_against_the_table(row):
    force, cracked = crushing.concrete_force(*np.array(row["nx_ny_nxy"], float)[:, None])
    x, y, concrete = row["x_y_concrete"]
    assert (force[0], cracked[0]) == (approx(concrete, rel=1e-5), x + y > 0)


def test_the_sandwich_against_the_table(monkeypatch):
    monkeypatch.setattr(crushing, "_DEPTHS", 1)
    [row] = tabled("members", "sandwich")
    found = crushing.Crushing(rules_of(En1992(fck=35)), 0.3)
    found.add(
        ["c"], *(np.reshape(row["inputs"][name], (3, 1, 1)) for name in ("mx_my_mxy", "nx_ny_nxy"))
    )
    assert (found.check.demand, found.check.capacity) == approx(
        (row["outer"]["stress_mpa"], row["cracked_limit_mpa"]), rel=1e-5
    )


@SIDES
def test_a_panel_in_pure_shear_crushes_at_half_the_struts_strength(margin, fails):
    flow = margin * 12.9e3 * 0.3 / 2 / 1.4
    corners = slab(0, 1, 0, 1)
    along = [(1, 0), (0, -1), (-1, 0), (0, 1)]
    loads = [
        {
            "line_load": {
                "line": line(corners[i], corners[(i + 1) % 4]),
                "x_kn_m": flow * x,
                "y_kn_m": flow * y,
            }
        }
        for i, (x, y) in enumerate(along)
    ]
    base = panel("p", corners, 0.3, subgrade={"modulus_kn_m3": 1e4, "compression_only": False})
    job = {"concrete": C35, "panels": [base], "load_cases": [{"name": "G", "loads": loads}]}
    result = solve(shell=job | {"design": {}, "mesh_size_m": 0.25})
    assert ("crushing" in failed(result)) == fails
    zone = steel(result.shell.design, "p", "outer x span")
    assert zone.strength_steel_cm2_m == approx(1.4 * flow / 2 / 43.478, rel=1e-3)


# Slenderness


def moment_on(standard, thickness, length, force, moment=0.0, **layer):
    forces = Forces.of([("c", moment, -force)])
    return design_moments(
        Layer(rules_of(standard), thickness, forces, buckling_length=length, **layer)
    )[0]


def test_bastos_column_as_a_strip():
    """Bastos: 20 x 50 cm, C30, le = 2.8 m and 1,400 kN give 53.2 kNm."""
    assert moment_on(Nbr6118(fck=30), 0.2, 2.8, 2800) / 2 == approx(53.2, abs=0.05)


def test_ens_nominal_curvature_by_hand():
    k_phi = 1 + 2 * (0.35 + 0.15 - 69.282 / 150)
    added = 6 / 400 + 3.6 * k_phi * 434.78 / 2e5 / (0.45 * 0.25)
    found = moment_on(En1992(fck=30), 0.3, 6, 2500, moment=130, depth=0.25)
    assert found == approx(130 + 2500 * added, rel=1e-4)


@pytest.mark.parametrize(("standard", "least"), [(Nbr6118, 22.5), (En1992, 20)])
def test_the_least_eccentricity_is_a_floor_on_either_face(standard, least):
    moments = [moment_on(standard(fck=30), 0.25, None, 1000, m) for m in (-30, -10, 0, 10, 30)]
    assert moments == approx([-30, least, least, least, 30])


@pytest.mark.parametrize(("margin", "fails"), [(0.995, False), (1.005, True)])
def test_a_strip_past_the_method_fails_unless_its_load_is_negligible(margin, fails):
    length = 90 * 0.25 / math.sqrt(12)
    loaded = strip(design_axial_force_kn_m=-1000, buckling_length_m=margin * length)
    assert failed(loaded) == ["slenderness"] * fails
    euler = math.pi**2 * 29.403e6 * 0.25**3 / 12 / 100
    light = strip(design_axial_force_kn_m=-margin * euler / 10, buckling_length_m=10)
    assert failed(light) == ["slenderness"] * fails


def slender_wall(panels, top):
    load = {"line_load": {"line": line((0, 0, top), (4, 0, top)), "z_kn_m": -10}}
    job = {"concrete": C35, "panels": panels, "load_cases": [{"name": "G", "loads": [load]}]}
    design = solve(shell=job | {"design": {}, "mesh_size_m": 0.5}).shell.design
    return values(named(design.panel_checks[0].checks, "slenderness"))["le"]


def test_a_walls_buckling_length_follows_what_holds_it():
    whole = wall((0, 0), (4, 0), 3)
    assert slender_wall([panel("w", whole, 0.2, "CFFF")], 3) == approx(6)
    assert slender_wall([panel("w", whole, 0.2, "CFSF")], 3) == approx(3)
    assert slender_wall([panel("w", whole, 0.2, "CSFS")], 3) == approx(4)
    lifts = [panel("w", whole, 0.2, "CFFF"), panel("above", wall((0, 0), (4, 0), 5, 3))]
    assert slender_wall(lifts, 5) == approx(10)


@pytest.mark.parametrize(
    ("width", "far_edge", "length"), [(1, "F", 6), (0.5, "S", 3)], ids=["coping", "propped"]
)
def test_a_walkway_holds_a_wall_only_if_it_is_held_itself(width, far_edge, length):
    panels = [panel("w", wall((0, 0), (4, 0), 3), 0.2, "CFFF")]
    panels.append(panel("walkway", slab(0, 4, 0, width, 3), supports=f"FF{far_edge}F"))
    panels.append(panel("kerb", wall((0, 0), (0, width), 3.4, 3)))
    assert slender_wall(panels, 3) == approx(length)


@pytest.mark.parametrize(("depth", "length"), [(0.55, 6), (0.65, 4)])
def test_a_rib_holds_a_wall_only_if_it_is_a_fifth_as_wide(depth, length):
    ribs = [panel(f"rib {x}", wall((x, -0.1), (x, depth), 3), supports="CFFF") for x in (0, 4)]
    held = [panel("w", wall((0, 0), (4, 0), 3), 0.2, "CFFF"), *ribs]
    assert slender_wall(held, 3) == approx(length)


def test_low_walls_on_the_ground_hold_a_wide_roof():
    walls = [panel(f"w{y}", wall((0, y), (12, y), 1)) for y in (0, 6)]
    panels = [panel("roof", slab(0, 12, 0, 6, 1)), *walls]
    panels.append(panel("base", slab(0, 12, 0, 6), subgrade=GROUND))
    cases = [{"name": "G", "loads": [{"self_weight": True}]}]
    job = {"concrete": C35, "panels": panels, "load_cases": cases, "mesh_size_m": 1, "design": {}}
    checks = solve(shell=job).shell.design.panel_checks[0].checks
    assert values(named(checks, "slenderness"))["le"] == approx(6)


@pytest.mark.parametrize(("share", "counts"), [(0.0149, False), (0.0151, True), (0.099, True)])
def test_deflection_counts_from_a_tenth_of_the_cracked_walls_buckling_load(share, counts):
    force = share * math.pi**2 * 29.403e6 * 0.2**3 / 12 / 25
    added = force * 25 / 10 * 0.005 / 0.2
    assert moment_on(Nbr6118(fck=35), 0.2, 5, force, moment=60) == approx(60 + counts * added)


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


# Deep beams


def test_a_tie_anchors_within_its_support_by_loops():
    """0.53 m of straight bar does not fit over 0.25 m."""
    result = solve(**stored_job("tie_anchorage"))
    tie, check = result.deep_beam.bottom_tie, named(result.deep_beam.checks, "tie_anchorage")
    provided = tie.bar_count * math.pi * tie.bar_diameter_mm**2 / 400
    basic = tie.bar_diameter_mm / 4000 * 434.78 / (2.25 * 1.4482)
    assert tie.loops
    assert check.demand == approx(0.7 * basic * result.deep_beam.tie_steel_cm2 / provided, rel=1e-3)
    assert (check.capacity, outcome(result)) == (approx(0.225), "PASSES")


@pytest.mark.parametrize(
    ("width", "loops", "failures"),
    [(0.8, False, []), (0.226, True, []), (0.224, True, ["tie_anchorage"])],
)
def test_a_tie_that_cannot_anchor_fails(width, loops, failures):
    """φ20 needs ten diameters at least, behind 25 mm of cover."""
    job = stored_job("tie_anchorage")["deep_beam"] | {
        "support_width_m": width,
        "bottom_load_kn_m": 70,
    }
    result = solve(deep_beam=job | {"rules": {"bar_diameters_mm": [20]}})
    assert (result.deep_beam.bottom_tie.loops, failed(result)) == (loops, failures)

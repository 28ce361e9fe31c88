"""Slenderness, just inside each limit and just outside."""

import math

import pytest
from pytest import approx

from cisterna.codes.en1992 import En1992
from cisterna.codes.nbr6118 import Nbr6118
from cisterna.design.layer import Forces, Layer
from cisterna.design.slenderness import design_moments
from tests.support import named, solve
from tests.unit.design.strips import rules_of, strip
from tests.unit.design.tanks import (
    C35,
    GROUND,
    failed,
    values,
)
from tests.unit.panels.building import line, panel, slab, wall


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

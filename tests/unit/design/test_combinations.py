"""Which combinations are formed, and what the bars are then designed for."""

import random
import re
from dataclasses import replace

import pytest
from pytest import approx

from cisterna.codes import en1992, nbr6118
from cisterna.design.actions import Action, Actions, ActionType, Grouping, Load
from cisterna.design.bars.choice import chosen
from cisterna.design.combinations import Purpose, combine
from cisterna.design.section import reinforce
from cisterna.notices import Notices
from tests.support import named, solve
from tests.unit.design.tanks import (
    C35,
    EN,
    FILL,
    OPEN_BOX,
    as_shell,
    failed,
    outcome,
    steel,
    stored_job,
    values,
)
from tests.unit.panels.building import panel, wall


def one_action(kind, variable=False):
    return Actions([Load("X", Action("X", kind, variable))])


def factors_on(actions, purpose, factors=None):
    return sorted(one.weights[0] for one in combine(actions, purpose, factors))


@pytest.mark.parametrize(
    ("kind", "nbr", "en", "in_service", "afloat"),
    [
        ("WEIGHT", [1, 1.4], [1, 1.35], [1], [1]),
        ("PRESTRESS", [0.9, 1.2], [1, 1.2], [1], [1]),
        ("LIVE_LOAD", [0, 1.4], [0, 1.5], [0, 1], [0, 1]),
        ("LIQUID", [0, 1.4], [0, 1.35], [0, 1], [0, 1]),
        ("EARTH", [0, 1.4], [0, 1.35], [0, 1], [1]),
        ("GROUNDWATER", [0, 1.4], [0, 1.35], [0, 1], [1]),
        ("TEMPERATURE", [0, 1.2], [0, 1.5], [0, 1], [0, 1]),
        ("WIND", [0, 1.4], [0, 1.5], [0, 1], [0, 1]),
    ],
)
def test_each_type_takes_its_factors(kind, nbr, en, in_service, afloat):
    """NBR 6118, table 11.1; EN 1990, table A1.2(B), and EN 1992-1-1, 2.4.2.2."""
    actions = one_action(ActionType[kind])
    assert factors_on(actions, Purpose.STRENGTH, nbr6118.FACTORS) == nbr
    assert factors_on(actions, Purpose.STRENGTH, en1992.FACTORS) == en
    assert factors_on(actions, Purpose.CRACKS) == factors_on(actions, Purpose.BEARING) == in_service
    assert factors_on(actions, Purpose.FLOTATION) == afloat


def test_what_is_said_to_be_variable_never_helps_and_takes_the_live_loads_factor():
    earth = one_action(ActionType.EARTH, variable=True)
    assert factors_on(earth, Purpose.STRENGTH, en1992.FACTORS) == [0, 1.5]
    assert factors_on(earth, Purpose.FLOTATION) == [0, 1]


def test_many_actions_are_sampled_and_the_result_says_so():
    def formed(count):
        kinds = (ActionType.WEIGHT, ActionType.LIVE_LOAD, ActionType.LIQUID)
        loads = [Load("X", Action(f"{kind}{i}", kind)) for kind in kinds for i in range(count)]
        notices = Notices()
        found = combine(Actions(loads), Purpose.STRENGTH, nbr6118.FACTORS, notices)
        return {one.weights for one in found}, [notice.code for notice in notices.assumptions]

    weights, assumed = formed(3)
    assert (len(weights), assumed) == (2**9, [])
    weights, assumed = formed(6)
    assert assumed == ["PATTERNS_SAMPLED"]
    assert (1.0,) * 6 + (0, 0, 1.4, 0, 0, 0) + (0.0,) * 6 in weights
    assert (1.4,) * 12 + (1.4, 0, 1.4, 0, 1.4, 0) in weights


def test_a_users_shares_multiply_the_partial_factors():
    loads = [
        Load(s, Action(s, kind)) for s, kind in (("G", ActionType.WEIGHT), ("Q", ActionType.WIND))
    ]
    actions = Actions(loads, [Grouping("c", (1, -0.5))])
    names = [one.name for one in combine(actions, Purpose.STRENGTH, en1992.FACTORS)]
    assert names == ["c: 1G", "c: 1G + -0.75Q", "c: 1.35G", "c: 1.35G + -0.75Q"]


def random_box(seed):
    draw = random.Random(seed)
    height = round(draw.uniform(2, 4), 1)
    box = OPEN_BOX | {
        "length_m": round(draw.uniform(4, 8), 1),
        "width_m": round(draw.uniform(3.5, 5), 1),
        "height_m": height,
        "wall_thickness_m": 0.2 + 0.05 * (height > 3),
        "base_thickness_m": draw.choice([0.25, 0.3]),
        "liquid": {"depth_m": height - draw.choice([0, 0.3])},
        "design": {"rules": draw.choice([{}, EN])},
    }
    if seed % 4:
        box["soil"] = FILL | {"height_m": height, "surcharge_kpa": draw.choice([0, 10])}
        box["soil"]["groundwater_height_m"] = draw.choice([0, 0.6, 1.0])
    if seed % 3:
        box["lid"] = {
            "thickness_m": 0.2,
            "joint": draw.choice(["JOINT_HINGED", "JOINT_MONOLITHIC"]),
        }
        box["lid"] |= {"live_load_kpa": draw.choice([0, 3]), "earth_depth_m": 0.5 * ("soil" in box)}
    return box


def as_a_box_names_it(name):
    """A shell names the parts of its earth after their load case."""
    situation, terms = (
        name.replace(" E (surcharge)", "S").replace(" E (groundwater)", "W").split(": ")
    )
    return situation, "(service)" in terms, frozenset(re.findall(r"[\d.]+[A-Z]", terms))


@pytest.mark.parametrize("seed", range(6))
def test_a_random_tank_gets_the_same_combinations_and_steel_as_a_box_and_as_a_shell(seed):
    job = random_box(seed) | {"mesh_refinement": 1}
    box, shell = solve(box_tank=job).box_tank.design, solve(shell=as_shell(job)).shell.design
    assert {*map(as_a_box_names_it, shell.combinations)} == {
        *map(as_a_box_names_it, box.combinations)
    }
    assert len(shell.combinations) == len(box.combinations)

    def needed(design):
        return {
            (z.panel, z.face, z.direction, z.part): z.steel.strength_steel_cm2_m
            for z in design.zones
        }

    # Each mesh is within 3 % of the governing moments and membrane forces.
    assert needed(shell) == approx(needed(box), abs=0.06 * max(needed(box).values()))
    assert [z.holds_liquid for z in sorted(shell.zones, key=lambda z: z.panel)] == [
        z.holds_liquid for z in sorted(box.zones, key=lambda z: z.panel)
    ]


RANKS = {"PASSES": 0, "INCOMPLETE": 1, "FAILS": 2}


@pytest.mark.parametrize("seed", range(8))
def test_adding_a_variable_load_never_improves_a_verdict(seed):
    """The load is put where it would help: against the water, or against the uplift."""
    draw = random.Random(seed)
    box = random_box(4 * seed + 1) | {"wall_thickness_m": draw.choice([0.13, 0.25])}
    box["soil"]["groundwater_height_m"] = 0.9
    box["stability"] = {"required": [{"flotation_factor": draw.choice([1.1, 2, 3])}]}
    plain = as_shell(box) | {"mesh_refinement": 0.3}
    loaded = draw.choice([["base"], ["wall_south", "wall_north"]])
    helping = {
        "panels": loaded,
        "pressure_kpa": draw.uniform(2, 15) * (1 if "base" in loaded else -1),
    }
    more = {"name": "more", "variable": True, "loads": [helping]}
    before, after = (
        solve(shell=plain),
        solve(shell=plain | {"load_cases": [*plain["load_cases"], more]}),
    )
    assert RANKS[outcome(after)] >= RANKS[outcome(before)]
    assert set(failed(after)) >= set(failed(before))
    assert after.shell.stability[0].flotation_factor <= before.shell.stability[0].flotation_factor
    assert set(before.shell.design.combinations) < set(after.shell.design.combinations)


BURIED = OPEN_BOX | {"liquid": {"depth_m": 3.9}, "soil": FILL, "design": {}}


def test_water_and_earth_in_one_load_case_are_still_each_absent():
    """As a box, its corners need 8.5 cm²/m in the leak test, and 3.2 with both together."""
    job = as_shell(BURIED)
    job["load_cases"] = [{"name": "all", "loads": [case["loads"][0] for case in job["load_cases"]]}]
    result = solve(shell=job).shell
    corner = steel(result.design, "wall_south", "inner x edge")
    assert corner.strength_steel_cm2_m == approx(8.5, rel=0.05)
    assert named(corner.checks, "bending").case_name.startswith("leak_test")
    assert [case.name for case in result.cases] == ["all"]


def test_a_stated_type_ties_a_cases_loads_together():
    def situations(**case):
        water = {"fluid": {"surface_z_m": 3, "gradient_kpa_m": 10}}
        loads = [water | {"panels": [name]} for name in "ab"]
        walls = [
            panel(n, wall((x, 0), (x + 2, 0), 3), 0.3, "CFFF") for n, x in (("a", 0), ("b", 5))
        ]
        job = {"concrete": C35, "panels": walls, "design": {}, "mesh_size_m": 1}
        design = solve(
            shell=job | {"load_cases": [{"name": "w", "loads": loads} | case]}
        ).shell.design
        return {name.partition(":")[0] for name in design.combinations}

    assert situations() == {"empty", "full", "full_10", "full_01"}
    assert situations(type="ACTION_TYPE_LIQUID") == {"empty", "full"}


def test_cracks_are_checked_under_each_variable_case_alone(monkeypatch):
    """φ12 at 9 cm opens 0.149 mm with the earth or the surcharge there, and 0.224 mm without."""

    def behind_bars_of_10_mm(layer, bars):
        return reinforce(replace(layer, outer_layer=0.01 * bool(layer.outer_layer)), bars)

    monkeypatch.setattr(chosen, "reinforce", behind_bars_of_10_mm)
    job = stored_job("water_alone_in_service")["shell"]
    job["design"]["rules"]["bar_diameters_mm"] = [12]
    job["design"]["detailing"] = {"spacings_cm": [9]}
    design = solve(shell=job).shell.design
    corner = steel(design, "w0", "inner x edge")
    check = named(corner.checks, "crack_width")
    assert (check.demand, check.passes) == (approx(0.224, rel=0.02), False)
    assert check.case_name == "all, leak_test: 1G + 1 water (service)"


def test_the_transfer_of_prestress_takes_in_weight_shear_and_slab():
    """The moment is that of these 17 tendons, each with 716.3 kN at transfer."""
    heights = [0.862 + 0.15 * n for n in range(8)]
    heights += [2.413, 3.659, 3.809, 3.959, 4.827, 5.369, 6.073, 6.894, 8.179]
    tendons = [{"height_m": height, "force_kn": 716.3 / 1.2} for height in heights]
    job = stored_job("prestress_transfer")["cylinder"] | {"prestress": None, "tendons": tendons}
    design = solve(cylinder=job).cylinder.design
    for name, place in (("wall", "outer y edge"), ("slab", "outer x edge")):
        checks = steel(design, name, place).checks
        bending = named(checks, "bending")
        assert values(bending)["Md"] == approx(126.6, rel=0.005)
        assert bending.case_name.endswith(": 1.4G + 1.1P0")
    assert named(steel(design, "wall", "outer y edge").checks, "shear").case_name.startswith(
        "stressing"
    )

"""Each quicker way to the checks of a strip, against the plain way."""

import itertools
from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

from cisterna.design import checks
from cisterna.design.bars.choice.options import OptionGrid
from cisterna.design.bars.choice.table import ZoneTable
from cisterna.design.layer import GROUPS, Bars, Forces, Transfer
from cisterna.design.neutral_axis import neutral_axis
from cisterna.design.section import reinforce, under_load
from cisterna.design.strip import Behind
from tests.unit.design.direct.parts import EN_RULES, NBR_RULES, layer

TIGHT = replace(EN_RULES, standard=replace(EN_RULES.standard, tightness_class=2))
BY_STANDARD = pytest.mark.parametrize("rules", [NBR_RULES, TIGHT], ids=["NBR", "EN"])
LISTS = [0.008, 0.016], [0.008, 0.0125, 0.02], [0.1, 0.15, 0.2, 0.25]


def bisected_axis(bending, force, depth, near, far, inset):
    """From the equilibrium of a linear stress, by halving."""
    axis, step = depth / 2, depth / 4
    for _ in range(50):
        concrete, bars = axis**2 / 2, far * (axis - inset)
        turns = concrete * (depth - axis / 3) + bars * (depth - inset)
        pulls = near * (depth - axis) - concrete - bars
        too_high = (turns <= 0) | (bending * pulls > force * turns)
        axis, step = axis + np.where(too_high, step, -step), step / 2
    return axis


@pytest.mark.parametrize("has_bars_behind", [False, True])
@pytest.mark.parametrize("thickness", [0.08, 0.3, 3.0])
def test_the_cubics_root_is_the_axis_that_bisection_finds(thickness, has_bars_behind):
    """Either force may be any tiny share of the other, or nothing."""
    random, count = np.random.default_rng(1), 4000
    depth, inset = thickness * random.uniform([[0.505], [0.03]], [[0.97], [0.495]], (2, count))
    near, far = 15 * thickness * 10 ** random.uniform(-5.5, -1.3, (2, count))
    sizes = 10 ** (random.choice([1, 1, 14], (2, count)) * random.uniform(-1, 0, (2, count)))
    force = random.choice([-1, 0, 1], count, p=[0.45, 0.1, 0.45]) * sizes[0] * 10
    force *= 10 ** random.uniform(-2, 2, count)
    bending = thickness * sizes[1] * ((random.random(count) < 0.9) | (force == 0))
    given = bending, force, depth, near, far * has_bars_behind, inset
    found = neutral_axis(*given)
    assert (found > 0).all()
    assert abs((found - bisected_axis(*given)) / depth).max() < 1.5e-7


def test_a_strip_with_no_load_is_not_cracked_through():
    assert 0 < neutral_axis(0.0, 0.0, 0.2, 0.015, 0.0, 0.0) < 1e-6


def random_forces(random, count, is_shear=False):
    values, axials = random.normal(0, [[25], [250]], (2, count))
    names = np.array([f"case {number}" for number in range(count)], dtype=object)
    return Forces(names, 4 * abs(values) if is_shear else values, axials)


def random_layer(random, rules, count=30, **fields):
    groups = {group: random_forces(random, count, group == "shears") for group in GROUPS}
    return replace(layer(rules=rules, head=3.0, ratio_lost=0.012), **groups | fields)


@BY_STANDARD
def test_forces_that_compress_a_face_change_no_check_in_service(rules):
    random, dropped = np.random.default_rng(2), 0
    for count in [1, 2, 3, 30] * 15:
        whole = random_layer(random, rules, count, behind=Behind(0.001, 0.2))
        few, bars = checks.may_crack(whole), Bars(0.0125, 0.15)
        dropped += count - len(few.service.cases)
        assert reinforce(few, bars).checks == reinforce(whole, bars).checks
    assert dropped > 100


@BY_STANDARD
def test_the_grid_gives_each_zone_the_ratios_of_each_option_by_itself(rules):
    random = np.random.default_rng(3)
    layers = [random_layer(random, rules, 3), random_layer(random, rules, 5, shears=Forces.of([]))]
    zones = [{group: getattr(one, group) for group in GROUPS} for one in layers]
    found = OptionGrid(*LISTS, False).under(layers[0], zones)
    for one, ratios in zip(layers, found, strict=True):
        for at in itertools.product(*(range(len(own)) for own in LISTS)):
            over, *bars = (own[index] for own, index in zip(LISTS, at, strict=True))
            plain = under_load(replace(one, outer_layer=over), Bars(*bars))
            expected = {check.name: check.ratios.max() for _, check in plain}
            assert {name: own[at] for name, own in ratios.items()} == approx(expected)


@BY_STANDARD
def test_tables_that_are_filled_together_are_those_filled_alone(rules):
    random = np.random.default_rng(4)

    def young(fck):
        return Transfer(fck, random_forces(random, 9), random_forces(random, 9, is_shear=True))

    kinds = [{}] * 9 + [{"two_way_span": True}, {"thickness": 0.2}, {"added_steel": 4e-4}]
    kinds += [{"head": None}, *({"transfer": young(fck)} for fck in (20, 20, 25))]
    layers = [random_layer(random, rules, **fields) for fields in kinds]
    together, alone = ([ZoneTable(one, *LISTS, False) for one in layers] for _ in range(2))
    ZoneTable.fill_together(together)
    for one, other in zip(together, alone, strict=True):
        assert (one.faults == other.faults).all()
        assert (one.fails_anywhere == other.fails_anywhere).all()
    assert len({table.faults.tobytes() for table in together}) == len(layers)

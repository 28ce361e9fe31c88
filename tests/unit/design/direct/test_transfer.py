"""Bars under the steps of stressing, while the concrete is weaker than it will be."""

import numpy as np
import pytest
from pytest import approx

from cisterna.design.actions import Grouping
from cisterna.design.demands import Zone
from cisterna.design.layer import Transfer
from cisterna.design.section import reinforce
from tests.unit.codes.worked import SIDES
from tests.unit.design.direct.parts import (
    AREA,
    BARS,
    FACTORED,
    FCTM,
    FYD,
    NBR_RULES,
    bent,
    design_panel,
    forces,
    layer,
    only,
    pairs,
    panel,
)

STEP = FACTORED._replace(name="step", grouping=Grouping("", (1.0,), stressing=True))
YOUNG_BLOCK, YOUNG_FCTM = 0.85 * 20 / 1.4, 0.3 * 20 ** (2 / 3)


def at_transfer(moment=0.0, shear=None):
    return Transfer(20, forces((moment, 0)), forces() if shear is None else forces((shear, 0)))


@SIDES
def test_the_neutral_axis_is_checked_with_the_young_strength(margin, passes):
    limit = 1000 * YOUNG_BLOCK * 0.072 * 0.164
    steel = reinforce(layer(1.2 * limit, transfer=at_transfer(margin * limit)), BARS)
    check = only(steel.checks, "compression_zone")
    assert (check.capacity, check.passes) == (approx(limit), passes)


def test_a_check_keeps_the_age_at_which_it_is_worst():
    steel = reinforce(layer(50, transfer=at_transfer(10)), BARS)
    assert only(steel.checks, "compression_zone").demand == 50


def test_the_bars_are_chosen_for_the_steps_too():
    steel = reinforce(layer(transfer=at_transfer(80)))
    pull = steel.bars.area * FYD
    assert 80 <= 1000 * pull * (steel.depth - pull / YOUNG_BLOCK / 2) < 85


def links_for(shear, fctm):
    return (shear - 60 * fctm) / (180 * 342.5)


@pytest.mark.parametrize(
    ("later", "early", "links"),
    [
        (10, 400, (links_for(400, YOUNG_FCTM), 0.12)),
        (400, 10, (links_for(400, FCTM), 0.12)),
        (500, 490, (links_for(490, YOUNG_FCTM), 0.06)),
        (700, 400, (links_for(700, FCTM), 0.06)),
    ],
)
def test_links_serve_both_ages(later, early, links):
    own = layer(shears=forces((later, 0)), transfer=at_transfer(shear=early))
    steel = reinforce(own, BARS)
    assert steel.links == approx(links)
    assert only(steel.checks, "shear_tie").demand == approx(5 * max(later, early) / FYD)
    assert only(steel.checks, "shear_tie").capacity == approx(1e4 * AREA)


@pytest.mark.parametrize("shears", [None, np.array([[7.0], [8.0]])])
def test_only_the_steps_of_stressing_reach_the_young_concrete(shears):
    early, zone = panel(), Zone(True, 1, True)
    own = bent(panel(young=(20, early)))
    own.add(1, True, [FACTORED, STEP], np.array([[30.0], [15]]), np.array([[1.0], [2]]), shears)
    assert pairs(early.ultimate[zone]) == [("step", 15, 2)]
    zones = design_panel(own, NBR_RULES, False)
    fck, ultimate, sheared = zones[zone].layer.transfer
    assert (fck, ultimate.value.tolist()) == (20, [15])
    assert sheared.value.tolist() == ([] if shears is None else [8])
    assert zones[zone._replace(edge=False)].layer.transfer is None

"""Losses and limits of prestress, against closed forms and integration along the tendon."""

import math
from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

from cisterna.design import prestress
from cisterna.design.actions import Grouping
from cisterna.design.prestress_losses import Jacking, Losses, anchored, losses, tendon_forces
from tests.unit.codes.worked import SIDES, assert_check
from tests.unit.design.direct.parts import NBR, NBR_RULES, actions

C30 = NBR_RULES.standard
JACKING = Jacking(
    force=560,
    area=4e-4,
    friction=0.07,
    wobble=0.003,
    anchorage_set=0.006,
    arc=1.5,
    strength=1.9e6,
    modulus=2e8,
    creep=2.5,
    shrinkage=4e-4,
    bonded=False,
)
SMOOTH = replace(JACKING, friction=0, wobble=0)


def test_each_loss_by_hand():
    """The tendon is 30 m long, and Ep·Ap is 80,000 kN. Table 8.4 of NBR 6118 gives ψ1000."""
    friction = 560 * (1 - (1 - math.exp(-0.195)) / 0.195)
    shortening = 0.04 * (560 - friction - 16) * 9 / 20
    force, relief = 560 - friction - 16 - shortening, 1 + 0.04 * (1 + 0.8 * 2.5)
    psi = 2.5 * (1.3 + 12 * (force / 760 - 0.6)) / 100
    lasting = [loss / relief for loss in (0.04 * 2.5 * force, 32, 0.8 * psi * force)]
    lost = losses(JACKING, C30, 20, 5e-7, 10)
    assert lost == approx((friction, 16, shortening, *lasting))
    assert lost.immediate == approx(560 - force)


def test_a_smooth_tendon_loses_its_set_evenly():
    assert losses(SMOOTH, C30, 20, 0, 1)[:3] == approx((0, 16, 0))
    assert tendon_forces(SMOOTH, 20, Losses(0, 16, 5, 30, 20, 10)) == approx((479, 479, 479, 539))


@pytest.mark.parametrize("reach", [5, 25, 30, 40])
def test_the_force_once_anchored_mirrors_friction_as_far_as_the_set_reaches(reach):
    """The set is worked back from the curve; a reach past 30 m means that all of it slips."""
    along = np.linspace(0, 30, 6001)
    pulled = 560 * np.exp(-0.0065 * along)
    left = np.minimum(pulled, 560 * np.exp(-0.0065 * (2 * reach - along)))
    jacking = replace(JACKING, anchorage_set=np.trapezoid(pulled - left, along) / 8e4)
    assert anchored(jacking, 20) == approx((left.min(), left.max()))
    found = tendon_forces(jacking, 20, Losses(50, 16, 5, 30, 20, 10))
    assert found == approx((429, left.min() - 65, left.max() - 65, left.max() - 5))


@SIDES
@pytest.mark.parametrize(("bonded", "limit"), [(True, 1406), (False, 1520)])
@pytest.mark.parametrize(
    ("name", "lost", "clause"),
    [("jacking_stress", 0, "9.6.1.2.1"), ("anchored_stress", 16, "9.6.1.2.2")],
)
def test_the_stress_in_a_tendon(name, lost, clause, bonded, limit, margin, passes):
    jacking = replace(SMOOTH, force=0.4 * margin * limit + lost, bonded=bonded)
    check = {own.name: own for own in prestress.tendon_stresses(C30, jacking, 20)}[name]
    stress = margin * limit
    assert_check(check, name, stress, limit, "MPa", NBR + clause, "lower_jacking", "capacity")
    assert (check.passes, check.case) == (passes, "transfer")


@SIDES
@pytest.mark.parametrize(
    ("function", "given", "name", "case", "limit", "clause", "advice"),
    [
        (
            "compression_at_transfer",
            [20],
            "hoop_stress",
            "transfer",
            14,
            "3.2",
            "thicken_or_raise_fck",
        ),
        (
            "lasting_compression",
            ["full"],
            "hoop_stress",
            "full",
            13.5,
            "4.1",
            "thicken_or_raise_fck",
        ),
        (
            "vertical_tension",
            [27, "full"],
            "vertical_tension",
            "full",
            3.24,
            "3.2",
            "reinforce_or_slide",
        ),
        ("hoop_tension", [27, "full"], "hoop_tension", "full", 3.24, "3.2", "reinforce_or_reorder"),
    ],
)
def test_the_stress_in_the_concrete(
    function, given, name, case, limit, clause, advice, margin, passes
):
    check = getattr(prestress, function)(C30, *given, 1000 * margin * limit)
    clause = f"{NBR}17.2.4.{clause}"
    assert_check(check, name, margin * limit, limit, "MPa", clause, advice, "capacity")
    assert (check.passes, check.case) == (passes, case)


def test_only_prestress_is_factored_and_only_while_it_is_applied():
    own = actions("G P", Grouping("done", (1, 1)), Grouping("step", (1, 0.5), stressing=True))
    assert [one.weights for one in prestress.for_stresses(own, C30)] == [(1, 1), (1, 0.55)]

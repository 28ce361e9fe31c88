"""A few of the audit's frames and shells of revolution, and its own mechanics for them."""

import math
from types import SimpleNamespace

import numpy as np
import pytest
from pytest import approx

from tests.audit import __main__ as command
from tests.audit import jobs
from tests.audit.audit import audit
from tests.audit.cage_cracks import strain_planes
from tests.audit.cages import Cage, strength_utilisation
from tests.audit.frame_buckling import Bar, buckling
from tests.audit.rules import Rules
from tests.audit.slender import column_forces
from tests.audit.tanks import random_tank

NBR = Rules("STANDARD_NBR_6118_2014", 30, 500)
BEAM = Cage(0.5, 0.2, False, ((-0.2, -0.05, 0.02), (-0.2, 0.05, 0.02)), 0.04, 0, (2, 2))
STEEL = 2 * math.pi * 0.01**2


@pytest.mark.parametrize("seed", [10004, 10010, 10013, 10033, 20000, 20002, 20003, 20004, 20017])
def test_a_structure_that_passes_breaks_no_limit(seed):
    report = audit(*random_tank(seed))
    assert not report.not_passed
    assert report.checked + report.stations
    assert not report.breaches


@pytest.mark.parametrize(
    ("seed", "checks"),
    [
        (10016, {"bars", "links"}),
        (10010, {"bars", "member cracks"}),
        (10031, {"member cracks"}),
        (20027, {"cracks"}),
    ],
)
def test_bars_and_links_that_are_8_per_cent_short_are_caught(seed, checks):
    assert checks <= set(audit(*random_tank(seed), steel_kept=0.92).breaches)


def test_a_ring_and_a_shell_whose_bars_are_a_fifth_short_are_caught():
    breaches = audit(*random_tank(20000), steel_kept=0.8).breaches
    assert {"strength", "bars", "member cracks"} <= set(breaches)


def shorten_lengths(job, result):
    for member in result.shell.design.members:
        for span in member.spans:
            span.effective_length_m *= 0.7


def weaken_piles(job, result):
    for member in job["members"]:
        member["pile_capacity"] = member["pile_capacity"] | {
            "compression_kn": 0.8 * member["pile_capacity"]["compression_kn"]
        }


@pytest.mark.parametrize(
    ("seed", "check", "spoil"),
    [(10019, "lengths", shorten_lengths), (10033, "piles", weaken_piles)],
)
def test_short_effective_lengths_and_weak_piles_are_caught(seed, check, spoil, monkeypatch):
    kind, job = random_tank(seed)
    found = jobs.designed("shell", job)
    spoil(*found)
    monkeypatch.setattr(jobs, "designed", lambda *_: found)
    assert check in audit(kind, job).breaches


def test_the_command_runs_only_the_kinds_that_are_asked_for(capsys):
    assert command.main(["18", "10004", "--kinds", "members", "--workers", "1"]) == 0
    printed = capsys.readouterr().out
    assert printed.count("| `members` | NBR 6118 |") == 2
    assert "`section`" not in printed


def test_a_beam_has_the_strength_of_the_rectangular_block():
    pull = STEEL * 1000 * NBR.fyd
    moment = pull * (0.45 - pull / (2 * 0.2 * 850 * NBR.fcd))
    assert strength_utilisation(BEAM, NBR, np.array([[0, moment, 0]])) == approx(1, abs=0.005)


def test_a_cracked_beam_has_the_stress_of_the_transformed_section():
    ratio = 15 * STEEL / (0.2 * 0.45)
    arm = 0.45 * (1 - (math.sqrt(ratio**2 + 2 * ratio) - ratio) / 3)
    (plane,) = strain_planes(BEAM, np.array([[0, 60.0, 0]]))
    assert plane @ [1, 0.2, 0] == approx(0.06 / (STEEL * arm), rel=0.002)


def test_the_second_order_moment_is_that_of_bastos_example():
    span = SimpleNamespace(
        effective_length_m=2.8, lateral_effective_length_m=2.8, sways=False, sways_laterally=False
    )
    found = column_forces(BEAM, NBR, span, np.array([[[-1400.0, 0, 0]] * 2]))
    assert found[..., 2].max() == approx(53.2, abs=0.05)


def test_columns_under_a_rigid_top_buckle_as_eulers():
    bars = [Bar(np.array([x, 0, 0]), np.array([x, 0, 4]), 1e10, 1000, 50) for x in (0, 5)]
    assert buckling(bars)[0] == approx(math.pi**2 * 1000 / 4**2 / 50, rel=0.001)

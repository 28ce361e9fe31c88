"""The search against a table of every size. Costs are made up, so that a design takes no time."""

import json
import math
import random
from dataclasses import replace

import pytest

from cisterna.analyses.cylinder import analysis as cylinder
from cisterna.analyses.shared.reader import Reader
from cisterna.analyses.shared.sizing.kind import Bill
from cisterna.analyses.shared.verdict import Findings
from cisterna.design.verdict import Finding, Place
from cisterna.limits import Limits
from cisterna.notices import Notice
from cisterna.progress import watched_by
from cisterna.sharing import helped_by
from cisterna.v1.cylinder_pb2 import CylinderResult
from cisterna.wording import Wording
from tests.support import analysis

FAILURE = Notice("FLOTATION_NOT_CHECKED")
SAY = Wording("en")


class MadeUp:
    """Cost has a trend and much noise. Thin walls fail, and so does one size in seven."""

    def __init__(self, seed):
        self.seed, self.designed = seed, []

    def facts(self, job):
        wall, slab = job.tank.wall, job.tank.slab.thickness
        chance = random.Random(repr((self.seed, wall.radius, wall.thickness, slab)))
        concrete = math.pi * wall.radius * (2 * wall.height * wall.thickness + wall.radius * slab)
        steel = (60 + 1.5 * wall.height / wall.thickness) * concrete * chance.uniform(1, 1.15)
        fails = wall.thickness < 0.04 * wall.height or chance.random() < 1 / 7
        return concrete, steel, fails, chance.random()

    def least(self, job):
        concrete, steel, fails, share = self.facts(job)
        yield Bill(concrete, 0, 60 * concrete)
        yield FAILURE if fails and share < 0.3 else Bill(concrete, 0, steel * (0.8 + share / 5))

    def solve(self, job, findings):
        concrete, steel, fails, _ = self.facts(job)
        self.designed.append(job)
        if fails:
            findings.verdict.add(Finding("bending", Place("wall", "wall"), FAILURE, 2.0))
        return CylinderResult(design={"concrete_m3": concrete, "steel_kg": steel})


def sizing_job(made_up, **sizing):
    given = analysis(
        cylinder={
            "radius_m": 5,
            "height_m": 4,
            "base": "WALL_BASE_MONOLITHIC",
            "slab": {"subgrade": {"modulus_kn_m3": 5e4}},
            "concrete": {"fck_mpa": 40},
            "design": {
                "sizing": {
                    "concrete_price_per_m3": 600,
                    "steel_price_per_kg": 9,
                    "wall": {"min_m": 0.1, "max_m": 0.3, "step_m": 0.02},
                    "base": {"min_m": 0.15, "max_m": 0.18, "step_m": 0.01},
                    **sizing,
                }
            },
        }
    )
    job = cylinder.read(Reader(given.cylinder, "cylinder"), Limits())
    kind = job.choices.kind._replace(least=made_up.least, solve=made_up.solve)
    return replace(job, choices=replace(job.choices, kind=kind))


def shape(most_designs):
    ranges = {"radius": {"min_m": 3, "max_m": 8}, "height": {"min_m": 2, "max_m": 8}}
    return {"volume_m3": 300, "most_designs": most_designs, **ranges}


def searched(job):
    findings = Findings(SAY)
    sized = cylinder.solve(job, findings).design.sized
    return sized, {notice.code for notice in findings.notices.warnings}


def costs_of(sized):
    return [one.cost for one in (sized, *sized.runners_up)]


def exhaustive(job):
    """The least cost of each plan, or of each size if the shape is given, in order."""
    least = {}
    for size in job.choices.sizes():
        if not (trial := job.attempt(size, SAY).trial).failure:
            key = size.get("radius", json.dumps(size))
            least[key] = min(trial.cost, least.get(key, math.inf))
    return sorted(least.values())


@pytest.mark.parametrize("seed", range(8))
@pytest.mark.parametrize("runners_up", [0, 4])
def test_thicknesses_are_those_of_an_exhaustive_search(seed, runners_up):
    job = sizing_job(made_up := MadeUp(seed), runners_up=runners_up)
    sized, warnings = searched(job)
    assert len(made_up.designed) == sized.sizes_designed < sized.sizes_in_ranges == 44
    assert costs_of(sized) == exhaustive(job)[: runners_up + 1]
    assert (sized.sizes_left, warnings) == (0, set())


@pytest.mark.parametrize("seed", range(3))
@pytest.mark.parametrize("most_designs", [200, 2000])
def test_a_search_for_the_shape_that_ends_before_its_limit_is_exact(seed, most_designs):
    job = sizing_job(MadeUp(seed), shape=shape(most_designs))
    sized, warnings = searched(job)
    assert costs_of(sized) == exhaustive(job)[:4]
    assert len({one.radius_m for one in (sized, *sized.runners_up)}) == 4
    assert (sized.sizes_left, warnings) == (0, set())


@pytest.mark.parametrize("seed", range(3))
def test_a_search_that_is_cut_short_says_so_with_a_true_bound(seed):
    job = sizing_job(MadeUp(seed), shape=shape(10))
    findings = Findings(SAY)
    sized = cylinder.solve(job, findings).design.sized
    [warning] = findings.notices.warnings
    assert (warning.code, sized.sizes_designed) == ("SEARCH_NOT_EXHAUSTIVE", 10)
    assert dict(warning.values)["left"] == sized.sizes_left > 0
    assert dict(warning.values)["least"] <= exhaustive(job)[0] <= sized.cost


class Eager:
    """A crew that works out all that it is told of, in the reverse order."""

    reach = 7

    def __init__(self, job):
        self.job, self.answers = job, {}

    def expect(self, parts):
        for part in reversed(parts):
            if part not in self.answers:
                self.answers[part] = self.job.work_out(part, SAY)

    def answer(self, part, work_out):
        return self.answers[part]


@pytest.mark.parametrize("seed", range(3))
@pytest.mark.parametrize("sizing", [{}, {"shape": shape(12)}, {"shape": shape(200)}])
def test_help_changes_nothing(seed, sizing):
    job = sizing_job(MadeUp(seed), **sizing)
    with helped_by(Eager(job)):
        helped = searched(job)
    assert helped == searched(job)


def test_progress_counts_the_designs():
    stages = []
    with watched_by(stages.append):
        sized, _ = searched(sizing_job(MadeUp(0)))
    trying = [stage for stage in stages if stage.what == "trying sizes"]
    assert [stage.done for stage in trying] == list(range(sized.sizes_designed))
    assert all(stage.done < stage.total <= sized.sizes_in_ranges for stage in trying)

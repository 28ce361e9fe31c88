"""The search that is offered for a job, and the job that its result gives."""

import math
import random

import pytest

import cisterna
from cisterna.analyses import runner
from cisterna.analyses.shared.sizing.shapes import Steps
from cisterna.limits import Limits
from cisterna.report.request import with_details
from cisterna.v1.engine_pb2 import CreateViewResponse, PreviewResponse
from cisterna.views.sizing import offer_for
from cisterna_gateway.helpers.previews import preview
from cisterna_gateway.helpers.views import view
from tests.support import EXAMPLES, ROOT, analysis

ROUND = {"radius_m": 4, "height_m": 3, "wall_thickness_m": 0.06, "base": "WALL_BASE_FIXED"}
ROUND |= {"concrete": {"fck_mpa": 35}, "liquid": {"depth_m": 2.8}}


def ranges(offer):
    return {
        field.name: Steps(own.min_m, own.max_m, own.step_m).values()
        for field, own in offer.sizing.ListFields()
        if field.message_type
    }


def with_offer(job):
    own = cisterna.Analysis.FromString(job.SerializeToString())
    getattr(own, own.WhichOneof("kind")).design.sizing.CopyFrom(offer_for(job).sizing)
    return own


def viewed(job):
    result = cisterna.run(with_details(job))
    made = view(job.SerializeToString(), result.SerializeToString(), "")
    return CreateViewResponse.FromString(made), result


@pytest.mark.parametrize("file", EXAMPLES, ids=lambda file: file.stem)
def test_only_box_tanks_and_cylinders_are_offered_a_search(file):
    job = cisterna.load(file)
    kind, offer = job.WhichOneof("kind"), offer_for(job)
    assert (offer and offer.field) == (
        f"{kind}.design.sizing" if kind in ("box_tank", "cylinder") else None
    )


def test_the_ranges_are_accepted_hold_the_present_size_and_only_the_parts_that_there_are():
    chance = random.Random(17)
    for _ in range(60):
        side, height = chance.uniform(1.5, 20), chance.uniform(1.5, 9)
        wall, base, lid = (chance.randint(10, 70) / 100 for _ in range(3))
        tank = {"length_m": 1.5 * side, "width_m": side, "height_m": height}
        tank |= {"wall_thickness_m": wall, "base_thickness_m": base, "methods": ["METHOD_FEM"]}
        tank |= {"concrete": {"fck_mpa": 35}, "subgrade": {"modulus_kn_m3": 2e4}}
        tank |= {"liquid": {"depth_m": 1}}
        present = {"wall": wall, "base": base}
        if chance.random() < 0.5:
            tank["lid"], present["lid"] = {"thickness_m": lid, "joint": "JOINT_HINGED"}, lid
        job = analysis(box_tank=tank)
        offered = ranges(offer_for(job))
        assert offered.keys() == present.keys()
        assert all(present[part] in values for part, values in offered.items())
        assert math.prod(map(len, offered.values())) <= 400
        runner.validate(with_offer(job), Limits(needs_mesh=False))


def test_a_slab_that_is_not_designed_is_not_sized():
    slab = {"thickness_m": 0.3, "subgrade": {"modulus_kn_m3": 2e4}}
    for more, parts in (
        ({"base": "WALL_BASE_FIXED"}, {"wall"}),
        ({"base": "WALL_BASE_MONOLITHIC", "method": "METHOD_VILARDELL"}, {"wall"}),
        ({"base": "WALL_BASE_MONOLITHIC"}, {"wall", "base"}),
    ):
        assert ranges(offer_for(analysis(cylinder=ROUND | more | {"slab": slab}))).keys() == parts


def test_a_tank_so_thin_that_it_floats_is_offered_a_search_but_a_bad_field_is_not():
    job = cisterna.load(ROOT / "examples" / "first_tank.yaml")
    tank = job.box_tank
    tank.wall_thickness_m = tank.base_thickness_m = tank.lid.thickness_m = 0.05
    found = PreviewResponse.FromString(preview(job.SerializeToString(), Limits()))
    assert (found.error.code, found.HasField("sizing")) == ("FAILED_PRECONDITION", True)
    runner.validate(with_offer(job), Limits())
    tank.length_m = 0
    found = PreviewResponse.FromString(preview(job.SerializeToString(), Limits()))
    assert (found.error.code, found.HasField("sizing")) == ("INVALID_ARGUMENT", False)


def test_the_sized_job_is_the_users_own_and_gives_the_same_verdict():
    job = analysis(cylinder=ROUND, label="mine")
    searching = with_offer(job)
    assert offer_for(searching).sizing == searching.cylinder.design.sizing
    found, result = viewed(searching)
    chosen, search = result.cylinder.design.sized, found.overview.search
    job.cylinder.wall_thickness_m = chosen.wall_thickness_m
    job.cylinder.design.SetInParent()
    assert found.sized == job
    assert cisterna.run(job).verdict == result.verdict
    assert search.has_passed
    assert search.dimensions == [f"wall thickness from 0.06 to {chosen.wall_thickness_m:g} m"]
    assert search.cost.startswith(f"Cost {chosen.cost:.0f}, at these prices: concrete 600 per m³")


def test_no_job_is_given_if_no_size_passes():
    job = with_offer(analysis(cylinder=ROUND))
    job.cylinder.design.sizing.wall.max_m = 0.1
    found, _ = viewed(job)
    assert found.overview.search.ranges
    assert (found.overview.search.has_passed, found.HasField("sized")) == (False, False)

"""A user's program, for the client of 0.1.0: old_program.py ADDRESS EXAMPLES NEW_VERSION"""

import asyncio
import sys
from pathlib import Path

import pytest

import cisterna
from cisterna import Batch, Job

QUICK = "wall_plate"


def examples_run(client, examples, new_version):
    for analysis in examples.values():
        result = client.run(analysis)
        assert (result.label, result.engine_version) == (analysis.label, new_version)
        assert result.WhichOneof("kind") == analysis.WhichOneof("kind")
        assert all(warning.code and warning.message for warning in result.warnings)
    design = client.run(examples["viana_elevated_tank"]).box_tank.design
    assert not design.passes  # The thesis' cover is too little.
    assert "durability" in design.failures[0]
    assert design.zones


def a_tank_that_nearly_floats_does_not_pass(client):
    """This client cannot see a verdict, so the fields that it does see must agree with it."""
    tank = {"length_m": 5, "width_m": 4, "height_m": 3, "concrete": {"fck_mpa": 30}}
    tank |= {"wall_thickness_m": 0.25, "base_thickness_m": 0.25, "liquid": {"depth_m": 3}}
    soil = {"unit_weight_kn_m3": 18, "height_m": 3, "friction_angle_deg": 30}
    tank |= {"soil": soil | {"groundwater_height_m": 1.9}, "subgrade": {"modulus_kn_m3": 3e4}}
    tank |= {"stability": {"required": [{"flotation_factor": 1.2}]}, "design": {}}
    design = client.run(cisterna.Analysis(box_tank=tank)).box_tank.design
    assert not design.passes
    assert any("flot" in failure or "float" in failure for failure in design.failures)


def jobs_are_kept(client, quick):
    job = client.submit_job(quick, request_id="once")
    assert client.submit_job(quick, request_id="once").id == job.id
    assert client.wait(job.id) == client.get_job(job.id).result
    assert job.id in [listed.id for listed in client.list_jobs(state=Job.STATE_SUCCEEDED)]
    assert client.cancel_job(job.id).state == Job.STATE_SUCCEEDED
    client.delete_job(job.id)
    with pytest.raises(cisterna.ServiceError) as gone:
        client.get_job(job.id)
    assert (gone.value.code, gone.value.reason) == ("NOT_FOUND", "JOB_NOT_FOUND")


def batches_run(client, examples):
    labels = [job.result.label for job in client.run_batch(examples.values())]
    assert labels == [analysis.label for analysis in examples.values()]
    sweep = client.submit_sweep(examples[QUICK], {"plate.thickness_m": [0.2, -1]})
    jobs = [job for message in client.batch_results(sweep.id) for job in message.jobs]
    assert {job.position: job.state for job in jobs} == {
        0: Job.STATE_SUCCEEDED,
        1: Job.STATE_FAILED,
    }
    assert client.get_batch(sweep.id).state == Batch.STATE_DONE
    client.delete_batch(sweep.id)
    assert client.cancel_batch(client.create_batch().id).state == Batch.STATE_CANCELLED


def errors_keep_their_class(client, quick):
    bad = cisterna.Analysis(plate=quick.plate)
    bad.plate.thickness_m = -1
    with pytest.raises(cisterna.InvalidInputError) as refused:
        client.run(bad)
    assert [violation.field for violation in refused.value.violations] == ["plate.thickness_m"]


async def asyncio_runs(address, quick):
    async with cisterna.AsyncClient(address) as client:
        job = await client.submit_job(quick)
        assert (await client.wait(job.id)).plate == (await client.run(quick)).plate


def main(address, folder, new_version):
    examples = {file.stem: cisterna.load(file) for file in sorted(Path(folder).glob("*.yaml"))}
    with cisterna.Client(address) as client:
        examples_run(client, examples, new_version)
        a_tank_that_nearly_floats_does_not_pass(client)
        jobs_are_kept(client, examples[QUICK])
        batches_run(client, examples)
        errors_keep_their_class(client, examples[QUICK])
    asyncio.run(asyncio_runs(address, examples[QUICK]))
    print(cisterna.__version__, "ran", len(examples), "examples")


if __name__ == "__main__":
    main(*sys.argv[1:])

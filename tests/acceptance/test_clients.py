import asyncio

import pytest

import cisterna
from tests.support import ROOT

TANK = ROOT / "examples" / "teles_buried_tank.yaml"


def test_the_client_follows_a_job_through_its_life(stack):
    analysis = cisterna.load(TANK)
    analysis.box_tank.include_fields = True
    analysis.box_tank.mesh_size_m = 0.05
    with cisterna.Client(stack.address) as client:
        job = client.submit_job(analysis)
        result = client.wait(job.id)
        assert result.ByteSize() > 4 * 2**20
        assert client.cancel_job(job.id).result == client.get_job(job.id).result == result
        assert job.id in [item.id for item in client.list_jobs(state=job.STATE_SUCCEEDED)]
        client.delete_job(job.id)
        with pytest.raises(cisterna.ServiceError) as caught:
            client.wait(job.id)
    assert caught.value.code == "NOT_FOUND"


def test_the_async_client_does_the_same(stack):
    async def life():
        async with cisterna.AsyncClient(stack.address) as client:
            job = await client.submit_job(cisterna.load(TANK), request_id="async")
            result = await client.wait(job.id)
            assert result.box_tank == (await client.run(cisterna.load(TANK))).box_tank
            assert await client.cancel_job(job.id) == await client.get_job(job.id)
            assert job.id in [item.id async for item in client.list_jobs()]
            await client.delete_job(job.id)
            with pytest.raises(cisterna.InvalidInputError, match="no kind"):
                await client.run(cisterna.Analysis())

    asyncio.run(life())


def test_a_gateway_that_is_not_there_is_named(dead_address):
    with cisterna.Client(dead_address) as client, pytest.raises(cisterna.ServiceError) as caught:
        client.get_job("x")
    assert (caught.value.code, dead_address in str(caught.value)) == ("UNAVAILABLE", True)

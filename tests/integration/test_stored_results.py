"""Views, reports and drawings from the result of a stored job, and from no other job's."""

import asyncio
import os
import time
from contextlib import suppress

import httpx
import pytest

from cisterna.service.keys import add_key
from cisterna.service.store.contents import first_release_reads
from cisterna_gateway.helpers.admitting import for_report
from cisterna_gateway.helpers.pool import Helpers
from tests.integration.cluster import Cluster, kill, quick

TANK = {"radius_m": 3, "height_m": 2, "wall_thickness_m": 0.2, "base": "fixed", "design": {}}
TANK |= {"concrete": {"fck_mpa": 35}, "liquid": {"depth_m": 2}}
JOB = {"label": "mine", "title_block": {"revision": "A"}, "cylinder": TANK}


@pytest.fixture(scope="module")
def tenants(tmp_path_factory):
    """Two clients of a cluster, and the ids of jobs that ended before its only worker did."""
    folder = tmp_path_factory.mktemp("cluster")
    keys = [add_key(folder / "keys", tenant) for tenant in "ab"]
    with Cluster(folder, api_keys_file=folder / "keys") as cluster:
        worker = cluster.start(worker=False).start_worker()
        ours, theirs = (
            httpx.Client(
                base_url=cluster.http_url, headers={"authorization": f"Bearer {key}"}, timeout=60
            )
            for key in keys
        )
        with ours, theirs:
            ids = {}
            for name, details in (("detailed", True), ("plain", False), ("deleted", True)):
                query = {"request_id": name, "include_details": details}
                ids[name] = ours.post("/v1/jobs", params=query, json=JOB).json()["id"]
                ours.get(f"/v1/jobs/{ids[name]}/watch", params={"omit_large_result": True})
            ours.delete(f"/v1/jobs/{ids['deleted']}")
            kill(worker)
            yield ours, theirs, ids


def refusal(response):
    return response.status_code, response.json()["details"][0]["reason"]


def test_documents_need_no_worker(tenants):
    ours, _, ids = tenants
    query = {"job_id": ids["detailed"]}
    result = ours.get(f"/v1/jobs/{ids['detailed']}").json()["result"]
    overview = ours.post("/v1/views", params=query, json=JOB).json()["overview"]
    assert overview["utilisation"] == f"{100 * result['verdict']['utilisation']:.1f} %"
    report = ours.post("/v1/reports", params=query | {"language": "en"}, json=JOB).json()
    assert "mine" in report["html"]
    drawings = ours.post("/v1/drawings", params=query | {"format": "svg"}, json=JOB).json()
    assert drawings["media_type"] == "image/svg+xml"


@pytest.mark.parametrize("route", ["views", "reports", "drawings"])
def test_the_result_of_another_job_is_never_used(tenants, route):
    ours, theirs, ids = tenants

    def ask(job_id, job=JOB, client=ours):
        return refusal(client.post(f"/v1/{route}", params={"job_id": job_id}, json=job))

    for change in (
        {"cylinder": TANK | {"wall_thickness_m": 0.2001}},
        {"label": "another"},
        {"title_block": {"revision": "B"}},
        {"language": "pt-BR"},
    ):
        assert ask(ids["detailed"], JOB | change) == (400, "INVALID_INPUT")
    assert ask(ids["plain"]) == (400, "INVALID_INPUT")
    gone = [ask(ids["deleted"]), ask("no id"), ask(ids["detailed"], client=theirs)]
    assert gone == [(404, "JOB_NOT_FOUND")] * 3
    waiting = ours.post("/v1/jobs", params={"include_details": True}, json=JOB).json()["id"]
    assert ask(waiting)[1] == "NO_RESULT"


def test_details_are_part_of_what_a_request_id_stands_for(tenants):
    ours, _, ids = tenants

    def submit(name, details):
        query = {"request_id": name, "include_details": details}
        return ours.post("/v1/jobs", params=query, json=JOB)

    assert submit("detailed", True).json()["id"] == ids["detailed"]
    for other in (submit("detailed", False), submit("plain", True)):
        assert refusal(other) == (409, "REQUEST_ID_REUSED")


def test_a_job_with_details_is_kept_from_workers_of_the_first_release():
    plain = quick().SerializeToString()
    assert first_release_reads(plain)
    assert not first_release_reads(for_report(plain, ""))


def test_a_caller_that_leaves_frees_its_turn_at_the_helpers():
    async def leave_and_ask_again():
        helpers = Helpers(seconds=5)
        try:
            first = await helpers.call_in_bulk("a", os.getpid)
            with suppress(TimeoutError):
                await asyncio.wait_for(helpers.call_in_bulk("a", time.sleep, 600), 0.2)
            return first, await asyncio.wait_for(helpers.call_in_bulk("a", os.getpid), 60)
        finally:
            helpers.close()

    first, second = asyncio.run(leave_and_ask_again())
    assert first != second

"""The page beside its gateway: long jobs, a restart, keys and the policy of content."""

import httpx
import psutil
import pytest
from playwright.sync_api import expect

from cisterna.service.keys import add_key
from cisterna.v1.engine_pb2 import Job
from tests.integration.cluster import Cluster, family, kill
from tests.page.browsing import verdict, visiting, wait_for_result
from tests.support import wait_until

TANK = {"radius_m": 4, "height_m": 3, "wall_thickness_m": 0.2, "base": "WALL_BASE_FIXED"}
TANK |= {"concrete": {"fck_mpa": 40}, "liquid": {"depth_m": 2.8}, "design": {}}


def long_search(most_designs):
    """A roof leaves the bounds loose, so it designs as many sizes as it may."""
    plans = {"radius": {"min_m": 3, "max_m": 6, "step_m": 0.01}, "height": {"min_m": 1, "max_m": 9}}
    shape = {"volume_m3": 140, "most_designs": most_designs, **plans}
    sizing = {"steel_price_per_kg": 9, "wall": {"min_m": 0.2, "max_m": 0.3}, "shape": shape}
    return {"cylinder": TANK | {"roof": {"thickness_m": 0.25}, "design": {"sizing": sizing}}}


@pytest.fixture(scope="module")
def keyed(tmp_path_factory):
    folder = tmp_path_factory.mktemp("keyed")
    key = add_key(folder / "keys", "office")
    with Cluster(folder, api_keys_file=folder / "keys") as cluster:
        yield cluster.start(), key


def give(page, key):
    page.get_by_label("API key").fill(key)
    page.get_by_label("API key").press("Enter")


def test_a_key_is_asked_for_and_goes_only_into_a_header(browser, keyed):
    cluster, key = keyed
    with visiting(browser, cluster.http_url, {"cylinder": TANK}, expected_errors=["401"]) as page:
        addresses = []
        page.on("request", lambda request: addresses.append(request.url))
        give(page, "wrong")
        expect(page.get_by_text("That key was refused")).to_be_visible()
        give(page, key)
        wait_for_result(page)
        page.reload()
        wait_for_result(page)
        kept = page.evaluate("JSON.stringify([localStorage, document.cookie, location.href])")
        assert key not in " ".join([kept, *addresses, cluster.log()])
        page.get_by_role("button", name="Forget the key").click()
        expect(page.get_by_label("API key")).to_be_visible()


def test_a_long_job_shows_progress_and_is_cancelled(visit, stack):
    page = visit(long_search(2000) | {"label": "long"})
    expect(page.get_by_text("It takes about")).to_be_visible()
    page.get_by_role("button", name="Calculate").press("Enter")
    expect(page.locator(".run")).to_contain_text("trying sizes: ")
    expect(page.get_by_role("progressbar", name="Progress")).to_be_visible()
    page.keyboard.press("Enter")
    expect(page.locator(".run")).to_contain_text("Cancelled")

    def is_gone():
        page.wait_for_timeout(0)  # Playwright serves the page only while it is called.
        jobs = httpx.get(f"{stack.http_url}/v1/jobs").json()["jobs"]
        return all(job["label"] != "long" for job in jobs)

    wait_until(is_gone)


def test_a_job_rides_out_a_reload_and_a_restart_of_the_gateway(browser, keyed):
    cluster, key = keyed
    errors = ["401", "net::ERR_"]
    with visiting(browser, cluster.http_url, long_search(25), expected_errors=errors) as page:
        give(page, key)
        expect(page.get_by_text("It takes about")).to_be_visible()
        page.get_by_role("button", name="Calculate").click()
        expect(page.locator(".run")).to_have_attribute("data-phase", "running")
        # Held still, so that the job cannot end before the gateway is back.
        held = family(cluster.worker)
        for process in held:
            process.suspend()
        page.reload()
        expect(page.get_by_role("button", name="Cancel")).to_be_visible()
        kill(cluster.gateway)
        expect(page.get_by_text("The server does not answer")).to_be_visible()
        cluster.start_gateway()
        for process in filter(psutil.Process.is_running, held):
            process.resume()
        wait_for_result(page)
        expect(page.get_by_text("The server does not answer")).to_have_count(0)
        with cluster.client(api_key=key) as client:
            jobs = [client.get_job(job.id) for job in client.list_jobs(state=Job.STATE_SUCCEEDED)]
        [result] = [job.result for job in jobs if job.result.cylinder.design.HasField("sized")]
        expect(verdict(page)).to_contain_text(f"{result.verdict.utilisation:.1%}")


def test_the_page_allows_nothing_but_its_own_files(stack):
    page = httpx.get(stack.http_url)
    policy = dict(one.split(" ", 1) for one in page.headers["content-security-policy"].split("; "))
    assert policy["default-src"] == policy["frame-ancestors"] == "'none'"
    assert set(policy.values()) == {"'none'", "'self'", "'script'"}
    script = httpx.get(url := f"{stack.http_url}/page/page.js")
    assert httpx.get(url, headers={"if-none-match": script.headers["etag"]}).status_code == 304
    licences = httpx.get(f"{stack.http_url}/page/licences.txt").text
    assert all(f"\n{name} " in licences for name in ("preact", "@preact/signals", "three"))
    assert httpx.get(f"{stack.http_url}/page/../main.py").status_code == 404

"""One tenant's small job, while another sends the costliest valid requests that it can."""

import argparse
import multiprocessing
import statistics
import sys
import tempfile
import time
from concurrent.futures import FIRST_EXCEPTION, ThreadPoolExecutor, wait
from contextlib import suppress
from itertools import count
from pathlib import Path

import httpx

import cisterna
from cisterna.files.json_text import to_json
from cisterna.service.keys import add_key
from cisterna.service.machine import cores, give_way
from tests.integration.cluster import Cluster, beam, cells, meshed_slab, slow
from tests.support import wait_until

MOST_SLOWDOWN = 3
LONGEST_SCRIPT_MS = 50


def slow_validations(client, _, number):
    client.submit_job(cells(30 + number % 2 * 70), timeout=8)


def heavy_jobs(client, *_):
    client.run(slow())


def light_jobs(client, *_):
    client.run(slow(mesh_size_m=0.08))


def large_jobs(client, _, number):
    job = meshed_slab(2, cases=100, number=number)
    job.shell.panels[0].name = "p" * 200
    for case in job.shell.load_cases:
        case.loads[0].panels.append("p" * 200)
        case.loads.extend([case.loads[0]] * 199)
    client.run(job)


def large_results(client, *_):
    client.run(meshed_slab(0.2, cases=100))


def large_json(_, http, number):
    http.post("/v1/run", content=to_json(meshed_slab(0.25, cases=40, number=number)))


def large_sweeps(client, *_):
    lengths = [4.5 + n * 1e-5 for n in range(10_000)]
    client.delete_batch(
        client.submit_sweep(slow(mesh_size_m=0.2), {"box_tank.length_m": lengths}).id
    )


def batches(client, _, number):
    for _ in client.run_batch(beam(number * 10_000 + n) for n in range(10_000)):
        pass


ABUSES = [
    slow_validations,
    heavy_jobs,
    light_jobs,
    large_jobs,
    large_results,
    large_json,
    large_sweeps,
    batches,
]
CALLERS = 8


def abuse(address, url, key, kinds):
    give_way()  # This stands for another machine.
    headers = {"authorization": f"Bearer {key}"}
    client = cisterna.Client(address, cisterna.Credentials(key))
    http, numbers = httpx.Client(base_url=url, headers=headers, timeout=None), count()

    def keep_calling(kind):
        while True:
            with suppress(cisterna.ServiceError):
                kind(client, http, next(numbers))

    with ThreadPoolExecutor(CALLERS) as threads:
        calls = [threads.submit(keep_calling, kinds[n % len(kinds)]) for n in range(CALLERS)]
        wait(calls, return_when=FIRST_EXCEPTION).done.pop().result()


def latencies(client, samples):
    """In ms: the median and the 99th percentile."""
    taken = []
    for number in range(samples):
        time.sleep(0.01)
        started = time.perf_counter()
        client.run(beam(number))
        taken.append(1000 * (time.perf_counter() - started))
    return statistics.median(taken), statistics.quantiles(taken, n=100)[98]


def measure(kinds, samples):
    with tempfile.TemporaryDirectory() as folder:
        file = Path(folder) / "keys"
        keys = [add_key(file, name) for name in ("small", "costly")]
        settings = {"api_keys_file": file, "workers": cores(), "log_level": "warning"}
        with (
            Cluster(Path(folder), **settings) as cluster,
            cluster.start().client(api_key=keys[0]) as client,
        ):
            latencies(client, 20)
            idle = latencies(client, samples)
            cluster.redis.config_set("slowlog-log-slower-than", 1000)
            cluster.redis.config_set("slowlog-max-len", 100_000)
            arguments = cluster.address, cluster.http_url, keys[1], kinds
            neighbour = multiprocessing.get_context("spawn").Process(target=abuse, args=arguments)
            neighbour.start()
            wait_until(lambda: cluster.metric("cisterna_rpcs_open"))
            time.sleep(2)
            busy = latencies(client, samples)
            assert neighbour.is_alive(), "one of the costly requests is not valid"
            neighbour.kill()
            log = cluster.redis.slowlog_get(100_000)
            return idle, busy, max((entry["duration"] for entry in log), default=0) / 1000


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--samples", type=int, default=1000)
    parser.add_argument("--each", action="store_true", help="also each kind of request alone")
    arguments = parser.parse_args()
    print("The other tenant: idle p50 and p99, busy p50 and p99, in ms")
    for kinds in [[one] for one in ABUSES] * arguments.each + [ABUSES]:
        idle, busy, longest = measure(kinds, arguments.samples)
        name = kinds[0].__name__.replace("_", " ") if len(kinds) == 1 else "all at once"
        print(
            f"{name}: {idle[0]:.1f} {idle[1]:.1f}, {busy[0]:.1f} {busy[1]:.1f}; "
            f"p99 is {busy[1] / idle[1]:.1f} times idle; Redis' longest command {longest:.0f} ms",
            flush=True,
        )
    sys.exit(busy[1] > MOST_SLOWDOWN * idle[1] or longest > LONGEST_SCRIPT_MS)


if __name__ == "__main__":
    main()

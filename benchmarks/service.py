"""The service beside bare processes, on this machine's cores."""

import argparse
import multiprocessing
import os
import statistics
import tempfile
import time
from functools import partial
from pathlib import Path

os.environ["OPENBLAS_NUM_THREADS"] = "1"

import cisterna
from cisterna.service.machine import cores
from tests.integration.cluster import Cluster, family, kill, slow
from tests.support import ROOT


def cylinders(numbers):
    job = cisterna.load(ROOT / "examples" / "cruz_prestressed_cylinder.yaml")
    for number in numbers:
        varied = cisterna.Analysis(label=str(number), cylinder=job.cylinder)
        varied.cylinder.radius_m += number * 1e-5
        yield varied


def tanks(numbers):
    job = cisterna.load(ROOT / "examples" / "teles_buried_tank.yaml")
    for number in numbers:
        varied = cisterna.Analysis(label=str(number), box_tank=job.box_tank)
        varied.box_tank.length_m += number * 1e-4
        yield varied


def beams(numbers):
    beam = {"span_m": 4, "height_m": 3, "thickness_m": 0.2, "support_width_m": 0.3}
    for number in numbers:
        loaded = beam | {"concrete": {"fck_mpa": 30}, "top_load_kn_m": 10 + number * 1e-4}
        yield cisterna.Analysis(label=str(number), deep_beam=loaded)


def run_bare(jobs, numbers):
    return sum(cisterna.run(job).ByteSize() for job in jobs(numbers))


def compare(cluster, pool, jobs, count):
    """The median of three rounds, taken in turn."""
    rounds = []
    for first in range(0, 4 * count, count):
        started = time.perf_counter()
        shares = [range(first + i, first + count, cores()) for i in range(cores())]
        pool.map(partial(run_bare, jobs), shares)
        between = time.perf_counter()
        with cluster.client() as client:
            assert (
                sum(
                    job.HasField("result")
                    for job in client.run_batch(jobs(range(first, first + count)))
                )
                == count
            )
        rounds.append((count / (between - started), count / (time.perf_counter() - between)))
    bare, served = map(statistics.median, zip(*rounds[1:], strict=True))
    print(f"{jobs.__name__}: {served:.1f} a second, {served / bare:.0%} of bare ({bare:.1f})")


def latency(cluster):
    added = []
    with cluster.client() as client:
        for job in cylinders(range(-300, 0)):
            started = time.perf_counter()
            cisterna.run(job)
            between = time.perf_counter()
            client.run(job)
            added.append(time.perf_counter() - 2 * between + started)
    print(f"Run adds {1000 * statistics.median(added):.1f} ms at the median")


def large_batch(cluster, count):
    def megabytes(process):
        return max(member.memory_info().rss for member in family(process)) >> 20

    before, started = cluster.redis.info()["used_memory"], time.perf_counter()
    with cluster.client() as client:
        for number, job in enumerate(client.run_batch(beams(range(count)), request_id="kept")):
            assert (job.label, job.HasField("result")) == (str(number), True)
            if (number + 1) % (count // 5) == 0:
                sizes = map(megabytes, (cluster.gateway, cluster.worker))
                print("  {}: gateway {} MB, worker {} MB".format(number + 1, *sizes))
    seconds = time.perf_counter() - started
    assert number + 1 == count == cluster.metric("cisterna_jobs_total", kind="deep_beam")
    kept = cluster.redis.keys("cisterna:*:default:*")
    stored = sum(cluster.redis.memory_usage(name, 0) for name in kept)
    grown = cluster.redis.info()["used_memory"] - before
    print(f"{count} jobs, each once, in {seconds:.0f} s")
    print(f"Redis: {stored // count} bytes a job, {grown // count} with the cache")


def sizing(number):
    """A deep tank with 100 sizes, of which many must be designed."""
    job = cisterna.load(ROOT / "benchmarks" / "jobs" / "deep_sizing_100.json")
    job.box_tank.length_m += number * 1e-3
    return job


def spread_search(cluster):
    """The median of three rounds, against the same search alone in this process."""
    rounds = []
    with cluster.client() as client:
        for job in map(sizing, range(3)):
            alone, spread = cisterna.run(job), client.run(job)
            assert spread.box_tank == alone.box_tank
            seconds = alone.metrics.compute_seconds, spread.metrics.compute_seconds
            rounds.append((seconds[0] / seconds[1], *seconds, spread.metrics.shared_parts))
    gain, alone, spread, parts = sorted(rounds)[1]
    print(f"A search over {cores()} processes: {gain:.2f} times as fast")
    print(f"  {spread:.1f} s against {alone:.1f} s, with {parts} sizes from helpers")


def recovery(cluster):
    job = cluster.submit(slow())
    cluster.wait_running(job)
    kill(cluster.worker)
    started = time.perf_counter()
    cluster.start_worker()
    cluster.wait_running(job, attempt=2)
    print(f"A killed worker's job runs again after {time.perf_counter() - started:.1f} s")


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--jobs", type=int, default=100_000)
    count = parser.parse_args().jobs
    with (
        multiprocessing.get_context("spawn").Pool(cores()) as pool,
        tempfile.TemporaryDirectory() as folder,
        Cluster(Path(folder), workers=cores(), cache_megabytes=64) as cluster,
    ):
        cluster.start()
        large_batch(cluster, count)
        latency(cluster)
        compare(cluster, pool, cylinders, 4000)
        compare(cluster, pool, tanks, 200)
        spread_search(cluster)
        recovery(cluster)


if __name__ == "__main__":
    main()

"""A million small jobs through two gateways and Sentinel, while each part is killed in turn."""

import argparse
import multiprocessing
import signal
import sys
import tempfile
import time
from collections import Counter
from itertools import cycle
from pathlib import Path

import psutil

import cisterna
from tests.integration.cluster import Cluster, beam, family, is_listening, kill, other_ports
from tests.integration.replicas import Sentinels, answers
from tests.support import wait_until

CLIENTS = 2
BATCH = 50_000
MOST_GROWTH = 1.15
"""Of each service's memory, from the first third of the run to the last."""


def send(address, numbers, done, wrong):
    """A deep beam's tie force is linear in its load, so it tells which job a row came from."""

    def tie_force(result):
        return result.deep_beam.tie_force_kn

    first, second = (tie_force(cisterna.run(beam(number))) for number in (0, 10**6))
    for start in range(0, len(numbers), BATCH):
        own = numbers[start : start + BATCH]
        with cisterna.Client(address) as client:
            rows = client.run_batch(map(beam, own))
            for position, (number, job) in enumerate(zip(own, rows, strict=True)):
                is_its_own = (
                    abs(tie_force(job.result) - first - (second - first) * number / 10**6) < 1e-8
                )
                wrong.value += not (
                    is_its_own and (job.position, job.label) == (position, str(number))
                )
                done.value += 1


class Service:
    def __init__(self, cluster):
        self.cluster, self.sentinels = cluster, Sentinels(cluster)
        self.ports = [{name: cluster.settings[name] for name in other_ports()}, other_ports()]
        self.gateways = [cluster.start_service("gateway", **ports) for ports in self.ports]
        self.workers = [cluster.start_worker() for _ in range(2)]
        wait_until(lambda: all(is_listening(ports["metrics_port"]) for ports in self.ports))

    def kill_a_worker(self):
        """Always the same one, so that a leak would show in the other."""
        kill(self.workers.pop())
        self.workers.append(self.cluster.start_worker())

    def kill_a_gateway(self):
        """Always the same one, as with the workers."""
        kill(self.gateways.pop())
        self.gateways.append(self.cluster.start_service("gateway", **self.ports[-1]))

    def kill_the_primary(self):
        self._rejoin(self.sentinels.fail_over())

    def kill_a_primary_whose_replicas_lag(self):
        """It refuses them for its last moments, so what it then took is lost."""
        primary = self.sentinels.primary()
        primary.redis.execute_command("ACL", "SETUSER", "default", "-psync", "-sync")
        primary.redis.client_kill_filter(_type="slave")
        time.sleep(1.5)
        self._rejoin(self.sentinels.fail_over())

    def freeze_the_primary(self):
        old = self.sentinels.fail_over(lambda process: process.send_signal(signal.SIGSTOP))
        time.sleep(1)
        old.process.send_signal(signal.SIGCONT)
        self._settle()

    def _rejoin(self, old):
        old.start(self.sentinels.primary())
        self._settle()

    def _settle(self):
        wait_until(lambda: sum(node.is_in_step() for node in self.sentinels.nodes) == 2)

    def megabytes(self, senders):
        def largest(processes):
            members = [member for process in processes for member in family(process)]
            return max(member.memory_info().rss for member in members) >> 20

        redis = answers(self.sentinels.primary().redis.info) or {"used_memory": 0}
        return {
            "gateway": max(psutil.Process(one.pid).memory_info().rss for one in self.gateways)
            >> 20,
            "helper": largest(self.gateways),
            "worker": largest(self.workers),
            "client": largest([one for one in senders if one.is_alive()]),
            "Redis": redis["used_memory"] >> 20,
        }


def soak(service, jobs, rounds):
    spawn, ports = multiprocessing.get_context("spawn"), [one["port"] for one in service.ports]
    counters = [(spawn.RawValue("q"), spawn.RawValue("q")) for _ in range(CLIENTS)]
    senders = []
    for index, own in enumerate(counters):
        # Each client starts on its own gateway, and falls back on the other.
        address = "ipv4:" + ",".join(f"127.0.0.1:{port}" for port in ports[:: 1 - 2 * index])
        senders.append(
            spawn.Process(
                target=send, args=(address, range(index, jobs, CLIENTS), *own), daemon=True
            )
        )
        senders[-1].start()
    faults = [
        service.kill_a_worker,
        service.kill_a_gateway,
        service.kill_the_primary,
        service.kill_a_primary_whose_replicas_lag,
        service.freeze_the_primary,
    ]
    struck, sizes = Counter(), []
    for step, fault in zip(range(1, 5 * rounds + 1), cycle(faults)):
        while sum(done.value for done, _ in counters) < jobs * step / (5 * rounds + 2):
            assert all(one.exitcode in (None, 0) for one in senders), "a client has failed"
            time.sleep(0.1)
        sizes.append(service.megabytes(senders))
        print(
            f"{sum(done.value for done, _ in counters):>9,} rows, MB {sizes[-1]}: {fault.__name__}",
            flush=True,
        )
        fault()
        struck[fault.__name__] += 1
    for sender in senders:
        sender.join()
    assert [sender.exitcode for sender in senders] == [0] * CLIENTS
    return [sum(pair[index].value for pair in counters) for index in (0, 1)], struck, sizes


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--jobs", type=int, default=1_000_000)
    parser.add_argument("--rounds", type=int, default=3, help="of every fault")
    arguments = parser.parse_args()
    with (
        tempfile.TemporaryDirectory() as folder,
        Cluster(Path(folder), log_level="warning") as cluster,
    ):
        service, started = Service(cluster), time.perf_counter()
        (rows, wrong), struck, sizes = soak(service, arguments.jobs, arguments.rounds)
        seconds, redis = time.perf_counter() - started, service.sentinels.primary().redis
        left = len(redis.keys("cisterna:batch:*") + redis.keys("cisterna:job:*"))
    print(f"{rows:,} rows in {seconds:.0f} s, {wrong} wrong, {left} records left; {dict(struck)}")
    third, is_flat = max(len(sizes) // 3, 1), True
    for name in sizes[0]:
        early, late = (max(one[name] for one in part) for part in (sizes[:third], sizes[-third:]))
        print(f"{name}: at most {early} MB in the first third, and {late} MB in the last")
        is_flat &= name == "Redis" or late <= MOST_GROWTH * early  # Redis holds the open batches.
    sys.exit(not (is_flat and (rows, wrong, left) == (arguments.jobs, 0, 0)))


if __name__ == "__main__":
    main()

"""Prometheus metrics. Those about jobs come from Redis, so every gateway reports the same."""

import logging
from collections import defaultdict
from collections.abc import Iterator
from itertools import accumulate
from typing import Any, get_args

from prometheus_client import CollectorRegistry, Counter, Gauge, Histogram, ProcessCollector
from prometheus_client.core import (
    CounterMetricFamily,
    GaugeMetricFamily,
    HistogramMetricFamily,
    Metric,
)
from prometheus_client.registry import Collector
from prometheus_client.utils import floatToGoString
from redis import RedisError

from cisterna.analyses.registry import KINDS
from cisterna.service.settings import QUEUES
from cisterna.service.store import lua
from cisterna.service.store.counters import BUCKETS
from cisterna.service.store.crew_store import PartOutcome
from cisterna.service.store.records import MICROSECONDS, key
from cisterna.service.store.server import Server
from cisterna.v1.engine_pb2 import DESCRIPTOR

_LOG = logging.getLogger(__name__)

_OUTCOMES = ("succeeded", "failed", "cancelled")
_HISTOGRAMS = {
    "queue": "Time from acceptance to the start of the attempt that succeeded.",
    "compute": "Time that a job which succeeded took to compute.",
}


class Metrics:
    def __init__(self, redis: Any, server: Server) -> None:
        self.registry = CollectorRegistry()
        self.registry.register(_StoreCollector(redis, server))
        ProcessCollector(namespace="cisterna", registry=self.registry)
        self.open_rpcs = Gauge("cisterna_rpcs_open", "RPCs in progress.", registry=self.registry)
        self._rpcs = Counter(
            "cisterna_rpcs", "RPCs that have ended.", ["method", "code"], registry=self.registry
        )
        self._rpc_seconds = Histogram(
            "cisterna_rpc_seconds",
            "Duration of RPCs.",
            ["method"],
            registry=self.registry,
            buckets=BUCKETS,
        )
        # A series that is born with its first error shows no increase, and raises no alert.
        for method in DESCRIPTOR.services_by_name["EngineService"].methods:
            self._rpcs.labels(method.name, "INTERNAL")

    def count_rpc(self, method: str, code: str, seconds: float) -> None:
        self._rpcs.labels(method, code).inc()
        self._rpc_seconds.labels(method).observe(seconds)


class _StoreCollector(Collector):
    def __init__(self, redis: Any, server: Server) -> None:
        self._redis, self._server, self._scripts = redis, server, lua.Scripts(redis)
        self._fault = ""

    def collect(self) -> Iterator[Metric]:
        families, is_up = [], False
        try:
            families += self._read_server()
            families += list(self._read_jobs())
            self._fault, is_up = "", True
        except RedisError as error:
            if str(error) != self._fault:
                _LOG.warning("cannot read the store's metrics: %s", error)
            self._fault = str(error)
        yield GaugeMetricFamily("cisterna_store_up", "Whether Redis can be used.", is_up)
        yield from families

    def _read_server(self) -> list[Metric]:
        hazards, info = self._server.inspect()
        unsafe = GaugeMetricFamily(
            "cisterna_store_unsafe", "Whether Redis is set up so as to lose jobs.", labels=["cause"]
        )
        for cause, is_found in hazards.items():
            unsafe.add_metric([cause], is_found)
        memory = [
            GaugeMetricFamily(f"cisterna_{name}", summary, info[field])
            for name, summary, field in (
                ("store_bytes", "Memory that Redis uses.", "used_memory"),
                ("store_limit_bytes", "Redis' maxmemory; 0 for none.", "maxmemory"),
            )
            if field in info
        ]
        return [unsafe, *memory]

    def _read_jobs(self) -> Iterator[Metric]:
        running, workers, *ages = self._scripts["inspect"](args=QUEUES)
        stored = self._redis.hgetall(key("stats"))
        stats = defaultdict(int, {name.decode(): int(value) for name, value in stored.items()})
        for name, summary, value in (
            ("jobs_running", "Jobs and chunks being computed.", running),
            ("workers_live", "Workers heard from within a lease.", workers),
        ):
            yield GaugeMetricFamily(f"cisterna_{name}", summary, value)
        yield CounterMetricFamily("cisterna_retries", "Attempts that were lost.", stats["retries"])
        yield CounterMetricFamily(
            "cisterna_cache_hits", "Results from the cache.", stats["cache_hits"]
        )
        yield CounterMetricFamily(
            "cisterna_job_internal_errors",
            "Jobs that failed as INTERNAL.",
            stats["internal_errors"],
        )
        yield CounterMetricFamily(
            "cisterna_helper_seconds",
            "Time spent on parts of jobs that other processes hold.",
            stats["helper_time"] / MICROSECONDS,
        )
        parts = CounterMetricFamily(
            "cisterna_helper_parts", "Parts that helpers have ended.", labels=["outcome"]
        )
        for outcome in get_args(PartOutcome):
            parts.add_metric([outcome], stats[f"parts {outcome}"])
        yield parts
        depth = GaugeMetricFamily("cisterna_queue_depth", "Jobs that wait.", labels=["queue"])
        oldest = GaugeMetricFamily(
            "cisterna_queue_oldest_seconds", "Age of the oldest job that waits.", labels=["queue"]
        )
        for queue, age in zip(QUEUES, ages, strict=True):
            depth.add_metric([queue], stats[f"depth {queue}"])
            oldest.add_metric([queue], age / MICROSECONDS)
        yield from (depth, oldest)

        jobs = CounterMetricFamily("cisterna_jobs", "Jobs that ended.", labels=["kind", "outcome"])
        for kind in KINDS:
            for outcome in _OUTCOMES:
                jobs.add_metric([kind, outcome], stats[f"jobs {kind} {outcome}"])
        jobs.add_metric(["batch", "cancelled"], stats["jobs batch cancelled"])
        yield jobs

        for name, summary in _HISTOGRAMS.items():
            family = HistogramMetricFamily(f"cisterna_{name}_seconds", summary, labels=["kind"])
            for kind in KINDS:
                counts = accumulate(stats[f"{name} {kind} {bound}"] for bound in BUCKETS)
                buckets = list(zip(map(floatToGoString, BUCKETS), counts, strict=True))
                family.add_metric([kind], buckets, stats[f"{name} {kind} sum"] / MICROSECONDS)
            yield family

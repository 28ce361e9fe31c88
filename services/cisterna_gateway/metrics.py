"""Prometheus metrics. Those about jobs come from Redis, so every gateway reports the same."""

from collections import defaultdict
from collections.abc import Iterator
from itertools import accumulate
from typing import Any

from prometheus_client import CollectorRegistry, Counter, Histogram
from prometheus_client.core import (
    CounterMetricFamily,
    GaugeMetricFamily,
    HistogramMetricFamily,
    Metric,
)
from prometheus_client.registry import Collector
from prometheus_client.utils import floatToGoString
from redis import Redis, RedisError

from cisterna.analyses.registry import KINDS
from cisterna.jobs import connection
from cisterna.jobs.counters import BUCKETS
from cisterna.jobs.records import MICROSECONDS, key
from cisterna.settings import QUEUES, Settings

_OUTCOMES = ("succeeded", "failed", "cancelled")
_HISTOGRAMS = {
    "queue": "Time from acceptance to the start of the attempt that succeeded.",
    "compute": "Time that a job which succeeded took to compute.",
}


class Metrics:
    def __init__(self, settings: Settings) -> None:
        self.registry = CollectorRegistry()
        self.registry.register(_StoreCollector(settings))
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

    def count_rpc(self, method: str, code: str, seconds: float) -> None:
        self._rpcs.labels(method, code).inc()
        self._rpc_seconds.labels(method).observe(seconds)


class _StoreCollector(Collector):
    def __init__(self, settings: Settings) -> None:
        self._redis: Any = Redis.from_url(settings.redis_url, **connection.OPTIONS)

    def collect(self) -> Iterator[Metric]:
        try:
            families = list(self._read())
        except RedisError:
            families = []
        yield GaugeMetricFamily("cisterna_store_up", "1 if Redis answers.", bool(families))
        yield from families

    def _read(self) -> Iterator[Metric]:
        reads = self._redis.pipeline().hgetall(key("stats")).zcard(key("leases"))
        for queue in QUEUES:
            reads.zcard(key("queue", queue))
        stored, running, *depths = reads.execute()
        stats = defaultdict(int, {name.decode(): int(value) for name, value in stored.items()})

        yield GaugeMetricFamily("cisterna_jobs_running", "Jobs being computed.", running)
        depth = GaugeMetricFamily("cisterna_queue_depth", "Jobs that wait.", labels=["queue"])
        for queue, waiting in zip(QUEUES, depths, strict=True):
            depth.add_metric([queue], waiting)
        yield depth

        jobs = CounterMetricFamily("cisterna_jobs", "Jobs that ended.", labels=["kind", "outcome"])
        for kind in KINDS:
            for outcome in _OUTCOMES:
                jobs.add_metric([kind, outcome], stats[f"jobs {kind} {outcome}"])
        yield jobs

        for name, summary in _HISTOGRAMS.items():
            family = HistogramMetricFamily(f"cisterna_{name}_seconds", summary, labels=["kind"])
            for kind in KINDS:
                counts = accumulate(stats[f"{name} {kind} {bound}"] for bound in BUCKETS)
                buckets = list(zip(map(floatToGoString, BUCKETS), counts, strict=True))
                family.add_metric([kind], buckets, stats[f"{name} {kind} sum"] / MICROSECONDS)
            yield family

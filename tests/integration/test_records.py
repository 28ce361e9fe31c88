"""The record's own rules, on a real Redis."""

import asyncio
import time

import pytest

from cisterna.errors import CisternaError, ServiceError
from cisterna.service.settings import Settings
from cisterna.service.store.gateway_store import GatewayStore
from cisterna.service.store.ids import new_id
from cisterna.service.store.records import key
from cisterna.service.store.worker_store import WorkerStore
from cisterna.v1.analysis_pb2 import Result
from cisterna.v1.engine_pb2 import Job
from tests.integration.cluster import quick


@pytest.fixture
def stores(new_cluster, monkeypatch):
    cluster = new_cluster()
    cluster.start_redis()
    for name, value in (cluster.settings | {"lease_seconds": 1, "retention_seconds": 1}).items():
        monkeypatch.setenv(f"CISTERNA_{name.upper()}", str(value))
    monkeypatch.setenv("CISTERNA_MAX_ATTEMPTS", "2")
    settings = Settings.from_environment()
    with asyncio.Runner() as loop:
        gateway = GatewayStore(settings)
        job_id = new_id("a")
        loop.run(gateway.submit(job_id, quick(), 0, kept=True))
        yield loop.run, gateway, WorkerStore(settings), job_id, cluster.redis
        loop.run(gateway.redis.aclose())


def test_a_job_is_claimed_once_and_the_first_result_wins_until_it_expires(stores):
    run, gateway, worker, job_id, redis = stores
    assert worker.claim(["heavy"]) is None
    assert worker.claim(["light"]).attempt == 1
    assert worker.claim(["light"]) is None
    time.sleep(1.1)
    run(gateway.reap())
    assert worker.claim(["light"]).attempt == 2
    assert worker.finish(job_id, Result(label="first").SerializeToString(), 0, {}, {})
    assert not worker.finish(job_id, Result(label="second").SerializeToString(), 0, {}, {})
    assert run(gateway.cancel(job_id)).result.label == "first"
    time.sleep(1.1)
    run(gateway.reap())
    assert set(redis.keys()) == {
        key(name).encode() for name in ("stats", "wake:light", "pending", "health")
    }


def test_a_job_is_spent_after_its_last_attempt(stores):
    _, _, worker, job_id, _ = stores
    for attempt in (1, 2):
        assert not worker.claim(["light"]).spent
        worker.release(job_id, attempt - 1)
        assert worker.claim(["light"]) is None
        worker.release(job_id, attempt)
    last = worker.claim(["light"])
    assert (last.spent, last.attempt) == (True, 2)


def test_a_cancelled_job_takes_no_result(stores):
    run, gateway, worker, job_id, _ = stores
    worker.claim(["light"])
    run(gateway.cancel(job_id))
    assert not worker.finish(job_id, Result().SerializeToString(), 0, {}, {})
    assert run(gateway.get(job_id)).state == Job.STATE_CANCELLED


def test_a_record_from_a_later_release_is_not_misread(stores):
    run, gateway, _, job_id, redis = stores
    redis.hset(key("job", job_id), "format", 99)
    with pytest.raises(ServiceError, match="format 99"):
        run(gateway.get(job_id))


@pytest.mark.parametrize(
    ("name", "value"),
    [
        ("PORT", "http"),
        ("WORKERS", "1.5"),
        ("QUEUES", "fast"),
        ("REDIS_URL", "x://:secret@h"),
        ("REDIS_URL", "redis://:secret@h/jobs"),
        ("REDIS_URL", "redis://h/0?password=secret"),
        ("REDIS_URL", "rediss://:secret@h/0?timeout=1"),
    ],
)
def test_a_bad_setting_is_named_without_its_secret(monkeypatch, name, value):
    monkeypatch.setenv(f"CISTERNA_{name}", value)
    with pytest.raises(CisternaError, match=f"CISTERNA_{name}") as caught:
        Settings.from_environment()
    assert "secret" not in str(caught.value)

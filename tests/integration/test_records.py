"""The record's own rules, on a real Redis."""

import asyncio
import time
from typing import Any, NamedTuple

import pytest

from cisterna.errors import CisternaError, ServiceError
from cisterna.limits import Limits
from cisterna.service.settings import Settings
from cisterna.service.store.ids import new_id
from cisterna.service.store.job_store import JobStore
from cisterna.service.store.link import Link
from cisterna.service.store.records import FORMAT, key
from cisterna.service.store.worker_store import Ending, Saved, WorkerStore
from cisterna.v1.analysis_pb2 import Result
from cisterna.v1.engine_pb2 import Job
from cisterna_gateway.helpers.admitting import admit_parsed
from tests.integration.cluster import quick


class Stores(NamedTuple):
    run: Any
    link: Link
    jobs: JobStore
    worker: WorkerStore
    job_id: str
    redis: Any

    def submit(self):
        self.run(self.jobs.submit(self.job_id, admit_parsed(quick(), Limits()), kept=True))

    def finish(self, claim, label):
        return self.worker.finish(claim, Ending(Result(label=label).SerializeToString(), 0, {}, {}))

    def job(self):
        return Job.FromString(self.run(self.jobs.get(self.job_id)).serialised().head)


@pytest.fixture
def stores(new_cluster, monkeypatch):
    cluster = new_cluster()
    cluster.start_redis()
    for name, value in (cluster.settings | {"lease_seconds": 1, "retention_seconds": 1}).items():
        monkeypatch.setenv(f"CISTERNA_{name.upper()}", str(value))
    monkeypatch.setenv("CISTERNA_MAX_ATTEMPTS", "2")
    settings = Settings.from_environment()
    with asyncio.Runner() as loop:
        link = Link(settings)
        worker = WorkerStore(settings, link.primary)
        stores = Stores(loop.run, link, JobStore(link), worker, new_id("a"), cluster.redis)
        stores.submit()
        yield stores
        loop.run(link.close())
        worker.redis.close()


def test_a_job_is_claimed_once_and_the_first_result_wins_until_it_expires(stores):
    assert stores.worker.claim(["heavy"]) is None
    first = stores.worker.claim(["light"])
    assert stores.worker.claim(["light"]) is None
    time.sleep(1.1)
    stores.run(stores.link.reap())
    second = stores.worker.claim(["light"])
    assert (first.hold.attempt, second.hold.attempt) == (1, 2)
    assert stores.finish(first, "first") == Saved.STORED
    assert stores.finish(second, "second") == Saved.UNWANTED
    stores.run(stores.jobs.cancel(stores.job_id))
    assert stores.job().result.label == "first"
    time.sleep(1.1)
    stores.run(stores.link.reap())
    assert set(stores.redis.keys()) == {
        key(name).encode() for name in ("stats", "wake:light", "pending", "health")
    }


def test_a_job_is_spent_after_its_last_attempt(stores):
    for attempt in (1, 2):
        claim = stores.worker.claim(["light"])
        assert not claim.spent
        stores.worker.release(claim.hold._replace(attempt=attempt - 1))
        assert stores.worker.claim(["light"]) is None
        stores.worker.release(claim.hold)
    last = stores.worker.claim(["light"])
    assert (last.spent, last.hold.attempt) == (True, 2)


def test_a_cancelled_job_takes_no_result(stores):
    claim = stores.worker.claim(["light"])
    stores.run(stores.jobs.cancel(stores.job_id))
    assert stores.finish(claim, "late") == Saved.UNWANTED
    assert stores.job().state == Job.STATE_CANCELLED


def test_a_deleted_jobs_worker_cannot_answer_for_a_new_job_of_the_same_id(stores):
    old = stores.worker.claim(["light"])
    stores.run(stores.jobs.discard(stores.job_id))
    stores.submit()
    new = stores.worker.claim(["light"])
    assert stores.worker.renew("w", [old.hold]) == {stores.job_id}
    assert stores.worker.renew("w", [new.hold]) == set()
    stores.worker.release(old.hold, b"stopped")
    assert (stores.finish(old, "old"), stores.finish(new, "new")) == (Saved.UNWANTED, Saved.STORED)
    assert stores.job().result.label == "new"


def test_a_record_from_a_later_release_is_not_misread(stores):
    stores.redis.hset(key("job", stores.job_id), "format", FORMAT + 1)
    with pytest.raises(ServiceError, match=f"format {FORMAT + 1}"):
        stores.job()


@pytest.mark.parametrize(
    ("name", "value"),
    [
        ("PORT", "http"),
        ("WORKERS", "1.5"),
        ("HTTP_PORT", "web"),
        ("HTTP_ORIGINS", "*"),
        ("HTTP_ORIGINS", "https://example.com/app"),
        ("HTTP_HOSTS", "http://example.com"),
        ("REDIS_URL", "redis://:secret@a:1,b:2/0"),
        ("REDIS_URL", "redis+sentinel://:secret@a:1,b:2"),
        ("REDIS_URL", "redis+sentinel://:secret@a:1,b:x/main"),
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

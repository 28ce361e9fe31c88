"""The rules of sharing, on real Redis and with no process but this one."""

import asyncio
import re
from dataclasses import replace

import pytest

from cisterna.limits import Limits
from cisterna.notices import Term
from cisterna.progress import Stage
from cisterna.service.settings import Settings
from cisterna.service.store.crew_store import Activity, CrewStore, LeaderStep, PartAnswer, tag_of
from cisterna.service.store.ids import new_id
from cisterna.service.store.job_store import JobStore
from cisterna.service.store.link import Link
from cisterna.service.store.records import key
from cisterna.service.store.worker_store import WorkerStore
from cisterna.v1.engine_pb2 import Job
from cisterna_gateway.helpers.admitting import admit_parsed
from cisterna_worker.leading import Leader
from cisterna_worker.slots import Slot, Slots, Weight
from tests.integration.cluster import kill, quick
from tests.support import ROOT

PARTS = list("abcdef")


class Store:
    def __init__(self, cluster, run):
        self.cluster, self.run = cluster, run
        self.settings = replace(Settings.from_environment(), heavy_seconds=0)
        self.link = Link(self.settings)
        self.jobs, self.worker = JobStore(self.link), WorkerStore(self.settings, self.link.primary)
        self.crews = self.crews_with()

    def crews_with(self, **settings):
        return CrewStore(replace(self.settings, **settings), self.worker)

    def start(self, tenant="a"):
        self.run(self.jobs.submit(new_id(tenant), admit_parsed(quick(), Limits()), kept=True))
        return self.worker.claim(["heavy"])

    def retry(self, claim):
        self.worker.release(claim.hold)
        return self.worker.claim(["heavy"])


@pytest.fixture
def store(new_cluster, monkeypatch):
    cluster = new_cluster()
    cluster.start_redis()
    monkeypatch.setenv("CISTERNA_REDIS_URL", cluster.settings["redis_url"])
    with asyncio.Runner() as loop:
        yield (store := Store(cluster, loop.run))
        loop.run(store.link.close())
        store.worker.redis.close()


def test_a_short_search_wakes_nobody_and_offers_nothing(store):
    crews, hold = store.crews_with(heavy_seconds=1000), store.start().hold
    store.cluster.redis.delete(key("wake", "heavy"))
    crews.tend("w", 8, [])
    assert crews.lead(hold, PARTS, {}, "a") == (8, LeaderStep.WORK, "")
    crews.tend("w", 8, [Activity(hold, "")])
    assert crews.take() is None
    assert not store.cluster.redis.exists(key("wake", "heavy"))


def test_tenants_get_helpers_in_equal_numbers_however_many_searches_they_have(store):
    for tenant in "aaab":
        store.crews.lead(store.start(tenant).hold, PARTS, {}, "a")
    helped = [store.crews.take().hold.id for _ in range(6)]
    assert sorted(one[0] for one in helped) == list("aaabbb")
    assert len(set(helped)) == 4


def test_answers_serve_the_next_attempt_only_under_the_same_limits(store):
    first = store.start()
    store.crews.lead(first.hold, PARTS, {"a": PartAnswer("yes", 1)}, "b")
    other = store.crews_with(limits=Limits(max_freedoms=5))
    assert other.take() is None
    late = store.crews.take()
    second = store.retry(first)
    assert store.crews.take() is None  # Until the new leader says what it expects.
    assert store.crews.lead(second.hold, PARTS, {}, "a").step == LeaderStep.ANSWER
    third = store.retry(second)
    assert other.lead(third.hold, PARTS, {}, "a").step == LeaderStep.WORK
    store.crews.hand_in(late.hold, tag_of(late.part), "answered", 1, "of the other limits")
    assert other.lead(third.hold, PARTS, {}, late.part).step == LeaderStep.WORK


def test_a_fault_in_a_part_that_is_never_asked_for_does_not_reach_the_job(store):
    leader = Leader(store.settings, store.crews, store.start(), slot := Slot())
    leader.expect(["a", "b", "faulty"])
    assert leader.answer("a", str.upper) == "A"
    errand = store.crews.take()

    def work_out(part):
        assert (part, slot.is_ahead) == ("faulty", True)
        store.crews.hand_in(errand.hold, tag_of("b"), "answered", 1, "the helper's")
        raise ZeroDivisionError

    leader._longest = 1000  # Or a slow machine could make it give the helper up.
    assert leader.answer("b", work_out) == "the helper's"
    assert not slot.is_ahead


def test_without_redis_a_leader_works_alone(store):
    leader = Leader(store.settings, store.crews, store.start(), Slot())
    kill(store.cluster.redis_server)
    leader.expect(PARTS)
    assert (leader.reach, [leader.answer(part, str.upper) for part in "ab"]) == (1, ["A", "B"])


def test_the_progress_of_an_earlier_attempt_is_not_shown(store):
    first, progress = store.start(), Job.Progress(stage="COMPUTING", done=32)
    store.crews.tend("w", 1, [Activity(first.hold, "", progress.SerializeToString())])
    assert store.run(store.jobs.get(first.hold.id)).job.progress == progress
    store.retry(first)
    assert not store.run(store.jobs.get(first.hold.id)).job.HasField("progress")


def test_help_leaves_a_process_for_light_work_beside_a_search_that_was_taken_for_light():
    slots = Slots(2, ("light", "heavy"))
    slots.has_crews.value = True
    leader, first, second, _ = map(slots.occupy, range(4))
    leader.weight, leader.job = Weight.LIGHT, b"a:search"
    assert (slots.reserve(first), slots.may_help(first)) == (Weight.HEAVY, True)
    assert (slots.reserve(second), slots.may_help(second)) == (Weight.HEAVY, False)


def test_a_note_that_is_half_written_is_not_read():
    slot = Slot()
    slot.progress = b"whole\0note"
    assert slot.progress == b"whole\0note"
    slot.note[0] = 0
    assert slot.progress == b""


def test_the_manual_lists_the_stages_that_a_worker_can_report():
    files = [one for one in (ROOT / "src").rglob("*.py") if one.parent.name != "drawings"]
    pattern = r'(?:reached|counted)\(\s*Term\("([^"]+)"'
    found = {what for one in files for what in re.findall(pattern, one.read_text("utf-8"))}
    section = (ROOT / "docs" / "api.md").read_text("utf-8").split("## Progress")[1].split("## ")[0]
    listed = set(re.findall(r"^\| `([A-Z_]+)` ", section, re.MULTILINE))
    assert listed == {Stage(Term(what), 0, 0).key for what in (*found, "computing")}

"""The Celery application. Its one task carries no job: it tells a process to look for some."""

from typing import Any

from billiard.process import current_process
from celery import Celery, bootsteps, signals
from kombu import Queue

from cisterna.service.settings import Settings
from cisterna.service.store.lua import TASK_NAME
from cisterna.service.store.primary import Primary
from cisterna.service.store.records import key
from cisterna.service.store.worker_store import WorkerStore
from cisterna_worker.broker import transport_to
from cisterna_worker.slots import Slots
from cisterna_worker.warden import Warden
from cisterna_worker.work import Worker

_TICK_SECONDS = 0.02
_REPLACE_SECONDS = 0.25


class _Tick(bootsteps.StartStopStep):
    """After every process was busy, Celery polls again only when its loop next turns.

    It also replaces a dead process only every five seconds.
    """

    def register_with_event_loop(self, worker: Any, hub: Any) -> None:
        hub.call_repeatedly(_TICK_SECONDS, lambda: None)
        hub.call_repeatedly(_REPLACE_SECONDS, worker.pool.maintain_pool)


def create_app(settings: Settings, name: str) -> Celery:
    slots, primary = Slots(settings.workers, settings.queues), Primary(settings)
    store = WorkerStore(settings, primary)
    worker = Worker(settings, store, slots)
    # The transport has the real address and the password; this name is for the log.
    app = Celery("cisterna", broker="redis://primary")
    app.conf.update(
        accept_content=["json"],
        broker_connection_max_retries=None,
        broker_connection_retry_on_startup=True,
        broker_transport=transport_to(primary),
        # A lost wake-up is replaced, so Celery need not keep copies of them.
        broker_transport_options={"ack_emulation": False},
        worker_lost_wait=0.5,
        task_ignore_result=True,
        # Declaring a queue writes to Redis, which would keep a worker from a full one.
        task_queues=[Queue(key("wake", name), no_declare=True) for name in settings.queues],
        worker_cancel_long_running_tasks_on_connection_loss=False,
        worker_concurrency=len(slots.all),
        worker_enable_prefetch_count_reduction=False,
        worker_enable_remote_control=False,
        # With late acknowledgement, a busy worker holds no wake-up that an idle one could use.
        task_acks_late=True,
        worker_prefetch_multiplier=1,
    )
    app.steps["worker"].add(_Tick)

    @app.task(name=TASK_NAME)
    def look_for_work() -> None:
        process: Any = current_process()
        worker.work(process.index)

    def drain(**_: object) -> None:
        slots.draining.value = True

    signals.worker_shutting_down.connect(drain, weak=False)
    Warden(settings, WorkerStore(settings, primary), primary, slots, name).start()
    return app

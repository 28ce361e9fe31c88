"""The Celery application. Its one task carries no job: it tells a process to look for some."""

from typing import Any

from billiard.process import current_process
from celery import Celery, bootsteps, signals
from kombu import Queue

from cisterna.jobs import connection
from cisterna.jobs.lua import TASK_NAME
from cisterna.jobs.records import key
from cisterna.jobs.worker_store import WorkerStore
from cisterna.settings import Settings
from cisterna_worker.heartbeat import start_heartbeat
from cisterna_worker.slots import Slots
from cisterna_worker.work import work

_TICK_SECONDS = 0.02


class _Tick(bootsteps.StartStopStep):
    """After every process was busy, Celery polls again only when its loop next turns."""

    def register_with_event_loop(self, _worker: Any, hub: Any) -> None:
        hub.call_repeatedly(_TICK_SECONDS, lambda: None)


def create_app(settings: Settings) -> Celery:
    # One process more than may run heavy jobs, so that light ones never wait behind them.
    slots = Slots(settings.workers + (len(settings.queues) > 1))
    store = WorkerStore(settings)
    app = Celery("cisterna", broker=settings.redis_url)
    app.conf.update(
        accept_content=["json"],
        broker_connection_max_retries=None,
        broker_connection_retry_on_startup=True,
        broker_transport_options=connection.OPTIONS,
        task_ignore_result=True,
        task_queues=[Queue(key("wake", name)) for name in settings.queues],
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
        work(settings, store, slots, slots.occupy(process.index))

    def drain(**_: object) -> None:
        slots.draining.value = True

    signals.worker_shutting_down.connect(drain, weak=False)
    start_heartbeat(settings, slots)
    return app

"""Keeping the leases of running jobs. The parent does it: a child may be deep in C code."""

import logging
import threading
import time

from redis import RedisError

from cisterna.jobs.worker_store import WorkerStore
from cisterna.settings import Settings
from cisterna_worker.slots import Slots

_LOG = logging.getLogger(__name__)


def start_heartbeat(settings: Settings, slots: Slots) -> None:
    store = WorkerStore(settings)

    def beat() -> None:
        while True:
            time.sleep(settings.lease_seconds / 4)
            try:
                store.renew(slots.running())
            except RedisError as error:
                _LOG.warning("cannot renew leases: %s", error)

    threading.Thread(target=beat, name="heartbeat", daemon=True).start()

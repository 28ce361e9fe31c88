"""Starting a worker."""

import logging
import os
import socket

from celery import signals
from threadpoolctl import threadpool_limits

from cisterna.analyses.registry import KINDS, load_kind
from cisterna.settings import Settings
from cisterna_worker.app import create_app


def main() -> int:
    settings = Settings.from_environment()
    logging.basicConfig(level=logging.WARNING, format="%(levelname)s %(name)s: %(message)s")
    # A receiver, even an idle one, keeps Celery from replacing the logging set up here.
    signals.setup_logging.connect(lambda **_: None, weak=False)
    # Loaded before the pool forks, so that its processes share the libraries and start warm.
    for kind in KINDS:
        load_kind(kind)
    threadpool_limits(1)
    worker = create_app(settings).Worker(
        hostname=f"cisterna-{os.getpid()}@{socket.gethostname()}",
        quiet=True,
        without_gossip=True,
        without_heartbeat=True,
        without_mingle=True,
    )
    worker.start()
    return int(worker.exitcode or 0)

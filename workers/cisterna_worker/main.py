"""Starting a worker."""

import os
import socket

from celery import signals
from threadpoolctl import threadpool_limits

from cisterna.analyses.registry import KINDS, load_kind
from cisterna.build import engine_version
from cisterna.service.logs import log_as_json
from cisterna.service.settings import Settings
from cisterna_worker.app import create_app


def main() -> int:
    settings = Settings.from_environment()
    log_as_json(settings.log_level)
    # A receiver, even an idle one, keeps Celery from replacing the logging set up here.
    signals.setup_logging.connect(lambda **_: None, weak=False)
    # Loaded before the pool forks, so that its processes share the libraries and start warm.
    for kind in KINDS:
        load_kind(kind)
    threadpool_limits(1)
    engine_version()
    name = f"cisterna-{os.getpid()}@{socket.gethostname()}"
    worker = create_app(settings, name).Worker(
        hostname=name,
        quiet=True,
        without_gossip=True,
        without_heartbeat=True,
        without_mingle=True,
    )
    worker.start()
    return int(worker.exitcode or 0)

"""`cisterna health`: the check that a container runs on its own service."""

import socket
from argparse import Namespace
from http.client import HTTPConnection, HTTPException

from redis import RedisError

from cisterna.errors import CisternaError
from cisterna.service.settings import Settings
from cisterna.service.store.primary import Primary
from cisterna.service.store.worker_store import WorkerStore


def health(arguments: Namespace) -> None:
    service, settings = arguments.service, Settings.from_environment()
    try:
        if service == "worker":
            well = WorkerStore(settings, Primary(settings)).has_worker_on(socket.gethostname())
        else:
            # The metrics port needs no certificate, whatever the gRPC port asks for.
            host = "localhost" if settings.host in ("0.0.0.0", "::") else settings.host
            connection = HTTPConnection(host, settings.metrics_port, timeout=5)
            connection.request("GET", "/metrics")
            well = b"cisterna_store_up 1.0" in connection.getresponse().read().splitlines()
    except (RedisError, OSError, HTTPException):
        well = False
    if not well:
        raise CisternaError(f"no {service} on this machine is in touch with Redis")

"""Starting and stopping a gateway."""

import asyncio
import signal

from prometheus_client import start_http_server

from cisterna.errors import CisternaError
from cisterna.service.logs import log_as_json
from cisterna.service.settings import Settings
from cisterna.service.store.connection import blocking_client
from cisterna.service.store.link import Link
from cisterna.service.store.server import Server
from cisterna_gateway.certificates import Certificates
from cisterna_gateway.changes import Changes
from cisterna_gateway.chores import Reaper, keep_reading_files
from cisterna_gateway.grpc_server import GrpcServer
from cisterna_gateway.guard import Guard
from cisterna_gateway.helpers.pool import Helpers
from cisterna_gateway.http.server import HttpServer
from cisterna_gateway.metrics import Metrics
from cisterna_gateway.rpcs.service import Service
from cisterna_gateway.tenants import Tenants

_DRAIN_SECONDS = 20
_LAST_WORDS_SECONDS = 2


def main() -> int:
    settings = Settings.from_environment()
    log_as_json(settings.log_level)
    asyncio.run(_serve(settings))
    return 0


async def _serve(settings: Settings) -> None:
    link, helpers = Link(settings), Helpers(settings.validation_seconds)
    redis, changes = blocking_client(link.primary), Changes(link)
    metrics = Metrics(redis, server := Server(redis))
    guard = Guard(Tenants(settings), metrics)
    certificates = Certificates(settings) if Certificates.are_asked_for(settings) else None
    service = Service(settings, link, changes, helpers)
    grpc_server = GrpcServer(settings, service, guard)
    reaper = Reaper(link, server, grpc_server)
    servers: list[GrpcServer | HttpServer] = [grpc_server]
    if settings.http_port:
        servers.insert(0, HttpServer(settings, service, guard, helpers))

    stop = asyncio.Event()
    for number in (signal.SIGINT, signal.SIGTERM):
        asyncio.get_running_loop().add_signal_handler(number, stop.set)
    await asyncio.gather(helpers.start(), reaper.reap())
    for one in servers:
        await one.start(certificates)
    try:
        start_http_server(settings.metrics_port, settings.host, metrics.registry)
    except OSError as error:
        await asyncio.gather(*(one.stop(0) for one in servers))
        raise CisternaError(f"CISTERNA_METRICS_PORT: cannot listen: {error.strerror}") from None

    async with asyncio.TaskGroup() as group:
        work = changes.listen(), reaper.keep_reaping(), keep_reading_files(guard, certificates)
        chores = [group.create_task(one) for one in work]
        await stop.wait()
        stops = (one.stop(_DRAIN_SECONDS + _LAST_WORDS_SECONDS) for one in servers)
        await asyncio.gather(guard.end_calls(_DRAIN_SECONDS), *stops)
        # A library may drop a cancellation, so it is repeated.
        while running := [chore for chore in chores if chore.cancel()]:
            await asyncio.wait(running, timeout=0.5)
    helpers.close()
    await link.close()

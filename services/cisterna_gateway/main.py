"""Starting and stopping a gateway."""

import asyncio
import logging
import signal

import grpc
from grpc_health.v1 import health, health_pb2, health_pb2_grpc
from grpc_reflection.v1alpha import reflection
from prometheus_client import start_http_server
from redis import RedisError

from cisterna.analyses.registry import KINDS, load_kind
from cisterna.errors import CisternaError
from cisterna.jobs.gateway_store import GatewayStore
from cisterna.settings import Settings
from cisterna.v1 import engine_pb2, engine_pb2_grpc
from cisterna_gateway.changes import Changes
from cisterna_gateway.metrics import Metrics
from cisterna_gateway.service import EngineService

_LOG = logging.getLogger(__name__)

_SERVICE = engine_pb2.DESCRIPTOR.services_by_name["EngineService"].full_name
_REAP_SECONDS = 0.5
_DRAIN_SECONDS = 20


def main() -> int:
    settings = Settings.from_environment()
    logging.basicConfig(level=logging.WARNING, format="%(levelname)s %(name)s: %(message)s")
    for kind in KINDS:
        load_kind(kind)
    asyncio.run(_serve(settings))
    return 0


async def _serve(settings: Settings) -> None:
    store, metrics = GatewayStore(settings), Metrics(settings)
    changes, checks = Changes(store), health.aio.HealthServicer()
    # By default a second server would share the port without a word.
    server = grpc.aio.server(options=[("grpc.so_reuseport", 0)])
    service = EngineService(settings, store, changes, metrics)
    engine_pb2_grpc.add_EngineServiceServicer_to_server(service, server)
    health_pb2_grpc.add_HealthServicer_to_server(checks, server)
    reflection.enable_server_reflection(
        [_SERVICE, health.SERVICE_NAME, reflection.SERVICE_NAME], server
    )
    _listen(settings, server, metrics)

    stop = asyncio.Event()
    for number in (signal.SIGINT, signal.SIGTERM):
        asyncio.get_running_loop().add_signal_handler(number, stop.set)
    healthy = await _reap(store, checks, was_healthy=True)
    async with asyncio.TaskGroup() as group:
        chores = [
            group.create_task(changes.listen()),
            group.create_task(_keep_reaping(store, checks, healthy)),
        ]
        await server.start()
        await stop.wait()
        await checks.enter_graceful_shutdown()
        await server.stop(_DRAIN_SECONDS)
        for chore in chores:
            chore.cancel()
    await store.redis.aclose()


def _listen(settings: Settings, server: grpc.aio.Server, metrics: Metrics) -> None:
    host = f"[{settings.host}]" if ":" in settings.host else settings.host
    try:
        server.add_insecure_port(f"{host}:{settings.port}")
    except RuntimeError:
        raise CisternaError(f"CISTERNA_PORT: cannot listen on {host}:{settings.port}") from None
    try:
        start_http_server(settings.metrics_port, settings.host, metrics.registry)
    except OSError as error:
        raise CisternaError(f"CISTERNA_METRICS_PORT: cannot listen: {error.strerror}") from None


async def _keep_reaping(
    store: GatewayStore, checks: health.aio.HealthServicer, healthy: bool
) -> None:
    while True:
        await asyncio.sleep(_REAP_SECONDS)
        healthy = await _reap(store, checks, healthy)


async def _reap(store: GatewayStore, checks: health.aio.HealthServicer, was_healthy: bool) -> bool:
    """Whether this succeeds is also the gateway's health."""
    try:
        await store.reap()
        healthy = True
    except RedisError as error:
        healthy = False
        if was_healthy:
            _LOG.warning("not serving until Redis can be used: %s", error)
    answer = health_pb2.HealthCheckResponse
    for name in ("", _SERVICE):
        await checks.set(name, answer.SERVING if healthy else answer.NOT_SERVING)
    return healthy

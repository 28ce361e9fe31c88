"""Starting and stopping a gateway."""

import asyncio
import logging
import signal
from types import SimpleNamespace
from typing import Any

import grpc
from grpc_health.v1 import health, health_pb2, health_pb2_grpc
from grpc_reflection.v1alpha import reflection
from prometheus_client import start_http_server
from redis import RedisError

from cisterna.analyses.registry import KINDS, load_kind
from cisterna.errors import CisternaError
from cisterna.service.logs import log_as_json
from cisterna.service.settings import Settings
from cisterna.service.store.batch_store import BatchStore
from cisterna.service.store.gateway_store import GatewayStore
from cisterna.service.store.records import MEGABYTE
from cisterna.v1 import engine_pb2, engine_pb2_grpc
from cisterna_gateway.batch_rpcs import BatchRpcs
from cisterna_gateway.changes import Changes
from cisterna_gateway.document_rpcs import DocumentRpcs
from cisterna_gateway.guard import Guard
from cisterna_gateway.job_rpcs import JobRpcs
from cisterna_gateway.metrics import Metrics
from cisterna_gateway.security import Tenants, server_credentials

_LOG = logging.getLogger(__name__)

_SERVICE = engine_pb2.DESCRIPTOR.services_by_name["EngineService"].full_name
_REAP_SECONDS = 0.5
_DRAIN_SECONDS = 20
_OPTIONS = (
    # By default a second server would share the port without a word.
    ("grpc.so_reuseport", 0),
    ("grpc.max_concurrent_streams", 1000),
    # Pings end the streams of a client that has vanished.
    ("grpc.keepalive_time_ms", 30_000),
    ("grpc.http2.max_pings_without_data", 0),
    ("grpc.http2.min_ping_interval_without_data_ms", 10_000),
)


def main() -> int:
    settings = Settings.from_environment()
    log_as_json(settings.log_level)
    for kind in KINDS:
        load_kind(kind)
    asyncio.run(_serve(settings))
    return 0


async def _serve(settings: Settings) -> None:
    store, metrics = GatewayStore(settings), Metrics(settings)
    changes, checks = Changes(store), health.aio.HealthServicer()
    tenants = Tenants(settings)
    guard = Guard(tenants, metrics)
    largest = int(settings.max_request_megabytes * MEGABYTE)
    server = grpc.aio.server(options=[*_OPTIONS, ("grpc.max_receive_message_length", largest)])
    jobs = JobRpcs(settings, store, changes, guard)
    service = _joined(
        jobs,
        DocumentRpcs(jobs, guard),
        BatchRpcs(settings, BatchStore(settings, store.redis), changes, guard),
    )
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
            group.create_task(_keep_reaping(store, tenants, checks, healthy)),
        ]
        await server.start()
        await stop.wait()
        await checks.enter_graceful_shutdown()
        await server.stop(_DRAIN_SECONDS)
        # A cancellation is lost if it lands just as a wait for Redis ends, so it is repeated.
        while running := [chore for chore in chores if chore.cancel()]:
            await asyncio.wait(running, timeout=_REAP_SECONDS)
    await store.redis.aclose()


def _joined(*groups: object) -> Any:
    """One servicer from the groups that each hold some of its RPCs."""
    names = engine_pb2.DESCRIPTOR.services_by_name["EngineService"].methods_by_name
    return SimpleNamespace(
        **{n: getattr(group, n) for n in names for group in groups if hasattr(group, n)}
    )


def _listen(settings: Settings, server: grpc.aio.Server, metrics: Metrics) -> None:
    host = f"[{settings.host}]" if ":" in settings.host else settings.host
    try:
        if credentials := server_credentials(settings):
            server.add_secure_port(f"{host}:{settings.port}", credentials)
        else:
            server.add_insecure_port(f"{host}:{settings.port}")
    except RuntimeError:
        cause = ", or the TLS files are not a valid pair" if settings.tls_cert_file else ""
        raise CisternaError(
            f"CISTERNA_PORT: cannot listen on {host}:{settings.port}{cause}"
        ) from None
    try:
        start_http_server(settings.metrics_port, settings.host, metrics.registry)
    except OSError as error:
        raise CisternaError(f"CISTERNA_METRICS_PORT: cannot listen: {error.strerror}") from None


async def _keep_reaping(
    store: GatewayStore, tenants: Tenants, checks: health.aio.HealthServicer, healthy: bool
) -> None:
    while True:
        await asyncio.sleep(_REAP_SECONDS)
        tenants.reload()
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

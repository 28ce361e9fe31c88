"""gRPC, with messages left as bytes."""

import io
from contextlib import aclosing, nullcontext
from functools import partial
from typing import Any

import grpc
from grpc_health.v1 import health, health_pb2, health_pb2_grpc
from grpc_reflection.v1alpha import reflection

from cisterna.contract.rpc_errors import ACCEPTED, to_status
from cisterna.errors import CisternaError, InvalidInputError
from cisterna.service.settings import Settings
from cisterna.service.store.pieces import Parts
from cisterna.service.store.records import MEGABYTE
from cisterna_gateway.certificates import Certificates
from cisterna_gateway.guard import Call, Guard, RefusedError
from cisterna_gateway.rpcs.service import DESCRIPTOR, Service
from cisterna_gateway.turns import Budget, Gate

_LARGE_ANSWER_BYTES = 4 * MEGABYTE
_OPTIONS = (
    # By default a second server would share the port without a word.
    ("grpc.so_reuseport", 0),
    ("grpc.max_concurrent_streams", 1000),
    # Or a caller could send whole requests before they are asked for, and fill the memory.
    ("grpc.http2.bdp_probe", 0),
    # Pings end the streams of a client that has vanished.
    ("grpc.keepalive_time_ms", 30_000),
    ("grpc.http2.max_pings_without_data", 0),
    ("grpc.http2.min_ping_interval_without_data_ms", 10_000),
)


class GrpcServer:
    def __init__(self, settings: Settings, service: Service, guard: Guard) -> None:
        self._settings, self._service, self._guard = settings, service, guard
        self._large_answers = Budget(for_each_tenant=128 * MEGABYTE, patience_seconds=30)
        # A request's size is known only once it is all here, so few may be on their way.
        self._receiving = Gate(for_each_tenant=2, seconds=1)
        self._health = health.aio.HealthServicer()
        self._server = grpc.aio.server(
            options=[*_OPTIONS, ("grpc.max_receive_message_length", settings.max_request_bytes)]
        )
        # On the wire a single message is a stream of one. As a stream, a request is received only
        # once its key is known to be good, and an answer is known to have left.
        handlers: Any = {
            method.name: grpc.stream_stream_rpc_method_handler(partial(self._serve, method))
            for method in DESCRIPTOR.methods
        }
        self._server.add_generic_rpc_handlers(
            [grpc.method_handlers_generic_handler(DESCRIPTOR.full_name, handlers)]
        )
        health_pb2_grpc.add_HealthServicer_to_server(self._health, self._server)
        reflection.enable_server_reflection(
            [DESCRIPTOR.full_name, health.SERVICE_NAME, reflection.SERVICE_NAME], self._server
        )

    async def start(self, certificates: Certificates | None) -> None:
        host = self._settings.host
        address = f"{f'[{host}]' if ':' in host else host}:{self._settings.port}"
        try:
            if certificates:
                self._server.add_secure_port(address, certificates.for_grpc())
            else:
                self._server.add_insecure_port(address)
        except RuntimeError:
            raise CisternaError(f"CISTERNA_PORT: cannot listen on {address}") from None
        await self._server.start()

    async def stop(self, seconds: float) -> None:
        await self._health.enter_graceful_shutdown()
        await self._server.stop(seconds)

    async def set_health(self, is_serving: bool) -> None:
        answer = health_pb2.HealthCheckResponse
        for name in ("", DESCRIPTOR.full_name):
            await self._health.set(name, answer.SERVING if is_serving else answer.NOT_SERVING)

    async def _serve(self, method: Any, _: object, context: Any) -> None:
        keys = [value for name, value in context.invocation_metadata() if name == "authorization"]
        try:
            async with self._guard(method.name, keys) as call:
                call.say_accepted = partial(context.send_initial_metadata, (ACCEPTED,))
                if method.client_streaming:
                    while await self._answer_next(method, call, context):
                        pass
                elif not await self._answer_next(method, call, context):
                    raise InvalidInputError.of("", "the call has no request")
        except RefusedError as refusal:
            await context.abort(*to_status(refusal.error))

    async def _answer_next(self, method: Any, call: Call, context: Any) -> bool:
        """False if no request follows."""
        # A stream of requests may be idle, so it takes no place at the gate.
        async with nullcontext() if method.client_streaming else self._receiving.of(call.tenant):
            request = await context.read()
        if not isinstance(request, bytes):
            return False
        with self._guard.holding(call, len(request)):
            async with aclosing(self._service.answers(method.name, call, request)) as answers:
                async for answer in answers:
                    is_large = answer.size > _LARGE_ANSWER_BYTES
                    room = self._large_answers.of(call.tenant, answer.size) if is_large else None
                    async with room or nullcontext():
                        await context.write(await _whole(answer))
        return True


async def _whole(answer: Parts) -> bytes:
    """Without a second copy, which joining a list would make."""
    whole = io.BytesIO()
    async for part in answer:
        whole.write(part)
    return whole.getvalue()

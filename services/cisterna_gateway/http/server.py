"""The HTTP server: Starlette on Uvicorn, in the gateway's own event loop."""

import asyncio
import socket
from collections.abc import Awaitable, Callable, Iterator
from contextlib import contextmanager
from importlib.resources import files

import uvicorn
from starlette.applications import Starlette
from starlette.exceptions import HTTPException
from starlette.middleware.cors import CORSMiddleware
from starlette.requests import Request
from starlette.responses import Response
from starlette.routing import Route
from starlette.types import ASGIApp

from cisterna.errors import CisternaError, ServiceError
from cisterna.service.settings import Settings
from cisterna_gateway.certificates import Certificates
from cisterna_gateway.guard import Guard
from cisterna_gateway.helpers.pool import Helpers
from cisterna_gateway.http import errors
from cisterna_gateway.http.endpoint import Endpoint
from cisterna_gateway.http.origins import OwnOriginOnly, plain_origin
from cisterna_gateway.http.page import page_routes
from cisterna_gateway.http.routes import ROUTES
from cisterna_gateway.rpcs.service import Service


class _Uvicorn(uvicorn.Server):
    @contextmanager
    def capture_signals(self) -> Iterator[None]:
        yield  # The gateway has the signals, and stops both of its servers.


class HttpServer:
    def __init__(
        self, settings: Settings, service: Service, guard: Guard, helpers: Helpers
    ) -> None:
        self._settings = settings
        self._server = _Uvicorn(
            uvicorn.Config(
                _application(settings, service, guard, helpers),
                interface="asgi3",
                lifespan="off",
                ws="none",
                log_config=None,
                access_log=False,
                proxy_headers=False,
                server_header=False,
            )
        )

    async def start(self, certificates: Certificates | None) -> None:
        host, port = self._settings.host, self._settings.http_port
        family = socket.AF_INET6 if ":" in host else socket.AF_INET
        try:
            listener = socket.create_server(
                (host, port), family=family, dualstack_ipv6=host == "::"
            )
        except OSError as error:
            raise CisternaError(f"CISTERNA_HTTP_PORT: cannot listen: {error.strerror}") from None
        # Connections inherit it. Without it, an answer in two writes waits 40 ms for an ACK.
        listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        listener.setsockopt(socket.SOL_SOCKET, socket.SO_KEEPALIVE, 1)
        self._server.config.load()
        self._server.config.ssl = certificates.for_http() if certificates else None
        self._serving = asyncio.create_task(self._server.serve([listener]))

    async def stop(self, seconds: float) -> None:
        self._server.config.timeout_graceful_shutdown = round(seconds)
        self._server.should_exit = True
        await self._serving


def _application(settings: Settings, service: Service, guard: Guard, helpers: Helpers) -> ASGIApp:
    description = (files(__package__) / "openapi.json").read_bytes()
    routes = [
        *page_routes(),
        Route("/openapi.json", _constant(description, "application/json")),
        *(
            Route(one.path, Endpoint(one, settings, service, guard, helpers), methods=[one.verb])
            for one in ROUTES
        ),
    ]
    shared = CORSMiddleware(
        Starlette(routes=routes, exception_handlers={HTTPException: _no_such_route}),
        allow_origins=[plain_origin(origin) for origin in settings.http_origins],
        allow_methods=["GET", "POST", "DELETE"],
        allow_headers=["authorization", "content-type"],
    )
    return OwnOriginOnly(shared, settings)


def _constant(content: bytes, media_type: str) -> Callable[[Request], Awaitable[Response]]:
    async def endpoint(_: Request) -> Response:
        return Response(content, media_type=media_type)

    return endpoint


async def _no_such_route(_: Request, error: Exception) -> Response:
    status = error.status_code if isinstance(error, HTTPException) else 404
    code = "NOT_FOUND" if status == 404 else "UNIMPLEMENTED"
    text = "no route has this path and method; /openapi.json lists them"
    return errors.response(ServiceError(code, "NO_SUCH_ROUTE", text), status)

"""Keeping other people's web pages from using the gateway through a visitor's browser."""

import socket

from starlette.datastructures import Headers
from starlette.types import ASGIApp, Receive, Scope, Send

from cisterna.errors import ServiceError
from cisterna.service.settings import Settings
from cisterna_gateway.http import errors

_DEFAULT_PORTS = {"http": ":80", "https": ":443"}


class OwnOriginOnly:
    """Without keys it checks the host's name too, since any page can point its own name here."""

    def __init__(self, app: ASGIApp, settings: Settings) -> None:
        self._app, self._origins = app, {plain_origin(one) for one in settings.http_origins}
        self._has_keys = bool(settings.api_keys_file)
        own = ("localhost", "127.0.0.1", "::1", socket.gethostname(), settings.host)
        self._names = {_name(one) for one in (*own, *settings.http_hosts)}

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        refusal = self._refusal(scope)
        await (errors.response(refusal) if refusal else self._app)(scope, receive, send)

    def _refusal(self, scope: Scope) -> ServiceError | None:
        headers = Headers(scope=scope)
        host = headers.get("host", "")
        name = _name(host if host.endswith("]") else host.rsplit(":", 1)[0])
        if not self._has_keys and name not in (*self._names, scope["server"][0]):
            text = "the gateway does not answer to this name; add it to CISTERNA_HTTP_HOSTS"
            return ServiceError("PERMISSION_DENIED", "HOST_NOT_ALLOWED", text)
        allowed = {plain_origin(f"{scope['scheme']}://{host}"), *self._origins}
        if not allowed.issuperset(map(plain_origin, headers.getlist("origin"))):
            text = "pages of this origin may not call the gateway; add it to CISTERNA_HTTP_ORIGINS"
            return ServiceError("PERMISSION_DENIED", "ORIGIN_NOT_ALLOWED", text)
        return None


def plain_origin(origin: str) -> str:
    """As a browser writes it."""
    origin = origin.lower()
    return origin.removesuffix(_DEFAULT_PORTS.get(origin.partition(":")[0], ""))


def _name(host: str) -> str:
    return host.lower().strip("[]")

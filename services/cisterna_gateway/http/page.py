"""The browser page's files, which `web/` builds. They hold no data, so they need no key."""

import gzip
import hashlib
from functools import cached_property
from importlib.resources import files

from starlette.requests import Request
from starlette.responses import Response
from starlette.routing import Route

_FILES = {
    "/": ("index.html", "text/html"),
    "/page/page.js": ("page.js", "text/javascript"),
    "/page/page.css": ("page.css", "text/css"),
    "/page/icon.svg": ("icon.svg", "image/svg+xml"),
    "/page/licences.txt": ("licences.txt", "text/plain"),
}
_POLICY = (
    "default-src 'none'",
    "script-src 'self'",
    "style-src 'self'",
    "img-src 'self'",
    "connect-src 'self'",
    "base-uri 'none'",
    "form-action 'none'",
    "frame-ancestors 'none'",
    "require-trusted-types-for 'script'",
    "trusted-types 'none'",
)
_HEADERS = {
    "content-security-policy": "; ".join(_POLICY),
    "x-content-type-options": "nosniff",
    "referrer-policy": "same-origin",
    "cross-origin-opener-policy": "same-origin",
    "cache-control": "no-cache",  # So that an upgrade shows at the next load.
    "vary": "accept-encoding",
}


class _PageFile:
    def __init__(self, name: str, media_type: str) -> None:
        self._content = (files("cisterna_gateway") / "page" / name).read_bytes()
        self._media_type = media_type
        self._headers = _HEADERS | {"etag": f'W/"{hashlib.sha256(self._content).hexdigest()[:16]}"'}

    @cached_property
    def _compressed(self) -> bytes:
        return gzip.compress(self._content, compresslevel=6)

    def answer(self, request: Request) -> Response:
        """Not a coroutine, so that compressing is done off the event loop."""
        if request.headers.get("if-none-match") == self._headers["etag"]:
            return Response(status_code=304, headers=self._headers)
        if "gzip" not in request.headers.get("accept-encoding", ""):
            return Response(self._content, 200, self._headers, self._media_type)
        headers = self._headers | {"content-encoding": "gzip"}
        return Response(self._compressed, 200, headers, self._media_type)


def page_routes() -> list[Route]:
    return [Route(path, _PageFile(*file).answer) for path, file in _FILES.items()]

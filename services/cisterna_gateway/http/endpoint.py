"""One route: from a body to its RPC, and from the answers to JSON."""

import asyncio
import json
from collections.abc import AsyncIterator
from contextlib import aclosing, suppress
from functools import partial

from starlette.requests import ClientDisconnect, Request
from starlette.types import Receive, Scope, Send

from cisterna.contract.languages import first_accepted
from cisterna.errors import InvalidInputError, ServiceError
from cisterna.phrases import Phrase
from cisterna.service.settings import Settings
from cisterna.service.store.pieces import PIECE_BYTES
from cisterna_gateway.guard import Call, Guard, RefusedError, caller_left
from cisterna_gateway.helpers import bodies
from cisterna_gateway.helpers.pool import Helpers
from cisterna_gateway.http import errors
from cisterna_gateway.http.json_stream import JsonStream
from cisterna_gateway.http.routes import STREAM_TYPE, Route
from cisterna_gateway.rpcs.service import DESCRIPTOR, Service

_SUFFIXES = {"application/json": ".json", "application/yaml": ".yaml", "text/yaml": ".yaml"}
_UPLOAD_PAUSE_SECONDS = 30
_LAST_WORDS_SECONDS = 5
_SENT_AT_ONCE = 2**16


class Endpoint:
    def __init__(
        self, route: Route, settings: Settings, service: Service, guard: Guard, helpers: Helpers
    ) -> None:
        self._route, self._method = route, DESCRIPTOR.methods_by_name[route.rpc]
        self._settings, self._service, self._guard = settings, service, guard
        self._helpers = helpers

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        request, reply = Request(scope, receive), _Reply(send, self._route.is_stream)
        try:
            async with self._guard(
                self._route.rpc, request.headers.getlist("authorization")
            ) as call:
                # Until the request has been read, and says its own.
                accepted = first_accepted(request.headers.get("accept-language", ""))
                call.language = request.query_params.get("language") or accepted
                body = await self._body(call, request)
                watcher = asyncio.create_task(_until_caller_leaves(call, receive))
                try:
                    await self._answer(call, request, body, reply)
                finally:
                    watcher.cancel()
        except RefusedError as refusal:
            if not reply.has_started:
                await errors.response(refusal.error)(scope, receive, send)
                return
            if not reply.is_between_lines:
                return  # The connection is cut, so that nobody takes the part for the whole.
            last_line = json.dumps({"error": errors.as_json(refusal.error)}) + "\n"
            with suppress(TimeoutError):
                async with asyncio.timeout(_LAST_WORDS_SECONDS):
                    await reply.end(last_line.encode())
            return
        await reply.end()

    async def _body(self, call: Call, request: Request) -> bytes:
        body, most = bytearray(), self._settings.max_request_bytes
        stated = int(request.headers.get("content-length", 0))
        is_too_large, is_held = stated > most, False
        try:
            async with asyncio.timeout(None) as pause:
                parts = request.stream()
                while not is_too_large:
                    pause.reschedule(asyncio.get_running_loop().time() + _UPLOAD_PAUSE_SECONDS)
                    if (part := await anext(parts, None)) is None:
                        return bytes(body)
                    body += part
                    is_too_large = len(body) > most
                    if len(body) > PIECE_BYTES and not is_held:
                        call.exits.enter_context(self._guard.holding(call, stated or most))
                        is_held = True
        except ClientDisconnect:
            raise caller_left() from None
        except TimeoutError:
            text = Phrase(
                "the body stopped coming for {upload_pause_seconds} s",
                upload_pause_seconds=_UPLOAD_PAUSE_SECONDS,
            )
            raise ServiceError("DEADLINE_EXCEEDED", "DEADLINE_EXCEEDED", text) from None
        megabytes = self._settings.max_request_megabytes
        text = Phrase(
            "the body is over CISTERNA_MAX_REQUEST_MEGABYTES ({megabytes:g})", megabytes=megabytes
        )
        raise ServiceError("RESOURCE_EXHAUSTED", "REQUEST_TOO_LARGE", text)

    async def _answer(self, call: Call, request: Request, body: bytes, reply: "_Reply") -> None:
        media_type = request.headers.get("content-type", "").partition(";")[0].strip().lower()
        data = await self._helpers.call(
            call.tenant,
            bodies.to_request,
            body,
            self._method.input_type.name,
            _parameters(request),
            _SUFFIXES.get(media_type, ""),
        )
        convert = partial(self._helpers.call, call.tenant, bodies.to_json)
        async with aclosing(self._service.answers(self._route.rpc, call, data)) as answers:
            async for answer in answers:
                stream = JsonStream(answer, convert)
                await reply.write(stream.text(self._method.output_type, self._route.answer))


class _Reply:
    """One JSON value, or a line for each."""

    def __init__(self, send: Send, is_stream: bool) -> None:
        self._send, self._is_stream = send, is_stream
        self.has_started = self.is_between_lines = False
        self._unsent = bytearray()

    async def write(self, text: AsyncIterator[bytes]) -> None:
        async for part in text:
            self._unsent += part
            if len(self._unsent) > _SENT_AT_ONCE:
                self.is_between_lines = False
                await self._flush()
        self._unsent += b"\n"
        if self._is_stream:
            await self._flush()
            self.is_between_lines = True

    async def end(self, last_line: bytes = b"") -> None:
        self._unsent = bytearray(last_line) if last_line else self._unsent
        await self._flush(more=False)

    async def _flush(self, more: bool = True) -> None:
        if not self.has_started:
            headers = {
                "content-type": STREAM_TYPE if self._is_stream else "application/json",
                "cache-control": "no-store",
                "x-content-type-options": "nosniff",
                "x-accel-buffering": "no",  # Or nginx would hold a stream back.
            } | ({} if more else {"content-length": str(len(self._unsent))})
            encoded = [(name.encode(), value.encode()) for name, value in headers.items()]
            await self._send({"type": "http.response.start", "status": 200, "headers": encoded})
            self.has_started = True
        body, self._unsent = bytes(self._unsent), bytearray()
        await self._send({"type": "http.response.body", "body": body, "more_body": more})


def _parameters(request: Request) -> dict[str, str]:
    found = dict(request.path_params)
    for name, value in request.query_params.multi_items():
        if found.setdefault(name, value) != value:
            raise InvalidInputError.of(name, "is given twice; keep one")
    return found


async def _until_caller_leaves(call: Call, receive: Receive) -> None:
    while (await receive())["type"] != "http.disconnect":
        pass
    call.interrupt(caller_left())

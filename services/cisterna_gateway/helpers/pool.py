"""The helper processes, as the gateway calls them."""

import asyncio
import multiprocessing
import os
import pickle
import socket
from collections.abc import Callable
from contextlib import suppress
from typing import Any, TypeVar, cast

from cisterna.errors import ServiceError
from cisterna.phrases import Phrase
from cisterna_gateway.helpers.process import LENGTH, MEGABYTES, serve
from cisterna_gateway.turns import Turns

T = TypeVar("T")

_PROMPT_HELPERS, _BULK_HELPERS = 2, 3
_PROMPT_BYTES = 2**14
_PROMPT_SECONDS = 0.02
_FORKS = multiprocessing.get_context("forkserver")


class TooCostlyError(ServiceError):
    """The function passed its limit of time or of memory."""


class Helpers:
    """Small data is tried for a moment in a prompt helper. The rest goes to one that gives way.

    A tenant uses one of each kind at a time, so its costly requests leave the others free.
    """

    def __init__(self, seconds: float) -> None:
        self._prompt = _Pool(_PROMPT_HELPERS, min(seconds, _PROMPT_SECONDS), gives_way=False)
        self._bulk = _Pool(_BULK_HELPERS, seconds, gives_way=True)

    async def start(self) -> None:
        os.environ["PYTHONSAFEPATH"] = "1"  # No file of the current folder stands in for a module.
        _FORKS.set_forkserver_preload(["cisterna_gateway.helpers.warm"])
        await self._prompt.fill()

    def close(self) -> None:
        self._prompt.close()
        self._bulk.close()

    async def call(self, tenant: str, function: Callable[..., T], data: bytes, *rest: Any) -> T:
        if len(data) <= _PROMPT_BYTES:
            with suppress(TooCostlyError):
                return cast(T, await self._prompt.call(tenant, function, (data, *rest)))
        return await self.call_in_bulk(tenant, function, data, *rest)

    async def call_in_bulk(self, tenant: str, function: Callable[..., T], *arguments: Any) -> T:
        return cast(T, await self._bulk.call(tenant, function, arguments))


class _Pool:
    def __init__(self, size: int, seconds: float, gives_way: bool) -> None:
        self._size, self._seconds, self._gives_way = size, seconds, gives_way
        self._turns = Turns(size)
        self._idle: list[_Helper] = []

    async def fill(self) -> None:
        self._idle = [await _Helper.started(self._gives_way) for _ in range(self._size)]

    def close(self) -> None:
        while self._idle:
            self._idle.pop().kill()

    async def call(self, tenant: str, function: Any, arguments: tuple[Any, ...]) -> Any:
        async with self._turns.of(tenant):
            helper = await self._take()
            try:
                answer = await helper.ask(pickle.dumps((self._seconds, function, arguments)))
            except (OSError, EOFError):
                helper.kill()
                answer = MemoryError()  # Or stuck in C code; either way it could not be done.
            except BaseException:
                helper.kill()  # The caller has left.
                raise
            else:
                self._idle.append(helper)
        if isinstance(answer, TimeoutError):
            text = Phrase(
                "reading it takes over CISTERNA_VALIDATION_SECONDS ({seconds:g})",
                seconds=self._seconds,
            )
            raise TooCostlyError("RESOURCE_EXHAUSTED", "TIME_LIMIT", text)
        if isinstance(answer, MemoryError):
            text = Phrase("reading it takes over {megabytes} MB", megabytes=MEGABYTES)
            raise TooCostlyError("RESOURCE_EXHAUSTED", "MEMORY_LIMIT", text)
        if isinstance(answer, Exception):
            raise answer
        return answer

    async def _take(self) -> "_Helper":
        while self._idle:
            if (helper := self._idle.pop()).is_alive():
                return helper
            helper.kill()
        return await _Helper.started(self._gives_way)


class _Helper:
    def __init__(
        self, process: Any, reader: asyncio.StreamReader, writer: asyncio.StreamWriter
    ) -> None:
        self._process, self._reader, self._writer = process, reader, writer

    @classmethod
    async def started(cls, gives_way: bool) -> "_Helper":
        ours, theirs = socket.socketpair()
        process = _FORKS.Process(target=serve, args=(theirs, gives_way), daemon=True)

        def start() -> None:
            with theirs:
                process.start()

        try:
            await asyncio.to_thread(start)
            return cls(process, *await asyncio.open_connection(sock=ours))
        except BaseException:
            ours.close()
            raise

    def is_alive(self) -> bool:
        return not self._reader.at_eof()

    async def ask(self, request: bytes) -> Any:
        self._writer.write(LENGTH.pack(len(request)))
        for start in range(0, len(request), 2**18):
            self._writer.write(request[start : start + 2**18])
            await self._writer.drain()
        [size] = LENGTH.unpack(await self._reader.readexactly(LENGTH.size))
        return pickle.loads(await self._reader.readexactly(size))

    def kill(self) -> None:
        self._writer.transport.abort()
        if self._process.is_alive():
            self._process.kill()

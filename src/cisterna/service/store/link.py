"""A gateway's connections to the store, which its jobs and its batches share."""

import asyncio
from collections.abc import AsyncIterator, Callable
from typing import Any

from cisterna.errors import ServiceError
from cisterna.phrases import Phrase
from cisterna.service.settings import QUEUES, Settings
from cisterna.service.store import connection, lua
from cisterna.service.store.pieces import PIECE_BYTES, Parts, Pointer
from cisterna.service.store.primary import Primary
from cisterna.service.store.records import MICROSECONDS

_CONNECTIONS = 32
_WHOLE_VALUE_SECONDS = 600


class Link:
    def __init__(self, settings: Settings) -> None:
        self.settings, self.primary = settings, Primary(settings)
        self.redis = connection.async_client(self.primary, _CONNECTIONS)
        self.patient = connection.async_client(self.primary, 4, _WHOLE_VALUE_SECONDS)
        """For the values that 0.1.0 stored whole, whatever their size."""
        self._scripts = lua.Scripts(self.redis)

    async def close(self) -> None:
        await self.redis.aclose()
        await self.patient.aclose()

    async def run(self, script: str, *arguments: Any) -> Any:
        reply = await self._scripts[script](args=arguments)
        if reply == b"QUOTA":
            quota = self.settings.max_pending_jobs
            text = Phrase(
                "the tenant would have over {quota:,} jobs waiting; try again when some have ended",
                quota=quota,
            )
            raise ServiceError("RESOURCE_EXHAUSTED", "QUOTA_EXCEEDED", text)
        if reply == b"LOST":
            text = Phrase("the job store lost part of the request while it was being stored")
            raise ServiceError("UNAVAILABLE", "STORE_UNAVAILABLE", text)
        return reply

    async def storable(self, owner: str, value: bytes) -> bytes:
        """The value, or for a large one a pointer to its pieces, which this stores."""
        if len(value) <= PIECE_BYTES:
            return value
        pointer = Pointer.for_new(value)
        for field, piece in pointer.cut(value):
            await self.run("put_piece", owner, field, piece)
        return bytes(pointer)

    def whole_value(self, size: int, fetch: Callable[[Any], Any]) -> Parts:
        """One that `fetch` gets from a client in a single command."""

        async def pieces() -> AsyncIterator[bytes]:
            value = await fetch(self.patient) or b""
            if len(value) != size:
                raise ServiceError("NOT_FOUND", "JOB_NOT_FOUND", "the job has just been deleted")
            for start in range(0, size, PIECE_BYTES):
                yield value[start : start + PIECE_BYTES]

        return Parts(size, pieces())

    async def reap(self) -> bool:
        """Whether the store has room for a job."""
        if self.primary.url.primary_name:
            await asyncio.to_thread(self.primary.look_again)
        cache_time, more = round(self.settings.cache_seconds * MICROSECONDS), True
        while more:
            full, more = await self.run("reap", cache_time, *QUEUES)
        return not full

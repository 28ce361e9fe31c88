"""Waking the calls that wait on a job, from one subscription to Redis."""

import asyncio
from collections.abc import Iterator
from contextlib import contextmanager, suppress

from redis import RedisError

from cisterna.service.store.link import Link
from cisterna.service.store.records import key

# An announcement can be lost with a connection, so a waiter also looks by itself this often.
_LOOK_SECONDS = 1.0


class Waiter:
    def __init__(self) -> None:
        self.changed = asyncio.Event()

    async def pause(self) -> None:
        """Until the record may have changed since the last pause."""
        with suppress(TimeoutError):
            async with asyncio.timeout(_LOOK_SECONDS):
                await self.changed.wait()
        self.changed.clear()


class Changes:
    def __init__(self, link: Link) -> None:
        self._link = link
        self._waiters: dict[str, set[Waiter]] = {}

    @contextmanager
    def of(self, record_id: str) -> Iterator[Waiter]:
        waiter = Waiter()
        waiters = self._waiters.setdefault(record_id, set())
        waiters.add(waiter)
        try:
            yield waiter
        finally:
            waiters.remove(waiter)
            if not waiters:
                del self._waiters[record_id]

    async def listen(self) -> None:
        while True:
            with suppress(RedisError, OSError):
                async with self._link.redis.pubsub(ignore_subscribe_messages=True) as channel:
                    await channel.subscribe(key("changes"))
                    moves = self._link.primary.moves
                    while moves == self._link.primary.moves:
                        if message := await channel.get_message(timeout=_LOOK_SECONDS):
                            for waiter in self._waiters.get(message["data"].decode(), ()):
                                waiter.changed.set()
            await asyncio.sleep(_LOOK_SECONDS / 4)

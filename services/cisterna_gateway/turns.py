"""Sharing a few places between tenants."""

import asyncio
import time
from collections import Counter
from collections.abc import AsyncIterator
from contextlib import ExitStack, asynccontextmanager
from weakref import WeakValueDictionary

from cisterna.errors import ServiceError


class Turns:
    """A tenant queues behind itself first, so however much it asks, it holds only its share."""

    def __init__(self, places: int, for_each_tenant: int = 1) -> None:
        self._places, self._share = asyncio.Semaphore(places), for_each_tenant
        self._own: WeakValueDictionary[str, asyncio.Semaphore] = WeakValueDictionary()

    @asynccontextmanager
    async def of(self, tenant: str) -> AsyncIterator[None]:
        own = self._own.setdefault(tenant, asyncio.Semaphore(self._share))
        async with own, self._places:
            yield


class Gate:
    """Lets a few of each tenant through at a time; one that is slow does not keep it shut."""

    def __init__(self, for_each_tenant: int, seconds: float) -> None:
        self._share, self._seconds = for_each_tenant, seconds
        self._own: WeakValueDictionary[str, asyncio.Semaphore] = WeakValueDictionary()

    @asynccontextmanager
    async def of(self, tenant: str) -> AsyncIterator[None]:
        own = self._own.setdefault(tenant, asyncio.Semaphore(self._share))
        await own.acquire()
        with ExitStack() as place:
            place.callback(own.release)
            place.callback(asyncio.get_running_loop().call_later(self._seconds, place.close).cancel)
            yield


class Budget:
    """Bytes that a tenant may have in hand. Its first claim is always met, however large."""

    def __init__(self, for_each_tenant: int, patience_seconds: float) -> None:
        self._most, self._patience = for_each_tenant, patience_seconds
        self._held: Counter[str] = Counter()

    @asynccontextmanager
    async def of(self, tenant: str, size: int) -> AsyncIterator[None]:
        """Gives up in time, since the caller that waits may be the one that holds the rest."""
        deadline = time.monotonic() + self._patience
        while self._held[tenant] and self._held[tenant] + size > self._most:
            if time.monotonic() > deadline:
                text = "the tenant's other large answers have not been read yet; try again"
                raise ServiceError("RESOURCE_EXHAUSTED", "GATEWAY_BUSY", text)
            await asyncio.sleep(0.05)
        self._held[tenant] += size
        try:
            yield
        finally:
            self._held[tenant] -= size

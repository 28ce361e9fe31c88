"""What a gateway does twice a second."""

import asyncio
import logging

from redis import RedisError

from cisterna.service.store.link import Link
from cisterna.service.store.server import Server
from cisterna_gateway.certificates import Certificates
from cisterna_gateway.grpc_server import GrpcServer
from cisterna_gateway.guard import Guard

_LOG = logging.getLogger(__name__)

_ROUND_SECONDS = 0.5


async def keep_reading_files(guard: Guard, certificates: Certificates | None) -> None:
    """Apart from the reaping, so that a slow Redis delays no revocation."""
    while True:
        await asyncio.sleep(_ROUND_SECONDS)
        guard.reload_keys()
        if certificates:
            certificates.reload()


class Reaper:
    """Whether it can work, in a store with room, is also the gateway's health."""

    def __init__(self, link: Link, server: Server, grpc_server: GrpcServer) -> None:
        self._link, self._server, self._grpc_server = link, server, grpc_server
        self._fault = ""
        self._inspected_after: int | None = None
        """So many moves of the primary; None after an outage."""

    async def keep_reaping(self) -> None:
        while True:
            await asyncio.sleep(_ROUND_SECONDS)
            await self.reap()

    async def reap(self) -> None:
        try:
            if self._inspected_after != self._link.primary.moves:
                await asyncio.to_thread(self._server.inspect)
                self._inspected_after = self._link.primary.moves
            fault = "" if await self._link.reap() else "it is full"
        except RedisError as error:
            fault, self._inspected_after = str(error) or type(error).__name__, None
        if fault and not self._fault:
            _LOG.warning("not serving until Redis can be used: %s", fault)
        self._fault = fault
        await self._grpc_server.set_health(not fault)

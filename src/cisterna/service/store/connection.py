"""Connections that lead to Redis' primary, wherever a failover has put it."""

import asyncio
from contextlib import suppress
from typing import Any

import redis
import redis.asyncio
from redis import ResponseError
from redis.asyncio.retry import Retry
from redis.backoff import NoBackoff
from redis.exceptions import ConnectionError as RedisConnectionError

from cisterna.service.store.primary import Primary

# Without timeouts, a call to a frozen server blocks for minutes.
_SECONDS = 2.0
_NOT_PRIMARY = "the server is a replica, and not the primary"


def blocking_client(primary: Primary) -> Any:
    return redis.Redis.from_pool(redis.ConnectionPool(**blocking_options(primary)))


def blocking_options(primary: Primary) -> dict[str, Any]:
    """The arguments of a pool."""
    base: Any = redis.Connection if primary.url.tls is None else redis.SSLConnection

    class _Following(base):  # type: ignore[misc]
        moves = 0

        def _connect(self) -> Any:
            self.host, self.port = primary.locate()
            return super()._connect()

        def on_connect_check_health(self, check_health: bool = True) -> None:
            self.moves = primary.moves
            super().on_connect_check_health(check_health)
            with suppress(ResponseError):  # Some proxies do not know the command.
                self.send_command("HELLO", check_health=False)
                _require_primary(self.read_response())
            primary.reached(self._sock.getpeername()[:2])
            self.moves = primary.moves

        def send_packed_command(self, *arguments: Any, **options: Any) -> None:
            if self._sock and self.moves != primary.moves:
                self.disconnect()
            super().send_packed_command(*arguments, **options)

        def read_response(self, *arguments: Any, **options: Any) -> Any:
            try:
                return super().read_response(*arguments, **options)
            except ResponseError as error:
                if primary.is_demoted(error):
                    raise RedisConnectionError(_NOT_PRIMARY) from None
                raise

    return _options(primary) | {"connection_class": _Following}


def async_client(primary: Primary, connections: int, seconds: float = _SECONDS) -> Any:
    """`seconds` is for a whole answer, however large."""
    module = redis.asyncio
    base: Any = module.Connection if primary.url.tls is None else module.SSLConnection

    class _Following(base):  # type: ignore[misc]
        moves = 0

        async def _connect(self) -> None:
            self.host, self.port = await asyncio.to_thread(primary.locate)
            await super()._connect()

        async def on_connect_check_health(self, check_health: bool = True) -> None:
            self.moves = primary.moves
            await super().on_connect_check_health(check_health)
            with suppress(ResponseError):  # Some proxies do not know the command.
                await self.send_command("HELLO", check_health=False)
                _require_primary(await self.read_response())
            primary.reached(self._writer.get_extra_info("peername")[:2])
            self.moves = primary.moves

        async def send_packed_command(self, *arguments: Any, **options: Any) -> None:
            if self.is_connected and self.moves != primary.moves:
                await self.disconnect(nowait=True)
            task: Any = asyncio.current_task()
            cancellations = task.cancelling()
            await super().send_packed_command(*arguments, **options)
            # Python 3.11's wait_for drops a cancellation that lands just as the write ends.
            if task.cancelling() > cancellations:
                await self.disconnect(nowait=True)
                raise asyncio.CancelledError

        async def read_response(self, *arguments: Any, **options: Any) -> Any:
            try:
                return await super().read_response(*arguments, **options)
            except ResponseError as error:
                if primary.is_demoted(error):
                    raise RedisConnectionError(_NOT_PRIMARY) from None
                raise

    pool = module.BlockingConnectionPool(
        connection_class=_Following,
        max_connections=connections,
        timeout=round(seconds),
        # One retry replaces a connection that died while idle; every script can safely run twice.
        retry=Retry(NoBackoff(), 1, (RedisConnectionError,)),
        **_options(primary) | {"socket_timeout": seconds},
    )
    return module.Redis.from_pool(pool)


def _options(primary: Primary) -> dict[str, Any]:
    url = primary.url
    return {
        "db": url.database,
        "username": url.username,
        "password": url.password,
        "socket_timeout": _SECONDS,
        "socket_connect_timeout": _SECONDS,
        "socket_keepalive": True,
        # Sending these would take one more right.
        "lib_name": None,
        "lib_version": None,
        **(url.tls or {}),
    }


def greeting(reply: list[Any]) -> dict[bytes, Any]:
    """What a server says of itself to HELLO, which every user may send."""
    return dict(zip(reply[::2], reply[1::2], strict=True))


def _require_primary(reply: list[Any]) -> None:
    if greeting(reply).get(b"role", b"master") != b"master":
        raise RedisConnectionError(_NOT_PRIMARY)

"""Where Redis' primary is, and noticing that it has moved."""

from contextlib import suppress
from typing import Any

from redis import RedisError, ResponseError
from redis.backoff import NoBackoff
from redis.exceptions import MasterDownError, ReadOnlyError
from redis.retry import Retry
from redis.sentinel import Sentinel

from cisterna.service.redis_url import Address
from cisterna.service.settings import Settings

_SENTINEL_SECONDS = 0.5


class Primary:
    """Shared by all the connections of one process."""

    def __init__(self, settings: Settings) -> None:
        self.url = settings.redis
        self.moves = 0
        """A connection that was made before the latest move may lead to a stale copy."""
        self._peer: Address | None = None
        self._named: Address | None = None
        self._sentinels: Any = None
        if self.url.primary_name:
            self._sentinels = Sentinel(  # type: ignore[no-untyped-call]
                self.url.addresses,
                sentinel_kwargs={
                    "password": settings.sentinel_password or None,
                    "socket_timeout": _SENTINEL_SECONDS,
                    "retry": Retry(NoBackoff(), 0),
                    "ssl": self.url.tls is not None,
                    **(self.url.tls or {}),
                },
            )

    def locate(self) -> Address:
        """While no Sentinel names a primary, the last that one named is tried."""
        if self._sentinels is None:
            return self.url.addresses[0]
        try:
            named: Address = self._sentinels.discover_master(self.url.primary_name)
        except RedisError:
            if self._named is None:
                raise
            return self._named
        self.moves += self._named not in (None, named)
        self._named = named
        return named

    def look_again(self) -> None:
        """A primary that is cut off from the Sentinels goes on answering, and only they know."""
        with suppress(RedisError):
            self.locate()

    def reached(self, peer: Address) -> None:
        """A name that now leads to another server is a move, too."""
        self.moves += self._peer not in (None, peer)
        self._peer = peer

    def is_demoted(self, error: ResponseError) -> bool:
        demoted = isinstance(error, ReadOnlyError | MasterDownError) or any(
            words in str(error) for words in ("-READONLY", "master -> replica")
        )
        self.moves += demoted
        return demoted

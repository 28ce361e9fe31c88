"""Celery's link to Redis, made to follow a failover as the store's own does."""

from typing import Any

from kombu.transport import redis as kombu_redis
from redis.exceptions import ConnectionError as RedisConnectionError

from cisterna.service.store.connection import blocking_options
from cisterna.service.store.primary import Primary

_LOOK_SECONDS = 0.25


def transport_to(primary: Primary) -> Any:
    options, kombu = blocking_options(primary), kombu_redis
    channel: Any = kombu.Channel
    transport: Any = kombu.Transport

    class Channel(channel):  # type: ignore[misc]
        connection_class = options["connection_class"]

        def _connparams(self, asynchronous: bool = False) -> dict[str, Any]:
            own = super()._connparams(asynchronous)
            return {**own, **options, "connection_class": own["connection_class"]}

    class Transport(transport):  # type: ignore[misc]
        def register_with_event_loop(self, connection: Any, loop: Any) -> None:
            super().register_with_event_loop(connection, loop)
            moves = primary.moves

            def leave_the_old_primary() -> None:
                """One that is frozen or cut off never ends Celery's wait for a message."""
                if primary.moves != moves:
                    timer.cancel()
                    if connection.connected:
                        raise RedisConnectionError("Redis' primary has moved")

            timer = loop.call_repeatedly(_LOOK_SECONDS, leave_the_old_primary)

    Transport.Channel = Channel
    return Transport

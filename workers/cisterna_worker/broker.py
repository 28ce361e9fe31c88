"""Celery's link to Redis, made to follow a failover as the store's own does."""

from typing import Any

from kombu.transport import redis as kombu_redis
from redis.exceptions import ConnectionError as RedisConnectionError

from cisterna.service.store.connection import blocking_options
from cisterna.service.store.primary import Primary

_LOOK_SECONDS = 0.25


def transport_to(primary: Primary) -> Any:
    options = blocking_options(primary)
    channel: Any = kombu_redis.Channel
    transport: Any = kombu_redis.Transport

    class Channel(channel):  # type: ignore[misc]
        connection_class = options["connection_class"]

        def _connparams(self, asynchronous: bool = False) -> dict[str, Any]:
            own = super()._connparams(asynchronous)
            return {**own, **options, "connection_class": own["connection_class"]}

    class Transport(transport):  # type: ignore[misc]
        def __init__(self, *arguments: Any, **more: Any) -> None:
            super().__init__(*arguments, **more)
            self.moves = primary.moves

        def register_with_event_loop(self, connection: Any, loop: Any) -> None:
            super().register_with_event_loop(connection, loop)

            def leave_the_old_primary() -> None:
                """One that is frozen or cut off never ends Celery's wait for a message."""
                if not self.channels:  # Celery has already left it.
                    timer.cancel()
                elif primary.moves != self.moves:
                    raise RedisConnectionError("Redis' primary has moved")

            timer = loop.call_repeatedly(_LOOK_SECONDS, leave_the_old_primary)

    Transport.Channel = Channel
    return Transport

"""How the Redis server is set up, and which of its settings can lose jobs."""

import logging
from contextlib import suppress
from typing import Any

from redis import ResponseError

from cisterna.service.store.connection import greeting

_LOG = logging.getLogger(__name__)

_HAZARDS = {
    "evicts": "Redis evicts keys when full, which loses jobs; set maxmemory-policy noeviction",
    "no_append_only_file": "Redis has no append-only file, so a restart loses jobs; "
    "set appendonly yes",
    "cluster": "Redis is a Cluster, which cannot run Cisterna's scripts; "
    "use one primary, with Sentinel for failover",
}
_UNKNOWN = (
    "Redis refuses INFO to this user, so its memory, eviction and append-only file are not "
    "watched; grant +info"
)


class Server:
    """Logs each hazard when it is first seen."""

    def __init__(self, redis: Any) -> None:
        self._redis = redis
        self._said: set[str] = set()

    def inspect(self) -> tuple[dict[str, bool], dict[str, Any]]:
        """Each hazard that can be told, and the server's INFO, which is empty if it is refused."""
        info: dict[str, Any] = {}
        hazards = {}
        with suppress(ResponseError):
            mode = greeting(self._redis.execute_command("HELLO")).get(b"mode")
            hazards["cluster"] = mode == b"cluster"
        with suppress(ResponseError):
            info = self._redis.info()
        if "maxmemory_policy" in info:
            hazards["evicts"] = info["maxmemory_policy"] != "noeviction"
        if "aof_enabled" in info:
            hazards["no_append_only_file"] = not info["aof_enabled"]
        texts = [_HAZARDS[name] for name, found in hazards.items() if found]
        texts += [] if info else [_UNKNOWN]
        for text in texts:
            if text not in self._said:
                _LOG.warning(text)
        self._said = set(texts)
        return hazards, info

"""How the services talk to Redis."""

from typing import Any

OPTIONS: dict[str, Any] = {
    # Without these, a call to a frozen server blocks for minutes.
    "socket_timeout": 2.0,
    "socket_connect_timeout": 2.0,
    "socket_keepalive": True,
}

"""Riding out an outage: only the time for which the service is out of order counts."""

import time

from cisterna.errors import ServiceError

PATIENCE_SECONDS = 300
PAUSE_SECONDS = 0.5
# The last two are how gRPC itself ends a call whose connection is cut.
_OUTAGES = ("UNAVAILABLE", "STORE_UNAVAILABLE", "GATEWAY_BUSY", "CANCELLED", "UNKNOWN")


class Patience:
    def __init__(self, seconds: float, timeout: float | None = None) -> None:
        self._seconds = seconds
        self._deadline = None if timeout is None else time.monotonic() + timeout
        self._out_since: float | None = None

    @property
    def timeout(self) -> float | None:
        """What is left of the caller's own."""
        return None if self._deadline is None else max(self._deadline - time.monotonic(), 0)

    def renew(self) -> None:
        """The service has done something useful."""
        self._out_since = None

    def outlasts(self, error: ServiceError, also: tuple[str, ...] = ()) -> bool:
        """Whether to try again, after a pause."""
        now = time.monotonic()
        self._out_since = self._out_since or now
        has_time = self._deadline is None or now + PAUSE_SECONDS < self._deadline
        is_outage = error.reason in (*_OUTAGES, *also)
        return is_outage and has_time and now < self._out_since + self._seconds

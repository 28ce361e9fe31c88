"""Starting processes in order, keeping them alive, and stopping them in order."""

import logging
import signal
import time
from collections.abc import Callable, Mapping, Sequence
from typing import Self

from cisterna.errors import CisternaError
from cisterna.service.stack.child import Child

_LOG = logging.getLogger(__name__)

_POLL_SECONDS = 0.05
_START_SECONDS = 120
_DRAIN_MARGIN_SECONDS = 60


class Supervisor:
    """The first signal asks for a drain, the second for an end at once."""

    def __init__(self, job_seconds: float) -> None:
        self._drain_seconds = job_seconds + _DRAIN_MARGIN_SECONDS
        self._children: list[Child] = []
        self._signals = 0

    def __enter__(self) -> Self:
        numbers = [signal.SIGINT, signal.SIGTERM]
        # `nohup` asks that a closed terminal be ignored.
        if signal.getsignal(signal.SIGHUP) != signal.SIG_IGN:
            numbers.append(signal.SIGHUP)
        self._handlers = {number: signal.signal(number, self._count_signal) for number in numbers}
        return self

    def __exit__(self, *_: object) -> None:
        try:
            self._drain()
        finally:
            for child in self._children:
                child.kill()
            for number, handler in self._handlers.items():
                signal.signal(number, handler)

    def _count_signal(self, *_: object) -> None:
        self._signals += 1

    def start(
        self, name: str, command: Sequence[str], environment: Mapping[str, str] | None = None
    ) -> None:
        self._children.append(Child(name, command, environment))

    def wait_for(self, name: str, is_ready: Callable[[], bool]) -> bool:
        """False if asked to stop first. A process that cannot even start is not tried again."""
        deadline = time.monotonic() + _START_SECONDS
        while not self._signals:
            for child in self._children:
                if ending := child.ending():
                    raise CisternaError(f"{child.name} {ending} while starting; see its log above")
            if is_ready():
                return True
            if time.monotonic() > deadline:
                raise CisternaError(f"{name} was not ready after {_START_SECONDS} s")
            time.sleep(_POLL_SECONDS)
        return False

    def watch(self) -> None:
        """Returns when asked to stop."""
        while not self._signals:
            self._tend(self._children)
        _LOG.info("finishing running jobs; signal again to stop at once")

    def _drain(self) -> None:
        """Last started, first stopped: each may need the earlier ones to finish its work."""
        deadline = time.monotonic() + self._drain_seconds
        for index, child in reversed(list(enumerate(self._children))):
            child.drain()
            while child.ending() is None:
                if self._signals > 1 or time.monotonic() > deadline:
                    return
                self._tend(self._children[:index] if self._signals else [])

    @staticmethod
    def _tend(children: Sequence[Child]) -> None:
        for child in children:
            child.keep_alive()
        time.sleep(_POLL_SECONDS)

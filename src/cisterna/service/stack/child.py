"""One supervised process, which takes its descendants with it when it or its supervisor dies."""

import logging
import subprocess
import sys
import time
from collections.abc import Mapping, Sequence

_LOG = logging.getLogger(__name__)

# Leads the child's process group and waits on a pipe. The pipe closes however the supervisor
# ends, even by SIGKILL, and the guard then kills the whole group.
_GUARD = ("/bin/sh", "-c", "trap '' HUP INT TERM; read -r _; kill -s KILL 0")

_FIRST_DELAY_SECONDS = 0.25
_LONGEST_DELAY_SECONDS = 30.0
_STEADY_SECONDS = 30.0


class Child:
    def __init__(
        self, name: str, command: Sequence[str], environment: Mapping[str, str] | None = None
    ) -> None:
        """Starts the process."""
        self.name = name
        self._command = command
        self._environment = environment
        self._delay = _FIRST_DELAY_SECONDS
        self._start()

    def _start(self) -> None:
        # A group of its own also keeps Ctrl-C from pool processes, whose jobs it would kill.
        self._guard = subprocess.Popen(_GUARD, stdin=subprocess.PIPE, process_group=0)
        try:
            self._process = subprocess.Popen(
                self._command,
                env=self._environment,
                stdin=subprocess.DEVNULL,
                # Standard output is kept for the line that says that the stack is ready.
                stdout=sys.stderr.fileno(),
                process_group=self._guard.pid,
            )
        except OSError:
            self._guard.communicate()
            raise
        self._started = time.monotonic()
        self._restart_at: float | None = None

    def ending(self) -> str | None:
        """How the process ended, or None while it runs."""
        status = self._process.poll()
        if status is None:
            return None
        return f"was killed by signal {-status}" if status < 0 else f"exited with status {status}"

    def keep_alive(self) -> None:
        """Call often. Restarts a dead process, waiting twice as long each time it dies young."""
        now = time.monotonic()
        if self._restart_at is None and (ending := self.ending()):
            self.kill()
            if now - self._started > _STEADY_SECONDS:
                self._delay = _FIRST_DELAY_SECONDS
            _LOG.warning("%s %s; restarting it in %g s", self.name, ending, self._delay)
            self._restart_at = now + self._delay
            self._delay = min(2 * self._delay, _LONGEST_DELAY_SECONDS)
        elif self._restart_at is not None and now >= self._restart_at:
            self._start()

    def drain(self) -> None:
        """Signals the parent alone, which lets its own children finish."""
        self._process.terminate()

    def kill(self) -> None:
        """Ends whatever is left of the process and its descendants."""
        if self._guard.returncode is None:
            self._guard.communicate()
        self._process.kill()
        self._process.wait()

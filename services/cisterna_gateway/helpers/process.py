"""Inside a helper: running one function after another, each within limits of time and memory."""

import os
import pickle
import resource
import signal
import socket
import struct
import traceback
from contextlib import suppress
from types import FrameType
from typing import Any

import psutil

from cisterna.errors import CisternaError
from cisterna.service.machine import give_way

LENGTH = struct.Struct("!Q")
"""Goes before each pickled message."""
MEGABYTES = 256
"""What a function may take, beyond what the process starts with."""
_IMPORT_SECONDS = 0.005
_STUCK_SECONDS = 2
"""Past its limit, after which a call that Python cannot interrupt ends the process."""


class Overrun(BaseException):
    """The function has used its time. Not an Exception, so that no library swallows it."""


def serve(link: socket.socket, gives_way: bool) -> None:
    """Until the gateway closes its end, as it does however it dies."""
    os.setpgid(0, 0)  # A signal to the gateway's group must leave it its helpers for the drain.
    signal.signal(signal.SIGPROF, _overrun)
    if gives_way:
        give_way()
    with suppress(OSError, ValueError, AttributeError):  # Only Linux has this limit.
        most = psutil.Process().memory_info().data + MEGABYTES * 2**20
        resource.setrlimit(resource.RLIMIT_DATA, (most, most))
    link.setblocking(True)
    with suppress(OSError), link.makefile("rb") as requests:
        while header := requests.read(LENGTH.size):
            answer = _answer(*pickle.loads(requests.read(*LENGTH.unpack(header))))
            link.sendall(LENGTH.pack(len(answer)) + answer)


def _answer(seconds: float, function: Any, arguments: tuple[Any, ...]) -> bytes:
    """The pickled value or error. Time is the processor's, so load does not change the answer."""
    try:
        try:
            signal.setitimer(signal.ITIMER_VIRTUAL, seconds + _STUCK_SECONDS)
            signal.setitimer(signal.ITIMER_PROF, seconds)
            value = function(*arguments)
        finally:
            signal.setitimer(signal.ITIMER_PROF, 0)
            signal.setitimer(signal.ITIMER_VIRTUAL, 0)
        return pickle.dumps(value)
    except CisternaError as error:
        return pickle.dumps(error)
    except Overrun:
        return pickle.dumps(TimeoutError())
    except MemoryError:
        return pickle.dumps(MemoryError())
    except Exception:
        return pickle.dumps(RuntimeError(traceback.format_exc()))


def _overrun(_: int, frame: FrameType | None) -> None:
    """An import that is cut short leaves its package broken for every later request."""
    files = [one.f_code.co_filename for one, _ in traceback.walk_stack(frame)]
    if "<frozen importlib._bootstrap>" in files:
        signal.setitimer(signal.ITIMER_PROF, _IMPORT_SECONDS)
    else:
        raise Overrun

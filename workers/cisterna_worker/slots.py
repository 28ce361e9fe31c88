"""What each pool process is doing, in memory that it shares with its parent."""

import ctypes
import os
import time
import zlib
from collections.abc import Sequence
from enum import IntEnum
from multiprocessing.sharedctypes import RawArray, RawValue

from cisterna.service.store.worker_store import Hold

_PROGRESS_BYTES = 250


class Weight(IntEnum):
    SMALL = 0
    """A single job of a few milliseconds, or nothing."""
    LIGHT = 1
    HEAVY = 2


class Slot(ctypes.Structure):
    _fields_ = (
        ("pid", ctypes.c_int),
        ("job", ctypes.c_char * 128),
        ("created", ctypes.c_int64),
        ("attempt", ctypes.c_int),
        ("started", ctypes.c_double),  # Of the analysis in hand, by the monotonic clock; else 0.
        ("weight", ctypes.c_int),
        ("tag", ctypes.c_char * 40),  # Of the part in hand, if another process holds the job.
        (
            "is_ahead",
            ctypes.c_bool,
        ),  # It holds the job, and works on a part that may not be needed.
        ("note", ctypes.c_ubyte * _PROGRESS_BYTES),
        ("note_size", ctypes.c_ubyte),
        ("note_check", ctypes.c_uint32),
    )

    def begin(self, hold: Hold, tag: str = "") -> None:
        self.started, self.created, self.attempt = time.monotonic(), hold.created, hold.attempt
        self.tag, self.is_ahead, self.progress = tag.encode(), False, b""
        self.job = hold.id.encode()  # Last, since the parent takes it to mean that the rest is set.

    @property
    def progress(self) -> bytes:
        """Nothing if it is half written. A lock could be left held by a killed process."""
        note = bytes(self.note)[: self.note_size]
        return note if zlib.crc32(note) == self.note_check else b""

    @progress.setter
    def progress(self, note: bytes) -> None:
        if len(note) <= _PROGRESS_BYTES:
            ctypes.memmove(self.note, note, len(note))
            self.note_size, self.note_check = len(note), zlib.crc32(note)

    @property
    def hold(self) -> Hold:
        return Hold(self.job.decode(), self.created, self.attempt)

    def is_alive(self) -> bool:
        try:
            os.kill(self.pid, 0)
        except OSError:
            return False
        return bool(self.pid)


class Slots:
    """Made before the pool forks.

    Beyond `workers`, there is a process that heavy work cannot take and one that only small jobs
    can, so that neither light work nor a small job waits behind what is longer.
    """

    def __init__(self, workers: int, queues: Sequence[str]) -> None:
        self._most = {
            Weight.HEAVY: workers * ("heavy" in queues),
            Weight.LIGHT: workers + (len(queues) > 1),
        }
        self.all = RawArray(Slot, self._most[Weight.LIGHT] + ("light" in queues))
        self.draining = RawValue(ctypes.c_bool)
        self.has_crews = RawValue(ctypes.c_bool)
        """Some job may want help. Until one does, an idle process does not ask."""

    @property
    def for_heavy_work(self) -> int:
        return self._most[Weight.HEAVY]

    def occupy(self, index: int) -> Slot:
        slot: Slot = self.all[index]
        slot.job, slot.weight, slot.pid = b"", Weight.SMALL, os.getpid()
        return slot

    def may_help(self, slot: Slot) -> bool:
        """Only with a core to spare, so that help never fills the place kept for light work."""
        if not (self.has_crews.value and slot.weight == Weight.HEAVY):
            return False
        busy = [
            other
            for other in self.all
            if other.weight == Weight.HEAVY or (other.weight == Weight.LIGHT and other.job)
        ]
        return sum(other.is_alive() for other in busy) <= self.for_heavy_work

    def reserve(self, slot: Slot) -> Weight:
        """The most that this process may take on; never less than what it has just had.

        Marking before counting needs no lock, which a killed process could leave held.
        """
        for weight in (Weight.LIGHT, Weight.HEAVY):
            if (had := slot.weight) < weight:
                slot.weight = weight
                taken = sum(other.weight >= weight and other.is_alive() for other in self.all)
                if taken > self._most[weight]:
                    slot.weight = had
                    break
        return Weight(slot.weight)

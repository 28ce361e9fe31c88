"""What each pool process is doing, in memory that it shares with its parent."""

import ctypes
import os
from multiprocessing.sharedctypes import RawArray, RawValue


class Slot(ctypes.Structure):
    _fields_ = (
        ("pid", ctypes.c_int),
        ("job", ctypes.c_char * 128),
        ("attempt", ctypes.c_int),
        ("started", ctypes.c_double),  # Of the analysis in hand, by the monotonic clock; else 0.
        ("heavy", ctypes.c_bool),
    )

    def is_alive(self) -> bool:
        try:
            os.kill(self.pid, 0)
        except OSError:
            return False
        return bool(self.pid)


class Slots:
    """Made before the pool forks."""

    def __init__(self, count: int) -> None:
        self.all = RawArray(Slot, count)
        self.draining = RawValue(ctypes.c_bool)

    def occupy(self, index: int) -> Slot:
        slot: Slot = self.all[index]
        slot.job, slot.heavy, slot.pid = b"", False, os.getpid()
        return slot

    def reserve_heavy(self, slot: Slot, most: int) -> bool:
        """Marking before counting needs no lock, which a killed process could leave held."""
        slot.heavy = True
        slot.heavy = sum(other.heavy and other.is_alive() for other in self.all) <= most
        return bool(slot.heavy)

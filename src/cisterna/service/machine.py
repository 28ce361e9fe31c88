"""How much of this machine the process may use."""

import math
import os
import sys
import threading
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path

_CGROUPS = Path("/sys/fs/cgroup")
_OWN_GROUPS = Path("/proc/self/cgroup")
_NICENESS = 10
"""About a tenth of the share of a thread that has not given way."""


def cores(cgroups: Path = _CGROUPS, own_groups: Path = _OWN_GROUPS) -> int:
    """A container sees every core of its host, and only its CPU quota says how many it gets."""
    visible = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    return min([visible or 1, *map(math.ceil, _quotas(cgroups, own_groups))])


def _quotas(cgroups: Path, own_groups: Path) -> Iterator[float]:
    """In cores: that of this process's group and of each above it, by cgroups 1 or 2."""
    lines = own_groups.read_text(encoding="utf-8").splitlines() if own_groups.exists() else []
    for _, controllers, path in (line.split(":", 2) for line in lines):
        if controllers and "cpu" not in controllers.split(","):
            continue
        names = ("cpu.cfs_quota_us", "cpu.cfs_period_us") if controllers else ("cpu.max",)
        group = Path(path.lstrip("/"))
        for folder in (cgroups / controllers / one for one in (group, *group.parents)):
            with suppress(OSError, ValueError):  # No such file, or `max`, is no quota.
                words = [word for name in names for word in (folder / name).read_text().split()]
                quota, period = map(int, words)
                if quota > 0:
                    yield quota / period


def give_way() -> None:
    """Lowers the calling thread's priority for good. Only Linux gives each thread its own."""
    if sys.platform == "linux":
        with suppress(OSError):
            os.setpriority(os.PRIO_PROCESS, threading.get_native_id(), _NICENESS)

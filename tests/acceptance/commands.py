"""Running the real `cisterna` command."""

import subprocess
import sys
from contextlib import contextmanager
from typing import NamedTuple

import psutil

CISTERNA = [sys.executable, "-m", "cisterna"]


def command(*arguments, **options):
    return subprocess.run(
        [*CISTERNA, *map(str, arguments)], capture_output=True, text=True, timeout=120, **options
    )


def alive(processes):
    """An orphan stays a zombie where the container's first process reaps nothing."""
    found = []
    for process in processes:
        try:
            if process.is_running() and process.status() != psutil.STATUS_ZOMBIE:
                found.append(process)
        except psutil.NoSuchProcess:
            continue
    return found


class Stack(NamedTuple):
    process: subprocess.Popen
    address: str
    metrics_url: str
    http_url: str

    def descendants(self):
        return psutil.Process(self.process.pid).children(recursive=True)

    def services(self):
        """Redis, the worker and the gateway, without the shells that guard them."""
        children = psutil.Process(self.process.pid).children()
        return [child for child in children if "/bin/sh" not in child.cmdline()]


@contextmanager
def up(data_dir, program=CISTERNA, **popen):
    options = ["--port", "0", "--metrics-port", "0", "--workers", "2", "--data-dir", data_dir]
    with subprocess.Popen(
        [*program, "up", *options],
        stdout=subprocess.PIPE,
        text=True,
        start_new_session=True,
        **popen,
    ) as process:
        try:
            words = process.stdout.readline().split()
            assert words[:4] == ["Cisterna", "is", "ready", "on"]
            yield Stack(process, words[4], words[7].rstrip(")"), words[-1])
        finally:
            process.kill()

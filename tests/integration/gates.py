"""A real worker whose parts pass a gate, so that a test decides what happens when, at any load.

Run as a module, with the folder through which `Gates` commands it.
"""

import json
import os
import signal
import sys
import time
from pathlib import Path
from typing import NamedTuple

from cisterna.analyses import runner


class Started(NamedTuple):
    role: str
    pid: int
    part: str


class Gates:
    def __init__(self, folder):
        self._folder = folder
        if not (folder / "orders").exists():
            self.reset()

    def start_worker(self, cluster, **settings):
        command = [sys.executable, "-m", __name__, self._folder]
        return cluster.spawn(command, cluster.settings | settings)

    def reset(self):
        (self._folder / "started").write_text("")
        self.allow()

    def allow(self, leader=None, helper=None, fault=""):
        """How many parts each role may get through in all, and what befalls every helper."""
        draft = self._folder / "draft"
        draft.write_text(json.dumps({"leader": leader, "helper": helper, "fault": fault}))
        draft.replace(self._folder / "orders")

    def started(self, role=None):
        lines = (self._folder / "started").read_text().split("\n")[:-1]
        every = [Started(*json.loads(line)) for line in lines]
        return [one for one in every if role in (None, one.role)]

    def around(self, role, work_out):
        def gated(part):
            own = Started(role, os.getpid(), part)
            with (self._folder / "started").open("a") as file:
                file.write(json.dumps(own) + "\n")
            place, ballast = self.started(role).index(own), []
            while True:
                orders = json.loads((self._folder / "orders").read_text())
                if role == "helper" and orders["fault"]:
                    _suffer(orders["fault"], ballast)
                elif orders[role] is None or place < orders[role]:
                    return work_out(part)
                time.sleep(0.01)

        return gated


def _suffer(fault, ballast):
    if fault == "death":
        os.kill(os.getpid(), signal.SIGKILL)
    elif fault == "exception":
        raise ZeroDivisionError
    elif len(ballast) < 30:
        ballast.append(b"x" * 20_000_000)


if __name__ == "__main__":
    from cisterna_worker.leading import Leader
    from cisterna_worker.main import main

    gates, parts_of, answer = Gates(Path(sys.argv[1])), runner.parts_of, Leader.answer
    runner.parts_of = lambda *job: gates.around("helper", parts_of(*job))
    Leader.answer = lambda self, part, work: answer(self, part, gates.around("leader", work))
    sys.exit(main())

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

    def allow(self, leader=None, helper=None, fault="", patience=60):
        """How many parts each role may get through in all, and what befalls every helper.

        The fault `ahead` takes the memory of a leader that goes ahead. Without `patience`, a
        leader would give up a helper that a busy machine has only slowed.
        """
        orders = {"leader": leader, "helper": helper, "fault": fault, "patience": patience}
        (draft := self._folder / "draft").write_text(json.dumps(orders))
        draft.replace(self._folder / "orders")

    def orders(self):
        return json.loads((self._folder / "orders").read_text())

    def started(self, role=None):
        lines = (self._folder / "started").read_text().split("\n")[:-1]
        every = [Started(*json.loads(line)) for line in lines]
        return [one for one in every if role in (None, one.role)]

    def around(self, role, work_out, slot=None):
        def gated(part):
            own = Started(role, os.getpid(), part)
            with (self._folder / "started").open("a") as file:
                file.write(json.dumps(own) + "\n")
            place, ballast = self.started(role).index(own), []
            while True:
                orders = self.orders()
                is_meant = (slot and slot.is_ahead) if orders["fault"] == "ahead" else not slot
                if orders["fault"] and is_meant:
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
    from cisterna_worker import leading
    from cisterna_worker.main import main

    gates, parts_of, answer = Gates(Path(sys.argv[1])), runner.parts_of, leading.Leader.answer

    def gated_answer(leader, part, work_out):
        leading._LEAST_PATIENCE_SECONDS = gates.orders()["patience"]
        return answer(leader, part, gates.around("leader", work_out, leader._slot))

    runner.parts_of = lambda *job: gates.around("helper", parts_of(*job))
    leading.Leader.answer = gated_answer
    sys.exit(main())

"""Time one model in a process of its own: measure MODEL RUNS, with a list of works as input.

A model gives `solve(run, **work)`, which is timed. Two steps are optional and are not timed:
`prepare(run, **work)` makes what `solve` gets in place of `run`, and `digest(answer, **work)`
turns the last answer into JSON.
"""

import json
import sys
import time
from importlib import import_module
from pathlib import Path


def timed(model, work, runs):
    """The last answer, the least CPU time and that of the first run.

    The runs count down, so the last is warm and has the stated dimensions.
    """
    prepare = getattr(model, "prepare", lambda run, **_: run)
    digest = getattr(model, "digest", lambda answer, **_: answer)
    times = []
    for run in reversed(range(runs)):
        given = prepare(run, **work)
        started = time.process_time()
        answer = model.solve(given, **work)
        times.append(time.process_time() - started)
    # getrusage would count the parent's memory at the fork.
    peak = int(Path("/proc/self/status").read_text().partition("VmHWM:")[2].split()[0]) / 1024
    return digest(answer, **work) | {"seconds": min(times), "first": times[0], "megabytes": peak}


if __name__ == "__main__":
    model = import_module(f"benchmarks.speed.{sys.argv[1]}_model")
    print(
        "\n" + json.dumps([timed(model, work, int(sys.argv[2])) for work in json.load(sys.stdin)])
    )

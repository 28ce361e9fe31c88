"""Time one model in a process of its own: measure MODEL RUNS, with a list of works as input.

A model gives `solve(run, **work)`, which is timed. Two steps are optional and are not timed:
`prepare(run, **work)` makes what `solve` gets in place of `run`, and `digest(answer, **work)`
turns the last answer into JSON.
"""

import json
import math
import sys
import time
from importlib import import_module
from pathlib import Path


def timed(model, works, runs):
    """For each work, its last answer and its least CPU time.

    The runs count down, so the last is warm and has the stated dimensions. The works take turns,
    so that a slow spell of the machine falls on them all.
    """
    least, answers = [math.inf] * len(works), [None] * len(works)
    prepare = getattr(model, "prepare", lambda run, **_: run)
    for run in reversed(range(runs)):
        for number, work in enumerate(works):
            given = prepare(run, **work)
            started = time.process_time()
            answers[number] = model.solve(given, **work)
            least[number] = min(least[number], time.process_time() - started)
    # getrusage would count the parent's memory at the fork.
    peak = int(Path("/proc/self/status").read_text().partition("VmHWM:")[2].split()[0]) / 1024
    digest = getattr(model, "digest", lambda answer, **_: answer)
    return [
        digest(answer, **work) | {"seconds": seconds, "megabytes": peak}
        for answer, work, seconds in zip(answers, works, least, strict=True)
    ]


if __name__ == "__main__":
    model = import_module(f"benchmarks.speed.{sys.argv[1]}_model")
    print("\n" + json.dumps(timed(model, json.load(sys.stdin), int(sys.argv[2]))))

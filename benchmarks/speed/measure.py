"""Time one program on one work, in a process of its own: measure.py PROGRAM WORK RUNS"""

import json
import sys
import time
from importlib import import_module
from pathlib import Path


def main(program: str, work: str, runs: str) -> None:
    solve = import_module(f"{program}_model").solve
    answers, times = [], []
    for run in range(int(runs)):
        started = time.perf_counter()
        answers.append(solve(work, run))
        times.append(time.perf_counter() - started)
    # getrusage would count the parent's memory at the fork.
    peak = Path("/proc/self/status").read_text().partition("VmHWM:")[2].split()[0]
    # The best run: the first pays for imports, and a shared machine only ever adds time.
    print(json.dumps([min(times), int(peak) / 1024, *answers[0]]))


if __name__ == "__main__":
    main(*sys.argv[1:])

"""The peak memory of a design beside that of its analysis. Exits 1 if a target is missed.

With --write, its tables replace those in docs/performance.md.
"""

import argparse
import multiprocessing
import os
import subprocess
import sys
import tempfile
import time
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path
from typing import NamedTuple

import cisterna
from benchmarks.speed.programs import ONE_THREAD
from benchmarks.speed.record import Record
from cisterna.v1.verdict_pb2 import Verdict

JOBS = Path(__file__).parent / "jobs"
MOST_RATIO = 1.2
MOST_MEGABYTES = 600
VERDICTS = (Verdict.OUTCOME_PASSES, Verdict.OUTCOME_INCOMPLETE, Verdict.OUTCOME_FAILS)


class Measured(NamedTuple):
    megabytes: float
    cpu_seconds: float
    cases: int
    combinations: int


def measure(name):
    tank = cisterna.run(cisterna.load(JOBS / f"{name}.json")).box_tank
    # getrusage would count the parent's memory at the fork.
    kilobytes = int(Path("/proc/self/status").read_text().partition("VmHWM:")[2].split()[0])
    return Measured(
        kilobytes / 1024, time.process_time(), len(tank.fem.cases), len(tank.design.combinations)
    )


def in_a_fresh_process(name):
    with ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as pool:
        return pool.submit(measure, name).result()


def through_the_service(name, environment):
    """Whether `cisterna up`, with default settings, ends the job with a verdict."""
    defaults = {key: value for key, value in environment.items() if not key.startswith("CISTERNA_")}
    with tempfile.TemporaryDirectory() as data_dir, tempfile.TemporaryFile("w+") as log:
        options = ["--port", "0", "--metrics-port", "0", "--data-dir", data_dir]
        command = [sys.executable, "-m", "cisterna", "up", *options]
        with subprocess.Popen(
            command, env=defaults, stdout=subprocess.PIPE, stderr=log, text=True
        ) as stack:
            try:
                if not (ready := stack.stdout.readline()):
                    log.seek(0)
                    sys.exit(f"The stack did not start:\n{log.read()}")
                with cisterna.Client(ready.partition(" on ")[2].split()[0]) as client:
                    result = client.run(cisterna.load(JOBS / f"{name}.json"))
            except cisterna.CisternaError as error:
                print(f"{name} through `cisterna up` ended with {error.reason}: {error}")
                return False
            finally:
                stack.terminate()
    outcome, metrics = result.verdict.outcome, result.metrics
    print(
        f"{name} through `cisterna up` ended with the verdict "
        f"{Verdict.Outcome.Name(outcome).removeprefix('OUTCOME_')}, "
        f"in {metrics.compute_seconds:.0f} s, at attempt {metrics.attempts}"
    )
    return outcome in VERDICTS


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--write", action="store_true")
    record, environment = Record(parser.parse_args().write), dict(os.environ)
    os.environ.update(ONE_THREAD)
    found = {
        name: in_a_fresh_process(name)
        for name in ("four_cell", "four_cell_design", "nine_cell_design")
    }
    record.table(
        "memory",
        ["Job", "Cases:", "Design combinations:", "Peak memory, MB:", "CPU time, s:"],
        [
            [name, own.cases, own.combinations, f"{own.megabytes:.0f}", f"{own.cpu_seconds:.1f}"]
            for name, own in found.items()
        ],
    )
    analysis, design = (found[name].megabytes for name in ("four_cell", "four_cell_design"))
    record.targets(
        "memory targets",
        record.target("four_cell_design over four_cell", design / analysis, most=MOST_RATIO),
        record.target("four_cell_design, MB", design, most=MOST_MEGABYTES),
    )
    if not through_the_service("nine_cell_design", environment):
        record.wrong("nine_cell_design", ["it has no verdict through `cisterna up`"])
    return record.finish()


if __name__ == "__main__":
    sys.exit(main())

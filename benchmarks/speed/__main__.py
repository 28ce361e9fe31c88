"""Cisterna's speed, with every answer checked. Exits 1 on a wrong answer or a missed target.

With no part named, all run. docs/performance.md gives the method. Linux only.
"""

import argparse
import os
import platform
import sys
from importlib import import_module
from pathlib import Path

from benchmarks.speed.programs import ONE_THREAD
from benchmarks.speed.record import Record

PARTS = {
    "peers": ("peers", "run", "time against error, beside NGSolve and OpenSees"),
    "ratios": ("ratios", "run", "design, lift-off and sizing, over the plainer job"),
    "stages": ("stages", "run", "where the time of the heavy jobs goes"),
    "shells": ("uniform", "large", "large shells beside OpenSees, in time and memory"),
    "small": ("uniform", "small", "small jobs beside an untuned model in OpenSees"),
    "importing": ("importing", "run", "physical IFC models"),
}
"""The module and function of each, and what it measures."""


def _arguments():
    parser = argparse.ArgumentParser("python -m benchmarks.speed", description=__doc__)
    flags = {part: words for part, (_, _, words) in PARTS.items()} | {
        "write": "put the tables and the plot in the manual",
        "search": "only renew the converged moments and the peers' best meshes",
        "exhaustive": "only renew the cheapest sizes, by designing every size",
    }
    for flag, words in flags.items():
        parser.add_argument(f"--{flag}", action="store_true", help=words)
    parser.add_argument(
        "--job",
        action="append",
        default=[],
        help="for --stages or --exhaustive: a name in benchmarks/jobs or examples",
    )
    arguments = parser.parse_args()
    if arguments.job and (arguments.write or not (arguments.stages or arguments.exhaustive)):
        parser.error("--job goes with --stages or --exhaustive, and without --write")
    return arguments


def _machine():
    named = Path("/proc/cpuinfo").read_text().partition("model name")[2].partition("\n")[0]
    processor = named.strip("\t :") or platform.machine()
    return f"Measured on {processor}, with Python {platform.python_version()}."


def _module(name):
    return import_module(f"benchmarks.speed.{name}")


def main():
    arguments = _arguments()
    os.environ.update(ONE_THREAD)  # Before NumPy is imported, which is why the parts come late.
    if arguments.search:
        _module("search").run()
    if arguments.exhaustive:
        _module("exhaustive").run(arguments.job)
    if arguments.search or arguments.exhaustive:
        return 0
    record = Record(arguments.write)
    record.text("machine", _machine())
    for part in [part for part in PARTS if getattr(arguments, part)] or PARTS:
        module, function, _ = PARTS[part]
        jobs = [arguments.job] if part == "stages" else []
        getattr(_module(module), function)(record, *jobs)
    return record.finish()


if __name__ == "__main__":
    sys.exit(main())

"""Cisterna beside OpenSeesPy and PyNite, on one thread: compare.py PEERS_VENV. Linux only."""

import json
import os
import subprocess
import sys
from pathlib import Path
from typing import NamedTuple

RUNS = {
    "teles": {"cisterna": 100, "opensees": 5, "pynite": 1},
    "teles_coarse": {"cisterna": 100},
    "teles_quarter": {"opensees": 5, "pynite": 1},
    "shell_20k": {"cisterna": 5, "opensees": 3, "pynite": 1},
    "shell_80k": {"cisterna": 5, "opensees": 2},
    "shell_200k": {"cisterna": 2},
    "plate": {"cisterna": 300},
    "lopsided_plate": {"cisterna": 300},
    "cylinder": {"cisterna": 300},
    "collapse": {"cisterna": 300},
}
AGREEMENT = 0.02


class Measure(NamedTuple):
    seconds: float
    megabytes: float
    elements: int
    moment: float
    """The full tank's span moment in the base, to show that all solve the same job."""


def measure(program: str, work: str, runs: int, peers: Path) -> Measure:
    environment = os.environ | {"OMP_NUM_THREADS": "1", "OPENBLAS_NUM_THREADS": "1"}
    if program == "opensees":
        # Debian's OpenBLAS comes first: it is faster than the BLAS in the wheel.
        folders = [*Path("/usr/lib").glob("*/openblas-serial")]
        if not folders:
            sys.exit("OpenSees needs OpenBLAS for a fair race: install libopenblas0-serial")
        folders += peers.glob("lib/*/site-packages/openseespylinux/lib")
        environment["LD_LIBRARY_PATH"] = os.pathsep.join(map(str, folders))
    python = sys.executable if program == "cisterna" else peers / "bin" / "python"
    command = [python, Path(__file__).with_name("measure.py"), program, work, str(runs)]
    done = subprocess.run(command, env=environment, capture_output=True, text=True)
    if done.returncode:
        sys.exit(f"{program} failed on {work}:\n{done.stderr[-2000:]}")
    return Measure(*json.loads(done.stdout.splitlines()[-1]))


def main(peers: str) -> None:
    found: dict[tuple[str, str], Measure] = {}
    print("| Work | Program | Time, ms | Peak memory, MB | Elements | Moment, kN·m/m |")
    print("|---|---|--:|--:|--:|--:|")
    for work, programs in RUNS.items():
        for program, runs in programs.items():
            one = found[work, program] = measure(program, work, runs, Path(peers).absolute())
            mesh = f"{one.elements} | {one.moment:.3f}" if one.elements else " | "
            cost = f"{1000 * one.seconds:,.1f} | {one.megabytes:.0f}"
            print(f"| {work} | {program} | {cost} | {mesh} |", flush=True)
    for (work, program), one in found.items():
        ours = found[work.removesuffix("_quarter"), "cisterna"]
        if abs(one.moment - ours.moment) > AGREEMENT * abs(ours.moment):
            sys.exit(f"{program} and Cisterna disagree on {work}, so the times do not compare")
    print_targets(found)


def print_targets(found: dict[tuple[str, str], Measure]) -> None:
    print("\n| Ratio | Measured | Target | |\n|---|--:|--:|---|")

    def row(title: str, value: float, least: float = 0, most: float = 0) -> None:
        target = f"≥ {least:g}" if least else f"≤ {most:g}" if most else ""
        met = value >= least and value <= (most or value)
        verdict = target and ("met" if met else "MISSED")
        print(f"| {title} | {value:,.{2 if value < 10 else 0}f} | {target} | {verdict} |")

    def faster(work: str, than: str, program: str = "opensees") -> float:
        return found[than, program].seconds / found[work, "cisterna"].seconds

    row("teles: times faster than OpenSees", faster("teles", "teles"), least=20)
    row("teles_coarse: times faster than OpenSees", faster("teles_coarse", "teles"))
    row("teles: times faster than its quarter model", faster("teles", "teles_quarter"))
    row("teles: times faster than PyNite", faster("teles", "teles", "pynite"))
    for work in ("shell_20k", "shell_80k"):
        row(f"{work}: times faster than OpenSees", faster(work, work), least=3)
        memory = found[work, "cisterna"].megabytes / found[work, "opensees"].megabytes
        row(f"{work}: memory over that of OpenSees", memory, most=1)
    small, large = found["shell_20k", "cisterna"], found["shell_200k", "cisterna"]
    row("Ten times the freedoms: time", large.seconds / small.seconds, most=30)
    row("Ten times the freedoms: memory", large.megabytes / small.megabytes, most=15)
    for work, least in (
        ("plate", 200),
        ("lopsided_plate", 200),
        ("cylinder", 1000),
        ("collapse", 50),
    ):
        row(f"{work}: times faster than OpenSees on teles", faster(work, "teles"), least=least)


if __name__ == "__main__":
    main(*sys.argv[1:])

"""Running each program on one thread, in its own process and environment. Linux only."""

import json
import os
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).parents[2]
PEERS = ROOT / ".venv-peers"
ONE_THREAD = dict.fromkeys(("OPENBLAS_NUM_THREADS", "OMP_NUM_THREADS", "MKL_NUM_THREADS"), "1")


def in_rounds(works: dict[str, list[dict]], rounds: int, runs: int) -> dict[str, list[dict]]:
    """By model. They take turns in fresh processes, in case the machine's speed drifts."""
    found = {model: measure(model, own, runs) for model, own in works.items()}
    for _ in range(rounds - 1):
        for model, own in works.items():
            for best, again in zip(found[model], measure(model, own, runs), strict=True):
                best.update({key: min(best[key], again[key]) for key in ("seconds", "first")})
    return found


def measure(model: str, works: list[dict], runs: int) -> list[dict]:
    """Each work's answer, with its `seconds` and the whole process's `megabytes`."""
    environment = os.environ | ONE_THREAD
    python = Path(sys.executable) if model.startswith("cisterna") else PEERS / "bin" / "python"
    if not python.exists():
        sys.exit(f"The peers are not in {PEERS}: `make bench` installs them")
    if model.startswith("opensees"):
        # Debian's OpenBLAS comes first: it is faster than the BLAS in the wheel.
        folders = [*Path("/usr/lib").glob("*/openblas-serial")]
        if not folders:
            sys.exit("OpenSees needs OpenBLAS for a fair race: install libopenblas0-serial")
        folders += PEERS.glob("lib/*/site-packages/openseespylinux/lib")
        environment["LD_LIBRARY_PATH"] = os.pathsep.join(map(str, folders))
    command = [python, "-m", "benchmarks.speed.measure", model, str(runs)]
    done = subprocess.run(
        command, input=json.dumps(works), env=environment, cwd=ROOT, capture_output=True, text=True
    )
    if done.returncode:
        sys.exit(f"{model} failed:\n{done.stderr[-2000:]}")
    return json.loads(done.stdout.splitlines()[-1])

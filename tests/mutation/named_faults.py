"""Puts each fault of `faults.py` in a copy of the source, for the tests to catch.

Arguments are parts of the names of the faults to try; with none, all are tried.
"""

import os
import re
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

from tests.mutation.faults import FAULTS_BY_TESTS

ROOT = Path(__file__).parents[2]
_RUN_ON_THE_COPY = (
    "import sys, cisterna, pytest;"
    "sys.exit(pytest.main(sys.argv[2:]) if cisterna.__file__.startswith(sys.argv[1]) else 9)"
)


def _first_failure(patches, tests):
    """The test that fails on a copy with these patches; None if all pass."""
    with tempfile.TemporaryDirectory() as folder:
        package = Path(shutil.copytree(ROOT / "src" / "cisterna", Path(folder) / "cisterna"))
        for patch in patches:
            (package / patch.path).write_text(patch.applied_to(package), "utf-8")
        options = ["-qx", "--tb=line", "-p", "no:cacheprovider"]
        done = subprocess.run(
            [sys.executable, "-c", _RUN_ON_THE_COPY, folder, *options, *tests],
            cwd=ROOT,
            env=os.environ | {"PYTHONPATH": folder, "COLUMNS": "999"},
            capture_output=True,
            text=True,
        )
    if done.returncode == 0:
        return None
    # A patch that only crashes the program shows nothing about the tests.
    if failure := re.search(r"^FAILED (\S+).* - (assert|AssertionError)", done.stdout, re.M):
        return failure[1]
    raise RuntimeError(f"no assertion failed, yet pytest did:\n{done.stdout}{done.stderr}")


def main(parts):
    failures = {}
    for tests, faults in FAULTS_BY_TESTS.items():
        names = [name for name in faults if any(part in name for part in parts)]
        if names and (failure := _first_failure([], tests)):
            sys.exit(f"{failure} fails without any fault.")
        for name in names:
            failures[name] = failure = _first_failure(faults[name], tests)
            print(f"{name}: {f'killed by {failure}' if failure else 'SURVIVED'}", flush=True)
    if not failures:
        sys.exit("No fault has such a name.")
    if not all(failures.values()):
        sys.exit("A named fault survived.")


if __name__ == "__main__":
    main(sys.argv[1:] or [""])

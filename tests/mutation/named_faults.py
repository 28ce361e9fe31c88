"""Faults that an engineer would fear, each put in a copy of the source for the tests to catch."""

import os
import re
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import NamedTuple

ROOT = Path(__file__).parents[2]
_TESTS = ("tests/unit/codes", "tests/unit/design/direct")
_RUN_ON_THE_COPY = (
    "import sys, cisterna, pytest;"
    "sys.exit(pytest.main(sys.argv[2:]) if cisterna.__file__.startswith(sys.argv[1]) else 9)"
)


class Patch(NamedTuple):
    path: str
    old: str
    new: str
    count: int = 1
    """How often `old` must occur."""

    def applied_to(self, package):
        text = (package / self.path).read_text("utf-8")
        if text.count(self.old) != self.count:
            raise ValueError(f"{self.path} no longer has {self.count} of {self.old!r}")
        return text.replace(self.old, self.new)


def _en_factor(name, symbol, value):
    start = f' {name}=Factor("{symbol}", '
    return Patch("codes/en1992.py", f"{start}{value},", f"{start}1.0,")


FAULTS = {
    "the shear check is deleted": [Patch("design/section.py", "found + of_shear,", "found,")],
    "tension helps shear": [
        Patch("design/shear.py", "compression = -np.maximum(", "compression = np.maximum(")
    ],
    "EN's load factors are 1.0": [
        _en_factor("weight", "γG,sup", 1.35),
        _en_factor("live_load", "γQ", 1.5),
        _en_factor("liquid", "γF", 1.35),
        _en_factor("earth", "γG,sup", 1.35),
        _en_factor("groundwater", "γG,sup", 1.35),
    ],
    "EN's γc is 1.0": [_en_factor("concrete", "γc", 1.5)],
    "the loss by creep is halved": [
        Patch("design/prestress_losses.py", "creep=stiffness *", "creep=0.5 * stiffness *")
    ],
    "the bars take n − |nxy|": [
        Patch("design/from_fields.py", "force + abs(slip)", "force - abs(slip)", count=2)
    ],
    "the ground allows ten times its pressure": [
        Patch(
            "design/stability.py",
            "utilisation(greatest, allowed)",
            "utilisation(greatest, 10 * allowed)",
        )
    ],
    "the required factor against flotation is ignored": [
        Patch("design/stability.py", "self._required.flotation,", "1.0,")
    ],
    "water on a cylinder is unfactored": [
        Patch(
            "structures/cylinder/subject.py",
            "    resting = Resting(elastic, weights)\n",
            "    from cisterna.structures.cylinder.model import LIQUID\n"
            "    water = list(elastic.tank.actions.loads).index(LIQUID)\n"
            "    weights[:, water] = np.minimum(weights[:, water], 1)\n"
            "    resting = Resting(elastic, weights)\n",
        )
    ],
}


def _first_failure(patches):
    """The test that fails on a copy with these patches; None if all pass."""
    with tempfile.TemporaryDirectory() as folder:
        package = Path(shutil.copytree(ROOT / "src" / "cisterna", Path(folder) / "cisterna"))
        for patch in patches:
            (package / patch.path).write_text(patch.applied_to(package), "utf-8")
        options = ["-qx", "--tb=line", "-p", "no:cacheprovider"]
        done = subprocess.run(
            [sys.executable, "-c", _RUN_ON_THE_COPY, folder, *options, *_TESTS],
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


def main():
    if failure := _first_failure([]):
        sys.exit(f"{failure} fails without any fault.")
    failures = {name: _first_failure(patches) for name, patches in FAULTS.items()}
    for name, failure in failures.items():
        print(f"{name}: {f'killed by {failure}' if failure else 'SURVIVED'}")
    if not all(failures.values()):
        sys.exit("A named fault survived.")


if __name__ == "__main__":
    main()

"""The stated error of the mesh against the true one, on seeded random shells and Morley's plate.

Run as a module, it prints a row for each and the table of docs/validation.md.
"""

import json
import math
import statistics
import sys
from functools import partial
from itertools import count, islice
from typing import NamedTuple
from unittest.mock import patch

import numpy as np

from cisterna.analyses.shared import shells
from cisterna.errors import JobError
from cisterna.structures.shell_results import Meshing
from tests.support import ROOT, solve
from tests.validation.random_jobs import random_job

SHELLS = 50
FIRST_SEED = 300
"""The estimate was tuned on lower seeds. Shells that are refused are passed over."""
HARMLESS_PERCENT = 2
_REFERENCE_FREEDOMS = 75_000
_LEAST_FINER, _MOST_FINER = 1.4, 3
"""The reference is as fine as those freedoms allow, within these multiples of the mesh checked."""
MOMENTS, SHEARS = ("mx_knm_m", "my_knm_m"), ("vx_kn_m", "vy_kn_m")


class Errors(NamedTuple):
    """In per cent."""

    stated: float
    true: float

    @property
    def is_honest(self):
        return self.true <= 2 * self.stated or self.true < HARMLESS_PERCENT


class Trial(NamedTuple):
    refinement: float
    moments: Errors
    shears: Errors


def random_shell(seed):
    fields = random_job("shell", seed)["shell"]
    left_out = ("mesh_refinement", "design", "hand_method")
    return {name: value for name, value in fields.items() if name not in left_out}


def morleys_plate():
    return json.loads((ROOT / "tests/jobs/morley_plate.json").read_text("utf-8"))["shell"]


def true_error(cases, reference, quantities):
    """Of any panel's `min` or `max`, as the manual defines it, from the results alone."""

    def extremes(case):
        spreads = (getattr(panel, name) for panel in case.panels for name in quantities)
        return [value for spread in spreads for value in (spread.min, spread.max)]

    ours, wanted = (np.array([extremes(case) for case in own]) for own in (cases, reference))
    sizes = abs(wanted)
    # The last term keeps round-off out, in a slab that settles without bending.
    least = np.maximum(sizes.max(axis=1, keepdims=True) / 2, max(sizes.max() / 4, 1e-3))
    return float(100 * (abs(ours - wanted) / np.maximum(sizes, least)).max())


def trial(shell):
    result = solve(shell=shell)
    refined = [one.values for one in result.assumptions if one.code == "MESH_REFINED"]
    refinement = float(refined[0]["refinement"]) if refined else 1.0
    mesh, cases = result.shell.mesh, result.shell.cases
    finer = min(max(math.sqrt(_REFERENCE_FREEDOMS / mesh.freedoms), _LEAST_FINER), _MOST_FINER)
    with patch.object(shells, "Meshing", partial(Meshing, focus=2.0)):
        reference = solve(shell=shell | {"mesh_refinement": finer * refinement}).shell.cases
    return Trial(
        float(refined[0]["at_edges"]) if refined else 1.0,
        Errors(mesh.moment_error_percent, true_error(cases, reference, MOMENTS)),
        Errors(mesh.shear_error_percent, true_error(cases, reference, SHEARS)),
    )


def trials():
    def standing():
        for seed in count(FIRST_SEED):
            try:
                yield f"seed {seed}", trial(random_shell(seed))
            except JobError:
                continue

    yield "Morley", trial(morleys_plate())
    yield from islice(standing(), SHELLS)


def figures(found):
    """Rows of a label, and its figure for moments and for shears."""

    def column(errors):
        ratios = [one.true / one.stated for one in errors if one.true >= HARMLESS_PERCENT]
        return (
            f"{sum(one.is_honest for one in errors)} of {len(errors)}",
            f"{statistics.median(ratios):.2f}",
            f"{max(ratios):.2f}",
            f"{statistics.median(one.stated for one in errors):.1f} %",
            f"{statistics.median(one.true for one in errors):.1f} %",
        )

    labels = (
        "True error within twice the stated, or under 2 %",
        "True over stated, where the true is 2 % or more: median",
        "The same: worst",
        "Stated error, median",
        "True error, median",
    )
    columns = column([one.moments for one in found]), column([one.shears for one in found])
    return [
        *zip(labels, *columns, strict=True),
        ("Refined unasked", sum(one.refinement > 1 for one in found), ""),
        ("Still stating over 3 %", sum(one.moments.stated > 3 for one in found), ""),
    ]


def main():
    found = []
    print(f"{'':9} refined  moments: stated, true   shears: stated, true")
    for name, one in trials():
        found.append(one)
        percents = "".join(f"{value:11.1f}" for value in (*one.moments, *one.shears))
        mark = "" if one.moments.is_honest and one.shears.is_honest else "  UNDERSTATED"
        print(f"{name:9}{one.refinement:8g}{percents}{mark}", flush=True)
    for row in figures(found):
        print("| {} | {} | {} |".format(*row))
    return int(not all(one.moments.is_honest and one.shears.is_honest for one in found))


if __name__ == "__main__":
    sys.exit(main())

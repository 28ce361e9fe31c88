"""Finding the converged moments of Teles' tank, and each peer's best meshes. Both are stored."""

import json
import sys
from itertools import product
from pathlib import Path

from benchmarks.speed import teles
from benchmarks.speed.programs import measure

LADDERS = Path(__file__).with_name("ladders.json")
LEVELS = (0.01, 0.001)
"""The errors at which the programs are compared."""
AGREEMENT = 0.0001
_REFERENCES = {
    "ngsolve": {"counts": [10, 8, 12], "order": 5, "grading": 0.8},
    "opensees_quarter": {"counts": [15, 10, 20], "grading": 0.5, "extrapolated": True},
}
_GRADINGS = {
    "ngsolve": (-0.6, -0.4, -0.2, 0, 0.25, 0.5),
    "opensees_quarter": (0, 0.2, 0.4, 0.6, 0.8, 1),
}
_MOST_CELLS = {2: 12, 3: 36, 4: 24, 5: 13, 6: 7}
"""By NGSolve's order. Larger meshes are slower than one that is already within 0.1 %."""
_ELEMENTS = ("ShellDKGQ", "ShellMITC4")
"""ASDShellQ4 is as slow as the first and errs as the second, so it gets one mesh."""
_SOLVERS = ("BandSPD", "ProfileSPD", "Mumps", "UmfPack")
_RIVALS = 3
"""How many of the quickest within each level are kept, since the search's own times are rough."""
_WORST_SHOWN = 0.1


def run():
    reference = _converge()
    ngsolve = _tried("ngsolve", _ngsolve_meshes(), reference)
    opensees = _tried("opensees_quarter", _opensees_meshes(), reference)
    ladders = {
        "ngsolve": ladder(ngsolve),
        "opensees_quarter": [*map(_with_best_solver, ladder(opensees))],
    }
    lists = (
        f'"{model}": [\n  ' + ",\n  ".join(map(json.dumps, rungs)) + "\n]"
        for model, rungs in ladders.items()
    )
    LADDERS.write_text("{" + ",\n".join(lists) + "}\n")


def _converge():
    first, second = (measure(name, [work], 1)[0]["moments"] for name, work in _REFERENCES.items())
    if (gap := teles.error(second, first)) > AGREEMENT:
        sys.exit(f"WRONG: the converged solutions of the peers differ by {gap:.3%}")
    moments = {case: {key: round(own[key], 5) for key in own} for case, own in first.items()}
    stored = {"sources": _REFERENCES, "they_differ_by": round(gap, 6), "moments": moments}
    teles.CONVERGED.write_text(json.dumps(stored, indent=1) + "\n")
    return moments


def _ngsolve_meshes():
    for order, most in _MOST_CELLS.items():
        for x, y, z in product(range(1, 6), range(1, 4), range(1, 6)):
            if y <= min(x, z) and x <= z + 2 and 2 * x * y + z * (x + y) <= most:
                yield {"counts": [x, y, z], "order": order}
    yield {"counts": [6, 4, 8], "order": 2}
    yield {"counts": [4, 3, 5], "order": 4}


def _opensees_meshes():
    """The count up the walls is even, which puts a node at each probe."""
    small = [own for own in product((2, 3, 4), (1, 2, 3), (2, 4)) if own[1] <= own[0]]
    for counts, element in product([*small, (4, 3, 6), (5, 3, 6)], _ELEMENTS):
        yield {"counts": counts, "element": element, "extrapolated": True}
    yield {"counts": (6, 4, 8), "element": "ShellDKGQ", "extrapolated": True}
    yield {"counts": (3, 2, 4), "element": "ASDShellQ4", "extrapolated": True}
    for counts, element in product([(4, 3, 6), (8, 5, 10)], _ELEMENTS):
        yield {"counts": counts, "element": element, "extrapolated": False}


def _tried(model, meshes, reference):
    """Each mesh at its best grading, as (seconds, error, work)."""
    gradings = _GRADINGS[model]
    works = [mesh | {"grading": grading} for mesh in meshes for grading in gradings]
    found = measure(model, works, 1)
    tried = []
    for start in range(0, len(works), len(gradings)):
        alike = range(start, start + len(gradings))
        error, best = min((teles.error(found[n]["moments"], reference), n) for n in alike)
        tried.append((min(found[n]["seconds"] for n in alike), error, works[best]))
    print(f"{model}: {len(works)} meshes tried", flush=True)
    return tried


def ladder(tried):
    """Those that no quicker mesh betters, and the closest rivals at each level."""
    tried = sorted(tried, key=lambda one: one[:2])
    kept, least = set(), _WORST_SHOWN
    for number, (_, error, _) in enumerate(tried):
        if error < least and least > 2 * AGREEMENT:
            kept.add(number)
            least = error
    for level in LEVELS:
        kept.update([n for n, (_, error, _) in enumerate(tried) if error <= level][:_RIVALS])
    return [tried[number][2] for number in sorted(kept)]


def _with_best_solver(work):
    works = [work | {"solver": solver} for solver in _SOLVERS]
    seconds = [own["seconds"] for own in measure("opensees_quarter", works, 3)]
    return works[seconds.index(min(seconds))]

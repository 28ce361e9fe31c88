"""Time against error on Teles' tank, for each program on its own best meshes."""

import json
import math
from typing import NamedTuple

from benchmarks.speed import plot, teles
from benchmarks.speed.programs import measure
from benchmarks.speed.record import figure
from benchmarks.speed.search import LADDERS, LEVELS

PROGRAMS = {"Cisterna": "cisterna_teles", "NGSolve": "ngsolve", "OpenSees": "opensees_quarter"}
REFINEMENTS = (0.25, 0.3, 0.35, 0.5, 0.6, 0.7, 0.85, 1, 1.5)
LEAST_LEAD = 2.5
"""Over NGSolve, at the first of `LEVELS`."""
ROUNDS, RUNS = 4, 5


class Rung(NamedTuple):
    seconds: float
    error: float
    elements: int
    work: dict


def run(record):
    works = json.loads(LADDERS.read_text())
    works["cisterna_teles"] = [{"mesh_refinement": own} for own in REFINEMENTS]
    # The programs take turns, in case the machine's speed drifts.
    rounds = [
        {name: _climb(model, works[model]) for name, model in PROGRAMS.items()}
        for _ in range(ROUNDS)
    ]
    report(record, {name: _best_of([own[name] for own in rounds]) for name in PROGRAMS})


def _climb(model, works):
    reference = teles.converged()
    return [
        Rung(own["seconds"], teles.error(own["moments"], reference), own["elements"], work)
        for own, work in zip(measure(model, works, RUNS), works, strict=True)
    ]


def _best_of(ladders):
    return [min(alike, key=lambda rung: rung.seconds) for alike in zip(*ladders, strict=True)]


def quickest(ladder, level):
    within = [rung for rung in ladder if rung.error <= level]
    return min(within, key=lambda rung: rung.seconds, default=None)


def report(record, ladders):
    rows, leads = [], []
    for level in LEVELS:
        within = f"{100 * level:g} %"
        best = {name: quickest(ladder, level) for name, ladder in ladders.items()}
        if lacking := [name for name, rung in best.items() if not rung]:
            record.wrong(" and ".join(lacking), [f"no mesh is within {within} of converged"])
            continue
        for name, rung in best.items():
            over = figure(rung.seconds / best["Cisterna"].seconds)
            error, time = f"{100 * rung.error:.2f}", figure(1000 * rung.seconds)
            rows.append([within, name, _described(rung.work), rung.elements, error, time, over])
        ours = best.pop("Cisterna")
        peer = min(best, key=lambda name: best[name].seconds)
        title = f"Within {within}: times faster than the fastest peer, {peer}"
        leads.append(record.target(title, best[peer].seconds / ours.seconds))
        if level == LEVELS[0]:
            title = f"Within {within}: times faster than NGSolve"
            lead = best["NGSolve"].seconds / ours.seconds
            leads.append(record.target(title, lead, least=LEAST_LEAD))
    heads = ["Within", "Program", "Its quickest mesh", "Elements:", "Error, %:", "CPU time, ms:"]
    record.table("peers", [*heads, "Over Cisterna:"], rows)
    record.targets("lead", *leads)
    fronts = {name: front(ladder) for name, ladder in ladders.items()}
    default = next(rung for rung in ladders["Cisterna"] if rung.work["mesh_refinement"] == 1)
    record.pictures["time_against_error.png"] = plot.draw(fronts, default, LEVELS)


def front(ladder):
    """The meshes that no quicker one betters."""
    kept, least = [], math.inf
    for rung in sorted(ladder, key=lambda own: own.seconds):
        if rung.error < least:
            kept.append(rung)
            least = rung.error
    return kept


def _described(work):
    if "mesh_refinement" in work:
        return f"`mesh_refinement: {work['mesh_refinement']:g}`"
    words = [" × ".join(map(str, work["counts"])), f"grading {work['grading']:g}"]
    if "order" in work:
        return ", ".join([*words, f"order {work['order']}"])
    extrapolated = ["extrapolated"] if work["extrapolated"] else []
    return ", ".join([*words, *extrapolated, work["element"], work["solver"]])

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
"""Over the fastest peer, at the first of `LEVELS`."""
RUNS, FINALS, RUNS_IN_A_FINAL = 5, 3, 15


class Rung(NamedTuple):
    seconds: float
    error: float
    elements: int
    work: dict


def run(record):
    works = json.loads(LADDERS.read_text())
    works["cisterna_teles"] = [{"mesh_refinement": own} for own in REFINEMENTS]
    ladders = {name: _climb(model, works[model], RUNS) for name, model in PROGRAMS.items()}
    # The programs take turns again on the meshes that decide, in case the machine's speed drifts.
    for _ in range(FINALS):
        for name, ladder in ladders.items():
            _time_again(PROGRAMS[name], ladder)
    report(record, ladders)


def _climb(model, works, runs):
    reference = teles.converged()
    return [
        Rung(own["seconds"], teles.error(own["moments"], reference), own["elements"], work)
        for own, work in zip(measure(model, works, runs), works, strict=True)
    ]


def _time_again(model, ladder):
    best = [quickest(ladder, level) for level in LEVELS]
    numbers = sorted({ladder.index(rung) for rung in best if rung})
    again = _climb(model, [ladder[number].work for number in numbers], RUNS_IN_A_FINAL)
    for number, rung in zip(numbers, again, strict=True):
        ladder[number] = min(ladder[number], rung, key=lambda own: own.seconds)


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
        least = LEAST_LEAD if level == LEVELS[0] else 0
        leads.append(record.target(title, best[peer].seconds / ours.seconds, least=least))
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

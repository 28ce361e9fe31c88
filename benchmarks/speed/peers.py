"""Time against error on Teles' tank, for each program on its own best meshes."""

import json
import math
from typing import NamedTuple

from benchmarks.speed import plot, teles
from benchmarks.speed.programs import in_rounds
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
    first: float
    """The seconds of the first run on this mesh, in a process that other meshes have warmed."""


def run(record):
    works = json.loads(LADDERS.read_text())
    works["cisterna_teles"] = [{"mesh_refinement": own} for own in REFINEMENTS]
    found = in_rounds(works, ROUNDS, RUNS)
    ladders = {name: [*map(_rung, found[model], works[model])] for name, model in PROGRAMS.items()}
    report(record, ladders)


def _rung(found, work):
    error = teles.error(found["moments"], teles.converged())
    return Rung(found["seconds"], error, found["elements"], work, found["first"])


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
            mesh = _described(rung.work), rung.elements
            rows.append([within, name, *mesh, error, time, over, figure(1000 * rung.first)])
        ours = best.pop("Cisterna")
        peer = min(best, key=lambda name: best[name].seconds)
        title = f"Within {within}: times faster than the fastest peer, {peer}"
        leads.append(record.target(title, best[peer].seconds / ours.seconds))
        if level == LEVELS[0]:
            title = f"Within {within}: times faster than NGSolve"
            lead = best["NGSolve"].seconds / ours.seconds
            leads.append(record.target(title, lead, least=LEAST_LEAD))
            lead = min(rung.first for rung in best.values()) / ours.first
            leads.append(
                record.target(f"Within {within}: times faster than any peer on a first run", lead)
            )
    heads = ["Within", "Program", "Its quickest mesh", "Elements:", "Error, %:", "CPU time, ms:"]
    record.table("peers", [*heads, "Over Cisterna:", "First run, ms:"], rows)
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

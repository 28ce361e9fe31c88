"""Solving again on a finer mesh, when the default one proves too coarse."""

from collections.abc import Callable
from dataclasses import replace
from typing import TypeVar

from cisterna.analyses.shared.verdict import Findings
from cisterna.errors import JobError
from cisterna.structures.mesh_error import MOMENT_LIMIT, MeshTooCoarseError
from cisterna.structures.shell_results import Meshing

Solved = TypeVar("Solved")

MOST_FREEDOMS = 100_000
"""Of a mesh that nobody asked for: a few seconds and under 1 GB. More would mend more shells."""
_STEPS = ((1.0, 2.0), (1.5, 2.0), (2.0, 2.0), (3.0, 2.0))
"""Refinement and focus. Most of the error comes from the vertices, so the cells there go first."""
_MENDED_BY_FIRST_STEP = 3 * MOMENT_LIMIT


def on_fine_enough_mesh(
    solve: Callable[[Meshing, Findings], Solved],
    count_freedoms: Callable[[Meshing], int],
    meshing: Meshing,
    findings: Findings,
) -> Solved:
    """Refines step by step while that fits. What error is then left is warned of."""

    def attempt(tried: Meshing) -> Solved:
        """One that is given up leaves nothing in the findings."""
        solved = solve(tried, own := Findings(findings.say))
        findings.notices.include(own.notices)
        findings.verdict = own.verdict
        return solved

    if not meshing.is_default:
        return attempt(meshing)
    most = min(MOST_FREEDOMS, meshing.most_freedoms)
    steps = [replace(meshing, refinement=refinement, focus=focus) for refinement, focus in _STEPS]
    tried, solvable = meshing, None
    while True:
        is_last = not steps or count_freedoms(steps[0]) > most
        try:
            solved = attempt(replace(tried, on_trial=not is_last))
            break
        except MeshTooCoarseError as error:
            share, solvable = error.share, tried
        except JobError:
            # A job that a coarser mesh solves is not refused for the sake of a finer one.
            if solvable is None:
                raise
            solved = attempt(tried := solvable)
            break
        if tried is meshing and share > _MENDED_BY_FIRST_STEP and count_freedoms(steps[1]) <= most:
            del steps[0]
        tried = steps.pop(0)
    if tried is not meshing:
        at_edges = tried.refinement * tried.focus
        findings.notices.assume("MESH_REFINED", refinement=tried.refinement, at_edges=at_edges)
    return solved

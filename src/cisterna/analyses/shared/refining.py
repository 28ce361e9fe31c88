"""Solving again on a finer mesh, when the default one proves too coarse."""

from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace
from typing import TypeVar

from cisterna.analyses.shared.verdict import Findings
from cisterna.errors import JobError
from cisterna.structures.mesh_error import MOMENT_LIMIT, MeshTooCoarseError
from cisterna.structures.shell_results import Meshing

Solved = TypeVar("Solved")

MOST_FREEDOMS = 100_000
"""Of a mesh that nobody asked for: a few seconds and under 1 GB. More would mend more shells."""
_REFINEMENTS = (3.0, 2.5, 2.0, 1.5)


def on_fine_enough_mesh(
    solve: Callable[[Meshing, Findings], Solved],
    count_freedoms: Callable[[Meshing], int],
    meshing: Meshing,
    findings: Findings,
) -> Solved:
    """Refines the whole mesh once at most. What error is then left is warned of."""

    def attempt(tried: Meshing) -> Solved:
        """One that is given up leaves nothing in the findings."""
        solved = solve(tried, own := Findings(findings.say))
        findings.notices.include(own.notices)
        findings.verdict = own.verdict
        return solved

    most = min(MOST_FREEDOMS, meshing.most_freedoms)
    if not meshing.is_default or count_freedoms(meshing) * min(_REFINEMENTS) ** 2 > most:
        return attempt(meshing)
    try:
        return attempt(replace(meshing, on_trial=True))
    except MeshTooCoarseError as error:
        enough = max(error.share / MOMENT_LIMIT, 2)
    # A job that the default mesh solves is not refused for the sake of a finer one.
    with suppress(JobError):
        for refinement in _REFINEMENTS:
            finer = replace(meshing, refinement=refinement)
            if refinement <= enough and count_freedoms(finer) <= most:
                solved = attempt(finer)
                findings.notices.assume("MESH_REFINED", refinement=refinement)
                return solved
    return attempt(meshing)

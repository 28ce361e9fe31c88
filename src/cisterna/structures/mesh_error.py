"""What is done about a mesh's error: the limits, and what the result says past them."""

import math
from collections.abc import Callable, Iterator

from cisterna.design.verdict import Finding, Place
from cisterna.errors import JobError
from cisterna.mechanics.shells.accuracy import Accuracy, Miss
from cisterna.mechanics.shells.extrapolation import Subdivision
from cisterna.mechanics.shells.mesh import Mesh
from cisterna.notices import Notice, Notices
from cisterna.structures.shell_results import MOST_REFINEMENT, Meshing

MOMENT_LIMIT = 0.03
SHEAR_LIMIT = 0.15
"""Ordinary tanks state up to about a tenth, mostly for a minor shear near a corner."""
UNKNOWN = Miss(1.0)
"""Stated where the second mesh gave nothing to compare."""
_CHEAP_FREEDOMS = 12_000
"""A mesh of this size is solved in a fraction of a second."""
_ROOM_FOR_ROUNDING, _WORTH_TRYING = 0.85, 1.2
"""Advice keeps within the limit on freedoms, and is for a mesh at least a fifth finer."""


class MeshTooCoarseError(Exception):
    """Ends an analysis whose mesh is on trial, so that no time is spent designing on it."""

    def __init__(self, share: float) -> None:
        super().__init__(share)
        self.share = share


def check_mesh(mesh: Mesh, meshing: Meshing, of_size: Callable[[float], Mesh]) -> Mesh | None:
    """What a uniform mesh is compared with: one of twice the size, which costs a quarter more.

    A mesh with too few cells to be made much coarser is subdivided instead, if that is cheap.
    """
    if meshing.size is None:
        return None
    try:
        coarser = of_size(2 * meshing.size)
    except JobError:
        return Subdivision(mesh).mesh
    pairs = zip(mesh.patches, coarser.patches, strict=True)
    too_alike = any(len(own.cells) < 2.5 * len(other.cells) for own, other in pairs)
    is_cheap = 4 * 6 * mesh.node_count <= min(_CHEAP_FREEDOMS, meshing.most_freedoms)
    return Subdivision(mesh).mesh if too_alike and is_cheap else coarser


def warn_of_error(accuracy: Accuracy, meshing: Meshing, freedoms: int, notices: Notices) -> None:
    moments, shears = accuracy
    notices.assume("MESH_ACCURACY", moments=moments.share, shears=shears.share)
    if moments.share > MOMENT_LIMIT:
        advice = _advice(moments.share / MOMENT_LIMIT, meshing, freedoms)
        notices.warn("MESH_ERROR.moments", panel=moments.panel, share=moments.share, advice=advice)
    if shears.share > SHEAR_LIMIT:
        advice = _advice(shears.share / SHEAR_LIMIT, meshing, freedoms)
        notices.warn("MESH_ERROR.shears", panel=shears.panel, share=shears.share, advice=advice)


def missing_for_design(accuracy: Accuracy, meshing: Meshing, freedoms: int) -> Iterator[Finding]:
    """Its notice equals the warning's, so that the result says it once."""
    share, panel = accuracy.moments
    if share > MOMENT_LIMIT:
        advice = _advice(share / MOMENT_LIMIT, meshing, freedoms)
        notice = Notice("MESH_ERROR.moments", panel=panel, share=share, advice=advice)
        yield Finding("mesh", Place(panel, panel), notice)


def _advice(excess: float, meshing: Meshing, freedoms: int) -> Notice:
    """The error is taken to fall with the cells' size, as it does where it is worst."""
    affordable = _ROOM_FOR_ROUNDING * math.sqrt(meshing.most_freedoms / freedoms)
    finer = min(max(excess, 1.5), 3, affordable)
    if finer < _WORTH_TRYING:
        return Notice("mesh_advice.model")
    if meshing.size:
        return Notice("mesh_advice.size", size_m=meshing.size / finer)
    if meshing.refinement >= MOST_REFINEMENT:
        return Notice("mesh_advice.model")
    finer *= math.sqrt(meshing.focus)  # A job cannot ask for a focus.
    refinement = min(round(finer * meshing.refinement, 1), MOST_REFINEMENT)
    return Notice("mesh_advice.refinement", refinement=refinement)

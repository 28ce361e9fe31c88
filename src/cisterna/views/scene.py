"""A structure and its result as surfaces in space."""

from collections.abc import Iterator
from typing import Any

from cisterna.analyses.registry import load_scene, own_bare_scenery
from cisterna.analyses.runner import Accepted, describe
from cisterna.analyses.shared.scenery.joints import meridian_sections, panel_solids
from cisterna.analyses.shared.scenery.parts import Scenery
from cisterna.analyses.shared.scenery.triangles import revolved_solid, together
from cisterna.analyses.shared.sizing.choices import SizingJob
from cisterna.analyses.shared.sizing.entry import as_sized, given_as_sized
from cisterna.report.words import Words
from cisterna.v1.analysis_pb2 import Analysis, Result
from cisterna.v1.scene_pb2 import Contours, Sketch
from cisterna.views.contours import contours_of
from cisterna.views.surfaces import surface_message
from cisterna.views.zones import zones_of
from cisterna.wording import LANGUAGES

_Body = Sketch.Body


def sketch_of(accepted: Accepted, analysis: Analysis) -> Sketch:
    """A job that is to be sized has the thickest size of one of its plans."""
    given, job = getattr(analysis, accepted.kind), accepted.job
    notes = []
    if isinstance(job, SizingJob):
        given, job = job.choices.message(job.fallback), job.thickest
        notes.append("It is drawn at one of the sizes that the search may choose.")
    scenery = load_scene(accepted.kind).scenery(given, job, None)
    scenery.notes += notes
    return _sketch(scenery, Words.for_job(analysis))


def bare_sketch_of(analysis: Analysis) -> Sketch | None:
    """Of a job that was refused, if its parts are sound, as those of a model with no loads are."""
    kind = analysis.WhichOneof("kind")
    scenery = own_bare_scenery(kind, getattr(analysis, kind)) if kind else None
    if scenery is None or analysis.language not in ("", *LANGUAGES):
        return None
    scenery.notes.append("Only the parts are drawn until the data are sound.")
    return _sketch(scenery, Words.for_job(analysis))


def scene_of(analysis: Analysis, result: Result, case: str) -> tuple[Sketch, Contours]:
    """Of the structure that the result is for, which sizing may have changed."""
    accepted, say = describe(analysis), Words.for_job(analysis)
    scene, job = load_scene(accepted.kind), accepted.job
    given: Any = getattr(analysis, accepted.kind)
    found = getattr(result, accepted.kind)
    if isinstance(job, SizingJob):
        given, job = given_as_sized(given, job, found), as_sized(job, found.design.sized)
    scenery = scene.scenery(given, job, found)
    readings = scene.readings(found, scenery)
    zones = zones_of(result, scenery, readings.verdict_is_of, say)
    return _sketch(scenery, say), contours_of(readings, zones, case, say)


def _sketch(scenery: Scenery, say: Words) -> Sketch:
    sketch = Sketch(
        origin_m=scenery.origin.tolist(),
        bodies=[one for one in _bodies(scenery, say) if one.surface.triangles],
        notes=[say(note) for note in scenery.notes],
    )
    for label, length, path in scenery.measures:
        text = f"{say(label)} {say.number(round(length, 3), 12)} m"
        sketch.dimensions.add(text=text, path_m=None if path is None else path.ravel().tolist())
    return sketch


def _bodies(scenery: Scenery, say: Words) -> Iterator[Sketch.Body]:
    solids = [*panel_solids(scenery.panels), *(member.solid() for member in scenery.members)]
    names = [(one.name, one.is_concrete) for one in scenery.panels]
    names += [(one.name, one.is_concrete) for one in scenery.members]
    for (name, is_concrete), solid in zip(names, solids, strict=True):
        kind = _Body.KIND_CONCRETE if is_concrete else _Body.KIND_OTHER_MATERIAL
        surface = surface_message(solid, name, say)
        yield _Body(kind=kind, surface=surface, source_id=scenery.source_ids.get(name, ""))
    for name, section in meridian_sections(scenery.segments, scenery.rings):
        surface = surface_message(revolved_solid(section), name, say)
        yield _Body(kind=_Body.KIND_CONCRETE, surface=surface)
    for kind in sorted({kind for kind, _ in scenery.others}):
        whole = together(body for own, body in scenery.others if own == kind)
        yield _Body(kind=kind, surface=surface_message(whole, "", say))

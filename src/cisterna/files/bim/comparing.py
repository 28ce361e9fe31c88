"""Whether a job still describes its model: either may have been edited since the import."""

import math
from collections.abc import Iterator, Sequence

import numpy as np

from cisterna.files.bim.draft.draft import Draft, positions
from cisterna.files.bim.draft.ledger import ModelPart
from cisterna.files.bim.element_results import parts_by_element
from cisterna.files.bim.importing import read_model
from cisterna.mechanics.arrays import Floats
from cisterna.mechanics.meshing.segments import places_on
from cisterna.notices import Notice
from cisterna.v1.analysis_pb2 import Analysis, Result
from cisterna.v1.shell_pb2 import Shell
from cisterna.v1.verdict_pb2 import Verdict
from cisterna.wording import Wording, plain_values

_SAME_SECTION = 0.001
_SAME_EXTENT, _SAME_PLACE = 0.05, 0.05
"""Of an element's area or length, and in m. Healing by hand or by another release moves sides."""
_ELEMENTS = (ModelPart.SURFACE, ModelPart.MEMBER, ModelPart.OTHER_ELEMENT)
_Part = Shell.Panel | Shell.Member


def hold_to_model(result: Result, analysis: Analysis, content: bytes) -> None:
    """A wall that passes at the job's 0.25 m must not be marked so at the model's 0.20."""
    job, model = analysis.shell, read_model(content)
    changed = list(dict.fromkeys([*_changed(job, model), *_in_only_one(job, model)]))
    if not changed:
        return
    notice = Notice("MODEL_DIFFERS", name=changed[0], count=len(changed))
    message, values = Wording(analysis.language)(notice), plain_values(notice)
    result.warnings.add(code=notice.code, message=message, values=values)
    if result.verdict.outcome != Verdict.OUTCOME_ANALYSIS_ONLY:
        result.verdict.missing.add(check="model", place=changed[0], message=message, values=values)
    if result.verdict.outcome == Verdict.OUTCOME_PASSES:
        result.verdict.outcome = Verdict.OUTCOME_INCOMPLETE


def _in_only_one(job: Shell, model: Draft) -> Iterator[str]:
    """But for those that the job's notes say were left out, which may be drawn in by hand."""
    notes = (note for note in job.imported.notes if note.reason.startswith("LEFT_OUT."))
    left_out = {name for note in notes for name in note.names}
    elements = [entry for kind in _ELEMENTS for entry in model.ledger.entries(kind)]
    in_job = parts_by_element(job)
    for entry in elements:
        if entry.source_id not in in_job and entry.name not in left_out:
            yield entry.name
    drawn = {entry.source_id for entry in elements if entry.in_job or entry.name in left_out}
    parts: list[_Part] = [*job.panels, *job.members]
    yield from (part.name for part in parts if part.source_id not in drawn)


def _changed(job: Shell, model: Draft) -> Iterator[str]:
    """The names of those whose section, size, place or openings are not the model's, or whose
    concrete is stronger than the model says."""
    in_job = parts_by_element(job)
    for source_id, drawn in parts_by_element(model.shell).items():
        if (checked := in_job.get(source_id)) is None:
            continue
        sections = abs(_sections(checked) - _sections(drawn)).max()
        extents = sum(map(_extent, checked)) / sum(map(_extent, drawn))
        strength = max(_strength(part, job) for part in checked)
        if (
            sections > _SAME_SECTION
            or abs(extents - 1) > _SAME_EXTENT
            or _furthest_off(checked, drawn) > _SAME_PLACE
            or strength > max(_stated_strength(part, model) for part in drawn)
        ):
            yield checked[0].name


def _strength(part: _Part, shell: Shell) -> float:
    if part.HasField("other_material"):
        return 0.0
    return (part.concrete if part.HasField("concrete") else shell.concrete).fck_mpa


def _stated_strength(part: _Part, model: Draft) -> float:
    """Infinite where the model leaves it to the engineer."""
    if part.HasField("other_material"):
        return 0.0
    is_assumed = any(note.key == "ASSUMED.strength" for note in model.entries[part.name].notes)
    return math.inf if is_assumed else _strength(part, model.shell) or math.inf


def _sections(parts: Sequence[_Part]) -> Floats:
    """The least and the greatest of each size."""
    sizes = [
        (p.thickness_m, 0, 0, 0)
        if isinstance(p, Shell.Panel)
        else (0, p.width_m, p.depth_m, p.diameter_m)
        for p in parts
    ]
    return np.array([np.min(sizes, axis=0), np.max(sizes, axis=0)])


def _rings(part: _Part) -> list[Floats]:
    if isinstance(part, Shell.Member):
        return [positions(part.start, part.end)]
    return [positions(*part.vertices), *(positions(*one.vertices) for one in part.openings)]


def _extent(part: _Part) -> float:
    rings = [ring - ring[0] for ring in _rings(part)]
    if isinstance(part, Shell.Member):
        return math.dist(*rings[0])
    areas = [np.linalg.norm(np.cross(r, np.roll(r, -1, axis=0)).sum(axis=0)) / 2 for r in rings]
    return float(areas[0] - sum(areas[1:]))


def _furthest_off(checked: Sequence[_Part], drawn: Sequence[_Part]) -> float:
    """Of the model's corners from the job's sides, which may be more: a setup divides a base."""
    rings = [ring for part in checked for ring in _rings(part)]
    own = np.concatenate(rings)
    corners = np.concatenate([ring for part in drawn for ring in _rings(part)])
    gaps = np.full(len(corners), np.inf)
    for ring in rings:
        for side in np.stack([ring, np.roll(ring, -1, axis=0)], axis=1):
            if np.ptp(side, axis=0).any():
                gaps = np.minimum(gaps, places_on(side, corners)[1])
    bounds = [own.min(axis=0) - corners.min(axis=0), own.max(axis=0) - corners.max(axis=0)]
    return float(max(gaps.max(), np.abs(bounds).max()))

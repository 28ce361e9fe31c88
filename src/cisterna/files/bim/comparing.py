"""Whether a job still describes its model: either may have been edited since the import."""

import math
from collections.abc import Iterator, Sequence

import numpy as np

from cisterna.files.bim.draft.draft import positions
from cisterna.files.bim.element_results import parts_by_element
from cisterna.files.bim.importing import read_model
from cisterna.mechanics.arrays import Floats
from cisterna.notices import Notice
from cisterna.v1.analysis_pb2 import Analysis, Result
from cisterna.v1.shell_pb2 import Shell
from cisterna.v1.verdict_pb2 import Verdict
from cisterna.wording import Wording, plain_values

_SAME_SECTION = 0.001
_SAME_EXTENT = 0.05
"""Of an element's area or length. Healing, by hand or by another release, moves its sides."""


def hold_to_model(result: Result, analysis: Analysis, content: bytes) -> None:
    """A wall that passes at the job's 0.25 m must not be marked so at the model's 0.20."""
    changed = list(_changed_elements(analysis.shell, read_model(content).shell))
    if not changed:
        return
    notice = Notice("MODEL_DIFFERS", name=changed[0], count=len(changed))
    message, values = Wording(analysis.language)(notice), plain_values(notice)
    result.warnings.add(code=notice.code, message=message, values=values)
    if result.verdict.outcome != Verdict.OUTCOME_ANALYSIS_ONLY:
        result.verdict.missing.add(check="model", place=changed[0], message=message, values=values)
    if result.verdict.outcome == Verdict.OUTCOME_PASSES:
        result.verdict.outcome = Verdict.OUTCOME_INCOMPLETE


def _changed_elements(job: Shell, model: Shell) -> Iterator[str]:
    """The names of those whose thickness, section or size is not the model's."""
    in_job, in_model = parts_by_element(job), parts_by_element(model)
    for source_id, drawn in in_model.items():
        if (checked := in_job.get(source_id)) is None:
            continue
        sections = abs(_sections(checked) - _sections(drawn)).max()
        extents = sum(map(_extent, checked)) / sum(map(_extent, drawn))
        if sections > _SAME_SECTION or abs(extents - 1) > _SAME_EXTENT:
            yield checked[0].name


def _sections(parts: Sequence[Shell.Panel | Shell.Member]) -> Floats:
    """The least and the greatest of each size."""
    sizes = [
        (p.thickness_m, 0, 0, 0)
        if isinstance(p, Shell.Panel)
        else (0, p.width_m, p.depth_m, p.diameter_m)
        for p in parts
    ]
    return np.array([np.min(sizes, axis=0), np.max(sizes, axis=0)])


def _extent(part: Shell.Panel | Shell.Member) -> float:
    if isinstance(part, Shell.Member):
        return math.dist(*positions(part.start, part.end))
    areas = []
    for vertices in (part.vertices, *(opening.vertices for opening in part.openings)):
        ring = positions(*vertices) - positions(vertices[0])
        areas.append(np.linalg.norm(np.cross(ring, np.roll(ring, -1, axis=0)).sum(axis=0)) / 2)
    return float(areas[0] - sum(areas[1:]))

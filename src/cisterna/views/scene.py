"""A structure and its result as surfaces in space."""

from cisterna.analyses.runner import Accepted
from cisterna.v1.analysis_pb2 import Analysis, Result
from cisterna.v1.scene_pb2 import Contours, Sketch


def sketch_of(accepted: Accepted, analysis: Analysis) -> Sketch | None:
    return None


def scene_of(
    analysis: Analysis, result: Result, case: str
) -> tuple[Sketch | None, Contours | None]:
    """Of the structure that the result is for, which sizing may have changed."""
    return None, None

"""A job's result, as a client would show it."""

from cisterna.report.request import with_details
from cisterna.v1.analysis_pb2 import Analysis, Result
from cisterna.v1.engine_pb2 import CreateViewResponse
from cisterna.views.overview import overview_of
from cisterna.views.scene import scene_of
from cisterna.views.sizing import sized_job


def view(job: bytes, outcome: bytes, case: str) -> bytes:
    """`job` is the caller's own, and `outcome` the result of that with its details."""
    given, result = Analysis.FromString(job), Result.FromString(outcome)
    detailed = with_details(given)
    sketch, contours = scene_of(detailed, result, case)
    return CreateViewResponse(
        overview=overview_of(detailed, result),
        sketch=sketch,
        contours=contours,
        sized=sized_job(given, result),
    ).SerializeToString()

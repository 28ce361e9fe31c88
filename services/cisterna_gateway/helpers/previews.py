"""A job that is being typed: what is wrong with it, or else its picture."""

from cisterna.analyses import runner
from cisterna.contract.job_errors import to_message
from cisterna.errors import JobError, UnsolvableError
from cisterna.limits import Limits
from cisterna.v1.analysis_pb2 import Analysis
from cisterna.v1.engine_pb2 import PreviewResponse
from cisterna.views.scene import bare_sketch_of, sketch_of
from cisterna.views.sizing import offer_for
from cisterna_gateway.helpers.admitting import description
from cisterna_gateway.helpers.parsing import parsed


def preview(data: bytes, limits: Limits) -> bytes:
    analysis = parsed(Analysis, data)
    try:
        accepted = runner.validate(analysis, limits)
    except JobError as error:
        # Other thicknesses may keep down a tank that floats.
        offer = offer_for(analysis) if isinstance(error, UnsolvableError) else None
        return PreviewResponse(
            error=to_message(error, analysis.language),
            sketch=bare_sketch_of(analysis),
            sizing=offer,
        ).SerializeToString()
    return PreviewResponse(
        accepted=description(accepted, len(data)),
        sketch=sketch_of(accepted, analysis),
        sizing=offer_for(analysis),
    ).SerializeToString()

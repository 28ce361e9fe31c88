"""Validating one analysis."""

import math

from cisterna.analyses import runner
from cisterna.drawings.request import for_drawings
from cisterna.files.request import for_schedule
from cisterna.limits import Limits
from cisterna.report.request import with_details
from cisterna.service.store.contents import fingerprint, first_release_reads
from cisterna.service.store.job_store import Admitted
from cisterna.v1.analysis_pb2 import Analysis
from cisterna.v1.engine_pb2 import ValidateResponse
from cisterna_gateway.helpers.parsing import parsed


def admit(data: bytes, limits: Limits | None) -> Admitted:
    return admit_parsed(parsed(Analysis, data), limits)


def admit_parsed(analysis: Analysis, limits: Limits | None) -> Admitted:
    """Without limits, the costly part of validation is left to the worker, as heavy work."""
    if limits:
        seconds = runner.validate(analysis, limits).estimated_seconds
    else:
        runner.check_message(analysis)
        seconds = math.inf
    serialised, kind = analysis.SerializeToString(), analysis.WhichOneof("kind") or ""
    return Admitted(
        serialised,
        kind,
        analysis.label,
        fingerprint(analysis),
        seconds,
        is_recent=not first_release_reads(serialised),
        is_bulky=getattr(getattr(analysis, kind, None), "include_fields", False),
    )


def fingerprint_of(data: bytes) -> bytes:
    return fingerprint(parsed(Analysis, data))


def are_alike(first: bytes, second: bytes) -> bool:
    """In every field, however each was serialised. No language is English."""
    one, other = parsed(Analysis, first), parsed(Analysis, second)
    one.language, other.language = one.language or "en", other.language or "en"
    return one == other


def describe(data: bytes, limits: Limits) -> bytes:
    """A serialised ValidateResponse."""
    accepted = runner.validate(parsed(Analysis, data), limits)
    return description(accepted, len(data)).SerializeToString()


def description(accepted: runner.Accepted, size: int) -> ValidateResponse:
    defaults = {
        path: value if isinstance(value, str) else f"{value:.10g}"
        for path, value in accepted.defaults.items()
    }
    return ValidateResponse(
        kind=accepted.kind,
        defaults=defaults,
        freedoms=accepted.freedoms,
        estimated_seconds=accepted.estimated_seconds,
        size_bytes=size,
    )


def to_draw(data: bytes, language: str) -> bytes:
    return for_drawings(parsed(Analysis, data), language).SerializeToString()


def to_schedule(data: bytes, language: str) -> bytes:
    return for_schedule(parsed(Analysis, data), language).SerializeToString()


def for_report(data: bytes, language: str) -> bytes:
    return with_details(parsed(Analysis, data), language).SerializeToString()

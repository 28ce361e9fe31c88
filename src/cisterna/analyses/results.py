"""Reading a Result, whatever its kind. One of a kind that this version lacks shows nothing."""

from collections.abc import Sequence

from cisterna.analyses.registry import load_summary
from cisterna.v1.analysis_pb2 import Result
from cisterna.v1.common_pb2 import CaseResult
from cisterna.v1.design_pb2 import DesignResult


def meshed_cases(result: Result) -> Sequence[CaseResult]:
    kind = result.WhichOneof("kind")
    return load_summary(kind).meshed_cases(getattr(result, kind)) if kind else ()


def headlines(result: Result) -> dict[str, object]:
    kind = result.WhichOneof("kind")
    found = load_summary(kind).headlines(getattr(result, kind)) if kind else {}
    return {name: value for name, value in found.items() if value is not None}


def design_of(result: Result) -> DesignResult:
    """Empty unless the job asked for the bars of a whole structure."""
    kind = result.WhichOneof("kind")
    design = getattr(getattr(result, kind), "design", None) if kind else None
    return design if isinstance(design, DesignResult) else DesignResult()

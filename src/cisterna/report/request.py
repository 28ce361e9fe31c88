"""What a report asks of its job. It imports nothing heavy, so the gateway can use it."""

from cisterna.analyses.registry import load_summary
from cisterna.v1.analysis_pb2 import Analysis
from cisterna.wording import check_language


def with_details(analysis: Analysis, language: str = "") -> Analysis:
    """The same job, asking also for what pictures need, and in `language` if one is given."""
    check_language(language)
    detailed = Analysis()
    detailed.CopyFrom(analysis)
    detailed.language = language or analysis.language
    if kind := detailed.WhichOneof("kind"):
        load_summary(kind).ask_for_details(given := getattr(detailed, kind))
        if "design" in given.DESCRIPTOR.fields_by_name and given.HasField("design"):
            given.design.detailing.include_placing = True
    return detailed

"""What written files ask of their request. It imports nothing heavy, so the gateway can use it."""

from cisterna.errors import InvalidInputError
from cisterna.report.request import has_design, with_details
from cisterna.v1.analysis_pb2 import Analysis

MEDIA_TYPES = {
    "yaml": "application/yaml",
    "json": "application/json",
    "xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
    "csv": "text/csv",
}


def job_format(given: str) -> str:
    if given not in ("", "yaml", "json"):
        raise InvalidInputError.of("format", "give yaml or json")
    return given or "yaml"


def sheet_format(given: str) -> str:
    if given not in ("", "xlsx", "csv"):
        raise InvalidInputError.of("format", "give xlsx or csv")
    return given or "xlsx"


def require_design(analysis: Analysis) -> None:
    if not has_design(analysis):
        raise InvalidInputError.of("design", "a schedule needs a tank or a shell with `design: {}`")


def for_schedule(analysis: Analysis, language: str) -> Analysis:
    """The job to run: that of the other documents, so that one result serves them all."""
    require_design(analysis)
    return with_details(analysis, language)

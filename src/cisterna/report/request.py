"""What a report asks of its job. It imports nothing heavy, so the gateway can use it."""

import hashlib

from cisterna.analyses.registry import load_summary
from cisterna.errors import InvalidInputError
from cisterna.phrases import Phrase, either
from cisterna.v1.analysis_pb2 import Analysis
from cisterna.wording import check_language

_FORMATS = ("html", "pdf")
_DIGEST_LENGTH = 12


def report_format(given: str) -> str:
    if given and given not in _FORMATS:
        raise InvalidInputError.of("format", Phrase("give {formats}", formats=either(_FORMATS)))
    return given or _FORMATS[0]


def with_fields(analysis: Analysis) -> Analysis:
    """The same job, asking also for the fields and profiles that pictures need."""
    detailed = Analysis()
    detailed.CopyFrom(analysis)
    if kind := detailed.WhichOneof("kind"):
        load_summary(kind).ask_for_details(getattr(detailed, kind))
    return detailed


def with_details(analysis: Analysis, language: str = "") -> Analysis:
    """The same job, asking for all that documents need, and in `language` if one is given."""
    check_language(language)
    detailed = with_fields(analysis)
    detailed.language = language or analysis.language
    detailed.include_governing_checks = True
    if has_design(detailed):
        getattr(detailed, detailed.WhichOneof("kind") or "").design.detailing.include_placing = True
    return detailed


def has_design(analysis: Analysis) -> bool:
    """Whether it asks for the bars of a whole structure."""
    kind = analysis.WhichOneof("kind")
    given = getattr(analysis, kind).ListFields() if kind else ()
    return any(field.name == "design" for field, _ in given)


def lacks_design(analysis: Analysis) -> bool:
    """Whether it could ask for the bars of a whole structure, and does not."""
    given = getattr(analysis, analysis.WhichOneof("kind") or "")
    return "design" in given.DESCRIPTOR.fields_by_name and not has_design(analysis)


def job_digest(analysis: Analysis) -> str:
    """Tells one calculation from another, whatever its label, language and title block."""
    job = with_details(analysis)
    job.ClearField("label")
    job.ClearField("language")
    job.ClearField("title_block")
    return hashlib.sha256(job.SerializeToString(deterministic=True)).hexdigest()[:_DIGEST_LENGTH]

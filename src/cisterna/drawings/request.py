"""What drawings ask of their job. It imports nothing heavy, so the gateway can use it."""

from cisterna.errors import InvalidInputError
from cisterna.phrases import Identifier, Phrase, either, listed
from cisterna.report.request import with_details
from cisterna.v1.analysis_pb2 import Analysis

MEDIA_TYPES = {"dxf": "image/vnd.dxf", "pdf": "application/pdf", "svg": "image/svg+xml"}
PAPERS = {"A0": (1189, 841), "A1": (841, 594), "A2": (594, 420), "A3": (420, 297)}
"""ISO 216, in mm."""
DEFAULT_FORMAT, DEFAULT_PAPER = "dxf", "A1"


def check_options(file_format: str, paper: str) -> None:
    if file_format and file_format not in MEDIA_TYPES:
        raise InvalidInputError.of("format", "give dxf, pdf or svg")
    if paper and paper not in PAPERS:
        raise InvalidInputError.of("paper", "give A0, A1, A2 or A3")


def for_drawings(analysis: Analysis, language: str = "") -> Analysis:
    """The job to run, or a refusal if it would give nothing to draw."""
    if kind := analysis.WhichOneof("kind"):
        if kind not in (drawn := _kinds_with_bars()):
            choices = either([listed(map(Identifier, drawn[:-1])), Identifier(drawn[-1])])
            raise InvalidInputError.of(
                kind,
                Phrase(
                    "has no drawings; describe the structure as a {choices}, with `design: {{}}`",
                    choices=choices,
                ),
            )
        if not getattr(analysis, kind).HasField("design"):
            raise InvalidInputError.of(
                f"{kind}.design",
                "drawings need bars; add `design: {}`, and `fck_mpa` to the concrete",
            )
    return with_details(analysis, language)


def _kinds_with_bars() -> list[str]:
    return [
        field.name
        for field in Analysis.DESCRIPTOR.oneofs_by_name["kind"].fields
        if field.message_type and "design" in field.message_type.fields_by_name
    ]

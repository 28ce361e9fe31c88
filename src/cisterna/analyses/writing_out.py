"""Writing a short form out as the general job that it stands for."""

from importlib import import_module
from importlib.util import find_spec

from cisterna.analyses import runner
from cisterna.analyses.registry import KINDS
from cisterna.errors import InvalidInputError
from cisterna.limits import Limits
from cisterna.phrases import Phrase, either
from cisterna.v1.analysis_pb2 import Analysis


def _module(kind: str) -> str:
    """Only a short form has it. Its `write_out` takes the kind's message, and gives an Analysis."""
    return f"cisterna.analyses.{kind}.written_out"


def is_short_form(kind: str) -> bool:
    return kind in KINDS and find_spec(_module(kind)) is not None


def write_out(analysis: Analysis, limits: Limits) -> Analysis:
    kind = runner.validate(analysis, limits).kind
    if not is_short_form(kind):
        short_forms = either(filter(is_short_form, KINDS))
        raise InvalidInputError.of(
            kind, Phrase("is no short form; give a {short_forms}", short_forms=short_forms)
        )
    written: Analysis = import_module(_module(kind)).write_out(getattr(analysis, kind), limits)
    written.label, written.language = analysis.label, analysis.language
    if analysis.HasField("title_block"):
        written.title_block.CopyFrom(analysis.title_block)
    return written

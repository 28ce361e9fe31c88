"""Validating and running an analysis of any kind. The gateway, workers and API all come here."""

import time
from dataclasses import dataclass
from functools import partial
from typing import Any

from cisterna.analyses.inspection import non_finite_fields, unknown_fields
from cisterna.analyses.registry import KINDS, load_kind
from cisterna.analyses.shared.reader import Reader
from cisterna.analyses.shared.verdict import Findings
from cisterna.build import engine_version
from cisterna.errors import InvalidInputError, UnsolvableError
from cisterna.limits import Limits
from cisterna.phrases import Phrase
from cisterna.sharing import WorkOut
from cisterna.v1.analysis_pb2 import Analysis, Result
from cisterna.version import __version__
from cisterna.wording import Wording, check_language

MAX_LABEL_LENGTH = 1000
_LONGEST_TITLE = 200


@dataclass(frozen=True)
class Accepted:
    """An analysis that has passed validation."""

    kind: str
    estimated_seconds: float
    job: Any
    defaults: dict[str, float | str]
    freedoms: int


def check_message(analysis: Analysis) -> None:
    """The part of validation that is quick whatever the analysis holds."""
    root = Reader(analysis)
    if len(analysis.label) > MAX_LABEL_LENGTH:
        root.reject("label", Phrase("is longer than {most} characters", most=MAX_LABEL_LENGTH))
    for field, text in analysis.title_block.ListFields():
        if len(text) > _LONGEST_TITLE:
            root.reject(
                f"title_block.{field.name}",
                Phrase("is longer than {most} characters", most=_LONGEST_TITLE),
            )
    # A load from a newer client that was silently dropped would give a plausible wrong number.
    for path, number in unknown_fields(analysis):
        root.reject(
            path,
            Phrase(
                "field number {number} is unknown to Cisterna {version}",
                number=number,
                version=__version__,
            ),
        )
    root.finish()


def validate(analysis: Analysis, limits: Limits) -> Accepted:
    """Raises `JobError` for whatever can be refused without computing."""
    check_message(analysis)
    root = Reader(analysis)
    for path in non_finite_fields(analysis):
        root.reject(path, "is not a finite number")
    root.finish()
    check_language(analysis.language)
    name = analysis.WhichOneof("kind")
    if name is None:
        raise InvalidInputError.of(
            "", Phrase("the analysis has no kind; give one of {kinds}", kinds=", ".join(KINDS))
        )
    kind = load_kind(name)
    job = kind.read(root.child(name), limits)
    root.finish()
    return Accepted(name, kind.estimate_seconds(job), job, root.defaults, root.sizes["freedoms"])


def describe(analysis: Analysis) -> Accepted:
    """The structure, loads and defaults of a job that has been solved, with no mesh or estimate."""
    root, name = Reader(analysis), analysis.WhichOneof("kind")
    assert name
    job = load_kind(name).read(root.child(name), Limits(needs_mesh=False))
    root.finish()
    return Accepted(name, 0.0, job, root.defaults, 0)


def parts_of(analysis: Analysis, limits: Limits) -> WorkOut:
    """For a process that helps the one that runs a job: see `cisterna.sharing`."""
    return partial(validate(analysis, limits).job.work_out, say=Wording(analysis.language))


def run(analysis: Analysis, limits: Limits) -> Result:
    """Raises `JobError` when the job is at fault."""
    accepted = validate(analysis, limits)
    result = Result(label=analysis.label, engine_version=engine_version())
    started = time.perf_counter()
    findings = Findings(Wording(analysis.language))
    getattr(result, accepted.kind).CopyFrom(load_kind(accepted.kind).solve(accepted.job, findings))
    findings.write_into(result)
    if analysis.include_governing_checks:
        from cisterna.analyses.shared.governing import governing_checks

        result.governing_checks.extend(governing_checks(findings))
    for path in non_finite_fields(result, computed=True):
        raise UnsolvableError(
            "NOT_FINITE",
            Phrase("{path} has no finite value; check the job's proportions and units", path=path),
        )
    result.metrics.compute_seconds = time.perf_counter() - started
    result.metrics.attempts = 1
    return result

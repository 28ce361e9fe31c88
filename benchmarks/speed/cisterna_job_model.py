"""A job file in Cisterna, from its message to its Result."""

from functools import cache

from google.protobuf.message import Message

import cisterna
from benchmarks.speed import answers
from benchmarks.speed.programs import ROOT
from cisterna.analyses.runner import validate
from cisterna.limits import Limits

_IN_PLAN = {"x_m", "y_m", "r_m", "length_m", "width_m", "length_x_m", "radius_m"}
_STEP = 1e-4


@cache
def _load(name):
    own = ROOT / "benchmarks" / "jobs" / f"{name}.json"
    return cisterna.load(own if own.exists() else ROOT / "examples" / f"{name}.yaml")


def prepare(run, name):
    """The job with a slightly larger plan and the same heights, so no earlier answer fits it."""
    job = cisterna.Analysis()
    job.CopyFrom(_load(name))
    _stretch(job, 1 + run * _STEP)
    return job


def _stretch(message, factor):
    for field, value in message.ListFields():
        if field.name in _IN_PLAN and isinstance(value, float):
            setattr(message, field.name, value * factor)
        elif field.message_type and not field.message_type.GetOptions().map_entry:
            for inner in [value] if isinstance(value, Message) else value:
                _stretch(inner, factor)


def solve(job, name):
    return job, cisterna.run(job)


def digest(answer, name):
    job, result = answer
    estimate = validate(job, Limits.from_environment()).estimated_seconds
    return {"estimate": estimate, "faults": answers.faults(name, job, result)}

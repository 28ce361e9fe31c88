"""The examples that a form offers, and the fields that they show to be usual."""

from collections.abc import Iterable, Iterator
from functools import cache
from typing import Any

from cisterna.files.examples import example_files
from cisterna.files.job_file import read_job
from cisterna.files.messages import build
from cisterna.files.yaml_text import parse_yaml
from cisterna.v1.analysis_pb2 import Analysis
from cisterna.v1.model_setup_pb2 import ModelSetup

STARTERS = ("first_tank", "round_tank", "elevated_tank")

_USUAL_SETUP = """
liquid: {freeboard_m: 0.3}
ground: {allowable_pressure_kpa: 150}
backfill: {level_z_m: 3, unit_weight_kn_m3: 18, friction_angle_deg: 30, groundwater_z_m: 1}
lids: {live_load_kpa: 1, finishes_kpa: 1}
concrete: {}
design: {}
"""
_FEW_FIELDS = 5


@cache
def examples() -> dict[str, Analysis]:
    """By name: the starters, then the others, with those of one kind together."""
    jobs = {file.stem: read_job(file) for file in example_files()}
    for job in jobs.values():
        job.ClearField("title_block")  # Its names would be printed on the user's drawings.
    others = sorted(jobs.keys() - set(STARTERS), key=lambda name: (_kind(jobs[name]), name))
    return {name: jobs[name] for name in (*STARTERS, *others)}


def _kind(job: Analysis) -> str:
    return job.WhichOneof("kind") or ""


def is_usual(field: Any) -> bool:
    """A message that no example holds shows all its fields if they are few."""
    owner = field.containing_type
    if (given := _usual_fields().get(owner.full_name)) is None:
        return len(owner.fields) <= _FEW_FIELDS
    return field.name in given


@cache
def _usual_fields() -> dict[str, set[str]]:
    """By message: what the starters give of it or, if none holds it, what the others do."""
    starters = _given(examples()[name] for name in STARTERS)
    return _given([*examples().values(), build(ModelSetup, parse_yaml(_USUAL_SETUP))]) | starters


def _given(roots: Iterable[Any]) -> dict[str, set[str]]:
    found: dict[str, set[str]] = {}
    for root in roots:
        for message in _messages(root):
            names = found.setdefault(message.DESCRIPTOR.full_name, set())
            names.update(field.name for field, _ in message.ListFields())
    return found


def _messages(message: Any) -> Iterator[Any]:
    yield message
    for field, value in message.ListFields():
        if field.message_type and not field.message_type.GetOptions().map_entry:
            for item in value if field.is_repeated else [value]:
                yield from _messages(item)

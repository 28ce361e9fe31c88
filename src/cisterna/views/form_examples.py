"""The examples that a form offers, and the fields that they show to be usual."""

from collections.abc import Iterable, Iterator
from functools import cache
from typing import Any

from cisterna.files.examples import example_files
from cisterna.files.job_file import read_job
from cisterna.v1.analysis_pb2 import Analysis
from cisterna.views.form_words import key_of

STARTERS = ("rectangular_tank", "round_tank", "elevated_tank")

_ALSO_USUAL = {
    "Analysis": "title_block",
    "BoxTank": "stability wind",
    "Cylinder": "soil roof stability prestress wind",
    "Soil": "groundwater_height_m surcharge_kpa",
    "Rules": "cover_mm",
    "ModelSetup": "liquid ground backfill lids concrete design",
    "ModelSetup.Contents": "freeboard_m",
    "ModelSetup.Ground": "allowable_pressure_kpa",
    "ModelSetup.Backfill": "friction_angle_deg groundwater_z_m",
    "Sizing": "concrete_price_per_m3 formwork_price_per_m2 steel_price_per_kg wall base lid",
}
"""What many jobs need, though the starters do without it."""
_FEW_FIELDS = 6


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
    if (given := _usual_fields().get(key_of(owner))) is None:
        return len(owner.fields) <= _FEW_FIELDS
    return field.name in given


@cache
def _usual_fields() -> dict[str, set[str]]:
    """By message: what the starters give of it or, if none holds it, what the others do."""
    starters = _given(examples()[name] for name in STARTERS)
    usual = _given(examples().values()) | starters
    for key, names in _ALSO_USUAL.items():
        usual.setdefault(key, set()).update(names.split())
    return usual


def _given(roots: Iterable[Any]) -> dict[str, set[str]]:
    found: dict[str, set[str]] = {}
    for root in roots:
        for message in _messages(root):
            names = found.setdefault(key_of(message.DESCRIPTOR), set())
            names.update(field.name for field, _ in message.ListFields())
    return found


def _messages(message: Any) -> Iterator[Any]:
    yield message
    for field, value in message.ListFields():
        if field.message_type and not field.message_type.GetOptions().map_entry:
            for item in value if field.is_repeated else [value]:
                yield from _messages(item)

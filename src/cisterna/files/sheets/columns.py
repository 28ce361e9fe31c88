"""From a column's heading to a field of an analysis."""

import re
from difflib import get_close_matches
from typing import Any, NamedTuple

from cisterna.analyses.registry import KINDS
from cisterna.files.messages import advice
from cisterna.phrases import Phrase
from cisterna.v1.analysis_pb2 import Analysis

RESULT_PREFIX = "result."


class Column(NamedTuple):
    steps: tuple[str | int, ...]
    field: Any
    whole_list: bool = False

    @property
    def is_number(self) -> bool:
        return bool(self.field.type in (self.field.TYPE_DOUBLE, self.field.TYPE_INT32))


def _spelt(step: str) -> str:
    return re.sub(r"[\s-]+", "_", step.strip().lower())


def starts_with_kind(heading: object) -> bool:
    kind, dot, _ = str(heading).partition(".")
    return bool(dot) and _spelt(kind) in KINDS


def column_for(heading: str) -> Column | None:
    """None for a column of the user's own. Raises `ValueError` for what looks like a mistake."""
    given = heading.split(".")
    if _spelt(given[0]) not in Analysis.DESCRIPTOR.fields_by_name:
        if len(given) > 1 and (near := get_close_matches(_spelt(given[0]), KINDS, 1)):
            raise ValueError(Phrase("is no kind of job; did you mean {near}?", near=near[0]))
        if re.search(
            r"_(m|mm|kpa|mpa|kn|kn_m|kn_m3|knm_m|deg)$", _spelt(heading)
        ) and not heading.startswith(RESULT_PREFIX):
            raise ValueError("looks like a field; give its whole path, starting with the kind")
        return None
    steps: list[str | int] = []
    holder: Any = Analysis.DESCRIPTOR
    while given:
        name = _spelt(given.pop(0))
        if holder is None:
            raise ValueError(
                Phrase("goes on past {step}, which holds a single value", step=steps[-1])
            )
        if (field := holder.fields_by_name.get(name)) is None:
            raise ValueError(
                Phrase(
                    "{name} is not a known field; {advice}", name=name, advice=advice(holder, name)
                )
            )
        steps.append(name)
        holder = field.message_type
        if holder and holder.GetOptions().map_entry:
            return Column((*steps, ".".join(given).strip()), holder.fields_by_name["value"])
        if field.is_repeated and not given and not holder:
            return Column(tuple(steps), field, whole_list=True)
        if field.is_repeated:
            if not given or not given[0].strip().isdecimal():
                raise ValueError(
                    Phrase("{name} is a list; follow it with a number, as in {name}.0", name=name)
                )
            steps.append(int(given.pop(0)))
    return Column(tuple(steps), field)

"""The report's table of inputs, with the defaults that were applied."""

import re
from collections.abc import Iterator
from typing import Any

from cisterna.analyses.runner import Accepted
from cisterna.contract.quantities import words
from cisterna.report.blocks import Block, ReportTable
from cisterna.report.words import Words
from cisterna.v1.analysis_pb2 import Analysis


def inputs(say: Words, analysis: Analysis, accepted: Accepted) -> Iterator[Block]:
    message = getattr(analysis, accepted.kind)
    rows = [(path, value, "") for path, value in _given(say, message, "")]
    for full_path, value in accepted.defaults.items():
        if value:
            text = value if isinstance(value, str) else say.number(value, 6)
            rows.append((full_path.partition(".")[2], text, say("default")))
    order = list(dict.fromkeys(path.split(".")[0] for path, _, _ in rows))
    rows.sort(key=lambda row: order.index(row[0].split(".")[0]))
    joined = list(_an_item_to_a_row(rows))
    headings = [say("field"), say("value"), ""]
    caption = say("Each field's name ends in its unit.")
    yield ReportTable(caption, headings, joined, [False] * 3, [False] * len(joined))


def _an_item_to_a_row(rows: list[tuple[str, str, str]]) -> Iterator[tuple[str, ...]]:
    groups: dict[str, list[tuple[str, str, str]]] = {}
    for path, value, mark in rows:
        item = re.fullmatch(r"(.*\.\d+)\.(.*)", path)
        groups.setdefault(item[1] if item else path, []).append(
            (item[2] if item else "", value, mark)
        )
    for path, fields in groups.items():
        if fields[0][0]:
            parts = (f"{name} = {value}{mark and f' ({mark})'}" for name, value, mark in fields)
            yield path, " · ".join(parts), ""
        else:
            yield path, *fields[0][1:]


def _given(say: Words, message: Any, path: str) -> Iterator[tuple[str, str]]:
    for field, value in message.ListFields():
        name = f"{path}{field.name}"
        items = list(value) if field.is_repeated else [value]
        if not field.message_type:
            yield name, "; ".join(_scalar(say, field, item) for item in items)
        elif field.message_type.GetOptions().map_entry:
            yield name, "; ".join(f"{say.number(value[key])} × {key}" for key in sorted(value))
        elif field.message_type.name in ("Point", "Tendon"):
            points = (
                [say.number(getattr(i, f.name), 10) for f in field.message_type.fields]
                for i in items
            )
            legend = "m" if field.message_type.name == "Point" else "height_m; force_kn"
            yield f"{name} ({legend})", " ".join(f"({'; '.join(point)})" for point in points)
        else:
            for index, item in enumerate(items):
                own = f"{name}.{index}" if field.is_repeated else name
                yield from list(_given(say, item, f"{own}.")) or [(own, say("yes"))]


def _scalar(say: Words, field: Any, value: Any) -> str:
    if field.enum_type:
        return words(field, [value])[0]
    return say.number(value, 10) if isinstance(value, float) else say.column([value])[0]

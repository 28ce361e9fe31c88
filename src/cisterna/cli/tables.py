"""A Result as tables. The layout follows the descriptors, so a new kind needs no code here."""

import textwrap
from collections.abc import Iterator, Sequence
from typing import Any

from cisterna.cli.terminal import columns, printable
from cisterna.contract.quantities import name_and_unit, numbers, phrase, words
from cisterna.v1.analysis_pb2 import Result
from cisterna.v1.common_pb2 import Spread

_WIDTH = 100
_INDENT = "  "
_SPREAD = [field.name for field in Spread.DESCRIPTOR.fields]


def render(result: Result) -> str:
    blocks = [[printable(result.label)]] if result.label else []
    blocks += [
        textwrap.wrap(
            printable(f"WARNING {warning.code}: {warning.message}"),
            _WIDTH,
            subsequent_indent=_INDENT,
        )
        for warning in result.warnings
    ]
    if kind := result.WhichOneof("kind"):
        blocks += _section(getattr(result, kind), [_title(kind)])
    else:
        blocks.append(["This version of Cisterna cannot show this kind of result; upgrade it."])
    seconds = result.metrics.compute_seconds
    blocks.append([printable(f"Computed in {seconds:.3f} s by Cisterna {result.engine_version}")])
    if result.warnings:
        # A long result scrolls them out of sight.
        codes = ", ".join(dict.fromkeys(warning.code for warning in result.warnings))
        blocks[-1].append(printable(f"Read the warnings at the top: {codes}"))
    return "\n\n".join("\n".join(block) for block in blocks)


def _title(field_name: str) -> str:
    name, unit = name_and_unit(field_name)
    return f"{name} ({unit})" if unit else name


def _has(message: Any, field: Any) -> bool:
    """Zero is a value, but an absent field, an empty list and empty text are not."""
    if field.has_presence:
        return bool(message.HasField(field.name))
    if field.is_repeated or field.type == field.TYPE_STRING:
        return len(getattr(message, field.name)) > 0
    return True


def _section(message: Any, trail: list[str]) -> Iterator[list[str]]:
    """The message's own values under its whole trail, so that any screenful says where it is."""
    values, spreads, children = [], [], []
    for field in message.DESCRIPTOR.fields:
        if field.name == "name" or not _has(message, field):
            continue
        value = getattr(message, field.name)
        name, unit = name_and_unit(field.name)
        if isinstance(value, Spread):
            spreads.append([name, unit, *numbers([getattr(value, place) for place in _SPREAD])])
        elif field.message_type:
            children.append((field, value))
        else:
            values.append([name, f"{phrase(field, value)} {unit}"])
    lines = columns([["", "", *_SPREAD], *spreads], "<<" + ">" * len(_SPREAD)) if spreads else []
    lines += columns(values, "<<") if values else []
    if lines:
        yield _block(trail, lines)
    for field, value in children:
        yield from _child(field, value, trail)


def _child(field: Any, value: Any, trail: list[str]) -> Iterator[list[str]]:
    title = _title(field.name)
    if not field.is_repeated:
        yield from _section(value, [*trail, title])
        return
    if field.message_type.GetOptions().map_entry:
        entry = value.GetEntryClass()
        value = [entry(key=key, value=value[key]) for key in sorted(value)]
    used = [inner for inner in field.message_type.fields if any(_has(row, inner) for row in value)]
    if any(inner.message_type for inner in used):
        for number, item in enumerate(value, 1):
            yield from _section(item, [*trail, getattr(item, "name", "") or f"{title} {number}"])
    else:
        yield _block([*trail, title], _rows(value, used))


def _rows(items: Sequence[Any], fields: Sequence[Any]) -> list[str]:
    table = [[_title(field.name), *_cells(items, field)] for field in fields]
    alignments = "".join(
        "<" if field.type == field.TYPE_STRING or field.enum_type else ">" for field in fields
    )
    return columns(list(zip(*table, strict=True)), alignments)


def _cells(items: Sequence[Any], field: Any) -> list[str]:
    values = [getattr(item, field.name) for item in items]
    texts = [phrase(field, each) for each in values] if field.is_repeated else words(field, values)
    return [text if _has(item, field) else "-" for item, text in zip(items, texts, strict=True)]


def _block(trail: list[str], lines: list[str]) -> list[str]:
    return [printable(" > ".join(trail)), *(_INDENT + line for line in lines)]

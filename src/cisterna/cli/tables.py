"""A Result as tables. The layout follows the descriptors, so a new kind needs no code here."""

import textwrap
from collections.abc import Iterator, Sequence
from typing import Any

from cisterna.cli.terminal import columns, printable
from cisterna.cli.verdicts import member_lines, verdict_lines, warning_lines
from cisterna.contract.outcomes import never_checked
from cisterna.contract.quantities import name_and_unit, numbers, phrase, words
from cisterna.notices import Notice
from cisterna.v1.analysis_pb2 import Result
from cisterna.v1.common_pb2 import Spread
from cisterna.v1.design_pb2 import DesignResult
from cisterna.wording import Wording

_WIDTH = 100
_INDENT = "  "
_SPREAD = [field.name for field in Spread.DESCRIPTOR.fields]


def render(result: Result, language: str = "") -> str:
    """`language` is that of the job. Headings are the contract's field names in any language."""
    say = Wording(language)
    verdict = _wrapped(*verdict_lines(result.verdict, say))
    blocks = [verdict, *([[printable(result.label)]] if result.label else [])]
    blocks += map(_wrapped, [*warning_lines(result, say), *never_checked(result.verdict, say)])
    if members := member_lines(result, say):
        blocks.append(_wrapped(*members))
    if kind := result.WhichOneof("kind"):
        blocks += _section(getattr(result, kind), [_title(kind)])
    else:
        blocks.append(["This version of Cisterna cannot show this kind of result; upgrade it."])
    seconds, version = result.metrics.compute_seconds, result.engine_version
    blocks.append([printable(say(Notice("command.computed", seconds=seconds, version=version)))])
    # A long result scrolls the warnings and the verdict out of sight.
    if codes := ", ".join(dict.fromkeys(warning.code for warning in result.warnings)):
        blocks[-1].append(printable(say(Notice("command.read_warnings", codes=codes))))
    return "\n\n".join("\n".join(block) for block in [*blocks, verdict])


def _wrapped(*paragraphs: str) -> list[str]:
    return [
        line
        for text in paragraphs
        for line in textwrap.wrap(printable(text), _WIDTH, subsequent_indent=_INDENT)
    ]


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
    # Only the verdict says whether the whole passes: in an old result, these flags checked less.
    is_whole = len(trail) == 1 or isinstance(message, DesignResult)
    for field in message.DESCRIPTOR.fields:
        if (
            field.name == "name"
            or (is_whole and field.name == "passes")
            or not _has(message, field)
        ):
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

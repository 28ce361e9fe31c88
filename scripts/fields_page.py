"""The manual's reference of fields, from the comments in proto/."""

from collections.abc import Iterator
from typing import Any

from cisterna.contract.quantities import short_enum_name
from cisterna.v1.analysis_pb2 import Analysis, Result
from cisterna.v1.model_setup_pb2 import ModelSetup
from json_schema import comments

_HEAD = """# Fields

Every field of a [job](#analysis), of an import's [setup](#modelsetup) and of a [result](#result).
A name ends in its unit. `make proto` writes this page from the comments in
[proto/](../proto/cisterna/v1).
"""


def page() -> str:
    texts, messages = comments(), dict[str, Any]()
    for root in (Analysis, ModelSetup, Result):
        gather(root.DESCRIPTOR, messages)
    lines = (line for message in messages.values() for line in _section(message, texts))
    return _HEAD + "".join(f"{line}\n" for line in lines)


def gather(message: Any, found: dict[str, Any]) -> None:
    if message.full_name not in found:
        if not message.GetOptions().map_entry:
            found[message.full_name] = message
        for field in message.fields:
            if field.message_type:
                gather(field.message_type, found)


def _name(message: Any) -> str:
    return str(message.full_name).removeprefix("cisterna.v1.")


def _section(message: Any, texts: dict[str, str]) -> Iterator[str]:
    yield from ("", f"## {_name(message)}", "")
    if text := texts[message.full_name]:
        yield from (text, "")
    yield from ("| Field | Type | Meaning |", "|---|---|---|")
    for field in message.fields:
        notes = [texts[field.full_name], *_choices(field, texts)]
        if (group := field.containing_oneof) and len(group.fields) > 1:
            notes.append(f"One of `{group.name}`.")
        meaning = " ".join(filter(None, notes)).replace("|", "\\|")
        yield f"| `{field.name}` | {_type(field)} | {meaning} |"


def _choices(field: Any, texts: dict[str, str]) -> Iterator[str]:
    for value in field.enum_type.values if field.enum_type else ():
        name = short_enum_name(field.enum_type, value.name) if value.number else ""
        text = texts.get(f"{field.enum_type.full_name}.{value.name}", "")
        if name or text:
            yield f"<br>{f'`{name}`' if name else 'Left out'}{f': {text}' * bool(text)}"


def _type(field: Any) -> str:
    if inner := field.message_type:
        if inner.GetOptions().map_entry:
            return f"{_type(inner.fields_by_name['value'])} by name"
        one = f"[{_name(inner)}](#{_name(inner).replace('.', '').lower()})"
    else:
        words = {field.TYPE_STRING: "text", field.TYPE_BOOL: "true or false"}
        words |= {field.TYPE_DOUBLE: "number", field.TYPE_ENUM: "choice", field.TYPE_BYTES: "bytes"}
        one = words.get(field.type, "whole number")
    return f"list of {one}" if field.is_repeated else one

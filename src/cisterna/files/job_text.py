"""Writing a job as a file for a person to edit."""

import json
from typing import Any

from google.protobuf.message import Message

from cisterna.contract.quantities import short_enum_name
from cisterna.errors import InvalidInputError

_WIDTH = 100


def job_text(job: Message, suffix: str) -> str:
    if suffix == ".json":
        return json.dumps(_tree(job), indent=2, ensure_ascii=False) + "\n"
    if suffix not in (".yaml", ".yml"):
        raise InvalidInputError.of("--out", "give a name that ends in .yaml or .json")
    import yaml

    return yaml.safe_dump(_tree(job), sort_keys=False, default_flow_style=None, width=_WIDTH)


def _tree(message: Message) -> dict[str, Any]:
    tree: dict[str, Any] = {}
    field: Any
    for field, value in message.ListFields():
        if field.message_type and field.message_type.GetOptions().map_entry:
            tree[field.name] = {key: value[key] for key in sorted(value)}
        elif field.is_repeated:
            tree[field.name] = [_value(field, item) for item in value]
        else:
            tree[field.name] = _value(field, value)
    return tree


def _value(field: Any, value: Any) -> Any:
    if field.message_type:
        return _tree(value)
    if enum := field.enum_type:
        return short_enum_name(enum, enum.values_by_number[value].name)
    return int(value) if isinstance(value, float) and value.is_integer() else value

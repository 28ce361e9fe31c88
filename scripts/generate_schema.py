"""Write the JSON Schema of job files from proto/, or with --check fail if it is stale."""

import argparse
import json
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from google.protobuf.descriptor_pb2 import FileDescriptorSet

from cisterna.contract.quantities import short_enum_name
from cisterna.v1.analysis_pb2 import Analysis

ROOT = Path(__file__).resolve().parent.parent
TARGET = ROOT / "schema" / "job.schema.json"

# Numbers of fields in descriptor.proto, of which a comment's path is made.
MESSAGES, NESTED, FIELDS = 4, 3, 2


def comments() -> dict[str, str]:
    """By the full name of a message or field. Generated modules do not keep them."""
    with tempfile.TemporaryDirectory() as folder:
        out = Path(folder) / "descriptors"
        flags = [f"-I{ROOT / 'proto'}", f"-o{out}", "--include_source_info", "--include_imports"]
        protoc = [sys.executable, "-m", "grpc_tools.protoc"]
        subprocess.run([*protoc, *flags, Analysis.DESCRIPTOR.file.name], check=True)
        files = FileDescriptorSet.FromString(out.read_bytes()).file
    found = {}
    for file in files:
        texts = {tuple(at.path): at.leading_comments for at in file.source_code_info.location}
        for name, path in paths(file.package, file.message_type, (MESSAGES,)):
            found[name] = " ".join(texts.get(path, "").split())
    return found


def paths(scope: str, messages: Any, at: tuple[int, ...]) -> Iterator[tuple[str, tuple[int, ...]]]:
    for index, message in enumerate(messages):
        name = f"{scope}.{message.name}"
        yield name, (*at, index)
        for number, field in enumerate(message.field):
            yield f"{name}.{field.name}", (*at, index, FIELDS, number)
        yield from paths(name, message.nested_type, (*at, index, NESTED))


class Schema:
    def __init__(self) -> None:
        self._comments = comments()
        self._definitions: dict[str, Any] = {}

    def whole(self) -> dict[str, Any]:
        job = self._message(Analysis.DESCRIPTOR)
        job["properties"]["$schema"] = {"type": "string"}
        draft = "https://json-schema.org/draft/2020-12/schema"
        return {"$schema": draft, "title": "Cisterna job", **job, "$defs": self._definitions}

    def _described(self, item: Any, schema: dict[str, Any]) -> dict[str, Any]:
        text = self._comments[item.full_name]
        return {"description": text, **schema} if text else schema

    def _message(self, message: Any) -> dict[str, Any]:
        fields = {
            field.name: self._described(field, self._field(field)) for field in message.fields
        }
        return self._described(
            message, {"type": "object", "properties": fields, "additionalProperties": False}
        )

    def _field(self, field: Any) -> dict[str, Any]:
        if field.message_type and field.message_type.GetOptions().map_entry:
            values = self._value(field.message_type.fields_by_name["value"])
            return {"type": "object", "additionalProperties": values}
        one = self._value(field)
        return {"type": "array", "items": one} if field.is_repeated else one

    def _value(self, field: Any) -> dict[str, Any]:
        if message := field.message_type:
            name = message.full_name.removeprefix("cisterna.v1.")
            if name not in self._definitions:
                self._definitions[name] = self._message(message)
            return {"$ref": f"#/$defs/{name}"}
        if enum := field.enum_type:
            names = [value.name for value in enum.values if value.number]
            return {"enum": [*(short_enum_name(enum, name) for name in names), *names]}
        kinds = {
            field.TYPE_STRING: "string",
            field.TYPE_BOOL: "boolean",
            field.TYPE_DOUBLE: "number",
        }
        return {"type": kinds.get(field.type, "integer")}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--check", action="store_true")
    text = json.dumps(Schema().whole(), indent=2, ensure_ascii=False) + "\n"
    if not parser.parse_args().check:
        TARGET.write_text(text, encoding="utf-8")
    elif TARGET.read_text(encoding="utf-8") != text:
        sys.exit(f"{TARGET.name} is stale, run `make proto`")


if __name__ == "__main__":
    main()

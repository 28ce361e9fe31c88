"""JSON Schema for the messages of proto/, described by their comments."""

import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from google.protobuf.descriptor_pb2 import FileDescriptorSet

from cisterna.contract.quantities import short_enum_name
from cisterna.v1 import engine_pb2

ROOT = Path(__file__).resolve().parent.parent

# Numbers of fields in descriptor.proto, of which a comment's path is made.
MESSAGES, NESTED, FIELDS, SERVICES, METHODS = 4, 3, 2, 6, 2
ENUMS, NESTED_ENUMS, VALUES, ONEOFS = 5, 4, 2, 8


def comments() -> dict[str, str]:
    """By the full name of a message, field, enum, choice or RPC. Generated modules keep none."""
    with tempfile.TemporaryDirectory() as folder:
        out = Path(folder) / "descriptors"
        flags = [f"-I{ROOT / 'proto'}", f"-o{out}", "--include_source_info", "--include_imports"]
        protoc = [sys.executable, "-m", "grpc_tools.protoc"]
        subprocess.run([*protoc, *flags, engine_pb2.DESCRIPTOR.name], check=True)
        files = FileDescriptorSet.FromString(out.read_bytes()).file
    found = {}
    for file in files:
        texts = {tuple(at.path): at.leading_comments for at in file.source_code_info.location}
        places = list(paths(file.package, file.message_type, (MESSAGES,)))
        places += choices(file.package, file.enum_type, (ENUMS,))
        for index, service in enumerate(file.service):
            for number, method in enumerate(service.method):
                name = f"{file.package}.{service.name}.{method.name}"
                places.append((name, (SERVICES, index, METHODS, number)))
        found |= {name: " ".join(texts.get(path, "").split()) for name, path in places}
    return found


def paths(scope: str, messages: Any, at: tuple[int, ...]) -> Iterator[tuple[str, tuple[int, ...]]]:
    for index, message in enumerate(messages):
        name = f"{scope}.{message.name}"
        yield name, (*at, index)
        for number, field in enumerate(message.field):
            yield f"{name}.{field.name}", (*at, index, FIELDS, number)
        for number, oneof in enumerate(message.oneof_decl):
            yield f"{name}.{oneof.name}", (*at, index, ONEOFS, number)
        yield from paths(name, message.nested_type, (*at, index, NESTED))
        yield from choices(name, message.enum_type, (*at, index, NESTED_ENUMS))


def choices(scope: str, enums: Any, at: tuple[int, ...]) -> Iterator[tuple[str, tuple[int, ...]]]:
    for index, enum in enumerate(enums):
        yield f"{scope}.{enum.name}", (*at, index)
        for number, value in enumerate(enum.value):
            yield f"{scope}.{enum.name}.{value.name}", (*at, index, VALUES, number)


class Schema:
    """For job files: no unknown field, and the short names of enums too."""

    def __init__(self, place: str) -> None:
        self.comments = comments()
        self.definitions: dict[str, Any] = {}
        self._place = place

    def described(self, item: Any, schema: dict[str, Any]) -> dict[str, Any]:
        text = self.comments[item.full_name]
        return {"description": text, **schema} if text else schema

    def message(self, message: Any) -> dict[str, Any]:
        fields = {field.name: self.described(field, self.field(field)) for field in message.fields}
        return self.described(
            message, {"type": "object", "properties": fields, "additionalProperties": False}
        )

    def field(self, field: Any) -> dict[str, Any]:
        if field.message_type and field.message_type.GetOptions().map_entry:
            values = self.value(field.message_type.fields_by_name["value"])
            return {"type": "object", "additionalProperties": values}
        one = self.value(field)
        return {"type": "array", "items": one} if field.is_repeated else one

    def reference(self, message: Any) -> dict[str, Any]:
        name = message.full_name.removeprefix("cisterna.v1.")
        if name not in self.definitions:
            self.definitions[name] = self.message(message)
        return {"$ref": f"{self._place}/{name}"}

    def value(self, field: Any) -> dict[str, Any]:
        if field.message_type:
            return self.reference(field.message_type)
        if enum := field.enum_type:
            names = [value.name for value in enum.values if value.number]
            return {"enum": [*(short_enum_name(enum, name) for name in names), *names]}
        kinds = {
            field.TYPE_STRING: "string",
            field.TYPE_BOOL: "boolean",
            field.TYPE_DOUBLE: "number",
        }
        return {"type": kinds.get(field.type, "integer")}

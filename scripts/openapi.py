"""The OpenAPI description of the gateway's routes, from their table and the protos."""

import re
from typing import Any

from cisterna.version import __version__
from cisterna_gateway.http.routes import ROUTES, STREAM_TYPE, Route
from cisterna_gateway.rpcs.service import DESCRIPTOR
from json_schema import Schema

_SCHEMAS = "#/components/schemas"
_STATUS = {
    "description": "A google.rpc.Status. Its details: an ErrorInfo, for fields a BadRequest, "
    "and in a language other than English a LocalizedMessage.",
    "type": "object",
    "properties": {
        "code": {"type": "integer"},
        "message": {"type": "string"},
        "details": {"type": "array", "items": {"type": "object"}},
    },
}
_STREAM = 'One JSON value on each line. If the stream fails, its last line is {"error": Status}.'


class ProtobufJson(Schema):
    """As the gateway writes messages: enums by their full names, the unspecified ones too."""

    def message(self, message: Any) -> dict[str, Any]:
        schema = super().message(message)
        del schema["additionalProperties"]  # A later release may add fields.
        return schema

    def reference(self, message: Any) -> dict[str, Any]:
        if message.full_name == "google.protobuf.Timestamp":
            return {"type": "string", "format": "date-time"}
        return super().reference(message)

    def value(self, field: Any) -> dict[str, Any]:
        if enum := field.enum_type:
            name = enum.full_name.removeprefix("cisterna.v1.")
            self.definitions[name] = {"type": "string", "enum": list(enum.values_by_name)}
            return {"$ref": f"{_SCHEMAS}/{name}"}
        if field.type == field.TYPE_BYTES:
            return {"type": "string", "format": "byte"}
        if field.type in (field.TYPE_INT64, field.TYPE_UINT64):
            return {"type": "string", "format": "int64"}
        if field.type == field.TYPE_DOUBLE:
            return {"type": "number", "format": "double"}
        return super().value(field)


def description() -> dict[str, Any]:
    schema, paths = ProtobufJson(_SCHEMAS), {}
    for route in ROUTES:
        paths.setdefault(route.path, {})[route.verb.lower()] = _operation(schema, route)
    return {
        "openapi": "3.1.0",
        "info": {"title": "Cisterna", "version": __version__},
        "security": [{"key": []}, {}],
        "paths": paths,
        "components": {
            "securitySchemes": {"key": {"type": "http", "scheme": "bearer"}},
            "schemas": {"Status": _STATUS, **schema.definitions},
        },
    }


def _operation(schema: Schema, route: Route) -> dict[str, Any]:
    method = DESCRIPTOR.methods_by_name[route.rpc]
    request, response = method.input_type, method.output_type
    in_path = re.findall(r"{(\w+)}", route.path)
    parameters = [
        schema.described(
            field,
            {
                "name": field.name,
                "in": "path" if field.name in in_path else "query",
                "required": field.name in in_path,
                "schema": schema.field(field),
            },
        )
        for field in request.fields
        if field.name in in_path
        or (route.body not in ("*", field.name) and field.name != "omit_large_result")
    ]
    answer = response.fields_by_name[route.answer].message_type if route.answer else response
    media_type = STREAM_TYPE if route.is_stream else None
    operation = {
        "operationId": route.rpc,
        "tags": ["engine"],
        "parameters": parameters,
        "responses": {
            "200": {
                "description": _STREAM if media_type else answer.name,
                "content": {media_type or "application/json": {"schema": schema.reference(answer)}},
            },
            "default": {"description": "An error", **_json({"$ref": f"{_SCHEMAS}/Status"})},
        },
    }
    if route.body:
        body = request if route.body == "*" else request.fields_by_name[route.body].message_type
        operation["requestBody"] = {"required": True, **_json(schema.reference(body))}
    return schema.described(method, operation)


def _json(schema: dict[str, Any]) -> dict[str, Any]:
    return {"content": {"application/json": {"schema": schema}}}

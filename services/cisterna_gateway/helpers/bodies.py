"""Between the bodies of HTTP and serialised messages."""

import base64
import binascii
import json
from collections.abc import Mapping
from typing import Any

from google.protobuf import descriptor_pool, message_factory
from google.protobuf.json_format import MessageToDict

from cisterna.contract.job_errors import to_exception, to_message
from cisterna.errors import InvalidInputError
from cisterna.files.job_file import parse_job
from cisterna.files.messages import build
from cisterna.files.text import decode
from cisterna.files.tree import MAX_VALUES, Tree, check_size, mapping, too_many
from cisterna.v1 import engine_pb2 as pb
from cisterna.v1.analysis_pb2 import Analysis

_MOST_COMMAS = 4 * MAX_VALUES
"""A quick refusal of what would be built only to be counted. Texts may hold commas too."""


def to_request(body: bytes, name: str, parameters: Mapping[str, str], suffix: str) -> bytes:
    """`parameters` are those of the path and the query; `suffix` names the body's format."""
    request_type = getattr(pb, name)
    if "content" in request_type.DESCRIPTOR.fields_by_name:
        return _with_file(request_type, body, parameters, suffix)
    if body.count(b",") > _MOST_COMMAS:
        raise too_many()
    text = decode(body)
    tree = parse_job(text, suffix) if text.strip() else {}
    if not isinstance(tree, dict):
        raise InvalidInputError.of("", "the body is not a group of fields")
    language = parameters.get("language") or _language_of(tree)
    try:
        return _request(request_type, tree, parameters)
    except InvalidInputError as error:
        if language in ("", "en"):
            raise
        # The gateway has no message from which to learn the language.
        raise to_exception(to_message(error, language)) from None


def _language_of(tree: Tree) -> str:
    if not isinstance(tree, dict):
        return ""
    language = tree.get("language")
    return (
        language if language and isinstance(language, str) else _language_of(tree.get("analysis"))
    )


def _request(request_type: Any, tree: dict[str, Tree], parameters: Mapping[str, str]) -> bytes:
    analysis = None
    if "analysis" in request_type.DESCRIPTOR.fields_by_name:
        # Apart from the rest, so that its errors have the same paths as over gRPC.
        given, tree = (tree.pop("analysis"), tree) if "analysis" in tree else (tree, {})
        analysis = build(Analysis, given)
    request = build(request_type, _with(tree, parameters))
    if analysis is not None:
        request.analysis.CopyFrom(analysis)
    return bytes(request.SerializeToString())


def _with(tree: dict[str, Tree], parameters: Mapping[str, str]) -> dict[str, Tree]:
    for name, value in parameters.items():
        if tree.setdefault(name, value) not in (value, "", None):
            raise InvalidInputError.of(name, "differs between the address and the body")
    return {**tree, **parameters}


def _with_file(request_type: Any, body: bytes, parameters: Mapping[str, str], suffix: str) -> bytes:
    """The body is the file itself, unless it is JSON."""
    rest: Any = {}
    if suffix == ".json":
        try:
            # Numbers stay text, and a repeated field is marked, as in a job file.
            rest = json.loads(
                body, object_pairs_hook=mapping, parse_float=str, parse_int=str, parse_constant=str
            )
            body = base64.b64decode(rest.pop("content"), altchars=b"-_")
        except (ValueError, KeyError, TypeError, AttributeError, RecursionError, binascii.Error):
            raise InvalidInputError.of("content", "give the file's bytes in base 64") from None
        if not all(isinstance(value, str) for name, value in rest.items() if name != "setup"):
            raise InvalidInputError.of("language", "give en or pt-BR, and no other field but setup")
        check_size(rest)
    if "content" in parameters:
        raise InvalidInputError.of("content", "give it as the body")
    request = build(request_type, _with(rest, parameters))
    request.content = body
    return bytes(request.SerializeToString())


def to_json(data: bytes, full_name: str, without: tuple[str, ...] = ()) -> bytes:
    """As `cisterna run --json` has it: the contract's own names, zero values included."""
    descriptor = descriptor_pool.Default().FindMessageTypeByName(full_name)
    tree = MessageToDict(
        message_factory.GetMessageClass(descriptor).FromString(data),
        preserving_proto_field_name=True,
        always_print_fields_with_no_presence=True,
    )
    for name in without:
        tree.pop(name, None)
    return json.dumps(tree, separators=(",", ":")).encode()

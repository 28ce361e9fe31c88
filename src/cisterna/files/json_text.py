"""JSON in and out."""

import json

from google.protobuf.json_format import MessageToJson
from google.protobuf.message import Message

from cisterna.errors import InvalidInputError
from cisterna.files.tree import Tree, check_size, mapping, too_deep
from cisterna.notices import Term
from cisterna.phrases import Phrase


def parse_json(text: str) -> Tree:
    try:
        tree: Tree = json.loads(
            text, object_pairs_hook=mapping, parse_float=str, parse_int=str, parse_constant=str
        )
    except json.JSONDecodeError as error:
        raise InvalidInputError.of(
            "",
            Phrase(
                "line {lineno}, column {colno}: not valid JSON: {cause}",
                lineno=error.lineno,
                colno=error.colno,
                cause=_cause(error),
            ),
        ) from None
    except RecursionError:
        raise too_deep() from None
    check_size(tree)
    return tree


def _cause(error: json.JSONDecodeError) -> str:
    before, after = error.doc[: error.pos].rstrip(), error.doc[error.pos :]
    if after.startswith(("//", "/*", "#")):
        return Term("it cannot hold comments; remove them, or write the job in YAML")
    if before.endswith(",") and after.startswith(("}", "]")):
        return Term("remove the comma after the last item")
    if before.endswith(",") and after[:1].isdigit():
        return Term("write decimals with a point, not a comma")
    return error.msg


def to_json(message: Message, indent: int | None = 2) -> str:
    """Protobuf JSON with the contract's own field names, zero values included."""
    return MessageToJson(
        message,
        indent=indent,
        preserving_proto_field_name=True,
        always_print_fields_with_no_presence=True,
    )

"""Fields of a job that SAF has no place for. They go in a column that other programs ignore."""

import json

from google.protobuf import json_format
from google.protobuf.message import Message

from cisterna.files.bim.saf.book import RowError
from cisterna.notices import Notice

EXTRAS = "Cisterna"
"""The heading of that column, and of a row of the Model sheet."""
SIDE, COVERED, OF_COVER, OWN_WEIGHT, FLEXIBLE = "side", "covered", "cover", "weight", "flexible"
ROLE = "Cisterna role"
"""A column that holds one of the words above."""
SLIDING_SHARE = 0.01
"""C1x and C1y over C1z in an export: enough to keep other programs' models from sliding away."""
_FIELDS = {
    "Shell": ("theory", "mesh_size_m", "mesh_refinement", "weld_tolerance_m"),
    "Subgrade": ("compression_only",),
    "Member": ("role", "pile_capacity", "torsion_factor"),
    "Support": ("footprint", "tension_capacity_kn"),
    "PointLoad": ("footprint",),
    "LoadCase": ("type", "cell"),
}


def extras_of(message: Message) -> str:
    own = type(message)()
    own.CopyFrom(message)
    for field, _ in own.ListFields():
        if field.name not in _FIELDS[own.DESCRIPTOR.name]:
            own.ClearField(field.name)
    fields = json_format.MessageToDict(own, preserving_proto_field_name=True)
    return json.dumps(fields, sort_keys=True)


def restore(message: Message, text: str) -> None:
    if not text:
        return
    try:
        fields = json.loads(text)
        own = {name: fields[name] for name in _FIELDS[message.DESCRIPTOR.name] if name in fields}
        message.MergeFrom(json_format.ParseDict(own, type(message)()))
    except (ValueError, TypeError, RecursionError, json_format.ParseError):
        raise RowError(Notice("saf.bad_value", column=EXTRAS, text=text[:40])) from None

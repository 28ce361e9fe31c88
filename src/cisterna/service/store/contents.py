"""What makes two analyses the same, and which releases can read one."""

import hashlib
from functools import cache
from importlib.resources import files
from typing import Any

from google.protobuf import descriptor_pb2, descriptor_pool, message_factory

from cisterna.v1.analysis_pb2 import Analysis

FINGERPRINT_BYTES = 12


def content(analysis: Analysis) -> bytes:
    """The label is the caller's own, and no part of it."""
    label, analysis.label = analysis.label, ""
    try:
        return analysis.SerializeToString(deterministic=True)
    finally:
        analysis.label = label


def fingerprint(analysis: Analysis) -> bytes:
    return hashlib.sha256(content(analysis)).digest()[:FINGERPRINT_BYTES]


def first_release_reads(serialised: bytes) -> bool:
    """A worker of 0.1.0 fails a job that has a newer field, so it must never be offered one."""
    message = _first_analysis().FromString(serialised)
    size = message.ByteSize()
    message.DiscardUnknownFields()
    return bool(message.ByteSize() == size)


@cache
def _first_analysis() -> Any:
    pool = descriptor_pool.DescriptorPool()
    stored = (files(__package__) / "analysis_0.1.0.binpb").read_bytes()
    for file in descriptor_pb2.FileDescriptorSet.FromString(stored).file:
        pool.Add(file)
    return message_factory.GetMessageClass(pool.FindMessageTypeByName("cisterna.v1.Analysis"))

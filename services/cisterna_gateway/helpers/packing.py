"""Validating a batch's items, and packing them into chunks by their estimated cost."""

import hashlib
import time
from collections.abc import Collection, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from typing import NamedTuple

from cisterna.analyses import runner
from cisterna.contract import wire
from cisterna.contract.job_errors import to_message
from cisterna.errors import JobError, ServiceError
from cisterna.limits import Limits
from cisterna.phrases import Phrase
from cisterna.service.store.batch_store import Packed, PackedChunk
from cisterna.service.store.contents import FINGERPRINT_BYTES, fingerprint
from cisterna.service.store.job_store import Admitted
from cisterna.service.store.pieces import PIECE_BYTES
from cisterna.service.store.records import pack
from cisterna.v1.analysis_pb2 import Analysis
from cisterna.v1.engine_pb2 import Job
from cisterna.v1.storage_pb2 import Chunk, Outcomes
from cisterna_gateway.helpers.admitting import admit_parsed
from cisterna_gateway.helpers.parsing import parsed
from cisterna_gateway.helpers.process import Overrun

# Long enough to hide the cost of a claim, and short enough that other work soon gets its turn.
_CHUNK_SECONDS = 0.25
_CHUNK_ITEMS = 200
_CHUNK_BYTES = PIECE_BYTES - 1000
# What one script stores, in about a millisecond, and what one turn at a helper may take.
_MOST_CHUNKS = 20
_TURN_SECONDS = 0.1


class Admission(NamedTuple):
    limits: Limits | None
    """None leaves the costly part of validation to the worker."""
    heavy_seconds: float
    too_large: Collection[int]
    """Positions that hold a blank for an item which no message could carry."""
    max_request_megabytes: float


@dataclass
class _Group:
    """The items of one chunk, with their positions."""

    queue: str
    items: list[tuple[int, Admitted]] = field(default_factory=list)
    seconds: float = 0.0
    size: int = 0

    def takes(self, item: Admitted, queue: str) -> bool:
        return (
            queue == self.queue
            # A chunk's results are stored together, and one that is large may find no room.
            and not (item.is_bulky or self.items[0][1].is_bulky)
            and len(self.items) < _CHUNK_ITEMS
            and self.seconds + item.estimated_seconds <= _CHUNK_SECONDS
            and self.size + len(item.analysis) <= _CHUNK_BYTES
        )

    def add(self, position: int, item: Admitted) -> None:
        self.items.append((position, item))
        self.seconds += item.estimated_seconds
        self.size += len(item.analysis) + wire.LONGEST_HEADER

    def packed(self) -> PackedChunk:
        parts = []
        for position, item in self.items:
            head = Chunk.Item(position=position).SerializeToString()
            head += wire.header(Chunk.Item.ANALYSIS_FIELD_NUMBER, len(item.analysis))
            size = len(head) + len(item.analysis)
            parts += [wire.header(Chunk.ITEMS_FIELD_NUMBER, size), head, item.analysis]
        is_recent = any(item.is_recent for _, item in self.items)
        return PackedChunk(self.queue, len(self.items), is_recent, b"".join(parts))


def pack_items(items: Sequence[bytes], first: int, rules: Admission) -> Packed:
    """Of the first few, and at least one."""
    fingerprints: list[bytes] = []
    groups: list[_Group] = []
    refused: list[Job] = []
    deadline, room = time.process_time() + _TURN_SECONDS, _CHUNK_BYTES
    for position, data in enumerate(items, first):
        try:
            mark, item = _examine(data, position, rules)
        except (Overrun, MemoryError):
            if position == first:
                raise
            break
        if isinstance(item, Job):
            refused.append(item)
            room -= item.ByteSize()
        else:
            queue = "heavy" if item.estimated_seconds > rules.heavy_seconds else "light"
            if not (groups and groups[-1].takes(item, queue)):
                if len(groups) == _MOST_CHUNKS:
                    break
                groups.append(_Group(queue))
            groups[-1].add(position, item)
        fingerprints.append(mark)
        if time.process_time() > deadline or room < 0:
            break
    refusals = pack(Outcomes(jobs=refused).SerializeToString())
    return Packed(fingerprints, [group.packed() for group in groups], refusals)


def fingerprints_of(items: Sequence[bytes]) -> list[bytes]:
    return [_fingerprint(data) for data in items]


def _fingerprint(data: bytes) -> bytes:
    with suppress(JobError):
        return fingerprint(parsed(Analysis, data))
    return hashlib.sha256(data).digest()[:FINGERPRINT_BYTES]


def _examine(data: bytes, position: int, rules: Admission) -> tuple[bytes, Admitted | Job]:
    """The item's fingerprint, and the item or its refusal."""
    analysis = Analysis()
    try:
        analysis = parsed(Analysis, data)
        if position in rules.too_large:
            text = Phrase(
                "it is over CISTERNA_MAX_REQUEST_MEGABYTES ({max_request_megabytes:g})",
                max_request_megabytes=rules.max_request_megabytes,
            )
            raise ServiceError("RESOURCE_EXHAUSTED", "REQUEST_TOO_LARGE", text)
        item = admit_parsed(analysis, rules.limits)
    except (JobError, ServiceError) as error:
        return _fingerprint(data), Job(
            position=position,
            label=analysis.label[: runner.MAX_LABEL_LENGTH],
            kind=analysis.WhichOneof("kind") or "",
            state=Job.STATE_FAILED,
            error=to_message(error, analysis.language),
        )
    return item.fingerprint, item

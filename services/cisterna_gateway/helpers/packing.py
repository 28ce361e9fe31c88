"""Validating a batch's items, and packing them into chunks by their estimated cost."""

import hashlib
import time
from collections.abc import Collection, Sequence
from contextlib import suppress
from typing import NamedTuple

from cisterna.analyses import runner
from cisterna.contract import wire
from cisterna.contract.job_errors import to_message
from cisterna.errors import JobError, ServiceError
from cisterna.limits import Limits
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
_CHUNK_SECONDS = 0.1
_CHUNK_ITEMS = 200
_CHUNK_BYTES = PIECE_BYTES - 1000
# What one script stores, in about a millisecond, and what one turn at a helper may take.
_MOST_CHUNKS = 20
_TURN_SECONDS = 0.1


class Rules(NamedTuple):
    limits: Limits | None
    """None leaves the costly part of validation to the worker."""
    heavy_seconds: float
    too_large: Collection[int]
    """Positions that hold a blank for an item which no message could carry."""
    max_request_megabytes: float


def pack_items(items: Sequence[bytes], first: int, rules: Rules) -> Packed:
    """Of the first few, and at least one."""
    fingerprints: list[bytes] = []
    admitted: list[tuple[int, Admitted]] = []
    refused: list[Job] = []
    deadline, room = time.process_time() + _TURN_SECONDS, _CHUNK_BYTES
    for position, data in enumerate(items, first):
        try:
            mark, item = _examine(data, position, rules)
        except (Overrun, MemoryError):
            if position == first:
                raise
            break
        fingerprints.append(mark)
        if isinstance(item, Job):
            refused.append(item)
            room -= item.ByteSize()
        else:
            admitted.append((position, item))
        if time.process_time() > deadline or room < 0:
            break
    groups = _grouped(admitted, rules.heavy_seconds)
    end = groups[_MOST_CHUNKS][0][0] if len(groups) > _MOST_CHUNKS else first + len(fingerprints)
    refusals = Outcomes(jobs=[job for job in refused if job.position < end])
    return Packed(
        fingerprints[: end - first],
        [_chunk(group, rules.heavy_seconds) for group in groups[:_MOST_CHUNKS]],
        pack(refusals.SerializeToString()),
    )


def fingerprints_of(items: Sequence[bytes]) -> list[bytes]:
    return [_fingerprint(data) for data in items]


def _fingerprint(data: bytes) -> bytes:
    with suppress(JobError):
        return fingerprint(parsed(Analysis, data))
    return hashlib.sha256(data).digest()[:FINGERPRINT_BYTES]


def _examine(data: bytes, position: int, rules: Rules) -> tuple[bytes, Admitted | Job]:
    """The item's fingerprint, and the item or its refusal."""
    analysis = Analysis()
    try:
        analysis = parsed(Analysis, data)
        if position in rules.too_large:
            text = f"it is over CISTERNA_MAX_REQUEST_MEGABYTES ({rules.max_request_megabytes:g})"
            raise ServiceError("RESOURCE_EXHAUSTED", "REQUEST_TOO_LARGE", text)
        item = admit_parsed(analysis, rules.limits)
    except (JobError, ServiceError) as error:
        return _fingerprint(data), Job(
            position=position,
            label=analysis.label[: runner.MAX_LABEL_LENGTH],
            kind=analysis.WhichOneof("kind") or "",
            state=Job.STATE_FAILED,
            error=to_message(error),
        )
    return item.fingerprint, item


def _grouped(
    admitted: Sequence[tuple[int, Admitted]], heavy_seconds: float
) -> list[list[tuple[int, Admitted]]]:
    groups: list[list[tuple[int, Admitted]]] = []
    load, size, was_heavy = 0.0, 0, None
    for position, item in admitted:
        is_heavy, own_size = item.estimated_seconds > heavy_seconds, len(item.analysis) + 20
        load, size = load + item.estimated_seconds, size + own_size
        if (
            is_heavy != was_heavy
            or load > _CHUNK_SECONDS
            or size > _CHUNK_BYTES
            or len(groups[-1]) == _CHUNK_ITEMS
        ):
            groups.append([])
            load, size, was_heavy = item.estimated_seconds, own_size, is_heavy
        groups[-1].append((position, item))
    return groups


def _chunk(group: Sequence[tuple[int, Admitted]], heavy_seconds: float) -> PackedChunk:
    parts = []
    for position, item in group:
        head = Chunk.Item(position=position).SerializeToString()
        head += wire.header(Chunk.Item.ANALYSIS_FIELD_NUMBER, len(item.analysis))
        size = len(head) + len(item.analysis)
        parts += [wire.header(Chunk.ITEMS_FIELD_NUMBER, size), head, item.analysis]
    queue = "heavy" if group[0][1].estimated_seconds > heavy_seconds else "light"
    return PackedChunk(queue, len(group), any(i.is_recent for _, i in group), b"".join(parts))

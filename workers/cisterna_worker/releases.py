"""Whether work from another release is this worker's to run."""

import re
from collections.abc import Sequence

from cisterna.analyses import runner
from cisterna.analyses.inspection import unknown_fields
from cisterna.errors import JobError
from cisterna.limits import Limits
from cisterna.service.store.worker_store import Claim
from cisterna.v1.storage_pb2 import Chunk
from cisterna.version import __version__


def needs_another_build(claim: Claim, chunk: Chunk, limits: Limits) -> bool:
    """Its gateway accepted it, so what this worker would refuse is no fault of the job's."""
    if any(unknown_fields(chunk)):
        return True
    is_newer = _numbers(claim.release) > _numbers(__version__)
    return is_newer and not _are_valid(chunk.items, limits)


def _numbers(release: str) -> list[int]:
    return [int(number) for number in re.findall(r"[0-9]+", release)]


def _are_valid(items: Sequence[Chunk.Item], limits: Limits) -> bool:
    try:
        for item in items:
            runner.validate(item.analysis, limits)
    except JobError:
        return False
    return True

"""Validating a batch's items, and packing them into chunks by their estimated cost."""

from collections.abc import Sequence

from cisterna.analyses import runner
from cisterna.contract.job_errors import to_message
from cisterna.errors import JobError
from cisterna.service.settings import Settings
from cisterna.service.store.batch_store import Packed
from cisterna.v1.analysis_pb2 import Analysis
from cisterna.v1.engine_pb2 import Job
from cisterna.v1.storage_pb2 import Chunk

# Long enough to hide the cost of a claim, and short enough that other work soon gets its turn.
_CHUNK_SECONDS = 0.1
_CHUNK_ITEMS = 200


def pack_items(analyses: Sequence[Analysis], first: int, settings: Settings) -> Packed:
    packed, load = Packed(len(analyses), [], []), _CHUNK_SECONDS
    for position, analysis in enumerate(analyses, first):
        try:
            seconds = runner.validate(analysis, settings.limits).estimated_seconds
        except JobError as error:
            label, kind = (
                analysis.label[: runner.MAX_LABEL_LENGTH],
                analysis.WhichOneof("kind") or "",
            )
            packed.refused.append(
                Job(
                    position=position,
                    label=label,
                    kind=kind,
                    state=Job.STATE_FAILED,
                    error=to_message(error),
                )
            )
            continue
        queue, load = settings.queue_for(seconds), load + seconds
        latest = packed.chunks[-1] if packed.chunks else ("", Chunk())
        if load > _CHUNK_SECONDS or latest[0] != queue or len(latest[1].items) >= _CHUNK_ITEMS:
            packed.chunks.append((queue, Chunk()))
            load = seconds
        packed.chunks[-1][1].items.add(position=position, analysis=analysis)
    return packed

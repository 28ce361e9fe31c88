"""What gateway and clients agree on about a batch whose store may have lost writes."""

from cisterna.errors import ServiceError
from cisterna.phrases import Phrase
from cisterna.v1.engine_pb2 import Batch

REWOUND = "BATCH_REWOUND"
DAMAGED = "BATCH_DAMAGED"


def intake(batch: Batch) -> int:
    """Rises with each item that the batch takes, and when it closes. Only a loss lowers it."""
    return 2 * batch.accepted + (batch.state != Batch.STATE_OPEN)


def waiting(batch: Batch) -> int:
    return batch.accepted - batch.succeeded - batch.failed - batch.cancelled


def rewound(batch: Batch) -> ServiceError:
    return ServiceError(
        "ABORTED",
        REWOUND,
        Phrase(
            "the store has lost its latest writes to the batch, which now holds {accepted:,} "
            "items; send any others again, and read the results from the start",
            accepted=batch.accepted,
        ),
    )


def damaged() -> ServiceError:
    return ServiceError(
        "DATA_LOSS",
        DAMAGED,
        "the store has lost some of the batch's items or results; delete it and send it again",
    )

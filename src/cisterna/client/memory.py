"""What a client remembers of its gateway's answers."""

from typing import NamedTuple

from cisterna.contract.batches import intake, rewound
from cisterna.v1.engine_pb2 import Batch

_MOST_BATCHES = 10_000


class Known(NamedTuple):
    """How far a batch's items had come in when this client last sent some."""

    created: int = 0
    intake: int = 0

    def require_whole(self, batch: Batch) -> None:
        """Or its reader would wait for ever for items that a failover has lost."""
        if self.created == batch.create_time.ToMicroseconds() and intake(batch) < self.intake:
            raise rewound(batch)


class Memory:
    def __init__(self) -> None:
        self.has_answered = False
        """Until it has, a silent address is more likely a mistake than an outage."""
        self.max_request_bytes: int | None = None
        """0 if the gateway does not say."""
        self._batches: dict[str, Known] = {}

    def note(self, batch: Batch) -> Batch:
        if len(self._batches) > _MOST_BATCHES:
            self._batches = {}
        self._batches[batch.id] = Known(batch.create_time.ToMicroseconds(), intake(batch))
        return batch

    def known(self, batch_id: str) -> Known:
        return self._batches.get(batch_id, Known())

"""Running many analyses through a gateway, in order and in constant memory."""

import time
import uuid
from collections import deque
from collections.abc import Iterable, Iterator
from itertools import islice
from typing import TYPE_CHECKING

from cisterna.errors import ServiceError
from cisterna.v1.analysis_pb2 import Analysis
from cisterna.v1.engine_pb2 import Batch, Job

if TYPE_CHECKING:
    from cisterna.client.blocking import Client

_WINDOW = 4000
"""Items sent ahead of the first result that is still awaited."""
_PASSING = (
    "UNAVAILABLE",
    "STORE_UNAVAILABLE",
    "STORE_FULL",
    "QUOTA_EXCEEDED",
    "CANCELLED",
    "UNKNOWN",
    "BATCH_POSITION",
)


def run_remotely(
    client: "Client", analyses: Iterable[Analysis], request_id: str, start: int, patience: float
) -> Iterator[Job]:
    """Holds every item until its result is given, so any of them can be sent again."""
    request_id, source = request_id or uuid.uuid4().hex, iter(analyses)
    held: deque[Analysis] = deque()
    ended: dict[int, Job] = {}
    position, cursor, exhausted, last_heard = start, "", False, time.monotonic()

    def send(batch: Batch) -> Batch:
        nonlocal exhausted
        while (not exhausted and len(held) <= _WINDOW - 500) or batch.accepted < position + len(
            held
        ):
            if batch.accepted >= position + len(held):
                more = list(islice(source, 500))
                held.extend(more)
                exhausted = len(more) < 500
            if batch.state == Batch.STATE_OPEN and batch.accepted <= position + len(held):
                # Places before `start` that the gateway has forgotten are filled with blanks.
                blanks = [Analysis()] * (position - batch.accepted)
                fresh = blanks + list(islice(held, max(batch.accepted - position, 0), None))
                batch = client.append_batch(
                    batch.id, fresh, position=batch.accepted, last=exhausted
                )
            elif batch.state == Batch.STATE_CANCELLED:
                break
        if exhausted and batch.state == Batch.STATE_OPEN:
            batch = client.append_batch(batch.id, [], position=batch.accepted)
        return batch

    while True:
        try:
            batch = send(client.create_batch(request_id=request_id))
            for step in client.batch_results(batch.id, cursor=cursor):
                cursor, last_heard = step.cursor, time.monotonic()
                ended.update((job.position, job) for job in step.jobs if job.position >= position)
                while position in ended:
                    batch = batch if held else send(batch)
                    held.popleft()
                    position += 1
                    yield ended.pop(position - 1)
                batch, last_heard = send(batch), time.monotonic()
            if step.batch.state == Batch.STATE_CANCELLED:
                raise ServiceError("CANCELLED", "BATCH_CANCELLED", "the batch was cancelled")
            return
        except ServiceError as error:
            if error.reason not in _PASSING or time.monotonic() > last_heard + patience:
                raise
            time.sleep(0.5)

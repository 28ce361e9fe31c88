"""Running many analyses through a gateway, in order and in constant memory."""

import time
import uuid
from collections import deque
from collections.abc import Iterable, Iterator
from contextlib import closing, suppress
from copy import deepcopy
from itertools import islice
from typing import TYPE_CHECKING

from cisterna.client.patience import PAUSE_SECONDS, Patience
from cisterna.contract.batches import DAMAGED, REWOUND, damaged, rewound
from cisterna.contract.job_errors import BATCH_CLOSED, reused
from cisterna.errors import CisternaError, InvalidInputError, ServiceError
from cisterna.notices import Notice
from cisterna.v1.analysis_pb2 import Analysis
from cisterna.v1.engine_pb2 import Batch, Job
from cisterna.wording import Wording

if TYPE_CHECKING:
    from cisterna.client.blocking import Client

_WINDOW = 4000
"""Items sent ahead of the first result that is still awaited."""
_SENT_AT_ONCE = 500
_CURSORS_KEPT = 256
_MOST_FRESH_STARTS = 3
_TIDYING_SECONDS = 10
_BLANK = Analysis(label="in place of an item that the store lost after its result was read")
_NO_ROOM = ("STORE_FULL", "QUOTA_EXCEEDED")
_LOST_WRITES = (REWOUND, "BATCH_POSITION")


class _SourceError(Exception):
    """Carries an error of the caller's own iterator past the handlers of the service's errors."""

    def __init__(self, error: CisternaError) -> None:
        self.error = error


class BatchRun:
    """Holds every item until its result is given, so that any of them can be sent again."""

    def __init__(
        self, client: "Client", analyses: Iterable[Analysis], request_id: str, start: int
    ) -> None:
        self._client, self._analyses = client, analyses
        self._request_id, self._is_named = request_id or uuid.uuid4().hex, bool(request_id)
        self._batch_id, self._created = "", Batch().create_time
        self._position = start
        """Of the next result to give, and of the first item that is held."""
        self._held: deque[Analysis] = deque()
        self._is_exhausted = self._is_closed = self._is_cancelled = False
        self._sent = start
        """The store is known to hold our own items before this position."""
        self._unchecked_before = 0
        self._ended: dict[int, Job] = {}
        self._cursors: deque[str] = deque(maxlen=_CURSORS_KEPT)
        self._fresh_starts = 0

    def jobs(self, seconds: float) -> Iterator[Job]:
        self._source, patience = iter(self._analyses), Patience(seconds)
        try:
            while True:
                try:
                    yield from self._attempt(patience)
                    return
                except ServiceError as error:
                    self._recover(error, patience)
                except InvalidInputError as error:
                    # A gateway of 0.1.0 knows neither later cursors nor lost writes.
                    if not self._cursors or error.violations[0].field != "cursor":
                        raise
                    self._cursors.clear()
        except _SourceError as carrier:
            raise carrier.error from carrier.error.__cause__
        finally:
            self.tidy_up(min(seconds, _TIDYING_SECONDS))

    def tidy_up(self, seconds: float = 0) -> None:
        """Nobody could resume a batch that has no request id of the caller's."""
        patience, batch_id = Patience(seconds), self._batch_id
        self._batch_id = ""
        while batch_id and not self._is_named:
            try:
                self._client.delete_batch(batch_id, timeout=_TIDYING_SECONDS)
                return
            except ServiceError as error:
                if not patience.outlasts(error):
                    return  # Left alone, it expires.
                time.sleep(PAUSE_SECONDS)

    def _attempt(self, patience: Patience) -> Iterator[Job]:
        batch = self._client.create_batch(request_id=self._request_id)
        if batch.create_time != self._created:  # Results ahead of us may be another batch's.
            self._ended, self._created = {}, batch.create_time
            self._cursors.clear()
        self._batch_id, self._is_closed = batch.id, False
        # What the batch already has is sent again, for the gateway to compare.
        self._sent = min(self._position, batch.accepted)
        self._send()
        cursor = self._cursors[-1] if self._cursors else ""
        with closing(self._client.batch_results(batch.id, cursor=cursor, patience=0)) as steps:
            for step in steps:
                self._require_same(step.batch)
                patience.renew()
                if step.jobs:
                    self._cursors.append(step.cursor)
                self._ended.update(
                    (j.position, j) for j in step.jobs if j.position >= self._position
                )
                self._send()
                while self._position < self._sent and self._position in self._ended:
                    yield self._next_result()
                    self._send()
                if self._is_closed and not self._held:
                    return
        if step.batch.state == Batch.STATE_CANCELLED:
            raise ServiceError("CANCELLED", "BATCH_CANCELLED", "the batch was cancelled")
        if cursor:  # Results that a worker of 0.1.0 wrote again may lie before it.
            self._cursors.clear()
            raise ServiceError("ABORTED", REWOUND, "the batch ended without some of its results")
        raise damaged()

    def _require_same(self, batch: Batch) -> None:
        """Someone may have deleted it, and opened another under its request id."""
        if batch.create_time != self._created:
            raise rewound(batch)

    def _next_result(self) -> Job:
        job, analysis = self._ended.pop(self._position), self._held.popleft()
        if self._position < self._unchecked_before and job.HasField("result"):
            say = Wording(analysis.language if analysis.language == "pt-BR" else "")
            job.result.warnings.add(
                code="CONTENT_UNCHECKED", message=say(Notice("CONTENT_UNCHECKED"))
            )
        self._position += 1
        return job

    def _send(self) -> None:
        """Fills the window. Where there is no room, results that are due are read first."""
        try:
            while not (self._is_closed or self._is_cancelled):
                if self._sent == self._position + len(self._held) and not self._is_exhausted:
                    if len(self._held) > _WINDOW - _SENT_AT_ONCE:
                        return
                    self._take_more()
                self._send_some()
        except ServiceError as error:
            if error.reason == BATCH_CLOSED:
                self._take_what_it_has()
            elif error.reason not in _NO_ROOM or self._sent <= self._position:
                raise

    def _take_more(self) -> None:
        try:
            # Copies, since a generator may change one message and yield it again.
            more = [deepcopy(analysis) for analysis in islice(self._source, _SENT_AT_ONCE)]
        except CisternaError as error:
            raise _SourceError(error) from None
        self._held.extend(more)
        self._is_exhausted = len(more) < _SENT_AT_ONCE

    def _take_what_it_has(self) -> None:
        """A closed batch that lacks some of our items was cancelled, or is another one."""
        batch = self._client.get_batch(self._batch_id)
        if batch.state != Batch.STATE_CANCELLED:
            raise reused(f"a batch of {batch.accepted:,} items, and these are more")
        # The gateway has compared those that it has.
        self._sent, self._is_cancelled = max(self._sent, batch.accepted), True

    def _send_some(self) -> None:
        first = self._sent - self._position
        if first < 0:  # The store has forgotten items whose results were given. Blanks stand in.
            some = [_BLANK] * min(-first, _SENT_AT_ONCE)
        else:
            some = list(islice(self._held, first, first + _SENT_AT_ONCE))
        end = self._sent + len(some)
        last = self._is_exhausted and end == self._position + len(self._held)
        batch = self._client.append_batch(self._batch_id, some, position=self._sent, last=last)
        self._require_same(batch)
        self._sent, self._is_closed = end, last
        if batch.unchecked:
            self._unchecked_before = max(self._unchecked_before, end)

    def _recover(self, error: ServiceError, patience: Patience) -> None:
        """Raises the error, unless another attempt may get further."""
        if error.reason in (DAMAGED, "PIECE_LOST") and self._fresh_starts < _MOST_FRESH_STARTS:
            self._fresh_starts += 1
            self._cursors.clear()
            with suppress(CisternaError):
                self._client.delete_batch(self._batch_id)
            return
        if error.reason == "QUOTA_EXCEEDED":
            patience.renew()  # The service is at work on the tenant's other jobs.
        elif not patience.outlasts(error, also=(*_NO_ROOM, *_LOST_WRITES)):
            raise error
        if error.reason == REWOUND:
            for _ in range(-(-len(self._cursors) // 2)):
                self._cursors.pop()
        else:
            time.sleep(PAUSE_SECONDS)

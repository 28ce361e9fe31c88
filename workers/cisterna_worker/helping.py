"""Working out parts of a job that another process holds."""

import logging
import time

from redis import RedisError

from cisterna.analyses import runner
from cisterna.limits import Limits
from cisterna.service.logs import about
from cisterna.service.store.crew_store import CrewStore, Errand, PartOutcome, tag_of
from cisterna.service.store.worker_store import WorkerStore, chunk_in
from cisterna.sharing import WorkOut
from cisterna_worker.saving import despite_outage
from cisterna_worker.slots import Slot

_LOG = logging.getLogger(__name__)


class CrewHand:
    """It keeps the job that it last read, for that job's next part."""

    def __init__(self, limits: Limits, store: WorkerStore, crews: CrewStore) -> None:
        self._limits, self._store, self._crews = limits, store, crews
        self._read: dict[tuple[str, int], WorkOut] = {}

    def run(self, errand: Errand, slot: Slot) -> None:
        started, text = time.monotonic(), ""
        outcome: PartOutcome = "answered"
        try:
            text = self._parts_of(errand)(errand.part)
        except RedisError:
            outcome = "dropped"
        except Exception:  # The leader will meet it too, if it needs this part.
            _LOG.exception("unexpected fault in a part", extra=about(errand.hold.id))
            outcome = "lost"
        slot.started, seconds = 0, time.monotonic() - started
        tag = tag_of(errand.part)
        despite_outage(lambda: self._crews.hand_in(errand.hold, tag, outcome, seconds, text))

    def forget(self) -> None:
        self._read.clear()

    def _parts_of(self, errand: Errand) -> WorkOut:
        job = errand.hold.id, errand.hold.created
        if job not in self._read:
            self.forget()
            [item] = chunk_in(self._store.payload(errand), errand.batch_id).items
            self._read[job] = runner.parts_of(item.analysis, self._limits)
        return self._read[job]

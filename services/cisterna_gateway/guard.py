"""What surrounds every call: its tenant, its share of memory, its errors, and counting it."""

import asyncio
import logging
import time
import traceback
import uuid
from collections import Counter
from collections.abc import AsyncIterator, Awaitable, Callable, Iterator, Sequence
from contextlib import AsyncExitStack, asynccontextmanager, contextmanager, suppress

from redis import RedisError

from cisterna.contract.job_errors import to_message
from cisterna.errors import JobError, ServiceError
from cisterna.phrases import Phrase
from cisterna.service.store.pieces import PIECE_BYTES
from cisterna.service.store.records import MEGABYTE
from cisterna.v1.engine_pb2 import Job
from cisterna_gateway.metrics import Metrics
from cisterna_gateway.tenants import Tenants, unauthenticated

_LOG = logging.getLogger(__name__)

# Large requests in hand. One is always taken, whatever the limit on its size.
_TENANTS_BYTES = 64 * MEGABYTE
_GATEWAYS_BYTES = 128 * MEGABYTE


class RefusedError(Exception):
    """What a call ends with, for its protocol to put in its own form."""

    def __init__(self, error: Job.Error) -> None:
        self.error = error


async def _nothing() -> None:
    pass


class Call:
    def __init__(self, tenant: str, authorizations: Sequence[str], alarm: asyncio.Timeout) -> None:
        self.tenant, self.authorizations, self._alarm = tenant, authorizations, alarm
        self.cause: ServiceError | None = None
        """Why it was interrupted."""
        self.language = ""
        """In which it is refused, besides English."""
        self.exits = AsyncExitStack()
        """Closed once the answer has been sent, or the call has failed."""
        self.say_accepted: Callable[[], Awaitable[None]] = _nothing
        """Tells the caller early that its job is stored."""
        self.let_go_of_request: Callable[[], object] = lambda: None

    def interrupt(self, cause: ServiceError) -> None:
        if self.cause is None:
            self.cause = cause
            self._alarm.reschedule(0)


class Guard:
    def __init__(self, tenants: Tenants, metrics: Metrics) -> None:
        self._tenants, self._metrics = tenants, metrics
        self._open: set[Call] = set()
        self._held: Counter[str] = Counter()

    @asynccontextmanager
    async def __call__(self, method: str, authorizations: Sequence[str]) -> AsyncIterator[Call]:
        """Raises `RefusedError` for every failure."""
        started, code, call = time.perf_counter(), "OK", None
        self._metrics.open_rpcs.inc()
        try:
            alarm = asyncio.timeout(None)
            call = Call(self._tenants.of(authorizations), authorizations, alarm)
            async with call.exits, alarm:
                self._open.add(call)
                try:
                    yield call
                finally:
                    self._open.remove(call)
        except asyncio.CancelledError:
            code = "CANCELLED"
            raise
        except Exception as error:
            cause = call.cause if call and call.cause else error
            tenant, language = (call.tenant, call.language) if call else ("", "")
            message = to_message(_for_the_caller(method, tenant, cause), language)
            code = message.code
            # Its frames hold the request, in a cycle that would be collected only much later.
            traceback.clear_frames(error.__traceback__)
            raise RefusedError(message) from None
        finally:
            self._metrics.open_rpcs.dec()
            self._metrics.count_rpc(method, code, time.perf_counter() - started)

    @contextmanager
    def holding(self, call: Call, size: int) -> Iterator[None]:
        """Counts a large request against the gateway's memory, until it is stored or refused."""
        size = size if size > PIECE_BYTES else 0
        own, everyones = self._held[call.tenant], self._held.total()
        if size and (
            (own and own + size > _TENANTS_BYTES)
            or (everyones and everyones + size > _GATEWAYS_BYTES)
        ):
            text = "the gateway has too many large requests in hand; try again"
            raise ServiceError("RESOURCE_EXHAUSTED", "GATEWAY_BUSY", text)

        def let_go() -> None:
            nonlocal size
            self._held[call.tenant], size = self._held[call.tenant] - size, 0

        self._held[call.tenant] += size
        call.let_go_of_request = let_go
        try:
            yield
        finally:
            let_go()

    def reload_keys(self) -> None:
        """Ends the calls whose key has been revoked, or given to another tenant."""
        if self._tenants.reload():
            for call in self._open:
                with suppress(ServiceError):
                    if self._tenants.of(call.authorizations) == call.tenant:
                        continue
                call.interrupt(unauthenticated())

    async def end_calls(self, after_seconds: float) -> None:
        deadline = time.monotonic() + after_seconds
        while self._open and time.monotonic() < deadline:
            await asyncio.sleep(0.05)
        for call in self._open:
            call.interrupt(STOPPING)


STOPPING = ServiceError("UNAVAILABLE", "UNAVAILABLE", "the gateway is stopping; try again")


def caller_left() -> ServiceError:
    return ServiceError("CANCELLED", "CANCELLED", "the caller has left")


def _for_the_caller(method: str, tenant: str, error: Exception) -> JobError | ServiceError:
    if isinstance(error, JobError | ServiceError):
        return error
    extra = {"fields": {"tenant": tenant}}
    if isinstance(error, RedisError):
        _LOG.warning("%s could not use Redis: %s", method, error, extra=extra)
        if "maxmemory" in str(error):
            return ServiceError("RESOURCE_EXHAUSTED", "STORE_FULL", "the job store is full")
        return ServiceError("UNAVAILABLE", "STORE_UNAVAILABLE", "the job store does not answer")
    incident = uuid.uuid4().hex
    _LOG.error("%s failed unexpectedly: %s", method, incident, exc_info=error, extra=extra)
    return ServiceError(
        "INTERNAL",
        "INTERNAL",
        Phrase("internal error; the log has it as {incident}", incident=incident),
    )

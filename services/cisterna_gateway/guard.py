"""What surrounds every RPC: finding its tenant, turning exceptions into statuses, and counting."""

import asyncio
import logging
import time
import uuid
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager
from typing import Any

import grpc
from redis import RedisError

from cisterna.contract.job_errors import to_message
from cisterna.contract.rpc_errors import to_status
from cisterna.errors import JobError, ServiceError
from cisterna_gateway.metrics import Metrics
from cisterna_gateway.security import Tenants

_LOG = logging.getLogger(__name__)

Context = grpc.aio.ServicerContext[Any, Any]


class Guard:
    def __init__(self, tenants: Tenants, metrics: Metrics) -> None:
        self._tenants, self._metrics = tenants, metrics

    @asynccontextmanager
    async def __call__(self, method: str, context: Context) -> AsyncIterator[str]:
        """Gives the caller's tenant."""
        started, code, tenant = time.perf_counter(), "OK", ""
        self._metrics.open_rpcs.inc()
        try:
            tenant = self._tenants.of(context.invocation_metadata())
            yield tenant
        except (asyncio.CancelledError, GeneratorExit):
            code = "CANCELLED"
            raise
        except Exception as error:
            message = to_message(_for_the_caller(method, tenant, error))
            code = message.code
            await context.abort(*to_status(message))
        finally:
            self._metrics.open_rpcs.dec()
            self._metrics.count_rpc(method, code, time.perf_counter() - started)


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
    return ServiceError("INTERNAL", "INTERNAL", f"internal error; the log has it as {incident}")

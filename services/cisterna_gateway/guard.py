"""What surrounds every RPC: turning exceptions into statuses, and counting."""

import asyncio
import logging
import time
import uuid
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager
from typing import Any

import grpc
from redis import RedisError

from cisterna.errors import JobError, ServiceError
from cisterna.job_errors import to_message
from cisterna.rpc_errors import to_status
from cisterna_gateway.metrics import Metrics

_LOG = logging.getLogger(__name__)

Context = grpc.aio.ServicerContext[Any, Any]


@asynccontextmanager
async def guarded(method: str, context: Context, metrics: Metrics) -> AsyncIterator[None]:
    started, code = time.perf_counter(), "OK"
    try:
        yield
    except (asyncio.CancelledError, GeneratorExit):
        code = "CANCELLED"
        raise
    except Exception as error:
        message = to_message(_for_the_caller(method, error))
        code = message.code
        await context.abort(*to_status(message))
    finally:
        metrics.count_rpc(method, code, time.perf_counter() - started)


def _for_the_caller(method: str, error: Exception) -> JobError | ServiceError:
    if isinstance(error, JobError | ServiceError):
        return error
    if isinstance(error, RedisError):
        _LOG.warning("%s could not use Redis: %s", method, error)
        return ServiceError("UNAVAILABLE", "STORE_UNAVAILABLE", "the job store does not answer")
    incident = uuid.uuid4().hex
    _LOG.error("%s failed unexpectedly: %s", method, incident, exc_info=error)
    return ServiceError("INTERNAL", "INTERNAL", f"internal error; the log has it as {incident}")

"""The RPCs for reports and imported models.

Each is made in a process of its own, so that a slow drawing or a damaged file cannot hold up or
take down the gateway.
"""

import asyncio
import os
import sys

from google.protobuf.message import Message

from cisterna.contract.job_errors import to_exception
from cisterna.errors import ServiceError
from cisterna.report.request import with_details
from cisterna.v1 import engine_pb2 as pb
from cisterna_gateway.documents import EXIT_REFUSED
from cisterna_gateway.guard import Context, Guard
from cisterna_gateway.job_rpcs import JobRpcs

_AT_ONCE = 2
_SECONDS = 120


class DocumentRpcs:
    def __init__(self, jobs: JobRpcs, guard: Guard) -> None:
        self._jobs, self._guard = jobs, guard
        self._room = asyncio.Semaphore(_AT_ONCE)

    async def _apart(self, task: str, *messages: Message) -> bytes:
        parts = [message.SerializeToString() for message in messages]
        command = ["-P", "-m", "cisterna_gateway.documents", task, str(len(parts[0]))]
        # It reads a stranger's file, and needs no secret.
        environment = {
            name: value for name, value in os.environ.items() if name != "CISTERNA_REDIS_URL"
        }
        async with self._room:
            pipe = asyncio.subprocess.PIPE
            child = await asyncio.create_subprocess_exec(
                sys.executable, *command, stdin=pipe, stdout=pipe, stderr=pipe, env=environment
            )
            try:
                output, log = await asyncio.wait_for(child.communicate(b"".join(parts)), _SECONDS)
            except TimeoutError:
                raise ServiceError(
                    "RESOURCE_EXHAUSTED", "TIME_LIMIT", f"it took over {_SECONDS} s"
                ) from None
            finally:
                if child.returncode is None:
                    child.kill()
        if child.returncode == EXIT_REFUSED:
            raise to_exception(pb.Job.Error.FromString(output))
        if child.returncode:
            raise RuntimeError(f"{task} ended with {child.returncode}: {log[-2000:]!r}")
        return output

    async def CreateReport(
        self, request: pb.CreateReportRequest, context: Context
    ) -> pb.CreateReportResponse:
        async with self._guard("CreateReport", context) as tenant:
            detailed = with_details(request.analysis, request.language)
            result = await self._jobs.result(tenant, detailed)
            return pb.CreateReportResponse.FromString(await self._apart("report", request, result))

    async def ImportModel(
        self, request: pb.ImportModelRequest, context: Context
    ) -> pb.ImportModelResponse:
        async with self._guard("ImportModel", context):
            return pb.ImportModelResponse.FromString(await self._apart("import", request))

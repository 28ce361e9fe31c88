"""The RPCs for reports, drawings and imported models.

Each is made in a process of its own, so that a slow drawing or a damaged file cannot hold up or
take down the gateway. Only the view of a small result is made by a helper.
"""

import asyncio
import os
import sys
import time
from contextlib import suppress

import psutil

from cisterna.contract.job_errors import to_exception
from cisterna.drawings.request import check_options
from cisterna.errors import ServiceError
from cisterna.files.request import sheet_format
from cisterna.phrases import Phrase
from cisterna.report.request import report_format
from cisterna.service.settings import Settings
from cisterna.service.store.pieces import Parts
from cisterna.service.store.records import MEGABYTE
from cisterna.v1 import engine_pb2 as pb
from cisterna_gateway.guard import Call
from cisterna_gateway.helpers import admitting, views
from cisterna_gateway.helpers.documents import EXIT_REFUSED
from cisterna_gateway.helpers.pool import Helpers, TooCostlyError
from cisterna_gateway.rpcs.jobs import JobRpcs
from cisterna_gateway.rpcs.requests import with_analysis
from cisterna_gateway.turns import Turns

_AT_ONCE = 2
_SECONDS = 120
_LOOK_SECONDS = 0.05
_QUICK_VIEW_BYTES = 16 * MEGABYTE
"""Of a result. A larger one would keep a helper from the tenant's other requests for too long."""
_SECRETS = ("CISTERNA_REDIS_URL", "CISTERNA_SENTINEL_PASSWORD")


class DocumentRpcs:
    def __init__(self, settings: Settings, jobs: JobRpcs, helpers: Helpers) -> None:
        self._jobs, self._helpers = jobs, helpers
        self._megabytes = settings.document_megabytes
        # A gateway without keys has one tenant, which may then take every place.
        self._turns = Turns(_AT_ONCE, 1 if settings.api_keys_file else _AT_ONCE)

    async def CreateReport(self, call: Call, data: bytes) -> Parts:
        request, analysis = with_analysis(pb.CreateReportRequest, data)
        task = f"report.{report_format(request.format)}"
        detailed = await self._helpers.call(
            call.tenant, admitting.for_report, analysis, request.language
        )
        whole = await self._result(call, detailed, request.job_id)
        return await self._apart(call.tenant, task, detailed, whole)

    async def CreateDrawings(self, call: Call, data: bytes) -> Parts:
        request, analysis = with_analysis(pb.CreateDrawingsRequest, data)
        check_options(request.format, request.paper)
        detailed = await self._helpers.call(
            call.tenant, admitting.to_draw, analysis, request.language
        )
        whole = await self._result(call, detailed, request.job_id)
        task = f"drawings:{request.format}:{request.paper}"
        return await self._apart(call.tenant, task, detailed, whole)

    async def CreateView(self, call: Call, data: bytes) -> Parts:
        request, analysis = with_analysis(pb.CreateViewRequest, data)
        detailed = await self._helpers.call(call.tenant, admitting.for_report, analysis, "")
        whole = await self._result(call, detailed, request.job_id)
        if len(whole) <= _QUICK_VIEW_BYTES:
            # One is asked for after each edit, and a fresh process takes a second to start.
            with suppress(TooCostlyError):
                given = analysis, whole, request.case_name
                return Parts.of(await self._helpers.call_in_bulk(call.tenant, views.view, *given))
        # A name may hold anything, so it goes with the messages and not among the arguments.
        name = request.case_name.encode()
        return await self._apart(call.tenant, f"view:{len(name)}", name + analysis, whole)

    async def ImportModel(self, call: Call, data: bytes) -> Parts:
        return await self._apart(call.tenant, "import", data, b"")

    async def CreateSchedule(self, call: Call, data: bytes) -> Parts:
        request, analysis = with_analysis(pb.CreateScheduleRequest, data)
        task = f"files:schedule.{sheet_format(request.format)}"
        detailed = await self._helpers.call(
            call.tenant, admitting.to_schedule, analysis, request.language
        )
        whole = await self._result(call, detailed, request.job_id)
        return await self._apart(call.tenant, task, detailed, whole)

    async def file_task(self, tenant: str, task: str, first: bytes, rest: bytes = b"") -> Parts:
        """One of those in `helpers.files`."""
        return await self._apart(tenant, f"files:{task}", first, rest)

    async def _result(self, call: Call, detailed: bytes, job_id: str) -> bytes:
        """That of the stored job, if one is named. `detailed` is what it must have run."""
        if job_id:
            return await self._jobs.stored_result(call.tenant, job_id, detailed)
        return b"".join([part async for part in await self._jobs.result(call, detailed)])

    async def _apart(self, tenant: str, task: str, first: bytes, rest: bytes) -> Parts:
        command = ["-P", "-m", "cisterna_gateway.helpers.documents", task, str(len(first))]
        # It reads a stranger's file, and needs no secret.
        environment = {name: value for name, value in os.environ.items() if name not in _SECRETS}
        async with self._turns.of(tenant):
            pipe = asyncio.subprocess.PIPE
            child = await asyncio.create_subprocess_exec(
                sys.executable, *command, stdin=pipe, stdout=pipe, stderr=pipe, env=environment
            )
            talk = asyncio.create_task(child.communicate(first + rest))
            try:
                await self._hold_to_limits(child.pid, talk)
            finally:
                if child.returncode is None:
                    child.kill()
        output, log = talk.result()
        if child.returncode == EXIT_REFUSED:
            raise to_exception(pb.Job.Error.FromString(output))
        if child.returncode:
            raise RuntimeError(f"{task} ended with {child.returncode}: {log[-2000:]!r}")
        return Parts.of(output)

    async def _hold_to_limits(self, pid: int, talk: asyncio.Task[tuple[bytes, bytes]]) -> None:
        deadline = time.monotonic() + _SECONDS
        while not (await asyncio.wait([talk], timeout=_LOOK_SECONDS))[0]:
            if time.monotonic() > deadline:
                raise ServiceError(
                    "RESOURCE_EXHAUSTED",
                    "TIME_LIMIT",
                    Phrase("it took over {seconds} s", seconds=_SECONDS),
                )
            with suppress(psutil.Error):
                if psutil.Process(pid).memory_info().rss > self._megabytes * MEGABYTE:
                    text = Phrase(
                        "it grew past CISTERNA_DOCUMENT_MEGABYTES ({megabytes:g})",
                        megabytes=self._megabytes,
                    )
                    raise ServiceError("RESOURCE_EXHAUSTED", "MEMORY_LIMIT", text)

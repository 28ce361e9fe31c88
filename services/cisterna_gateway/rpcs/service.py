"""All the RPCs, in the one form that both protocols call."""

from collections.abc import AsyncGenerator
from contextlib import aclosing
from inspect import isasyncgenfunction

from cisterna.contract.languages import language_in
from cisterna.service.settings import Settings
from cisterna.service.store.batch_store import BatchStore
from cisterna.service.store.job_store import JobStore
from cisterna.service.store.link import Link
from cisterna.service.store.pieces import Parts
from cisterna.v1 import engine_pb2
from cisterna_gateway.changes import Changes
from cisterna_gateway.guard import Call
from cisterna_gateway.helpers.pool import Helpers
from cisterna_gateway.rpcs.batches import BatchRpcs
from cisterna_gateway.rpcs.documents import DocumentRpcs
from cisterna_gateway.rpcs.files import FileRpcs
from cisterna_gateway.rpcs.forms import FormRpcs
from cisterna_gateway.rpcs.jobs import JobRpcs

DESCRIPTOR = engine_pb2.DESCRIPTOR.services_by_name["EngineService"]


class Service:
    def __init__(self, settings: Settings, link: Link, changes: Changes, helpers: Helpers) -> None:
        jobs = JobRpcs(settings, JobStore(link), changes, helpers)
        batches = BatchRpcs(settings, BatchStore(link), changes, helpers)
        documents = DocumentRpcs(settings, jobs, helpers)
        files = FileRpcs(settings, BatchStore(link), documents, helpers)
        groups = jobs, batches, documents, files, FormRpcs(settings, helpers)
        self._methods = {
            name: next(getattr(group, name) for group in groups if hasattr(group, name))
            for name in DESCRIPTOR.methods_by_name
        }

    async def answers(self, method: str, call: Call, request: bytes) -> AsyncGenerator[Parts, None]:
        """The serialised responses to one serialised request."""
        request_type = DESCRIPTOR.methods_by_name[method].input_type
        call.language = language_in(request_type, request)
        if isasyncgenfunction(answer := self._methods[method]):
            async with aclosing(answer(call, request)) as stream:
                async for one in stream:
                    yield one
        else:
            yield await answer(call, request)

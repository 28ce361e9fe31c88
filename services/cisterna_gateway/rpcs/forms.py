"""The RPCs that help to fill in a job."""

from cisterna.service.settings import Settings
from cisterna.service.store.pieces import Parts
from cisterna.v1 import engine_pb2 as pb
from cisterna.wording import check_language
from cisterna_gateway.guard import Call
from cisterna_gateway.helpers import forms, previews
from cisterna_gateway.helpers.pool import Helpers
from cisterna_gateway.rpcs.requests import small, with_analysis


class FormRpcs:
    def __init__(self, settings: Settings, helpers: Helpers) -> None:
        self._limits, self._helpers = settings.limits, helpers
        self._forms: dict[str, bytes] = {}

    async def GetForm(self, call: Call, data: bytes) -> Parts:
        language = small(pb.GetFormRequest, data).language
        check_language(language)
        if language not in self._forms:
            self._forms[language] = await self._helpers.call(
                call.tenant, forms.form, language.encode()
            )
        return Parts.of(self._forms[language])

    async def Preview(self, call: Call, data: bytes) -> Parts:
        _, analysis = with_analysis(pb.PreviewRequest, data)
        found = await self._helpers.call(call.tenant, previews.preview, analysis, self._limits)
        return Parts.of(found)

"""The description of a job's fields."""

from cisterna.v1.engine_pb2 import GetFormResponse
from cisterna.views.form import form_in
from cisterna.views.form_words import FormWords


def form(language: bytes) -> bytes:
    return GetFormResponse(form=form_in(FormWords(language.decode()))).SerializeToString(
        deterministic=True
    )

"""Refusals in another language than the English in which they are raised."""

from numbers import Real
from typing import Any

from cisterna.notices import Notice
from cisterna.phrases import FieldName, Phrase, Translated
from cisterna.wording import Wording, catalogue

_MARKS = str.maketrans(".,", ",.")


class NoticeText(str):
    """A notice in English, as a value of a phrase."""

    notice: Notice

    @classmethod
    def of(cls, notice: Notice) -> "NoticeText":
        text = cls(Wording()(notice))
        text.notice = notice
        return text


class RefusalWording(Wording):
    def refusal(self, text: str) -> str:
        """One that has no translation stays in English."""
        if isinstance(text, Translated):
            return text.translation
        if not isinstance(text, Phrase):
            return self.term(text)
        template = catalogue(self.language).get(text.template, text.template)
        return self.vformat(template, (), text.values)

    def format_field(self, value: Any, format_spec: str) -> str:
        if isinstance(value, Phrase):
            return self.refusal(value)
        if isinstance(value, NoticeText):
            return self(value.notice)
        if isinstance(value, FieldName):
            return self._label(value)
        if isinstance(value, Real):
            return format(value, format_spec).translate(_MARKS)
        if isinstance(value, str | Notice | tuple):
            return super().format_field(value, format_spec)
        return format(value, format_spec)

    def _label(self, name: str) -> str:
        return name

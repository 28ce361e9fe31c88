"""Refusals in another language than the English in which they are raised.

A translation names a field by its identifier in angle brackets, and the reader gets its label.
"""

import re
from functools import cache
from numbers import Real
from typing import Any

from cisterna.contract.quantities import name_and_unit
from cisterna.notices import Notice, Term
from cisterna.phrases import Identifier, Phrase, Translated
from cisterna.wording import Wording, catalogue

NAMED_FIELD = re.compile(r"<(\w+)>")
_SWAPPED_MARKS = str.maketrans(".,", ",.")


class NoticeText(str):
    """A notice in English, as a value of a phrase."""

    notice: Notice

    @classmethod
    def of(cls, notice: Notice) -> "NoticeText":
        text = cls(Wording()(notice))
        text.notice = notice
        return text


def label_of(name: str, language: str) -> str:
    """Of a field or a choice, as among a report's inputs. Empty if it has none."""
    known = catalogue(language)
    # The second removes what is left of kn_m2.
    bare = name_and_unit(name)[0].removesuffix(" kn")
    label = known.get(f"input:{bare}") or known.get(bare)
    return f"“{label}”" if label else ""


@cache
def _with_labels(translation: str, language: str) -> str:
    return NAMED_FIELD.sub(lambda name: label_of(name[1], language), translation)


class RefusalWording(Wording):
    """For any language but English."""

    def refusal(self, text: str) -> str:
        """One that has no translation stays in English."""
        if isinstance(text, Translated):
            return text.translation
        if isinstance(text, Phrase):
            return self.vformat(self._translation(text.template), (), text.values)
        return self._translation(text)

    def _translation(self, english: str) -> str:
        found = catalogue(self.language).get(english)
        return _with_labels(found, self.language) if found else english

    def format_field(self, value: Any, format_spec: str) -> str:
        if isinstance(value, Phrase | Term):
            return self.refusal(value)
        if isinstance(value, NoticeText):
            return Wording(self.language)(value.notice)
        if isinstance(value, Identifier):
            # A choice with no label is a designation, such as NBR 6118.
            plain = value if value == value.name else value.name.replace("_", " ").upper()
            return label_of(value.name, self.language) or plain
        text = format(value, format_spec)
        return text.translate(_SWAPPED_MARKS) if isinstance(value, Real) else text

"""The words of a refusal: English text that remembers how it was made, so it can be translated.

A refusal with no values is a plain string. That string, or a phrase's template, is a msgid of the
Portuguese catalogue.
"""

from collections.abc import Iterable
from functools import reduce
from typing import Self


class Phrase(str):
    """`template.format(**values)`. A value that is a phrase or a `Term` is translated too."""

    template: str
    values: dict[str, object]

    def __new__(cls, template: str, /, **values: object) -> Self:
        phrase = super().__new__(cls, template.format_map(values))
        phrase.template, phrase.values = template, values
        return phrase

    def __getnewargs_ex__(self) -> tuple[tuple[str], dict[str, object]]:
        return (self.template,), self.values


class FieldName(str):
    """The identifier of a field, which a translation replaces with the field's label."""


class Translated(str):
    """English that another process has translated already."""

    language: str
    translation: str

    @classmethod
    def of(cls, english: str, language: str, translation: str) -> str:
        if not translation:
            return english
        text = cls(english)
        text.language, text.translation = language, translation
        return text


def either(choices: Iterable[str]) -> str:
    """`a or b or c`, of one choice or more."""
    return reduce(lambda one, other: Phrase("{one} or {other}", one=one, other=other), choices)


def listed(items: Iterable[str]) -> str:
    """`a, b, c`, of one item or more."""
    return reduce(lambda one, other: Phrase("{one}, {other}", one=one, other=other), items)


def words_of(error: Exception) -> str:
    """As `str(error)`, but a phrase stays one."""
    return error.args[0] if error.args and isinstance(error.args[0], Phrase) else str(error)

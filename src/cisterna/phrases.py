"""The words of a refusal: English text that remembers how it was made, so it can be translated.

A refusal with no values is a plain string. That string, or a phrase's template, is a msgid of the
Portuguese catalogue.
"""

from collections.abc import Iterable
from functools import reduce
from typing import Self

from cisterna.notices import Term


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


class Identifier(str):
    """That of a field or of a choice, which a translation replaces with its label."""

    name: str
    """What the label is found by. For a choice, its short name: `fixed`."""

    def __new__(cls, text: str, name: str = "") -> Self:
        identifier = super().__new__(cls, text)
        identifier.name = name or text
        return identifier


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


def together(items: Iterable[str]) -> str:
    """`a and b and c`, of one item or more."""
    return reduce(lambda one, other: Phrase("{one} and {other}", one=one, other=other), items)


def listed(items: Iterable[str]) -> str:
    """`a, b, c`, of one item or more."""
    return reduce(lambda one, other: Phrase("{one}, {other}", one=one, other=other), items)


def translatable(refusal: str) -> str:
    """One refusal as a value of another, where a plain string would count as the user's text."""
    return refusal if isinstance(refusal, Phrase) else Term(refusal)


def placed(place: str, refusal: str) -> str:
    return Phrase("{place}: {refusal}", place=place, refusal=translatable(refusal))


def words_of(error: ValueError) -> str:
    """As `str(error)`, but a phrase stays one."""
    return error.args[0] if error.args and isinstance(error.args[0], Phrase) else str(error)

"""Notices in words, from the gettext catalogue of each language.

A notice's msgid is its key, and its msgstr a format string. A label's msgid is its English;
where that has two senses, `check:sliding` is its sense as the value named `check`.
"""

from collections.abc import Mapping, Sequence
from functools import cache
from importlib.resources import files
from string import Formatter
from typing import Any

from cisterna.errors import InvalidInputError
from cisterna.notices import Notice, Term, Value
from cisterna.phrases import Phrase, either

_LOCALES = {"en": "en", "pt-BR": "pt_BR"}
LANGUAGES = tuple(_LOCALES)


def check_language(language: str) -> None:
    if language and language not in LANGUAGES:
        raise InvalidInputError.of(
            "language", Phrase("give {languages}", languages=either(LANGUAGES))
        )


@cache
def catalogue(language: str) -> dict[str, str]:
    """Each msgid with its msgstr."""
    from babel.messages.pofile import read_po  # Many results have nothing to say.

    with (files(__package__) / f"{_LOCALES[language]}.po").open("rb") as file:
        return {str(entry.id): str(entry.string) for entry in read_po(file) if entry.id}


class Wording(Formatter):
    """Words notices in one language. A value is only ever text: braces in it do nothing."""

    def __init__(self, language: str = "") -> None:
        check_language(language)
        self.language = language or "en"

    def __call__(self, notice: Notice) -> str:
        return self.vformat(catalogue(self.language)[notice.key], (), dict(notice.values))

    def term(self, english: str) -> str:
        """A label; one that has no translation stays as it is."""
        return english if self.language == "en" else catalogue(self.language).get(english, english)

    def get_value(self, key: int | str, args: Sequence[Any], kwargs: Mapping[str, Any]) -> Any:
        value = super().get_value(key, args, kwargs)
        if isinstance(value, Term):
            return catalogue(self.language).get(f"{key}:{value}", value)
        return value

    def format_field(self, value: Any, format_spec: str) -> str:
        if isinstance(value, Notice):
            return self(value)
        if isinstance(value, Term):
            return self.term(value)
        if isinstance(value, tuple):
            return "; ".join(self.format_field(item, format_spec) for item in value)
        text = format(value, format_spec)
        return text if isinstance(value, str) else text.replace(".", self._decimal_mark)

    @property
    def _decimal_mark(self) -> str:
        return "." if self.language == "en" else ","


def plain_values(notice: Notice) -> dict[str, str]:
    """For programs, so the same in every language. A notice within it adds its own values."""
    found: dict[str, str] = {}
    for name, value in notice.values:
        if isinstance(value, Notice):
            found |= plain_values(value)
        found[name] = _plain(value)
    return found


def _plain(value: Value) -> str:
    if isinstance(value, Notice):
        return value.key
    if isinstance(value, tuple):
        return "; ".join(map(_plain, value))
    return value if isinstance(value, str) else f"{value:z.10g}"

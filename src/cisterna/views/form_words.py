"""A form's labels and help, from the catalogues `wording/form_*.po`.

Help is translated by the sentence, with `{}` for each number, so a limit that changes in the
contract changes in every language. `label:NAME` replaces the report's label of a field, where
NAME is its own name or its full one.
"""

import re
from functools import cache
from importlib.resources import files
from typing import Any

from babel.messages.pofile import read_po

from cisterna.contract.quantities import short_enum_name
from cisterna.report.inputs import choice
from cisterna.report.words import Words
from cisterna.views.comments import NUMBER, sentences

_AMOUNT = re.compile(rf"(?<![\w.:-])(?<!NBR )(?<!EN )(?<!table ){NUMBER}(?![\w-]|\.\d)")
_SYMBOL = re.compile(r"(m?[xyzr]\d?|r[xyz]|f\w{1,2}k)\b")
_FIELD_NAME = re.compile(r"`(?:\w+\.)*(\w+)`")


@cache
def form_catalogue(language: str) -> dict[str, str]:
    name = f"form_{language.replace('-', '_')}.po"
    with (files("cisterna.wording") / name).open("rb") as file:
        return {str(entry.id): str(entry.string) for entry in read_po(file) if entry.id}


def key_of(described: Any) -> str:
    return str(described.full_name).removeprefix("cisterna.v1.")


class FormWords:
    """A text with no translation stays in English, and is put in `untranslated`."""

    def __init__(self, language: str) -> None:
        self._report = Words(language)
        self._is_english = self._report.language == "en"
        self._own = form_catalogue(self._report.language)
        self.untranslated = self._report.untranslated

    def label(self, described: Any) -> str:
        """Of a field or a oneof."""
        own = self._own.get(f"label:{key_of(described)}")
        return _capitalised(own or self._label(described.name))

    def _label(self, name: str) -> str:
        return self._own.get(f"label:{name}") or self._report.label_and_unit(name, "input")[0]

    def unit(self, field: Any) -> str:
        return Words("en").label_and_unit(field.name)[1]

    def choice(self, enum: Any, name: str) -> str:
        own = self._own.get(f"label:{name}")
        return _capitalised(own or choice(self._report, short_enum_name(enum, name)))

    def example(self, name: str, label: str) -> str:
        if f"example:{name}" not in self._own and not self._is_english:
            self.untranslated.add(f"example:{name}")
        return self._own.get(f"example:{name}", label)

    def help(self, text: str) -> str:
        """With the labels of the fields that it names."""
        worded = " ".join(map(self._sentence, sentences(text)))
        return _FIELD_NAME.sub(lambda name: f"“{self._label(name[1])}”", worded)

    def _sentence(self, english: str) -> str:
        if self._is_english:
            return english
        pattern = _AMOUNT.sub("{}", english)
        if pattern not in self._own:
            self.untranslated.add(pattern)
            return english
        amounts = (one.replace(",", "").replace(".", ",") for one in _AMOUNT.findall(english))
        return self._own[pattern].format(*amounts)


def _capitalised(label: str) -> str:
    return label if _SYMBOL.match(label) else label[:1].upper() + label[1:]

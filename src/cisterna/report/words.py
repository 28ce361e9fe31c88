"""The report's wording and numbers, in English or Brazilian Portuguese."""

import re
from typing import Any

from cisterna.contract.quantities import name_and_unit, numbers
from cisterna.wording import Wording, catalogue

_SUPERSCRIPTS = str.maketrans("23", "²³")
_NAME = re.compile(r"divider|[a-z]+(?:_[a-z]+)*")


class Words:
    """Labels are looked up by their English; one with no translation stays as it is."""

    def __init__(self, language: str) -> None:
        self.wording = Wording(language)
        self.language = self.wording.language
        self._phrases = {} if self.language == "en" else catalogue(self.language)
        self.untranslated: set[str] = set()
        self.engine_names = True
        """False where the user has named the panels and cases."""

    def __call__(self, phrase: str) -> str:
        if self._phrases and phrase and phrase not in self._phrases:
            self.untranslated.add(phrase)
        return self._phrases.get(phrase, phrase)

    def name(self, name: str) -> str:
        """Of a panel or case: the engine's own names are translated, a user's are kept."""
        if not self.engine_names:
            return name
        name = _NAME.sub(lambda word: self._phrases.get(f"name:{word[0]}", word[0]), name)
        return self.decimals(name)

    def message(self, worded: Any) -> str:
        """Of a warning or a finding, with its panel and case named as in the tables."""
        text: str = worded.message
        for key in ("panel", "name", "case"):
            name = worded.values.get(key)
            if name and (at := re.search(rf"(?<!\w){re.escape(name)}(?!\w)", text)):
                text = text[: at.start()] + self.name(name) + text[at.end() :]
        return text

    def bars(self, bars: Any) -> str:
        return f"φ{self.number(bars.diameter_mm)} {self('at')} {self.number(bars.spacing_cm)} cm"

    def field(self, field_name: str) -> str:
        name, unit = name_and_unit(field_name)
        unit = unit.translate(_SUPERSCRIPTS).replace("kNm", "kN·m")
        return f"{self(name)} ({unit})" if unit else self(name)

    def decimals(self, text: str) -> str:
        return re.sub(r"(?<=\d)\.(?=\d)", ",", text) if self._phrases else text

    def number(self, value: float, figures: int = 4) -> str:
        return self.decimals(
            f"{value:z.{figures}g}" if abs(value) < 10**figures else f"{value:.0f}"
        )

    def column(self, values: list[object]) -> list[str]:
        """Numbers share their decimals; None is a dash."""
        floats = iter(numbers([value for value in values if isinstance(value, float)]))

        def text(value: object) -> str:
            if isinstance(value, bool):
                return self("yes" if value else "no")
            if isinstance(value, float):
                return self.decimals(next(floats))
            return "–" if value is None else str(value)

        return [text(value) for value in values]

"""The report's wording and numbers, in English or Brazilian Portuguese."""

import re
from collections.abc import Iterable, Iterator, Sequence
from typing import Any

from cisterna.contract import outcomes
from cisterna.contract.quantities import name_and_unit, numbers
from cisterna.v1.verdict_pb2 import Verdict
from cisterna.wording import Wording, catalogue

_POWERS = str.maketrans("234", "²³⁴")
_NAME = re.compile(r"divider|[a-z]+(?:_[a-z]+)*")
_RARE_UNITS = {
    "per_m3": "/m³",
    "per_m2": "/m²",
    "per_kg": "/kg",
    "per_m": "/m",
    "kn_m2": "kN/m2",
    "kpa_m": "kPa/m",
    "knm_rad": "kNm/rad",
    "m4": "m4",
    "mm2": "mm2",
}
_DEGREES = {"deg": "°", "C": "°C"}
_REFERENCES = ("panel", "member")
"""Fields of a job that name a part that something else defines, which may be the engine."""
_IN_CLAUSES = re.compile(r"\b(and|annex|table|good practice|rigid body|set by the job)\b")
_IN_FORMULAS = re.compile(r"(?<![A-Za-z])(max|min|sin|cot|req)(?![a-z])")
_MOST_NAMES = 4
_MOST_FIGURES = 10


class Numeral(str):
    """A number that has been written out, and is still aligned as one."""


class Clause(str):
    """A reference to a standard, whose points are not decimal points."""


def names_in(message: Any) -> Iterator[str]:
    """Every name and other text that the user wrote in a job."""
    for field, value in message.ListFields():
        items = value if field.is_repeated else [value]
        if field.type == field.TYPE_STRING and field.name not in _REFERENCES:
            yield from items
        elif field.message_type and not field.message_type.GetOptions().map_entry:
            yield from (name for item in items for name in names_in(item))


class Words:
    """Labels are looked up by their English; one with no translation stays as it is."""

    def __init__(self, language: str) -> None:
        self.wording = Wording(language)
        self.language = self.wording.language
        self._phrases = {} if self.language == "en" else catalogue(self.language)
        self.untranslated: set[str] = set()
        self.keep(())

    @classmethod
    def for_job(cls, analysis: Any) -> "Words":
        """In its language, and keeping its names."""
        words = cls(analysis.language)
        words.keep(names_in(getattr(analysis, analysis.WhichOneof("kind"))))
        return words

    def keep(self, names: Iterable[str]) -> None:
        """These are the user's, and are never translated."""
        self.users_names = frozenset(filter(None, names))
        longest_first = sorted(self.users_names, key=lambda name: (-len(name), name))
        # A name that is a number is not the start of a factor such as 1.4.
        either = "|".join(re.escape(n) + r"(?!\.\d)" * n.isdigit() for n in longest_first)
        self._kept = re.compile(rf"(?<![\w.])({either or '(?!)'})(?!\w)")

    def __call__(self, phrase: str, sense: str = "") -> str:
        """`sense` picks among the meanings of a label, as the msgid `check:sliding` does."""
        if own := self._phrases.get(f"{sense}:{phrase}"):
            return own
        if self._phrases and phrase and phrase not in self._phrases:
            self.untranslated.add(phrase)
        return self._phrases.get(phrase, phrase)

    def check(self, name: str) -> str:
        return name if name in self.users_names else self(name.replace("_", " "), "check")

    def name(self, name: str) -> str:
        """Of a part, case or combination: the engine's words are translated, a user's are kept."""
        if not self._phrases:
            return name
        pieces = self._kept.split(name)
        pieces[::2] = [self.decimals(_NAME.sub(self._engines, piece)) for piece in pieces[::2]]
        return "".join(pieces)

    def _engines(self, word: re.Match[str]) -> str:
        return self._phrases.get(f"name:{word[0]}", word[0])

    def few(self, names: Sequence[str]) -> str:
        """Names that are already in words: all of them, or the first, the last and how many."""
        if len(names) <= _MOST_NAMES:
            return ", ".join(names)
        return f"{names[0]} … {names[-1]} ({len(names)})"

    def message(self, worded: Any) -> str:
        """Of a warning or a finding, with its parts and cases named as in the tables."""
        given = (value for key, value in worded.values.items() if key != "clause")
        values = {one for value in given for one in (value, *value.split("; "))}
        names = [one for one in values if any(map(str.isalpha, one)) and self.name(one) != one]
        if not names:
            return str(worded.message)
        # The Portuguese has "a base" as a word of its own, and fields such as wind.ground_z_m.
        either = "|".join(
            "(?<![aà] )" * (name == "base") + re.escape(name)
            for name in sorted({*names, *self.users_names}, key=lambda name: (-len(name), name))
        )
        pattern = rf"(?<![\w.])(?:{either})(?!\w|\.\w)"
        return re.sub(pattern, lambda found: self.name(found[0]), worded.message)

    def verdict(self, verdict: Verdict) -> str:
        return outcomes.statement(verdict, self.wording)

    def clause(self, clause: str) -> Clause:
        """A limit that the job sets has the name of its field."""
        if self._phrases and "_" in clause:
            return Clause(self("set by the job"))
        return Clause(_IN_CLAUSES.sub(lambda words: self(words[0]), clause))

    def formula(self, text: str) -> str:
        return _IN_FORMULAS.sub(lambda word: self(word[0], "formula"), text)

    def bars(self, bars: Any) -> str:
        return f"φ{self.number(bars.diameter_mm)} {self('at')} {self.number(bars.spacing_cm)} cm"

    def unit(self, unit: str) -> str:
        return _DEGREES.get(unit) or unit.translate(_POWERS).replace("kNm", "kN·m")

    def label_and_unit(self, field_name: str, sense: str = "") -> tuple[str, str]:
        name, unit = name_and_unit(field_name)
        for ending, rare in _RARE_UNITS.items():
            if field_name.endswith(f"_{ending}"):
                name, unit = field_name[: -len(ending) - 1].replace("_", " "), rare
        return self(name, sense), self.unit(unit)

    def field(self, field_name: str) -> str:
        label, unit = self.label_and_unit(field_name, "column")
        return f"{label} ({unit})" if unit else label

    def decimals(self, text: str) -> str:
        return re.sub(r"(?<=\d)\.(?=\d)", ",", text) if self._phrases else text

    def number(self, value: float, figures: int = 4) -> Numeral:
        is_short = abs(value) < 10**figures
        return Numeral(self.decimals(f"{value:z.{figures}g}" if is_short else f"{value:.0f}"))

    def fixed(self, value: float, places: int) -> Numeral:
        return Numeral(self.decimals(f"{value:z.{places}f}"))

    def percent(self, share: float, places: int = 1) -> Numeral:
        return self.fixed(100 * outcomes.visibly_over(share, places), places)

    def sides(self, check: Any) -> tuple[Numeral, Numeral]:
        """Its demand and capacity; where it fails, with figures enough to tell them apart."""
        for figures in range(4, _MOST_FIGURES + 1):
            demand, capacity = (self.number(x, figures) for x in (check.demand, check.capacity))
            if check.passes or demand != capacity:
                break
        return demand, capacity

    def amount(self, value: float, unit: str) -> Numeral:
        return Numeral(f"{self.number(value)} {self.unit(unit)}".strip())

    def column(self, values: list[object]) -> list[str]:
        """Numbers share their decimals; None is a dash."""
        floats = iter(numbers([value for value in values if isinstance(value, float)]))

        def text(value: object) -> str:
            if isinstance(value, bool):
                return self("yes" if value else "no")
            if isinstance(value, float):
                return self.decimals(next(floats))
            return "–" if value in (None, "") else str(value)

        return [text(value) for value in values]

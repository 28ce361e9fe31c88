"""The words and figures of the sheets: mm in English and cm in Portuguese, as is the custom."""

import math
from collections.abc import Sequence

from cisterna.drawings.model import DrawnPart, DrawnPrism, DrawnSet
from cisterna.drawings.paper.fonts import shortened
from cisterna.drawings.paper.items import TEXT_HEIGHT
from cisterna.notices import Notice
from cisterna.report.words import Words
from cisterna.v1.detailing_pb2 import BarMark

_LONGEST_NAME = 70.0
_NAMES_IN_A_TITLE = 4
_ROLES = {
    "extra": Notice("sheet.role_extra"),
    "corner": Notice("sheet.role_corner"),
    "diagonal": Notice("sheet.role_diagonal"),
    "trimmer": Notice("sheet.role_trimmer"),
    "edge": Notice("sheet.role_edge"),
    "tie": Notice("sheet.role_tie"),
    "link": Notice("sheet.role_link"),
}


class Captions:
    def __init__(self, words: Words) -> None:
        self.words = words
        self.unit_mm = 1 if words.language == "en" else 10
        self.unit = "mm" if self.unit_mm == 1 else "cm"

    def __call__(self, notice: Notice) -> str:
        return self.words.wording(notice)

    def fixed(self, value: float, places: int) -> str:
        return self.words.fixed(value, places)

    def length(self, metres: float) -> str:
        return self.words.decimals(f"{round(metres * 1000) / self.unit_mm:.9g}")

    def span(self, first: float, last: float) -> str:
        """Of a size that may vary from bar to bar."""
        return "–".join(dict.fromkeys(map(self.length, (first, last or first))))

    def level(self, metres: float) -> str:
        return self.words.decimals(f"{metres:+z.3f}")

    def name(self, name: str) -> str:
        return shortened(self.words.name(name), _LONGEST_NAME, TEXT_HEIGHT)

    def names(self, names: Sequence[str]) -> str:
        """For a title. Where there are many, `alike` lists them."""
        if len(names) > _NAMES_IN_A_TITLE:
            return f"{self.name(names[0])} … {self.name(names[-1])}"
        return ", ".join(map(self.name, names))

    def alike(self, names: Sequence[str]) -> str:
        if len(names) == 1:
            return ""
        said = self(Notice("sheet.alike", count=len(names)))
        if len(names) > _NAMES_IN_A_TITLE:
            return f"{said} · {', '.join(map(self.name, names))}"
        return said

    def size(self, part: DrawnPart) -> str:
        if part.is_member:
            left, bottom, right, top = part.outline.bounds
            if isinstance(part, DrawnPrism) and part.is_round:
                return f"Ø{self.length(right - left)}"
            return f"{self.length(right - left)}×{self.length(top - bottom)}"
        if isinstance(part, DrawnPrism):
            return self(Notice("sheet.thickness", size=self.length(part.length)))
        size = self.span(part.thickness.min(), part.thickness.max())
        return self(Notice("sheet.thickness", size=size))

    def cover(self, parts: Sequence[DrawnPart]) -> str:
        covers = "/".join(dict.fromkeys(self.length(part.cover) for part in parts))
        return self(Notice("sheet.cover", size=covers))

    def lap(self, metres: float) -> str:
        """To the whole cm below."""
        least = math.floor(100 * metres + 0.01) / 100
        return self(Notice("sheet.lap", size=self.length(least))) if least > 0 else ""

    def tag(self, *marks: BarMark) -> str:
        """Names marks of one diameter without counting them."""
        names = sorted({one.mark for one in marks}, key=lambda name: (len(name), name))
        numbers = [int(name[1:]) for name in names]
        if len(names) > 3 and numbers[-1] - numbers[0] == len(names) - 1:
            names = [f"{names[0]}…{names[-1]}"]
        return f"{'/'.join(names)} φ{self.words.number(marks[0].diameter_mm)}"

    def callout(
        self, sets: Sequence[DrawnSet], times: int = 1, spaced: bool = True, brief: bool = False
    ) -> str:
        """Counts these sets of one mark, in each of `times` parts that are alike."""
        mark, given, count = sets[0].mark, sets[0].given, sum(one.count for one in sets)
        words = [str(times * count), self.tag(mark)]
        spacings = [one.spacing for one in sets if one.spacing]
        if spaced and spacings and count > 1:
            words.append(
                self(Notice("sheet.spacing", size=self.span(min(spacings), max(spacings))))
            )
        cut = self.span(mark.cut_length_m, mark.last_cut_length_m)
        if not brief:
            words.append(self(Notice("sheet.cut_length", size=cut)))
        if times > 1:
            words.append(f"({times}×{count})")
        if sets[0].is_hoop:
            lap = self.lap(min(one.hoop_lap for one in sets))
            pieces = self(Notice("sheet.per_ring", count=given.copies)) * (given.copies > 1)
            words += [f"({', '.join(filter(None, (pieces, lap)))})"] * bool(pieces or lap)
        if role := _ROLES.get(given.role):
            words.append(self(role))
        return " ".join(words)

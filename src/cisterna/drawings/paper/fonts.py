"""The size of text on the sheets, and text cut to fit. A height is that of the capitals."""

import unicodedata
from functools import cache, lru_cache

from cisterna.report.typeface import font

EM = 2048 / 1493
"""DejaVu Sans' size over the height of its capitals."""
DESCENT, ASCENT = 0.3, 1.15
"""Of the height: how far letters reach below and above their line."""
LINE_PITCH = 1.75
_UNKNOWN_WIDTH = 1000
_UNPRINTABLE = ("Cc", "Cf", "Cs", "Cn", "Zl", "Zp")


@cache
def advances(bold: bool) -> dict[int, float]:
    """Of each letter that the font has, in thousandths of its size."""
    return dict(font(bold).face.charWidths)


@lru_cache(maxsize=4096)
def width_of(text: str, height: float, bold: bool = False) -> float:
    known = advances(bold)
    return sum(known.get(ord(letter), _UNKNOWN_WIDTH) for letter in text) * height * EM / 1000


def one_line(text: str) -> str:
    """Control characters and line breaks become spaces."""
    letters = (" " if unicodedata.category(one) in _UNPRINTABLE else one for one in text)
    return " ".join("".join(letters).split())


def shortened(text: str, width: float, height: float, bold: bool = False) -> str:
    text = one_line(text)
    if width_of(text, height, bold) <= width:
        return text
    return text[: _fitting(text, width - width_of("…", height, bold), height, bold)].rstrip() + "…"


def wrapped(text: str, width: float, height: float, most: int, bold: bool = False) -> list[str]:
    """In at most `most` lines, of which the last ends in dots if there was more."""
    rest, lines = one_line(text), list[str]()
    while len(lines) < most - 1 and (fits := _fitting(rest, width, height, bold)) < len(rest):
        space = rest.rfind(" ", 0, fits + 1)
        end = space if space > 0 else max(fits, 1)
        lines.append(rest[:end])
        rest = rest[end:].lstrip()
    return [*lines, shortened(rest, width, height, bold)] if rest else lines


def _fitting(text: str, width: float, height: float, bold: bool) -> int:
    for count, letter in enumerate(text):
        if (width := width - width_of(letter, height, bold)) < -1e-9:
            return count
    return len(text)

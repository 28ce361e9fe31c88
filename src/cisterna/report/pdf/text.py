"""The PDF's fonts, colours and text. A user's text is never read as markup."""

from functools import lru_cache
from xml.sax.saxutils import escape

from reportlab.lib.colors import HexColor
from reportlab.lib.pagesizes import A4
from reportlab.lib.styles import ParagraphStyle
from reportlab.lib.units import mm
from reportlab.pdfbase import pdfmetrics
from reportlab.platypus import Paragraph

from cisterna.report.typeface import REGULAR

MARGIN = 14 * mm
TEXT_WIDTH = A4[0] - 2 * MARGIN
LEADING = 1.25
"""From line to line, over the size of the font."""

INK, QUIET, RULE, SHADE, BLUE = map(
    HexColor, ("#22303c", "#5b6873", "#cfd6dc", "#eef2f5", "#1f6fb2")
)
_TONES = {
    "passes": ("#2e8b57", "#eaf6ef"),
    "fails": ("#c0392b", "#fbecea"),
    "incomplete": ("#d9700a", "#fdf0e1"),
    "unspecified": ("#d9700a", "#fdf0e1"),
    "warning": ("#d99a00", "#fff8e6"),
    "analysis_only": ("#8795a1", "#f1f3f5"),
    "plain": ("#8795a1", "#ffffff"),
}
TONES = {name: (HexColor(edge), HexColor(ground)) for name, (edge, ground) in _TONES.items()}


def printable(text: str) -> str:
    if text.isprintable():
        return text
    return "".join(c if c.isprintable() or c == "\N{NO-BREAK SPACE}" else " " for c in text)


def markup(text: str) -> str:
    return escape(printable(text))


def bold(text: str) -> str:
    return f"<b>{markup(text)}</b>"


def quiet(text: str, size: float) -> str:
    return f'<font size="{size}" color="{QUIET.hexval()}">{markup(text)}</font>'


def paragraph(marked_up: str, size: float, above: float = 0, has_bullet: bool = False) -> Paragraph:
    """`marked_up` is made only of what `markup`, `bold` and `quiet` give."""
    style = ParagraphStyle(
        "",
        fontName=REGULAR,
        fontSize=size,
        leading=LEADING * size,
        textColor=INK,
        spaceBefore=above,
        leftIndent=size if has_bullet else 0,
        bulletFontName=REGULAR,
        bulletFontSize=size,
    )
    return Paragraph(marked_up, style, bulletText="•" if has_bullet else None)


@lru_cache(maxsize=20_000)
def width_of(text: str, font: str) -> float:
    """At a size of one point."""
    return pdfmetrics.stringWidth(text, font, 1)


def wrapped(text: str, font: str, room: float) -> list[str]:
    """Lines no wider than `room` times the font's size. A word that is wider is cut."""
    if width_of(text, font) <= room:
        return [text]
    lines, used, space = [""], 0.0, width_of(" ", font)
    for word in text.split(" "):
        fits = width_of(word, font) <= room
        for number, piece in enumerate([word] if fits else word):
            gap = " " if lines[-1] and not number else ""
            needed = width_of(piece, font) + space * len(gap)
            if lines[-1] and used + needed > room:
                lines.append(piece)
                used = width_of(piece, font)
            else:
                lines[-1] += gap + piece
                used += needed
    return lines

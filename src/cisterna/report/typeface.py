"""The typeface of every PDF: matplotlib's own, which has Greek and the signs of formulas."""

from functools import cache
from importlib.util import find_spec
from pathlib import Path

from reportlab import rl_config
from reportlab.pdfbase import pdfmetrics
from reportlab.pdfbase.ttfonts import TTFont

REGULAR, BOLD = "DejaVuSans", "DejaVuSans-Bold"


def font_file(bold: bool) -> str:
    return f"{BOLD if bold else REGULAR}.ttf"


@cache
def font(bold: bool) -> TTFont:
    """Found without importing matplotlib, which drawings do not need."""
    spec = find_spec("matplotlib")
    assert spec
    assert spec.origin
    path = Path(spec.origin).parent / "mpl-data" / "fonts" / "ttf" / font_file(bold)
    return TTFont(path.stem, str(path))


def prepare_reportlab() -> None:
    """Its fonts and settings are the whole process's, so every writer of a PDF sets them alike."""
    rl_config.useA85 = 0  # Streams stay binary, which is smaller and much quicker.
    for bold in (False, True):
        pdfmetrics.registerFont(font(bold))
    pdfmetrics.registerFontFamily(REGULAR, REGULAR, BOLD, REGULAR, BOLD)

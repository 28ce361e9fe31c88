"""Figures, and turning them into pictures that the page holds inside itself."""

import base64
import io
import re
import warnings
from typing import Any

from matplotlib.figure import Figure

from cisterna.report.blocks import Picture
from cisterna.report.words import Words

INK, CONCRETE, BLUE, RED = "#22303c", "#e3e6e9", "#1f6fb2", "#c0392b"
WIDTH = 7.2
"""Inches, the width of the text on A4."""

STYLE: Any = {
    "font.size": 8,
    "axes.titlesize": 9,
    "axes.spines.top": False,
    "axes.spines.right": False,
    "legend.frameon": False,
    # A user's name with a $ in it is text, not mathematics.
    "text.parse_math": False,
    "svg.hashsalt": "cisterna",
    "svg.fonttype": "none",
}


def new_figure(
    height: float, rows: int = 1, columns: int = 1, **options: Any
) -> tuple[Figure, Any]:
    figure = Figure((WIDTH, height), layout="constrained")
    return figure, figure.subplots(rows, columns, **options)


def plain(text: str) -> str:
    """Short, and without what XML cannot hold."""
    return "".join(c if c.isprintable() else " " for c in text[:40])


def picture(say: Words, caption: str, figure: Figure) -> Picture:
    drawn = io.StringIO()
    with warnings.catch_warnings():
        # The browser draws the text, with its own fonts.
        warnings.filterwarnings("ignore", "Glyph")
        figure.savefig(drawn, format="svg", dpi=170, metadata={"Date": None})
    svg = re.sub(r">[−\d.]+</text>", lambda match: say.decimals(match[0]), drawn.getvalue())
    svg = re.sub(r"'DejaVu Sans'[^;\"]*sans-serif", "sans-serif", svg)
    return Picture(caption, "data:image/svg+xml;base64," + base64.b64encode(svg.encode()).decode())

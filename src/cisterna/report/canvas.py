"""Figures, and turning them into pictures that a page holds inside itself."""

import base64
import io
import re
import warnings
from typing import Any

import matplotlib
from matplotlib.figure import Figure
from matplotlib.ticker import FormatStrFormatter, Formatter, ScalarFormatter

from cisterna.report.blocks import Picture
from cisterna.report.words import Words

INK, CONCRETE, BLUE, RED = "#22303c", "#e3e6e9", "#1f6fb2", "#c0392b"
WIDTH = 7.2
"""Inches, the width of the text on A4."""
_DOTS_PER_INCH = 200

STYLE: Any = {
    "font.size": 7,
    "axes.titlesize": 8,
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


class _LocalDecimals(Formatter):
    """Another formatter's ticks, with the language's decimal mark."""

    def __init__(self, say: Words, usual: Formatter) -> None:
        self._say, self._usual = say, usual

    def __call__(self, x: float, pos: int | None = None) -> str:
        return self._say.decimals(self._usual(x, pos))

    def set_locs(self, locs: Any) -> None:
        self._usual.set_locs(locs)

    def get_offset(self) -> str:
        return self._say.decimals(self._usual.get_offset())


def picture(say: Words, caption: str, figure: Figure) -> Picture:
    for axis in (axis for axes in figure.axes for axis in (axes.xaxis, axes.yaxis)):
        # Any other formatter gives names, which may be the user's.
        if isinstance(usual := axis.get_major_formatter(), ScalarFormatter | FormatStrFormatter):
            axis.set_major_formatter(_LocalDecimals(say, usual))
    return Picture(caption, figure)


def _saved(shown: Picture, **options: Any) -> bytes:
    drawn = io.BytesIO()
    with warnings.catch_warnings(), matplotlib.rc_context(STYLE):
        warnings.filterwarnings("ignore", "Glyph")  # A user's name may be in any script.
        shown.figure.savefig(drawn, dpi=_DOTS_PER_INCH, **options)
    return drawn.getvalue()


def as_data_uri(shown: Picture) -> str:
    """SVG, whose text the browser draws with its own fonts."""
    svg = _saved(shown, format="svg", metadata={"Date": None})
    svg = re.sub(rb"'DejaVu Sans'[^;\"]*sans-serif", b"sans-serif", svg)
    return "data:image/svg+xml;base64," + base64.b64encode(svg).decode()


def as_png(shown: Picture) -> bytes:
    return _saved(shown, format="png", pil_kwargs={"compress_level": 1})

"""Putting the drawings together."""

from importlib import import_module

from cisterna.drawings.captions import Captions
from cisterna.drawings.model import DrawnStructure
from cisterna.drawings.paper.fonts import one_line
from cisterna.drawings.paper.items import SheetItem, Stroke, rectangle
from cisterna.drawings.paper.packing import GAP, Binder, NoRoomError
from cisterna.drawings.paper.pens import Pen
from cisterna.drawings.paper.sheet import DrawingSheet, SheetSet
from cisterna.drawings.request import DEFAULT_FORMAT, DEFAULT_PAPER, PAPERS, check_options
from cisterna.drawings.scales import Easel
from cisterna.drawings.title_corner import TitleCorner
from cisterna.drawings.views import (
    arrangement,
    facet_hoops,
    joints,
    members,
    panels,
    rounds,
    schedule,
    tendons,
)
from cisterna.errors import InvalidInputError
from cisterna.notices import Notice, Term
from cisterna.phrases import Phrase
from cisterna.progress import counted
from cisterna.report.words import Words
from cisterna.v1.analysis_pb2 import Analysis, Result

_BINDING, _MARGIN = 20.0, 10.0
"""ISO 5457."""
_SHARE_OF_WIDTH = 0.31
"""For the concrete of one view, so that two or three fit side by side with their labels."""
_VIEWS = (
    (arrangement.views, Notice("sheet.of_concrete")),
    (panels.views, Notice("sheet.of_bars")),
    (facet_hoops.views, Notice("sheet.of_bars")),
    (rounds.views, Notice("sheet.of_bars")),
    (joints.views, Notice("sheet.of_joints")),
    (members.views, Notice("sheet.of_members")),
    (tendons.views, Notice("sheet.tendons")),
)
_TABLES = ((tendons.tables, Notice("sheet.tendons")), (schedule.tables, Notice("sheet.schedule")))


def render_drawings(
    analysis: Analysis, result: Result, file_format: str = "", paper: str = ""
) -> bytes:
    """`result` is that of `for_drawings(analysis)`."""
    check_options(file_format, paper)
    writer = import_module(f"cisterna.drawings.formats.{file_format or DEFAULT_FORMAT}")
    content: bytes = writer.write(compose(analysis, result, paper))
    return content


def compose(analysis: Analysis, result: Result, paper: str = "") -> SheetSet:
    kind = result.WhichOneof("kind") or ""
    words = Words.for_job(analysis)
    structure, say = DrawnStructure(getattr(result, kind).design), Captions(words)
    if not structure.parts:
        reasons = [*result.verdict.failures, *result.verdict.missing]
        raise InvalidInputError.of(
            f"{kind}.design",
            Phrase("gave no concrete to draw: {message}", message=reasons[0].message)
            if reasons
            else "gave no concrete to draw",
        )
    corner = TitleCorner(analysis, result, structure, say)
    for size in [paper] if paper else [DEFAULT_PAPER, "A0"]:
        try:
            sheets = _sheets(structure, say, corner, size)
        except NoRoomError:
            continue
        title, mark = one_line(analysis.label), say.fixed(0, 1)[1]
        return SheetSet(sheets, *PAPERS[size], title, words.language, say.unit_mm, mark)
    raise InvalidInputError.of(
        "paper", Phrase("a view does not fit on {size}; give a larger size", size=size)
    )


def _sheets(
    structure: DrawnStructure, say: Captions, corner: TitleCorner, paper: str
) -> list[DrawingSheet]:
    width, height = PAPERS[paper]
    left, right, top = _BINDING, width - _MARGIN, height - _MARGIN
    corners = (corner.tile(number, 2, (), "", paper) for number in (1, 2))
    binder = Binder(right - left - GAP, top - _MARGIN - GAP, *corners)
    easel = Easel(structure, say, max(_SHARE_OF_WIDTH * width, 180), binder.holds)
    for views, subject in counted(Term("drawing"), _VIEWS):
        for tiles in views(easel):
            binder.add(tiles, say(subject))
    for tables, subject in _TABLES:
        binder.run(list(tables(easel)), say(subject))
    sheets: list[DrawingSheet] = []
    for number, leaf in enumerate(binder.leaves, 1):
        scales = dict.fromkeys(tile.scale for _, tile in leaf.placed if tile.scale)
        own = corner.tile(
            number, len(binder.leaves), sorted(scales), " · ".join(leaf.subjects), paper
        )
        items: list[SheetItem] = [Stroke(rectangle(left, _MARGIN, right, top), Pen.FRAME)]
        items += leaf.items(left + GAP / 2, top - GAP / 2)
        items += own.at(right - own.width, _MARGIN + own.height)
        sheets.append(DrawingSheet(items, next(iter(scales), sheets[-1].scale if sheets else 50)))
    return sheets

"""The PDF's pages: running head, page numbers, contents and bookmarks.

A number that is known only at the end is drawn as a form, which is filled in then. So the pages
are laid out once.
"""

import io
from collections.abc import Iterator
from typing import Any

from reportlab.lib.pagesizes import A4
from reportlab.lib.units import mm
from reportlab.pdfgen.canvas import Canvas
from reportlab.platypus import (
    BaseDocTemplate,
    CondPageBreak,
    Flowable,
    Frame,
    KeepTogether,
    PageTemplate,
)

from cisterna.notices import Notice
from cisterna.report.blocks import ReportDocument
from cisterna.report.pdf import flow, text
from cisterna.report.pdf.text import MARGIN, TEXT_WIDTH
from cisterna.report.typeface import BOLD, REGULAR, prepare_reportlab

_TOP, _BOTTOM = 16 * mm, 15 * mm
_EDGE_SIZE, _CONTENTS_SIZE = 6.8, 8.0


class _Heading(Flowable):
    """It is a bookmark too, and notes its page in `pages`."""

    def __init__(self, title: str, anchor: str, pages: dict[str, int]) -> None:
        super().__init__()
        self._title, self._anchor, self._pages = title, anchor, pages
        self.width, self.height, self.spaceBefore = TEXT_WIDTH, 17, 12

    def draw(self) -> None:
        canvas = self.canv
        self._pages[self._anchor] = canvas.getPageNumber()
        canvas.bookmarkHorizontal(self._anchor, 0, self.height)
        canvas.addOutlineEntry(self._title, self._anchor)
        canvas.setFont(BOLD, 10.5)
        canvas.setFillColor(text.INK)
        canvas.drawString(0, 6, self._title)
        canvas.setStrokeColor(text.BLUE)
        canvas.line(0, 2, self.width, 2)


class _ContentsLine(Flowable):
    def __init__(self, title: str, anchor: str) -> None:
        super().__init__()
        self._title, self._anchor = title, anchor
        self.width, self.height = TEXT_WIDTH, 11.5

    def draw(self) -> None:
        canvas = self.canv
        canvas.setFont(REGULAR, _CONTENTS_SIZE)
        canvas.setFillColor(text.INK)
        canvas.drawString(0, 3, self._title)
        canvas.doForm(self._anchor)
        canvas.linkRect("", self._anchor, (0, 0, self.width, self.height), relative=1)
        canvas.setStrokeColor(text.RULE)
        canvas.setDash(1, 2)
        canvas.line(_CONTENTS_SIZE * text.width_of(self._title, REGULAR) + 4, 3, self.width - 18, 3)


class _LeavingFirstPage(CondPageBreak):
    """The body starts on a page of its own only if it would share the first."""

    def wrap(self, aW: float, aH: float) -> tuple[float, float]:  # noqa: N803
        self.height = A4[1] if self.canv.getPageNumber() == 1 else 0
        return super().wrap(aW, aH)


def _story(report: ReportDocument, pages: dict[str, int]) -> Iterator[Flowable]:
    yield from flow.first_page(report)
    lines = (_ContentsLine(chapter.title, chapter.anchor) for chapter in report.chapters)
    yield KeepTogether([_Heading(report.say("Contents"), "contents", pages), *lines])
    yield _LeavingFirstPage(0)
    for chapter in report.chapters:
        yield CondPageBreak(flow.room_for(chapter.blocks[0]) + 12 * mm)
        yield _Heading(chapter.title, chapter.anchor, pages)
        for block in chapter.blocks:
            yield from flow.flowables(block)


def _draw_edges(report: ReportDocument, canvas: Canvas) -> None:
    number = canvas.getPageNumber()
    canvas.saveState()
    canvas.setFont(REGULAR, _EDGE_SIZE)
    canvas.setFillColor(text.QUIET)
    if number == 1:
        canvas.bookmarkPage("verdict")
        canvas.addOutlineEntry(report.say("Verdict"), "verdict")
    else:
        room = TEXT_WIDTH / _EDGE_SIZE - 2
        head, *rest = text.wrapped(text.printable(report.running_head), REGULAR, room)
        canvas.drawString(MARGIN, A4[1] - _TOP + 5 * mm, head + " …" * bool(rest))
    _, engine, job = report.provenance.items()
    canvas.drawString(MARGIN, _BOTTOM - 5 * mm, f"{' '.join(engine)} · {': '.join(job)}")
    canvas.drawString(MARGIN, _BOTTOM - 8 * mm, report.closing)
    canvas.translate(MARGIN, _BOTTOM - 5 * mm - 3)
    canvas.doForm(f"page-{number}")
    canvas.restoreState()


def _fill_in(report: ReportDocument, canvas: Canvas, pages: dict[str, int]) -> None:
    count = canvas.getPageNumber() - 1
    forms = [(one.anchor, str(pages[one.anchor]), _CONTENTS_SIZE) for one in report.chapters]
    for page in range(1, count + 1):
        words = report.say.wording(Notice("report.page", number=page, count=count))
        forms.append((f"page-{page}", words, _EDGE_SIZE))
    for name, words, size in forms:
        canvas.beginForm(name)
        canvas.setFont(REGULAR, size)
        canvas.drawRightString(TEXT_WIDTH, 3, words)
        canvas.endForm()


def write_pdf(report: ReportDocument) -> bytes:
    """The same report gives the same bytes."""
    prepare_reportlab()
    pages: dict[str, int] = {}

    class NumberedCanvas(Canvas):
        def save(self) -> None:
            _fill_in(report, self, pages)
            self.showOutline()
            super().save()

    def on_page(canvas: Canvas, _: Any) -> None:
        _draw_edges(report, canvas)

    frame = Frame(MARGIN, _BOTTOM, TEXT_WIDTH, A4[1] - _TOP - _BOTTOM, 0, 0, 0, 0)
    document = BaseDocTemplate(
        written := io.BytesIO(),
        pagesize=A4,
        pageTemplates=[PageTemplate("page", [frame], onPage=on_page)],
        title=text.printable(report.title),
        author=text.printable(next(iter(report.signers.values()))),
        subject=report.subtitle,
        creator="Cisterna",
        lang=report.say.language,
        initialFontName=REGULAR,
        invariant=True,
    )
    document.build(list(_story(report, pages)), canvasmaker=NumberedCanvas)
    return written.getvalue()

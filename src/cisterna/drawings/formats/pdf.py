"""A page for each sheet, with its font inside."""

from io import BytesIO

from reportlab.lib.colors import HexColor
from reportlab.lib.units import mm
from reportlab.pdfgen.canvas import Canvas

from cisterna.drawings.formats.plain import TINT, plain_items
from cisterna.drawings.paper.fonts import EM, advances
from cisterna.drawings.paper.items import Lettering, Points, Shading, SheetCircle, heading
from cisterna.drawings.paper.pens import Pen
from cisterna.drawings.paper.sheet import SheetSet
from cisterna.report.typeface import font, prepare_reportlab


def write(drawings: SheetSet) -> bytes:
    prepare_reportlab()
    page = Canvas(
        file := BytesIO(),
        pagesize=(drawings.width * mm, drawings.height * mm),
        invariant=True,
        pageCompression=True,
        initialFontName=font(False).fontName,  # type: ignore[arg-type]
        lang=drawings.language,
    )
    page.setTitle(drawings.title)
    page.setCreator("Cisterna")
    page.setAuthor("")
    page.setSubject("")
    for sheet in drawings.sheets:
        page.scale(mm, mm)
        page.setLineCap(1)
        page.setLineJoin(1)
        held = None
        for item in plain_items(sheet):
            if isinstance(item, Shading):
                page.setFillColor(HexColor(TINT))
                page.addLiteral(" ".join(map(_path, item.rings)) + " f*")
                held = None
                continue
            if item.pen is not held:
                _take(page, held := item.pen)
            if isinstance(item, SheetCircle):
                x, y = item.centre.tolist()
                page.circle(x, y, item.radius, stroke=not item.filled, fill=item.filled)
            elif isinstance(item, Lettering):
                _letter(page, item)
            else:
                page.addLiteral(_path(item.path) + " S")
        page.showPage()
    page.save()
    return file.getvalue()


def _take(page: Canvas, pen: Pen) -> None:
    page.setStrokeColor(HexColor(pen.colour))
    page.setFillColor(HexColor(pen.colour))
    page.setLineWidth(pen.weight)
    page.setDash(list(pen.dashes))


def _path(path: Points) -> str:
    corners = enumerate(path.tolist())
    return " ".join(f"{x:.2f} {y:.2f} {'l' if index else 'm'}" for index, (x, y) in corners)


def _letter(page: Canvas, label: Lettering) -> None:
    text, (cos, sin) = page.beginText(), heading(label.angle).tolist()
    text.setFont(font(label.bold).fontName, label.height * EM)
    text.setTextTransform(cos, sin, -sin, cos, *label.start.tolist())
    text.textOut(label.text)
    # A letter that the font lacks prints as a box, but can still be found and copied.
    if lacking := any(ord(letter) not in advances(label.bold) for letter in label.text):
        page.addLiteral(f"/Span <</ActualText <feff{label.text.encode('utf-16-be').hex()}>>> BDC")
    page.drawText(text)
    if lacking:
        page.addLiteral("EMC")

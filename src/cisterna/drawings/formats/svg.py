"""All the sheets in one SVG, one under another."""

from xml.sax.saxutils import escape

from cisterna.drawings.formats.plain import TINT, plain_items
from cisterna.drawings.paper.fonts import EM
from cisterna.drawings.paper.items import Lettering, Points, Shading, SheetCircle, Stroke
from cisterna.drawings.paper.pens import Pen
from cisterna.drawings.paper.sheet import SheetSet

_BETWEEN = 10


def write(drawings: SheetSet) -> bytes:
    width, pitch = drawings.width, drawings.height + _BETWEEN
    height = len(drawings.sheets) * pitch - _BETWEEN
    lines = [
        '<?xml version="1.0" encoding="UTF-8"?>',
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width:g}mm" height="{height:g}mm" '
        f'viewBox="0 0 {width:g} {height:g}" xml:lang="{drawings.language}" fill="none" '
        'stroke-linecap="round" stroke-linejoin="round" '
        'font-family="DejaVu Sans, Verdana, sans-serif">',
        f"<title>{escape(drawings.title)}</title>",
    ]
    for number, sheet in enumerate(drawings.sheets):
        layers: dict[Pen, list[str]] = {pen: [] for pen in (Pen.HATCH, *Pen)}
        for item in plain_items(sheet):
            layers[Pen.HATCH if isinstance(item, Shading) else item.pen].append(_element(item))
        foot = number * pitch + drawings.height
        lines += [
            f'<g id="sheet-{number + 1}" transform="translate(0 {foot:g})">',
            f'<rect y="{-drawings.height:g}" width="{width:g}" height="{drawings.height:g}" '
            'fill="#fff"/>',
        ]
        for pen, elements in layers.items():
            if elements:
                lines += [_layer(pen), *elements, "</g>"]
        lines.append("</g>")
    return "\n".join([*lines, "</svg>\n"]).encode()


def _layer(pen: Pen) -> str:
    dashes = f' stroke-dasharray="{" ".join(map(str, pen.dashes))}"' if pen.dashes else ""
    return f'<g class="{pen.layer}" stroke="{pen.colour}" stroke-width="{pen.weight}"{dashes}>'


def _path(path: Points) -> str:
    return "M" + " ".join(f"{x:.2f},{-y:.2f}" for x, y in path.tolist())


def _element(item: Stroke | SheetCircle | Shading | Lettering) -> str:
    if isinstance(item, Stroke):
        return f'<path d="{_path(item.path)}"/>'
    if isinstance(item, Shading):
        rings = "".join(f"{_path(ring)}Z" for ring in item.rings)
        return f'<path d="{rings}" fill="{TINT}" fill-rule="evenodd" stroke="none"/>'
    solid = f' fill="{item.pen.colour}" stroke="none"'
    if isinstance(item, SheetCircle):
        x, y = item.centre
        return f'<circle cx="{x:.2f}" cy="{-y:.2f}" r="{item.radius:.2f}"{solid * item.filled}/>'
    x, y = item.start
    turn = f' transform="rotate({-item.angle:g} {x:.2f} {-y:.2f})"' if item.angle else ""
    weight = ' font-weight="bold"' * item.bold
    # The length holds a reader that lacks the font to the room that the text was given.
    size = f'font-size="{item.height * EM:.2f}" textLength="{item.width:.2f}"'
    return (
        f'<text x="{x:.2f}" y="{-y:.2f}" {size} lengthAdjust="spacingAndGlyphs"'
        f"{weight}{turn}{solid}>{escape(item.text)}</text>"
    )

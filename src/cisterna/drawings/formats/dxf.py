"""The sheets side by side in model space, each enlarged by its scale, and a layout to print each.

So views at a sheet's own scale are in true size; the dimensions of the others carry a factor.
"""

import re
from io import StringIO

import ezdxf
from ezdxf.document import Drawing
from ezdxf.filemanagement import new
from ezdxf.layouts.layout import Modelspace

from cisterna.drawings.formats.plain import HATCH_PITCH
from cisterna.drawings.paper.items import (
    OVERSHOOT,
    STAND_OFF,
    TEXT_HEIGHT,
    TICK,
    Lettering,
    Measurement,
    Points,
    Shading,
    SheetCircle,
    SheetItem,
    Stroke,
    points,
)
from cisterna.drawings.paper.pens import CHAIN, DASHES, Pen
from cisterna.drawings.paper.sheet import SheetSet
from cisterna.report.typeface import font_file

_STYLES = {False: "CISTERNA", True: "CISTERNA-BOLD"}
_LINE_TYPES: dict[tuple[float, ...], str] = {(): "Continuous", DASHES: "HIDDEN", CHAIN: "CENTER"}
_UNIT_CODES = {1: 4, 10: 5}
_ANSI31_PITCH = 3.175
_BETWEEN = 40
_STARTS_A_CODE = re.compile(r"%(?=[%<])|>(?=%)|\\(?=[UuMm]\+)")


def write(drawings: SheetSet) -> bytes:
    # Else the file would hold the time and a random id.
    options = ezdxf.options  # type: ignore[attr-defined]
    before = options.write_fixed_meta_data_for_testing
    options.write_fixed_meta_data_for_testing = True
    try:
        document = _document(drawings)
        # The library would add these in the order of a set.
        for name in sorted(document.entitydb.dxf_types_in_use()):
            document.classes.add_class(name)
        document.write(text := StringIO())
    finally:
        options.write_fixed_meta_data_for_testing = before
    return text.getvalue().encode()


def literal(text: str) -> str:
    """As a TEXT must hold it to show it unchanged: a space of no width breaks up each code."""
    return _STARTS_A_CODE.sub("\\g<0>\u200b", text).replace("^", "^ ")


def _document(drawings: SheetSet) -> Drawing:
    document = new("R2013", units=_UNIT_CODES[drawings.unit_mm])
    _define(document)
    size, left = points([drawings.width, drawings.height]), 0.0
    for number, sheet in enumerate(drawings.sheets, 1):
        space = _Space(document, drawings, sheet.scale, left)
        for item in sheet.items:
            space.add(item)
        layout = document.layouts.new(f"{number:02}")
        layout.page_setup(size=(drawings.width, drawings.height), margins=(0, 0, 0, 0), units="mm")
        middle, height = space.at(size / 2), drawings.height * space.zoom
        window = layout.add_viewport(tuple(size / 2), tuple(size), middle, height)
        window.dxf.layer = "VIEWPORTS"
        if number == 1:
            document.set_modelspace_vport(1.1 * height, middle)
        left += (drawings.width + _BETWEEN) * space.zoom
    document.layouts.delete("Layout1")
    tallest = max(sheet.scale for sheet in drawings.sheets) * drawings.height / drawings.unit_mm
    document.modelspace().reset_extents((0, 0, 0), (left, tallest, 0))
    return document


def _define(document: Drawing) -> None:
    document.header["$LWDISPLAY"] = 1
    document.header["$PSLTSCALE"] = 0
    for bold, name in _STYLES.items():
        style = document.styles.add(name, font=font_file(bold))
        style.set_extended_font_data("DejaVu Sans", bold=bold)
    for dashes, name in _LINE_TYPES.items():
        if dashes:
            signed = [length * (-1) ** index for index, length in enumerate(dashes)]
            document.linetypes.add(name, [sum(dashes), *signed])
    for pen in Pen:
        weight, line = round(100 * pen.weight), _LINE_TYPES[pen.dashes]
        document.layers.add(pen.layer, color=pen.colour_index, linetype=line, lineweight=weight)
    document.layers.add("VIEWPORTS", plot=False)


class _Space:
    """Model space, as one sheet sees it."""

    def __init__(self, document: Drawing, drawings: SheetSet, scale: int, left: float) -> None:
        self._document, self._drawings, self._scale, self._left = document, drawings, scale, left
        self._model: Modelspace = document.modelspace()
        self.zoom = scale / drawings.unit_mm

    def at(self, point: Points) -> tuple[float, float]:
        x, y = (point * self.zoom).tolist()
        return round(x + self._left, 6), round(y, 6)

    def add(self, item: SheetItem) -> None:
        if isinstance(item, Stroke):
            path = [*map(self.at, item.path)]
            closed = len(path) > 3 and path[0] == path[-1]
            style = {"layer": item.pen.layer} | ({"ltscale": self.zoom} if item.pen.dashes else {})
            self._model.add_lwpolyline(
                path[: -1 if closed else None], close=closed, dxfattribs=style
            )
        elif isinstance(item, SheetCircle):
            self._disc(item)
        elif isinstance(item, Shading):
            self._shading(item)
        elif isinstance(item, Lettering):
            self._model.add_text(
                literal(item.text),
                height=item.height * self.zoom,
                rotation=item.angle,
                dxfattribs={
                    "layer": item.pen.layer,
                    "style": _STYLES[item.bold],
                    "insert": self.at(item.start),
                },
            )
        else:
            self._dimension(item)

    def _disc(self, disc: SheetCircle) -> None:
        (x, y), radius, layer = self.at(disc.centre), disc.radius * self.zoom, disc.pen.layer
        if disc.filled:
            halves = [(x - radius / 2, y, 1), (x + radius / 2, y, 1)]
            wide = {"layer": layer, "const_width": radius}
            self._model.add_lwpolyline(halves, "xyb", close=True, dxfattribs=wide)
        else:
            self._model.add_circle((x, y), radius, {"layer": layer})

    def _shading(self, shading: Shading) -> None:
        hatch = self._model.add_hatch(color=256, dxfattribs={"layer": Pen.HATCH.layer})
        if shading.hatched:
            hatch.set_pattern_fill("ANSI31", 256, scale=HATCH_PITCH / _ANSI31_PITCH * self.zoom)
        else:
            hatch.transparency = 0.85
        for index, ring in enumerate(shading.rings):
            hatch.paths.add_polyline_path([*map(self.at, ring[:-1])], flags=16 if index else 1)

    def _dimension(self, one: Measurement) -> None:
        self._model.add_linear_dim(
            self.at(one.base),
            self.at(one.ends[0]),
            self.at(one.ends[1]),
            location=self.at(one.figure.centre),
            angle=one.angle,
            dimstyle=self._dimension_style(one.scale),
            dxfattribs={"layer": Pen.DIMENSIONS.layer},
        ).render()

    def _dimension_style(self, scale: float) -> str:
        name = f"CISTERNA-{scale:g}-ON-{self._scale}"
        if name not in self._document.dimstyles:
            sizes = {"dimtxt": TEXT_HEIGHT, "dimtsz": TICK, "dimasz": TICK, "dimgap": 0.3}
            sizes |= {"dimexe": OVERSHOOT, "dimexo": STAND_OFF}
            self._document.dimstyles.add(
                name,
                dxfattribs={key: size * self.zoom for key, size in sizes.items()}
                | {
                    "dimlfac": scale / self._scale,
                    "dimtxsty": _STYLES[False],
                    "dimdec": 0 if self._drawings.unit_mm == 1 else 1,
                    "dimdsep": ord(self._drawings.decimal_mark),
                    "dimzin": 8,  # No trailing zeros.
                    "dimtad": 0,
                    "dimtmove": 2,  # The text stays where it was put.
                    "dimdle": 0,
                },
            )
        return name

"""Reading drawings back, with nothing of the code that made them."""

import io
import re
from collections import Counter
from functools import cache, cached_property
from pathlib import Path

import ezdxf
import matplotlib
import numpy as np
import shapely
from matplotlib.font_manager import get_font
from matplotlib.ft2font import LoadFlags
from shapely import affinity

CALLOUT = re.compile(r"(\d+) (N\d+) φ")
MARK = re.compile(r"\bN\d+\b")
MM_IN_A_UNIT = {4: 1, 5: 10}


@cache
def _advance(letter, bold):
    """Over the height of a capital."""
    name = f"DejaVuSans{'-Bold' * bold}.ttf"
    font = get_font(Path(matplotlib.get_data_path(), "fonts", "ttf", name))
    own, capital = (
        font.load_glyph(font.get_char_index(ord(one)), LoadFlags.NO_SCALE) for one in (letter, "H")
    )
    return own.horiAdvance / capital.height


def _width(text, height, bold):
    return height * sum(_advance(letter, bold) for letter in text)


class ReadBack:
    def __init__(self, content):
        self.document = ezdxf.read(io.StringIO(content.decode()))
        self.model = self.document.modelspace()
        self.layouts = [one for one in self.document.layouts if one.name != "Model"]

    def texts(self, layer="*"):
        every = self.model.query("TEXT" if layer == "*" else f"TEXT[layer=='{layer}']")
        return [one.plain_text().replace("\u200b", "") for one in every]

    def figure(self, dimension):
        (text,) = dimension.get_geometry_block().query("MTEXT")
        return text

    def sizes_mm(self):
        """What each dimension measures, and what it says."""
        unit = MM_IN_A_UNIT[self.document.units]
        return [
            (
                one.get_measurement() * one.override().get("dimlfac") * unit,
                float(self.figure(one).plain_text().replace(",", ".")) * unit,
            )
            for one in self.model.query("DIMENSION")
        ]

    def called_out(self):
        counts = Counter()
        for text in self.texts():
            for count, mark in CALLOUT.findall(text):
                counts[mark] += int(count)
        return counts

    def marks_named(self):
        return {mark for text in self.texts("BARS-CALLOUTS") for mark in MARK.findall(text)}

    def scheduled(self):
        """The count on the line of each mark: the second text after it on that line."""
        cells = [(one.dxf.insert, one.dxf) for one in self.model.query("TEXT[layer=='SCHEDULE']")]
        counts = {}
        for at, cell in cells:
            if MARK.fullmatch(cell.text):
                row = sorted(
                    (other.x, own.text)
                    for other, own in cells
                    if abs(other.y - at.y) < 1e-3 and other.x > at.x and own.height == cell.height
                )
                counts[cell.text] = int(row[1][1])
        return counts

    @cached_property
    def boxes(self):
        """Each text, with the room that it takes."""
        found = []
        for one in self.model.query("TEXT"):
            height, text = one.dxf.height, one.plain_text()
            width = _width(text, height, "BOLD" in one.dxf.style)
            box = shapely.box(0, -0.28 * height, width, 1.05 * height)
            found.append((text, box, one.dxf.rotation, one.dxf.insert))
        for one in map(self.figure, self.model.query("DIMENSION")):
            height, text = one.dxf.char_height, one.plain_text()
            assert one.dxf.attachment_point == 5, "it is not centred"
            half = _width(text, height, False) / 2
            box = shapely.box(-half, -height / 2, half, height / 2)
            found.append((text, box, one.get_rotation(), one.dxf.insert))
        return [
            (text, affinity.translate(affinity.rotate(box, angle, (0, 0)), at.x, at.y))
            for text, box, angle, at in found
        ]

    def overlaps(self):
        texts, boxes = zip(*self.boxes, strict=True)
        pairs = shapely.STRtree(boxes).query(boxes, "intersects").T
        return [(texts[one], texts[other]) for one, other in pairs if one < other]

    def windows(self):
        """What each layout prints of model space."""
        for layout in self.layouts:
            (port,) = (
                one.dxf
                for one in layout.query("VIEWPORT")
                if one.dxf.layer == "VIEWPORTS" and one.dxf.id != 1
            )
            half = np.array([port.width / port.height, 1]) * port.view_height / 2
            centre = np.array(port.view_center_point.vec2)
            yield shapely.box(*(centre - half), *(centre + half))

    def by_sheet(self):
        return [
            [text for text, box in self.boxes if window.contains(box)] for window in self.windows()
        ]


def assert_sound(drawn, design):
    """What must hold of any drawings."""
    audit = drawn.document.audit()
    assert (audit.errors, audit.fixes) == ([], [])
    schedule = {mark.mark: mark.count for mark in design.bending_schedule}
    assert schedule
    assert drawn.scheduled() == schedule
    assert drawn.called_out() == schedule
    assert drawn.marks_named() == set(schedule)
    assert drawn.overlaps() == []
    assert sum(map(len, drawn.by_sheet())) == len(drawn.boxes), "some text is on no sheet"
    sizes = drawn.sizes_mm()
    assert len(sizes) > 10
    assert [(measured, said) for measured, said in sizes if abs(measured - said) > 0.51] == []

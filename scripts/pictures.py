"""Remakes every picture of the manual, in docs/images. It needs Poppler's pdftoppm."""

import subprocess
from io import BytesIO
from pathlib import Path

from PIL import Image, ImageOps

import cisterna
from cisterna.drawings.captions import Captions
from cisterna.drawings.formats import pdf
from cisterna.drawings.model import DrawnStructure
from cisterna.drawings.paper.items import Lettering
from cisterna.drawings.paper.sheet import DrawingSheet
from cisterna.drawings.request import for_drawings
from cisterna.drawings.scales import Easel
from cisterna.drawings.sheets import compose
from cisterna.drawings.views import arrangement, joints, panels, schedule
from cisterna.report.page import render_pdf
from cisterna.report.words import Words
from sign_pictures import SIGNS

ROOT = Path(__file__).parent.parent
IMAGES = ROOT / "docs" / "images"
VIEWS = {
    "first_tank_bars": ("wall_south, wall_north – inner", "Detail 1"),
    "first_tank_concrete": ("Plan", "Section A"),
    "first_tank_schedule": ("Bending schedule",),
}
"""The views of each picture, by the start of their titles."""
ROOM, GAP = 260, 12
"""In mm: the length that a view's concrete may take on an A1 sheet, and the gap between views."""


def save(name, image):
    """Without its margins, and with few colours, which keeps a picture of lines and text small."""
    image = image.convert("RGB")
    image = ImageOps.expand(image.crop(ImageOps.invert(image).getbbox()), 12, "white")
    few = image.quantize(128, Image.Quantize.MAXCOVERAGE, dither=Image.Dither.NONE)
    few.save(IMAGES / f"{name}.png", optimize=True)


def first_page(document, dpi):
    command = ["pdftoppm", "-png", "-singlefile", "-r", str(dpi), "-"]
    return Image.open(BytesIO(subprocess.check_output(command, input=document)))


def tiles_of(design):
    """The sheets' views, each by itself, so that no picture depends on where its sheet has it."""
    easel = Easel(DrawnStructure(design), Captions(Words("en")), ROOM, lambda _: True)
    kinds = (arrangement, panels, joints)
    views = [tile for kind in kinds for group in kind.views(easel) for tile in group]
    return views + [table.tile(table.rows) for table in schedule.tables(easel)]


def titled(tiles, title):
    for tile in tiles:
        if any(isinstance(one, Lettering) and one.text.startswith(title) for one in tile.items):
            return tile
    raise SystemExit(f"no view has the title {title!r}")


def side_by_side(tiles, sheets):
    left, top, items = GAP, GAP + max(tile.height for tile in tiles), []
    for tile in tiles:
        items += tile.at(left, top)
        left += tile.width + GAP
    sheet = DrawingSheet(items, tiles[0].scale)
    return pdf.write(sheets._replace(sheets=[sheet], width=left, height=top + GAP))


def main():
    for name, draw in SIGNS.items():
        draw().savefig(drawn := BytesIO(), format="png", dpi=100)
        save(name, Image.open(drawn))

    job = cisterna.load(ROOT / "examples" / "first_tank.yaml")
    result = cisterna.run(for_drawings(job))
    page = first_page(render_pdf(job, result), 110)
    save("first_tank_report", page.crop((0, 0, page.width, 0.93 * page.height)))  # Less its footer.
    sheets, tiles = compose(job, result), tiles_of(result.box_tank.design)
    save("first_tank_sheet", first_page(pdf.write(sheets), 48))
    for name, titles in VIEWS.items():
        views = [titled(tiles, title) for title in titles]
        save(name, first_page(side_by_side(views, sheets), 100))


if __name__ == "__main__":
    main()

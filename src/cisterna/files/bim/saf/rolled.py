"""Nominal sizes of the European I sections of EN 10365, in mm."""

import re

from shapely.geometry.base import BaseGeometry

from cisterna.files.bim.saf.book import key_of
from cisterna.files.bim.saf.shapes import i_shape

# For each size: the height, the width, the web, the flange and the root radius.
_SERIES = {
    "ipe": """80 80 46 3.8 5.2 5, 100 100 55 4.1 5.7 7, 120 120 64 4.4 6.3 7, 140 140 73 4.7 6.9 7,
        160 160 82 5 7.4 9, 180 180 91 5.3 8 9, 200 200 100 5.6 8.5 12, 220 220 110 5.9 9.2 12,
        240 240 120 6.2 9.8 15, 270 270 135 6.6 10.2 15, 300 300 150 7.1 10.7 15,
        330 330 160 7.5 11.5 18, 360 360 170 8 12.7 18, 400 400 180 8.6 13.5 21,
        450 450 190 9.4 14.6 21, 500 500 200 10.2 16 21, 550 550 210 11.1 17.2 24,
        600 600 220 12 19 24""",
    "hea": """100 96 100 5 8 12, 120 114 120 5 8 12, 140 133 140 5.5 8.5 12, 160 152 160 6 9 15,
        180 171 180 6 9.5 15, 200 190 200 6.5 10 18, 220 210 220 7 11 18, 240 230 240 7.5 12 21,
        260 250 260 7.5 12.5 24, 280 270 280 8 13 24, 300 290 300 8.5 14 27, 320 310 300 9 15.5 27,
        340 330 300 9.5 16.5 27, 360 350 300 10 17.5 27, 400 390 300 11 19 27,
        450 440 300 11.5 21 27, 500 490 300 12 23 27, 550 540 300 12.5 24 27,
        600 590 300 13 25 27""",
    "heb": """100 100 100 6 10 12, 120 120 120 6.5 11 12, 140 140 140 7 12 12, 160 160 160 8 13 15,
        180 180 180 8.5 14 15, 200 200 200 9 15 18, 220 220 220 9.5 16 18, 240 240 240 10 17 21,
        260 260 260 10 17.5 24, 280 280 280 10.5 18 24, 300 300 300 11 19 27,
        320 320 300 11.5 20.5 27, 340 340 300 12 21.5 27, 360 360 300 12.5 22.5 27,
        400 400 300 13.5 24 27, 450 450 300 14 26 27, 500 500 300 14.5 28 27,
        550 550 300 15 29 27, 600 600 300 15.5 30 27""",
}
_SIZES = {
    series + size: [float(value) / 1000 for value in values]
    for series, rows in _SERIES.items()
    for size, *values in map(str.split, rows.split(","))
}


def rolled_shape(profile: str) -> BaseGeometry | None:
    """By a name such as IPE180, HEA 200 or HE200A."""
    name = re.sub(r"^he(\d+)([ab])$", r"he\2\1", key_of(profile))
    if name not in _SIZES:
        return None
    h, b, web, flange, radius = _SIZES[name]
    # Growing and shrinking again rounds the inner corners.
    return i_shape(h, b, b, flange, flange, web).buffer(radius).buffer(-radius)

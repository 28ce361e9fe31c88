"""The layers, each with its line and colour."""

from enum import Enum

_BLACK, _GREY, _BLUE, _GREEN, _RED = "#000000", "#6b6b6b", "#0b3c91", "#0a7a3c", "#c01818"
_INDEXED = {_BLACK: 7, _GREY: 8, _BLUE: 150, _GREEN: 94, _RED: 1}
DASHES, CHAIN = (2.5, 1.2), (8.0, 1.2, 1.0, 1.2)


class Pen(Enum):
    """Its weight is in mm, from the series of ISO 128."""

    FRAME = "FRAME", 0.7, _BLACK
    TITLE_BLOCK = "TITLE-BLOCK", 0.25, _BLACK
    NOTES = "NOTES", 0.25, _BLACK
    STAMP = "STAMP", 1.0, _RED
    TITLES = "VIEW-TITLES", 0.35, _BLACK
    CUT = "CONCRETE-CUT", 0.5, _BLACK
    OUTLINE = "CONCRETE-OUTLINE", 0.25, _BLACK
    HIDDEN = "CONCRETE-HIDDEN", 0.18, _GREY, DASHES
    HATCH = "CONCRETE-HATCH", 0.13, _GREY
    AXES = "AXES", 0.18, _GREY, CHAIN
    BARS = "BARS", 0.5, _BLUE
    BAR_ENDS = "BARS-CUT", 0.5, _BLACK
    LINKS = "BARS-LINKS", 0.25, _BLUE
    RANGES = "BARS-RANGES", 0.13, _GREY
    CALLOUTS = "BARS-CALLOUTS", 0.13, _BLACK
    TENDONS = "TENDONS", 0.35, _GREEN
    DIMENSIONS = "DIMENSIONS", 0.13, _BLACK
    NAMES = "TEXT", 0.13, _BLACK
    SCHEDULE = "SCHEDULE", 0.18, _BLACK
    SHAPES = "SCHEDULE-SHAPES", 0.5, _BLUE

    def __init__(
        self, layer: str, weight: float, colour: str, dashes: tuple[float, ...] = ()
    ) -> None:
        self.layer, self.weight, self.colour, self.dashes = layer, weight, colour, dashes
        self.colour_index = _INDEXED[colour]

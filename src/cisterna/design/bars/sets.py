"""Bars of one shape, side by side."""

from dataclasses import dataclass
from enum import Enum

from cisterna.mechanics.arrays import Floats


class BarRole(Enum):
    BASE = "base"
    EXTRA = "extra"
    CORNER = "corner"
    """Laps the meshes of two parts through their joint."""
    DIAGONAL = "diagonal"
    TRIMMER = "trimmer"
    EDGE = "edge"
    """Closes a free edge."""
    TIE = "tie"
    LINK = "link"
    MAIN = "main"
    """Along a member."""


@dataclass(frozen=True, eq=False)
class BarSet:
    part: str
    role: BarRole
    diameter: float
    first: Floats
    """The corners of the first bar's centre line, all in one plane. None turns by over 135°, and a
    run of turns under `FACET_TURN` is a curve."""
    last: Floats
    """Those of the last of `rows` bars; the others lie evenly between."""
    rows: int
    spacing: float = 0.0
    outer: bool | None = None
    axis: int | None = None
    """Where they belong to one face, and to one direction."""
    about_axis: bool = False
    """The points are then (r, angle, z): a bar lies at one angle, or is a hoop of two points."""
    copies: int = 1
    """Of each bar, evenly round the axis."""
    anchorage: float = 0.0
    place: str = ""
    """For the schedule, in English, if the face, direction and role do not say it."""
    span: int | None = None
    """Of a member, from 1."""
    piece_of: "BarSet | None" = None
    """A longer run of bars whose sizes vary evenly but whose places do not, as a dome's hoops. All
    of its pieces are laid, and share its mark."""

    @property
    def count(self) -> int:
        return self.rows * self.copies

    @property
    def where(self) -> str:
        face = "" if self.outer is None else "outer" if self.outer else "inner"
        direction = "" if self.axis is None else "xy"[self.axis]
        return self.place or " ".join(filter(None, (face, direction, self.role.value)))


GENTLE_TURN = 0.2
"""In radians: about 11°."""
FACET_TURN = 0.271
"""About 15.5°. Turns up to this are a curve too, where one follows another."""

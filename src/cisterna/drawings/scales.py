"""Standard scales, and drawing a view at the largest that its sheet holds."""

from collections.abc import Callable
from typing import NamedTuple

from cisterna.drawings.captions import Captions
from cisterna.drawings.model import DrawnStructure
from cisterna.drawings.paper.items import Tile
from cisterna.drawings.paper.packing import NoRoomError
from cisterna.drawings.paper.view import View

SCALES = (5, 10, 20, 25, 50, 75, 100, 200, 250, 500, 1000, 2000, 5000, 10000)


def scale_for(metres: float, room: float) -> int:
    """The largest at which that length takes no more than `room` mm."""
    return next((scale for scale in SCALES if 1000 * metres / scale <= room), SCALES[-1])


class Easel(NamedTuple):
    """What every view is drawn from."""

    structure: DrawnStructure
    say: Captions
    room: float
    """The longest that a view's concrete should be, in mm."""
    holds: Callable[[Tile], bool]

    def fitted(self, scale: int, draw: Callable[[View], Tile]) -> Tile:
        for smaller in SCALES[SCALES.index(scale) :][:4]:
            if self.holds(tile := draw(View(smaller, self.say.length))):
                return tile
        raise NoRoomError

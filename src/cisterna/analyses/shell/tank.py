"""Reading what makes a shell a tank."""

from collections.abc import Sequence

import shapely

from cisterna.analyses.shared.reader import Reader
from cisterna.analyses.shell.geometry import Space, look_up
from cisterna.analyses.shell.written_for import edited_parts
from cisterna.notices import Term
from cisterna.phrases import Phrase
from cisterna.structures.shell.model import AsTank, DeepWall, ShellPanel

_UPRIGHT = 0.999


def read_as_tank(shell: Reader, space: Space, panels: Sequence[ShellPanel]) -> AsTank | None:
    reader = shell.optional_child("tank")
    if reader is None:
        return None
    numbers = {panel.name: index for index, panel in enumerate(panels)}
    walls: dict[str, DeepWall] = {}
    for item in reader.children("deep_walls", 100):
        if not look_up(item, "panel", name := item.message.panel, numbers, Term("panel")):
            continue
        if name in walls:
            item.reject("panel", Phrase("{name!r} is given twice", name=name))
        if abs(panels[numbers[name]].outline.axes[1, 2]) < _UPRIGHT:
            item.reject(
                "panel", Phrase("{name!r} is no upright wall with a level first side", name=name)
            )
        walls[name] = DeepWall(
            numbers[name],
            item.number("span_m", 0.1, 1000),
            item.number("height_m", 0.1, 1000),
            item.number("support_width_m", 1e-4, 10),
            item.number("share", 0, 1),
            item.message.continuous,
            item.number("round_the_corner_m", 0, 1000),
        )
    blocks = [space.bounds(item) for item in reader.children("blocks", 100)]
    undersides = []
    for item in reader.children("undersides", 500):
        ring = space.ring(item)
        item.finish()
        undersides.append(shapely.Polygon(ring[:, :2]))
        if not undersides[-1].is_valid:
            item.reject("vertices", "give a polygon in plan that does not cross itself")
            item.finish()
    return AsTank(blocks, tuple(walls.values()), edited_parts(shell.message), undersides)

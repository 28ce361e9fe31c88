"""A box tank's panels, for what is known of its design without any analysis."""

from collections.abc import Iterator, Mapping
from itertools import pairwise
from typing import NamedTuple

from cisterna.design.from_fields import EDGE_ZONE
from cisterna.design.least.flat import LeastRectangle
from cisterna.design.least.flat_ends import PanelSide
from cisterna.design.least.meshes import LeastMeshes
from cisterna.design.least.panels import FLOOR, LID, UPRIGHT_WALL, BarePanel
from cisterna.structures.box_tank.layout import all_walls, walls_across
from cisterna.structures.box_tank.model import BoxTank
from cisterna.structures.box_tank.subject import is_in_soil
from cisterna.structures.surroundings import Subgrade

_Pair = tuple[float, float]
_TWO_WAY = 2 * (1 + 1e-9)
"""The longer side over the shorter. At a tie the panel takes the rule that asks for less."""


class BoxFace(NamedTuple):
    """A panel by its mid-surface."""

    bare: BarePanel
    size: _Pair
    span: float
    formed_faces: int
    openings: tuple[_Pair, ...]
    across: int = 2

    @property
    def area(self) -> float:
        return self.size[0] * self.size[1] - sum(x * y for x, y in self.openings)


def box_faces(tank: BoxTank, as_shell: bool) -> dict[str, BoxFace]:
    """All but a sump's. As a shell, a panel is wet or in soil only where that is sure."""
    bays = [max(b - a for a, b in pairwise(tank.walls_across(axis))) for axis in (0, 1)]
    is_bedded, features = isinstance(tank.support, Subgrade), tank.features

    def face(name: str, thickness: float, size: _Pair, across: int = 2) -> BoxFace:
        wet = {"lid": (), "divider": (False, True)}.get(name.partition("_")[0], (False,))
        bare = BarePanel(
            thickness,
            UPRIGHT_WALL if across < 2 else LID if name == "lid" else FLOOR,
            max(size) <= _TWO_WAY * min(size),
            tuple((outer, tank.liquid.depth) for outer in wet if tank.liquid.depth or not as_shell),
            is_in_soil(tank, name) and (name == "base" or not as_shell),
            tank.height,
        )
        holes = [one.ranges for one in features.openings if one.panel == name]
        holes += [features.sump.ranges] if features.sump and name == "base" else []
        openings = tuple((x1 - x0, y1 - y0) for (x0, x1), (y0, y1) in holes)
        span = min(bays) if across == 2 else min(bays[1 - across], tank.height)
        formed = 2 if across < 2 else int(name == "lid" or not is_bedded)
        return BoxFace(bare, size, 0.0 if as_shell else span, formed, openings, across)

    toe = 2 * tank.overhang
    found = {"base": face("base", tank.base_thickness, (tank.length + toe, tank.width + toe))}
    if tank.lid:
        found["lid"] = face("lid", tank.lid.thickness, tank.sides)
    for name, across, _, thickness in all_walls(tank):
        found[name] = face(name, thickness, (tank.sides[1 - across], tank.height), across)
    return found


def sump_quantities(tank: BoxTank) -> _Pair:
    """Its concrete and its formwork."""
    if not (sump := tank.features.sump):
        return 0.0, 0.0
    x, y = (end - start for start, end in sump.ranges)
    floor, walls = x * y, 2 * (x + y) * sump.depth
    is_bedded = isinstance(tank.support, Subgrade)
    return (floor + walls) * tank.base_thickness, 2 * walls + floor * (not is_bedded)


def rectangles(
    tank: BoxTank, faces: Mapping[str, BoxFace], meshes: Mapping[str, LeastMeshes]
) -> Iterator[LeastRectangle]:
    """Each panel with what it meets along its sides."""
    rows = [walls_across(tank, axis) for axis in (0, 1)]
    outer = [(own[0], own[-1]) for own in rows]
    is_hinged = bool(tank.lid and tank.lid.hinged)
    # A wall's concrete ends under a hinged lid, and otherwise reaches at least its mid-surface.
    height = tank.height - (tank.lid.thickness / 2 if tank.lid and is_hinged else 0.0)

    def meeting(name: str, clear: float, is_corner: bool, is_hinged: bool = False) -> PanelSide:
        clear *= not faces[name].openings
        return PanelSide(meshes[name], is_hinged, is_hinged and name == "lid", is_corner, clear)

    def of_slab(name: str, axis: int) -> tuple[PanelSide, PanelSide]:
        if name == "base" and tank.overhang:
            return PanelSide(), PanelSide()
        near, far = (
            meeting(wall.name, height, True, is_hinged and name == "lid") for wall in outer[axis]
        )
        return near, far

    for name, face in faces.items():
        if face.across == 2:
            sides = of_slab(name, 0), of_slab(name, 1)
        else:
            at = next(wall.position for wall in rows[face.across] if wall.name == name)
            side = tank.sides[face.across]
            clear, is_outer = max(at, side - at), at in (0.0, side)
            near, far = (meeting(wall.name, clear, is_outer) for wall in outer[1 - face.across])
            foot = meeting("base", clear, is_outer and not tank.overhang)
            top = meeting("lid", clear, is_outer, is_hinged) if tank.lid else PanelSide()
            sides = (near, far), (foot, top)
        yield LeastRectangle(meshes[name], face.size, sides, EDGE_ZONE * face.span, face.openings)

"""The parts of panels that the faces of a load or a subsoil cover."""

from collections.abc import Callable, Iterator
from typing import NamedTuple

import shapely
from shapely.geometry.base import BaseGeometry

from cisterna.files.bim.draft.draft import TOLERANCE
from cisterna.files.bim.draft.stretches import Stretches
from cisterna.files.bim.ifc.analysis.flat_pieces import FlatPiece, flat_pieces
from cisterna.files.bim.ifc.analysis.parts import PlacedPanel, ReadParts
from cisterna.files.bim.ifc.file import Entity
from cisterna.mechanics.arrays import Floats

WHOLE = 0.999


class CoveredPart(NamedTuple):
    placed: PlacedPanel
    shape: BaseGeometry
    """In the panel's own axes. It may reach beyond the panel."""
    piece: FlatPiece | None = None
    """What covers it; None where that is the panel itself."""

    @property
    def share(self) -> float:
        polygon = self.placed.outline.polygon
        return float((self.shape & polygon).area / polygon.area)

    def regions(self) -> Iterator[Floats | None]:
        """Polygons in space, without holes. None stands for the whole panel."""
        if self.share > WHOLE:
            yield None
            return
        outline = self.placed.outline
        for part in shapely.get_parts(self.shape):
            has_holes = shapely.get_num_interior_rings(part) > 0
            for one in (
                shapely.get_parts(shapely.constrained_delaunay_triangles(part))
                if has_holes
                else [part]
            ):
                if (one & outline.polygon).area > TOLERANCE**2:
                    yield outline.in_space(shapely.get_coordinates(one)[:-1])


def covered_parts(
    parts: ReadParts, finder: Stretches, owner: Entity, among: list[PlacedPanel] | None
) -> tuple[list[CoveredPart], float]:
    """What the owner's own faces cover, and the area by which they miss.

    Without faces it covers all those panels. With None for them, it may cover any.
    """
    pieces = [piece for face in parts.topology.faces(owner) for piece in flat_pieces(face)]
    if not pieces:
        return [CoveredPart(placed, placed.outline.polygon) for placed in among or ()], 0.0
    found, missed = [], 0.0
    for piece in pieces:
        names = finder.near(piece.rings[0]) if among is None else ()
        area = rest = _flat(piece.rings, piece.system.local).area
        for placed in among or [parts.by_name[name] for name in names if name in parts.by_name]:
            outline = placed.outline
            if abs(outline.local(piece.rings[0])[:, 2]).max() <= TOLERANCE:
                part = CoveredPart(placed, _flat(piece.rings, outline.local), piece)
                if part.share > 1 - WHOLE or (part.shape & outline.polygon).area > area / 100:
                    found.append(part)
                    rest -= (part.shape & shapely.Polygon(outline.rings[0])).area
        missed += rest if rest > area / 100 else 0.0
    return found, missed


def _flat(rings: list[Floats], local: Callable[[Floats], Floats]) -> BaseGeometry:
    outer, *holes = (shapely.Polygon(local(ring)[:, :2]) for ring in rings)
    return outer - shapely.union_all(holes) if holes else outer

"""The vertices, edges and faces of structural items and actions, in the world and in m."""

import math
from typing import NamedTuple

import numpy as np

from cisterna.files.bim.draft.draft import TOLERANCE
from cisterna.files.bim.ifc.chords import Chain, CurveReader, chained
from cisterna.files.bim.ifc.file import Entity
from cisterna.files.bim.ifc.placements import CoordinateSystem, axes_along, direction_of, system_of
from cisterna.files.bim.ifc.units import Units
from cisterna.mechanics.arrays import Floats
from cisterna.mechanics.members.rods import rod_axes


class DrawnFace(NamedTuple):
    rings: list[Floats]
    has_arcs: bool
    system: CoordinateSystem | None
    """Of its plane or its cylinder."""
    is_cylinder: bool


def items_of(owner: Entity, *kinds: str) -> list[Entity]:
    """By what they are, since programs mislabel their representations."""
    shapes = owner.Representation.Representations if owner.Representation else ()
    found = [item for shape in shapes for item in shape.Items]
    found += [face for item in found for face in getattr(item, "CfsFaces", ())]
    found += [curve for item in found for curve in getattr(item, "Elements", ())]
    return list({item.id(): item for item in found if any(map(item.is_a, kinds))}.values())


class Topology:
    def __init__(self, units: Units, shared: CoordinateSystem) -> None:
        self.shared = shared
        """What the model calls global."""
        self.curves, self.metre = CurveReader(units), units.scale("LENGTHUNIT")
        self._systems: dict[int, CoordinateSystem] = {}

    def system(self, owner: Entity) -> CoordinateSystem:
        if (placement := owner.ObjectPlacement) is None:
            return self.shared
        if placement.id() not in self._systems:
            self._systems[placement.id()] = system_of(placement, self.metre)
        return self._systems[placement.id()]

    def vertices(self, owner: Entity) -> list[Floats]:
        items = items_of(owner, "IfcVertexPoint") or items_of(owner, "IfcPoint")
        return [self.system(owner).place(self.curves.point(item)) for item in items]

    def edges(self, owner: Entity) -> list[Chain]:
        chains = [self._edge(item) for item in items_of(owner, "IfcEdge", "IfcPath", "IfcEdgeLoop")]
        chains = chains or [self.curves.whole(item) for item in items_of(owner, "IfcCurve")]
        return [Chain(self.system(owner).place(c.points), c.is_curved) for c in chains]

    def faces(self, owner: Entity) -> list[DrawnFace]:
        return [self._face(face, self.system(owner)) for face in items_of(owner, "IfcFace")]

    def point_axes(self, connection: Entity) -> Floats:
        own = system_of(getattr(connection, "ConditionCoordinateSystem", None), self.metre)
        return own.within(self.system(connection)).axes

    def stated_z(self, owner: Entity) -> Floats | None:
        """The direction towards which a curve member's or curve connection's local z points."""
        axis = getattr(owner, "Axis", None) or getattr(owner, "AxisDirection", None)
        return direction_of(axis) @ self.system(owner).axes if axis else None

    def line_axes(self, ends: Floats, z: Floats | None) -> Floats:
        """Without a usable `z`, it is the model's Z or, for an upright line, its X."""
        if z is not None and (axes := axes_along(ends[1] - ends[0], z)) is not None:
            return axes
        along, depth, width = rod_axes(self.shared.local(ends), 0.0, TOLERANCE) @ self.shared.axes
        return np.array([along, width, depth])

    def _edge(self, edge: Entity) -> Chain:
        if hasattr(edge, "EdgeList"):
            return chained([*map(self._edge, edge.EdgeList)])
        if edge.is_a("IfcOrientedEdge"):
            return self._edge(edge.EdgeElement).directed(edge.Orientation)
        start, end = self.curves.point(edge.EdgeStart), self.curves.point(edge.EdgeEnd)
        drawn = edge.ParentEdge if edge.is_a("IfcSubedge") else edge
        if (curve := getattr(drawn, "EdgeGeometry", None)) is None:
            return Chain(np.array([start, end]))
        return self.curves.between(curve, start, end, drawn.SameSense is not False)

    def _face(self, face: Entity, placed: CoordinateSystem) -> DrawnFace:
        chains = [
            self._loop(bound.Bound).directed(bound.Orientation is not False)
            for bound in face.Bounds
        ]
        rings = [placed.place(chain.points) for chain in chains]
        rings = [ring[:-1] if math.dist(ring[0], ring[-1]) < 1e-6 else ring for ring in rings]
        surface = getattr(face, "FaceSurface", None)
        surface = getattr(surface, "BasisSurface", surface)
        system, is_cylinder = None, False
        if surface and surface.is_a("IfcElementarySurface") and surface.Position:
            system = system_of(surface.Position, self.metre).within(placed)
            is_cylinder = surface.is_a("IfcCylindricalSurface")
        return DrawnFace(rings, any(chain.is_curved for chain in chains), system, is_cylinder)

    def _loop(self, loop: Entity) -> Chain:
        if loop.is_a("IfcPolyLoop"):
            return Chain(np.array([*map(self.curves.point, loop.Polygon)]))
        return self._edge(loop)

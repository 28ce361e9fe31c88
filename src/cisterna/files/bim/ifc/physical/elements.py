"""Which elements of a model are structure, and the solids that they are drawn with."""

from collections.abc import Iterator
from enum import Enum

import numpy as np
from ifcopenshell import geom

from cisterna.files.bim.ifc.file import Entity
from cisterna.mechanics.arrays import Floats, Ints
from cisterna.mechanics.graphs import components
from cisterna.mechanics.solids.solid import SolidMesh


class ElementUse(Enum):
    SURFACE = ("IfcWall", "IfcSlab", "IfcFooting", "IfcRoof")
    MEMBER = ("IfcBeam", "IfcColumn", "IfcPile", "IfcMember")
    IF_CONCRETE = (
        "IfcBuildingElementProxy",
        "IfcBuildingElementPart",
        "IfcPlate",
        "IfcRamp",
        "IfcRampFlight",
        "IfcChimney",
        "IfcCivilElement",
        "IfcDeepFoundation",
        "IfcDistributionChamberElement",
        "IfcTank",
    )
    NO_LOSS = ("IfcFeatureElement", "IfcReinforcingElement", "IfcVirtualElement")
    OTHER = ("IfcElement",)


def use_of(item: Entity) -> ElementUse:
    wholes = (link.RelatingObject for link in item.Decomposes)
    if any(one.is_a("IfcCurtainWall") or one.is_a("IfcRailing") for one in wholes):
        return ElementUse.OTHER  # A mullion is an IfcMember.
    return next((use for use in ElementUse if any(map(item.is_a, use.value))), ElementUse.OTHER)


def parts_of(item: Entity) -> list[Entity]:
    parts = (one for link in item.IsDecomposedBy for one in link.RelatedObjects)
    return sorted((one for one in parts if one.is_a("IfcElement")), key=lambda one: one.id())


def elements_of(model: Entity) -> Iterator[Entity]:
    """A wall stands for its building element parts, and slabs for the roof that they make."""
    items = sorted(model.by_type("IfcElement"), key=lambda one: one.id())
    structure = (ElementUse.SURFACE, ElementUse.MEMBER)
    own = {part.id() for item in items if use_of(item) in structure for part in own_parts(item)}
    for item in items:
        if use_of(item) is ElementUse.NO_LOSS or item.id() in own:
            continue
        others = [one for one in parts_of(item) if one.id() not in own]
        others = [one for one in others if use_of(one) is not ElementUse.NO_LOSS]
        if not others or body_of(item) or (use_of(item) in structure and own_parts(item)):
            yield item


def own_parts(item: Entity) -> list[Entity]:
    return [one for one in parts_of(item) if one.is_a("IfcBuildingElementPart")]


def body_of(item: Entity) -> Entity:
    shapes = item.Representation.Representations if item.Representation else ()
    ranks = {"body": 0, "body-fallback": 1, "facetation": 1, "": 2}
    named = [(ranks.get((one.RepresentationIdentifier or "").lower(), 9), one) for one in shapes]
    rank, best = min(named, key=lambda one: one[0], default=(9, None))
    return best if rank < 9 else None


class SolidReader:
    def __init__(self) -> None:
        self._settings = geom.settings()
        self._settings.set("reorient-shells", True)

    def read(self, item: Entity) -> tuple[SolidMesh, Floats] | None:
        """Its solid in m, with its openings cut, and its placement as a matrix."""
        if (body := body_of(item)) is None:
            return None
        try:
            shape = geom.create_shape(self._settings, item, body)
        except RuntimeError:
            return None
        placement = np.reshape(shape.transformation.matrix, (4, 4)).T
        points = np.reshape(shape.geometry.verts, (-1, 3)) @ placement[:3, :3].T + placement[:3, 3]
        faces = np.reshape(shape.geometry.faces, (-1, 3)).astype(int)
        if not len(faces) or not np.isfinite(points).all():
            return None
        solid = _facing_out(points, faces)
        return (solid, placement) if solid.volume > 1e-9 else None


def _facing_out(points: Floats, faces: Ints) -> SolidMesh:
    """Each of several solids may be mirrored by itself; one inside another is a cavity."""
    labels = components(len(points), faces[:, :2].ravel(), faces[:, 1:].ravel())[faces[:, 0]]
    groups = [points[faces[labels == label]] for label in np.unique(labels)]
    lows, highs = (np.array([f(one, axis=(0, 1)) for one in groups]) for f in (np.min, np.max))
    shells = [SolidMesh(group) for group in groups]
    if any(abs(one.areas @ one.normals).max() > 1e-4 * one.areas.sum() for one in shells):
        return SolidMesh(points[faces])  # Faces that share no vertices close only together.
    turned = []
    for shell, low, high in zip(shells, lows, highs, strict=True):
        is_cavity = ((lows < low - 1e-3) & (highs > high + 1e-3)).all(axis=1).any()
        turned.append(shell.triangles[:, ::-1] if is_cavity else shell.triangles)
    return SolidMesh(np.concatenate(turned))

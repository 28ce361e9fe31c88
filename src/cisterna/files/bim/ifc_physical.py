"""A physical IFC model of straight walls and flat slabs."""

import numpy as np
from ifcopenshell import geom

from cisterna.files.bim.draft import Draft
from cisterna.files.bim.ifc import Entity, Units, name_of
from cisterna.mechanics.meshing.mid_surfaces import MidSurface, extended, mid_surface
from cisterna.notices import Notice

_SURFACES = ("IfcWall", "IfcSlab", "IfcFooting")


def read_physical_model(model: Entity, draft: Draft) -> None:
    settings = geom.settings()
    settings.set("use-world-coords", True)
    found: list[tuple[Entity, MidSurface]] = []
    for item in [*model.by_type("IfcElement"), *model.by_type("IfcStructuralMember")]:
        if item.is_a("IfcOpeningElement"):
            continue
        if not any(map(item.is_a, _SURFACES)):
            draft.note(name_of(item), Notice("LEFT_OUT.not_a_surface", entity=item.is_a()))
            continue
        try:
            shape = geom.create_shape(settings, item)
        except RuntimeError:
            draft.note(name_of(item), Notice("LEFT_OUT.no_solid"))
            continue
        vertices = np.reshape(shape.geometry.verts, (-1, 3))
        pieces = mid_surface(vertices[np.reshape(shape.geometry.faces, (-1, 3)).astype(int)])
        if not pieces:
            draft.note(name_of(item), Notice("LEFT_OUT.not_flat"))
        found += [(item, piece) for piece in pieces]
    units = Units(model, draft)
    for (item, piece), rings in zip(found, extended([piece for _, piece in found]), strict=True):
        draft.add_panel(name_of(item), item.GlobalId, rings, piece.thickness, units.material(item))

"""A physical IFC model of straight walls and flat slabs."""

import numpy as np
from ifcopenshell import geom

from cisterna.files.bim.draft.draft import Draft
from cisterna.files.bim.draft.ledger import Entry, ModelPart
from cisterna.files.bim.ifc.file import Entity, name_of
from cisterna.files.bim.ifc.materials import material_of
from cisterna.files.bim.ifc.units import Units
from cisterna.mechanics.meshing.mid_surfaces import MidSurface, extended, mid_surface
from cisterna.notices import Notice

_SURFACES = ("IfcWall", "IfcSlab", "IfcFooting")


def read_physical_model(model: Entity, draft: Draft) -> None:
    settings = geom.settings()
    settings.set("use-world-coords", True)
    found: list[tuple[Entity, Entry, MidSurface]] = []
    for item in [*model.by_type("IfcElement"), *model.by_type("IfcStructuralMember")]:
        if item.is_a("IfcOpeningElement"):
            continue
        part = ModelPart.SURFACE if any(map(item.is_a, _SURFACES)) else ModelPart.OTHER_ELEMENT
        entry = draft.ledger.enter(part, name_of(item), item.GlobalId)
        if part is not ModelPart.SURFACE:
            entry.note(Notice("LEFT_OUT.not_a_surface", entity=item.is_a()))
            continue
        try:
            shape = geom.create_shape(settings, item)
        except RuntimeError:
            entry.note(Notice("LEFT_OUT.no_solid"))
            continue
        vertices = np.reshape(shape.geometry.verts, (-1, 3))
        pieces = mid_surface(vertices[np.reshape(shape.geometry.faces, (-1, 3)).astype(int)])
        if not pieces:
            entry.note(Notice("LEFT_OUT.not_flat"))
        found += [(item, entry, piece) for piece in pieces]
    units = Units(model, draft)
    for (item, entry, piece), rings in zip(
        found, extended([piece for *_, piece in found]), strict=True
    ):
        draft.add_panel(entry, rings, piece.thickness, material_of(item, entry, units))

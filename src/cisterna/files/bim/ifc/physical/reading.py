"""Walls, slabs and members from the solids of a physical model."""

from typing import NamedTuple

import numpy as np
import shapely

from cisterna.files.bim.draft.draft import Draft
from cisterna.files.bim.draft.ledger import Entry, ModelPart
from cisterna.files.bim.draft.materials import Family, SourceMaterial, is_blinding
from cisterna.files.bim.draft.sections import section_of
from cisterna.files.bim.ifc.file import Entity, name_of
from cisterna.files.bim.ifc.materials import bearing_layer, layers_of
from cisterna.files.bim.ifc.physical.bodies import ElementBody, keep_bearing_layer, read_body
from cisterna.files.bim.ifc.physical.elements import ElementUse, SolidReader, elements_of, use_of
from cisterna.files.bim.ifc.physical.shapes import checked_bar, checked_surfaces, is_slender
from cisterna.files.bim.ifc.units import Units
from cisterna.mechanics.arrays import Floats
from cisterna.mechanics.solids.bar_ends import join_ends
from cisterna.mechanics.solids.bars import SolidBar
from cisterna.mechanics.solids.framing import lay_in_surfaces
from cisterna.mechanics.solids.joining import SurfaceAssembly
from cisterna.mechanics.solids.plane import UP, pieces
from cisterna.mechanics.solids.rings import rings_of
from cisterna.mechanics.solids.surface import MidSurface
from cisterna.notices import Notice
from cisterna.v1.shell_pb2 import Shell

_PARTS = {ElementUse.SURFACE: ModelPart.SURFACE, ElementUse.MEMBER: ModelPart.MEMBER}
_ROLES = {
    "IfcPile": Shell.Member.ROLE_PILE,
    "IfcColumn": Shell.Member.ROLE_COLUMN,
    "IfcBeam": Shell.Member.ROLE_BEAM,
}
_THICKEST_BLINDING = 0.15
_LEAN_FCK = 16
_SMALLEST_PANEL, _SCRAP = 0.005, 0.05
"""In m². A scrap is a piece that a hole or trimming parts from a far larger one."""
_MALFORMED = (AttributeError, TypeError, IndexError, ValueError, shapely.errors.GEOSException)


class ReadElement(NamedTuple):
    item: Entity
    entry: Entry
    material: SourceMaterial
    surfaces: list[MidSurface]
    bar: SolidBar | None = None


def read_physical_model(model: Entity, draft: Draft) -> None:
    units, reader = Units(model, draft), SolidReader()
    found = []
    for item in elements_of(model):
        use = use_of(item)
        entry = draft.ledger.enter(
            _PARTS.get(use, ModelPart.OTHER_ELEMENT), name_of(item), item.GlobalId
        )
        try:
            one = _read(item, entry, reader, units)
        except _MALFORMED:
            one = Notice("LEFT_OUT.unread")
        if isinstance(one, Notice):
            entry.leave_out(one)
        else:
            found.append(one)
    surfaces = [surface for one in found for surface in one.surfaces]
    bars = [one.bar for one in found if one.bar]
    assembly = SurfaceAssembly(surfaces)
    centre = np.mean([one.box().mean(axis=0) for one in surfaces] or [np.zeros(3)], axis=0)
    assembly.join(lay_in_surfaces(bars, surfaces))
    join_ends(bars, surfaces)
    for one in found:
        if one.bar:
            _add_member(draft, one, one.bar)
        else:
            _add_panels(draft, one, centre)


def _read(item: Entity, entry: Entry, reader: SolidReader, units: Units) -> ReadElement | Notice:
    """Or why it is left out."""
    use = use_of(item)
    if use is ElementUse.OTHER or (
        use is ElementUse.IF_CONCRETE
        and bearing_layer(layers_of(item, units)).material.family is not Family.CONCRETE
    ):
        return Notice("LEFT_OUT.not_a_surface", entity=item.is_a())
    if (body := read_body(item, entry, reader, units)) is None:
        return Notice("LEFT_OUT.no_solid")
    if use is ElementUse.MEMBER or (use is ElementUse.IF_CONCRETE and is_slender(body.solid)):
        if bar := checked_bar(item, entry, body.solid):
            return ReadElement(item, entry, body.material, [], bar)
        return Notice("LEFT_OUT.not_straight")
    if _is_blinding(item, body):
        return Notice("LEFT_OUT.blinding")
    if body.material.family not in (Family.CONCRETE, Family.UNSTATED):
        return Notice("LEFT_OUT.material", material=body.material.name[:200])
    if not (surfaces := checked_surfaces(item, entry, body.solid)):
        return Notice("LEFT_OUT.not_flat")
    return ReadElement(
        item, entry, keep_bearing_layer(item, entry, body, surfaces, units), surfaces
    )


def _is_blinding(item: Entity, body: ElementBody) -> bool:
    """By its material or, if it is thin and not said to be strong, by its name."""
    material = body.material
    if is_blinding(material.name):
        return True
    if body.solid.extent(UP) > _THICKEST_BLINDING + 1e-6:
        return False
    if material.fck and material.fck < _LEAN_FCK:
        return True
    return (material.fck or 0) <= 20 and is_blinding(name_of(item), item.ObjectType or "")


def _add_panels(draft: Draft, one: ReadElement, centre: Floats) -> None:
    for surface in one.surfaces:
        for notice in surface.notes:
            one.entry.note(notice)
        whole = surface.region.area
        parts = pieces(surface.region, max(min(_SCRAP, whole / 20), _SMALLEST_PANEL))
        if not parts:
            one.entry.note(Notice("LEFT_OUT.within_others"))
        elif scraps := round(1e4 * (whole - sum(part.area for part in parts))):
            one.entry.note(Notice("LEFT_OUT.scraps", area_cm2=scraps))
        for piece in sorted(parts, key=lambda part: np.round(part.bounds, 3).tolist()):
            rings = rings_of(surface.plane, piece, centre)
            draft.add_panel(one.entry, rings, round(surface.thickness, 4), one.material)


def _add_member(draft: Draft, one: ReadElement, bar: SolidBar) -> None:
    for notice in bar.notes:
        one.entry.note(notice)
    roles = (role for kind, role in _ROLES.items() if one.item.is_a(kind))
    section = section_of(str(one.item.ObjectType or name_of(one.item)), bar.shape)
    role = next(roles, Shell.Member.ROLE_UNSPECIFIED)
    draft.add_member(one.entry, bar.ends, bar.across[1], section, one.material, role)

"""Surface members as panels."""

import math

import numpy as np
from ifcopenshell.util import element

from cisterna.files.bim.draft.draft import TOLERANCE
from cisterna.files.bim.draft.ledger import Entry
from cisterna.files.bim.ifc.analysis.flat_pieces import FlatPiece, flat_pieces
from cisterna.files.bim.ifc.analysis.parts import (
    PlacedPanel,
    ReadParts,
    connections_of,
    material_owner,
    wholes_of,
)
from cisterna.files.bim.ifc.file import Entity
from cisterna.files.bim.ifc.materials import material_of
from cisterna.mechanics.arrays import Floats
from cisterna.notices import Notice

_FURTHEST_JOINT = 1.0
"""A side that is further than this from its connection is not drawn out to it."""


def read_surface(parts: ReadParts, member: Entity, entry: Entry) -> None:
    faces, owner = parts.topology.faces(member), material_owner(member)
    thickness = _thickness(member, owner, entry, parts.topology.metre)
    if not faces or not thickness > 0:
        entry.note(Notice("LEFT_OUT.no_face"))
        return
    if member.PredefinedType in ("MEMBRANE_ELEMENT", "BENDING_ELEMENT"):
        entry.note(Notice("ASSUMED.full_shell"))
    if any(face.has_arcs for face in faces):
        entry.note(Notice("ASSUMED.chords"))
    material = material_of(owner, entry, parts.units)
    lines = [
        chain.points
        for connection in connections_of(member)
        for chain in parts.topology.edges(connection)
        if len(chain.points) == 2
    ]
    pieces = [piece for face in faces for piece in flat_pieces(face)]
    for piece in pieces:
        rings = _drawn_out(piece, lines, entry) if len(pieces) == 1 else piece.rings
        if panel := parts.draft.add_panel(entry, rings, thickness, material):
            outline = parts.draft.outlines[panel.name]
            placed = PlacedPanel(panel, outline, piece.system, piece.is_stated)
            parts.by_name[panel.name], parts.sources[panel.name] = placed, owner
            for whole in (member, *wholes_of(member)):
                parts.panels.setdefault(whole.id(), []).append(placed)


def _thickness(member: Entity, owner: Entity, entry: Entry, metre: float) -> float:
    values = [member.Thickness, *(getattr(member, "SubsequentThickness", None) or ())]
    if member.is_a("IfcStructuralSurfaceMemberVarying"):
        stated = element.get_psets(member).get("Pset_StructuralSurfaceMemberVaryingThickness", {})
        values = [stated[key] for key in sorted(stated) if key.startswith("Thickness")] or values
    usage = element.get_material(owner)
    layers = getattr(getattr(usage, "ForLayerSet", usage), "MaterialLayers", ())
    layered = sum(layer.LayerThickness for layer in layers)
    values = [value for value in values if value] or [layered]
    if max(values) > min(values):
        entry.note(Notice("ASSUMED.mean_thickness"))
    if usage and usage.is_a("IfcMaterialLayerSetUsage"):
        sense = -1 if usage.DirectionSense == "NEGATIVE" else 1
        offset = metre * abs(usage.OffsetFromReferenceLine + sense * layered / 2)
        if offset > TOLERANCE / 5:
            entry.note(Notice("ASSUMED.layer_offset", offset_mm=round(1000 * offset, 1)))
    return float(metre * np.mean(values))


def _drawn_out(piece: FlatPiece, lines: list[Floats], entry: Entry) -> list[Floats]:
    """A side that stops short of its connection, in the panel's plane, is moved to it."""
    outer = piece.rings[0].copy()
    for ends in lines:
        if abs(piece.system.local(ends)[:, 2]).max() > TOLERANCE or math.dist(*ends) <= TOLERANCE:
            continue
        across = np.cross(piece.system.axes[2], ends[1] - ends[0]) / math.dist(*ends)
        offsets = (outer - ends[0]) @ across
        gap = abs(offsets).min()
        nearest = abs(offsets) <= gap + TOLERANCE
        is_aside = offsets.min() * offsets.max() > 0
        if is_aside and TOLERANCE < gap <= _FURTHEST_JOINT and nearest.sum() > 1:
            outer[nearest] -= np.outer(offsets[nearest], across)
            entry.note(Notice("ASSUMED.eccentric_side", distance_mm=round(1000 * float(gap))))
    return [outer, *piece.rings[1:]]

"""What of an element bears: its concrete parts, and its concrete layer."""

from typing import NamedTuple

import numpy as np
from ifcopenshell.util import element

from cisterna.files.bim.draft.ledger import Entry
from cisterna.files.bim.draft.materials import Family, SourceMaterial
from cisterna.files.bim.ifc.file import Entity
from cisterna.files.bim.ifc.materials import MaterialLayer, bearing_layer, layers_of
from cisterna.files.bim.ifc.physical.elements import SolidReader, own_parts
from cisterna.files.bim.ifc.units import Units
from cisterna.mechanics.arrays import Floats
from cisterna.mechanics.solids.solid import SolidMesh
from cisterna.mechanics.solids.surface import EXACT, MidSurface, millimetres
from cisterna.notices import Notice


class ElementBody(NamedTuple):
    solid: SolidMesh
    placement: Floats
    layers: list[MaterialLayer]
    margin: float = 0.0
    """The thickness of the parts that were left out."""

    @property
    def material(self) -> SourceMaterial:
        return bearing_layer(self.layers).material


def read_body(item: Entity, entry: Entry, reader: SolidReader, units: Units) -> ElementBody | None:
    layers = layers_of(item, units)
    if whole := reader.read(item):
        return ElementBody(*whole, layers)
    parts = []
    for part in own_parts(item):
        own = bearing_layer(layers_of(part, units))
        if found := reader.read(part):
            material = (
                own.material if own.material != SourceMaterial() else bearing_layer(layers).material
            )
            parts.append((MaterialLayer(material, found[0].volume), *found))
        else:
            entry.note(Notice("LEFT_OUT.part", part=str(part.Name or part.GlobalId)))
    if not parts:
        return None
    bearing = bearing_layer([layer for layer, *_ in parts]).material
    kept = [part for part in parts if part[0].material.family is bearing.family]
    others = [part for part in parts if part[0].material.family is not bearing.family]
    if others:
        names = tuple(dict.fromkeys(layer.material.name[:200] for layer, *_ in others))
        entry.note(Notice("LEFT_OUT.layers", materials=names))
    margin = sum(2 * solid.volume / solid.areas.sum() for _, solid, _ in others)
    material = _weakest([layer for layer, *_ in kept], entry)
    solid = SolidMesh.of_all([solid for _, solid, _ in kept])
    return ElementBody(solid, kept[0][2], [MaterialLayer(material, 0)], float(margin))


def _weakest(layers: list[MaterialLayer], entry: Entry) -> SourceMaterial:
    if len({layer.material.fck for layer in layers}) > 1:
        entry.note(Notice("ASSUMED.weakest"))
    return min((layer.material for layer in layers), key=lambda one: one.fck or np.inf)


def keep_bearing_layer(
    item: Entity, entry: Entry, body: ElementBody, surfaces: list[MidSurface], units: Units
) -> SourceMaterial:
    """Narrows each surface to the layers that bear, and returns their material."""
    layers = body.layers
    for surface in surfaces:
        surface.margin += body.margin
    first = last = layers.index(bearing_layer(layers))
    bears = [layer.material.family is body.material.family for layer in layers]
    if body.material.family is Family.CONCRETE or all(bears):
        while first and bears[first - 1]:
            first -= 1
        while last + 1 < len(layers) and bears[last + 1]:
            last += 1
    material = _weakest(layers[first : last + 1], entry)
    if not (others := layers[:first] + layers[last + 1 :]):
        return material
    levels = np.cumsum([0, *(layer.thickness for layer in layers)]) * units.scale("LENGTHUNIT")
    total, thickness = float(levels[-1]), float(levels[last + 1] - levels[first])
    if not thickness:
        # The constituents have no thicknesses; steel among them is the reinforcement.
        if any(layer.material.family is not Family.STEEL for layer in others):
            entry.note(Notice("ASSUMED.one_material"))
        return material
    names = tuple(dict.fromkeys(layer.material.name[:200] for layer in others))
    entry.note(Notice("LEFT_OUT.layers", materials=names))
    offset = float(levels[first] + levels[last + 1] - total) / 2
    for surface in surfaces:
        if abs(surface.thickness - thickness) < EXACT:
            continue  # Only that layer was drawn.
        if abs(surface.thickness - total) > EXACT + surface.margin:
            entry.note(
                Notice(
                    "ASSUMED.layers_differ",
                    total_mm=millimetres(total),
                    solid_mm=millimetres(surface.thickness),
                )
            )
        way, stated = _layers_run(item, body.placement, surface)
        if abs(offset) > EXACT and not stated:
            entry.note(
                Notice("ASSUMED.layer_side", offset_mm=millimetres(abs(offset) * (1 + abs(way))))
            )
        narrowed = min(
            max(surface.thickness - total + thickness, thickness / 2), thickness, surface.thickness
        )
        surface.plane = surface.plane.raised(way * offset)
        surface.margin += (surface.thickness - narrowed) / 2 + abs(offset)
        surface.thickness = narrowed
    return material


def _layers_run(item: Entity, placement: Floats, surface: MidSurface) -> tuple[int, bool]:
    """1 along the normal, -1 against it, 0 if there is no telling; and whether the file says."""
    usage = element.get_material(item, should_skip_usage=False)
    stated = usage.is_a("IfcMaterialLayerSetUsage")
    axis = int(usage.LayerSetDirection[-1]) - 1 if stated else 1 if surface.plane.is_upright else 2
    along = placement[:3, axis] @ surface.plane.normal
    if surface.ideal is not None or abs(along) < 0.5:
        return 0, False
    sense = -1 if stated and usage.DirectionSense == "NEGATIVE" else 1
    return sense * int(np.sign(along)), stated

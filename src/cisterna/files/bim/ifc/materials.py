"""The material of an IFC element."""

from collections.abc import Iterator
from typing import NamedTuple
from weakref import WeakKeyDictionary

from ifcopenshell.util import element

from cisterna.files.bim.draft.ledger import Entry
from cisterna.files.bim.draft.materials import Family, SourceMaterial, family_of, strength_class
from cisterna.files.bim.ifc.file import Entity
from cisterna.files.bim.ifc.units import Units, in_si
from cisterna.notices import Notice

_QUANTITIES = {
    "CompressiveStrength": ("PRESSUREUNIT", 1e6),
    "YoungModulus": ("MODULUSOFELASTICITYUNIT", 1e6),
    "PoissonRatio": ("", 1),
    "MassDensity": ("MASSDENSITYUNIT", 1),
}
"""In the order of `SourceMaterial`: the kind of unit, and how many SI units make one of ours."""
_PREFERRED = (Family.CONCRETE, Family.UNSTATED, Family.STEEL, Family.TIMBER, Family.MASONRY)
_read: WeakKeyDictionary[Units, dict[int, SourceMaterial]] = WeakKeyDictionary()
"""By file and entity: thousands of elements share a few materials."""


class MaterialLayer(NamedTuple):
    material: SourceMaterial
    thickness: float
    """In the file's unit of length; 0 for what is no layer."""


def material_of(owner: Entity, entry: Entry, units: Units) -> SourceMaterial:
    """Of several, the one that bears, with a note."""
    layers = layers_of(owner, units)
    if len({layer.material for layer in layers}) > 1:
        entry.note(Notice("ASSUMED.one_material"))
    return bearing_layer(layers).material


def bearing_layer(layers: list[MaterialLayer]) -> MaterialLayer:
    """The thickest of concrete, or else of what is most likely to be structure."""
    rank = {family: index for index, family in enumerate(_PREFERRED)}
    return min(layers, key=lambda one: (rank.get(one.material.family, len(rank)), -one.thickness))


def layers_of(owner: Entity, units: Units) -> list[MaterialLayer]:
    """Its own materials or its type's, in order. There is always one."""
    layers = [
        MaterialLayer(_material(material, units), thickness)
        for material, thickness in _parts(element.get_material(owner, should_skip_usage=True))
    ] or [MaterialLayer(SourceMaterial(), 0)]
    general = element.get_pset(owner, "Pset_ConcreteElementGeneral") or {}
    stated = str(general.get("StrengthClass") or general.get("ConcreteGrade") or "")
    bearing = bearing_layer(layers).material
    fck = strength_class(f"concrete {stated}")
    if fck and bearing.family in (Family.CONCRETE, Family.UNSTATED):
        graded = bearing._replace(family=Family.CONCRETE, fck=min(fck, bearing.fck or fck))
        return [one._replace(material=graded) if one.material == bearing else one for one in layers]
    return layers


def _parts(definition: Entity) -> Iterator[tuple[Entity, float]]:
    if definition is None:
        return
    if definition.is_a("IfcMaterial"):
        yield definition, 0.0
    elif hasattr(definition, "Material"):
        yield definition.Material, float(getattr(definition, "LayerThickness", 0) or 0)
    for group in ("MaterialLayers", "MaterialProfiles", "MaterialConstituents", "Materials"):
        for part in getattr(definition, group, None) or ():
            yield from _parts(part)


def _material(material: Entity, units: Units) -> SourceMaterial:
    if material is None:  # An air gap.
        return SourceMaterial("air", Family.OTHER)
    known = _read.setdefault(units, {})
    if material.id() not in known:
        name, given = str(material.Name or ""), dict(_properties(material))
        fck, modulus, poisson, density = (_value(given, one, units) for one in _QUANTITIES)
        family = family_of(str(getattr(material, "Category", None) or ""), name)
        if family is Family.UNSTATED and fck:
            family = Family.CONCRETE
        fck = fck or strength_class(f"concrete {name}" if family is Family.CONCRETE else name)
        known[material.id()] = SourceMaterial(name, family, fck, modulus, poisson, density)
    return known[material.id()]


def _properties(material: Entity) -> Iterator[tuple[str, tuple[object, Entity]]]:
    """Each value, with its own unit. Programs name the sets as they like, so any set counts."""
    sets = getattr(material, "HasProperties", None)
    if sets is None:  # IFC2x3 has no inverse attribute.
        sets = [s for s in material.file.by_type("IfcMaterialProperties") if s.Material == material]
    for one in sorted(sets, key=lambda one: one.id()):
        for name in _QUANTITIES:
            if (value := getattr(one, name, None)) is not None:
                yield name, (value, None)
        listed = getattr(one, "Properties", None) or getattr(one, "ExtendedProperties", None)
        for item in listed or ():
            if (value := getattr(item, "NominalValue", None)) is not None:
                yield item.Name, (value.wrappedValue, item.Unit)


def _value(given: dict[str, tuple[object, Entity]], name: str, units: Units) -> float | None:
    number, unit = given.get(name, (None, None))
    # Programs write 0 for a value that nobody gave.
    if not isinstance(number, float | int) or (number == 0 and name != "PoissonRatio"):
        return None
    kind, divisor = _QUANTITIES[name]
    return number * (in_si(unit) if unit else units.scale(kind) if kind else 1) / divisor

"""The material of an IFC element."""

from ifcopenshell.util import element

from cisterna.files.bim.draft.ledger import Entry
from cisterna.files.bim.draft.materials import SourceMaterial, family_of, strength_class
from cisterna.files.bim.ifc.file import Entity, name_of
from cisterna.files.bim.ifc.units import Units, in_si
from cisterna.notices import Notice


def material_of(owner: Entity, entry: Entry, units: Units) -> SourceMaterial:
    materials = element.get_materials(owner)
    if not materials:
        return SourceMaterial()
    if len(materials) > 1:
        entry.note(Notice("ASSUMED.one_material"))
    # Programs name the property sets as they like, so only the properties' names count.
    material = materials[0]
    given = {
        p.Name: p for s in getattr(material, "HasProperties", None) or () for p in s.Properties
    }

    def value(name: str, kind: str = "", divisor: float = 1) -> float | None:
        one = given.get(name)
        number = getattr(getattr(one, "NominalValue", None), "wrappedValue", None)
        if one is None or not isinstance(number, float | int):
            return None
        return (
            number * (in_si(one.Unit) if one.Unit else units.scale(kind) if kind else 1) / divisor
        )

    return SourceMaterial(
        name_of(material),
        family_of(getattr(material, "Category", None) or "", name_of(material)),
        value("CompressiveStrength", "PRESSUREUNIT", 1e6) or strength_class(name_of(material)),
        value("YoungModulus", "MODULUSOFELASTICITYUNIT", 1e6),
        value("PoissonRatio"),
        value("MassDensity", "MASSDENSITYUNIT"),
    )

"""What every use of an IFC file needs: opening it, its units, and its materials."""

from typing import Any

from cisterna.errors import InvalidInputError, ServiceError
from cisterna.files.bim.draft import Draft, SourceMaterial, strength_class
from cisterna.files.sheets.cells import decode
from cisterna.notices import Notice

try:
    import ifcopenshell
    from ifcopenshell import guid
    from ifcopenshell.util import element, unit
except ImportError:
    raise ServiceError(
        "UNIMPLEMENTED", "IFC_NOT_INSTALLED", "IFC needs Cisterna's `ifc` extra"
    ) from None

Entity = Any

_POWERS = {
    "PRESSUREUNIT": -2,
    "MODULUSOFELASTICITYUNIT": -2,
    "PLANARFORCEUNIT": -2,
    "LINEARSTIFFNESSUNIT": -1,
    "ROTATIONALSTIFFNESSUNIT": 1,
    "MODULUSOFLINEARSUBGRADEREACTIONUNIT": -2,
    "MODULUSOFROTATIONALSUBGRADEREACTIONUNIT": 0,
    "MODULUSOFSUBGRADEREACTIONUNIT": -3,
}
"""Of length, in each unit that is a force times that."""


def open_ifc(content: bytes) -> Entity:
    text = decode(content).strip()
    if not text.startswith("ISO-10303-21"):
        raise InvalidInputError.of("", "the file is neither an IFC model nor a SAF workbook")
    if "END-ISO-10303-21" not in text[-1000:]:
        raise InvalidInputError.of("", "the IFC file is cut short")
    try:
        model = ifcopenshell.file.from_string(text)
        model.by_type("IfcProject")[0]
    except (ifcopenshell.Error, RuntimeError, IndexError, OSError) as error:
        raise InvalidInputError.of("", f"the IFC file cannot be read: {error}") from None
    return model


def name_of(entity: Entity) -> str:
    return str(entity.Name or getattr(entity, "GlobalId", "") or entity.is_a())


def _in_si(one: Entity) -> float:
    if one.is_a("IfcDerivedUnit"):
        scale = 1.0
        for part in one.Elements:
            scale *= _in_si(part.Unit) ** part.Exponent
        return scale
    if one.is_a("IfcConversionBasedUnit"):
        factor = one.ConversionFactor
        return float(factor.ValueComponent.wrappedValue * _in_si(factor.UnitComponent))
    power = {"SQUARE_METRE": 2, "CUBIC_METRE": 3}.get(one.Name, 1)
    prefix = unit.get_prefix_multiplier(getattr(one, "Prefix", None))
    return float(prefix**power * (1e-3 if one.Name == "GRAM" else 1))


class Units:
    def __init__(self, model: Entity, draft: Draft) -> None:
        self._draft = draft
        assigned = model.by_type("IfcProject")[0].UnitsInContext
        self._stated = {
            u.UnitType: u for u in (assigned.Units if assigned else ()) if hasattr(u, "UnitType")
        }

    def scale(self, kind: str) -> float:
        """To N, kg and m."""
        if kind in self._stated:
            return _in_si(self._stated[kind])
        if kind in _POWERS and "FORCEUNIT" in self._stated:
            return float(self.scale("FORCEUNIT") * self.scale("LENGTHUNIT") ** _POWERS[kind])
        self._draft.note(kind, Notice("ASSUMED.unit"))
        return 1.0

    def material(self, owner: Entity) -> SourceMaterial:
        materials = element.get_materials(owner)
        if not materials:
            return SourceMaterial()
        if len(materials) > 1:
            self._draft.note(name_of(owner), Notice("ASSUMED.one_material"))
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
                number
                * (_in_si(one.Unit) if one.Unit else self.scale(kind) if kind else 1)
                / divisor
            )

        return SourceMaterial(
            name_of(material),
            value("CompressiveStrength", "PRESSUREUNIT", 1e6) or strength_class(name_of(material)),
            value("YoungModulus", "MODULUSOFELASTICITYUNIT", 1e6),
            value("PoissonRatio"),
            value("MassDensity", "MASSDENSITYUNIT"),
        )


def new_id() -> str:
    return str(guid.new())

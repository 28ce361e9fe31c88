"""The units of an IFC file."""

from ifcopenshell.util import unit

from cisterna.files.bim.draft.draft import Draft
from cisterna.files.bim.ifc.file import Entity
from cisterna.notices import Notice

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


def in_si(one: Entity) -> float:
    if one.is_a("IfcDerivedUnit"):
        scale = 1.0
        for part in one.Elements:
            scale *= in_si(part.Unit) ** part.Exponent
        return scale
    if one.is_a("IfcConversionBasedUnit"):
        factor = one.ConversionFactor
        return float(factor.ValueComponent.wrappedValue * in_si(factor.UnitComponent))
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
            return in_si(self._stated[kind])
        if kind in _POWERS and "FORCEUNIT" in self._stated:
            return float(self.scale("FORCEUNIT") * self.scale("LENGTHUNIT") ** _POWERS[kind])
        self._draft.ledger.note(kind, Notice("ASSUMED.unit"))
        return 1.0

"""The units of an IFC file."""

from collections.abc import Sequence

import numpy as np
from ifcopenshell.util import unit

from cisterna.files.bim.draft.draft import Draft
from cisterna.files.bim.ifc.file import Entity
from cisterna.mechanics.arrays import Floats
from cisterna.notices import Notice

_POWERS = {
    "PRESSUREUNIT": -2,
    "MODULUSOFELASTICITYUNIT": -2,
    "PLANARFORCEUNIT": -2,
    "LINEARFORCEUNIT": -1,
    "LINEARMOMENTUNIT": 0,
    "TORQUEUNIT": 1,
    "LINEARSTIFFNESSUNIT": -1,
    "ROTATIONALSTIFFNESSUNIT": 1,
    "MODULUSOFLINEARSUBGRADEREACTIONUNIT": -2,
    "MODULUSOFROTATIONALSUBGRADEREACTIONUNIT": 0,
    "MODULUSOFSUBGRADEREACTIONUNIT": -3,
}
"""Of length, in each unit that is a force times that."""
_OF_LENGTH = {"AREAUNIT": 2, "VOLUMEUNIT": 3, "MOMENTOFINERTIAUNIT": 4}
_SELDOM_STATED = (
    "PLANEANGLEUNIT",
    "THERMODYNAMICTEMPERATUREUNIT",
    "THERMALEXPANSIONCOEFFICIENTUNIT",
)


def in_si(one: Entity) -> float:
    if one.is_a("IfcDerivedUnit"):
        scale = 1.0
        for part in one.Elements:
            scale *= in_si(part.Unit) ** part.Exponent
        return scale
    if one.is_a("IfcConversionBasedUnit"):
        if "FAHRENHEIT" in one.Name.upper():
            return 5 / 9  # Programs write this factor either way up.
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
        self._scales: dict[str, float] = {}

    def scale(self, kind: str) -> float:
        """To N, kg, m, radians and kelvins."""
        if kind not in self._scales:
            self._scales[kind] = self._scale(kind)
        return self._scales[kind]

    def in_kilonewtons(self, values: Sequence[float | None], *kinds: str) -> Floats:
        """Three values for each kind of unit. A unit that only zeros use need not be stated."""
        scaled = [
            v * self.scale(kinds[at // 3]) / 1000 if v else 0.0 for at, v in enumerate(values)
        ]
        return np.array(scaled)

    def _scale(self, kind: str) -> float:
        if kind in self._stated:
            return in_si(self._stated[kind])
        if kind in _SELDOM_STATED:
            return 1.0
        if kind in _OF_LENGTH:
            return float(self.scale("LENGTHUNIT") ** _OF_LENGTH[kind])
        if kind in _POWERS and "FORCEUNIT" in self._stated:
            return float(self.scale("FORCEUNIT") * self.scale("LENGTHUNIT") ** _POWERS[kind])
        self._draft.ledger.note(kind, Notice("ASSUMED.unit"))
        return 1.0

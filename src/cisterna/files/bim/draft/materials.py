"""What a model's material is, and the fields of a panel or member that stand for it."""

import re
import unicodedata
from enum import Enum
from typing import Any, NamedTuple

from cisterna.files.bim.draft.ledger import Entry
from cisterna.notices import Notice, Term

KN_PER_KG = 0.00980665
_ASSUMED_FCK = 30


class Family(Enum):
    UNSTATED = "unstated"
    CONCRETE = "concrete"
    STEEL = "steel"
    ALUMINIUM = "aluminium"
    TIMBER = "timber"
    MASONRY = "masonry"
    OTHER = "other"


class SourceMaterial(NamedTuple):
    """In MPa and kg/m³; None where the file does not say."""

    name: str = ""
    family: Family = Family.UNSTATED
    fck: float | None = None
    modulus: float | None = None
    poisson: float | None = None
    density: float | None = None


# The first that fits decides: a concrete block is masonry, and "steel-reinforced concrete" is not.
_WORDS = {
    Family.MASONRY: r"masonry|brick|block|alvenaria|tijolo|bloco|mauerwerk|stone|metselwerk",
    Family.CONCRETE: r"concret|beton|betao|hormigon|calcestruzzo",
    Family.STEEL: r"steel|\baco\b|acero|acier|stahl|staal|\bs ?(235|275|355)|\ba992",
    Family.ALUMINIUM: r"alumin",
    Family.TIMBER: r"timber|wood|madeira|madera|holz|glulam|en 338",
    Family.OTHER: r"insulat|isola|\b[xe]ps\b|glass|gypsum|plaster",
}
# In MPa and kg/m³: EN 1993-1-1, EN 1999-1-1, C24 of EN 338, and common brickwork.
_TYPICAL = {
    Family.STEEL: (210_000, 7850),
    Family.ALUMINIUM: (70_000, 2700),
    Family.TIMBER: (11_000, 420),
    Family.MASONRY: (5000, 1800),
}


def _plain(text: str) -> str:
    bare = unicodedata.normalize("NFKD", text).encode("ascii", "ignore").decode()
    return bare.lower().replace("_", " ")


def family_of(*texts: str) -> Family:
    """By the first text that tells, so give a stated type or category before a name."""
    for text in map(_plain, texts):
        for family, words in _WORDS.items():
            if re.search(words, text):
                return family
    return Family.CONCRETE if any(map(strength_class, texts)) else Family.UNSTATED


def strength_class(name: str) -> float | None:
    """fck from a name such as C25/30, HA-25 or "fck 25 MPa"."""
    match = re.search(r"\b(?:c|ha|fck)[ =-]*(\d\d)\b|\b(\d\d) ?mpa\b", _plain(name))
    return float(match[1] or match[2]) if match else None


def material_fields(entry: Entry, material: SourceMaterial) -> dict[str, Any] | None:
    """None, with a note, for a material that is not concrete and whose stiffness is unknown."""
    if material.family not in (Family.CONCRETE, Family.UNSTATED):
        return _other_material(entry, material)
    if material.family is Family.UNSTATED:
        entry.note(Notice("ASSUMED.concrete"))
    return {"concrete": _concrete(entry, material)}


def _other_material(entry: Entry, material: SourceMaterial) -> dict[str, Any] | None:
    name = material.name[:200]
    modulus = material.modulus if 10 <= (material.modulus or 0) <= 1e6 else None
    density = material.density if 0 < (material.density or 0) <= 10_000 else None
    if modulus is None or density is None:
        if material.family not in _TYPICAL:
            entry.note(Notice("LEFT_OUT.material", material=name))
            return None
        typical = _TYPICAL[material.family]
        modulus, density = modulus or typical[0], density or typical[1]
        entry.note(Notice("ASSUMED.typical", material=name, modulus_mpa=modulus, density=density))
    entry.note(Notice("ASSUMED.not_concrete", material=name))
    fields = {
        "name": name,
        "elastic_modulus_mpa": round(modulus, 4),
        "unit_weight_kn_m3": round(density * KN_PER_KG, 4),
    }
    if material.poisson is not None and 0 <= material.poisson <= 0.49:
        fields["poisson_ratio"] = round(material.poisson, 4)
    return {"other_material": fields}


def _concrete(entry: Entry, material: SourceMaterial) -> dict[str, float]:
    found = {}
    for field, what, value, low, high, scale in (
        ("fck_mpa", Term("strength in MPa"), material.fck, 20, 90, 1),
        ("elastic_modulus_mpa", Term("modulus in MPa"), material.modulus, 1000, 60_000, 1),
        ("poisson_ratio", Term("Poisson's ratio"), material.poisson, 0, 0.35, 1),
        ("unit_weight_kn_m3", Term("density in kg/m3"), material.density, 500, 4000, KN_PER_KG),
    ):
        if value is not None and low <= value <= high:
            found[field] = round(value * scale, 4)
        elif value is not None:
            entry.note(Notice("IMPLAUSIBLE.material", quantity=what, value=value))
    if (modulus := found.get("elastic_modulus_mpa", 15_000)) < 15_000:
        entry.note(Notice("IMPLAUSIBLE.low_modulus", modulus_mpa=modulus))
    if not found.keys() & {"fck_mpa", "elastic_modulus_mpa"}:
        entry.note(Notice("ASSUMED.strength", fck_mpa=_ASSUMED_FCK))
        found["fck_mpa"] = _ASSUMED_FCK
    return found

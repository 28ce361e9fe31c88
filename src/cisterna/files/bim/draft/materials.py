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


_CONCRETE = r"concret|beton|betao|hormigon|calcestruzzo|\brcc\b|\bgewapend"
_BLINDING = (
    r"blinding|screed|\blean\b|mud ?(slab|mat)|\bmagro\b|\blastro|contrapiso|regularizacao"
    r"|limpieza|limpeza|\bpobre\b|solado|\bhl-?150|magerbeton|sauberkeit|estrich|werkvloer"
    r"|dekvloer|stampbeton|proprete|\bmaigre\b|\bchape\b"
)
# The first that fits decides: a concrete block is masonry, and "steel-reinforced concrete" is not.
_WORDS = (
    (Family.OTHER, _BLINDING),
    (
        Family.MASONRY,
        r"masonry|brick|\bblock|\bcmu\b|\baac\b|aerated|alvenaria|tijolo|ladrillo|mamposteria"
        r"|\bblo(co|que|c)s?\b(?! de (fund|coro))|mauerwerk|ziegel|metselwerk|maconnerie|brique"
        r"|parpaing|(poren|gas|cellen)beton|beton(stein|steen|blo)|cellulaire|celular",
    ),
    (Family.STEEL, r"beton(stahl|staal)"),
    (Family.CONCRETE, _CONCRETE),
    (Family.MASONRY, r"stone|stein\b|steen\b|\bpedra|piedra|pierre|sand-lime"),
    (Family.ALUMINIUM, r"alumin"),
    (Family.OTHER, r"\bstud\b|insulat|isol[aei]|aisla|damm(ung|stoff)|\b[xe]ps\b|wool|wolle"),
    (Family.STEEL, r"steel|\baco\b|acero|acier|stahl|staal|\bs ?(235|275|355|460)|\ba(36|992)\b"),
    (
        Family.TIMBER,
        r"timber|wood|lumber|madeira|madera|holz|hout\b|\bbois\b|glulam|\bclt\b|en 338|\bgl ?\d\d",
    ),
    (
        Family.OTHER,
        r"glass|\bglas\b|vidr|\bverre\b|gyps|gips|gesso|yeso|platre|plaster|putz|mortar|mortel"
        r"|mortero|mortier|argamassa|reboco|render|membran|bitum|asphalt|\btiles?\b|ceramic|gravel"
        r"|\bsand\b|\bsoil\b|\bearth\b|\bair\b|\bluft|plastic|\bpvc\b|polyst|waterproof|impermea",
    ),
)
_ONLY_TIMBER = r"\bc ?(14|16|18|22|24|27)\b(?! ?[/-] ?\d)"
"""Classes of EN 338 that are none of concrete's. C16 is concrete only as C16/20."""
_CYLINDER_PER_CUBE = 0.8
"""As in C20/25 and C40/50 of EN 206."""
_MPA_PER_KGF_CM2, _MPA_PER_PSI = 0.0980665, 0.00689476
_STRENGTHS = (
    (r"(?<![a-z0-9])l?c[ -]?(\d{1,3}) ?/ ?\d{2,3}(?!\d)", 1),
    (r"(?<![\d.,])(\d\d(?:[.,]\d+)?) ?(?:mpa|n/mm)", 1),
    (r"(?<![\d.,])(\d{3}) ?kgf?/cm", _MPA_PER_KGF_CM2),
    (r"(?<![\d.,])(\d{4,5}) ?psi", _MPA_PER_PSI),
    (r"(?<![\d.,])(\d\d?(?:\.\d+)?) ?ksi", 1000 * _MPA_PER_PSI),
    (r"\b(?:fck|f'?c)[ =:-]*([1-6]\d\d)\b", _MPA_PER_KGF_CM2),
    (r"(?:\b|(?<=beton))(?:c|h[amp]?|fck|f'?c)[ =:-]*(\d\d)\b(?! ?[cm]m)", 1),
    (r"\b[bm][ -]?(\d[05])\b(?! ?[cm]m)", _CYLINDER_PER_CUBE),
)
"""Each way to write a strength, and the fck in MPa of its unit."""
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


def _named_family(text: str) -> Family | None:
    found = next((family for family, words in _WORDS if re.search(words, text)), None)
    return found or (Family.TIMBER if re.search(_ONLY_TIMBER, text) else None)


def family_of(*texts: str) -> Family:
    """By the first text that tells, so give a stated type or category before a name.

    Blinding and blocks are often filed under concrete, so a later text may say that it is one.
    """
    plain = [_plain(text) for text in texts]
    named = [family for text in plain if (family := _named_family(text))]
    if named[:1] == [Family.CONCRETE]:
        if is_blinding(*texts):
            return Family.OTHER
        return Family.MASONRY if any(re.search(_WORDS[1][1], t) for t in plain) else named[0]
    if named:
        return named[0]
    return Family.CONCRETE if any(map(strength_class, texts)) else Family.UNSTATED


def is_blinding(*texts: str) -> bool:
    """Lean concrete, blinding or screed, which is no part of a structure."""
    return any(re.search(_BLINDING, _plain(text)) for text in texts)


def strength_class(name: str) -> float | None:
    """A concrete's fck in MPa, from a name such as C25/30, HA-25, B25, 4000 psi or "fck 25"."""
    text = re.sub(r"(?<=\d),(?=\d{3} ?psi)", "", _plain(name))
    if _named_family(text) not in (None, Family.CONCRETE):
        return None
    for pattern, unit in _STRENGTHS:
        if match := re.search(pattern, text):
            return round(float(match[1].replace(",", ".")) * unit, 2)
    return None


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

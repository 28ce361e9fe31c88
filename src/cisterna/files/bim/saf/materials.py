"""StructuralMaterial."""

from cisterna.files.bim.draft.materials import Family, SourceMaterial, family_of, strength_class
from cisterna.files.bim.saf.book import Record
from cisterna.files.bim.saf.source import SafMaterial
from cisterna.files.bim.saf.units import DENSITY, EXPANSION, KSI, PLAIN, STRESS, Measure

FCK_PROPERTY = "6"
"""Its index in the guide's annex on design properties."""
_STRONGEST_IN_KSI = 14


def read_material(record: Record, is_imperial: bool) -> SafMaterial:
    quality = record.text("Quality")
    stated = {family.value: family for family in Family}.get(record.word("Type"))
    family = stated or family_of(record.text("Type"), quality, record.name)
    fck = None
    for item in record.items("Design properties"):
        index, _, value = item.partition("|")
        if index.strip() == FCK_PROPERTY:
            (fck,) = record.numbers("Design properties", PLAIN, [value])
    # The annex gives it in MPa, whatever the system of units; no concrete is that weak.
    if fck and is_imperial and fck < _STRONGEST_IN_KSI:
        fck *= KSI

    def positive(column: str, measure: Measure) -> float | None:
        return record.optional(column, measure) or None

    source = SourceMaterial(
        name=record.name,
        family=family,
        fck=fck or strength_class(quality) or strength_class(record.name),
        modulus=positive("E modulus", STRESS),
        poisson=record.optional("Poisson coefficient"),
        density=record.optional("Unit mass", DENSITY),
    )
    return SafMaterial(source, positive("Thermal expansion", EXPANSION))

"""StructuralMaterial."""

from cisterna.files.bim.draft.materials import Family, SourceMaterial, family_of, strength_class
from cisterna.files.bim.saf.book import Record, RowError
from cisterna.files.bim.saf.source import SafMaterial, SafModel
from cisterna.files.bim.saf.units import DENSITY, EXPANSION, KSI, PLAIN, STRESS, Measure
from cisterna.notices import Notice

FCK_PROPERTY = "6"
"""Its index in the guide's annex on design properties."""
_STRONGEST_IN_KSI = 14


def read_material(model: SafModel, record: Record) -> SafMaterial:
    quality = record.text("Quality")
    stated = {family.value: family for family in Family}.get(record.word("Type"))
    family = stated or family_of(record.text("Type"), quality, record.name)
    fck = None
    for item in record.items("Design properties"):
        index, _, value = item.partition("|")
        if index.strip() == FCK_PROPERTY:
            (fck,) = record.numbers("Design properties", PLAIN, [value])
    # The annex gives it in MPa, whatever the system of units; no concrete is that weak.
    if fck and model.book.is_imperial and fck < _STRONGEST_IN_KSI:
        fck *= KSI

    def readable(column: str, measure: Measure = PLAIN) -> float | None:
        """One bad cell does not lose what the rest say, such as that it is steel."""
        try:
            return record.optional(column, measure)
        except RowError as error:
            notice = Notice("LEFT_OUT.row", sheet=record.title, reason=error.reason)
            model.draft.ledger.note(record.name, notice)
            return None

    source = SourceMaterial(
        name=record.name,
        family=family,
        fck=fck or strength_class(quality) or strength_class(record.name),
        modulus=readable("E modulus", STRESS) or None,
        poisson=readable("Poisson coefficient"),
        density=readable("Unit mass", DENSITY),
    )
    return SafMaterial(source, readable("Thermal expansion", EXPANSION) or None)

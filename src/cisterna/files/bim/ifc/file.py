"""Opening an IFC file."""

from collections.abc import Iterable
from typing import Any

from cisterna.errors import InvalidInputError, ServiceError
from cisterna.files.sheets.cells import decode
from cisterna.phrases import Phrase

try:
    import ifcopenshell
    from ifcopenshell import guid
except ImportError:
    raise ServiceError(
        "UNIMPLEMENTED", "IFC_NOT_INSTALLED", "IFC needs Cisterna's `ifc` extra"
    ) from None

Entity = Any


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
        raise InvalidInputError.of(
            "", Phrase("the IFC file cannot be read: {error}", error=str(error))
        ) from None
    return model


def name_of(entity: Entity) -> str:
    return str(entity.Name or getattr(entity, "GlobalId", "") or entity.is_a())


def in_order(entities: Iterable[Entity] | None) -> list[Entity]:
    """Each once, by its number: inverse attributes come in another order in each process."""
    by_number = {entity.id(): entity for entity in entities or ()}
    return [by_number[number] for number in sorted(by_number)]


def unwrapped(value: Any) -> Any:
    """The number, flag or text in a typed value."""
    return getattr(value, "wrappedValue", value)


def new_id() -> str:
    return str(guid.new())

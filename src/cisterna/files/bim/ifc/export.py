"""A copy of an IFC model with the results on its elements."""

import uuid

from ifcopenshell import guid

from cisterna.errors import InvalidInputError
from cisterna.files.bim.element_results import element_results
from cisterna.files.bim.ifc.file import Entity, open_ifc
from cisterna.files.bim.importing import unzipped
from cisterna.notices import Term
from cisterna.phrases import Phrase
from cisterna.v1.analysis_pb2 import Analysis, Result

PROPERTY_SET = "Cisterna_Results"


def with_results(content: bytes, analysis: Analysis, result: Result) -> str:
    model = open_ifc(unzipped(content))
    elements = {item.GlobalId: item for item in model.by_type("IfcProduct")}
    results = element_results(analysis, result)
    if not results or (missing := sorted(results.keys() - elements.keys())):
        cause = (
            Phrase("has no element {element!r}", element=missing[0][:40])
            if results
            else Term("matches no panel's source_id")
        )
        raise InvalidInputError.of(
            "--model", Phrase("{cause}; give the file that the job was imported from", cause=cause)
        )
    _remove_earlier_results(model)
    for source_id, values in results.items():
        item = elements[source_id]
        properties = [_property(model, name, value) for name, value in values.items()]
        own = model.createIfcPropertySet(
            _id_for("set", source_id), item.OwnerHistory, PROPERTY_SET, None, properties
        )
        model.createIfcRelDefinesByProperties(
            _id_for("link", source_id), item.OwnerHistory, None, None, [item], own
        )
    return str(model.to_string())


def _remove_earlier_results(model: Entity) -> None:
    for old in model.by_type("IfcPropertySet"):
        if old.Name == PROPERTY_SET:
            links = [one for one in model.get_inverse(old) if one.is_a("IfcRelDefinesByProperties")]
            properties = old.HasProperties
            for entity in (*links, old):
                model.remove(entity)
            # A program that saved the model again may share a property between sets.
            for one in properties:
                if not model.get_total_inverses(one):
                    model.remove(one)


def _id_for(what: str, source_id: str) -> str:
    """The same each time, so that a BIM tool sees new results as a change of the old."""
    return str(guid.compress(uuid.uuid5(uuid.NAMESPACE_OID, f"cisterna {what} {source_id}").hex))


def _property(model: Entity, name: str, value: object) -> Entity:
    kind = "IfcBoolean" if isinstance(value, bool) else "IfcText"
    if not isinstance(value, bool | str):
        kind, value = "IfcReal", float(f"{value:.9g}")
    return model.createIfcPropertySingleValue(name, None, model.create_entity(kind, value), None)

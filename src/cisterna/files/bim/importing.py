"""Turning a model's bytes into a shell job."""

from cisterna.errors import InvalidInputError
from cisterna.files.bim.draft import Draft
from cisterna.files.bim.saf import read_saf
from cisterna.files.sheets.cells import is_workbook
from cisterna.v1.engine_pb2 import ImportModelResponse
from cisterna.wording import Wording


def import_model(content: bytes, language: str = "") -> ImportModelResponse:
    """`language` is that of the notes."""
    say = Wording(language)
    if is_workbook(content):
        return read_saf(content).finish(say)
    # IfcOpenShell is optional.
    from cisterna.files.bim.ifc import name_of, open_ifc
    from cisterna.files.bim.ifc_analysis import read_analysis_model
    from cisterna.files.bim.ifc_physical import read_physical_model

    model = open_ifc(content)
    draft = Draft(name_of(model.by_type("IfcProject")[0]))
    analytical = model.schema != "IFC2X3" and model.by_type("IfcStructuralSurfaceMember")
    try:
        (read_analysis_model if analytical else read_physical_model)(model, draft)
    except (AttributeError, TypeError, IndexError, RecursionError) as error:
        # The parser lets through entities whose attributes are missing or of the wrong type.
        raise InvalidInputError.of("", f"the IFC file has a malformed entity: {error}") from error
    return draft.finish(say)

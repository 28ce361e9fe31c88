"""Turning a model's bytes into a shell job."""

from cisterna.files.sheets.cells import is_workbook
from cisterna.v1.engine_pb2 import ImportModelResponse


def import_model(content: bytes) -> ImportModelResponse:
    if is_workbook(content):
        from cisterna.files.bim.saf import read_saf

        return read_saf(content).finish()
    from cisterna.files.bim.draft import Draft
    from cisterna.files.bim.ifc import name_of, open_ifc

    model = open_ifc(content)
    draft = Draft(next((name_of(project) for project in model.by_type("IfcProject")), ""))
    if model.schema != "IFC2X3" and model.by_type("IfcStructuralSurfaceMember"):
        from cisterna.files.bim.ifc_analysis import read_analysis_model

        read_analysis_model(model, draft)
    else:
        from cisterna.files.bim.ifc_physical import read_physical_model

        read_physical_model(model, draft)
    return draft.finish()

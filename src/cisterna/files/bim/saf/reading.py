"""A workbook in the Structural Analysis Format."""

from cisterna.files.bim.draft.draft import Draft
from cisterna.files.bim.draft.ledger import ModelPart
from cisterna.files.bim.draft.loads import Loader
from cisterna.files.bim.saf.book import Book, RowError, key_of
from cisterna.files.bim.saf.cases import CaseReader
from cisterna.files.bim.saf.extras import EXTRAS, restore
from cisterna.files.bim.saf.free_loads import FreeLoadReader
from cisterna.files.bim.saf.joints import read_joints
from cisterna.files.bim.saf.line_loads import LineLoadReader
from cisterna.files.bim.saf.materials import read_material
from cisterna.files.bim.saf.members import MemberReader
from cisterna.files.bim.saf.restraints import RestraintReader
from cisterna.files.bim.saf.source import SafModel
from cisterna.files.bim.saf.surface_loads import read_surface_loads
from cisterna.files.bim.saf.surfaces import SurfaceReader
from cisterna.notices import Notice

_NO_PART_OF_THE_STRUCTURE = (
    "project",
    "result",
    "structuralstorey",
    "structuralproxyelementvertices",
    "structuralproxyelementfaces",
    "nonlinearfunction",
)


def read_saf(content: bytes) -> Draft:
    book = Book(content)
    model = SafModel(book)
    model.nodes = model.table("StructuralPointConnection", model.coordinates)
    model.materials = model.table("StructuralMaterial", lambda record: read_material(model, record))
    SurfaceReader(model).read()
    MemberReader(model).read()
    RestraintReader(model).read()
    read_joints(model)

    loader = Loader(model.draft)
    cases = CaseReader(model, loader)
    cases.read_cases()
    LineLoadReader(model, loader).read()
    read_surface_loads(model, loader)
    FreeLoadReader(model, loader).read()
    cases.read_combinations()
    _account_for_the_rest(model)
    return model.draft


def _account_for_the_rest(model: SafModel) -> None:
    book, ledger = model.book, model.draft.ledger
    try:
        restore(model.draft.shell, book.model.get(key_of(EXTRAS), ""))
    except RowError as error:
        ledger.note("Model", Notice("LEFT_OUT.row", sheet="Model", reason=error.reason))
    for unit in book.foreign_units:
        ledger.note("Model", Notice("ASSUMED.heading_unit", unit=unit))
    for title in book.unread():
        if not (key := key_of(title)).startswith(_NO_PART_OF_THE_STRUCTURE):
            is_load = "action" in key or "supportdef" in key
            # Any other sheet is the user's own, unless it has names as a mistitled one would.
            is_saf = key.startswith(("structural", "relconnects"))
            for record in (r for r in book.records(title) if is_saf or "name" in r.columns()):
                entry = ledger.enter(
                    ModelPart.LOAD if is_load else ModelPart.OTHER_ELEMENT, record.name
                )
                entry.note(Notice("LEFT_OUT.sheet", sheet=title))

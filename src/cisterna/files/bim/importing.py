"""Turning a model's bytes into a shell job."""

import io
import zipfile
import zlib

from cisterna.errors import InvalidInputError
from cisterna.files.bim.draft.draft import Draft
from cisterna.files.bim.draft.finishing import finish, require_structure
from cisterna.files.bim.saf.reading import read_saf
from cisterna.files.bim.setup.applying import apply_setup
from cisterna.files.bim.setup.checking import check_setup
from cisterna.files.sheets.cells import is_workbook
from cisterna.files.text import LARGEST_MODEL
from cisterna.phrases import Phrase
from cisterna.v1.engine_pb2 import ImportModelResponse
from cisterna.v1.model_setup_pb2 import ModelSetup
from cisterna.wording import Wording


def import_model(
    content: bytes, language: str = "", setup: ModelSetup | None = None
) -> ImportModelResponse:
    """`language` is that of the notes."""
    say = Wording(language)
    if setup is not None:
        check_setup(setup)
    return to_job(read_model(content), say, setup)


def read_model(content: bytes) -> Draft:
    content = unzipped(content)
    return read_saf(content) if is_workbook(content) else _read_ifc(content)


def to_job(draft: Draft, say: Wording, setup: ModelSetup | None) -> ImportModelResponse:
    require_structure(draft)
    cells = [] if setup is None else apply_setup(draft, setup)
    response = finish(draft, say, setup)
    response.cells.extend(cells)
    return response


def unzipped(content: bytes) -> bytes:
    """The model in an .ifczip. Anything else, such as a workbook, stays as it is."""
    if not is_workbook(content):
        return content
    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            models = [
                item
                for item in archive.infolist()
                if item.filename.lower().endswith(".ifc") and "__MACOSX/" not in item.filename
            ]
            if len(models) > 1:
                raise InvalidInputError.of(
                    "", Phrase("the archive holds {count} models; give one", count=len(models))
                )
            if models and models[0].file_size > LARGEST_MODEL:
                raise InvalidInputError.of(
                    "", Phrase("the model unpacks to over {most} MiB", most=LARGEST_MODEL >> 20)
                )
            return archive.read(models[0]) if models else content
    except (zipfile.BadZipFile, zlib.error, RuntimeError, EOFError) as error:
        raise InvalidInputError.of(
            "",
            Phrase(
                "the file is not a readable XLSX workbook or .ifczip: {error}", error=str(error)
            ),
        ) from None


def _read_ifc(content: bytes) -> Draft:
    # IfcOpenShell is optional.
    from cisterna.files.bim.ifc.file import name_of, open_ifc

    model = open_ifc(content)
    from cisterna.files.bim.ifc.analysis.reading import has_analysis_model, read_analysis_model
    from cisterna.files.bim.ifc.physical.reading import read_physical_model

    draft = Draft(name_of(model.by_type("IfcProject")[0]))
    try:
        (read_analysis_model if has_analysis_model(model) else read_physical_model)(model, draft)
    except (AttributeError, TypeError, IndexError, RecursionError) as error:
        # The parser lets through entities whose attributes are missing or of the wrong type.
        raise InvalidInputError.of(
            "", Phrase("the IFC file has a malformed entity: {error}", error=str(error))
        ) from error
    return draft

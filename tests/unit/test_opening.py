"""A file's kind is read from its content, and a job comes back from the file written for it."""

import io
import json
import sys
import zipfile
from contextlib import suppress

import openpyxl
import pytest

import cisterna
from cisterna.files.examples import example_files
from cisterna.v1 import engine_pb2 as pb
from cisterna.v1.analysis_pb2 import Analysis
from cisterna_gateway.helpers.files import TASKS
from tests.unit.exchange import saf_models
from tests.unit.exchange.ifc_models import supported_slab

THIN = Analysis(label="laje, ação", plate={"thickness_m": -0.5})
YAML = "label: laje, ação\nplate:\n  thickness_m: -0.5\n"
SHEET = "label;plate.thickness_m\nlaje, ação;-0,5\n"


def read(content, **fields):
    content = content.encode() if isinstance(content, str) else content
    return TASKS["read"](pb.ReadFileRequest(content=content, **fields).SerializeToString(), b"")


def workbook(title, *rows):
    book, file = openpyxl.Workbook(), io.BytesIO()
    book.active.title = title
    for row in rows:
        book.active.append(row)
    book.save(file)
    return file.getvalue()


def zipped(name, content):
    with zipfile.ZipFile(file := io.BytesIO(), "w") as archive:
        archive.writestr(name, content)
    return file.getvalue()


@pytest.mark.parametrize(
    "content",
    [
        YAML,
        f"# see, plate.thickness_m\n---\n{YAML}".replace("\n", "\r\n").encode("utf-16"),
        YAML.replace("\n", "\r").encode("utf-8-sig"),
        json.dumps({"label": "laje, ação", "plate": {"thicknessM": -0.5}}),
        "{label: 'laje, ação', plate: {thickness_m: -0.5}}",
        "# A slab.\n{label: 'laje, ação', plate: {thickness_m: -0.5}}",
    ],
)
def test_a_job_is_read_though_its_values_are_out_of_range(content):
    assert read(content).analysis == THIN


@pytest.mark.parametrize(
    ("content", "number"),
    [
        (SHEET, 2),
        (f"plate: trials\n\n{SHEET}".encode("cp1252"), 4),
        (SHEET.replace(";", "\t").encode("utf-16"), 2),
        (workbook("Structural trials", ["label", "plate.thickness_m"], [THIN.label, -0.5]), 2),
    ],
    ids=["csv", "a title like a job's first line", "tabs", "a tab named nearly as in SAF"],
)
def test_a_sheet_gives_each_row_with_its_number(content, number):
    assert [(row.number, row.analysis) for row in read(content).sheet.rows] == [(number, THIN)]


def test_a_bad_row_fails_alone():
    bad, good = read("plate.thickness_m,Client\nthick,A\n\n0.2,B\n").sheet.rows
    assert (bad.number, bad.error.violations[0].field) == (2, "plate.thickness_m")
    assert (good.number, good.analysis.plate.thickness_m) == (4, 0.2)


def test_a_sheets_errors_and_remarks_are_in_the_language_asked_for():
    sheet = read("plate.thickness_m,Client\nthick,A\n", language="pt-BR").sheet
    assert "célula A2" in sheet.rows[0].error.localized_message
    assert sheet.remarks == ["colunas que não indicam um campo são apenas copiadas: Client"]


def test_a_model_is_imported_and_its_job_keeps_the_tallies():
    ifc = supported_slab().content()
    for content in (ifc, zipped("a/SLAB.IFC", ifc), saf_models.content_of(saf_models.slab())):
        model = read(content).model
        assert len(model.analysis.shell.panels) == 1
        assert model.analysis.shell.imported.tallies == model.tallies
        assert (model.tallies[0].part, model.tallies[0].in_model) == ("surface", 1)


@pytest.mark.parametrize(
    ("content", "said"),
    [
        (b" \n", "is empty"),
        (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR,", "is no job"),
        (b"%PDF-1.7\n1,2", "is no job"),
        (b"Dear engineer", "is no job"),
        (b"label: only", "holds no jobs"),
        (b"plate.thickness_m\n", "holds no jobs"),
        (b"a,b\n1,2\n", "no header"),
        (b"boxtank:\n  length_m: 2\n", "did you mean box_tank"),
        (b'{"plate": {"thickness_m": 0,2}}', "decimals with a point"),
        (zipped("letter.txt", "hello"), "not a readable XLSX"),
        (zipped("model.ifc", "x" * 99)[:50], "not a readable XLSX"),
        (b"plate: {}\n" + b"#" * 2**23, "larger than 8 MiB"),
    ],
    ids=lambda given: given if isinstance(given, str) else "",
)
def test_another_file_is_refused_with_its_cause(content, said):
    with pytest.raises(cisterna.InvalidInputError, match=said):
        read(content)


def test_a_workbook_with_a_damaged_byte_is_read_rightly_or_refused():
    whole = workbook("jobs", ["label", "plate.thickness_m"], [THIN.label, -0.5])
    for at in range(4, len(whole), 97):
        with suppress(cisterna.InvalidInputError):
            assert read(whole[:at] + b"\xfe" + whole[at + 1 :]).sheet.rows[0].analysis == THIN


def test_a_server_without_the_ifc_extra_says_so(monkeypatch):
    monkeypatch.setitem(sys.modules, "ifcopenshell", None)
    monkeypatch.delitem(sys.modules, "cisterna.files.bim.ifc.file", raising=False)
    with pytest.raises(cisterna.ServiceError) as refusal:
        read("ISO-10303-21;")
    assert refusal.value.reason == "IFC_NOT_INSTALLED"


def test_a_setup_is_never_dropped_without_a_word():
    with pytest.raises(cisterna.InvalidInputError, match="setup: is only for"):
        read(YAML, setup={})


@pytest.mark.parametrize("file_format", ["yaml", "json"])
def test_the_command_reads_a_written_job_as_the_same_job(file_format, tmp_path):
    labels = ("007", "no", "null", "1e5", " <b>: #ç\n", "~", "1,5")
    odd = [Analysis(label=label, plate={"thickness_m": 1e-7}) for label in labels]
    for job in (*map(cisterna.load, example_files()), *odd):
        written = TASKS[f"job.{file_format}"](job.SerializeToString(), b"").content
        (path := tmp_path / f"job.{file_format}").write_bytes(written)
        assert cisterna.load(path) == read(written).analysis == job


def test_a_field_of_a_later_version_is_not_dropped_from_a_job_file():
    with pytest.raises(cisterna.InvalidInputError, match="does not know"):
        TASKS["job.yaml"](THIN.SerializeToString() + b"\xf8\x7f\x01", b"")

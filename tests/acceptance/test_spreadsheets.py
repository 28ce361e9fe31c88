import csv
import io
import json
import zipfile

import openpyxl
import pytest
from pytest import approx

import cisterna
from cisterna.analyses.registry import KINDS
from cisterna.files.sheets.table import Table
from cisterna.files.sheets.writing import write_template
from tests.acceptance.commands import command

HEADER = ["label", *(f"plate.{name}" for name in ("length_x_m", "length_y_m", "thickness_m"))]
HEADER += ["plate.concrete.fck_mpa", "plate.pressures.0.start_kpa"]
HEADER += [f"plate.edges.{side}" for side in ("x0", "x1", "y0", "y1")]
ROWS = [
    ["Reservatório", "4", "4", "0.15", "30", "10.5", *["simple"] * 4],
    ["B", "3.25", "5", "0.2", "25", "7", *["clamped"] * 4],
]


def text(rows, delimiter=","):
    out = io.StringIO()
    csv.writer(out, delimiter=delimiter).writerows(rows)
    return out.getvalue()


def workbook(rows):
    book, out = openpyxl.Workbook(), io.BytesIO()
    for row in rows:
        book.active.append(row)
    book.save(out)
    return out.getvalue()


def jobs(folder, content):
    (folder / "jobs.csv").write_bytes(content.encode() if isinstance(content, str) else content)
    return [job for _, job in Table(folder / "jobs.csv").jobs(0)]


COMMAS = [[cell.replace(".", ",") for cell in row] for row in ROWS]
NUMBERS = [[float(cell) if cell[0].isdigit() else cell for cell in row] for row in ROWS]
CLEAN = text([HEADER, *ROWS])
SAVED = {
    "semicolons and decimal commas": text([HEADER, *COMMAS], ";"),
    "quoted decimal commas": text([HEADER, *COMMAS]),
    "tabs": text([HEADER, *ROWS], "\t"),
    "byte-order mark": CLEAN.encode("utf-8-sig"),
    "UTF-16": CLEAN.encode("utf-16"),
    "Windows-1252": CLEAN.encode("cp1252"),
    "title": "Tanks of block 3, rev. B\r\n\r\n" + CLEAN,
    "empty rows": text([HEADER, [], ROWS[0], [""] * 10, ROWS[1], []]),
    "headings": text([[f" {name.title().replace('_', ' ')} " for name in HEADER], *ROWS]),
    "workbook": workbook([["Title"], [], HEADER, *NUMBERS]),
    "numbers as text": workbook([HEADER, *COMMAS]),
}


@pytest.mark.parametrize("how", SAVED)
def test_a_sheet_as_people_save_it_reads_as_the_clean_one(how, tmp_path):
    first, second = jobs(tmp_path, SAVED[how])
    assert [first, second] == jobs(tmp_path, CLEAN)
    assert (first.label, first.plate.pressures[0].start_kpa) == ("Reservatório", 10.5)


def test_an_ambiguous_number_names_its_cell(tmp_path):
    doubtful = [*COMMAS[1][:5], "1.250", *COMMAS[1][6:]]
    good, bad = jobs(tmp_path, text([HEADER, COMMAS[0], doubtful], ";"))
    assert good.plate.thickness_m == 0.15
    assert "cell F3: '1.250' could be 1250 or 1.25" in str(bad)


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (CLEAN.replace("thickness_m", "thicknes_m"), "cell D1.*did you mean thickness_m"),
        (CLEAN.replace("length_y_m", "length_x_m"), "cell C1.*twice"),
        ("a,b\n1,2\n", "no header"),
        (workbook([HEADER])[:900], "not a readable XLSX"),
    ],
    ids=["misspelt", "repeated", "no header", "cut short"],
)
def test_a_fault_of_the_whole_file_is_named(content, message, tmp_path):
    with pytest.raises(cisterna.InvalidInputError, match=message):
        jobs(tmp_path, content)


def test_a_workbook_that_unpacks_past_the_limit_is_refused(tmp_path):
    packed = io.BytesIO(workbook([HEADER]))
    with zipfile.ZipFile(packed, "a", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        archive.writestr("padding", bytes(257 * 2**20))
    with pytest.raises(cisterna.InvalidInputError, match="unpacks to over 256 MiB"):
        jobs(tmp_path, packed.getvalue())


@pytest.mark.parametrize("suffix", [".csv", ".xlsx"])
@pytest.mark.parametrize("kind", KINDS)
def test_a_template_holds_an_example_of_its_kind(kind, suffix, tmp_path):
    path = tmp_path / f"template{suffix}"
    write_template(kind, path)
    ((_, job),) = Table(path).jobs(0)
    assert cisterna.run(job).WhichOneof("kind") == kind


def test_a_label_that_looks_like_a_formula_stays_text(tmp_path):
    source = tmp_path / "jobs.csv"
    source.write_text(text([HEADER, ["=1+1", *ROWS[0][1:]]]), "utf-8")
    for name in ("out.csv", "out.xlsx", "out.jsonl"):
        assert command("batch", source, "--out", tmp_path / name).returncode == 0
    cell = openpyxl.load_workbook(tmp_path / "out.xlsx").active["A2"]
    assert (cell.value, cell.data_type) == ("=1+1", "s")
    assert json.loads((tmp_path / "out.jsonl").read_text())["label"] == "=1+1"
    (row,) = csv.DictReader((tmp_path / "out.csv").read_text("utf-8-sig").splitlines())
    assert row["label"] == "'=1+1"
    # Navier's series for a simply supported square, with Poisson's ratio at 0.2.
    assert float(row["result.max_mx_knm_m"]) == approx(0.0442 * 10.5 * 4**2, rel=2e-3)


def test_a_thousand_tanks_with_three_bad_rows_give_997_results(stack, tmp_path):
    names = ["length_m", "width_m", "height_m", "wall_thickness_m", "base_thickness_m"]
    names += ["concrete.fck_mpa", "liquid.depth_m", "subgrade.modulus_kn_m3", "methods"]
    rows = [
        [(1500 + n) / 500, 2.5, 2, 0.15, 0.15, 30, 1.8, 30_000, "isolated plates"]
        for n in range(1000)
    ]
    rows[9][0], rows[499][6], rows[999][3] = "long", 9, -0.15
    source, out = tmp_path / "tanks.xlsx", tmp_path / "results.xlsx"
    source.write_bytes(workbook([[f"box_tank.{name}" for name in names], *rows]))
    done = command("batch", source, "--out", out, "--server", stack.address)
    assert done.returncode == 2
    header, *values = openpyxl.load_workbook(out).active.values
    results = [dict(zip(header, row, strict=True)) for row in values]
    assert [row[0] for row in values] == [row[0] for row in rows]
    assert sum(row["result.max_my_knm_m"] is not None for row in results) == 997
    errors = [row["result.error"] for row in results if row["result.error"]]
    starts = ["row 11: box_tank.length_m", "row 501: box_tank.liquid", "row 1001: box_tank.wall"]
    for error, start in zip(errors, starts, strict=True):
        assert error.startswith(start)
        assert start in done.stderr


def merged(rows, *ranges):
    book, out = openpyxl.Workbook(), io.BytesIO()
    for row in rows:
        book.active.append(row)
    for cells in ranges:
        book.active.merge_cells(cells)
    book.save(out)
    return out.getvalue()


def test_merged_cells_give_their_value_to_every_row_and_column_that_they_cover(tmp_path):
    alike = [NUMBERS[0], [*NUMBERS[1][:4], 30, 10.5, *["simple"] * 4], NUMBERS[1]]
    content = merged([["Plates"], HEADER, *alike], "A1:J1", "E3:E4", "F3:F4", "G3:J4", "G5:K5")
    assert jobs(tmp_path, content) == jobs(tmp_path, workbook([HEADER, *alike]))


def test_a_header_or_a_job_that_is_two_rows_high_is_read_once(tmp_path):
    tall = [f"{column}{row}:{column}{row + 1}" for column in "ABCDEFGHIJ" for row in (1, 3)]
    content = merged([HEADER, [], NUMBERS[0], [], NUMBERS[1]], *tall)
    assert jobs(tmp_path, content) == jobs(tmp_path, CLEAN)


@pytest.mark.parametrize(
    ("yes", "no"), [("VERDADEIRO", "FALSO"), ("Sim", "Não"), ("WAHR", "FALSCH")]
)
def test_truth_values_are_read_in_the_spreadsheets_language(yes, no, tmp_path):
    rows = [["box_tank.design", "box_tank.include_fields"], [yes, no], [no, yes], [yes, "talvez"]]
    first, second, third = jobs(tmp_path, text(rows, ";"))
    assert (first.box_tank.HasField("design"), first.box_tank.include_fields) == (True, False)
    assert (second.box_tank.HasField("design"), second.box_tank.include_fields) == (False, True)
    assert "cell B4: 'talvez' is not true or false" in str(third)

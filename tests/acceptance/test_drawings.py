import base64
import io
import os
import re
import subprocess
import sys
from functools import cache
from xml.etree import ElementTree

import httpx
import pytest
from google.protobuf.json_format import MessageToJson
from reportlab import rl_config

import cisterna
from cisterna.drawings.model import DrawnStructure
from cisterna.drawings.request import for_drawings
from cisterna.drawings.sheets import render_drawings
from cisterna.drawings.views.joint_places import flat_joints
from cisterna.v1.verdict_pb2 import Verdict
from tests.acceptance.commands import command
from tests.drawn import ReadBack, assert_sound
from tests.solved import run_once
from tests.support import EXAMPLES, ROOT, analysis, tool

HOSTILE = r"{\C1;a}\P %%c %<\AcVar Date>% ^J \U+0041 <b>&amp; $x^2$ Вода 水"
VIANA = ROOT / "examples" / "viana_elevated_tank.yaml"
# By hand from each job: sides between mid-surfaces, plus or less the thicknesses.
SIZES_MM = {
    "covered_reservoir": {12250, 11750, 8250, 7750, 3275, 2725, 250, 300, 4000},
    "cruz_prestressed_cylinder": {44050, 43550, 250, 180},
    "domed_prestressed_tank": {25200, 23750, 250, 300, 500, 160},
    "elevated_tank": {2800, 2300, 200, 150, 300, 3000, 2500},
    "first_tank": {3200, 2800, 2700, 2300, 2425, 1975, 250, 200},
    "intze_tank": {12800, 11750, 250, 350, 800, 600},
    "rectangular_tank": {3200, 2800, 2700, 2300, 2375, 2025, 200, 150},
    "round_tank": {8200, 7800, 200, 250},
    "teles_buried_tank": {4650, 4350, 2150, 1850, 150, 100},
    "two_cell_tank": {10200, 5200, 4250, 3750, 3250, 2750, 250, 300, 200},
    "viana_elevated_tank": {5200, 4900, 4410, 4110, 2600, 2300, 150},
    "viana_tank_on_frame": {4850, 4060, 200, 350, 450, 5050, 4260},
}
# The tests of reports solve the same jobs in this language, and so share their results.
IN_PORTUGUESE = (
    "covered_reservoir",
    "domed_prestressed_tank",
    "first_tank",
    "intze_tank",
    "viana_tank_on_frame",
)


def design_of(result):
    return getattr(result, result.WhichOneof("kind")).design


@cache
def solved(name):
    job = cisterna.load(ROOT / "examples" / f"{name}.yaml")
    given = getattr(job, job.WhichOneof("kind"))
    given.design.SetInParent()
    given.concrete.fck_mpa = given.concrete.fck_mpa or 30
    job = for_drawings(job, "pt-BR" if name in IN_PORTUGUESE else "en")
    return job, run_once(job)


@cache
def file_of(name):
    return render_drawings(*solved(name))


@cache
def read_back(name):
    return ReadBack(file_of(name))


def turned_trough(cos=0.8, sin=0.6, names=("floor", "left", "right")):
    """4 by 2 m, far from the origin, with a hole in one wall."""

    def ring(*corners):
        return [
            {"x_m": 500 + cos * x - sin * y, "y_m": sin * x + cos * y - 70, "z_m": z}
            for x, y, z in corners
        ]

    floor = {"vertices": ring((0, 0, 0), (4, 0, 0), (4, 2, 0), (0, 2, 0))}
    walls = [{"vertices": ring((0, y, 0), (4, y, 0), (4, y, 2), (0, y, 2))} for y in (0, 2)]
    walls[0]["openings"] = [
        {"vertices": ring((1, 0, 0.6), (1.8, 0, 0.6), (1.8, 0, 1.3), (1, 0, 1.3))}
    ]
    floor["subgrade"] = {"modulus_kn_m3": 30000}
    panels = [
        {"name": name, "thickness_m": 0.2, **panel}
        for name, panel in zip(names, (floor, *walls), strict=True)
    ]
    return analysis(
        shell={
            "concrete": {"fck_mpa": 35},
            "panels": panels,
            "load_cases": [{"name": "weight", "loads": [{"self_weight": True}]}],
            "mesh_refinement": 0.5,
            "design": {},
        }
    )


@pytest.fixture(scope="module")
def hostile():
    job = turned_trough(names=(r"{\fArial;x}\P", "%%u\n<b>^I", "W" * 60))
    job.label = job.title_block.project = HOSTILE
    job.title_block.client = "one\ntwo\x00\x1b\u202ethree\r\n0\nEOF"
    job.title_block.author = job.title_block.revision = job.title_block.date = "M" * 200
    job = for_drawings(job)
    return job, cisterna.run(job)


@pytest.mark.parametrize("name", SIZES_MM)
def test_an_examples_sheets_agree_with_its_job_and_its_schedule(name):
    job, result = solved(name)
    drawn = read_back(name)
    assert_sound(drawn, design_of(result))
    assert {round(measured) for measured, _ in drawn.sizes_mm()} >= SIZES_MM[name]
    sheets, of = drawn.by_sheet(), "de" if name in IN_PORTUGUESE else "of"
    for number, texts in enumerate(sheets, 1):
        assert {job.label, f"{number} {of} {len(sheets)}"} <= set(texts)
        stamped = any(re.search("NOT FOR CONSTRUCTION|NÃO LIBERADO", text) for text in texts)
        assert stamped == (result.verdict.outcome != Verdict.OUTCOME_PASSES)
    assert all(warning.code in " ".join(sheets[0]) for warning in result.warnings)
    assert len(sheets) <= 6
    tendons = len(design_of(result).placing.tendons)
    assert sum(bool(re.fullmatch(r"T\d+", text)) for text in drawn.texts("SCHEDULE")) == tendons


def test_every_example_that_can_have_bars_is_drawn_but_the_slow_one():
    jobs = {path.stem: cisterna.load(path) for path in EXAMPLES}
    kinds = {name: getattr(job, job.WhichOneof("kind")) for name, job in jobs.items()}
    drawn = {name for name, kind in kinds.items() if "design" in kind.DESCRIPTOR.fields_by_name}
    assert drawn - {"intake"} == set(SIZES_MM)


def test_views_come_in_order_and_the_schedule_is_on_one_sheet():
    sheets = read_back("viana_tank_on_frame").by_sheet()
    firsts = ("Planta de formas", "fundo –", "tampa –", "Detalhe ", "Seção ", "Tabela de ferros")
    places = [
        [number for number, texts in enumerate(sheets) for text in texts if text.startswith(first)]
        for first in firsts
    ]
    assert all(places)
    assert (every := [number for own in places for number in own]) == sorted(every)
    assert len(set(places[-1])) == 1


def test_a_hinge_is_named_and_no_detail_is_cut_along_a_dividing_wall():
    hinged = " ".join(read_back("viana_elevated_tank").texts("VIEW-TITLES"))
    assert hinged.count("hinged") == hinged.count(": lid / ") > 0
    assert "hinged" not in " ".join(read_back("two_cell_tank").texts("VIEW-TITLES"))
    cuts = [
        joint.plane.origin[0]
        for joint in flat_joints(DrawnStructure(design_of(solved("two_cell_tank")[1])))
        if joint.plane.towards[0]
    ]
    assert len(cuts) == 4
    assert all(abs(x - 4.5) > 0.2 for x in cuts)


def test_the_reader_sees_text_that_overlaps():
    drawn = ReadBack(file_of("viana_elevated_tank"))
    figure = drawn.figure(drawn.model.query("DIMENSION")[0])
    drawn.model.add_text("x", height=50).set_placement(figure.dxf.insert)
    assert drawn.overlaps() == [("x", figure.plain_text())]


def test_the_plan_is_in_true_size_and_each_layout_prints_to_a_standard_scale():
    drawn = read_back("viana_elevated_tank")
    assert {5200, 4410} <= {round(one.get_measurement()) for one in drawn.model.query("DIMENSION")}
    for layout, window in zip(drawn.layouts, drawn.windows(), strict=True):
        assert (layout.dxf.paper_width, layout.dxf.paper_height) == (841, 594)
        assert round((window.bounds[2] - window.bounds[0]) / 841, 6) in (10, 20, 25, 50)


def test_portuguese_has_its_own_words_names_and_decimal_commas():
    texts = [text for text, _ in read_back("viana_tank_on_frame").boxes]
    assert {"Planta de formas", "Tabela de ferros", "4,5"} <= set(texts)
    assert any(re.match(r"\d+ N\d+ φ[\d,]+ c/[\d,]+ C=\d", text) for text in texts)
    assert any(text.startswith("parede sul") for text in texts)
    assert [t for t in texts if re.search(r"\d\.\d|wall_|\bthe\b", t) and "Cisterna" not in t] == []


@pytest.mark.parametrize(
    ("outcome", "stamp"),
    [(Verdict.OUTCOME_FAILS, "FAILS"), (Verdict.OUTCOME_INCOMPLETE, "INCOMPLETE")],
)
def test_a_design_that_does_not_pass_says_why_on_every_sheet(outcome, stamp):
    job, result = solved("viana_elevated_tank")
    changed = cisterna.Result()
    changed.CopyFrom(result)
    changed.verdict.outcome = outcome
    sheets = ElementTree.fromstring(render_drawings(job, changed, "svg", "A2")).findall("{*}g")
    assert len(sheets) > 1
    for sheet in sheets:
        said = " ".join(text.text for text in sheet.find("{*}g[@class='STAMP']").findall("{*}text"))
        assert said.startswith(f"{stamp} – NOT FOR CONSTRUCTION")
        assert result.verdict.failures[0].message in said


def test_a_turned_structure_is_drawn_square_and_a_users_text_stays_text(hostile):
    job, result = hostile
    drawn = ReadBack(render_drawings(job, result, paper="A2"))
    assert_sound(drawn, design_of(result))
    assert {4000, 2200, 1800, 800, 700, 200} <= {round(size) for size, _ in drawn.sizes_mm()}
    block = " ".join(drawn.texts("TITLE-BLOCK"))
    assert HOSTILE in block
    assert "one two three 0 EOF" in block
    assert {r"{\fArial;x}\P t=200", "%%u <b>^I t=200"} <= set(drawn.texts("TEXT"))
    assert not any(re.search(r"%%|%<|\\U\+", one.dxf.text) for one in drawn.model.query("TEXT"))
    document = drawn.document
    names = [one.dxf.name for one in (*document.layers, *document.block_records)]
    assert all(re.fullmatch(r"\*?[\w-]+", name) for name in [*names, *document.layout_names()])


def test_pdf_and_svg_hold_every_sheet_with_its_text_as_text(hostile, tmp_path):
    picture = ElementTree.parse(io.BytesIO(render_drawings(*hostile, "svg"))).getroot()
    tags = {one.tag.partition("}")[2] for one in picture.iter()}
    assert tags == {"svg", "title", "g", "rect", "path", "circle", "text"}
    assert HOSTILE in " ".join(one.text for one in picture.iterfind(".//{*}text"))
    (pdf := tmp_path / "sheets.pdf").write_bytes(render_drawings(*hostile, "pdf"))
    assert "(A1)" in subprocess.check_output([tool("pdfinfo"), pdf], text=True)
    pages = subprocess.check_output([tool("pdftotext"), "-raw", pdf, "-"], text=True).split("\f")
    assert len(pages) - 1 == len(picture.findall("{*}g"))
    assert all(HOSTILE in " ".join(page.split()) for page in pages[:-1])
    assert "Bending schedule" in pages[-2]


@pytest.mark.parametrize(
    ("job", "out", "flags", "said"),
    [
        ("two_cell_tank", "a.dxf", [], "box_tank.design: drawings need bars; add `design: {}`"),
        ("wall_plate", "a.pdf", [], "plate: has no drawings"),
        ("intze_tank", "a.dwg", [], "--out: must end in .dxf, .pdf or .svg"),
        ("intze_tank", "a.dxf", ["--paper", "A5"], "paper: give A0"),
    ],
)
def test_what_cannot_be_drawn_is_refused(job, out, flags, said, tmp_path):
    ended = command("drawings", ROOT / "examples" / f"{job}.yaml", "--out", tmp_path / out, *flags)
    assert (ended.returncode, said in ended.stderr) == (2, True)
    assert not any(tmp_path.iterdir())


def test_the_command_and_the_gateway_give_the_same_bytes(stack, tmp_path):
    job, out = cisterna.load(VIANA), tmp_path / "sheets.DXF"
    ended = command("drawings", VIANA, "--out", out, env=os.environ | {"PYTHONHASHSEED": "7"})
    assert (ended.returncode, ended.stderr) == (0, "")
    assert out.read_bytes() == file_of("viana_elevated_tank")
    with cisterna.Client(stack.address) as client:
        assert client.create_drawings(job) == out.read_bytes()
        with pytest.raises(cisterna.InvalidInputError, match="format"):
            client.create_drawings(job, format="dwg")
        with pytest.raises(cisterna.InvalidInputError, match="has no drawings"):
            client.create_drawings(cisterna.load(ROOT / "examples" / "wall_plate.yaml"))
    answer = httpx.post(
        f"{stack.http_url}/v1/drawings?format=pdf&paper=A2",
        content=MessageToJson(job),
        headers={"Content-Type": "application/json"},
        timeout=100,
    ).json()
    assert answer["media_type"] == "application/pdf"
    wanted = render_drawings(*solved("viana_elevated_tank"), "pdf", "A2")
    assert base64.b64decode(answer["content"]) == wanted


def test_a_pdf_does_not_depend_on_what_the_process_wrote_before(hostile, monkeypatch):
    written = set()
    for as_text in (0, 1):
        monkeypatch.setattr(rl_config, "useA85", as_text)
        written.add(render_drawings(*hostile, "pdf"))
    assert len(written) == 1


def test_asking_for_drawings_imports_nothing_heavy():
    script = "import sys, cisterna.drawings.request; print(*sys.modules)"
    imported = set(subprocess.check_output([sys.executable, "-c", script], text=True).split())
    assert "cisterna.drawings.request" in imported
    assert not imported & {"numpy", "ezdxf", "reportlab"}

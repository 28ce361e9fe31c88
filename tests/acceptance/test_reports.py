import html
import os
import re
import subprocess

import pytest
from google.protobuf.json_format import MessageToJson

import cisterna
from cisterna.files.sheets.headlines import headlines
from cisterna.report.page import render_in, render_report
from cisterna.report.request import with_details
from cisterna.report.words import Words
from tests.acceptance.commands import command
from tests.support import EXAMPLES, ROOT, analysis, tool

HOSTILE = '<img src=x onerror="document.title=1"> & $x^2$ </h1>'
QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-sync"]
SOIL = {
    "unit_weight_kn_m3": 18,
    "height_m": 2,
    "earth_pressure_coefficient": 0.5,
    "groundwater_height_m": 0.2,
    "surcharge_kpa": 5,
}
TIPPING = {"point": {"x_m": 3, "y_m": 1}, "my_knm": 500}

# A frame with the report's own text, so that the test can look inside it.
INSPECTOR = """<iframe width="700" srcdoc="{}" onload="
  const page = this.contentDocument, pictures = [...page.images];
  document.title = [
    pictures.filter(picture => picture.naturalWidth > 0).length,
    pictures.length,
    page.documentElement.scrollWidth - page.documentElement.clientWidth,
  ].join(' ')"></iframe>"""


def example(name):
    return cisterna.load(ROOT / "examples" / f"{name}.yaml")


def lifted_raft():
    """Its only combination lifts it off the ground, so the result has no case and no zone."""
    corners = [{"x_m": x, "y_m": y} for x, y in ((0, 0), (3, 0), (3, 2), (0, 2))]
    raft = {"name": "raft", "vertices": corners, "thickness_m": 0.2}
    return analysis(
        shell={
            "concrete": {"fck_mpa": 30},
            "panels": [raft | {"subgrade": {"modulus_kn_m3": 20_000}}],
            "load_cases": [
                {"name": "G", "loads": [{"self_weight": True}]},
                {"name": "Q", "loads": [{"point_load": TIPPING}], "variable": True},
            ],
            "combinations": [{"name": "ULS", "factors": {"G": 1, "Q": 1.5}, "factored": True}],
            "design": {},
        }
    )


def variations():
    """Jobs that reach the parts of a report that no example does."""
    designed = example("cruz_prestressed_cylinder")
    designed.cylinder.concrete.fck_mpa = 35
    designed.cylinder.ClearField("tendons")
    designed.cylinder.prestress.tendon_force_kn = 458
    designed.cylinder.design.SetInParent()
    failing = example("wall_section")
    failing.section.thickness_m = 0.11
    sized = example("viana_elevated_tank")
    sized.box_tank.design.sizing.MergeFrom(
        type(sized.box_tank.design.sizing)(
            concrete_price_per_m3=500,
            steel_price_per_kg=8,
            wall={"min_m": 0.14, "max_m": 0.16},
        )
    )
    curve = example("scheffer_wall")
    curve.collapse.design_curve = True
    curve.collapse.wall.thickness_m, curve.collapse.wall.concrete.fck_mpa = 0.25, 30
    intake = example("intake")
    intake.shell.design.SetInParent()
    intake.shell.mesh_refinement = 0.5
    buried = example("cruz_prestressed_cylinder")
    buried.cylinder.MergeFrom(analysis(cylinder={"soil": SOIL}).cylinder)
    return {
        "buried": buried,
        "lifted": lifted_raft(),
        "tendons": designed,
        "failing": failing,
        "sized": sized,
        "curve": curve,
        "shell": intake,
    }


JOBS = {path.stem: cisterna.load(path) for path in EXAMPLES} | variations()


def report(job, language="en"):
    return render_in(Words(language), job, cisterna.run(with_details(job, language)))


def chromium(folder, *arguments):
    flags = ["--headless", "--disable-gpu", "--disable-quic", "--no-first-run", *QUIET]
    flags += [f"--user-data-dir={folder / 'profile'}", *["--no-sandbox"] * (os.geteuid() == 0)]
    command = [tool("chromium"), *flags, *map(str, arguments)]
    return subprocess.run(command, capture_output=True, text=True, check=True, timeout=90).stdout


@pytest.mark.parametrize("name", JOBS)
def test_every_job_has_a_whole_report_in_both_languages(name):
    for language, inputs in (("en", "Inputs"), ("pt-BR", "Dados de entrada")):
        say, result = Words(language), cisterna.run(with_details(JOBS[name], language))
        page = render_in(say, JOBS[name], result)
        assert say.untranslated == set()
        assert page.index('class="banner') < page.index(inputs) < page.index(cisterna.__version__)
        sources = re.findall(r'(?:src|href)="(.{5})', page)
        assert set(sources) == {"data:"}
        text = html.unescape(page)
        for one in (*result.warnings, *result.verdict.missing, *result.verdict.failures[:12]):
            assert (one.message if language == "en" else say.message(one)) in text
        assert all(say.message(one)[1:] in text for one in result.assumptions)
        assert all(subject in text for subject in result.verdict.outside_scope)


def test_defaults_and_worked_checks_are_shown():
    text = re.sub(r"<[^>]+>", " ", report(example("wall_section"), "pt-BR"))
    assert re.search(r"fyk_mpa\s+500\s+padrão", text)
    assert "NBR 6118:2023, 17.3.3.2" in text
    assert "0,02·h = 0,02·(0,25 m)" in text


def test_a_failing_design_says_so_first():
    assert re.search(r'class="banner fails">\s*<strong>At least one', report(JOBS["failing"]))


@pytest.mark.parametrize(
    ("outcome", "words"),
    [
        ("OUTCOME_ANALYSIS_ONLY", "Analysis only"),
        ("OUTCOME_PASSES", "Every check that was made passes"),
        ("OUTCOME_INCOMPLETE", "Incomplete"),
        ("OUTCOME_FAILS", "At least one check fails"),
        ("OUTCOME_UNSPECIFIED", "No verdict"),
    ],
)
def test_the_banner_follows_the_verdict_alone(outcome, words):
    job = example("wall_section")
    result = cisterna.run(job)
    assert result.section.passes
    result.verdict.outcome = outcome
    style = outcome.removeprefix("OUTCOME_").lower()
    assert re.search(rf'class="banner {style}">\s*<strong>{words}', render_report(job, result))


def rows(page, caption):
    """Of the table under this caption or heading."""
    body = page.split(caption, 1)[1].split("</thead>", 1)[1].split("</table>", 1)[0]
    return [re.findall(r"<td[^>]*>(.*?)</td>", row) for row in re.findall("<tr.*?</tr>", body)]


def test_a_missing_check_says_what_it_needs_and_factors_say_who_set_them():
    job = example("wall_section")
    job.section.ClearField("service_moment_knm_m")
    job.section.ClearField("service_axial_force_kn_m")
    job.section.rules.partial_factors.concrete = 1.6
    page = report(job)
    assert re.search(r"Not checked:</p>\s*<ul><li>[^<]*give service_moment_knm_m", page)
    concrete, steel = rows(page, "Partial factors")
    assert (concrete[:3], concrete[-1]) == (["concrete", "γc", "1.600"], "yes")
    assert (steel[:3], steel[-1]) == (["steel", "γs", "1.150"], "–")


def test_a_shell_shows_the_users_own_load_cases_and_factors():
    job = lifted_raft()
    permanent = job.shell.load_cases[0].loads
    permanent.add(area_load={"z_kpa": 1})
    permanent.add(fluid={"surface_z_m": 2, "gradient_kpa_m": 10}, from_point={"z_m": 1})
    job.shell.combinations[0].factors.update({"G": 1.35, "Q": 0.01})
    page = report(job)
    weight, live = rows(page, "Resultant of each load case")
    assert (weight[:2], live[:2]) == (["G", "weight, liquid"], ["Q", "live load"])
    assert float(weight[-1]) == 6 * (-25 * 0.2 + 1 - 20)
    assert rows(page, "Combinations") == [["ULS", "1.35 × G + 0.01 × Q", "yes"]]


def test_a_cylinders_loads_have_names():
    names = [row[0] for row in rows(report(JOBS["buried"]), ". Loads</h2>")]
    assert names == [
        *("self weight", "prestress", "liquid", "earth", "surcharge"),
        *("buoyancy of the earth", "groundwater", "uplift"),
    ]


def test_a_shell_with_no_case_and_no_zone_is_reported_and_exported(tmp_path):
    result = cisterna.run(JOBS["lifted"])
    assert not result.shell.cases
    assert not result.shell.design.zones
    assert "COMBINATION_NOT_SOLVED" in report(JOBS["lifted"])
    assert headlines(result)["passes"] is False
    (job := tmp_path / "job.json").write_text(MessageToJson(JOBS["lifted"]))
    done = command("export", job, "--out", tmp_path / "mesh.vtu")
    assert done.returncode == 2
    assert "COMBINATION_NOT_SOLVED" in done.stderr
    assert "no case has a mesh" in done.stderr


def test_a_report_names_panels_in_its_messages_as_in_its_tables():
    job = example("viana_elevated_tank")
    job.box_tank.wall_thickness_m = 0.07
    top = report(job, "pt-BR").split("<h2>")[0]
    assert "<li>parede " in top
    assert "parede sul, parede norte (cheio)" in top
    assert "wall_" not in top


def test_a_report_takes_the_jobs_language_unless_it_is_given_one(stack, tmp_path):
    job, page = cisterna.Analysis(), tmp_path / "report.html"
    job.CopyFrom(JOBS["failing"])
    job.language = "pt-BR"
    english, portuguese = (report(JOBS["failing"], language) for language in ("en", "pt-BR"))
    assert "thicken" not in portuguese
    (file := tmp_path / "job.json").write_text(MessageToJson(job))
    with cisterna.Client(stack.address) as client:
        assert client.create_report(job) == portuguese
        assert client.create_report(job, language="en") == english
    for flags, wanted in (([], portuguese), (["--lang", "en"], english)):
        assert command("report", file, "--out", page, *flags).returncode == 0
        assert page.read_text("utf-8") == wanted


def test_chromium_draws_every_picture_and_keeps_a_users_text_as_text(tmp_path):
    job = example("intake")
    job.label = job.shell.combinations[0].name = HOSTILE
    page = report(job)
    assert HOSTILE not in page
    (tmp_path / "frame.html").write_text(
        INSPECTOR.format(html.escape(page)), "ascii", "xmlcharrefreplace"
    )
    dom = chromium(tmp_path, "--dump-dom", tmp_path / "frame.html")
    drawn, pictures, overflow = map(int, re.search(r"<title>([\d ]+)</title>", dom)[1].split())
    assert drawn == pictures == page.count("<figure>") >= 5
    assert overflow == 0


def test_the_command_writes_a_report_that_prints_on_a4(tmp_path):
    page, pdf = tmp_path / "report.html", tmp_path / "report.pdf"
    job = ROOT / "examples" / "viana_elevated_tank.yaml"
    assert command("report", job, "--out", page, "--lang", "pt-BR").returncode == 0
    chromium(tmp_path, f"--print-to-pdf={pdf}", "--no-pdf-header-footer", page)
    assert "(A4)" in subprocess.check_output([tool("pdfinfo"), pdf], text=True)
    pages = subprocess.check_output([tool("pdftotext"), pdf, "-"], text=True).split("\f")[:-1]
    assert "Ao menos uma verificação não" in pages[0]
    assert "Calculado pelo Cisterna" in pages[-1]
    assert min(map(len, pages)) > 100


def test_the_gateway_gives_the_same_report(stack):
    job = example("scheffer_wall")
    with cisterna.Client(stack.address) as client:
        assert client.create_report(job, language="pt-BR") == report(job, "pt-BR")
        with pytest.raises(cisterna.InvalidInputError, match="language"):
            client.create_report(job, language="fr")

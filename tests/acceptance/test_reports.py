import html
import os
import re
import subprocess

import pytest

import cisterna
from cisterna.report.page import render_in
from cisterna.report.request import with_details
from cisterna.report.words import Words
from tests.acceptance.commands import command
from tests.support import EXAMPLES, ROOT, tool

HOSTILE = '<img src=x onerror="document.title=1"> & $x^2$ </h1>'
QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-sync"]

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
    return {
        "tendons": designed,
        "failing": failing,
        "sized": sized,
        "curve": curve,
        "shell": intake,
    }


JOBS = {path.stem: cisterna.load(path) for path in EXAMPLES} | variations()


def report(job, language="en"):
    return render_in(Words(language), job, cisterna.run(with_details(job)))


def chromium(folder, *arguments):
    flags = ["--headless", "--disable-gpu", "--disable-quic", "--no-first-run", *QUIET]
    flags += [f"--user-data-dir={folder / 'profile'}", *["--no-sandbox"] * (os.geteuid() == 0)]
    command = [tool("chromium"), *flags, *map(str, arguments)]
    return subprocess.run(command, capture_output=True, text=True, check=True, timeout=90).stdout


@pytest.mark.parametrize("name", JOBS)
def test_every_job_has_a_whole_report_in_both_languages(name):
    result = cisterna.run(with_details(JOBS[name]))
    for language, inputs in (("en", "Inputs"), ("pt-BR", "Dados de entrada")):
        say = Words(language)
        page = render_in(say, JOBS[name], result)
        assert say.untranslated == set()
        assert page.index('class="banner') < page.index(inputs) < page.index(cisterna.__version__)
        sources = re.findall(r'(?:src|href)="(.{5})', page)
        assert set(sources) == {"data:"}
        assert all(
            html.escape(w.message).replace("&#x27;", "&#39;") in page for w in result.warnings
        )


def test_every_warning_code_has_a_translation():
    source = "".join(path.read_text("utf-8") for path in (ROOT / "src").rglob("*.py"))
    codes = set(re.findall(r'warn\w*\(\s*"([A-Z_]+)"', source))
    say = Words("pt-BR")
    assert len([say(code) for code in codes]) > 30
    assert say.untranslated == set()


def test_defaults_and_worked_checks_are_shown():
    text = re.sub(r"<[^>]+>", " ", report(example("wall_section"), "pt-BR"))
    assert re.search(r"fyk_mpa\s+500\s+padrão", text)
    assert "NBR 6118:2023, 17.3.3.2" in text
    assert "0,02·h = 0,02·(0,25 m)" in text


def test_a_failing_design_says_so_first():
    assert re.search(r'class="banner fails">\s*<strong>At least one', report(JOBS["failing"]))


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
    assert "Todas as verificações feitas são atendidas" in pages[0]
    assert "Calculado pelo Cisterna" in pages[-1]
    assert min(map(len, pages)) > 100


def test_the_gateway_gives_the_same_report(stack):
    job = example("scheffer_wall")
    with cisterna.Client(stack.address) as client:
        assert client.create_report(job, language="pt-BR") == report(job, "pt-BR")
        with pytest.raises(cisterna.InvalidInputError, match="language"):
            client.create_report(job, language="fr")

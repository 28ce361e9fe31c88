import base64
import html
import os
import pkgutil
import re
import subprocess
from functools import cache

import pytest
from google.protobuf.json_format import MessageToJson

import cisterna
from cisterna.contract.quantities import words
from cisterna.files.sheets.headlines import headlines
from cisterna.report import inputs
from cisterna.report.grouping import envelope
from cisterna.report.page import render_in, render_pdf, render_report
from cisterna.report.request import job_digest, with_details
from cisterna.report.words import Words, names_in
from cisterna.wording import catalogue
from tests.acceptance.commands import command
from tests.acceptance.reported import (
    HOSTILE,
    JOBS,
    example,
    lifted_raft,
    report,
    slab_on_columns,
    solved,
)
from tests.support import ROOT, tool

SMALL = ("wall_section", "failing", "lifted", "buried", "viana_elevated_tank", "viana_deep_beam")
QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-sync"]
SOLVERS = (
    "mechanics.linear.multifrontal:Cholesky.__init__",
    "mechanics.shells.solver:Solver.__init__",
    "mechanics.meshing.plan:Plan.__init__",
    "mechanics.revolution.mesh:MeridianMesh.__init__",
    "mechanics.revolution.solver:MeridianSolver.__init__",
    "mechanics.plates.galerkin:solve_coefficients",
    "mechanics.limit_analysis.mechanisms:best_mechanism",
    "structures.box_tank.meshing:mesh_tank",
    "structures.shell.finite_elements:mesh_shell",
    "structures.plates.methods:solve_panel",
    "structures.cylinder.elastic:Elastic.__init__",
    "structures.cylinder.prestress:prestress",
    "design.assessment:assess",
    "design.section:reinforce",
    "design.deep_beam:design_deep_beam",
    "design.stability:check_stability",
    "design.bars.laying:lay_bars",
)
ALSO_PORTUGUESE = re.findall(
    r"\w+",
    "as base de diagonal do face faces final horizontal interior lateral linear local meridional "
    "data global no normal num radial residual singular total use vertical "
    # Names, symbols and units.
    "bares cisterna marcus poisson nbr ccl ccn act fck fptk fyk le mx mxy my mz vx vy wk "
    "cm kg kn kpa mm mpa",
)

# A frame with the report's own text, so that the test can look inside it.
INSPECTOR = """<iframe width="700" srcdoc="{}" onload="
  const page = this.contentDocument, pictures = [...page.images];
  document.title = [
    pictures.filter(picture => picture.naturalWidth > 0).length,
    pictures.length,
    page.documentElement.scrollWidth - page.documentElement.clientWidth,
  ].join(' ')"></iframe>"""


def chromium(folder, *arguments):
    flags = ["--headless", "--disable-gpu", "--disable-quic", "--no-first-run", *QUIET]
    flags += [f"--user-data-dir={folder / 'profile'}", *["--no-sandbox"] * (os.geteuid() == 0)]
    command = [tool("chromium"), *flags, *map(str, arguments)]
    return subprocess.run(command, capture_output=True, text=True, check=True, timeout=90).stdout


def forbid_solving(patch):
    """Each function's own code is replaced, so it does not matter who has imported it."""

    def refuse(*_, **__):
        raise AssertionError("a report solves, meshes or designs")

    for path in SOLVERS:
        patch.setattr(pkgutil.resolve_name(f"cisterna.{path}"), "__code__", refuse.__code__)


@cache
def page_of(name, language):
    """With its `Words`. Every report here is made while nothing can be solved."""
    say, result = Words(language), solved(name, language)
    with pytest.MonkeyPatch.context() as patch:
        forbid_solving(patch)
        return render_in(say, JOBS[name], result), say


def text_of(page):
    return html.unescape(re.sub(r"<[^>]+>", " ", page.partition("<body>")[2]))


def first_page(page):
    return text_of(page.partition("<nav>")[0])


@pytest.mark.parametrize("name", JOBS)
def test_the_guard_stops_every_job_from_being_solved(name, monkeypatch):
    forbid_solving(monkeypatch)
    with pytest.raises(AssertionError, match="a report solves"):
        cisterna.run(JOBS[name])


@pytest.mark.parametrize(
    ("name", "language"), [*((name, "pt-BR") for name in JOBS), *((name, "en") for name in SMALL)]
)
def test_a_report_is_whole_and_solves_nothing(name, language):
    (page, say), result = page_of(name, language), solved(name, language)
    assert say.untranslated == set()
    assert f'<html lang="{language}">' in page
    assert set(re.findall(r'src="(.{5})', page)) == {"data:"}
    assert re.findall('href="#?(.*?)"', page) == re.findall('<h2 id="(.*?)"', page)
    text, top = text_of(page), first_page(page)
    for one in (*result.warnings, *result.verdict.missing, *result.verdict.failures):
        assert (one.message if language == "en" else say.message(one)) in text
    assert all(say.message(one)[1:] in text for one in result.assumptions)
    assert all(subject in top for subject in result.verdict.outside_scope)
    assert result.engine_version in top
    assert all(say.check(one.check.name) in top for one in result.governing_checks)


@pytest.mark.parametrize("name", JOBS)
def test_the_governing_checks_are_those_of_the_verdict(name):
    result = solved(name, "pt-BR")
    checks = [one.check for one in result.governing_checks if not one.is_detailing]
    failing = [one.check for one in result.governing_checks if not one.check.passes]
    worst = max((check.utilisation for check in checks + failing), default=0)
    assert worst == pytest.approx(result.verdict.utilisation)
    assert {check.name for check in failing} == {one.check for one in result.verdict.failures}
    for check in (check for check in checks if 0 < check.utilisation < 999):
        assert check.demand / check.capacity == pytest.approx(check.utilisation, rel=1e-4)


def job_fields(message=cisterna.Analysis.DESCRIPTOR):
    for field in message.fields:
        yield field
        if field.message_type and not field.message_type.GetOptions().map_entry:
            yield from job_fields(field.message_type)


@cache
def english_words():
    """Those of the catalogues and of the contract."""
    sources = [*catalogue("pt-BR"), *catalogue("en").values()]
    sources += [path.read_text() for path in (ROOT / "proto").rglob("*.proto")]
    return set(re.findall("[a-z]{2,}", " ".join(sources).lower())) - set(ALSO_PORTUGUESE)


@pytest.mark.parametrize("name", JOBS)
def test_a_portuguese_report_has_no_english_and_no_decimal_point(name):
    page, say = page_of(name, "pt-BR")
    pictures = (base64.b64decode(one).decode() for one in re.findall('base64,(.*?)"', page))
    labels = " ".join(text for svg in pictures for text in re.findall(">([^<]*)</text>", svg))
    page = re.sub(r'<small class="code">.*?</small>', " ", page)
    with_clauses = f"{text_of(page)} {html.unescape(labels)}"
    bare = re.sub(r'class="(clause|reference)[^"]*">[^<]*', ">", page)
    without = f"{text_of(bare)} {html.unescape(labels)}"
    users = {JOBS[name].label, *say.users_names, *names_in(JOBS[name].title_block)}
    for own in sorted(users - {""}, key=len, reverse=True):
        with_clauses, without = (
            re.sub(rf"(?<!\w){re.escape(own)}(\.\d+)?(?!\w)", " ", text)
            for text in (with_clauses, without)
        )
    # A message may name the field to give, or cite a clause.
    names = {field.name for field in job_fields()}
    fields = "|".join(rf"{name}" if "_" in name else rf"(?<=\w\.){name}" for name in names)
    prose = re.sub(rf"(\w+\.)*\b({fields}|[A-Z]+_[A-Z]+)\b", " ", with_clauses)
    assert (
        set(re.findall(r"\b[^\W\d]+", prose.lower().replace("_", " "))) & english_words() == set()
    )
    uncited = re.sub(r"(NBR|EN) [\d:-]+, [\d.]+", " ", without)
    assert re.findall(r".{0,20}\d\.\d.{0,9}", uncited) == []


def test_every_input_has_its_portuguese():
    say = Words("pt-BR")
    kinds = cisterna.Analysis.DESCRIPTOR.oneofs_by_name["kind"].fields
    for field in (field for kind in kinds for field in job_fields(kind.message_type)):
        if field.name not in inputs.OF_OUTPUT and field.containing_type.name != "Note":
            say.label_and_unit(field.name, "input")
        for value in (
            words(field, list(field.enum_type.values_by_number)) if field.enum_type else ()
        ):
            inputs.choice(say, value)
    assert say.untranslated == set()


def test_a_users_names_stay_though_the_engine_has_words_for_them():
    text = text_of(page_of("shell", "pt-BR")[0])
    assert "1,4 weight + 1,4 wind 1.5" in text
    assert "roof, externa x" in text
    assert "cobertura" not in text


def test_bars_by_face_are_the_base_mesh_and_its_extra_bars():
    page, say = page_of("viana_tank_on_frame", "pt-BR")
    zones = solved("viana_tank_on_frame", "pt-BR").box_tank.design.zones
    lid = [zone for zone in zones if zone.panel == "lid"]
    shown = rows(page, "paredes e lajes</h2>")
    start = [row[0] for row in shown].index("tampa")
    for row, span, edge in zip(shown[start:], lid[::2], lid[1::2], strict=False):
        assert row[3] == say.bars(span.base_bars)
        assert ("vão" in row[4], "bordas" in row[4]) == (span.has_extra_bars, edge.has_extra_bars)


def test_an_envelope_takes_each_extreme_and_knows_none_that_a_case_lacks():
    cases = [
        {"panel": "a", "m_min_kn": -1.0, "m_max_kn": -0.5, "ring_kn": -7.0, "shear_kn": 0.0},
        {"panel": "a", "m_min_kn": 2.0, "m_max_kn": 0.25, "ring_kn": 3.0, "shear_kn": None},
    ]
    assert [*envelope(cases, "panel")[0].values()] == ["a", -1.0, 0.25, -7.0, None]


def test_a_pass_of_stability_alone_says_that_no_bars_were_checked():
    sentence = "não se pediu o dimensionamento"
    assert sentence in first_page(page_of("two_cell_tank", "pt-BR")[0])
    assert sentence not in first_page(page_of("viana_elevated_tank", "pt-BR")[0])


def test_the_digest_is_of_the_calculation_alone():
    job = example("viana_elevated_tank")
    before = job_digest(job)
    job.label, job.title_block.revision = "another", "C"
    assert job_digest(with_details(job, "pt-BR")) == before
    job.box_tank.height_m += 0.001
    assert job_digest(job) != before


def test_what_does_not_fit_on_the_first_page_is_counted_and_listed_after_it():
    result = cisterna.Result()
    result.CopyFrom(solved("failing", "en"))
    del result.verdict.failures[:], result.verdict.missing[:]
    for number in range(80):
        result.verdict.failures.add(message=f"failure {number};")
        result.verdict.missing.add(message=f"lack {number};")
    page = render_report(JOBS["failing"], result)
    top, appendix = first_page(page), page.split('id="appendix-A"')[1].split("<h2")[0]
    more = re.findall(r"and (\d+) more, in Appendix A", top)
    for kind, left in zip(("failure", "lack"), more[:2], strict=True):
        assert 0 < len(re.findall(rf"{kind} \d+;", top)) == 80 - int(left)
        assert len(re.findall(rf"{kind} \d+;", appendix)) == 80


def test_defaults_and_worked_checks_are_shown():
    text = text_of(page_of("wall_section", "pt-BR")[0])
    assert re.search(r"fyk = 500\sMPa\*", text)
    assert "NBR 6118:2023, 17.3.3.2" in text
    assert "0,02·h = 0,02·(0,25 m)" in text


def test_a_failing_design_says_so_first():
    assert re.search(r'class="banner fails">\s*<strong>At least one', page_of("failing", "en")[0])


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
    assert (concrete[:3], concrete[-1]) == (["concrete", "γc", "1.6"], "yes")
    assert (steel[:3], steel[-1]) == (["steel", "γs", "1.15"], "–")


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
    names = [row[0] for row in rows(page_of("buried", "en")[0], "combinations</h2>")]
    assert names == [
        *("self weight", "prestress", "liquid", "earth", "surcharge"),
        *("buoyancy of the earth", "groundwater", "uplift"),
    ]


def test_a_shell_with_no_case_and_no_zone_is_reported_and_exported(tmp_path):
    result = solved("lifted", "en")
    assert not result.shell.cases
    assert not result.shell.design.zones
    assert "COMBINATION_NOT_SOLVED" in page_of("lifted", "en")[0]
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
    english, portuguese = (page_of("failing", language)[0] for language in ("en", "pt-BR"))
    assert "thicken" not in portuguese
    (file := tmp_path / "job.json").write_text(MessageToJson(job))
    with cisterna.Client(stack.address) as client:
        assert client.create_report(job) == portuguese
        assert client.create_report(job, language="en") == english
    for flags, wanted in (([], portuguese), (["--lang", "en"], english)):
        assert command("report", file, "--out", page, *flags).returncode == 0
        assert page.read_text("utf-8") == wanted


def test_chromium_draws_every_picture_and_keeps_a_users_text_as_text(tmp_path):
    job = slab_on_columns()
    job.label = job.title_block.author = job.shell.panels[0].name = HOSTILE
    page = report(job)
    assert HOSTILE not in page
    (tmp_path / "frame.html").write_text(
        INSPECTOR.format(html.escape(page)), "ascii", "xmlcharrefreplace"
    )
    dom = chromium(tmp_path, "--dump-dom", tmp_path / "frame.html")
    drawn, pictures, overflow = map(int, re.search(r"<title>([\d ]+)</title>", dom)[1].split())
    assert drawn == pictures == page.count("<figure>") >= 3
    assert overflow == 0


def test_the_gateway_gives_the_same_report(stack):
    job = example("scheffer_wall")
    with cisterna.Client(stack.address) as client:
        assert client.create_report(job, language="pt-BR") == page_of("scheffer_wall", "pt-BR")[0]
        pdf = render_pdf(job, solved("scheffer_wall", "pt-BR"), "pt-BR")
        assert client.create_report(job, language="pt-BR", format="pdf") == pdf
        with pytest.raises(cisterna.InvalidInputError, match="format: give html or pdf"):
            client.create_report(job, format="docx")
        with pytest.raises(cisterna.InvalidInputError, match="language"):
            client.create_report(job, language="fr")

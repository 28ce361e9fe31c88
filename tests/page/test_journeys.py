"""What a new user does, from the first page to the drawings."""

import json
import re
import subprocess

import ezdxf
from playwright.sync_api import expect

from tests.acceptance.commands import command
from tests.page.browsing import download, field, job_in, verdict, wait_for_result
from tests.support import tool

MARKUP = "<img src=x onerror=alert(1)></title><script>alert(2)</script> & {x}"
ROUND = {"radius_m": 4, "height_m": 3, "wall_thickness_m": 0.2, "base": "WALL_BASE_FIXED"}
ROUND |= {"concrete": {"fck_mpa": 40}, "liquid": {"depth_m": 2.8}, "design": {}}


def outcome(page):
    return verdict(page).get_by_role("heading")


def run_by_command(page, tmp_path):
    download(page, "Job file, YAML").save_as(file := tmp_path / "job.yaml")
    return json.loads(command("run", "--json", file).stdout)


def cells_of(page, tab, row):
    page.get_by_role("tab", name=tab, exact=True).click()
    found = page.get_by_role("tabpanel").get_by_role("row", name=row).first
    return found.locator("th, td").all_inner_texts()


def is_rounded(text, value):
    return text == f"{value:.{len(text.partition('.')[2])}f}"


def test_a_tank_fails_is_sized_passes_and_is_handed_over(visit, tmp_path):
    page = visit()
    expect(outcome(page)).to_have_text("Passes")
    field(page, "Length (m)").fill("3,4")
    field(page, "Wall thickness (m)").fill("0,12")
    expect(outcome(page)).to_have_text("Fails")
    expect(page.get_by_role("list", name="Dimensions")).to_contain_text("3.4")
    failed = run_by_command(page, tmp_path)["verdict"]
    expect(verdict(page)).to_contain_text(failed["failures"][0]["message"])
    expect(verdict(page)).to_contain_text(f"{failed['utilisation']:.1%}")

    page.get_by_role("button", name="Find the cheapest thicknesses").click()
    expect(outcome(page)).to_have_text("Passes")
    assert float(field(page, "Wall thickness (m)").input_value()) > 0.12
    result = run_by_command(page, tmp_path)
    design = result["box_tank"]["design"]
    assert result["verdict"]["outcome"] == "OUTCOME_PASSES"
    expect(verdict(page)).to_contain_text(f"{result['verdict']['utilisation']:.1%}")
    assert is_rounded(cells_of(page, "Quantities", "steel as detailed")[-1], design["steel_kg"])
    assert is_rounded(cells_of(page, "Quantities", "concrete")[-1], design["concrete_m3"])

    report = download(page, "Report, PDF").path()
    text = subprocess.check_output([tool("pdftotext"), "-raw", report, "-"], text=True)
    assert f"{result['verdict']['utilisation']:.1%}" in text
    sheets = ezdxf.readfile(download(page, "Drawings, DXF").path())
    lengths = {round(one.get_measurement()) for one in sheets.modelspace().query("DIMENSION")}
    assert lengths
    assert not sheets.audit().has_errors


def test_a_bad_field_is_named_in_portuguese_and_leaves_no_verdict(visit):
    page = visit({"cylinder": ROUND}, locale="pt-BR")
    wait_for_result(page)
    radius = field(page, "Raio (m)")
    radius.fill("0,1")
    expect(radius).to_have_accessible_description(re.compile("^0,1 não está entre 0,2 e 200"))
    expect(verdict(page, "Veredito")).to_have_attribute("data-outcome", "stale")
    expect(page.get_by_role("button", name="Calcular", exact=True)).to_be_disabled()
    radius.fill("4,5")
    wait_for_result(page)
    expect(radius).not_to_have_attribute("aria-invalid", "true")


def test_a_label_full_of_markup_stays_text_through_a_link_and_a_report(visit):
    page = visit({"cylinder": ROUND})
    field(page, "Name of the job").fill(MARKUP)
    wait_for_result(page)
    assert "<script>alert" not in download(page, "Report, HTML").path().read_text("utf-8")
    page.get_by_role("button", name="Copy link").click()
    shared = job_in(page.get_by_role("dialog").get_by_role("textbox").input_value())
    assert shared == {"cylinder": ROUND, "label": MARKUP}
    other = visit(shared)
    expect(field(other, "Name of the job")).to_have_value(MARKUP)
    wait_for_result(other)
    assert other.locator("img[src=x], body script").count() == 0


def test_a_reload_keeps_even_a_typo_and_back_undoes_an_example(visit):
    page = visit({"cylinder": ROUND})
    field(page, "Radius (m)").fill("5 m")
    page.reload()
    expect(field(page, "Radius (m)")).to_have_value("5 m")
    page.wait_for_url(lambda url: job_in(url)["cylinder"]["radius_m"] == "5 m")
    page.get_by_role("button", name="Examples").click()
    page.get_by_role("button", name="Rectangular tank", exact=True).click()
    page.wait_for_url(lambda url: "box_tank" in job_in(url))
    page.go_back()
    expect(field(page, "Radius (m)")).to_have_value("5 m")

    page.goto(page.url[:-20])
    expect(page.get_by_text("This link is damaged")).to_be_visible()
    expect(field(page, "Radius (m)")).to_have_value("5 m")

"""The verdict, the tables and the search for thicknesses."""

import re

from playwright.sync_api import expect

import cisterna
from tests.page.browsing import verdict, wait_for_result
from tests.support import analysis

TANK = {"radius_m": 4, "height_m": 3, "wall_thickness_m": 0.2, "base": "WALL_BASE_FIXED"}
TANK |= {"concrete": {"fck_mpa": 35}, "liquid": {"depth_m": 2.8}}
SIZE = "Find the cheapest thicknesses"


def wall(page):
    return page.get_by_role("textbox", name=re.compile("^wall thickness", re.I))


def test_a_failure_says_what_would_help_and_an_old_result_is_no_verdict(visit):
    tank = TANK | {"wall_thickness_m": 0.11, "design": {}}
    page, result = visit({"cylinder": tank}), cisterna.run(analysis(cylinder=tank))
    expect(verdict(page).get_by_role("heading")).to_have_text("Fails")
    expect(verdict(page)).to_contain_text(f"{result.verdict.utilisation:.1%}")
    expect(verdict(page)).to_contain_text("What would help")
    expect(verdict(page).get_by_text(result.verdict.failures[0].message)).to_be_visible()
    expect(page.get_by_role("table", name="Governing checks")).to_contain_text("✗ NO")

    page.get_by_role("tab", name="Governing checks").press("End")
    expect(page.get_by_role("tab", name="Quantities")).to_be_focused()
    steel = page.get_by_role("row", name="steel as detailed")
    expect(steel).to_contain_text(f"{result.cylinder.design.steel_kg:.1f}")

    height = verdict(page).bounding_box()["height"]
    wall(page).fill("0.2x")
    expect(verdict(page).get_by_role("heading")).to_have_text("Out of date")
    expect(verdict(page)).not_to_contain_text("utilisation")
    expect(page.get_by_role("region", name="Tables of results")).to_contain_text("Out of date")
    assert verdict(page).bounding_box()["height"] == height


def test_one_press_sizes_a_tank_at_the_users_prices(visit):
    page = visit({"cylinder": TANK | {"wall_thickness_m": 0.06}})
    expect(verdict(page).get_by_role("heading")).to_have_text("Analysis only")
    page.get_by_role("button", name="Prices").click()
    price = page.get_by_label("Concrete, per m³")
    price.fill("-1")
    price.press("Enter")
    expect(page.get_by_role("dialog").get_by_role("alert")).to_be_visible()
    price.fill("712,5")
    price.press("Enter")
    page.reload()
    page.get_by_role("button", name=SIZE).click()
    note = page.get_by_role("region", name="Search for thicknesses")
    expect(note).to_contain_text("concrete 712.5 per m³")
    expect(note).to_contain_text(f"wall thickness from 0.06 to {wall(page).input_value()} m")
    expect(note).to_contain_text("The design of the bars was switched on")
    expect(verdict(page)).to_have_attribute("data-outcome", re.compile("^(passes|incomplete)$"))


def test_a_pass_of_stability_alone_does_not_look_like_a_pass(visit):
    slab = {"thickness_m": 0.25, "subgrade": {"allowable_pressure_kpa": 150}}
    page = visit(
        {"cylinder": TANK | {"base": "WALL_BASE_MONOLITHIC", "slab": slab, "stability": {}}}
    )
    expect(verdict(page).get_by_role("heading")).to_have_text("Passes, with no design")
    expect(verdict(page).get_by_role("definition").first).to_contain_text("no design was asked for")


def test_if_no_size_passes_the_form_and_its_verdict_stay(visit):
    tank = TANK | {"design": {"rules": {"cover_mm": 10}}}
    page = visit({"cylinder": tank})
    wait_for_result(page)
    page.get_by_role("button", name=SIZE).click()
    note = page.get_by_role("region", name="Search for thicknesses")
    expect(note).to_contain_text("No size in the search passes")
    expect(note).to_contain_text("Give more cover")
    expect(verdict(page).get_by_role("heading")).to_have_text("Fails")
    expect(wall(page)).to_have_value("0.2")

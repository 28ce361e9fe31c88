"""The form, as a user fills it in."""

import re

from playwright.sync_api import expect

from tests.page.browsing import job_in

PLATE = {
    "length_x_m": 6,
    "length_y_m": 3,
    "thickness_m": 0.2,
    "concrete": {"fck_mpa": 30},
    "edges": {"x0": "clamped", "x1": "clamped", "y0": "clamped", "y1": "free"},
    "pressures": [{"start_kpa": 25}],
}


def box(owner, name):
    return owner.get_by_role("textbox", name=name, exact=True)


def group(owner, name):
    return owner.get_by_role("group", name=name, exact=True)


def linked_job(page):
    page.get_by_role("button", name="Copy link").click()
    address = box(page, "Link to this job").input_value()
    page.get_by_role("button", name="Close").click()
    return job_in(address)


def test_numbers_are_read_as_typed_and_never_guessed(visit):
    page = visit()
    length = box(page, "Length (m)")
    expect(length).to_have_value("3")
    length.fill("")
    length.press_sequentially("3,50")
    expect(length).to_have_value("3,50")
    assert linked_job(page)["box_tank"]["length_m"] == 3.5
    for text, why in [
        ("2 m", "number alone"),
        ("1.234,5", "thousands"),
        ("1,250", "could be 1250 or 1.250"),
        ("300", "0.2 and 200"),
    ]:
        length.fill(text)
        expect(length).to_have_accessible_description(re.compile(why))
        expect(length).to_have_attribute("aria-invalid", "true")
        expect(page.get_by_role("button", name="Calculate")).to_be_disabled()
    page.get_by_role("combobox", name="Language").select_option("pt-BR")
    length = box(page, "Comprimento (m)")
    length.fill("1.250")
    page.reload()
    expect(length).to_have_accessible_description(re.compile("Pode ser 1250 ou 1,250"))
    expect(box(page, "Espessura da parede (m)")).to_have_value("0,2")


def test_groups_come_back_as_they_were_and_an_error_is_found(visit):
    page = visit()
    lid = page.get_by_role("checkbox", name="Lid", exact=True)
    expect(lid).to_be_checked()
    before = linked_job(page)
    support = page.get_by_role("combobox", name="Support", exact=True)
    lid.uncheck()
    support.select_option("columns")
    assert not {"lid", "subgrade"} & linked_job(page)["box_tank"].keys()
    lid.check()
    support.select_option("subgrade")
    assert linked_job(page) == before

    concrete = group(page, "Concrete")
    concrete.get_by_text("More options").click()
    expect(box(concrete, "Poisson's ratio")).to_have_attribute("placeholder", "0.2")
    box(page, "Height (m)").first.fill("1")
    page.get_by_role("button", name="Go to the error").click()
    expect(box(page, "Depth (m)")).to_be_focused()

    page.get_by_role("button", name="Examples").click()
    page.get_by_role("button", name="Round tank").click()
    expect(box(page, "Radius (m)")).to_have_value("4")


def test_what_a_link_holds_is_kept_until_it_is_removed(visit):
    page = visit({"plate": PLATE | {"<b>moat</b>": 1, "include_fields": True}})
    expect(page.get_by_text("No such field")).to_be_visible()
    page.get_by_role("button", name="Add to Pressures").click()
    box(group(page, "Pressures 2"), "Start (kPa)").fill("7,5")
    page.get_by_role("button", name="Remove Pressures 1").click()
    plate = linked_job(page)["plate"]
    assert plate["pressures"] == [{"start_kpa": 7.5}]
    assert (plate["<b>moat</b>"], plate["include_fields"]) == (1, True)
    assert plate["edges"]["y1"] == "EDGE_FREE"
    page.get_by_role("button", name="Remove <b>moat</b>").click()
    expect(page.get_by_role("button", name="Calculate")).to_be_enabled()


def test_a_long_list_shows_only_its_start_and_its_errors(visit):
    corners = [{}, {"x_m": 1}, {"x_m": 1, "y_m": 1}]
    panels = [{"name": f"p{n}", "vertices": corners, "thickness_m": 0.2} for n in range(500)]
    panels[400]["thickness_m"] = "thick"
    combination = {"name": "all", "factors": {"a.b": 1}}
    page = visit({"shell": {"panels": panels, "combinations": [combination]}})
    expect(group(page, "Panels 401").get_by_text("Not a number")).to_be_visible()
    assert page.get_by_role("textbox").count() < 40
    factors = group(page, "Factors")
    box(factors, "New name").fill("water")
    box(factors, "New name").press("Enter")
    box(factors, "water").fill("1,4")
    shell = linked_job(page)["shell"]
    assert shell["combinations"][0]["factors"] == {"a.b": 1, "water": 1.4}
    assert shell["panels"] == panels

"""The 3D view, as it is seen and handled."""

import re

from playwright.sync_api import expect
from pytest import approx

from tests.page.browsing import wait_for_result
from tests.support import named, solve

MARKUP = "<img src=x onerror=alert(1)>"
TANK = {"length_m": 3, "width_m": 2.5, "height_m": 2, "wall_thickness_m": 0.12}
TANK |= {"base_thickness_m": 0.25, "concrete": {"fck_mpa": 40}, "liquid": {"depth_m": 1.8}}
TANK |= {"subgrade": {"modulus_kn_m3": 30_000}, "design": {}}


def view_in(page):
    return page.get_by_role("region", name="3D view")


def test_a_result_is_shown_with_its_own_numbers_until_it_is_stale(visit):
    page = visit({"box_tank": TANK})
    view, result = view_in(page), solve(box_tank=TANK)
    expect(view.get_by_role("list", name="Dimensions")).to_contain_text("length 3")
    wait_for_result(page)

    view.get_by_role("button", name="Contours").click()
    view.get_by_label("Case").select_option("empty")
    view.get_by_label("Quantity").select_option(label="Moment mx")
    expect(view.get_by_role("figure", name="Legend")).to_contain_text("Moment mx")
    moments = [one.mx_knm_m for one in named(result.box_tank.fem.cases, "empty").panels]
    limits = view.locator("data")
    for limit, extreme in (
        (limits.first, max(one.max for one in moments)),
        (limits.last, min(one.min for one in moments)),
    ):
        assert float(limit.get_attribute("value")) == approx(extreme, rel=1e-9)
        assert float(limit.inner_text()) == approx(extreme, abs=6e-4)
    view.get_by_role("application").hover()
    expect(view.locator(".viewer-pointed")).to_have_text(re.compile(r"wall_\w+ · -?[\d.]+ kN·m/m"))

    view.get_by_role("button", name="Deformed").click()
    expect(view).to_contain_text(re.compile(r"Movements × \d+"))
    view.get_by_role("button", name="Utilisation").click()
    expect(view).to_contain_text(f"fails · {round(100 * result.verdict.utilisation, 1):g} %")
    expect(view.get_by_text(re.compile("✕ wall_south"))).to_be_visible()

    page.get_by_role("textbox", name=re.compile("^Length")).first.fill("-3")
    expect(view).to_contain_text("The picture is of the last data that were sound.")
    expect(view.get_by_role("button", name="Utilisation")).to_be_disabled()
    expect(view.get_by_role("button", name="Model")).to_have_attribute("aria-pressed", "true")


def test_the_keys_turn_it_and_the_camera_outlasts_an_edit(visit):
    page = visit({"box_tank": TANK})
    view = view_in(page)
    expect(view).to_contain_text("length 3")
    x_axis = view.locator(".viewer-axes line").first
    home = x_axis.get_attribute("x2")
    view.get_by_role("application").press("ArrowLeft")
    expect(x_axis).not_to_have_attribute("x2", home)
    turned = float(x_axis.get_attribute("x2"))
    page.get_by_role("textbox", name=re.compile("^Length")).first.fill("4,5")
    expect(view).to_contain_text("length 4.5")
    assert float(x_axis.get_attribute("x2")) == approx(turned)
    view.get_by_role("button", name="Reset the view").click()
    expect(x_axis).to_have_attribute("x2", re.compile(f"^{home[:6]}"))


def test_without_webgl_it_says_so_and_still_gives_the_numbers(visit):
    page = visit({"box_tank": TANK})
    page.add_init_script("HTMLCanvasElement.prototype.getContext = () => null")
    page.reload()
    view = view_in(page)
    expect(view).to_contain_text("This browser cannot draw in 3D")
    view.get_by_role("button", name="Contours").click()
    expect(view).to_contain_text(re.compile(r"Max\. [\d.]+ kN·m/m in"))


def test_a_part_that_the_extremes_leave_out_is_named(visit):
    tank = {"radius_m": 4, "height_m": 3, "wall_thickness_m": 0.2, "concrete": {"fck_mpa": 40}}
    tank |= {"base": "monolithic", "liquid": {"depth_m": 2.8}}
    tank |= {"slab": {"thickness_m": 0.25, "subgrade": {"modulus_kn_m3": 30_000}}}
    view = view_in(visit({"cylinder": tank}))
    view.get_by_role("button", name="Contours").click()
    view.get_by_label("Quantity").select_option("meridional_force_kn_m")
    expect(view).to_contain_text("does not give this quantity for: wall.")
    view.get_by_label("Quantity").select_option("hoop_force_kn_m")
    expect(view).not_to_contain_text("does not give")


def test_a_case_that_did_not_fit_is_fetched_whatever_its_name(visit):
    corners = [{"x_m": x, "y_m": y} for x, y in ((0, 0), (4, 0), (4, 4), (0, 4))]
    slab = {"name": MARKUP, "vertices": corners, "thickness_m": 0.2}
    names = [*(f"case {number}" for number in range(1, 40)), f"-a:\0 & é {MARKUP}"]
    shell = {"concrete": {"fck_mpa": 30}, "mesh_size_m": 0.1}
    shell["panels"] = [slab | {"supports": ["EDGE_SIMPLE"] * 4}]
    shell["load_cases"] = [
        {"name": name, "loads": [{"pressure_kpa": number}]} for number, name in enumerate(names, 1)
    ]
    page = visit({"shell": shell})
    view = view_in(page)
    view.get_by_role("button", name="Contours").click()
    with page.expect_response(re.compile("case_name=")) as fetched:
        view.get_by_label("Case").select_option(index=39)
    assert fetched.value.ok
    # Navier's series at a Poisson's ratio of 0.2 gives 0.0442 q a², or 28.3.
    expect(view).to_contain_text(re.compile(rf"Max\. 28\.[23]\d? kN·m/m in {re.escape(MARKUP)}"))

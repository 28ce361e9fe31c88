"""Opening files and downloading them."""

import io

import openpyxl
import pytest
from playwright.sync_api import expect

import cisterna
from tests.acceptance.sheets_of_tanks import SMALL_TANK, sheet_of
from tests.integration.cluster import Cluster, kill
from tests.page.browsing import download, field, job_in, visiting, wait_for_result
from tests.unit.exchange.ifc_physical_models import Drawing

MARKUP = "<img src=x>../tank"
NO_JOB = {"plate": {}}
DROP = """text => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([text], "dropped"));
    document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
}"""


@pytest.fixture
def choose(tmp_path):
    def with_the_button(page, name, content):
        (tmp_path / name).write_bytes(content)
        with page.expect_file_chooser() as chooser:
            page.get_by_role("button", name="Open a file").click()
        chooser.value.set_files(tmp_path / name)

    return with_the_button


def sheets_in(file):
    return openpyxl.load_workbook(io.BytesIO(file.path().read_bytes()))


def test_a_bad_file_loses_nothing_and_a_saved_job_opens_again(visit, choose):
    page = visit(SMALL_TANK | {"label": MARKUP})
    wait_for_result(page)
    for content, said in ((b"Dear engineer", "is no job"), (bytes(2**25 + 1), "at most 32 MB")):
        choose(page, "letter.yaml", content)
        refusal = page.get_by_role("dialog", name="The file was not opened")
        expect(refusal).to_contain_text(said)
        refusal.get_by_role("button", name="Close").click()

    schedule = download(page, "Bar schedule, XLSX")
    assert schedule.suggested_filename == "img-src-x-tank-schedule.xlsx"
    assert sheets_in(schedule)["Bar schedule"]["A1"].value == MARKUP
    saved = download(page, "Job file, YAML").path()
    assert cisterna.load(saved).box_tank.liquid.depth_m == 1.3

    choose(page, "deep.yaml", saved.read_bytes().replace(b"1.3", b"9.5"))
    page.wait_for_url(lambda url: job_in(url)["box_tank"]["liquid"] == {"depth_m": 9.5})
    expect(page.get_by_role("button", name="Report, PDF")).to_be_disabled()
    expect(page.get_by_role("region", name="Download")).to_contain_text("need a new result")


def test_a_job_saved_with_a_mistyped_number_opens_as_it_was_typed(visit, choose):
    page = visit({"plate": {"thickness_m": "30.000"}}, locale="pt-BR")
    saved = download(page, "Arquivo do projeto, JSON").path().read_bytes()
    page = visit(NO_JOB)
    choose(page, "draft.json", saved)
    expect(field(page, "Thickness (m)")).to_have_value("30.000")
    expect(page.get_by_text("This could be 30000")).to_be_visible()


def test_a_sheet_runs_through_a_reload_and_gives_its_results(visit, choose):
    page = visit(NO_JOB)
    rows = ("sound", 0.2, 150), ("unread", "thick", 150), (MARKUP, 0.08, 150), ("refused", -1, 150)
    choose(page, "tanks.csv", sheet_of(*rows))
    panel = page.get_by_role("region", name="Spreadsheet of jobs")
    expect(panel.get_by_role("rowgroup").filter(has_text="cell B3")).to_contain_text("Error")
    panel.get_by_role("button", name="Run all rows").click()
    page.reload()
    expect(panel).to_have_attribute("data-phase", "done")
    expect(panel.locator(".row-outcome")).to_contain_text(["Passes", "Error", "Fails", "Error"])

    page.reload()
    header, *lines = sheets_in(download(page, "Results, XLSX")).active.values
    results = [dict(zip(header, line, strict=True)) for line in lines]
    assert [one["result.outcome"] for one in results] == ["passes", None, "fails", None]
    shown = f"{100 * results[0]['result.utilisation']:.1f}%"
    expect(panel.get_by_role("row", name="sound")).to_contain_text(shown)
    panel.get_by_role("button", name="Open row 4").click()
    page.wait_for_url(lambda url: job_in(url).get("label") == MARKUP)


def test_a_dropped_sheet_can_be_stopped_and_rides_out_a_restart(browser, tmp_path):
    with (
        Cluster(tmp_path) as cluster,
        visiting(
            browser, cluster.start(worker=False).http_url, NO_JOB, expected_errors=["net::ERR_"]
        ) as page,
    ):
        expect(page.get_by_role("region", name="Download")).to_contain_text("need a result")
        page.evaluate(DROP, sheet_of(("one", 0.2, 150), ("two", 0.08, 150)).decode())
        panel = page.get_by_role("region", name="Spreadsheet of jobs")
        panel.get_by_role("button", name="Run all rows").click()
        panel.get_by_role("button", name="Stop the rows").click()
        expect(panel).to_contain_text("Stopped at 0 of 2")

        with page.expect_response("**/items"):
            panel.get_by_role("button", name="Run all rows").click()
        kill(cluster.gateway)
        expect(page.get_by_text("The server does not answer")).to_be_visible()
        cluster.start_worker()
        cluster.start_gateway()
        expect(panel.locator(".row-outcome")).to_contain_text(["Passes", "Fails"])


def test_a_physical_model_is_set_up_and_its_notes_wait_for_the_user(visit, choose):
    drawing = Drawing()
    drawing.cut(drawing.tank()["south"], drawing.box((2, -1, 1), (2.4, 1, 1.4)))
    page = visit(NO_JOB)
    choose(page, "tank.ifc", drawing.content())
    setup = page.get_by_role("dialog", name="Set up the design")
    setup.get_by_role("button", name="Apply").click()
    expect(setup).to_contain_text("Mend the marked fields")
    setup.get_by_role("combobox").first.select_option("depth_m")
    setup.get_by_role("textbox", name="Depth").first.fill("2")
    setup.get_by_role("textbox", name="Allowable pressure").fill("150")
    setup.get_by_role("button", name="Apply").click()
    model = page.get_by_role("region", name="Imported model")
    expect(model).to_contain_text("33.12 m³")  # 4.6 x 3.6 x 2 m between the faces.
    expect(setup).to_be_hidden()
    page.get_by_role("button", name="accept the import's notes").press("Enter")
    expect(model).to_be_focused()
    note = model.get_by_role("listitem").filter(has_text="sealed").get_by_role("checkbox")
    expect(note).not_to_be_checked()
    note.check()
    page.wait_for_url(lambda url: "'accepted': True" in str(job_in(url)))

    other = visit(job_in(page.url)).get_by_role("region", name="Imported model")
    expect(other.get_by_role("row", name="Walls and slabs")).to_contain_text("5")
    expect(other.get_by_role("checkbox", checked=True)).to_have_count(1)

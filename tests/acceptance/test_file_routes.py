"""The gateway writes the spreadsheets that the command does."""

import base64

import httpx
import pytest

from tests.acceptance.commands import command
from tests.acceptance.sheets_of_tanks import SMALL_TANK, sheet_of


@pytest.fixture
def http(stack):
    with httpx.Client(base_url=f"{stack.http_url}/v1", timeout=60, trust_env=False) as client:
        yield client


def content(response):
    return base64.b64decode(response.raise_for_status().json()["content"])


def test_a_file_that_is_refused_is_an_answer(http):
    for body, said in ((b"", "the file is empty"), (b"ISO-10303-21;", "the IFC file is cut short")):
        answer = http.post("/files", content=body).raise_for_status().json()
        assert (answer["error"]["message"], answer["max_request_bytes"]) == (said, 32 * 2**20)


def test_the_job_file_and_the_stored_job_give_the_commands_schedule(http, tmp_path):
    job = SMALL_TANK | {"language": "pt-BR"}
    (tmp_path / "job.yaml").write_bytes(content(http.post("/job-files", json=job)))
    command("schedule", tmp_path / "job.yaml", "--out", tmp_path / "bars.csv")
    stored = http.post("/jobs?include_details=true", json=job).json()["id"]
    assert "STATE_SUCCEEDED" in http.get(f"/jobs/{stored}/watch?omit_large_result=true").text
    made = http.post(f"/schedules?format=csv&job_id={stored}", json=job)
    assert content(made) == (tmp_path / "bars.csv").read_bytes()
    assert "needs a tank" in http.post("/schedules", json={"plate": {}}).text
    assert "give xlsx or csv" in http.post("/schedules?format=pdf", json=job).text


def test_a_batchs_sheet_is_the_commands_and_only_for_its_own_rows(http, tmp_path):
    sheet = sheet_of(("sound", 0.2, 150), ("unread", "thick", 150), ("refused", -1, 150))
    (tmp_path / "jobs.csv").write_bytes(sheet)
    command("batch", tmp_path / "jobs.csv", "--out", tmp_path / "out.csv", "--lang", "pt-BR")
    rows = http.post("/files", content=sheet).json()["sheet"]["rows"]
    analyses = [row.get("analysis", {}) | {"language": "pt-BR"} for row in rows]
    batch = f"/batches/{http.post('/batches').json()['id']}"
    address = f"{batch}/sheet?format=csv&language=pt-BR"
    assert "has not ended" in http.post(address, content=sheet).text

    http.post(f"{batch}/items", json={"analyses": analyses, "last": True})
    brief = http.get(f"{batch}/results?only_verdicts=true").text
    assert ("OUTCOME_PASSES" in brief, '"box_tank":' in brief) == (True, False)
    assert content(http.post(address, content=sheet)) == (tmp_path / "out.csv").read_bytes()
    other = http.post(address, content=sheet.replace(b"sound,0.2", b"sound,0.1"))
    assert (other.status_code, "item 0 differs" in other.text) == (400, True)

"""Every case of tests/cases, from a file to a result, in process and through `cisterna up`."""

import json

import pytest

import cisterna
from tests.support import misses, reference_cases


def cases_with(key):
    cases = [case for case in reference_cases() if key in case]
    return pytest.mark.parametrize("case", cases, ids=[case["name"] for case in cases])


@pytest.fixture(scope="module", params=["in process", "through the gateway"])
def run(request):
    if request.param == "in process":
        yield cisterna.run
    else:
        with cisterna.Client(request.getfixturevalue("stack").address) as client:
            yield client.run


@pytest.fixture
def job_file(case, tmp_path):
    path = tmp_path / "job.json"
    path.write_text(json.dumps(case["analysis"]))
    return path


@cases_with("expect")
def test_the_result_meets_its_source(case, job_file, run):
    assert misses(case, run(cisterna.load(job_file))) == [], case["source"]


@cases_with("refuse")
def test_the_refusal_names_its_cause(case, job_file, run):
    with pytest.raises(cisterna.JobError, match=case["refuse"]):
        run(cisterna.load(job_file))

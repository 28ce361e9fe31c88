"""The bars of each designed example, laid into its concrete by code that is not the design's."""

import pytest

import cisterna
from tests.audit.laid_bars import faults, with_placing
from tests.support import EXAMPLES

MOST_OVER_REQUIRED = 1.25


def is_designed(job):
    structure = getattr(job, job.WhichOneof("kind"))
    return "design" in structure.DESCRIPTOR.fields_by_name and structure.HasField("design")


DESIGNED = [path for path in EXAMPLES if is_designed(cisterna.load(path))]


@pytest.fixture(scope="module", params=DESIGNED, ids=lambda path: path.stem)
def solved(request):
    job = with_placing(cisterna.load(request.param))
    return job, cisterna.run(job)


def test_the_bars_keep_their_cover_and_give_the_required_steel_everywhere(solved):
    assert faults(*solved) == []


def test_bars_that_can_be_built_cost_at_most_a_quarter_more(solved):
    job, result = solved
    design = getattr(result, job.WhichOneof("kind")).design
    ratio = design.steel_kg / design.required_steel_kg
    assert 1 <= ratio <= MOST_OVER_REQUIRED
    assert design.steel_over_required_percent == pytest.approx(100 * (ratio - 1), abs=0.1)

"""What makes a job long must show in its estimate, or it would take the place of quick ones."""

from cisterna.analyses import runner
from cisterna.limits import Limits
from tests.integration.cluster import meshed_slab


def estimate(job):
    return runner.validate(job, Limits()).estimated_seconds


def test_many_loads_count_on_however_small_a_mesh():
    job = meshed_slab(2, cases=10)
    with_few = estimate(job)
    for case in job.shell.load_cases:
        case.loads.extend([case.loads[0]] * 199)
    assert estimate(job) > 5 * with_few


def test_the_fields_of_many_cases_count():
    job = meshed_slab(0.2, cases=100)
    with_fields = estimate(job)
    job.shell.include_fields = False
    assert with_fields > 2 * estimate(job)

import os

import pytest
from hypothesis import settings

# Several test processes share the cores; threaded BLAS would slow them all.
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")

settings.register_profile("seeded", derandomize=True, database=None, deadline=None, max_examples=40)
settings.load_profile("seeded")


@pytest.fixture(scope="session", autouse=True)
def _folder_of_solved_jobs(tmp_path_factory):
    from tests import solved

    own = tmp_path_factory.getbasetemp()
    solved.folders.append(own.parent if "PYTEST_XDIST_WORKER" in os.environ else own)

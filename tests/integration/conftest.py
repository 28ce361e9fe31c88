from contextlib import ExitStack

import pytest

from tests.integration.cluster import Cluster


@pytest.fixture(scope="module")
def shared(tmp_path_factory):
    """A running cluster for tests that break nothing."""
    with Cluster(tmp_path_factory.mktemp("cluster")) as cluster:
        yield cluster.start()


@pytest.fixture
def new_cluster(tmp_path):
    with ExitStack() as clusters:
        yield lambda **settings: clusters.enter_context(Cluster(tmp_path, **settings))

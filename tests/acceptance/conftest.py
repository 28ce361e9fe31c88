import os
import socket

import pytest

from tests.acceptance.commands import up


@pytest.fixture(scope="session")
def stack(tmp_path_factory):
    """One `cisterna up`, for the tests that leave it running. A cache would couple them."""
    environment = os.environ | {"CISTERNA_CACHE_MEGABYTES": "0"}
    with up(tmp_path_factory.mktemp("data"), env=environment) as running:
        yield running


@pytest.fixture
def dead_address():
    """A port that is ours, on which nothing listens."""
    with socket.socket() as held:
        held.bind(("127.0.0.1", 0))
        yield f"127.0.0.1:{held.getsockname()[1]}"

from contextlib import ExitStack

import pytest

from tests.acceptance.commands import up
from tests.page.browsing import chromium, visiting


@pytest.fixture(scope="package")
def stack(tmp_path_factory):
    with up(tmp_path_factory.mktemp("data")) as running:
        yield running


@pytest.fixture(scope="module")
def browser():
    """Not kept any longer, since Playwright holds the thread's event loop."""
    with chromium() as launched:
        yield launched


@pytest.fixture
def visit(browser, stack):
    """`visit(job, locale=...)` gives a page, whose console is checked as the test ends."""
    with ExitStack() as visits:
        yield lambda job=None, **options: visits.enter_context(
            visiting(browser, stack.http_url, job, **options)
        )

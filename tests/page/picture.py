"""Remakes the manual's picture of the page."""

import tempfile
from io import BytesIO

from PIL import Image

from tests.acceptance.commands import up
from tests.page.browsing import chromium, visiting, wait_for_result
from tests.support import ROOT

if __name__ == "__main__":
    with (
        tempfile.TemporaryDirectory() as folder,
        up(folder) as stack,
        chromium() as browser,
        visiting(browser, stack.http_url, size=(1280, 860)) as page,
    ):
        wait_for_result(page)
        picture = Image.open(BytesIO(page.screenshot())).convert("RGB")
    picture.quantize(256).save(ROOT / "docs" / "images" / "page.png", optimize=True)

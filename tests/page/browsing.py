"""Chromium on the page, as a user would drive it."""

import base64
import json
import zlib
from contextlib import contextmanager

from playwright.sync_api import expect, sync_playwright

from tests.support import tool

# Nothing is timed here: it only ends a test that would wait for ever.
PATIENCE_MS = 90_000
# Without a graphics card, WebGL is drawn in software.
_FLAGS = ["--enable-unsafe-swiftshader", "--disable-background-networking"]


@contextmanager
def chromium():
    expect.set_options(timeout=PATIENCE_MS)
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=tool("chromium"), args=_FLAGS)


def link(url, job):
    """The address that opens this job, a dictionary in protobuf JSON."""
    packed = base64.urlsafe_b64encode(zlib.compress(json.dumps(job).encode()))
    return f"{url}/#job={packed.decode().rstrip('=')}"


def job_in(address):
    return json.loads(zlib.decompress(base64.urlsafe_b64decode(address.split("=")[1] + "==")))


@contextmanager
def visiting(browser, url, job=None, locale="en-GB", size=(1280, 900), expected_errors=()):
    """A new visitor. Fails on an error in the console, and on a request to any other host."""
    width, height = size
    context = browser.new_context(locale=locale, viewport={"width": width, "height": height})
    context.set_default_timeout(PATIENCE_MS)
    errors, requests = [], []
    context.on("console", lambda line: line.type == "error" and errors.append(line.text))
    context.on("weberror", lambda raised: errors.append(str(raised.error)))
    context.on("request", lambda request: requests.append(request.url))
    try:
        page = context.new_page()
        page.goto(link(url, job) if job else url)
        yield page
    finally:
        context.close()
    assert [text for text in errors if not any(one in text for one in expected_errors)] == []
    assert [one for one in requests if not one.removeprefix("blob:").startswith(url)] == []


def wait_for_result(page):
    """Of the job as it now stands in the form."""
    expect(page.locator(".run")).to_have_attribute("data-phase", "done")


def verdict(page, name="Verdict"):
    return page.get_by_role("region", name=name)


def field(page, label):
    return page.get_by_role("textbox", name=label, exact=True)


def download(page, name):
    with page.expect_download() as started:
        page.get_by_role("button", name=name).click()
    return started.value

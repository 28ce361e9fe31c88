"""The package as a user installs it: no checkout, no extras and no Redis of their own."""

import json
import shutil
import subprocess
import sys
import zipfile

import pytest
from playwright.sync_api import expect

from tests.acceptance.commands import up
from tests.page.browsing import chromium, download, verdict, visiting
from tests.support import EXAMPLES, ROOT, tool


def output(*command, **options):
    return subprocess.check_output(list(map(str, command)), text=True, **options)


@pytest.fixture(scope="module")
def source(tmp_path_factory):
    """A repository of the working tree, which need not be committed or be one itself."""
    folder = tmp_path_factory.mktemp("source") / "cisterna"
    shutil.copytree(
        ROOT, folder, ignore=shutil.ignore_patterns(".*", "__pycache__", "node_modules")
    )
    git = [tool("git"), "-C", folder, "-c", "user.name=Test", "-c", "user.email=test@localhost"]
    for step in (["init"], ["add", "."], ["commit", "--no-gpg-sign", "--message", "All"]):
        output(*git, *step, stderr=subprocess.STDOUT)
    return folder


@pytest.fixture(scope="module")
def programs(tmp_path_factory):
    folder = tmp_path_factory.mktemp("venv")
    output(sys.executable, "-m", "venv", folder)
    return folder / "bin"


@pytest.mark.timeout(600)
@pytest.mark.parametrize("origin", ["wheel", "git"])
def test_the_installed_package_serves_its_own_examples(
    origin, source, programs, tmp_path, monkeypatch
):
    monkeypatch.delenv("PYTHONPATH", raising=False)  # pip would count what is there as installed.
    pip, package = [programs / "pip", "--quiet"], f"git+{source.as_uri()}"
    if origin == "wheel":
        output(*pip, "wheel", "--no-deps", "--wheel-dir", tmp_path, source)
        (package,) = tmp_path.glob("*.whl")
        with zipfile.ZipFile(package) as wheel:
            assert {"cisterna/wording/en.po", "cisterna/wording/pt_BR.po"} <= set(wheel.namelist())
    output(*pip, "uninstall", "--yes", "cisterna")
    output(*pip, "install", "--no-compile", "--constraint", ROOT / "constraints.txt", package)

    cisterna, alone = (
        programs / "cisterna",
        {"cwd": tmp_path, "env": {"PATH": str(programs), "HOME": str(tmp_path)}},
    )
    written = output(cisterna, "examples", **alone).split()
    assert [(tmp_path / name).read_bytes() for name in written] == [
        e.read_bytes() for e in EXAMPLES
    ]
    job = "examples/viana_elevated_tank.yaml"
    here = json.loads(output(cisterna, "run", "--json", job, **alone))
    with up(tmp_path / "data", [cisterna], **alone) as stack:
        served = json.loads(
            output(cisterna, "run", "--json", "--server", stack.address, job, **alone)
        )
        if origin == "wheel":
            with chromium() as browser, visiting(browser, stack.http_url) as page:
                expect(verdict(page)).to_have_attribute("data-outcome", "passes")
                assert download(page, "Drawings, SVG").path().read_bytes().count(b"<text") > 50
    assert served["box_tank"] == here["box_tank"]
    output(cisterna, "report", job, "--lang", "pt-BR", "--out", "report.html", **alone)
    assert "Memória de cálculo" in (tmp_path / "report.html").read_text("utf-8")
    command = [cisterna, "import", job, "--out", "job.json"]
    assert b"`ifc` extra" in subprocess.run(command, capture_output=True, **alone).stderr

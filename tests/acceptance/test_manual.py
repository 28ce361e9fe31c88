"""The manual's `yaml`, `python` and `sh` blocks run as written; `console` ones need more."""

import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

import cisterna
from cisterna.cli.arguments import parser
from tests.support import ROOT

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
MANUAL = "".join(page.read_text("utf-8") for page in PAGES)


def blocks(page):
    return re.findall(
        r"^```(yaml|python|sh|output)\n(.*?)^```", page.read_text("utf-8"), re.S | re.M
    )


@pytest.mark.parametrize("page", [*filter(blocks, PAGES)], ids=lambda page: page.stem)
def test_the_blocks_of_a_page_run_in_order(page, stack, tmp_path):
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    programs = Path(sys.executable).parent
    (tmp_path / ".venv").symlink_to(programs.parent)
    path = {"PATH": f"{programs}{os.pathsep}{os.environ['PATH']}"}
    printed = ""
    for language, text in blocks(page):
        if language == "yaml":
            name = re.match(r"# (\w+\.yaml)", text)
            job = tmp_path / (name[1] if name else "job.yaml")
            job.write_text(text, "utf-8")
            assert cisterna.run(cisterna.load(job)).WhichOneof("kind")
        elif language == "output":
            assert set(text.splitlines()) - {"..."} <= set(printed.splitlines())
        else:
            # The fixture is `cisterna up`, this suite is `make test`, and other tests run the demo.
            text = re.sub(r"^(make |\S*cisterna up).*", "", text, flags=re.M)
            program = [sys.executable] if language == "python" else ["bash", "-e"]
            text = text.replace("http://localhost:8780", stack.http_url)
            command = [*program, "-c", text.replace("localhost:50051", stack.address)]
            printed = subprocess.check_output(
                command, cwd=tmp_path, env=os.environ | path, text=True
            )


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.stem)
def test_links_lead_somewhere(page):
    for file, anchor in re.findall(r"\]\(([^)#]*)#?([^)]*)\)", page.read_text("utf-8")):
        target = page.parent / file if file else page
        assert target.exists()
        if anchor:
            headings = re.findall(r"^#+ (.*)", target.read_text("utf-8"), re.M)
            assert anchor in [
                re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings
            ]


def test_every_command_setting_and_warning_is_in_the_manual():
    folders = ("src", "services", "workers")
    source = "".join(f.read_text("utf-8") for name in folders for f in (ROOT / name).rglob("*.py"))
    commands = re.findall(r"^    (\w+) ", parser().format_help(), re.M)
    names = [f"cisterna {name}" for name in commands]
    names += re.findall(r'warn\w*\(\s*"([A-Z_]+)"', source) + re.findall(
        r"CISTERNA_[A-Z_]+", source
    )
    assert len(set(names)) > 50
    assert [name for name in names if name not in MANUAL] == []

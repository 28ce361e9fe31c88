import os
import subprocess

import pytest

from tests.support import ROOT, tool

RELEASE = "26db7ea"


@pytest.fixture(scope="module")
def source(tmp_path_factory):
    git = [tool("git"), "-C", ROOT]
    if subprocess.run([*git, "cat-file", "-e", RELEASE], capture_output=True).returncode:
        (pytest.fail if os.environ.get("CI") else pytest.skip)(f"git's history lacks {RELEASE}")
    folder = tmp_path_factory.mktemp("release")
    archive = subprocess.check_output([*git, "archive", RELEASE])
    subprocess.run([tool("tar"), "-x", "-C", folder], input=archive, check=True)
    return folder

"""A kind of job lives in its own folder, and nothing else asks for it by name."""

import ast
import inspect
import subprocess
import sys

import pytest

import cisterna
from cisterna import Analysis, Result
from cisterna.analyses import registry
from cisterna.analyses.registry import KINDS
from cisterna.analyses.results import headlines
from tests.support import EXAMPLES, ROOT

PACKAGE = ROOT / "src" / "cisterna"
MAY_NAME_KINDS = [
    *(PACKAGE / "analyses" / kind for kind in KINDS),
    PACKAGE / "analyses" / "registry.py",
    PACKAGE / "v1",
    # The import contracts keep messages, and so kinds, from the engineering.
    *(PACKAGE / name for name in ("structures", "design", "mechanics", "codes")),
    # A model is imported as a shell job, and only such a job has elements to export to.
    PACKAGE / "files" / "bim",
]
PARTS = {
    registry.Kind: registry.load_kind,
    registry.Summary: registry.load_summary,
    registry.KindTables: registry.load_tables,
    registry.Chapters: registry.load_chapters,
    registry.Scene: registry.load_scene,
}


def kinds_named(node):
    """As text, as a field, or by importing a kind's folder."""
    if isinstance(node, ast.FunctionDef) and node.name == "import_model":
        return
    names = []
    if isinstance(node, ast.Constant):
        names = [node.value]
    elif isinstance(node, ast.Attribute):
        names = [node.attr]
    elif isinstance(node, ast.Import | ast.ImportFrom):
        module = getattr(node, "module", None)
        paths = [".".join(filter(None, (module, one.name))).split(".") for one in node.names]
        names = [path[2] for path in paths if path[:2] == ["cisterna", "analyses"] and path[2:]]
    yield from ((node.lineno, name) for name in names if name in KINDS)
    for child in ast.iter_child_nodes(node):
        yield from kinds_named(child)


def test_nothing_outside_a_kinds_folder_asks_which_kind_it_has():
    files = [file for top in ("src", "services", "workers") for file in (ROOT / top).rglob("*.py")]
    outside = [file for file in files if not any(map(file.is_relative_to, MAY_NAME_KINDS))]
    assert len(outside) > 80
    assert [
        f"{file.relative_to(ROOT)}:{line}: {name}"
        for file in outside
        for line, name in kinds_named(ast.parse(file.read_text("utf-8")))
    ] == []


@pytest.mark.parametrize(
    "source",
    [
        'result.HasField("shell")',
        "result.box_tank.fem",
        'TEXTS = {"plate": 1}',
        "from cisterna.analyses.cylinder.job import read",
        "from cisterna.analyses import section",
    ],
)
def test_the_scan_sees_each_way_of_asking(source):
    assert list(kinds_named(ast.parse(source)))


def test_the_registry_lists_every_kind_of_the_contract():
    for message in (Analysis, Result):
        assert {f.name for f in message.DESCRIPTOR.oneofs_by_name["kind"].fields} == set(KINDS)


@pytest.mark.parametrize("protocol", PARTS, ids=lambda protocol: protocol.__name__)
@pytest.mark.parametrize("kind", KINDS)
def test_a_kind_has_every_part(kind, protocol):
    module = PARTS[protocol](kind)
    for name, type_ in inspect.get_annotations(protocol).items():
        assert isinstance(getattr(module, name), type_)
    for name, method in vars(protocol).items():
        if not name.startswith("_"):
            wanted = list(inspect.signature(method).parameters)[1:]
            assert list(inspect.signature(getattr(module, name)).parameters) == wanted


def test_every_kind_has_an_example_with_headlines():
    examples = {job.WhichOneof("kind"): job for job in map(cisterna.load, EXAMPLES)}
    assert examples.keys() == set(KINDS)
    for job in examples.values():
        assert headlines(cisterna.run(job))


def test_details_and_headlines_import_no_solver_and_no_drawing():
    script = """
import sys
from cisterna import Analysis, Result
from cisterna.analyses.registry import KINDS
from cisterna.files.sheets.headlines import headlines
from cisterna.report.request import with_details
for kind in KINDS:
    with_details(Analysis(**{kind: {}}))
    headlines(Result(**{kind: {}}))
print(*sys.modules)
"""
    imported = set(subprocess.check_output([sys.executable, "-c", script], text=True).split())
    assert "cisterna.analyses.shell.summary" in imported
    assert not imported & {"numpy", "scipy", "matplotlib", "cisterna.structures"}

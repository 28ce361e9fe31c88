import ast
from collections import defaultdict

from tests.support import ROOT

PACKAGE = ROOT / "src" / "cisterna"


def test_no_class_name_has_two_meanings():
    places = defaultdict(list)
    for file in sorted(PACKAGE.rglob("*.py")):
        if "_pb2" in file.name:
            continue
        for node in ast.walk(ast.parse(file.read_text("utf-8"))):
            if isinstance(node, ast.ClassDef) and not node.name.startswith("_"):
                places[node.name].append(f"{file.relative_to(PACKAGE)}:{node.lineno}")
    assert "Client" in places
    assert {name: found for name, found in places.items() if len(found) > 1} == {}

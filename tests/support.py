"""Helpers that tests of any layer share."""

import json
import os
import shutil
import time
from pathlib import Path

import pytest
from google.protobuf.json_format import MessageToDict, ParseDict

from cisterna.analyses import runner
from cisterna.limits import Limits
from cisterna.v1.analysis_pb2 import Analysis

ROOT = Path(__file__).parent.parent
EXAMPLES = sorted((ROOT / "examples").glob("*.yaml"))


def analysis(**fields):
    return ParseDict(fields, Analysis())


def solve(**fields):
    """The Result of a job given as keywords: `solve(plate={...})`."""
    return runner.run(analysis(**fields), Limits())


def warning_codes(result):
    return {warning.code for warning in result.warnings}


def named(items, name):
    return next(item for item in items if item.name == name)


def reference_cases():
    """Each names its own `source`, and has either values to `expect` or a word to `refuse` with."""
    files = sorted((ROOT / "tests" / "cases").glob("*.json"))
    return [case for file in files for case in json.loads(file.read_text(encoding="utf-8"))]


def _picked(nodes, step):
    """A step into a list picks by name, by a filter such as `panel=lid,face=FACE_INNER`, or all."""
    for node in nodes:
        if isinstance(node, list):
            terms = [term.partition("=") for term in step.split(",") if term != "*"]
            wanted = {key if sign else "name": value if sign else key for key, sign, value in terms}
            yield from (item for item in node if all(item.get(k) == v for k, v in wanted.items()))
        elif step in node:
            yield node[step]


def compared(case, result):
    """For each value of a reference case: its path, the value, ours, and whether they agree."""
    tree = MessageToDict(
        result, preserving_proto_field_name=True, always_print_fields_with_no_presence=True
    )
    for path, wanted in case["expect"].items():
        found = [tree]
        for step in path.split("."):
            found = list(_picked(found, step))
        assert found, f"the result has no {path}"
        if isinstance(wanted, dict):
            [(rule, bound)] = wanted.items()
            got = {"has": json.dumps, "greatest": max, "least": min}[rule](found)
            good = bound in got if rule == "has" else bound[0] <= got <= bound[1]
        elif isinstance(wanted, str | bool):
            [got] = found
            good = got == wanted
        else:
            [got] = found
            good = abs(got - wanted) <= max(case.get("abs", 0), case["rel"] * abs(wanted))
        yield path, wanted, got, good


def misses(case, result):
    rows = compared(case, result)
    return [f"{path}: wanted {wanted}, got {got}" for path, wanted, got, good in rows if not good]


def wait_until(condition, seconds=60):
    deadline = time.monotonic() + seconds
    while not (outcome := condition()):
        assert time.monotonic() < deadline, "the condition never held"
        time.sleep(0.02)
    return outcome


def tool(name):
    """The path of an outside program. Without it a test is skipped, except in CI."""
    if path := shutil.which(name):
        return path
    return (pytest.fail if os.environ.get("CI") else pytest.skip)(f"{name} is not installed")

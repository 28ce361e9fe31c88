"""The catalogues against each other, and against the source that uses them."""

import ast
import re
from itertools import product
from string import Formatter

import pytest

import cisterna
from cisterna.design.actions import ActionType
from cisterna.design.verdict import OUTSIDE_SCOPE
from cisterna.notices import Notice, Term
from cisterna.v1.design_pb2 import PartialFactors
from cisterna.wording import Wording, catalogue
from tests.support import EXAMPLES, ROOT

ENGLISH, PORTUGUESE = catalogue("en"), catalogue("pt-BR")
KEY = re.compile(r"[A-Z][A-Z_]+(\.\w+)?|[a-z_]+\.[a-z_]+")
NODES = [
    node
    for file in (ROOT / "src" / "cisterna").rglob("*.py")
    if file.parent.name != "v1"
    for node in ast.walk(ast.parse(file.read_text("utf-8")))
]


def calls(*names):
    for node in NODES:
        if isinstance(node, ast.Call) and ast.unparse(node.func).rpartition(".")[2] in names:
            yield node


def texts(node):
    """What an argument may be, where the source spells it out."""
    if isinstance(node, ast.IfExp):
        return texts(node.body) + texts(node.orelse)
    if isinstance(node, ast.Dict):
        return [text for value in node.values for text in texts(value)]
    return [node.value] if isinstance(node, ast.Constant) and isinstance(node.value, str) else []


def arguments(name, position):
    given = (call.args[position] for call in calls(name) if len(call.args) > position)
    return {text for argument in given for text in texts(argument)}


def notices_made():
    for call in calls("Notice", "warn", "assume"):
        yield from ((key, call) for key in texts(call.args[0]) if KEY.fullmatch(key))


def advice_given():
    """Passed to a check, or first put in a variable of that name."""
    assigned = {
        text
        for node in NODES
        if isinstance(node, ast.Assign) and "advice" in ast.unparse(node.targets[0]).lower()
        for text in texts(getattr(node.value, "elts", [node.value])[-1])
        if text.isidentifier()
    }
    return arguments("Check", 5) | arguments("_within", 4) | assigned


def placeholders(text):
    return {(name, form, how) for _, name, form, how in Formatter().parse(text) if name}


def test_both_catalogues_have_the_same_keys_and_placeholders():
    assert set(ENGLISH) == set(filter(KEY.fullmatch, PORTUGUESE))
    assert all(ENGLISH.values())
    assert all(PORTUGUESE.values())
    assert [k for k in ENGLISH if placeholders(ENGLISH[k]) != placeholders(PORTUGUESE[k])] == []


def test_every_key_that_is_used_exists_and_none_is_unused():
    used = {key for key, _ in notices_made()} | {notice.key for notice in OUTSIDE_SCOPE}
    used |= {f"advice.{name}" for name in advice_given()}
    used |= {f"STABILITY_FAILS.{key}" for key in arguments("_finding", 2) | arguments("_safety", 3)}
    assert used == set(ENGLISH)


def test_every_notice_gives_the_values_that_its_wording_needs():
    for key, call in notices_made():
        given = {keyword.arg for keyword in call.keywords}
        if isinstance(call.func, ast.Name) and call.func.id == "warn":
            given.add("panel")  # It is bound to one panel.
        if None not in given:
            assert {name for name, _, _ in placeholders(ENGLISH[key])} <= given, key


def test_every_label_has_its_portuguese():
    names = arguments("Check", 0) | arguments("_within", 0)
    names |= arguments("_finding", 0) | arguments("_safety", 0)
    names |= {"least_tendon_spacing", "greatest_tendon_spacing", "tension_face", "opposite_face"}
    names |= {kind.name.lower() for kind in ActionType}
    names |= set(PartialFactors.DESCRIPTOR.fields_by_name)
    zones = map(" ".join, product(("outer", "inner"), "xy", ("span", "edge")))
    labels = {*(name.replace("_", " ") for name in names), *zones, *arguments("Term", 0)}
    assert {"anchored stress", "flotation", "open share", "the support"} <= labels
    assert labels - set(PORTUGUESE) == set()


def test_a_label_with_two_senses_takes_that_of_its_place():
    say, sliding = Wording("pt-BR"), Term("sliding")
    assert "deslizante" in say(Notice("SLAB_NOT_ANALYSED", base=sliding))
    assert "deslizamento" in say(Notice("SUPPORTS_NOT_CHECKED", check=sliding, failure=""))


def said(result):
    verdict = result.verdict
    return [*result.warnings, *result.assumptions, *verdict.failures, *verdict.missing]


def failing_section():
    job = cisterna.load(ROOT / "examples" / "wall_section.yaml")
    job.section.thickness_m = 0.11
    return job


def in_both_languages(job):
    english = cisterna.run(job)
    job.language = "pt-BR"
    return english, cisterna.run(job)


@pytest.mark.parametrize("job", [failing_section(), *map(cisterna.load, EXAMPLES)])
def test_a_portuguese_result_differs_only_in_its_words(job):
    english, portuguese = in_both_languages(job)
    assert english.verdict.outcome == portuguese.verdict.outcome
    for one, other in zip(said(english), said(portuguese), strict=True):
        assert one.message != other.message
        one.message = other.message
        assert one == other


def test_portuguese_has_decimal_commas_in_its_words_and_points_in_its_values():
    _, result = in_both_languages(failing_section())
    worst = result.verdict.failures[0]
    assert "face tracionada" in worst.message
    assert f"{float(worst.values['demand']):.4g}".replace(".", ",") in worst.message
    assert re.search(r"\d,\d", worst.message)
    assert not any(re.search(r"\d\.\d", one.message) for one in said(result))


def test_braces_in_a_users_name_stay_text():
    name = "{case} {0.__class__} {{ 1.5 %s"
    job = cisterna.load(ROOT / "examples" / "intake.yaml")
    job.shell.mesh_refinement = 0.5
    job.shell.load_cases.add(name=name, loads=[{"self_weight": True}])
    for result in in_both_languages(job):
        (warning,) = (one for one in result.warnings if one.code == "UNUSED_LOAD_CASE")
        assert name in warning.message
        assert warning.values["case"] == name

"""Refusals in Portuguese: the catalogue against the source, and the way to a client."""

import ast
import base64
import pickle
import re
from string import Formatter
from urllib.parse import quote

import pytest
from google.rpc import error_details_pb2, status_pb2

import cisterna
from cisterna import InvalidInputError, UnsolvableError, Violation
from cisterna.contract.job_errors import to_exception, to_message
from cisterna.contract.languages import first_accepted, language_in
from cisterna.contract.rpc_errors import from_status, to_status
from cisterna.limits import Limits
from cisterna.phrases import Phrase
from cisterna.v1 import engine_pb2 as pb
from cisterna.wording import catalogue
from cisterna.wording.refusals import NAMED_FIELD, label_of
from cisterna_gateway.helpers import bodies, previews
from tests.support import EXAMPLES
from tests.unit.refusals_in_source import ROOT, refusals_in, source_files

PORTUGUESE = catalogue("pt-BR")


def placeholders(text):
    return {(name, form, how) for _, name, form, how in Formatter().parse(text) if name}


def example(name):
    return cisterna.load(ROOT / "examples" / f"{name}.yaml")


def refusal_of(job):
    with pytest.raises(cisterna.JobError) as caught:
        cisterna.run(job)
    return caught.value


def overfilled():
    job = next(job for job in map(cisterna.load, EXAMPLES) if job.HasField("cylinder"))
    job.cylinder.height_m, job.cylinder.liquid.depth_m, job.language = 2.5, 3.1, "pt-BR"
    return job


def test_every_refusal_has_its_portuguese_with_the_same_values():
    faults, count = [], 0
    for file in source_files():
        tree = ast.parse(file.read_text("utf-8"))
        for node in refusals_in(file, tree):
            place = f"{file.relative_to(ROOT)}:{node.lineno}"
            if isinstance(node, ast.JoinedStr | ast.BinOp):
                faults.append(f"{place}: make it a Phrase")
            elif isinstance(node, ast.Constant) and re.search(
                r"[a-z]", re.sub("{.*?}", "", node.value)
            ):
                count += 1
                if (found := PORTUGUESE.get(node.value)) is None:
                    faults.append(f"{place}: no Portuguese for {node.value!r}")
                elif placeholders(found) != placeholders(node.value):
                    faults.append(f"{place}: other placeholders in {found!r}")
        for call in ast.walk(tree):
            if isinstance(call, ast.Call) and getattr(call.func, "id", "") == "Phrase":
                wanted = {name for name, _, _ in placeholders(getattr(call.args[0], "value", ""))}
                if wanted != {keyword.arg for keyword in call.keywords}:
                    faults.append(f"{file.name}:{call.lineno}: its values are not its template's")
    assert faults == []
    assert count > 450


def test_every_field_that_a_translation_names_has_a_label():
    names = {name for text in PORTUGUESE.values() for name in NAMED_FIELD.findall(text)}
    assert "subgrade" in names
    assert [name for name in names if not label_of(name, "pt-BR")] == []


def test_a_preview_refuses_in_both_languages_with_decimal_commas():
    answer = previews.preview(overfilled().SerializeToString(), Limits())
    error = pb.PreviewResponse.FromString(answer).error
    found = {one.field: one for one in error.violations}
    depth = found["cylinder.liquid.depth_m"]
    assert depth.description == "3.1 m is above the walls (height_m is 2.5)"
    assert depth.localized_description == "3,1 m fica acima das paredes (a altura é 2,5 m)"
    assert f"{depth.field}: {depth.localized_description}" in error.localized_message
    assert all(one.localized_description != one.description for one in error.violations)


@pytest.mark.parametrize("language", ["", "en", "fr"])
def test_other_languages_get_only_the_english(language):
    error = to_message(refusal_of(overfilled()), language)
    assert error.language == error.localized_message == ""
    assert not any(one.localized_description for one in error.violations)


def test_a_mesh_too_large_has_thousands_points_and_names_a_field_by_its_label():
    job = example("intake")
    job.shell.ClearField("mesh_refinement")
    job.shell.mesh_size_m = 0.02
    (found,) = to_message(refusal_of(job), "pt-BR").violations
    assert re.search(
        r"cerca de \d+(\.\d{3})+ graus .* um tamanho maior", found.localized_description
    )
    job.shell.mesh_refinement = 2
    assert "“tamanho da malha”" in to_message(refusal_of(job), "pt-BR").localized_message


@pytest.mark.parametrize("name", ["{name} {0.__class__} {{ 1.5 %s <lid>", "is missing"])
def test_a_users_name_stays_text(name):
    job = example("intake")
    job.shell.panels[0].name = job.shell.panels[1].name = name
    first = to_message(refusal_of(job), "pt-BR").violations[0]
    assert first.description == f"{name!r} is used twice"
    assert first.localized_description == f"{name!r} é usado duas vezes"


def test_what_is_public_is_plain_and_a_pickle_keeps_the_translation():
    invalid = refusal_of(overfilled())
    unsolvable = UnsolvableError("LOOSE", Phrase("panel {name!r} can move freely", name="a"))
    assert {type(text) for one in invalid.violations for text in one} == {str}
    assert [type(one) for one in unsolvable.args] == [str]
    for error in (invalid, unsolvable):
        message = to_message(error, "pt-BR")
        assert message.localized_message != message.message
        assert to_message(pickle.loads(pickle.dumps(error)), "pt-BR") == message
        assert to_message(pickle.loads(pickle.dumps(to_exception(message)))) == message


def test_a_body_that_is_no_message_is_refused_in_its_own_language():
    body = b'{"language": "pt-BR", "plate": {"thickness_m": "1,5"}}'
    with pytest.raises(InvalidInputError) as caught:
        bodies.to_request(body, "ValidateRequest", {}, ".json")
    assert "'1,5' não é um número" in to_message(caught.value).localized_message


def test_a_requests_language_comes_before_its_jobs():
    def language(**fields):
        data = pb.CreateReportRequest(**fields).SerializeToString()
        return language_in(pb.CreateReportRequest.DESCRIPTOR, data)

    assert language(analysis=overfilled()) == "pt-BR"
    assert language(analysis=overfilled(), language="en") == "en"
    assert language() == language_in(pb.CreateReportRequest.DESCRIPTOR, b"\xff\xff") == ""
    assert [first_accepted(one) for one in ("pt-PT,en;q=0.8", "en-GB,pt", "*")] == [
        "pt-BR",
        "en",
        "",
    ]


@pytest.mark.parametrize(
    ("count", "name", "has_room"), [(1, "a", True), (20, "a" * 60, True), (20, "é" * 400, False)]
)
def test_a_status_fits_its_headers_and_keeps_its_english(count, name, has_room):
    text = Phrase("{name!r} is used twice", name=name)
    error = InvalidInputError([Violation("shell.panels", text)] * count)
    english, both = (to_status(to_message(error, one)) for one in ("en", "pt-BR"))
    assert from_status(*both).violations == from_status(*english).violations
    details = both[2][0][1]
    assert len(quote(both[1], safe=" ':")) + len(base64.b64encode(details)) < 7800
    fields = error_details_pb2.BadRequest()
    assert status_pb2.Status.FromString(details).details[1].Unpack(fields)
    localized = fields.field_violations[0].localized_message
    expected = ("pt-BR", f"{name!r} é usado duas vezes") if has_room else ("", "")
    assert (localized.locale, localized.message) == expected

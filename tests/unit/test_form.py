"""The form's description of the contract, held to what validation does."""

import math

import pytest

import cisterna
from cisterna.analyses import runner
from cisterna.analyses.registry import KINDS
from cisterna.analyses.shared.reader import Reader
from cisterna.errors import InvalidInputError
from cisterna.limits import Limits
from cisterna.v1.analysis_pb2 import Analysis
from cisterna.v1.verdict_pb2 import Verdict
from cisterna.views.form import form_in
from cisterna.views.form_words import FormWords, form_catalogue, key_of


@pytest.fixture(scope="module")
def form():
    return form_in(FormWords("en"))


def described(form, path):
    group, _, name = path.rpartition(".")
    return next(field for field in form.groups[group].fields if field.name == name)


def messages_in(message, path=()):
    """Each with its path; of a list, only the first."""
    yield path, message
    for field, value in message.ListFields():
        if field.message_type and not field.message_type.GetOptions().map_entry:
            own = (field.name, 0) if field.is_repeated else (field.name,)
            yield from messages_in(value[0] if field.is_repeated else value, path + own)


def places(form):
    """Each field of each message that the examples hold, once, with a job in which to change it."""
    seen = set()
    for example in form.examples:
        for path, message in messages_in(example.analysis):
            if (key := key_of(message.DESCRIPTOR)) not in seen:
                seen.add(key)
                yield from ((example.analysis, path, field) for field in form.groups[key].fields)


def refused_fields(job, path, name, value):
    """With that field set, or cleared for None."""
    changed = owner = Analysis.FromString(job.SerializeToString())
    for step in path:
        owner = owner[step] if isinstance(step, int) else getattr(owner, step)
    owner.ClearField(name) if value is None else setattr(owner, name, value)
    try:
        runner.validate(changed, Limits())
    except InvalidInputError as error:
        return [violation.field for violation in error.violations]
    return []


def test_every_group_that_a_field_names_is_described(form):
    named = {field.group for group in form.groups.values() for field in group.fields}
    assert named - {""} | {"Analysis", "ModelSetup"} == set(form.groups)
    assert {field.name for field in form.groups["Analysis"].fields if field.oneof} == set(KINDS)


def test_a_field_has_what_its_comment_says(form):
    length = described(form, "BoxTank.length_m")
    assert (length.label, length.unit, length.minimum, length.maximum) == ("Length", "m", 0.2, 200)
    assert (length.is_required, length.is_usual, length.has_presence) == (True, True, False)
    assert "mid-surfaces" in length.help
    assert described(form, "Concrete.poisson_ratio").default_value == "0.2"
    assert described(form, "Soil.state").default_value == "STATE_AT_REST"
    assert described(form, "Subgrade.compression_only").default_value == "true"
    assert described(form, "PartialFactors.concrete").default_value == ""  # By the standard.
    assert described(form, "Shell.Combination.factors").is_map
    assert described(form, "Shell.imported").is_incidental
    assert not described(form, "BoxTank.mesh_refinement").is_usual


def test_a_comment_covers_only_the_fields_that_it_speaks_of(form):
    assert described(form, "BoxTank.Frame.count_y").maximum == 20
    assert described(form, "Sizing.lid").help.startswith("At least one of these three")
    assert described(form, "Point.z_m").minimum == -1e8
    assert described(form, "BoxTank.theory").help.startswith("If left out")


def test_a_value_past_a_stated_limit_is_refused(form):
    missed, count = [], 0
    for job, path, field in places(form):
        if field.HasField("minimum") and not field.is_list:
            low, high = field.minimum, field.maximum
            outside = [low - 0.01 * (abs(low) or 1), 1.01 * high]
            if field.type == "integer":
                outside = [int(low) - 1 or -1, int(high) + 1]
            here = ".".join(map(str, (*path, field.name)))
            for value in outside:
                count += 1
                # A field that cannot go with the example's others is refused as such.
                found = refused_fields(job, path, field.name, value)
                if here not in found and (field.is_usual or not found):
                    missed.append((here, value, found))
    assert missed == []
    assert count > 200


def test_stated_limits_and_defaults_are_those_that_are_read(form, monkeypatch):
    read, number = set(), Reader.number

    def watched(reader, name, low, high, default=None):
        read.add((f"{key_of(reader.message.DESCRIPTOR)}.{name}", low, high, default))
        return number(reader, name, low, high, default)

    monkeypatch.setattr(Reader, "number", watched)
    for example in form.examples:
        runner.validate(example.analysis, Limits())
    wrong = []
    for path, low, high, default in read:
        field = described(form, path)
        # A zero that stands for none is not read as a number.
        least = 0 if (field.minimum, low, field.type) == (0, 1, "integer") else low
        if field.HasField("minimum") and (field.minimum, field.maximum) != (least, high):
            wrong.append((path, low, high))
        if (
            field.default_value
            and default
            and not math.isclose(float(field.default_value), default)
        ):
            wrong.append((path, default))
    assert wrong == []
    assert len(read) > 100


def test_a_job_without_a_required_field_is_refused(form):
    required = [place for place in places(form) if place[2].is_required]
    accepted = [(p, f.name) for job, p, f in required if not refused_fields(job, p, f.name, None)]
    assert accepted == []
    assert len(required) > 60


def test_everything_is_translated():
    say = FormWords("pt-BR")
    form = form_in(say)
    assert sorted(say.untranslated) == [], "add these to wording/form_pt_BR.po"
    assert described(form, "Concrete.elastic_modulus_mpa").help.startswith("De 1000 a 250000.")
    assert described(form, "BoxTank.length_m").help.endswith("De 0,2 a 200.")
    assert form.examples[0].analysis.label == "Reservatório retangular"
    for english, portuguese in form_catalogue("pt-BR").items():
        assert english.count("{}") == portuguese.count("{}"), english


def test_a_sentence_with_no_translation_stays_in_english():
    say = FormWords("pt-BR")
    assert say.help("Of 2 moats. Default 0.5.") == "Of 2 moats. Padrão: 0,5."
    assert say.untranslated == {"Of {} moats."}


def test_the_starters_come_first_and_pass_quickly(form):
    assert [example.is_starter for example in form.examples[:4]] == [True, True, True, False]
    assert {example.analysis.WhichOneof("kind") for example in form.examples} == set(KINDS)
    for example in form.examples[:3]:
        assert runner.validate(example.analysis, Limits()).estimated_seconds < 2
        assert cisterna.run(example.analysis).verdict.outcome == Verdict.OUTCOME_PASSES


@pytest.mark.parametrize("change", [{"wall_thickness_m": 0.12}, {"length_m": 12, "width_m": 10}])
def test_the_first_starter_can_be_made_to_fail(form, change):
    job = Analysis.FromString(form.examples[0].analysis.SerializeToString())
    for name, value in change.items():
        setattr(job.box_tank, name, value)
    assert cisterna.run(job).verdict.outcome == Verdict.OUTCOME_FAILS

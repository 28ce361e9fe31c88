"""The description of a job's fields, from the contract's descriptors and comments."""

import re
from typing import Any

from cisterna.report.inputs import OF_OUTPUT
from cisterna.v1.analysis_pb2 import Analysis
from cisterna.v1.form_pb2 import Form
from cisterna.v1.model_setup_pb2 import ModelSetup
from cisterna.views.comments import choice_comment, comment, stated
from cisterna.views.form_examples import STARTERS, examples, is_usual
from cisterna.views.form_words import FormWords, key_of

_INCIDENTAL = (*OF_OUTPUT, "include_governing_checks", "language", "imported", "source_id")
_SAME_AS = re.compile(r"Same as \w+(\.|:.*)")


def form_in(say: FormWords) -> Form:
    form = Form()
    for root in (Analysis, ModelSetup):
        _describe(say, root.DESCRIPTOR, form)
    for name, job in examples().items():
        example = form.examples.add(name=name, analysis=job, is_starter=name in STARTERS)
        example.analysis.label = say.example(name, job.label)
    return form


def _describe(say: FormWords, message: Any, form: Form) -> None:
    if key_of(message) in form.groups:
        return
    group = form.groups[key_of(message)]
    group.help = say.help(comment(message))
    group.fields.extend(_field(say, field) for field in message.fields)
    for oneof in filter(_is_a_choice, message.oneofs):
        text = comment(oneof)
        group.oneofs.add(
            name=oneof.name,
            label=say.label(oneof),
            help=say.help(text),
            is_required=text == "Required.",
        )
    for field in message.fields:
        if inner := _of_values(field).message_type:
            _describe(say, inner, form)


def _is_a_choice(oneof: Any) -> bool:
    """An `optional` field is a oneof of its own."""
    return oneof is not None and len(oneof.fields) > 1


def _of_values(field: Any) -> Any:
    entry = field.message_type
    return entry.fields_by_name["value"] if entry and entry.GetOptions().map_entry else field


def _field(say: FormWords, field: Any) -> Form.Field:
    facts, values = stated(field), _of_values(field)
    described = Form.Field(
        name=field.name,
        label=say.label(field),
        unit=say.unit(field),
        help=say.help(facts.text),
        type=_type(values),
        group=key_of(values.message_type) if values.message_type else "",
        oneof=field.containing_oneof.name if _is_a_choice(field.containing_oneof) else "",
        has_presence=field.has_presence,
        is_list=field.is_repeated and values is field,
        is_map=values is not field,
        default_value=facts.default,
        is_required=facts.is_required,
        is_usual=facts.is_required or (is_usual(field) and field.name not in _INCIDENTAL),
        is_incidental=field.name in _INCIDENTAL,
    )
    if facts.limits:
        described.minimum, described.maximum = facts.limits
    if enum := values.enum_type:
        left_out, *choices = enum.values
        unless_given = _SAME_AS.sub("", choice_comment(enum, left_out))
        described.help = say.help(" ".join(filter(None, [comment(enum), facts.text])))
        if unless_given:
            described.help = f"{described.help} {say.help('If left out:')} ".lstrip()
            described.help += say.help(unless_given)
        for value in choices:
            label, text = say.choice(enum, value.name), say.help(choice_comment(enum, value))
            described.choices.add(name=value.name, label=label, help=text)
    return described


def _type(field: Any) -> str:
    types = {
        field.TYPE_MESSAGE: "group",
        field.TYPE_ENUM: "choice",
        field.TYPE_STRING: "text",
        field.TYPE_BOOL: "boolean",
        field.TYPE_DOUBLE: "number",
    }
    return types.get(field.type, "integer")

"""What the contract's comments say of a field: its help, limits and default."""

import json
import re
from functools import cache
from importlib.resources import files
from typing import Any, NamedTuple

from cisterna.contract.quantities import short_enum_name

NUMBER = r"-?\d+(?:,\d{3})*(?:\.\d+)?(?:e-?\d+)?"
_RANGE = re.compile(rf"(?<![\w.])({NUMBER}) to ({NUMBER})(?![\w%])")
_EITHER_SIGN = re.compile(rf"[Ww]ithin ({NUMBER}) of (?:zero|it)")
_CONDITIONAL_RANGE = re.compile(r"Default|magnitude is|, or |any other|under [\d.]+ is none")
"""A sentence with any of these does not give the field's limits whatever else the job holds."""
_DEFAULT = re.compile(rf"[Dd]efault:? ({NUMBER}|\w+)(?:\.$|\. |: | in both)")
_MAY_BE_LEFT_OUT = re.compile(r"[Dd]efault|Give |In place of|Required (with|for|unless)|These ")
_COUNTED = re.compile(r"(?:[Tt]hese|all) (two|three|four)")
_COUNTS = {"two": 2, "three": 3, "four": 4}
_AXIS = re.compile(r"(?<![a-z])([mr]?)[xyz](?![a-z\d])")


class Stated(NamedTuple):
    text: str
    limits: tuple[float, float] | None
    default: str
    is_required: bool


@cache
def _comments() -> dict[str, str]:
    """`make proto` writes them, since generated modules keep none."""
    return dict(json.loads((files("cisterna.v1") / "comments.json").read_bytes()))


def comment(described: Any) -> str:
    """Of a message, a field, a oneof or an enum."""
    return _comments().get(described.full_name, "")


def choice_comment(enum: Any, value: Any) -> str:
    return _comments().get(f"{enum.full_name}.{value.name}", "")


def sentences(text: str) -> list[str]:
    return re.split(r"(?<=\.) (?=[A-Z\d\"`-])", text) if text else []


def stated(field: Any) -> Stated:
    text, owner = _covering(field), comment(field.containing_type)
    is_number = field.cpp_type in (field.CPPTYPE_DOUBLE, field.CPPTYPE_INT32)
    if is_number and not _RANGE.search(text):
        for_each = [one for one in sentences(owner) if one.startswith("Each ") and _limits(one)]
        text = " ".join([*sentences(text), *for_each])
    is_listed = field.is_repeated and not is_number
    limits = _limits(text) if is_number or is_listed else None
    # A list's range counts its items. Without presence, a number that is left out is zero.
    zero_is_refused = bool(limits and limits[0] > 0 and not field.has_presence)
    is_required = "Required." in sentences(text) or (
        zero_is_refused and not _MAY_BE_LEFT_OUT.search(text) and not owner.startswith("Give ")
    )
    return Stated(text, limits if is_number else None, _default(field, text), is_required)


def _covering(field: Any) -> str:
    """Its own comment, or an earlier one that counts it in or is the same along another axis."""
    if own := comment(field):
        return own
    earlier = list(field.containing_type.fields)[: field.index]
    for distance, other in enumerate(reversed(earlier), 1):
        text = comment(other)
        if text and _AXIS.sub(r"\1", field.name) == _AXIS.sub(r"\1", other.name):
            return text
        if (counted := _COUNTED.search(text)) and distance < _COUNTS[counted[1]]:
            return text if field.type == other.type else sentences(text)[0]
    return ""


def _limits(text: str) -> tuple[float, float] | None:
    for sentence in sentences(text):
        if _CONDITIONAL_RANGE.search(sentence):
            continue
        if found := _RANGE.search(sentence):
            return _value(found[1]), _value(found[2])
        if found := _EITHER_SIGN.search(sentence):
            return -_value(found[1]), _value(found[1])
    return None


def _value(number: str) -> float:
    return float(number.replace(",", ""))


def _default(field: Any, text: str) -> str:
    word = found[1] if (found := _DEFAULT.search(text)) and not field.is_repeated else ""
    if enum := field.enum_type:
        if same := re.match(r"Same as (\w+)", choice_comment(enum, enum.values[0])):
            return same[1]
        names = (value.name for value in enum.values)
        return next((name for name in names if short_enum_name(enum, name) == word.lower()), "")
    if re.fullmatch(NUMBER, word):
        return f"{_value(word):g}"
    return word if word in ("true", "false") else ""

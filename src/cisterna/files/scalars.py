"""Turning text into the value of one field. Each function raises ValueError with the remedy."""

import math
import re
from typing import Any

from cisterna.contract.quantities import short_enum_name
from cisterna.notices import Term
from cisterna.phrases import Phrase

_NUMBER = re.compile(r"[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?", re.ASCII | re.IGNORECASE)
_NOT_FINITE = re.compile(r"[+-]?\.?(nan|inf|infinity)", re.IGNORECASE)
# A spreadsheet writes truth values into CSV in its own language.
_TRUE = ("true", "yes", "on", "verdadeiro", "sim", "verdadero", "wahr", "vrai", "vero", "waar")
_FALSE = ("false", "no", "off", "falso", "não", "nao", "falsch", "faux", "onwaar")
_LONGEST_QUOTE = 60


def shorten(text: str) -> str:
    return text if len(text) <= _LONGEST_QUOTE else f"{text[:_LONGEST_QUOTE]}..."


def convert(field: Any, text: str) -> str | bool | int | float:
    if field.type == field.TYPE_STRING:
        return _string(text)
    text = text.strip()
    if field.enum_type:
        return _enum(field.enum_type, text)
    if field.type == field.TYPE_BOOL:
        return _truth(text)
    if field.type in (field.TYPE_DOUBLE, field.TYPE_FLOAT):
        return _number(text)
    return _integer(text, signed=field.cpp_type in (field.CPPTYPE_INT32, field.CPPTYPE_INT64))


def _is_not(text: str, wanted: str) -> ValueError:
    return ValueError(
        Phrase("{text!r} is not {wanted}", text=shorten(text), wanted=wanted)
        if text
        else Phrase("is empty; give {wanted}", wanted=wanted)
    )


def _string(text: str) -> str:
    if re.search("[\ud800-\udfff]", text):
        raise ValueError("holds half of a Unicode surrogate pair")
    return text


def truth_of(text: str) -> bool | None:
    word = text.strip().lower()
    return word in _TRUE if word in _TRUE + _FALSE else None


def _truth(text: str) -> bool:
    if (truth := truth_of(text)) is None:
        raise _is_not(text, Term("true or false"))
    return truth


def _number(text: str) -> float:
    # Text pasted from a document brings the typographic minus.
    text = text.replace("−", "-")
    if _NUMBER.fullmatch(text) and math.isfinite(value := float(text)):
        return value
    if _NUMBER.fullmatch(text) or _NOT_FINITE.fullmatch(text):
        raise _is_not(text, Term("a finite number"))
    if "," in text:
        raise _is_not(
            text, Term("a number; write decimals with a point, and no thousands separator")
        )
    if _NUMBER.match(text):
        raise _is_not(
            text, Term("a number; write it alone, in the unit that ends the field's name")
        )
    raise _is_not(text, Term("a number"))


def _integer(text: str, signed: bool) -> int:
    value = _number(text)
    low, high = -(2**31) if signed else 0, 2**31 - 1
    if not value.is_integer() or not low <= value <= high:
        raise _is_not(text, Phrase("a whole number from {low} to {high}", low=low, high=high))
    return int(value)


def _enum(enum: Any, text: str) -> int:
    spelling = re.sub(r"[\s-]+", "_", text.lower())
    for value in enum.values:
        if spelling in (value.name.lower(), short_enum_name(enum, value.name)):
            return int(value.number)
        if text == str(value.number):
            return int(text)
    names = ", ".join(short_enum_name(enum, value.name) for value in enum.values if value.number)
    raise _is_not(text, Phrase("one of {names}", names=names))

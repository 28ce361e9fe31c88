"""Numbers written as text, with a decimal point or a decimal comma."""

import re
from collections.abc import Iterable

from cisterna.phrases import Phrase

_SPACES = re.compile(r"(?<=\d)[ \u00a0\u202f'](?=\d{3})")
_EITHER = re.compile(r"[-+]?[1-9]\d{0,2}([.,])\d{3}")
_STYLES = {
    mark: re.compile(rf"[-+]?(\d*|[1-9]\d{{0,2}}(\{other}\d{{3}})+)(\{mark}\d*)?([eE][-+]?\d+)?")
    for mark, other in ((".", ","), (",", "."))
}


def _tidy(text: str) -> str:
    return _SPACES.sub("", text.strip().replace("−", "-"))


def decimal_marks(texts: Iterable[str]) -> set[str]:
    """Those for which some text leaves no doubt."""
    found = set()
    for text in map(_tidy, texts):
        fitting = [mark for mark, style in _STYLES.items() if style.fullmatch(text)]
        if len(fitting) == 1:
            found.add(fitting[0])
    return found


def plain_number(text: str, marks: set[str]) -> str:
    """With a decimal point. Text that is no number is left for the field's reader to refuse."""
    text = _tidy(text)
    if (either := _EITHER.fullmatch(text)) and marks != {either[1]}:
        whole, decimal = text.replace(either[1], ""), float(text.replace(",", "."))
        raise ValueError(
            Phrase(
                "{text!r} could be {whole} or {decimal:g}; write it without a thousands "
                "separator, and with the decimal mark of the other cells",
                text=text,
                whole=whole,
                decimal=decimal,
            )
        )
    for mark in (either[1],) if either else (".", ","):
        if _STYLES[mark].fullmatch(text):
            return text.replace("," if mark == "." else ".", "").replace(",", ".")
    return text

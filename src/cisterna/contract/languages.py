"""The language in which a caller wants to be refused."""

from contextlib import suppress
from itertools import islice
from typing import Any

from cisterna.contract import wire
from cisterna.errors import InvalidInputError
from cisterna.wording import LANGUAGES

_MOST_FIELDS = 32
"""More than a request or an analysis has, and few enough to look at on an event loop."""
_LONGEST_TAG = 16


def language_in(descriptor: Any, data: bytes, start: int = 0, end: int | None = None) -> str:
    """That of a serialised message, or else of its analysis. Empty if neither has one."""
    if not any(name in descriptor.fields_by_name for name in ("language", "analysis")):
        return ""
    own = inner = ""
    with suppress(InvalidInputError):  # Whoever reads the message will refuse it.
        for field in islice(wire.fields(data, start, end), _MOST_FIELDS):
            known = descriptor.fields_by_number.get(field.number)
            if not known or field.wire_type != wire.DELIMITED:
                continue
            if known.name == "language":
                tag = data[field.payload : min(field.end, field.payload + _LONGEST_TAG)]
                own = tag.decode(errors="replace")
            elif known.name == "analysis":
                inner = language_in(known.message_type, data, field.payload, field.end) or inner
    return own or inner


def first_accepted(header: str) -> str:
    """Ours for the first language of an Accept-Language header, whatever its region."""
    wanted = header.partition(",")[0].partition(";")[0].partition("-")[0].strip().lower()
    return next((one for one in LANGUAGES if one.partition("-")[0] == wanted), "")

"""Ids. A stored one starts with its tenant, so no caller can name another tenant's record."""

import hashlib
import re
import uuid

from cisterna.errors import InvalidInputError

_ID = re.compile(r"[0-9a-f]{32}")
_LONGEST_REQUEST_ID = 200


def new_id(tenant: str, request_id: str = "", scope: str = "") -> str:
    """The same request id gives the same id, and never reaches a key as text.

    No caller can name an id that has a scope.
    """
    if len(request_id) > _LONGEST_REQUEST_ID:
        raise InvalidInputError.of("request_id", f"is longer than {_LONGEST_REQUEST_ID} characters")
    own = hashlib.sha256(request_id.encode()).hexdigest()[:32] if request_id else uuid.uuid4().hex
    return f"{tenant}:{scope if request_id else ''}{own}"


def stored_id(tenant: str, given: str) -> str:
    """Text that is no id becomes one that no record has."""
    if not given:
        raise InvalidInputError.of("id", "is missing")
    return f"{tenant}:{given if _ID.fullmatch(given) else 'none'}"


def public_id(stored: str) -> str:
    return stored.partition(":")[2]

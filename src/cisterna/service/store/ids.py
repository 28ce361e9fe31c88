"""Ids. A stored one starts with its tenant, so no caller can name another tenant's record."""

import hashlib
import re
import uuid

from cisterna.errors import InvalidInputError
from cisterna.phrases import Phrase

_ID = re.compile(r"[0-9a-f]{32}")
_LONGEST_REQUEST_ID = 200


def new_id(tenant: str, request_id: str = "") -> str:
    """The same request id gives the same id, and never reaches a key as text."""
    return f"{tenant}:{_digest(request_id) if request_id else uuid.uuid4().hex}"


def run_id(tenant: str, request_id: str, content: bytes) -> str:
    """Callers share a job that is not kept only if they sent the same. None of them can name it."""
    return (
        f"{tenant}:run{_digest(request_id, hashlib.sha256(content).digest())}"
        if request_id
        else new_id(tenant)
    )


def _digest(request_id: str, more: bytes = b"") -> str:
    if len(request_id) > _LONGEST_REQUEST_ID:
        raise InvalidInputError.of(
            "request_id", Phrase("is longer than {most} characters", most=_LONGEST_REQUEST_ID)
        )
    return hashlib.sha256(more + request_id.encode()).hexdigest()[:32]


def stored_id(tenant: str, given: str) -> str:
    """Text that is no id becomes one that no record has."""
    if not given:
        raise InvalidInputError.of("id", "is missing")
    return f"{tenant}:{given if _ID.fullmatch(given) else 'none'}"


def public_id(stored: str) -> str:
    return stored.partition(":")[2]

"""The file of API keys: on each line a tenant and the SHA-256 of one of its keys.

A key is 256 random bits, so a plain hash is as hard to reverse as a slow one.
"""

import hashlib
import re
import secrets
from pathlib import Path

from cisterna.errors import CisternaError

ANONYMOUS = "default"
"""The tenant of a gateway that has no keys."""

_TENANT = re.compile(r"[a-z0-9][a-z0-9_-]{0,39}")
_LINE = re.compile(rf"({_TENANT.pattern})\s+([0-9a-f]{{64}})")


def digest(key: str) -> str:
    return hashlib.sha256(key.encode()).hexdigest()


def add_key(path: Path, tenant: str) -> str:
    """The new key, which is stored nowhere."""
    if not _TENANT.fullmatch(tenant):
        raise CisternaError("a tenant's name has up to 40 lower-case letters, digits, - and _")
    key = f"cisterna_{secrets.token_urlsafe(32)}"
    unfinished = path.exists() and path.read_bytes()[-1:] not in (b"", b"\n")
    with path.open("a", encoding="utf-8") as file:
        file.write("\n" * unfinished + f"{tenant} {digest(key)}\n")
    return key


def read_keys(path: Path) -> tuple[dict[str, str], str]:
    """Tenants by the digest of their keys, and what is wrong with the first bad line.

    A bad line spoils only itself, so that it cannot keep a revoked key alive.
    """
    try:
        lines = path.read_text(encoding="utf-8-sig", errors="replace").splitlines()
    except OSError as error:
        raise CisternaError(f"CISTERNA_API_KEYS_FILE: cannot read it: {error.strerror}") from None
    tenants, fault = {}, ""
    for number, line in enumerate(lines, 1):
        if entry := line.partition("#")[0].strip():
            if match := _LINE.fullmatch(entry):
                tenants[match[2]] = match[1]
            else:
                # The line is not shown: someone may have pasted a key into it.
                fault = fault or (
                    f"CISTERNA_API_KEYS_FILE: line {number} is not a tenant and a hash; "
                    "write it with `cisterna key`"
                )
    return tenants, fault

"""Limits on the size of one job."""

import os
from dataclasses import dataclass

from cisterna.errors import CisternaError


@dataclass(frozen=True)
class Limits:
    max_freedoms: int = 300_000
    needs_mesh: bool = True
    """False to read a job only to describe it: no mesh is then planned, built or refused."""

    @classmethod
    def from_environment(cls) -> "Limits":
        text = os.environ.get("CISTERNA_MAX_FREEDOMS", "").strip()
        if not text:
            return cls()
        if not text.isdecimal() or int(text) == 0:
            raise CisternaError(f"CISTERNA_MAX_FREEDOMS: {text!r} is not a positive whole number")
        return cls(max_freedoms=int(text))

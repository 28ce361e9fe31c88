"""A standard with the choices that it leaves open. Lengths are in m, crack widths in mm."""

from dataclasses import dataclass

from cisterna.codes.en1992 import tight_crack_limit
from cisterna.codes.standard import Standard

_LIQUID_CRACK_LIMIT = 0.2


@dataclass(frozen=True)
class Rules:
    standard: Standard
    cover: float
    diameters: tuple[float, ...]
    dry_crack_limit: float
    liquid_crack_limit: float | None = None
    tightness_class: int | None = None

    def crack_limit(self, head: float | None, thickness: float) -> float:
        """`head` is None on a dry face."""
        if head is None:
            return self.dry_crack_limit
        if self.liquid_crack_limit:
            return self.liquid_crack_limit
        if self.tightness_class is None:
            return min(_LIQUID_CRACK_LIMIT, self.dry_crack_limit)
        tight = tight_crack_limit(head, thickness) if self.tightness_class else self.dry_crack_limit
        return min(tight, self.dry_crack_limit)

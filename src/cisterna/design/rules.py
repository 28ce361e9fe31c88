"""What the user asks of a design. Lengths are in m, and crack widths in mm."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from cisterna.codes.standard import Standard
from cisterna.design.restraint import RestraintBrief

USUAL_CREEP = 2.5
"""φef. It is high, since nearly all of a tank's load lasts."""


@dataclass(frozen=True)
class Rules:
    """A standard, with the choices that it leaves open."""

    standard: Standard
    cover: float
    diameters: tuple[float, ...]
    dry_crack_limit: float
    liquid_crack_limit: float | None = None
    """None leaves it to the standard."""
    lined: bool = False
    restraint: RestraintBrief | None = None
    is_usual_cover: bool = False
    """Whether the job gave none, so that a member may take the more that it needs."""

    def crack_limit(self, head: float | None, thickness: float) -> float:
        """The widest crack allowed on a face under this head of liquid, or None if it is dry."""
        if head is None:
            return self.dry_crack_limit
        if self.liquid_crack_limit:
            return self.liquid_crack_limit
        return min(self.standard.liquid_crack_limit(head, thickness), self.dry_crack_limit)


@dataclass(frozen=True)
class Buildable:
    """What makes a structure's bars fit to be fixed on site."""

    spacings: tuple[float, ...] = (0.25, 0.2, 0.15, 0.125, 0.1, 0.075)
    most_spacings: int = 4
    most_diameters: int = 4
    stock_length: float = 12.0


@dataclass(frozen=True)
class Brief:
    """The rules for a whole structure."""

    rules: Rules
    by_panel: Mapping[str, Rules] = field(default_factory=dict)
    averaging_width: float | None = None
    ignore_layers: bool = False
    by_member: Mapping[str, Rules] = field(default_factory=dict)
    creep: float = USUAL_CREEP
    buildable: Buildable = Buildable()
    include_placing: bool = False

    def rules_of(self, panel: str) -> Rules:
        """Or of a member, if no panel has its name."""
        return self.by_panel.get(panel) or self.by_member.get(panel, self.rules)

    def rules_of_member(self, member: str) -> Rules:
        return self.by_member.get(member) or self.rules_of(member)

"""The one answer to "does it pass?"."""

from enum import Enum, auto
from functools import lru_cache
from typing import NamedTuple

from cisterna.codes.check import ALLOWED, Check
from cisterna.notices import Notice, Term, Value

DETAILING = (
    "minimum_steel",
    "maximum_steel",
    "spacing",
    "clear_spacing",
    "bar_diameter",
    "room",
    "durability",
    "slenderness",
    "links",
    "link_spacing",
    "side_bars",
    "least_size",
    "shear_tie",
    "bar_anchorage",
    "opening_corner",
    "lap",
    "dowels",
    "tie_fits",
    "tie_anchorage",
    "least_tendon_spacing",
    "greatest_tendon_spacing",
)
"""Limits that a good design may meet exactly, whose utilisation says nothing of its margin."""
_AGAINST_BUCKLING = ("thicken_shell", "thicken_against_buckling")
"""The advice of those checks of slenderness that set a load against a capacity."""


def shows_margin(check: Check) -> bool:
    return check.name not in DETAILING or check.advice in _AGAINST_BUCKLING


OUTSIDE_SCOPE = tuple(
    Notice(f"outside_scope.{name}")
    for name in (
        "buckling",
        "deflection",
        "fatigue",
        "fire",
        "earthquake",
        "detailing",
        "anchorage_zones",
        "foundations",
    )
)
"""What no job checks."""


class Outcome(Enum):
    ANALYSIS_ONLY = auto()
    PASSES = auto()
    INCOMPLETE = auto()
    FAILS = auto()


class Place(NamedTuple):
    name: Value
    panel: str = ""


class Finding(NamedTuple):
    check: str
    place: Place
    notice: Notice
    utilisation: float = 0.0
    made: Check | None = None
    """The check itself, if it has a formula."""

    @property
    def fails(self) -> bool:
        # Not `>`: a number that is not one must fail.
        return not self.utilisation <= ALLOWED


@lru_cache(maxsize=256)
def _words(check: str, advice: str) -> tuple[Term, Notice]:
    """Hundreds of checks share a few."""
    return Term(check.replace("_", " ")), Notice(f"advice.{advice}")


class Verdict:
    """Gathers every check of a job, and those that it needs and lacks."""

    def __init__(self) -> None:
        self.utilisation = 0.0
        self.missing: list[Finding] = []
        self.findings: list[Finding] = []
        """Every check that was made."""
        self._failures: list[Finding] = []

    def add(self, finding: Finding) -> None:
        self.findings.append(finding)
        if finding.fails:
            self._failures.append(finding)
        if finding.fails or finding.check not in DETAILING:
            self.utilisation = max(self.utilisation, finding.utilisation)

    def add_check(self, place: Place, check: Check) -> None:
        name, advice = _words(check.name, check.advice)
        notice = Notice(
            "DESIGN_FAILS.check",
            place=place.name,
            check=name,
            demand=check.demand,
            capacity=check.capacity,
            unit=check.unit,
            advice=advice,
            case=check.case,
        )
        self.add(Finding(check.name, place, notice, used := check.utilisation, check))
        if shows_margin(check):
            self.utilisation = max(self.utilisation, used)

    def miss(self, check: str, place: Place, notice: Notice) -> None:
        """The model needs this check, and `notice` says what input would let it be made."""
        self.missing.append(Finding(check, place, notice))

    @property
    def failures(self) -> list[Finding]:
        """Worst first."""
        return sorted(self._failures, key=lambda finding: -finding.utilisation)

    @property
    def outcome(self) -> Outcome:
        if self._failures:
            return Outcome.FAILS
        if self.missing:
            return Outcome.INCOMPLETE
        return Outcome.PASSES if self.findings else Outcome.ANALYSIS_ONLY

    @property
    def passes(self) -> bool:
        return self.outcome is Outcome.PASSES

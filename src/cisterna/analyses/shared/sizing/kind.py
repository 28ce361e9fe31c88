"""What a kind of job gives, to be sized."""

from collections.abc import Callable, Iterator, Mapping
from typing import Any, NamedTuple

from cisterna.analyses.shared.reader import Reader
from cisterna.analyses.shared.verdict import Findings
from cisterna.limits import Limits
from cisterna.notices import Notice

PARTS = ("wall", "base", "lid")

Size = Mapping[str, float]
"""A thickness for some of `PARTS` and, in a search for the shape, dimensions in plan."""


class Bill(NamedTuple):
    """What is paid for, under the names that `DesignResult` gives it."""

    concrete_m3: float
    formwork_m2: float
    steel_kg: float
    tendons_m: float = 0.0


class Interior(NamedTuple):
    area: float
    """Of the liquid, in plan."""
    floor: float
    """How far the floor is above the level that heights are measured from."""
    ceiling: float
    """How far the lid's underside is below `height_m`."""


class ThicknessReach(NamedTuple):
    """Of a thickness, in m."""

    least: float
    ample: float
    """A rule of thumb that errs on the thick side. It only bounds a search, and checks nothing."""
    most: float
    """What the structure has room for."""


class Shapeable(NamedTuple):
    """Each function takes the kind's own message."""

    plan: tuple[str, ...]
    """Its dimensions in plan. Each is a field of `Sizing.Shape`, and of the kind with `_m`."""
    check: Callable[[Reader], None]
    """Rejects what cannot follow a change of shape."""
    turns_alike: Callable[[Any], bool]
    """Whether exchanging the dimensions in plan gives the same structure."""
    set_plan: Callable[[Any, Size], None]
    interior: Callable[[Any], Interior]
    set_height: Callable[[Any, float], None]


class Sizable(NamedTuple):
    paths: Mapping[str, str]
    """The field that each range of thickness stands for."""
    read: Callable[[Reader, Limits], Any]
    resized: Callable[[Any, Size, Limits], Any]
    """The same job with thinner parts. Raises `JobError` where `read` would."""
    estimate_seconds: Callable[[Any], float]
    solve: Callable[[Any, Findings], Any]
    least: Callable[[Any], Iterator[Bill | Notice]]
    """What is known of a job without designing it, the quickest first.

    A bill is one that no design of it without a failure goes under, in any quantity. A notice is
    a failure that its design is sure to have. The first is asked of every size, and the next only
    while the size may still be the cheapest.
    """
    unbounded_stress: Callable[[Any, float], float]
    """In MPa, roughly, from the loads that `least` leaves out. A wall of 0 is the job's own."""
    part_of: Callable[[str], str | None]
    """Which of `PARTS` a panel's thickness is."""
    shapeable: Shapeable
    worth_trying: Callable[[Any], Mapping[str, ThicknessReach]]
    """From the kind's message: for each of `PARTS` that it has, and that a design checks."""

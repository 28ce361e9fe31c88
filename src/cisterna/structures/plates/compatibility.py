"""Making the moments of isolated panels agree at the clamped edges that they share."""

from collections.abc import Collection, Iterable, Mapping
from dataclasses import replace
from typing import NamedTuple

from cisterna.mechanics.plates.model import Bending, Edges, Range
from cisterna.structures.plates.methods import PanelResult

_OF_LARGER = 0.8


class Side(NamedTuple):
    panel: str
    edge: str
    """x0, x1, y0 or y1."""


class _Support(NamedTuple):
    """The moment across one edge."""

    middle: float
    along: Range

    def negated(self) -> "_Support":
        return _Support(-self.middle, Range(-self.along.high, -self.along.low))


def shared_moment(one: float, other: float) -> float:
    """The greater of the mean and 80 % of the larger, with the sign of the larger."""
    return max((one + other) / 2, _OF_LARGER * max(one, other, key=abs), key=abs)


def make_compatible(
    panels: Mapping[str, PanelResult],
    joints: Iterable[tuple[Side, Side]],
    opposed: Collection[Side] = (),
) -> dict[str, PanelResult]:
    """Only bending moments change. A side may be in one joint at most.

    `opposed` holds the second side of each joint whose panels count opposite faces as positive.
    """
    supports = {
        Side(name, edge): support
        for name, panel in panels.items()
        for edge, support in zip(
            Edges._fields,
            _supports(panel.solution.bending_x) + _supports(panel.solution.bending_y),
            strict=True,
        )
    }
    for first, second in joints:
        one, other = supports[first], supports[second]
        other = other.negated() if second in opposed else other
        # Each sign has its own extreme, so moments that oppose each other do not cancel.
        shared = supports[first] = _Support(
            shared_moment(one.middle, other.middle),
            Range(*map(shared_moment, one.along, other.along)),
        )
        supports[second] = shared.negated() if second in opposed else shared
    joined = {}
    for name, panel in panels.items():
        x0, x1, y0, y1 = (supports[Side(name, edge)] for edge in Edges._fields)
        solution = replace(
            panel.solution,
            bending_x=_corrected(panel.solution.bending_x, x0, x1),
            bending_y=_corrected(panel.solution.bending_y, y0, y1),
        )
        joined[name] = replace(panel, solution=solution)
    return joined


def _supports(bending: Bending) -> tuple[_Support, _Support]:
    spread = bending.spread
    return _Support(spread.start, bending.along_start), _Support(spread.end, bending.along_end)


def _corrected(bending: Bending, start: _Support, end: _Support) -> Bending:
    """A span moment grows by the mean of the drops at its supports; a rise counts as no drop."""
    changes = list(zip(_supports(bending), (start, end), strict=True))
    centre = bending.spread.centre
    sign = (centre > 0) - (centre < 0)
    shift = sign * sum(max(0.0, sign * (new.middle - old.middle)) for old, new in changes) / 2
    up = sum(max(0.0, new.along.low - old.along.low) for old, new in changes) / 2
    down = sum(min(0.0, new.along.high - old.along.high) for old, new in changes) / 2
    in_span = Range(bending.in_span.low + min(down, shift), bending.in_span.high + max(up, shift))
    return Bending.of(centre + shift, start.middle, end.middle, start.along, end.along, in_span)

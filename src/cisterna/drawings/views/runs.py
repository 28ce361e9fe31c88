"""Which sets of a flat view share a callout, and which alternate."""

from collections.abc import Iterator, Sequence

import numpy as np

from cisterna.drawings.cutting import CutPlane
from cisterna.drawings.model import DrawnSet
from cisterna.drawings.paper.items import Points, heading, left_of, points, reading_angle

A_CURVE = 9
"""A bar of so many corners follows a dome."""
CROWDED = 20
"""A face with more callouts than this is drawn one direction at a time."""


def longest_leg(path: Points) -> int:
    return int(np.round(np.linalg.norm(np.diff(path, axis=0), axis=1), 3).argmax())


def main_line(bar: Points) -> Points:
    leg = longest_leg(bar)
    return bar[[0, -1] if len(bar) >= A_CURVE else [leg, leg + 1]]


class SetInView:
    """A set, measured along its bars and across them."""

    def __init__(self, bars: DrawnSet, plane: CutPlane) -> None:
        self.bars, self.given, flat = bars, bars.given, plane.flat(bars.rows)
        start, end = main_line(flat[0])
        self.angle = reading_angle(end - start)
        along, across = flat @ heading(self.angle), flat @ left_of(heading(self.angle))
        self.along = points([along.min(), along.max()])
        self.across = points([across.min(), across.max()])
        self.spacing = bars.given.spacing_cm / 100

    def alternates_with(self, other: "SetInView") -> bool:
        """As the two halves of a mesh whose laps are staggered."""
        ours, theirs = ((one.given.face, one.given.role, round(one.angle)) for one in (self, other))
        if ours != theirs or not self.spacing or abs(self.spacing - other.spacing) > 1e-3:
            return False
        shared = min(self.along[1], other.along[1]) - max(self.along[0], other.along[0])
        offsets = abs(self.across - other.across) / self.spacing
        return bool(shared > 0 and self.bars.count > 1 and (abs(offsets - 0.5) < 0.1).all())


def callout_runs(sets: Sequence[DrawnSet], plane: CutPlane) -> Iterator[list[SetInView]]:
    """Links of one mark, and equal bars that lie side by side or one behind another."""
    groups: dict[object, list[SetInView]] = {}
    for one in (SetInView(bars, plane) for bars in sets):
        place = round(one.angle), *np.round(one.along, 1), len(one.given.first), one.spacing
        key = one.given.mark, one.given.role, one.given.role == "link" or place
        groups.setdefault(key, []).append(one)
    for own in groups.values():
        run: list[SetInView] = []
        reached = -np.inf
        for one in sorted(own, key=lambda one: round(one.across[0], 3)):
            is_apart = one.across[0] - reached > max(1.6 * one.spacing, 0.05)
            if run and is_apart and one.given.role != "link":
                yield run
                run = []
            run, reached = [*run, one], max(reached, one.across[1])
        yield run


def by_direction(sets: Sequence[DrawnSet], plane: CutPlane) -> list[list[DrawnSet]]:
    """Those that run across the sheet, then those that run up it; or all, if they are few."""
    runs = list(callout_runs(sets, plane))
    if len(runs) <= CROWDED:
        return [list(sets)]
    ways = [
        [one.bars for run in runs if (abs(run[0].angle) > 50) == up for one in run]
        for up in (False, True)
    ]
    return [own for own in ways if own]


def same_when_turned(one: Sequence[DrawnSet], other: Sequence[DrawnSet]) -> bool:
    """By a right angle about the axis, or turned over as well: in a round slab that is the same."""
    if sorted((bars.mark.mark, bars.count) for bars in one) != sorted(
        (bars.mark.mark, bars.count) for bars in other
    ):
        return False
    ours, theirs = (
        points([bars.rows.mean(axis=(0, 1))[:2] for bars in own]) for own in (one, other)
    )
    alike = np.array([[this.mark is that.mark for that in other] for this in one])
    return any(
        (alike & (abs(ours[:, None, ::-1] * signs - theirs).max(axis=2) < 0.02)).any(axis=1).all()
        for signs in ((1, 1), (1, -1), (-1, 1), (-1, -1))
    )

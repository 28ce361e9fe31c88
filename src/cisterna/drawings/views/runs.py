"""Which sets of a flat view share a callout, and which alternate."""

from collections.abc import Iterator, Sequence

import numpy as np

from cisterna.drawings.cutting import CutPlane
from cisterna.drawings.model import DrawnSet
from cisterna.drawings.paper.items import Points, heading, left_of, points, reading_angle
from cisterna.notices import Notice

A_CURVE = 9
"""A bar of so many corners follows a dome."""
CROWDED = 20
"""A face with more callouts than this is drawn one direction at a time."""
_IN_LINE = 0.015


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
        self.spacing, self.runs_up = bars.spacing, abs(self.angle) > 50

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


def in_lines(runs: Sequence[list[SetInView]]) -> list[list[list[SetInView]]]:
    """The runs whose bars follow one another in the same rows, each line in order."""
    lines: dict[object, list[tuple[Points, list[list[SetInView]]]]] = {}
    for run in sorted(runs, key=lambda run: round(run[0].along[0], 3)):
        faces, count = frozenset(one.given.face for one in run), sum(one.bars.count for one in run)
        role, edges = run[0].given.role, np.concatenate([one.across for one in run])
        across = points([edges.min(), edges.max()])
        known = lines.setdefault((faces, role, round(run[0].angle), count), [])
        line = next((own for at, own in known if abs(at - across).max() < _IN_LINE), None)
        if line and role in ("base", "extra", "tie"):
            line.append(run)
        else:
            known.append((across, [run]))
    return [line for known in lines.values() for _, line in known]


def outer_layer(sets: Sequence[DrawnSet], plane: CutPlane, is_near: bool) -> Notice | None:
    """Which way the mesh's bars run that lie nearest the face, if it has both ways."""
    heights: dict[bool, list[float]] = {False: [], True: []}
    for one in sets:
        if one.given.role == "base" and not one.given.about_axis and not one.follows_facets:
            bar = one.rows[len(one.rows) // 2]
            leg = longest_leg(plane.flat(bar))
            depth = float(plane.depth(bar[leg : leg + 2]).mean())
            heights[SetInView(one, plane).runs_up].append(-depth if is_near else depth)
    if not all(heights.values()):
        return None
    ahead = float(np.median(heights[True]) - np.median(heights[False]))
    if abs(ahead) < 1e-3:
        return None
    return Notice("sheet.outer_layer_up" if ahead > 0 else "sheet.outer_layer_across")


def by_direction(sets: Sequence[DrawnSet], plane: CutPlane) -> list[list[DrawnSet]]:
    """Those that run across the sheet, then those that run up it; or all, if they are few."""
    runs = list(callout_runs(sets, plane))
    if len(runs) <= CROWDED:
        return [list(sets)]
    ways = [
        [one.bars for run in runs if run[0].runs_up == up for one in run] for up in (False, True)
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

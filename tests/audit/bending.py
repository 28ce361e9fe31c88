"""The bending schedule against the bars that were laid: shapes, lengths, counts and masses."""

import math
from collections import Counter
from itertools import pairwise, product

import numpy as np

from tests.audit.bar_sets import LEAST_BEND, LONE_BEND, distances_along, some, turns_of, unit, where

STEEL_DENSITY = 7850
_ROUNDING = 0.0052
"""Legs are given to 5 mm."""
_SPRUNG = 0.04
"""By how much a curved bar may be sprung from the radius that it was bent to."""
_LEAST_TAIL = 4
"""Diameters of straight bar past a bend, for the machine to hold."""


def least_mandrel(bars, is_en):
    """In diameters. EN 1992-1-1, table 8.1N; NBR 6118, tables 9.1 and 9.2."""
    size = bars.mark.diameter_mm
    if is_en:
        return 4 if size <= 16 else 7
    return 3 if bars.given.role == "link" and size <= 10 else 5 if size < 20 else 8


def _measured(bars, row):
    """Each leg's outer length, curvature and straight length; the turns; and the cut length."""
    if bars.is_hoop:
        (r, start, _), (_, end, _) = bars.points[row, [0, -1]]
        length = abs(r * (end - start))
        return np.array([[length, 1 / abs(r), length]]), np.zeros(0), length
    corners = bars.corners[row]
    runs, turns = np.diff(corners, axis=0), turns_of(corners[None])[0]
    steps = np.linalg.norm(runs, axis=1)
    if len(turns):
        normals = np.cross(unit(runs[:-1]), unit(runs[1:]))
        turns = turns * np.where(normals @ normals[turns.argmax()] < 0, -1, 1)
    gentle = np.r_[False, abs(turns) < LEAST_BEND, False]
    bends = np.flatnonzero(abs(turns) >= np.where(gentle[:-2] | gentle[2:], LEAST_BEND, LONE_BEND))
    tangents, legs = np.tan(abs(np.r_[0, turns[bends], 0]) / 2), []
    for number, (start, end) in enumerate(pairwise([0, *(bends + 1), len(steps)])):
        own, ends = steps[start:end], tangents[number : number + 2].sum()
        curvature = _curvature(own, turns[start : end - 1])
        outer, straight = own.sum() + ends * np.array([bars.diameter / 2, -bars.bend_radius])
        legs.append((outer, curvature, straight))
    cut = sum(leg[2] for leg in legs) + bars.bend_radius * abs(turns[bends]).sum()
    legs = np.array(legs)
    if len(legs) > 4 and np.allclose(corners[1], corners[-2], rtol=0, atol=1e-6):
        # A closed link's hooks go round its corner bar, so the sides keep their full straights.
        for hook, side in ((0, 1), (-1, -2)):
            over = max(tangents[side] - 1, 0)
            legs[side] += over * np.array([-bars.diameter / 2, 0, bars.bend_radius])
            legs[hook] -= over * np.array(
                [bars.diameter / 2 + 2 * bars.bend_radius, 0, bars.bend_radius]
            )
    return legs, np.degrees(turns[bends]), cut


def _curvature(steps, turns):
    """Short steps at its ends are parts of chords, and say nothing of the radius."""
    if len(steps) > 2 and (steps[[0, -1]] < steps[[1, -2]] + 0.005).all():
        if len(steps) == 3:
            return turns.mean() / steps[1]
        steps, turns = steps[1:-1], turns[1:-1]
    return turns.sum() / (steps.sum() - (steps[0] + steps[-1]) / 2) if len(turns) else 0


def _stated(mark, share):
    """The legs' lengths and curvatures, and the cut length, so far from first to last."""

    def of(message, name):
        first = getattr(message, name)
        last = getattr(message, f"last_{name}") if message.HasField(f"last_{name}") else first
        return first + share * (last - first)

    radii = np.array([of(leg, "radius_m") or np.inf for leg in mark.legs])
    return np.array([of(leg, "length_m") for leg in mark.legs]), 1 / radii, of(mark, "cut_length_m")


def _agrees(mark, share, legs, turns, cut):
    """Read from either end, and seen from either side."""
    lengths, curvatures, stated_cut = _stated(mark, share)
    if len(lengths) != len(legs) or abs(cut - stated_cut) > _ROUNDING * (len(legs) + 0.5):
        return False
    stated_turns = np.array([leg.turn_deg for leg in mark.legs[:-1]])
    sprung = 1e-3 + 0.02 * abs(curvatures) + _SPRUNG * curvatures**2
    return any(
        (abs(legs[::way, 0] - lengths) <= _ROUNDING).all()
        and (abs(side * turns[::way] - stated_turns) <= 1).all()
        and (abs(side * legs[::way, 1] - curvatures) <= sprung).all()
        for way, side in product((1, -1), repeat=2)
    )


def shares_of(sets):
    """For each of the sets of one mark, how far each row lies from its first size to its last.

    A mark may vary through several sets, as a dome's hoops do, with as many bars of each size.
    """
    mark = sets[0].mark
    if not mark.HasField("sizes") or all(own.given.rows == mark.sizes for own in sets):
        return [np.linspace(0, 1, own.given.rows) for own in sets]
    sizes = [
        own.points[:, 0, 0] if own.is_hoop else distances_along(own.corners)[:, -1] for own in sets
    ]
    order = np.concatenate(sizes).argsort()
    counts = np.concatenate([np.full(own.given.rows, own.copies) for own in sets])[order]
    steps = np.floor((counts.cumsum() - counts / 2) / counts.sum() * mark.sizes)
    ends = np.cumsum([own.given.rows for own in sets])[:-1]
    return np.split(steps[order.argsort()] / (mark.sizes - 1), ends)


def shape_faults(bars, shares, stock_length, is_en):
    mark, tried = bars.mark, some(bars.given.rows, 4)
    found, shares = [_measured(bars, row) for row in tried], shares[tried]
    if not any(
        all(_agrees(mark, share, *own) for share, own in zip(order, found, strict=True))
        for order in (shares, 1 - shares)
    ):
        laid = "; ".join(
            f"{a[:, 0].round(3)} turning {b.round()}, cut {c:.3f}" for a, b, c in found
        )
        stated = "; ".join(f"{a}, cut {c}" for a, _, c in (_stated(mark, 0), _stated(mark, 1)))
        yield f"{bars}: is not the bar of its mark: laid {laid}; stated {stated}"
    at = where(bars.corners[0, 0])
    if (longest := max(mark.cut_length_m, mark.last_cut_length_m)) > stock_length + 1e-9:
        yield f"{bars}: {longest:.3f} m is longer than the stock, from {at}"
    if any(len(turns) for _, turns, _ in found):
        if mark.mandrel_mm < least_mandrel(bars, is_en) * mark.diameter_mm - 1e-6:
            yield f"{bars}: its mandrel of {mark.mandrel_mm:g} mm is too small"
        tail = min(legs[[0, -1], 2].min() for legs, _, _ in found) - _LEAST_TAIL * bars.diameter
        if min(tail, *(legs[:, 2].min() for legs, _, _ in found)) < -0.001:
            yield f"{bars}: a leg is too short to bend, of {found[0][0][:, 0].round(3)}, from {at}"
    if np.linalg.svd(bars.corners[0] - bars.corners[0, 0], compute_uv=False)[2:].sum() > 0.002:
        yield f"{bars}: is not bent in one plane, from {at}"


def _differ(first, second):
    return not math.isclose(first, second, rel_tol=1e-4, abs_tol=1e-3)


def sum_faults(design):
    marks, laid, listed = design.bending_schedule, Counter(), Counter()
    for own in design.placing.sets:
        laid[own.mark, own.part] += own.rows * max(own.copies, 1)
    for item in design.schedule:
        listed[item.mark, item.panel] += item.count
    for mark, part in sorted(laid | listed):
        if (count := laid[mark, part]) != listed[mark, part]:
            yield f"{mark}, {part}: {count} bars are laid, and `schedule` has {listed[mark, part]}"
    if sorted(mark.mark for mark in marks) != sorted({mark for mark, _ in laid}):
        yield "the marks of the bending schedule are not those that are laid, each once"
    totals = {}
    for mark in marks:
        count = sum(own for (name, _), own in laid.items() if name == mark.mark)
        length = count * _stated(mark, 0.5)[2]
        mass = length * STEEL_DENSITY * math.pi * (mark.diameter_mm / 2000) ** 2
        items = [item for item in design.schedule if item.mark == mark.mark]
        for name, stated, own in (
            ("count", mark.count, count),
            ("total length", mark.total_length_m, length),
            ("mass", mark.mass_kg, mass),
            ("length in `schedule`", sum(item.count * item.length_m for item in items), length),
            ("mass in `schedule`", sum(item.mass_kg for item in items), mass),
        ):
            if _differ(stated, own):
                yield f"{mark.mark}: its {name} is {stated:g}, and its bars give {own:g}"
        totals[mark.diameter_mm] = np.add(totals.get(mark.diameter_mm, 0), (count, length, mass))
    stated = {
        t.diameter_mm: (t.count, t.total_length_m, t.mass_kg) for t in design.steel_by_diameter
    }
    for size in sorted(totals | stated):
        if any(map(_differ, totals.get(size, (0, 0, 0)), stated.get(size, (0, 0, 0)))):
            yield f"the total of diameter {size:g} is not that of its bars"
    if _differ(design.steel_kg, mass := sum(own[2] for own in totals.values())):
        yield f"steel_kg is {design.steel_kg:.1f}, and the bars weigh {mass:.1f}"

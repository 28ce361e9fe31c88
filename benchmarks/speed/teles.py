"""Teles' buried tank as every program sees it, and the one measure of their errors. kN and m.

A positive moment puts the outside in tension. The peers import this without Cisterna.
"""

import json
from itertools import product
from math import cos, pi, sin
from pathlib import Path
from typing import NamedTuple

CONVERGED = Path(__file__).with_name("converged.json")

Moments = dict[str, dict[str, float]]
"""By case, then by probe."""
Index = tuple[int, int, int]


class Panel(NamedTuple):
    across: int
    outwards: int
    along: tuple[int, int]
    thickness: float


PANELS = {
    "base": Panel(2, -1, (0, 1), 0.15),
    "long_wall": Panel(1, 1, (0, 2), 0.15),
    "short_wall": Panel(0, 1, (1, 2), 0.15),
    "lid": Panel(2, 1, (0, 1), 0.10),
}


class Probe(NamedTuple):
    panel: str
    axis: int
    """The moment stresses the panel along this axis of the tank."""
    shares: tuple[float, ...]
    """Its place, as shares of the quarter's sides."""


def _probes():
    for name, (across, outwards, along, _) in PANELS.items():
        centre = [0, 0, 0.5]
        centre[across] = int(outwards > 0)
        for moment, axis in zip(("mx", "my"), along, strict=True):
            yield f"{name}.{moment}.centre", Probe(name, axis, tuple(centre))
            if name != "lid":  # Its edges are hinged.
                edge = (*centre[:axis], int(axis < 2), *centre[axis + 1 :])
                yield f"{name}.{moment}.edge", Probe(name, axis, edge)


PROBES = dict(_probes())


def quarter_sides(run: int) -> tuple[float, ...]:
    """From the centre of the base to the walls and the lid. Each run has its own proportions."""
    return 2.25 * (1 - run / 4000), 1.0 * (1 - run / 6000), 2.5 * (1 - run / 9000)


def grid_lines(sides, counts, grading: float) -> list[list[float]]:
    """Even at a grading of 0; at 1, packed towards the joints as the points of Chebyshev are."""
    lines = []
    for axis, count in enumerate(counts):
        even = [number / count for number in range(count + 1)]
        packed = [sin(pi * at / 2) if axis < 2 else (1 - cos(pi * at)) / 2 for at in even]
        pairs = zip(even, packed, strict=True)
        lines.append([sides[axis] * (a + grading * (b - a)) for a, b in pairs])
    return lines


def quads(panel: Panel, counts):
    """The corners of each cell, anticlockwise as seen from outside."""
    across, outwards, (u, v), _ = panel
    is_turned = (across == 1) == (outwards > 0)
    steps = ((0, 0), (1, 0), (1, 1), (0, 1))[:: -1 if is_turned else 1]
    level = counts[across] * (outwards > 0)
    for i, j in product(range(counts[u]), range(counts[v])):
        corners = [(i + di, j + dj) for di, dj in steps]
        yield [(*at[:across], level, *at[across:]) for at in corners]


def converged() -> Moments:
    return json.loads(CONVERGED.read_text())["moments"]


def error(found: Moments, reference: Moments) -> float:
    """The worst miss, as a share of the largest moment of the same panel in the same case."""
    worst = 0.0
    for case, exact in reference.items():
        for panel in PANELS:
            keys = [key for key, probe in PROBES.items() if probe.panel == panel]
            scale = max(abs(exact[key]) for key in keys)
            for key in keys:
                miss = abs(found[case][key] - exact[key]) / scale
                worst = max(worst, miss) if miss == miss else float("inf")  # NaN is no match.
    return worst

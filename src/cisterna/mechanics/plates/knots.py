"""Where to put knots: close together at edges and kinks, and ever wider apart between them."""

import math
from itertools import pairwise

import numpy as np

from cisterna.mechanics.plates.model import Edge, Plate
from cisterna.mechanics.plates.splines import KINK_MULTIPLICITY, Basis

_GROWTH = 1.7
_MULTIPLICITY = 2
"""With single knots, the error at a singular corner ripples far along the edges."""
# Cell sizes, as shares of the shorter side.
_AT_CORNER = 1 / 30
_AT_FREE_CORNER = 1 / 250
_AT_KINK = 1 / 15
_OF_BAND = 1 / 5
_NARROW_STRIP = 2.0


def resolution(plate: Plate) -> float:
    """Kinks closer than this to an edge or to each other share a knot, against round-off."""
    return plate.span / 1000


def bases(plate: Plate, refinement: float = 1.0) -> tuple[Basis, Basis]:
    """Along x and along y. `refinement` divides every cell's size, to check convergence."""
    side, edges, least = plate.shorter_side, plate.edges, resolution(plate)
    stations = [0.0]
    for kink in plate.pressure.kinks:
        if min(kink - stations[-1], plate.length_y - kink) >= least:
            stations.append(kink)
    stations.append(plate.length_y)
    widths = np.diff(stations)
    by_band = _OF_BAND * np.minimum(np.r_[np.inf, widths], np.r_[widths, np.inf])

    def at_edge(index: int) -> float:
        neighbours = edges[2:] if index < 2 else edges[:2]
        pairs = [{edges[index], other} for other in neighbours]
        singular = any(Edge.FREE in pair and Edge.SIMPLE not in pair for pair in pairs)
        return side * (_AT_FREE_CORNER if singular else _AT_CORNER)

    def basis(places: list[float], sizes: list[float], ends: tuple[Edge, Edge]) -> Basis:
        strip = places[-1] * _NARROW_STRIP < plate.longer_side
        # Tiny cells cost digits only where they move with the whole span.
        floor = least * (side / plate.span if strip else 1.0) / 2
        floors = [floor] * len(places)
        for end in (0, -1):
            floors[end] = floor if ends[end] is Edge.FREE else 0.0
        cells = [max(size / refinement, low) for size, low in zip(sizes, floors, strict=True)]
        knots = _graded(places, cells, _GROWTH ** (1 / refinement))
        return Basis(knots, ends, strip and Edge.FREE in ends and Edge.CLAMPED not in ends)

    sizes_x = [min(at_edge(index), by_band.min()) for index in (0, 1)]
    sizes_y = np.minimum(by_band, [at_edge(2), *[side * _AT_KINK] * (len(widths) - 1), at_edge(3)])
    return (
        basis([0.0, plate.length_x], sizes_x, (edges.x0, edges.x1)),
        basis(stations, sizes_y.tolist(), (edges.y0, edges.y1)),
    )


def _graded(stations: list[float], sizes: list[float], growth: float) -> tuple[float, ...]:
    """Cells grow from each station to halfway to the next."""
    distances = np.abs(np.subtract.outer(stations, stations))
    smooth = (np.array(sizes) + (growth - 1) * distances).min(axis=1)
    knots = [0.0]
    for (low, high), end_sizes in zip(pairwise(stations), pairwise(smooth), strict=True):
        half = (high - low) / 2
        rising, falling = (_offsets(half, size, growth) for size in end_sizes)
        inner = [*(low + d for d in rising), low + half, *(high - d for d in reversed(falling))]
        knots += [knot for knot in inner for _ in range(_MULTIPLICITY)]
        knots += [high] * (KINK_MULTIPLICITY if high < stations[-1] else 1)
    return tuple(knots)


def _offsets(length: float, first: float, growth: float) -> list[float]:
    count = math.ceil(math.log(1 + (growth - 1) * length / first, growth))
    return [length * (growth**step - 1) / (growth**count - 1) for step in range(1, count)]

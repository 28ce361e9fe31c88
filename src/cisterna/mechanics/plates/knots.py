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
_AT_CLAMPED_FREE_CORNER = 1 / 250
_AT_FREE_CORNER = 1 / 160
_AT_KINK = 1 / 30
_OF_BAND = 1 / 5
_NARROW_STRIP = 2.0
_OF_RESOLUTION = {Edge.FREE: 1.0, Edge.SIMPLE: 0.05, Edge.CLAMPED: 0.0}
"""The least cell at an edge: the less it can move, the fewer digits a tiny one costs."""


def resolution(plate: Plate, length: float) -> float:
    """The narrowest band that gets knots of its own, along the side of this length.

    Round-off grows with the cube of a cell's smallness, and with the plate's freedom to move.
    """
    side = plate.shorter_side
    if length > side and set(plate.long_edges) == {Edge.FREE, Edge.SIMPLE}:
        return math.sqrt(side * length) / 1000
    return min(length, plate.span) / 1000


def bases(plate: Plate, refinement: float = 1.0) -> tuple[Basis, Basis]:
    """Along x and along y. `refinement` divides every cell's size, to check convergence."""
    side, edges, least = plate.shorter_side, plate.edges, resolution(plate, plate.length_y)
    stations = [0.0]
    for kink in plate.pressure.kinks:
        if min(kink - stations[-1], plate.length_y - kink) >= least:
            stations.append(kink)
    stations.append(plate.length_y)
    widths = np.diff(stations)
    by_band = _OF_BAND * np.minimum(np.r_[np.inf, widths], np.r_[widths, np.inf])
    narrowest = float(by_band.min())

    def at_edge(index: int, by_load: float) -> float:
        neighbours = edges[2:] if index < 2 else edges[:2]
        pairs = [{edges[index], other} for other in neighbours]
        if {Edge.CLAMPED, Edge.FREE} in pairs:
            # The same both ways: an oblong cell at this corner makes the shear ripple.
            return max(min(side * _AT_CLAMPED_FREE_CORNER, narrowest), resolution(plate, side))
        return min(by_load, side * (_AT_FREE_CORNER if {Edge.FREE} in pairs else _AT_CORNER))

    def basis(
        places: list[float], sizes: list[float], ends: tuple[Edge, Edge], even_load: bool
    ) -> Basis:
        strip = places[-1] * _NARROW_STRIP < plate.longer_side
        floor = resolution(plate, places[-1])
        floors = [floor / 2] * len(places)
        for end in (0, -1):
            floors[end] = floor * _OF_RESOLUTION[ends[end]]
        cells = [max(size / refinement, low) for size, low in zip(sizes, floors, strict=True)]
        knots = _graded(places, cells, _GROWTH ** (1 / refinement))
        loose = strip and Edge.FREE in ends and Edge.CLAMPED not in ends
        return Basis(knots, ends, loose, symmetric=even_load and ends[0] is ends[1])

    sizes_x = [at_edge(0, narrowest), at_edge(1, narrowest)]
    at_kinks = np.minimum(by_band[1:-1], side * _AT_KINK)
    sizes_y = [at_edge(2, by_band[0]), *at_kinks, at_edge(3, by_band[-1])]
    return (
        basis([0.0, plate.length_x], sizes_x, (edges.x0, edges.x1), True),
        basis(stations, sizes_y, (edges.y0, edges.y1), plate.pressure.shape == (1, 1)),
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

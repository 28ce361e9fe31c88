"""Moments, shears and deflection of a thin plate, and their extremes."""

import numpy as np

from cisterna.mechanics.arrays import Bools, Floats
from cisterna.mechanics.plates.galerkin import solve_coefficients
from cisterna.mechanics.plates.knots import bases
from cisterna.mechanics.plates.model import Bending, Edge, Plate, PlateSolution, Range
from cisterna.mechanics.plates.splines import Basis
from cisterna.mechanics.spread import Spread

# Sides of the squares that extremes leave out at a singular corner, over the shorter side.
MOMENT_ZONE = 1 / 50
SHEAR_ZONE = 1 / 10

_SAMPLES_PER_CELL = 10

Middle = tuple[int, int]


def solve_exact(plate: Plate, refinement: float = 1.0) -> PlateSolution:
    """The plate must be stable. `refinement` makes the splines finer, to check convergence."""
    edges, poisson = plate.edges, plate.material.poisson
    basis_x, basis_y = bases(plate, refinement)
    zones = MOMENT_ZONE * plate.shorter_side, SHEAR_ZONE * plate.shorter_side
    x, y = _samples(basis_x, zones), _samples(basis_y, zones)
    along_x = basis_x.at(x) @ solve_coefficients(plate, basis_x, basis_y)
    along_y = basis_y.at(y)

    def derivative(order_x: int, order_y: int) -> Floats:
        return np.asarray(along_x[order_x] @ along_y[order_y].T)

    def outside(corners: list[tuple[int, int]], zone: float) -> Bools:
        near_x = (x < zone, x > plate.length_x - zone)
        near_y = (y < zone, y > plate.length_y - zone)
        kept = np.ones((len(x), len(y)), dtype=bool)
        for i, j in corners:
            kept[np.ix_(near_x[i], near_y[j])] = False
        return kept

    singular = edges.meet(Edge.CLAMPED, Edge.FREE)
    for_moments = outside(singular, zones[0])
    for_shears = outside(singular + edges.meet(Edge.FREE, Edge.FREE), zones[1])
    i, j = int(np.searchsorted(x, plate.length_x / 2)), int(np.searchsorted(y, plate.length_y / 2))
    wxx, wyy = derivative(2, 0), derivative(0, 2)
    deflection = derivative(0, 0) / plate.material.bending_stiffness(plate.thickness)
    twist, everywhere = (poisson - 1) * derivative(1, 1), np.ones(deflection.shape, dtype=bool)
    return PlateSolution(
        _bending(-wxx - poisson * wyy, (i, j), for_moments, edges[:2]),
        _bending((-wyy - poisson * wxx).T, (j, i), for_moments.T, edges[2:]),
        deflection=_spread(deflection.T, (j, i), everywhere.T),
        mxy=_spread(twist.T, (j, i), for_moments.T),
        vx=_spread(-derivative(3, 0) - derivative(1, 2), (i, j), for_shears),
        vy=_spread((-derivative(0, 3) - derivative(2, 1)).T, (j, i), for_shears.T),
        across=(_spread(deflection, (i, j), everywhere), _spread(twist, (i, j), for_moments)),
    )


def moment_grids(plate: Plate, x: Floats, y: Floats) -> tuple[Floats, Floats]:
    """mx and my, by (x, y)."""
    basis_x, basis_y = bases(plate, 1.0)
    along_x, along_y = basis_x.at(x) @ solve_coefficients(plate, basis_x, basis_y), basis_y.at(y)
    wxx, wyy = along_x[2] @ along_y[0].T, along_x[0] @ along_y[2].T
    return -wxx - plate.material.poisson * wyy, -wyy - plate.material.poisson * wxx


def _samples(basis: Basis, zones: tuple[float, ...]) -> Floats:
    breaks = basis.breaks
    steps = np.arange(_SAMPLES_PER_CELL) / _SAMPLES_PER_CELL
    length = breaks[-1]
    inside = breaks[:-1, None] + np.diff(breaks)[:, None] * steps
    marks = [length / 2, length, *zones, *(length - zone for zone in zones)]
    return np.array(sorted({*inside.ravel().tolist(), *marks}))


def _spread(values: Floats, middle: Middle, kept: Bools) -> Spread:
    """The quantity's direction runs along the first axis."""
    line, counted = values[:, middle[1]], values if kept.all() else values[kept]
    return Spread(*map(float, (line[middle[0]], line[0], line[-1], counted.min(), counted.max())))


def _bending(moment: Floats, middle: Middle, kept: Bools, ends: tuple[Edge, ...]) -> Bending:
    for end in (0, -1):
        if ends[end] is not Edge.CLAMPED:
            moment[end] = 0.0  # The splines meet this condition only approximately.
    rising = moment[1:] > moment[:-1]
    crests = moment[1:-1][rising[:-1] & ~rising[1:] & kept[1:-1]]
    troughs = moment[1:-1][~rising[:-1] & rising[1:] & kept[1:-1]]
    start, end_ = (moment[end][kept[end]] for end in (0, -1))
    return Bending(
        _spread(moment, middle, kept),
        Range.of(float(start.min()), float(start.max())),
        Range.of(float(end_.min()), float(end_.max())),
        Range(float(troughs.min(initial=0.0)), float(crests.max(initial=0.0))),
    )

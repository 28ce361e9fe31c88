"""Edge reactions for design: the pressure on each side's tributary area."""

from typing import NamedTuple

import numpy as np

from cisterna.codes import nbr6118_tributary as tributary
from cisterna.mechanics.plates.model import Edge, Edges, Plate
from cisterna.mechanics.plates.splines import gauss_rule

_RATES = {
    Edge.FREE: tributary.FREE,
    Edge.SIMPLE: tributary.SIMPLE,
    Edge.CLAMPED: tributary.CLAMPED,
}


class Reaction(NamedTuple):
    side: str
    total: float
    mean: float


def edge_reactions(plate: Plate) -> tuple[Reaction, ...]:
    lx, ly = plate.length_x, plate.length_y
    rates = tuple(_RATES[edge] for edge in plate.edges)
    breaks = tributary.tributary_breaks(lx, ly, rates) + plate.pressure.kinks
    y, weights = gauss_rule(np.array(sorted(set(breaks))))
    totals = tributary.tributary_widths(lx, ly, rates, y) @ (weights * plate.pressure.at(y))
    return tuple(
        Reaction(side, total, total / length)
        for side, total, length in zip(
            Edges._fields, totals.tolist(), (ly, ly, lx, lx), strict=True
        )
    )

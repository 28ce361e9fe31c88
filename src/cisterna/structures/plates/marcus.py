"""Marcus' method: two crossing strips share a uniform pressure, relieved by twisting."""

from typing import NamedTuple

from cisterna.mechanics.plates.model import Bending, Edge, Plate, PlateSolution

MAX_RATIO = 2.0


class _Strip(NamedTuple):
    deflection: float
    """Times p·l⁴/(384·EI)."""
    span: float
    """Times p·l², as is `support`."""
    support: float


_BY_CLAMPED_ENDS = (_Strip(5, 1 / 8, 0), _Strip(2, 9 / 128, 1 / 8), _Strip(1, 1 / 24, 1 / 12))


def solve_marcus(plate: Plate) -> PlateSolution | None:
    """None unless the pressure is uniform and all four edges are supported."""
    if plate.pressure.shape != (1, 1) or Edge.FREE in plate.edges:
        return None
    lengths = plate.length_x, plate.length_y
    ends = plate.edges[:2], plate.edges[2:]
    strips = [_BY_CLAMPED_ENDS[pair.count(Edge.CLAMPED)] for pair in ends]
    sags = [strip.deflection * length**4 for strip, length in zip(strips, lengths, strict=True)]

    def bending(own: int, other: int) -> Bending:
        strip, share = strips[own], sags[other] / sum(sags)
        moment = share * plate.pressure.peak * lengths[own] ** 2
        relief = 5 / 6 * (lengths[own] / lengths[other]) ** 2 * 8 * share * strip.span
        start, end = (-strip.support * moment if e is Edge.CLAMPED else 0.0 for e in ends[own])
        return Bending.of(strip.span * moment * (1 - relief), start, end)

    return PlateSolution(bending(0, 1), bending(1, 0))

"""Warnings for a panel that strains thin-plate theory or a hand method."""

from typing import Protocol

from cisterna.mechanics.plates.exact import MOMENT_ZONE, SHEAR_ZONE
from cisterna.mechanics.plates.knots import resolution
from cisterna.mechanics.plates.model import Edge, Plate, PlateSolution
from cisterna.notices import Term, Value

_THICK = 1 / 5
_LARGE_DEFLECTION = 1 / 5
_UNRESOLVED_SHARE = 0.005
_SHORT_OF_VALUE = 0.10
_SHORT_OF_LARGEST = 0.02


class Warn(Protocol):
    def __call__(self, key: str, /, **values: Value) -> None:
        """Warns of one panel, whose name it adds to the values."""


def warn_of_theory(plate: Plate, exact: PlateSolution, warn: Warn, reported: bool) -> None:
    """`reported` says whether the exact values are the ones that the user gets."""
    if plate.thickness > _THICK * plate.span:
        warn("THICK_PANEL.plate", thickness_m=plate.thickness, span_m=plate.span)
    deflection = max(map(abs, exact.deflection or (0.0,)))
    if deflection > _LARGE_DEFLECTION * plate.thickness:
        warn("LARGE_DEFLECTION.plate", deflection_mm=1000 * deflection)
    if not reported or not plate.pressure.peak:
        return
    for_moments, for_shears = MOMENT_ZONE * plate.shorter_side, SHEAR_ZONE * plate.shorter_side
    if plate.edges.meet(Edge.CLAMPED, Edge.FREE):
        warn("SINGULAR_CORNER.clamped", for_moments_m=for_moments, for_shears_m=for_shears)
    if plate.edges.meet(Edge.FREE, Edge.FREE):
        warn("SINGULAR_CORNER.free", for_shears_m=for_shears)
    least = resolution(plate, plate.length_y)
    unresolved = sum(band.absolute_force for band in plate.pressure.bands if band.width < least)
    if unresolved > _UNRESOLVED_SHARE * plate.pressure.absolute_force:
        warn("NARROW_LOAD", width_mm=1000 * least)


def warn_if_below_exact(method: str, hand: PlateSolution, exact: PlateSolution, warn: Warn) -> None:
    """Names the design moment that the hand method misses by most."""
    pairs = [
        ((position, name), getattr(ours.spread, position), getattr(true.spread, position))
        for name, ours, true in (
            ("mx", hand.bending_x, exact.bending_x),
            ("my", hand.bending_y, exact.bending_y),
        )
        for position in ("min", "max")
    ]
    largest = max(abs(true) for _, _, true in pairs)
    short = [
        (abs(true) - abs(ours), what, ours, true)
        for what, ours, true in pairs
        if abs(true) - abs(ours) > max(_SHORT_OF_VALUE * abs(true), _SHORT_OF_LARGEST * largest)
    ]
    if short:
        _, (position, name), ours, true = max(short)
        warn(
            "HAND_METHOD_BELOW_EXACT",
            method=method,
            position=Term(position),
            quantity=name,
            hand_knm_m=ours,
            exact_knm_m=true,
        )

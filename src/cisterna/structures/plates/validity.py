"""Warnings for a panel that strains thin-plate theory or a hand method."""

from collections.abc import Callable

from cisterna.mechanics.plates.exact import MOMENT_ZONE, SHEAR_ZONE
from cisterna.mechanics.plates.knots import resolution
from cisterna.mechanics.plates.model import Edge, Plate, PlateSolution

Warn = Callable[[str, str], None]

_THICK = 1 / 5
_LARGE_DEFLECTION = 1 / 5
_UNRESOLVED_SHARE = 0.005
_SHORT_OF_VALUE = 0.10
_SHORT_OF_LARGEST = 0.02


def warn_of_theory(plate: Plate, exact: PlateSolution, warn: Warn, reported: bool) -> None:
    """`reported` says whether the exact values are the ones that the user gets."""
    if plate.thickness > _THICK * plate.span:
        warn(
            "THICK_PANEL",
            f"{plate.thickness:g} m is over a fifth of the {plate.span:g} m span; thin-plate "
            "theory leaves out shear deformation and understates the deflection",
        )
    deflection = max(map(abs, exact.deflection or (0.0,)))
    if deflection > _LARGE_DEFLECTION * plate.thickness:
        warn(
            "LARGE_DEFLECTION",
            f"it deflects {1000 * deflection:.4g} mm, over a fifth of its thickness; "
            "linear theory leaves out the membrane forces that this brings",
        )
    if not reported or not plate.pressure.peak:
        return
    for_moments, for_shears = MOMENT_ZONE * plate.shorter_side, SHEAR_ZONE * plate.shorter_side
    if plate.edges.meet(Edge.CLAMPED, Edge.FREE):
        warn(
            "SINGULAR_CORNER",
            "moments and shears are singular where a clamped edge meets a free one; there, min "
            f"and max leave out a square of {for_moments:.3g} m for moments and {for_shears:.3g} m "
            "for shears",
        )
    if plate.edges.meet(Edge.FREE, Edge.FREE):
        warn(
            "SINGULAR_CORNER",
            "shears are singular where two free edges meet; "
            f"their min and max leave out a square of {for_shears:.3g} m at each such corner",
        )
    least = resolution(plate, plate.length_y)
    unresolved = sum(band.absolute_force for band in plate.pressure.bands if band.width < least)
    if unresolved > _UNRESOLVED_SHARE * plate.pressure.absolute_force:
        warn(
            "NARROW_LOAD",
            f"load acts on a band under {1000 * least:.3g} mm wide; moments and shears next to it "
            "are approximate, so spread it over a wider band",
        )


def warn_if_below_exact(method: str, hand: PlateSolution, exact: PlateSolution, warn: Warn) -> None:
    """Names the design moment that the hand method misses by most."""
    pairs = [
        (f"{position} of {name}", getattr(ours.spread, position), getattr(true.spread, position))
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
        _, what, ours, true = max(short)
        warn(
            "HAND_METHOD_BELOW_EXACT",
            f"{method} gives {ours:.3g} kN·m/m for the {what}, where exact theory gives {true:.3g}",
        )

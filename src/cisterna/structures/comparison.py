"""A hand method beside finite elements, value by value."""

from collections.abc import Mapping
from typing import NamedTuple

from cisterna.mechanics.shells.fields import Quantity
from cisterna.mechanics.spread import Spread
from cisterna.notices import Notices, Term
from cisterna.structures.plates.methods import PanelResult
from cisterna.structures.shell_results import ShellResults

_NEGLIGIBLE = 0.01
_SHORT_OF_VALUE = 0.10
_SHORT_OF_LARGEST = 0.02

Spreads = Mapping[tuple[str, Quantity], Spread]
"""By panel and quantity, all in one unit."""


class Comparison(NamedTuple):
    case: str
    panel: str
    quantity: Quantity
    position: str
    hand: float
    fem: float
    difference: float | None
    """In per cent; None where the finite elements give next to nothing."""
    unsafe: bool


def compare_plates(
    panels: Mapping[str, PanelResult],
    results: ShellResults,
    case: int,
    notices: Notices,
    with_deflections: bool = False,
) -> list[Comparison]:
    def against(hand: Spreads) -> list[Comparison]:
        return _compare(
            results.cases[case], hand, {key: results.spread(case, *key) for key in hand}
        )

    found = against(
        {
            (name, quantity): spread
            for name, panel in panels.items()
            for quantity, spread in ((Quantity.MX, panel.mx), (Quantity.MY, panel.my))
        }
    )
    _warn_if_unsafe(found, notices)
    if with_deflections:
        spreads = {name: panel.solution.deflection for name, panel in panels.items()}
        found += against({(name, Quantity.DEFLECTION): s for name, s in spreads.items() if s})
    return found


def _compare(case: str, hand: Spreads, fem: Spreads) -> list[Comparison]:
    largest = max((abs(value) for key in hand for value in fem[key]), default=0.0)
    found = []
    for key, spread in hand.items():
        for position, ours, theirs in zip(Spread._fields, spread, fem[key], strict=True):
            shortfall = theirs - ours if theirs > 0 else ours - theirs
            # A positive minimum or a negative maximum is nothing to design for.
            governs = position != ("min" if theirs > 0 else "max")
            significant = abs(theirs) > _NEGLIGIBLE * largest
            allowed = max(_SHORT_OF_VALUE * abs(theirs), _SHORT_OF_LARGEST * largest)
            difference = 100 * (ours / theirs - 1) if significant else None
            unsafe = governs and significant and shortfall > allowed
            found.append(Comparison(case, *key, position, ours, theirs, difference, unsafe))
    return found


def _warn_if_unsafe(moments: list[Comparison], notices: Notices) -> None:
    """One warning for a case, with the design moment that is missed by most."""
    unsafe = [item for item in moments if item.unsafe and item.position in ("min", "max")]
    if unsafe:
        worst = max(unsafe, key=lambda item: abs(item.fem - item.hand))
        notices.warn(
            "HAND_METHOD_UNSAFE",
            case=worst.case,
            count=len(unsafe),
            position=Term(worst.position),
            quantity=worst.quantity.name.lower(),
            panel=worst.panel,
            hand_knm_m=worst.hand,
            fem_knm_m=worst.fem,
        )

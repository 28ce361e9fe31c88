"""Failures that a design is sure to have, in the design's own words."""

from collections.abc import Sequence
from dataclasses import replace
from functools import lru_cache
from itertools import product

import numpy as np

from cisterna.codes.check import ALLOWED, Check
from cisterna.design.actions import Actions, Grouping
from cisterna.design.bars.choice.chosen import ADVICE_ON_LISTS
from cisterna.design.bars.choice.table import placed
from cisterna.design.demands import PanelDemand
from cisterna.design.footing import Footing
from cisterna.design.layer import Bars, Forces, Layer
from cisterna.design.least.meshes import OUTER_FIRST, BarLists, utilisations, without_forces
from cisterna.design.least.panels import BarePanel
from cisterna.design.panels import check_panel, layers_of
from cisterna.design.section import reinforce
from cisterna.design.stability import StabilityBrief, check_stability
from cisterna.design.verdict import DETAILING, Place, Verdict
from cisterna.mechanics.arrays import Floats
from cisterna.notices import Notice, Notices, Term

_CANNOT_BE_BUILT, _FAILS = 1e4, 1e2
"""As in the choice of bars: those that can be built come first, then few failures."""


def worst_failure(found: Sequence[tuple[Place, Check]]) -> Notice | None:
    verdict = Verdict()
    for place, check in found:
        if not check.passes:
            verdict.add_check(place, check)
    return next((one.notice for one in verdict.failures), None)


def unstable(
    footing: Footing | None, actions: Actions, cases: Sequence[Grouping], brief: StabilityBrief
) -> Notice | None:
    """A design makes these checks on the same rigid body, and no bar changes them."""
    verdict = Verdict()
    if footing:
        check_stability(footing, actions, cases, brief, True, verdict, Notices())
    return next((one.notice for one in verdict.failures), None)


@lru_cache(maxsize=256)
def failure_without_forces(
    name: str, panel: BarePanel, lists: BarLists, is_prestressed: bool
) -> Notice | None:
    has_bars = bool(without_forces(panel, lists).thickest)
    return failure_of(panel.demand(name), lists, is_prestressed, has_bars)


def failure_of(
    panel: PanelDemand, lists: BarLists, is_prestressed: bool, has_bars: bool
) -> Notice | None:
    """Without bars, it is that of the nearest miss. A design may fail with other bars instead."""
    place = Place(panel.name, panel.name)
    found = [(place, check) for check in check_panel(panel, lists.rules, is_prestressed)]
    return worst_failure(found + ([] if has_bars else _nearest_miss(panel, lists)))


def _nearest_miss(panel: PanelDemand, lists: BarLists) -> list[tuple[Place, Check]]:
    """The checks of the bars that fail least, with one spacing for both zones of each mesh."""
    layers, (overs, diameters, spacings) = layers_of(panel, lists.rules), lists.grid()
    faults = np.zeros((2, 2, *overs.shape))
    for zone, layer in layers.items():
        faults[OUTER_FIRST.index(zone.outer), zone.axis] += _faults(layer, lists)
    least = faults.min(axis=-1)
    pairs = least[:, :, 0, :, None] + least[:, ::-1, 1:]
    first, found = int(pairs.min(axis=(2, 3)).sum(axis=0).argmin()), []
    for face, (zone, layer) in product((0, 1), layers.items()):
        if zone.outer == OUTER_FIRST[face]:
            outer, inner = divmod(int(pairs[face, first].argmin()), pairs.shape[-1])
            row = (0, outer) if zone.axis == first else (outer + 1, inner)
            at = *row, int(faults[face, zone.axis][row].argmin())
            own = placed(layer, float(overs[at]), lists.ignore_layers)
            if own.ultimate.is_empty:
                own = replace(own, ultimate=Forces.of([("", 0.0, 0.0)]))
            place = Place(Notice("place.zone", panel=panel.name, zone=Term(zone)), panel.name)
            found += [
                (place, check._replace(advice=ADVICE_ON_LISTS.get(check.name, check.advice)))
                for check in reinforce(own, Bars(float(diameters[at]), float(spacings[at]))).checks
            ]
    return found


def _faults(layer: Layer, lists: BarLists) -> Floats:
    return np.asarray(
        sum(
            (ratios > ALLOWED)
            * ((_CANNOT_BE_BUILT if check.name in DETAILING else _FAILS) + 1 - 1 / ratios.clip(1))
            for check, ratios in utilisations(layer, lists)
        )
    )

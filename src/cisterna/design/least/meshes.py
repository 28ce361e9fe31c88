"""The lightest base meshes that a panel may have, of each listed diameter.

They are found with the design's own checks. Whatever is left out here (forces, the other face's
bars, a deep beam's hangers, the limits on kinds of bars) only takes options away.
"""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import lru_cache, reduce
from typing import NamedTuple

import numpy as np

from cisterna.codes.check import ALLOWED, Check
from cisterna.design import checks
from cisterna.design.bars.choice.table import placed
from cisterna.design.demands import PanelDemand, Zone
from cisterna.design.layer import GROUPS, Bars, Layer
from cisterna.design.least.panels import BarePanel
from cisterna.design.panels import layers_of
from cisterna.design.rules import Brief, Rules
from cisterna.design.section import likeliest, under_load
from cisterna.mechanics.arrays import Bools, Floats

OUTER_FIRST = (True, False)
"""The order of the faces in every array."""
_REMEMBERED = 256
"""Panels: some 10 kB each, and 60 kB with the longest lists."""


class BarLists(NamedTuple):
    """All that a panel's options take from the job."""

    rules: Rules
    spacings: tuple[float, ...]
    ignore_layers: bool

    @classmethod
    def of(cls, brief: Brief, panel: str) -> "BarLists":
        return cls(brief.rules_of(panel), brief.buildable.spacings, brief.ignore_layers)

    def grid(self) -> tuple[Floats, Floats, Floats]:
        """By (diameter over it, diameter, spacing). First comes the layer next to the cover."""
        sizes = self.rules.diameters
        over, diameter, spacing = np.meshgrid((0.0, *sizes), sizes, self.spacings, indexing="ij")
        return over, diameter, spacing


@dataclass(frozen=True, eq=False)
class LeastMeshes:
    """Its arrays are by (face, axis, diameter over it, diameter), or can be spread to that."""

    rules: Rules
    thickness: float
    diameter: Floats
    over: Floats
    alone: Floats
    """The widest spacing that does for the edge zone; 0 if none does."""
    with_extras: Floats
    """The widest that does for the span, and for the edge zone once it is doubled."""
    anchorage: Floats
    lap: Floats
    mandrel: Floats
    shift: Floats
    thickest: float
    """Of the bars that it may have; 0 if a face can have none."""
    deepest: float
    """From a face to the back of its two layers, at most."""

    @property
    def inset(self) -> Floats:
        """From the face to the bars' centres."""
        return np.asarray(self.rules.cover + self.over + self.diameter / 2)

    @property
    def widest(self) -> Floats:
        return np.asarray(np.maximum(self.alone, self.with_extras))


def least_of_panel(steel: Floats) -> float:
    """The least sum of a panel's four meshes. The same direction is outermost on both faces."""
    by_first = (
        (steel[:, first, 0, :, None] + steel[:, 1 - first, 1:]).min(axis=(1, 2)).sum()
        for first in (0, 1)
    )
    return float(min(by_first))


def over_spacing(length: Floats | float, spacing: Floats) -> Floats:
    """Huge where there is no spacing, so that such a mesh is never the least."""
    return np.asarray(length / np.maximum(spacing, 1e-30))


@lru_cache(maxsize=_REMEMBERED)
def without_forces(panel: BarePanel, lists: BarLists) -> LeastMeshes:
    return least_meshes(panel.demand(), lists)


def least_meshes(panel: PanelDemand, lists: BarLists) -> LeastMeshes:
    """If the panel has forces, `alone` may need extra bars too."""
    rules, layers = lists.rules, layers_of(panel, lists.rules)
    over, diameter, spacing = lists.grid()
    halves = np.isclose(np.divide.outer(lists.spacings, lists.spacings), 0.5, rtol=1e-6)

    def in_zone(edge: bool) -> Bools:
        own = [layers.get(Zone(outer, axis, edge)) for outer in OUTER_FIRST for axis in (0, 1)]
        found = [_passes(layer, lists) if layer else over >= 0 for layer in own]
        return np.reshape(found, (2, 2, *over.shape))

    # A mesh's two zones have one diameter, and one has the other's spacing or half of it.
    edge, span = in_zone(True), in_zone(False)
    alone = (spacing * (edge & (span | span @ halves))).max(axis=-1)
    with_extras = (spacing * (span & edge @ halves)).max(axis=-1)
    over, diameter, widest = over[..., 0], diameter[..., 0], np.maximum(alone, with_extras)

    is_pair = (widest[:, :, 0, :, None] > 0) & (widest[:, ::-1, 1:] > 0)
    is_possible = bool(is_pair.any(axis=(2, 3)).all(axis=0).any())
    is_pair = is_pair.any(axis=(0, 1)) & is_possible
    standard, sizes = rules.standard, rules.diameters
    bonds = [
        [next(one.good_bond for zone, one in layers.items() if zone[:2] == (outer, axis))]
        for outer in OUTER_FIRST
        for axis in (0, 1)
    ]
    anchorage, lap = (
        np.reshape([[rule(size, good) for size in sizes] for [good] in bonds], (2, 2, 1, -1))
        for rule in (standard.anchorage, standard.lap)
    )
    depth = panel.thickness - rules.cover - over - diameter / 2
    arrays = (
        *(diameter, over, alone, with_extras, anchorage, lap),
        np.array([standard.mandrel(size, False) for size in sizes]),
        np.minimum(*(np.vectorize(standard.shift)(depth, links) for links in (True, False))),
    )
    for array in arrays:
        array.setflags(write=False)
    return LeastMeshes(
        rules,
        panel.thickness,
        *arrays,
        thickest=float((np.maximum(over, diameter)[1:] * is_pair).max()),
        deepest=rules.cover + float(((over + diameter)[1:] * is_pair).max()),
    )


def utilisations(layer: Layer, lists: BarLists) -> Iterator[tuple[Check, Floats]]:
    """Each check with its ratios on the grid, under the few forces likeliest to govern."""
    over, diameter, spacing = lists.grid()
    layer = placed(layer, over.ravel(), lists.ignore_layers)
    bars = Bars(diameter.ravel(), spacing.ravel())
    found = [*checks.detailing(layer, bars), *checks.against_restraint(layer, bars)]
    if not layer.ultimate.is_empty:
        groups = {name: getattr(layer, name) for name in GROUPS}
        few = {name: own.rows(likeliest(own, layer.thickness)) for name, own in groups.items()}
        found += [check for _, check in under_load(replace(layer, **few), bars)]
    for check in found:
        ratios = np.atleast_2d(check.ratios + 0 * bars.spacing).max(axis=0)
        yield check, ratios.reshape(over.shape)


def _passes(layer: Layer, lists: BarLists) -> Bools:
    worst = reduce(np.maximum, (ratios for _, ratios in utilisations(layer, lists)))
    return np.asarray(worst <= ALLOWED)

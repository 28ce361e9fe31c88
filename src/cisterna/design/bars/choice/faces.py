"""What each way to reinforce one face of a panel costs, in faults and then in steel."""

from collections.abc import Mapping, Sequence
from functools import cached_property
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from cisterna.design.bars.choice.need import with_ends_and_laps
from cisterna.design.bars.choice.table import ZoneTable
from cisterna.design.demands import Extent, PanelDemand, Zone
from cisterna.design.layer import Bars, Layer
from cisterna.design.rules import Brief
from cisterna.mechanics.arrays import Floats, Ints

FAULT = 1e9
"""The cost of the least fault: that of steel as large as all the structure's concrete. Costs are
whole numbers, so that round-off breaks no tie."""
_CROWDED_BELOW, _CROWDING = 0.1, 0.2
"""A base mesh closer than this is slow to tie and to cast through, so it counts as this share more
steel. On the examples that keeps 7.5 cm for extra bars, for up to 6 % more steel."""
Mask = NDArray[np.bool_]


class BarStock(NamedTuple):
    """All that a structure may choose from, in rising order."""

    diameters: list[float]
    spacings: list[float]
    patterns: Ints
    """The ways to space a mesh: the numbers of its span's and its edge's spacings."""

    @classmethod
    def of(cls, diameters: set[float], listed: Sequence[float]) -> "BarStock":
        spacings = sorted(listed)
        ratios = np.divide.outer(spacings, spacings)
        pairs = [np.argwhere(np.isclose(ratios, ratio, rtol=1e-6)) for ratio in (1, 2, 0.5)]
        return cls(sorted(diameters), spacings, np.concatenate(pairs))


class Pick(NamedTuple):
    """Numbers in the stock, for the outer layer and the inner one."""

    diameters: tuple[int, int]
    patterns: tuple[int, int]


class _Prices(NamedTuple):
    outer: Floats
    """By (diameter, pattern)."""
    inner: Floats
    """By (outer diameter, diameter, pattern)."""


class FaceOptions:
    def __init__(
        self,
        panel: PanelDemand,
        layers: Mapping[Zone, Layer],
        first: int,
        stock: BarStock,
        brief: Brief,
        concrete: float,
    ) -> None:
        """`first` is the direction of the outer layer, and `concrete` the structure's volume."""
        self.panel, self.first, self._stock = panel, first, stock
        self.outer = next(iter(layers)).outer
        self._brief, self._concrete = brief, concrete
        listed = sorted(set(brief.rules_of(panel.name).diameters))
        self._listed, self._own = listed, np.searchsorted(stock.diameters, listed)
        self.tables = {
            zone: ZoneTable(
                layer,
                [0.0] if zone.axis == first else listed,
                listed,
                stock.spacings,
                brief.ignore_layers,
            )
            for zone, layer in layers.items()
        }
        self._prices: _Prices | None = None

    def price(self) -> None:
        """Call it again when a table has learnt."""
        self._prices = None

    @property
    def _costs(self) -> _Prices:
        if self._prices is None:
            count, patterns = len(self._stock.diameters), len(self._stock.patterns)
            outer, inner = (
                np.full((count, patterns), np.inf),
                np.full((count, count, patterns), np.inf),
            )
            outer[self._own] = self._of_mesh(self.first)[0]
            inner[self._own[:, None], self._own] = self._of_mesh(1 - self.first)
            self._prices = _Prices(outer, inner)
        return self._prices

    def _of_mesh(self, axis: int) -> Floats:
        """By (diameter over it, diameter, pattern)."""
        patterns, zones = self._stock.patterns, [zone for zone in self.tables if zone.axis == axis]
        cost = np.zeros((1, len(self._listed), len(patterns)))
        for zone in zones:
            faults = self.tables[zone].faults[..., patterns[:, int(zone.edge)]]
            cost = cost + FAULT * faults + self._steel[zone]
        return cost if len(zones) == 2 else np.where(patterns[:, 0] == patterns[:, 1], cost, np.inf)

    @cached_property
    def _steel(self) -> dict[Zone, Floats]:
        """The cost of each zone's bars, which learning does not change."""
        base = self._stock.patterns.max(axis=1)
        weight = 1 + _CROWDING * (np.array(self._stock.spacings)[base] < _CROWDED_BELOW)
        return {
            zone: np.rint(FAULT * (self._volume(zone, base) * weight / self._concrete))
            for zone in self.tables
        }

    def _volume(self, zone: Zone, base: Ints) -> Floats:
        """About that of the zone's bars as they will be laid, with these base spacings."""
        table, extent = self.tables[zone], self.panel.extents[zone.axis, zone.edge]
        own, diameters = self._stock.patterns[:, int(zone.edge)], np.array(self._listed)[:, None]
        stock_length = self._brief.buildable.stock_length
        covered = [[with_ends_and_laps(extent, table.layer, d, stock_length)] for d in self._listed]
        run_on = _past_the_zone(extent, zone, table.layer, diameters)
        # Extra bars that can follow the forces save about as much as they run on.
        fill_it = table.fails_anywhere[..., base] | (not self.panel.spots[zone[1:]].count)
        extra_share = 0.5 * (own < base) * fill_it
        areas = Bars(diameters, np.array(self._stock.spacings)[own]).area
        return np.asarray(areas * (np.array(covered) + extra_share * run_on))

    def by_diameters(self, spacings: Mask) -> Floats:
        """The least cost by (set of spacings, outer diameter, inner diameter)."""
        barred = np.where(spacings[:, self._stock.patterns].all(axis=2), 0, np.inf)
        outer = (self._costs.outer + barred[:, None]).min(axis=2)
        return np.asarray(
            outer[..., None] + (self._costs.inner + barred[:, None, None]).min(axis=3)
        )

    def best(self, diameters: Mask, spacings: Mask) -> Pick:
        """The first of those that cost least."""
        costs = self.by_diameters(spacings[None])[0]
        costs = np.where(np.outer(diameters, diameters), costs, np.inf)
        outer, inner = divmod(int(costs.argmin()), len(diameters))
        barred = np.where(spacings[self._stock.patterns].all(axis=1), 0, np.inf)
        first, second = self._costs.outer[outer] + barred, self._costs.inner[outer, inner] + barred
        return Pick((outer, inner), (int(first.argmin()), int(second.argmin())))

    def cost(self, pick: Pick) -> float:
        (outer, inner), (first, second) = pick
        return float(self._costs.outer[outer, first] + self._costs.inner[outer, inner, second])

    def bars(self, pick: Pick) -> dict[Zone, Bars]:
        diameters, spacings, patterns = self._stock
        return {
            zone: Bars(
                diameters[pick.diameters[layer]],
                spacings[patterns[pick.patterns[layer], int(zone.edge)]],
            )
            for zone in self.tables
            for layer in [int(zone.axis != self.first)]
        }


def _past_the_zone(extent: Extent, zone: Zone, layer: Layer, diameters: Floats) -> Floats:
    """The area in m² over which extra bars run on into the other zone, for shift and anchorage."""
    if extent.closed:
        return 0 * diameters
    standard, ends = layer.rules.standard, 1 if zone.edge else 2
    run_on = [
        [standard.shift(depth, has_links=False) + standard.anchorage(diameter, layer.good_bond)]
        for (diameter,), (depth,) in zip(
            diameters.tolist(), layer.depth_of(diameters).tolist(), strict=True
        )
    ]
    return ends * np.array(run_on) * extent.area / extent.length

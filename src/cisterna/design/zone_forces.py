"""The forces in one zone under every combination, formed a few points at a time."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from cisterna.design.bars.choice.spots import Spots
from cisterna.design.combinations import Combination
from cisterna.design.demands import Source
from cisterna.design.mirrors import Mirror, PanelMirrors, of_combinations
from cisterna.design.pairs import Bent, Pairs, sheared
from cisterna.mechanics.arrays import TIE, Floats, Ints, Matrix

_AT_ONCE = 14_000
"""Points times combinations: a block's arrays then stay in the processor's cache."""
_SLIP = 3


@dataclass(frozen=True)
class ZoneForces:
    nodal: Floats
    """By (point of the mesh, quantity, load). The quantities are the twisting moment, the moment,
    the membrane force, the in-plane shear, and the shears along and across the bars."""
    weights: Floats | None
    """By (combination, load). None if each of the loads is a combination."""
    zone: Matrix
    """As `samples` gives it."""

    def bent(self) -> Iterator[Bent]:
        for points, (twists, moments, forces), pulls in self._blocks([0, 1, 2]):
            yield Bent(points, moments, np.abs(twists), pulls, forces)

    def for_strength(self) -> Iterator[Pairs]:
        for bent in self.bent():
            yield from bent.for_strength()

    def sheared(self) -> Iterator[Pairs]:
        """The resultant goes with the bars that run most nearly along it."""
        for points, (moments, along, _, across), pulls in self._blocks([1, 4, 2, 5]):
            along, across = along**2, across**2
            shears = np.sqrt(along + across) * (along >= (1 - TIE) ** 2 * across)
            yield sheared(points, moments, pulls, shears)

    def _blocks(self, wanted: list[int]) -> Iterator[tuple[Ints, Floats, Floats]]:
        """Some points, their quantities, and the third of those plus the in-plane shear.

        A block's points are spread over the zone, so that the first already comes close to the
        envelope, and few pairs of the others need a second look.
        """
        zone, count, cases = self.zone, self.zone.shape[0], self.nodal.shape[2]
        if not count:
            return
        read = (zone @ self.nodal.reshape(len(self.nodal), -1)).reshape(count, -1, cases)
        # A point on the rim lies between two of the mesh, and takes its share of each magnitude.
        slips = zone.data[:, None] * self.nodal[zone.indices, _SLIP]
        read[:, _SLIP], inside = slips[zone.indptr[:-1]], 2 * count - zone.nnz
        on_rim = slips[inside + 1 :: 2]
        each = read.swapaxes(0, 1)[[*wanted, _SLIP]]
        if self.weights is not None:
            cases = len(self.weights)
        step = min(-(-count * cases // _AT_ONCE), count)
        for first in range(step):
            points = np.arange(first, count, step)
            own = self._combined(each[:, first::step])
            pulls = np.abs(own[-1])
            if len(rim := points[points >= inside]):
                pulls[-len(rim) :] += np.abs(self._combined(on_rim[rim - inside]))
            pulls += own[2]
            yield points, own[:-1], pulls

    def _combined(self, each: Floats) -> Floats:
        each = np.ascontiguousarray(each)
        if self.weights is None:
            return each
        return (each.reshape(-1, each.shape[-1]) @ self.weights.T).reshape(*each.shape[:-1], -1)


class AlongBars:
    """A panel's forces along one axis, under the combinations of one purpose."""

    def __init__(
        self,
        axis: int,
        combinations: Sequence[Combination],
        nodal: Floats,
        weights: Floats | None,
        panel: PanelMirrors | None,
        of_loads: Sequence[Mirror],
    ) -> None:
        self.axis, self._combinations, self._panel = axis, combinations, panel
        self._nodal, self._weights = nodal, weights
        self._mirrors = (
            of_combinations(of_loads, weights) if of_loads and weights is not None else []
        )

    def in_zone(self, edge: bool, zone: Matrix, spots: Spots) -> tuple[Source, ZoneForces]:
        own, weights, repeats = self._combinations, self._weights, None
        if self._panel and self._mirrors and weights is not None:
            zone, repeats, earliest = self._panel.distinct(zone, self._mirrors, len(own))
            # Each pair is named after the first combination that gives it, here or in an image.
            order = earliest.argsort(kind="stable")
            own, weights = [own[number] for number in earliest[order].tolist()], weights[order]
        source = Source(self.axis, edge, own, spots, weights is not None, repeats)
        return source, ZoneForces(self._nodal, weights, zone)

"""Finding room for a label: never on other text, and off the lines where it can be."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from itertools import count
from typing import Any, NamedTuple

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from cisterna.drawings.paper.items import Lettering, Points, heading, points

_MARGIN = 0.55
"""Kept clear round each text, so twice this between two."""
_REACHES = (5, 8, 12, 16, 22, 30, 40, 52, 66, 82, 100)
_WAYS = points([heading(angle) for angle in (35, 60, 80, 15)])
_WAYS = np.vstack([_WAYS * signs for signs in ((1, 1), (-1, 1), (1, -1), (-1, -1))])
_SHOULDER = 1.5
_Pricing = Callable[[Any, int], Points]


class Nuisance(NamedTuple):
    """What it costs, in mm of leader, for a text to lie on a thing and for a leader to cross it."""

    under_text: float
    under_leader: float


THIN, HEAVY, AREA = Nuisance(55, 1), Nuisance(160, 2.5), Nuisance(70, 0)
FAINT = Nuisance(6, 0.5)
LEADER, TEXT = Nuisance(90, 22), Nuisance(np.inf, 150)


class Spot(NamedTuple):
    cost: float
    label: Lettering
    leader: Points | None = None


class Crowding:
    def __init__(self) -> None:
        self._shapes: list[BaseGeometry] = []
        self._costs: list[Nuisance] = []

    def add(self, shape: BaseGeometry, nuisance: Nuisance) -> None:
        self._shapes.append(shape)
        self._costs.append(nuisance)

    def add_text(self, label: Lettering) -> None:
        self.add(shapely.Polygon(_padded(label)), TEXT)

    @property
    def lettered(self) -> BaseGeometry:
        """Where there is text."""
        pairs = zip(self._shapes, self._costs, strict=True)
        return shapely.union_all([shape for shape, cost in pairs if cost is TEXT])

    def best(self, label: Lettering, places: Sequence[Lettering], anchors: Points) -> Spot:
        """One of `places`, the earlier the better, or else on a leader from one of `anchors`."""
        price = self._pricing()
        best = _cheapest(places, price) if places else Spot(np.inf, label)
        level = replace(label, start=np.zeros(2), angle=0.0)
        for reach in _reaches():
            if best.cost <= reach + 4 or (reach > _REACHES[-1] and best.cost < np.inf):
                break
            starts, leaders = _on_leaders(level, anchors, reach)
            prices = reach + 4 + price(shapely.polygons(_padded(level) + starts[:, None]), 0)
            prices += price(shapely.linestrings(leaders), 1) + np.linspace(0, 1, len(starts))
            if prices[pick := int(prices.argmin())] < best.cost:
                best = Spot(float(prices[pick]), level.moved(starts[pick]), leaders[pick])
        return best

    def best_near(self, places: Sequence[Lettering]) -> Lettering:
        """For text that takes no leader. If all its places are taken, they move up together."""
        price, step = self._pricing(), places[0].height * heading(places[0].angle + 90)
        while (best := _cheapest(places, price)).cost == np.inf:
            places = [place.moved(step) for place in places]
        return best.label

    def _pricing(self) -> _Pricing:
        tree, costs = shapely.STRtree(self._shapes), points(self._costs).reshape(-1, 2)

        def price(shapes: Any, column: int) -> Points:
            own, other = tree.query(shapes, "intersects")
            return points(np.bincount(own, costs[other, column], len(shapes)))

        return price


def _cheapest(places: Sequence[Lettering], price: _Pricing) -> Spot:
    boxes = _padded(places[0]) + points([one.start - places[0].start for one in places])[:, None]
    for index, one in enumerate(places):
        if one.angle != places[0].angle:
            boxes[index] = _padded(one)
    prices = price(shapely.polygons(boxes), 0) + np.linspace(0, 3, len(places))
    return Spot(float(prices.min()), places[int(prices.argmin())])


def _reaches() -> Iterator[float]:
    yield from _REACHES
    yield from count(_REACHES[-1] + 10, 10)


def _padded(label: Lettering) -> Points:
    box, (cos, sin) = label.extent, heading(label.angle)
    outwards = points([(-1, -1), (1, -1), (1, 1), (-1, 1)]) @ points([(cos, sin), (-sin, cos)])
    return box + _MARGIN * outwards


def _on_leaders(label: Lettering, anchors: Points, reach: float) -> tuple[Points, Points]:
    """Where the text would start, and its leader, for each way from each anchor."""
    roots, ways = np.repeat(anchors, len(_WAYS), axis=0), np.tile(_WAYS, (len(anchors), 1))
    knees, side = roots + reach * ways, np.sign(ways[:, :1]) * [1, 0]
    tips = knees + _SHOULDER * side
    starts = tips + 0.8 * side + np.minimum(side, 0) * label.width - [0, label.height / 2]
    return starts, np.stack([roots, knees, tips], axis=1)

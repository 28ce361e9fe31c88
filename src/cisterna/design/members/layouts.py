"""The ways in which bars can be laid in a span, lightest first."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property, lru_cache

from cisterna.design.members import detailing, shape
from cisterna.design.members.cage import NO_BARS, BarRow, Cage, bar_area
from cisterna.design.members.demand import CrossSection
from cisterna.design.members.loaded import LoadedSpan

_THICKEST_LINK = 0.016
_SIDE_OVER_LINK = 10
_LEAST_IN_A_CIRCLE = 6
_MOST_LAYERS = 3
_LAYERED_FROM = 0.016
"""Thinner bars are not worth a second layer, unless the job has no others."""
_STACKED_WITHIN = 0.1
"""Of the depth, from a face's first layer to the centroid of them all."""
_COUNTS_RISE_BY = 1.1
"""From ten bars up, so that a great section has no more layouts than can be tried."""
_MOST_IN_A_ROW = 200


@dataclass(frozen=True)
class Stock:
    """All that the layouts depend on, so that members that are alike share them."""

    section: CrossSection
    cover: float
    links: tuple[float, ...]
    """From the thinnest that the shear allows."""
    bars: tuple[float, ...]
    side_bars: tuple[float, ...]
    closest: tuple[tuple[float, float], ...]
    """The least spacing, by diameter."""
    widest: tuple[float, float]
    links_apart: tuple[tuple[float, float], ...]
    """The spacing of the links that hold compressed bars, by diameter; empty if none need it."""

    def weight(self, cage: Cage) -> float:
        """The steel in m³ for each metre. Thin bars need closer links, which count too."""
        spacing = dict(self.links_apart).get(cage.bottom.diameter, math.inf)
        return round(cage.area + bar_area(cage.link) * self._girth / spacing, 10)

    @cached_property
    def _girth(self) -> float:
        return shape.perimeter(shape.shrunk(self.section, self.cover))

    def link_for(self, bar: float) -> float:
        fits = (link for link in self.links if link * detailing.BAR_OVER_LINK >= bar - 1e-9)
        return next(fits, self.links[-1])

    def cage(self, bottom: BarRow, top: BarRow = NO_BARS, sides: BarRow = NO_BARS) -> Cage:
        link = self.link_for(max(bottom.diameter, top.diameter))
        return _cage(self.section, self.cover, link, bottom, top, sides)

    def outline(self, bar: float) -> CrossSection:
        return shape.shrunk(self.section, self.cover + self.link_for(bar) + bar / 2)

    def gaps(self, length: float, bar: float, widest: float, least: int = 1) -> list[int]:
        """How many gaps bars may divide a length into; the fewest, even if none fits."""
        found = [min(max(least, math.ceil(length / widest - 1e-9)), _MOST_IN_A_ROW)]
        most = min(length / dict(self.closest)[bar] + 1e-9, _MOST_IN_A_ROW)
        while (more := max(found[-1] + 1, int(found[-1] * _COUNTS_RISE_BY))) <= most:
            found.append(more)
        return found


_cage = lru_cache(maxsize=2048)(Cage)


def link_sizes(loaded: LoadedSpan) -> tuple[float, ...]:
    """Those that the job offers and the section can take; or else the nearest."""
    offered, thinnest = loaded.rules.diameters, loaded.code.thinnest_link
    thickest = min(_THICKEST_LINK, shape.lesser_side(loaded.section) / _SIDE_OVER_LINK)
    return _within(offered, thinnest, thickest)


def _within(offered: tuple[float, ...], least: float, most: float) -> tuple[float, ...]:
    enough = [size for size in offered if size >= least - 1e-9] or [offered[-1]]
    return tuple(size for size in enough if size <= most + 1e-9) or (enough[0],)


def stock_of(loaded: LoadedSpan, links: tuple[float, ...]) -> Stock:
    rules, (thickest, _) = loaded.rules, detailing.thickest_bar(loaded, links[0])
    return Stock(
        loaded.section,
        rules.cover,
        links,
        bars=_within(rules.diameters, detailing.thinnest_bar(loaded), thickest),
        side_bars=_within(rules.diameters, links[0], thickest),
        closest=tuple((d, float(rules.standard.least_spacing(d).value)) for d in rules.diameters),
        widest=detailing.widest_gaps(loaded),
        links_apart=tuple(
            (bar, loaded.code.column_link_spacing(shape.lesser_side(loaded.section), bar).value)
            for bar in (rules.diameters if loaded.is_strut else ())
        ),
    )


@lru_cache(maxsize=64)
def symmetric_cages(stock: Stock) -> list[Cage]:
    """Of one diameter, with the top as the bottom."""
    cages = dict.fromkeys(cage for bar in stock.bars for cage in _symmetric(stock, bar))
    return sorted(cages, key=lambda cage: (stock.weight(cage), -cage.bottom.diameter))


def _symmetric(stock: Stock, bar: float) -> Iterator[Cage]:
    outline = stock.outline(bar)
    if outline.is_round:
        for count in stock.gaps(shape.perimeter(outline), bar, stock.widest[0], _LEAST_IN_A_CIRCLE):
            yield stock.cage(BarRow(count, bar))
        return
    across = stock.gaps(outline.width, bar, stock.widest[0])
    down = stock.gaps(outline.depth, bar, stock.widest[1])
    # Bars gathered at the top and bottom, or at the sides, or spread evenly.
    pairs = [(count, down[0]) for count in across] + [(across[0], count) for count in down]
    aspect = outline.depth / outline.width
    pairs += [(min(across, key=lambda one: abs(one * aspect - count)), count) for count in down]
    pairs += [(count, min(down, key=lambda one: abs(count * aspect - one))) for count in across]
    for wide, deep in dict.fromkeys(pairs):
        row = BarRow(wide + 1, bar)
        yield stock.cage(row, row, BarRow(deep - 1, bar) if deep > 1 else NO_BARS)


def _lightest_first(rows: list[BarRow]) -> list[BarRow]:
    return sorted(rows, key=lambda row: (round(row.area, 10), row.layers, row.bars))


@lru_cache(maxsize=64)
def flange_rows(stock: Stock) -> list[BarRow]:
    """For a beam's top or bottom."""
    rows = []
    for bar in stock.bars:
        width = stock.outline(bar).width
        fits = [
            n
            for n in stock.gaps(width, bar, stock.widest[0])
            if width / n >= dict(stock.closest)[bar]
        ]
        layers = _MOST_LAYERS if bar >= min(_LAYERED_FROM, stock.bars[-1]) else 1
        rows += [BarRow(gaps + 1, bar, count + 1) for gaps in fits for count in range(layers)]
    shallow = [row for row in rows if row.stack / 2 <= _STACKED_WITHIN * stock.section.depth]
    return _lightest_first(shallow) or [BarRow(2, stock.bars[0])]


@lru_cache(maxsize=64)
def side_rows(stock: Stock) -> list[BarRow]:
    """For each side of a beam. They are never closer than twice what casting needs."""
    rows = {
        BarRow(gaps - 1, bar) if gaps > 1 else NO_BARS: None
        for bar in stock.side_bars
        for depth in [stock.outline(bar).depth]
        for order, gaps in enumerate(stock.gaps(depth, bar, stock.widest[1]))
        if not order or depth / gaps >= 2 * dict(stock.closest)[bar]
    }
    return _lightest_first(list(rows))

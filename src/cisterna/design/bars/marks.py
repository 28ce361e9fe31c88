"""The bending schedule: bars of one diameter, shape and size share a mark."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from cisterna.design.bars.sets import BarRole, BarSet
from cisterna.design.bars.shapes import BentBar, bent
from cisterna.design.rules import Brief

STEEL_DENSITY = 7850.0
"""kg/m³."""


class BarType(NamedTuple):
    diameter: float
    mandrel: float
    first: BentBar
    last: BentBar
    sizes: int
    """From the first to the last; 1 if all are alike."""

    @property
    def mean_length(self) -> float:
        return (self.first.cut_length + self.last.cut_length) / 2

    @property
    def mean_mass(self) -> float:
        return STEEL_DENSITY * math.pi * self.diameter**2 / 4 * self.mean_length


@dataclass
class Mark:
    name: str
    type: BarType
    sets: list[BarSet] = field(default_factory=list)

    @property
    def count(self) -> int:
        return sum(one.count for one in self.sets)

    @property
    def mass(self) -> float:
        return self.count * self.type.mean_mass


def give_marks(sets: Sequence[BarSet], brief: Brief) -> list[Mark]:
    """Numbered in the order in which they first come."""
    marks: dict[BarType, Mark] = {}
    for one in sets:
        standard = brief.rules_of(one.part).standard
        own = _type_of(
            one.piece_of or one, standard.mandrel(one.diameter, one.role is BarRole.LINK)
        )
        if (mark := marks.get(own)) is None:
            mark = marks[own] = Mark(f"N{len(marks) + 1}", own)
        mark.sets.append(one)
    return list(marks.values())


def _type_of(bars: BarSet, mandrel: float) -> BarType:
    """The same for a bar whichever end it is read from, and whichever side it is seen from."""
    lines = [bars.first] if bars.first is bars.last else [bars.first, bars.last]
    ends = [bent(own, bars.about_axis, bars.diameter, mandrel) for own in lines]
    ends = sorted(dict.fromkeys(ends), key=lambda bar: bar.cut_length)
    readings = [ends, [bar.reversed() for bar in ends]]
    readings += [[bar.mirrored() for bar in own] for own in readings]
    chosen = max(readings)
    first, last = chosen[0], chosen[-1]
    is_bent = len(first.legs) > 1
    return BarType(bars.diameter, mandrel * is_bent, first, last, 1 if first == last else bars.rows)

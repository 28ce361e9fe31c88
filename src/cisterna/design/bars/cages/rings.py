"""A ring beam's bars: hoops in equal pieces, whose laps lie midway between their neighbours'."""

import math

import numpy as np

from cisterna.codes.check import Check
from cisterna.design.bars.cages.laps import lap_checks
from cisterna.design.bars.cages.lines import STEP, lines_of, rounded_up
from cisterna.design.bars.concrete import RingPart
from cisterna.design.bars.lap_limits import LONGEST_LAP
from cisterna.design.bars.sets import BarRole, BarSet
from cisterna.design.members.designed import DesignedMember


def ring_bars(
    member: DesignedMember, part: RingPart, stock: float
) -> tuple[list[BarSet], list[tuple[int, Check]]]:
    """All are lapped as in poor bond, so that those of one radius share a mark."""
    cage, standard, (radius, height) = member.spans[0].cage, member.rules.standard, part.centre
    lap = rounded_up(standard.lap(max(cage.diameters), good_bond=False))
    checks = [(0, check) for check in lap_checks(max(cage.diameters), lap, stock)]
    lap = min(lap, LONGEST_LAP * stock)
    count = math.ceil(2 * math.pi * (radius + cage.bars[1].max()) / (stock - lap - STEP) - 1e-9)
    order_round = np.argsort(np.argsort(np.arctan2(*cage.bars[:2]).round(9), kind="stable"))
    sets = []
    for line in lines_of(cage, is_upright=False):
        anchorage = rounded_up(standard.anchorage(line.diameter, good_bond=False), 0.01)
        for (up, out), number in zip(line.points.tolist(), line.numbers, strict=True):
            own = max(radius + out, line.diameter)
            start = math.pi / count * (order_round[number] % 2)
            turn = rounded_up(2 * math.pi * own / count + lap) / own
            hoop = np.array([[own, start, height + up], [own, start + turn, height + up]])
            sets.append(
                BarSet(
                    part.name,
                    BarRole.MAIN,
                    line.diameter,
                    hoop,
                    hoop,
                    rows=1,
                    about_axis=True,
                    copies=count,
                    anchorage=anchorage,
                    place=line.place,
                    span=1,
                )
            )
    return sets, checks

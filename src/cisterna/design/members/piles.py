"""A pile's unfactored loads, against the capacity that the job states."""

from collections.abc import Iterator, Sequence

import numpy as np

from cisterna.codes.check import Check, Formula
from cisterna.design.combinations import Purpose
from cisterna.design.members.demand import AXIAL, LATERAL_SHEAR, SHEAR, MemberDemand

_ROUND_OFF = 1e-6
"""kN."""


def pile_loads(demands: Sequence[MemberDemand]) -> list[tuple[float, str]]:
    """The greatest compression anywhere along one pile and the greatest tension, each with its
    case. Empty if no case is unfactored."""
    unfactored = [
        (one.name, forces[:, AXIAL])
        for demand in demands
        for one, forces in zip(demand.combinations, demand.forces, strict=True)
        if one.purpose is not Purpose.STRENGTH
    ]
    found = []
    for sign in (-1, 1) if unfactored else ():
        loads = (sign * np.array([axial for _, axial in unfactored])).max(axis=1)
        load = float(loads.max())
        found.append((0.0 if load < _ROUND_OFF else load, unfactored[int(loads.argmax())][0]))
    return found


def lateral_checks(demands: Sequence[MemberDemand]) -> Iterator[Check]:
    """The greatest unfactored shear along one pile, if it has a capacity for that."""
    allowed = demands[0].lateral_capacity
    shears = [
        (float(np.hypot(forces[:, SHEAR], forces[:, LATERAL_SHEAR]).max()), one.name)
        for demand in (demands if allowed is not None else ())
        for one, forces in zip(demand.combinations, demand.forces, strict=True)
        if one.purpose is not Purpose.STRENGTH
    ]
    if shears and allowed is not None:
        load, case = max(shears, key=lambda one: round(one[0], 6))
        formula = Formula("set by the job", "{Rh}", {"Rh": (allowed, "kN")})
        load = 0.0 if load < _ROUND_OFF else load
        yield Check("pile_capacity", load, allowed, "kN", formula, "more_piles_sideways", case)


def pile_checks(
    loads: Sequence[tuple[float, str]], capacity: tuple[float, float]
) -> Iterator[Check]:
    for (load, case), allowed, symbol in zip(loads, capacity, ("Rc", "Rt"), strict=False):
        formula = Formula("set by the job", f"{{{symbol}}}", {symbol: (allowed, "kN")})
        yield Check("pile_capacity", load, allowed, "kN", formula, "more_piles", case)

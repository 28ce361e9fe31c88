"""The fewest equal hoop tendons that keep a full tank's wall in compression."""

import math
from dataclasses import dataclass, replace
from typing import Protocol

import numpy as np
from scipy.optimize import linprog

from cisterna.mechanics.arrays import Floats
from cisterna.mechanics.cylinders.wall import DEFLECTION, MOMENT, Wall, WallLoad
from cisterna.mechanics.ramp import Ramp
from cisterna.structures.cylinder import vilardell
from cisterna.structures.cylinder.contact import Resting
from cisterna.structures.cylinder.elastic import Elastic, unit_rings
from cisterna.structures.cylinder.model import Base, Cylinder, TankLoad, Tendon

MOST_TENDONS = 500
_STEPS = 40
_MARGIN = 0.002
"""Of the largest hoop tension: enough to survive rounding the heights to a millimetre."""


@dataclass(frozen=True)
class Spacing:
    least: float
    most: float


def unit_tendons(tank: Cylinder, tendons: Floats, heights: Floats) -> Floats:
    """The wall's states under 1 kN in each tendon, by (state, height, tendon)."""
    return unit_rings(tank, tendons).at(heights) / -tank.wall.radius


class HoopTarget(Protocol):
    """Hoop force when full and without backfill, against the residual compression.

    A held base lets no hoop force near it, whatever the tendons do. So the force at each height is
    divided by the share that a uniform pressure would bring there.
    """

    heights: Floats
    share: Floats
    loads: Floats
    residual: Floats

    def let_slab_lift(self, tendons: tuple[Tendon, ...]) -> bool:
        """Counts with the loads what lifting adds under these tendons, and says if there is any."""

    def of_tendons(self, tendons: Floats) -> Floats:
        """For 1 kN in each, by (height, tendon)."""


class Influence(Protocol):
    """What tendons at any heights do to the wall, for 1 kN in each."""

    def target(self, residual: float) -> HoopTarget: ...

    def compression(self, tendons: Floats) -> float:
        """The mean hoop stress at the tendons, in kPa."""

    def moments(self, tendons: Floats, heights: Floats) -> tuple[Floats, Floats]:
        """By (height, tendon); and, by height, those of whatever is stressed before them."""


@dataclass(frozen=True)
class PlainInfluence:
    tank: Cylinder

    def target(self, residual: float) -> HoopTarget:
        return _PlainTarget(self.tank, residual)

    def compression(self, tendons: Floats) -> float:
        wall = self.tank.wall
        hoop = wall.hoop_force(unit_tendons(self.tank, tendons, tendons)[DEFLECTION])
        return float(-hoop.sum(axis=1).mean() / wall.thickness)

    def moments(self, tendons: Floats, heights: Floats) -> tuple[Floats, Floats]:
        return unit_tendons(self.tank, tendons, heights)[MOMENT], 0 * heights


def target_heights(wall: Wall) -> Floats:
    heights = np.linspace(0, wall.height, min(max(120, int(10 * wall.decay * wall.height)), 800))
    heights[0] = heights[1] / 20
    return heights


class _PlainTarget:
    def __init__(self, tank: Cylinder, residual: float) -> None:
        self._tank, wall = replace(tank, tendons=(), soil=None), tank.wall
        self.heights = target_heights(wall)
        even = TankLoad(WallLoad([Ramp(1 / wall.radius, 1 / wall.radius, wall.height)]))
        solved = Elastic(tank, [even, *self._tank.loads.values()]).wall.at(self.heights)
        forces = wall.hoop_force(solved[DEFLECTION])
        self.share = np.clip(forces[:, 0], 1e-9, 1)
        self.loads = self._on_springs = forces[:, 1:].sum(axis=1) / self.share
        self.residual = np.full(len(self.heights), residual * wall.thickness)

    def let_slab_lift(self, tendons: tuple[Tendon, ...]) -> bool:
        tank = replace(self._tank, tendons=tendons)
        elastic = Elastic(tank, list(tank.loads.values()))
        lift = Resting(elastic, np.ones((1, len(tank.loads)))).lifts.get(0)
        self.loads = self._on_springs
        if lift:
            deflections = lift.turn * elastic.turned.at(self.heights)[DEFLECTION, :, 0]
            self.loads = self._on_springs + tank.wall.hoop_force(deflections) / self.share
        return lift is not None

    def of_tendons(self, tendons: Floats) -> Floats:
        tank = self._tank
        deflections = unit_tendons(tank, tendons, self.heights)[DEFLECTION]
        if tank.base is Base.VILARDELL and tank.slab:
            # The fit holds the foot less against tendons than against the liquid, which no one
            # joint can do. So a tendon counts for no more than on the liquid's joint.
            shares = vilardell.factors(tank.wall, tank.slab)
            hinged = unit_tendons(replace(tank, base=Base.HINGED), tendons, self.heights)
            restraint = (deflections - hinged[DEFLECTION]) / shares.prestress_moment
            alike = hinged[DEFLECTION] + shares.liquid_moment * restraint
            deflections = np.maximum(deflections, alike)
        return np.asarray(tank.wall.hoop_force(deflections) / self.share[:, None])


def lay_out(target: HoopTarget, force: float, spacing: Spacing) -> Floats:
    """Heights, lowest first. If no number of tendons is enough, the best with as many as fit."""
    height = float(target.heights[-1])
    excess = (target.loads + target.residual) / force
    most = min(math.floor(height / spacing.least + 1e-9) - 1, MOST_TENDONS)
    # No layout beats prestress that may be divided and placed freely.
    places = np.linspace(spacing.least, height - spacing.least, len(target.heights))
    free = linprog(np.ones(len(places)), target.of_tendons(places), -excess).fun
    fewest = max(1, math.ceil(height / spacing.most - 1e-9) - 1)
    failing = min(max(fewest, math.ceil((most if free is None else free) - 1e-6)), most) - 1
    passing, step = None, 1
    while passing is None or len(passing) > failing + 1:
        count = min(failing + step, most) if passing is None else (failing + len(passing)) // 2
        tendons, passes = _place(target, excess, count, spacing)
        if passes:
            passing = tendons
        elif count == most:
            return tendons
        else:
            failing, step = count, 2 * step
    return passing


def _place(target: HoopTarget, excess: Floats, count: int, spacing: Spacing) -> tuple[Floats, bool]:
    """Lowers the worst excess by a sequence of linear programmes on the tendons' heights."""
    height = float(target.heights[-1])
    pressure = np.maximum(excess, 0) + 0.05 * abs(excess).max() + 1e-12
    shares = (np.arange(count) + 0.5) / count
    tendons: Floats = np.interp(shares, np.cumsum(pressure) / pressure.sum(), target.heights)
    gaps = np.diff(np.eye(count + 2, count + 1, -1), axis=0)
    gaps[:, -1] = 0
    best, reach = np.inf, height / (count + 1)
    forces = target.of_tendons(tendons)
    for _ in range(_STEPS):
        if best == np.inf:
            # The first step only brings the guess within the limits of spacing.
            trial = _within(tendons, height, spacing)
        else:
            slopes = (target.of_tendons(tendons - 1e-5) - forces) / -1e-5
            now = np.diff([0, *tendons, height])
            step = linprog(
                np.eye(count + 1)[-1],
                np.concatenate([np.column_stack([slopes, -np.ones(len(slopes))]), gaps, -gaps]),
                np.concatenate(
                    [-excess - forces.sum(axis=1), spacing.most - now, now - spacing.least]
                ),
                bounds=[(-reach, reach)] * count + [(-np.inf, np.inf)],
            ).x
            trial = _within(tendons + (0 if step is None else step[:-1]), height, spacing)
        trial_forces = target.of_tendons(trial)
        if (worst := (excess + trial_forces.sum(axis=1)).max()) < best - 1e-6:
            tendons, forces, best = trial, trial_forces, worst
        else:
            reach /= 3
        if best < -_MARGIN * abs(excess).max() or reach < 1e-3:
            break
    return tendons, bool(best <= -_MARGIN * abs(excess).max() / 10)


def _within(tendons: Floats, height: float, spacing: Spacing) -> Floats:
    """Moved, from the foot up, until every gap is allowed and the rest can still be."""
    found = [0.0]
    for above, wanted in zip(range(len(tendons), 0, -1), tendons.round(3).tolist(), strict=True):
        low = max(found[-1] + spacing.least, height - above * spacing.most)
        high = min(found[-1] + spacing.most, height - above * spacing.least)
        found.append(round(min(max(wanted, low), high), 9))
    return np.array(found[1:])

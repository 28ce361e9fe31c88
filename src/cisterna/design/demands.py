"""The forces on each zone of a panel, cut down to those that can govern."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from cisterna.codes.check import Check
from cisterna.design.combinations import Combination, Purpose
from cisterna.design.deep_beam import DeepBeam
from cisterna.design.layer import Forces
from cisterna.design.verdict import Finding, Place
from cisterna.mechanics.arrays import Floats

# Steel is convex in moment and force, so it peaks at a corner of their hull. These are the
# directions in which corners are sought: weights of the moment, and of force times thickness.
_OUTLOOKS = np.array(
    [(1, arm) for arm in (-3, -0.5, -0.3, 0, 0.1, 0.2, 0.3, 0.35, 0.4, 0.45, 0.5, 0.7, 3)]
)
_WEAKENING = (0, 0.06, 0.13)
"""Tension lowers the capacity in shear by up to about an eighth of itself."""


class Zone(NamedTuple):
    outer: bool
    axis: int
    edge: bool

    def __str__(self) -> str:
        face, part = "outer" if self.outer else "inner", "edge" if self.edge else "span"
        return f"{face} {'xy'[self.axis]} {part}"


class Extent(NamedTuple):
    area: float
    length: float
    """Along the bars, of one piece of the zone."""
    closed: bool = False
    """Whether it is a ring, whose bars lap each other."""


@dataclass
class PanelDemand:
    name: str
    thickness: float
    area: float
    formwork: float
    upright: Sequence[float]
    """How far the panel's x, y and normal point up, from -1 to 1."""
    two_way: bool
    heads: dict[bool, float] = field(default_factory=dict)
    """The head of liquid on each wet face, by whether it is the outer one."""
    added_steel: tuple[float, float] = (0.0, 0.0)
    """What another action uses on each face, along x and y."""
    extents: dict[tuple[int, bool], Extent] = field(default_factory=dict)
    """By axis, and whether it is the edge."""
    ultimate: dict[Zone, list[Forces]] = field(default_factory=dict)
    service: dict[Zone, list[Forces]] = field(default_factory=dict)

    def add(
        self,
        axis: int,
        edge: bool,
        combinations: Sequence[Combination],
        moments: Floats,
        forces: Floats,
        shears: Floats,
        twists: Floats | float = 0.0,
    ) -> None:
        """Arrays are by (combination, point). Twisting adds to the moment on both faces."""
        strength = np.array([one.purpose is Purpose.STRENGTH for one in combinations])
        for outer in (True, False):
            own = (moments if outer else -moments) + np.abs(twists)
            # Shear is carried with the help of the bars that the moment puts in tension.
            carried = np.where((moments >= 0) == outer, np.abs(shears), 0)
            for found, rows in ((self.ultimate, strength), (self.service, ~strength)):
                names = [one.name for one, row in zip(combinations, rows, strict=True) if row]
                if names and moments.size:
                    values = np.array([own[rows], forces[rows], carried[rows]]).reshape(3, -1)
                    kept = found.get(zone := Zone(outer, axis, edge), []) + [
                        Forces(names[index // moments.shape[1]], *values[:, index].tolist())
                        for index in self._governing(*values)
                    ]
                    governing = self._governing(*np.array([one[1:] for one in kept]).T)
                    found[zone] = [kept[index] for index in governing]

    def _governing(self, moments: Floats, forces: Floats, shears: Floats) -> list[int]:
        corners = (_OUTLOOKS @ np.array([moments, forces * self.thickness])).argmax(axis=1)
        weakened = np.where(shears > 0, shears + np.outer(_WEAKENING, np.maximum(forces, 0)), 0)
        return sorted({*corners.tolist(), *weakened.argmax(axis=1).tolist()})


class Demands(NamedTuple):
    """All that a structure asks of its design."""

    panels: Sequence[PanelDemand]
    deep_beams: Sequence[DeepBeam] = ()
    checks: Sequence[tuple[Place, Check]] = ()
    """Those of its tendons, which choose no bars."""
    unsolved: Sequence[str] = ()
    """The combinations under which it would not stand."""
    missing: Sequence[Finding] = ()
    """What it needs checked, and gives no forces for."""

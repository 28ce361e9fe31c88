"""The forces on each zone of a panel, cut down to those that can govern."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from cisterna.design.layer import Forces
from cisterna.mechanics.arrays import Floats

# Steel is convex in moment and force, so it peaks at a corner of their hull. These are the
# directions in which corners are sought: weights of the moment, and of force times thickness.
_OUTLOOKS = np.array(
    [(1, arm) for arm in (-3, -0.5, -0.3, 0, 0.1, 0.2, 0.3, 0.35, 0.4, 0.45, 0.5, 0.7, 3)]
)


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
    """A ring, whose bars lap each other."""


class Case(NamedTuple):
    name: str
    ultimate: bool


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
    """Of liquid, by whether the face is the outer one."""
    added_steel: tuple[float, float] = (0.0, 0.0)
    """On each face, along x and y."""
    extents: dict[tuple[int, bool], Extent] = field(default_factory=dict)
    """By axis, and whether it is the edge."""
    ultimate: dict[Zone, list[Forces]] = field(default_factory=dict)
    service: dict[Zone, list[Forces]] = field(default_factory=dict)

    def add(
        self,
        axis: int,
        edge: bool,
        cases: Sequence[Case],
        moments: Floats,
        forces: Floats,
        shears: Floats,
        twists: Floats | float = 0.0,
    ) -> None:
        """Arrays by (case, point). Twisting adds to the moment on both faces (Wood-Armer)."""
        ultimate = np.array([case.ultimate for case in cases])
        for outer in (True, False):
            own = (moments if outer else -moments) + np.abs(twists)
            # Shear is carried with the help of the bars that the moment puts in tension.
            carried = np.where((moments >= 0) == outer, np.abs(shears), 0)
            for found, rows in ((self.ultimate, ultimate), (self.service, ~ultimate)):
                names = [case.name for case, row in zip(cases, rows, strict=True) if row]
                if names and moments.size:
                    values = np.array([own[rows], forces[rows], carried[rows]]).reshape(3, -1)
                    found.setdefault(Zone(outer, axis, edge), []).extend(
                        Forces(names[index // moments.shape[1]], *values[:, index].tolist())
                        for index in self._governing(*values)
                    )

    def _governing(self, moments: Floats, forces: Floats, shears: Floats) -> list[int]:
        corners = (_OUTLOOKS @ np.array([moments, forces * self.thickness])).argmax(axis=1)
        # Tension lowers the capacity in shear by about an eighth of itself.
        weakened = np.where(
            shears > 0, shears + np.outer([0, 0.06, 0.13], np.maximum(forces, 0)), 0
        )
        return sorted({*corners.tolist(), *weakened.argmax(axis=1).tolist()})

"""The forces on each zone of a panel, cut down to those that can govern."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from cisterna.codes.check import Check
from cisterna.design.bars.choice.spots import Spots
from cisterna.design.bars.concrete import ConcretePart, HoopTendon
from cisterna.design.combinations import Combination, Purpose
from cisterna.design.deep_beam import DeepBeam
from cisterna.design.envelope import Envelope
from cisterna.design.members.demand import MemberDemand
from cisterna.design.punching import PointDemand
from cisterna.design.rim_forces import RimForces
from cisterna.design.verdict import Finding, Place
from cisterna.mechanics.arrays import Floats

_TENSION_ON_SHEAR = 0.1
"""About the shear that a unit of tension takes from a section's capacity."""
UPRIGHT = 0.7
"""The upward part of a direction that is steeper than 45°."""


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
    ends: float = 0.0
    """The width, across the bars, of the panel's sides at which this zone's bars end."""
    run: float = 0.0
    """The mean length of a bar from one side of the panel to the other."""
    hooked: float = 0.0
    """The width of the free sides, where its bars need only a hook. It is no part of `ends`."""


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
    spots: dict[tuple[int, bool], Spots] = field(default_factory=dict)
    """The same for the points whose forces `add` is given."""
    rim: RimForces | None = None
    """None without fields."""
    in_soil: bool = False
    height: float | None = None
    """Of a wall, for its restraint."""
    buckling_length: float | None = None
    """None if it cannot buckle as a strip, as on the ground or where it is curved."""
    crushing: Check | None = None
    """None where there is no in-plane shear."""
    young: "tuple[float, PanelDemand] | None" = None
    """The concrete's strength while tendons are stressed, and the demands of those steps alone."""
    least_thickness: float | None = None
    """Of a tapered panel, whose `thickness` is its greatest."""
    ultimate: dict[Zone, Envelope] = field(default_factory=dict)
    shears: dict[Zone, Envelope] = field(default_factory=dict)
    service: dict[Zone, Envelope] = field(default_factory=dict)
    _face_stresses: dict[tuple[int, bool, int], Floats] = field(default_factory=dict)
    """For each set of points: the greatest tension in service, by (face, point)."""

    @property
    def is_wall(self) -> bool:
        return abs(self.upright[2]) < UPRIGHT

    @property
    def tension_on_both_faces(self) -> float:
        """The greatest stress in kPa that one uncracked section reaches on each face in turn."""
        return max(
            (float(own.min(axis=0).max()) for own in self._face_stresses.values()), default=0
        )

    def add(
        self,
        axis: int,
        edge: bool,
        combinations: Sequence[Combination],
        moments: Floats,
        forces: Floats,
        shears: Floats | None,
        twists: Floats | float = 0.0,
    ) -> None:
        """Arrays are by (combination, point). Twisting adds to the moment on both faces."""
        if not moments.size:
            return
        names = np.array([one.name for one in combinations], dtype=object)
        strength = np.array([one.purpose is Purpose.STRENGTH for one in combinations])
        spots = self.spots.get((axis, edge))
        faces = {True: moments + np.abs(twists), False: np.abs(twists) - moments}
        for found, rows in ((self.ultimate, strength), (self.service, ~strength)):
            for outer, own in faces.items() if rows.any() else ():
                envelope = found.setdefault(Zone(outer, axis, edge), Envelope(self.thickness))
                envelope.add(names[rows].tolist(), own[rows], forces[rows], spots)
        if not strength.all() and np.any(twists):
            self._add_less_twisted(
                axis,
                edge,
                names[~strength].tolist(),
                *(own[~strength] for own in np.broadcast_arrays(moments, forces, twists)),
            )
        if strength.any() and shears is not None:
            factored = [one for one in combinations if one.purpose is Purpose.STRENGTH]
            parts = moments[strength], forces[strength], shears[strength]
            self.add_shears(axis, edge, factored, *parts, spots)
        if self.young and (
            steps := [i for i, c in enumerate(combinations) if c.grouping.stressing]
        ):
            own_shears = None if shears is None else shears[steps]
            early = [combinations[i] for i in steps]
            self.young[1].spots = self.spots
            self.young[1].add(axis, edge, early, moments[steps], forces[steps], own_shears)
        if not strength.all():
            bending = 6 / self.thickness * np.array([own[~strength] for own in faces.values()])
            stresses = (bending + forces[~strength]).max(axis=1) / self.thickness
            key = axis, edge, moments.shape[1]
            self._face_stresses[key] = np.maximum(stresses, self._face_stresses.get(key, stresses))

    def _add_less_twisted(
        self,
        axis: int,
        edge: bool,
        names: list[str],
        moments: Floats,
        forces: Floats,
        twists: Floats,
    ) -> None:
        """In service, less moment may be worse: without it, tension cracks a section through."""
        # No lever arm is as long as half the thickness, so elsewhere some concrete is compressed.
        points = np.flatnonzero(
            (abs(moments) - abs(twists) < forces * self.thickness / 2).any(axis=0)
        )
        moments, forces, twists = moments[:, points], forces[:, points], abs(twists[:, points])
        for outer in (True, False) if len(points) else ():
            own = moments if outer else -moments
            # Each combination has two rows, next to each other.
            values = np.stack([own, own - twists], axis=1).reshape(-1, len(points))
            self.service[Zone(outer, axis, edge)].add(
                [name for name in names for _ in range(2)],
                values,
                forces.repeat(2, axis=0),
                self.spots.get((axis, edge)),
                points,
            )

    def add_compression(
        self,
        axis: int,
        edge: bool,
        combinations: Sequence[Combination],
        moments: Floats,
        forces: Floats,
        twists: Floats,
    ) -> None:
        """The membrane force by itself, where `add` has had it with in-plane shear as tension."""
        points, spots = np.flatnonzero((forces < 0).any(axis=0)), self.spots.get((axis, edge))
        for outer in (True, False) if len(points) else ():
            own = (moments if outer else -moments)[:, points] + np.abs(twists[:, points])
            names = [one.name for one in combinations]
            self.ultimate[Zone(outer, axis, edge)].add(names, own, forces[:, points], spots, points)

    def add_shears(
        self,
        axis: int,
        edge: bool,
        combinations: Sequence[Combination],
        moments: Floats,
        forces: Floats,
        shears: Floats,
        spots: Spots | None = None,
    ) -> None:
        """Shear is carried with the help of the bars that the moment puts in tension."""
        for outer in (True, False):
            carried = np.where((moments >= 0) == outer, np.abs(shears), 0)
            if carried.any():
                envelope = self.shears.setdefault(
                    Zone(outer, axis, edge), Envelope(_TENSION_ON_SHEAR)
                )
                envelope.add(
                    [one.name for one in combinations],
                    carried,
                    np.maximum(forces, 0) * (carried > 0),
                    spots,
                )


class Demands(NamedTuple):
    """All that a structure asks of its design."""

    panels: Sequence[PanelDemand]
    deep_beams: Sequence[DeepBeam] = ()
    checks: Sequence[tuple[Place, Check]] = ()
    """Those of its tendons, which choose no bars."""
    points: Sequence[PointDemand] = ()
    unsolved: Sequence[str] = ()
    """The combinations under which it would not stand."""
    missing: Sequence[Finding] = ()
    """What it needs checked, and gives no forces for."""
    members: Sequence[MemberDemand] = ()
    concrete: Sequence[ConcretePart] = ()
    """The shape of each panel and member."""
    tendons: Sequence[HoopTendon] = ()

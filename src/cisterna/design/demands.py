"""The forces on each zone of a panel, cut down to those that can govern."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import partial
from typing import NamedTuple

import numpy as np

from cisterna.codes.check import Check
from cisterna.design.bars.choice.spots import Spots
from cisterna.design.bars.concrete import ConcretePart, HoopTendon
from cisterna.design.combinations import Combination, Purpose
from cisterna.design.deep_beam import DeepBeam
from cisterna.design.envelope import Envelope, polygons
from cisterna.design.members.demand import MemberDemand
from cisterna.design.pairs import FACES, Bent, Pairs, sheared
from cisterna.design.punching import PointDemand
from cisterna.design.rim_forces import RimForces
from cisterna.design.sectors import Sieve
from cisterna.design.verdict import Finding, Place
from cisterna.mechanics.arrays import Floats, Ints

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


class Source(NamedTuple):
    """Where some pairs come from."""

    axis: int
    edge: bool
    combinations: Sequence[Combination]
    spots: Spots | None
    stays: bool = False
    """Whether they can be formed again, from little memory, should their polygons be needed."""
    repeats: Ints | None = None
    """For each of the zone's points, the one given that has its pairs. None if all are given."""

    def polygons(self, lever: float, pairs: Callable[[], Iterable[Pairs]], faces: slice) -> Floats:
        assert self.spots
        sides = polygons(lever, self.spots.count, pairs(), faces)
        return sides if self.repeats is None else sides[..., self.repeats]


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
        strength = np.array([one.purpose is Purpose.STRENGTH for one in combinations])
        spots, points = self.spots.get((axis, edge)), np.arange(moments.shape[1])
        parts = moments, np.broadcast_to(np.abs(twists), moments.shape), forces
        for for_strength in (True, False):
            if not len(rows := np.flatnonzero(strength == for_strength)):
                continue
            source = Source(axis, edge, [combinations[row] for row in rows.tolist()], spots)
            bent = Bent(points, *(part[rows].T.copy() for part in parts))
            if not for_strength:
                self.add_service(source, len(points), [bent].__iter__)
                continue
            self.add_ultimate(source, bent.for_strength)
            if shears is not None:
                own = moments[rows], forces[rows], shears[rows]
                self.add_shears(axis, edge, source.combinations, *own, spots)
        if self.young and (
            steps := [i for i, c in enumerate(combinations) if c.grouping.stressing]
        ):
            own_shears = None if shears is None else shears[steps]
            early = [combinations[i] for i in steps]
            self.young[1].spots = self.spots
            self.young[1].add(axis, edge, early, moments[steps], forces[steps], own_shears)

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
        """Arrays are by (combination, point)."""
        pairs = sheared(np.arange(shears.shape[1]), moments.T, forces.T, np.abs(shears.T))
        self.add_sheared(Source(axis, edge, combinations, spots), lambda: [pairs])

    def add_ultimate(self, source: Source, pairs: Callable[[], Iterable[Pairs]]) -> None:
        self._sift(self.ultimate, self.thickness, source, pairs(), pairs)

    def add_sheared(self, source: Source, pairs: Callable[[], Iterable[Pairs]]) -> None:
        self._sift(self.shears, _TENSION_ON_SHEAR, source, pairs(), pairs)

    def add_service(self, source: Source, count: int, blocks: Callable[[], Iterable[Bent]]) -> None:
        """The blocks hold `count` points between them."""
        thickness, stresses = self.thickness, np.zeros((2, count))

        def every() -> Iterator[Pairs]:
            for bent in blocks():
                yield (pairs := bent.on_faces())
                greatest = (6 / thickness * pairs.values + pairs.axials).max(axis=2)
                stresses[:, bent.points] = greatest / thickness
                yield from bent.less_twisted(thickness)

        self._sift(self.service, thickness, source, every(), lambda: map(Bent.on_faces, blocks()))
        if source.repeats is not None:
            stresses = stresses[:, source.repeats]
        key = source.axis, source.edge, stresses.shape[1]
        self._face_stresses[key] = np.maximum(stresses, self._face_stresses.get(key, stresses))

    def _sift(
        self,
        group: dict[Zone, Envelope],
        lever: float,
        source: Source,
        pairs: Iterable[Pairs],
        for_polygons: Callable[[], Iterable[Pairs]],
    ) -> None:
        zones = [Zone(outer, source.axis, source.edge) for outer in FACES]
        envelopes = [group.get(zone) or Envelope(lever) for zone in zones]
        sieve = Sieve(lever, [envelope.sizes for envelope in envelopes])
        for own in pairs:
            sieve.add(own.values, own.axials)
        names = np.array([one.name for one in source.combinations], dtype=object)
        for zone, envelope, won in zip(zones, envelopes, sieve.largest(), strict=True):
            envelope.keep(names, won)
            # A face that no shear goes to has no envelope of them.
            if len(won.values) and (group is not self.shears or won.values.any()):
                group[zone] = envelope
        if not (spots := source.spots) or not spots.count:
            return
        if source.stays:
            for face, envelope in enumerate(envelopes):
                later = partial(source.polygons, lever, for_polygons, slice(face, face + 1))
                envelope.widen_later(spots, later)
        else:
            both = source.polygons(lever, for_polygons, slice(None))
            for envelope, sides in zip(envelopes, both, strict=True):
                envelope.widen(spots, sides)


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

"""The equations of the whole meridian.

The unknowns are the nodes' movements, the forces at the start of each element, and the force in
each tie: a fixed freedom, or a joint that is closed late.
"""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray
from scipy.sparse import csc_array
from scipy.sparse.linalg import splu

from cisterna.mechanics.arrays import Floats
from cisterna.mechanics.revolution import equations
from cisterna.mechanics.revolution.equations import GAUSS_SHARES, STAGES, across
from cisterna.mechanics.revolution.loads import (
    AxialLoad,
    CircleLoad,
    OnSurface,
    RingHeat,
    SegmentHeat,
)
from cisterna.mechanics.revolution.mesh import MeridianMesh
from cisterna.mechanics.revolution.model import RADIAL, ROTATION
from cisterna.mechanics.revolution.states import MeridianStates

Flags = NDArray[np.bool_]


class Forcing(NamedTuple):
    """The last axis of each is the column."""

    in_elements: Floats
    on_rows: Floats
    heat: Floats
    ring_heat: Floats


class _Tie(NamedTuple):
    freedom: int
    other: int | None
    is_late: bool


class MeridianSystem:
    def __init__(self, mesh: MeridianMesh) -> None:
        self.mesh, self._meridian = mesh, mesh.meridian
        self._material, segments = mesh.meridian.material, mesh.meridian.segments
        self.points = [mesh.points(number, GAUSS_SHARES) for number in range(len(segments))]
        self._free, self._bed = (
            np.concatenate(
                [of(s, self._material, at) for s, at in zip(segments, self.points, strict=True)]
            )
            for of in (equations.slopes, equations.bed_slopes)
        )
        self._number_unknowns()
        self._springs = np.zeros(self._size)
        self._add_springs()
        self.touching: Flags = np.ones((len(mesh.sizes), STAGES), dtype=bool)
        self._of_load, self._of_start = self._collocate(self.touching, slice(None))

    def _number_unknowns(self) -> None:
        mesh, count = self.mesh, self.mesh.freedoms
        self._ends = 3 * mesh.nodes[:, :, None] + np.arange(3)
        ties = [
            _Tie(3 * support.site + freedom, None, freedom in support.late)
            for support in self._meridian.supports
            for freedom in sorted(support.fixed)
        ]
        for release in self._meridian.releases:
            own = mesh.of_segment[release.segment]
            at_start = release.site == self._meridian.sites.ends[release.segment][0]
            end = self._ends[own.start, 0] if at_start else self._ends[own.stop - 1, 1]
            for freedom in sorted(release.free | release.late):
                if freedom not in release.free:
                    ties.append(_Tie(count, int(end[freedom]), True))
                end[freedom], count = count, count + 1
        self._forces = count + np.arange(3 * len(mesh.sizes)).reshape(-1, 3)
        self._ties = dict(enumerate(ties, count + self._forces.size))
        self._size = count + self._forces.size + len(ties)

    def _plugs(self) -> list[tuple[int, int, float, float]]:
        """At each pole, where strains are alike both ways: segment, site, cos and thickness."""
        sites, found = self._meridian.sites, []
        for number, segment in enumerate(self._meridian.segments):
            for site, s in zip(sites.ends[number], (0.0, segment.curve.length), strict=True):
                if not sites.radius(site):
                    cos = float(segment.curve.at(s).cos)
                    found.append((number, site, cos, float(segment.thickness(s))))
        return found

    def _add_springs(self) -> None:
        sites, material = self._meridian.sites, self._material
        for ring in self._meridian.rings:
            self._springs[3 * ring.site + RADIAL] += ring.area / sites.radius(ring.site)
            self._springs[3 * ring.site + ROTATION] += ring.inertia / sites.radius(ring.site)
        for one in self._meridian.supports:
            scale = sites.radius(one.site) / material.modulus
            self._springs[3 * one.site : 3 * one.site + 3] += scale * np.array(one.springs)
        for _, site, cos, t in self._plugs():
            self._springs[3 * site + RADIAL] += t / (1 - material.poisson) / abs(cos)
            self._springs[3 * site + ROTATION] += t**3 / 12 / (1 - material.poisson) * abs(cos)

    def _collocate(self, touching: Flags, chosen: slice | Flags) -> tuple[Floats, Floats]:
        matrices = self._free[chosen].copy()
        matrices[..., 3:5, :2] += self._bed[chosen] * touching[chosen][..., None, None]
        return equations.collocate(matrices, self.mesh.sizes[chosen])

    def touch(self, touching: Flags) -> None:
        """Keeps the springs at these Gauss points alone."""
        changed = np.asarray((touching != self.touching).any(axis=1))
        if changed.any():
            self._of_load[changed], self._of_start[changed] = self._collocate(touching, changed)
        self.touching = touching

    def forcing(self, loads: Sequence[AxialLoad]) -> Forcing:
        mesh, meridian, count = self.mesh, self._meridian, len(loads)
        modulus = self._material.modulus
        inside, rows = np.zeros((len(mesh.sizes), STAGES, 6, count)), np.zeros((self._size, count))
        heat = np.zeros((len(meridian.segments), 2, count))
        ring_heat = np.zeros((len(meridian.rings), count))
        for column, term in ((c, term) for c, load in enumerate(loads) for term in load.terms):
            if isinstance(term, OnSurface):
                at = self.points[term.segment]
                traction = at.r * term.traction(meridian.segments[term.segment], at)
                inside[mesh.of_segment[term.segment], :, 3:5, column] -= np.moveaxis(
                    traction, 0, -1
                )
            elif isinstance(term, CircleLoad):
                force = meridian.sites.radius(term.site) * np.array([term.radial, term.vertical])
                rows[3 * term.site : 3 * term.site + 2, column] += force
            elif isinstance(term, SegmentHeat):
                heat[term.segment, :, column] += term.strain, term.difference
            elif isinstance(term, RingHeat):
                ring_heat[term.ring, column] += term.strain
        for number, segment in enumerate(meridian.segments):
            if heat[number].any():
                unit = equations.heat_slopes(segment, self._material, self.points[number])
                inside[mesh.of_segment[number]] += unit @ heat[number]
        for ring, strain in zip(meridian.rings, ring_heat, strict=True):
            rows[3 * ring.site + RADIAL] += modulus * ring.area * strain
        for number, site, cos, t in self._plugs():
            stations, curve = mesh.stations[number], meridian.segments[number].curve
            hole = curve.at(stations[0 if cos > 0 else -1]).r
            for freedom, part, lever in ((RADIAL, 0, hole), (ROTATION, 1, hole / (t * cos))):
                row = 3 * site + freedom
                rows[row] += self._springs[row] * modulus * lever * heat[number, part]
        return Forcing(inside.reshape(len(mesh.sizes), -1, count), rows, heat, ring_heat)

    def lock_in(self, forcing: Forcing, early: Flags) -> None:
        """Each late tie is closed on the slip that the early loads leave while it is open."""
        late = {row: tie for row, tie in self._ties.items() if tie.is_late}
        if late and early.any():
            moved, _ = self._unknowns(Forcing(*(a[..., early] for a in forcing)), is_early=True)
            for row, tie in late.items():
                base = 0.0 if tie.other is None else moved[tie.other]
                forcing.on_rows[row, early] = moved[tie.freedom] - base

    def _unknowns(self, forcing: Forcing, is_early: bool = False) -> tuple[Floats, Floats]:
        """With the slopes that the loads alone give in each element."""
        sizes, first, last = self.mesh.sizes, self._ends[:, 0], self._ends[:, 1]
        transfer = np.eye(6) + across(self._of_start, sizes)
        # The movements at an element's end are its far node's, and its forces load that node.
        rows, columns = np.hstack([self._forces, last]), np.hstack([first, self._forces])
        every = np.arange(self._size)
        entries: list[tuple[ArrayLike, ArrayLike, ArrayLike]] = [
            (rows[:, :, None], columns[:, None, :], transfer),
            (self._forces, last, -1.0),
            (first, self._forces, -1.0),
            (every, every, self._springs),
        ]
        for row, tie in self._ties.items():
            pairs = [(tie.freedom, 1.0), *([] if tie.other is None else [(tie.other, -1.0)])]
            if is_early and tie.is_late:
                pairs = [(row, 0.5)]
            for freedom, sign in pairs:
                entries.append((np.array([row, freedom]), np.array([freedom, row]), sign))
        i, j, values = (
            np.concatenate([part.ravel() for part in parts])
            for parts in zip(*(np.broadcast_arrays(*entry) for entry in entries), strict=True)
        )
        loaded, right = self._of_load @ forcing.in_elements, forcing.on_rows.copy()
        np.subtract.at(right, rows, across(loaded, sizes))
        matrix = csc_array((values, (i, j)), shape=(self._size, self._size))
        factors = splu(matrix)
        found = factors.solve(right)
        # Beside a pole, forces are tiny and are divided by a tiny radius.
        return found + factors.solve(right - matrix @ found), loaded

    def solve(self, forcing: Forcing) -> MeridianStates:
        found, loaded = self._unknowns(forcing)
        meridian, count = self._meridian, found.shape[1]
        starts = found[np.hstack([self._ends[:, 0], self._forces])]
        moved = found[: 3 * len(meridian.sites.on)].reshape(-1, 3, count) / self._material.modulus
        reactions, rows = np.zeros((len(meridian.supports), 3, count)), iter(self._ties)
        for own, support in zip(reactions, meridian.supports, strict=True):
            own -= np.array(support.springs)[:, None] * moved[support.site]
            for freedom in sorted(support.fixed):
                own[freedom] = -found[next(rows)] / meridian.sites.radius(support.site)
        slopes = loaded + self._of_start @ starts
        return MeridianStates(
            self.mesh, starts, slopes, forcing.heat, forcing.ring_heat, moved, reactions
        )

"""All the members of one mesh: their stiffness, springs and loads, and the forces in them.

An *end* vector is indexed (element, end, freedom), flattened, with the freedoms of elements.py.
"""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np
from scipy import sparse

from cisterna.mechanics.arrays import Bools, Floats, Ints, Matrix
from cisterna.mechanics.members.elements import SLOPES, TWIST, BeamElements
from cisterna.mechanics.members.rods import LineSpring, Rod, Run
from cisterna.mechanics.members.spreading import Tied
from cisterna.mechanics.members.stations import Stations
from cisterna.mechanics.shells.assembly import without_round_off
from cisterna.mechanics.shells.mesh import Mesh
from cisterna.mechanics.shells.supports import Springs

AS_INTERNAL = np.outer([-1, 1], [1, -1, -1, 1, 1, 1])
"""From the forces on an element's two ends to those in it, where each shear is dM/ds."""


class Frame:
    def __init__(
        self,
        mesh: Mesh,
        rods: Sequence[Rod],
        runs: Sequence[Run],
        tied: Tied,
        beds: Sequence[LineSpring] = (),
    ) -> None:
        self.rods, self.tied = tuple(rods), tied
        self.stations = stations = Stations(rods, runs)
        self.triples = np.concatenate([run.triples for run in runs])
        """By station: its translations and its rotations."""
        self.released: Bools = np.zeros((len(self.triples), 6), dtype=bool)
        """By (station, freedom)."""
        for rod, *ends in zip(rods, stations.starts, stations.starts[1:] - 1, strict=False):
            for station, freedoms in zip(ends, rod.released, strict=True):
                self.released[station, list(freedoms)] = True
        self.hinged: Bools = np.asarray(self.released.any(axis=1))
        first = np.flatnonzero(np.diff(stations.runs) == 0)
        self._ends: Ints = np.column_stack([first, first + 1])
        self._rod, self._distances = stations.rod_of[first], stations.distances[self._ends]
        thick, self._on_panel = np.array([run[3:] for run in runs])[stations.runs[first]].T
        self._axes = np.array([[rod.axes, rod.turning_axes] for rod in rods])
        self.elements = self._elements(thick)
        count = len(first)
        self._stiffness = sparse.bsr_array(
            (self.elements.stiffness, np.arange(count), np.arange(count + 1))
        ).tocsr()
        self._to_stations = self._from_spatial(mesh)
        self.to_ends: Matrix = self._to_stations[(6 * self._ends[..., None] + np.arange(6)).ravel()]
        self.springs, self._of_springs = self._lumped(beds)

    def _elements(self, thick: Bools) -> BeamElements:
        axial, twisting, shearing, *bending = np.array(
            [
                (
                    rod.material.modulus * rod.section.area,
                    rod.twisting_share * rod.shear_modulus * rod.section.torsion_constant,
                    1 / (rod.shear_modulus * rod.section.shear_area),
                    *rod.rigidities,
                )
                for rod in self.rods
            ]
        )[self._rod].T
        return BeamElements(
            np.diff(self._distances)[:, 0],
            axial,
            twisting,
            np.column_stack(bending),
            (shearing * thick)[:, None],
            self.released[self._ends],
        )

    def _from_spatial(self, mesh: Mesh) -> Matrix:
        """A node that welding has left off the axis holds it by a rigid arm."""
        stations = self.stations
        moving, turning = np.moveaxis(self._axes[stations.rod_of], 1, 0)
        starts = np.array([rod.ends[0] for rod in self.rods])[stations.rod_of]
        arms = starts + stations.distances[:, None] * moving[:, 0]
        arms -= mesh.node_positions[self.triples[:, 0]]
        arms[abs(arms) < 1e-8] = 0
        blocks = np.block([[moving, np.cross(arms[:, None], moving)], [0 * turning, turning]])
        columns = np.repeat((3 * self.triples[..., None] + np.arange(3)).reshape(-1, 6), 6, axis=0)
        return without_round_off(
            sparse.csr_array(
                (blocks.ravel(), columns.ravel(), np.arange(0, blocks.size + 1, 6)),
                shape=(len(columns), 3 * mesh.triple_count),
            )
        )

    def _within(self, rod: int, start: float, end: float) -> Bools:
        middles = self._distances.mean(axis=1)
        return np.asarray((self._rod == rod) & (middles > start) & (middles < end))

    def _lumped(self, beds: Sequence[LineSpring]) -> tuple[Springs, Matrix]:
        """A spring at each end of each element, and the end vector of a unit force in each."""
        parts, rows, values = [], [np.zeros((0, 6), int)], [np.zeros((0, 6))]
        for bed in beds:
            elements, kind = np.flatnonzero(self._within(*bed[:3])), int(bed.turns)
            ends = (2 * elements[:, None] + [0, 1]).ravel()
            triples = self.triples[self._ends[elements].ravel()]
            stiffness = bed.stiffness * np.repeat(self.elements.lengths[elements], 2) / 2
            own = Springs.alike(
                triples[:, kind], bed.direction, stiffness, bed.compression_only, bed.holder
            )
            unit = np.zeros((2, 3))
            unit[kind] = bed.direction
            if bed.offset is not None:
                unit[1] = np.cross(bed.offset, bed.direction)
                own = replace(own, turning=triples[:, 1], levers=np.tile(unit[1], (len(ends), 1)))
            parts.append(own)
            rows.append(6 * ends[:, None] + np.arange(6))
            local = np.einsum("kij,kj->ki", self._axes[bed.rod], unit)
            values.append(np.tile(local.ravel(), (len(ends), 1)))
        at = np.concatenate(rows)
        return Springs.joined(parts), sparse.csr_array(
            (np.concatenate(values).ravel(), (at.ravel(), np.repeat(np.arange(len(at)), 6))),
            shape=(self.to_ends.shape[0], len(at)),
        )

    def stiffness(self, from_free: Matrix) -> Matrix:
        joining = without_round_off(self.to_ends @ from_free)
        joined: Matrix = joining.T.tocsr() @ (self._stiffness @ joining)
        return joined

    def add_loads(self, loads: Floats, rods: Ints, stretches: Floats, values: Floats) -> None:
        """Each load lies on a rod, between two distances along it.

        `values` is by (load, start or end, force or moment, axis), for each metre.
        """
        # Complex numbers sort by their real part first, as the elements do by their rod.
        middles = self._rod + 1j * self._distances.mean(axis=1)
        first = np.searchsorted(middles, rods + 1j * stretches[:, 0], "right")
        counts = (np.searchsorted(middles, rods + 1j * stretches[:, 1]) - first).clip(0)
        load = np.repeat(np.arange(len(rods)), counts)
        chosen = np.arange(len(load)) + (first + counts - np.cumsum(counts))[load]
        local = np.einsum("nkij,nekj->enki", self._axes[rods], values).reshape(2, -1, 6)
        (at_start, at_end), (start, end) = local[:, load], stretches[load].T
        shares = ((self._distances[chosen].T - start) / (end - start))[..., None]
        on_ends = at_start + shares * (at_end - at_start)
        np.add.at(loads, chosen, self.elements.under_load(chosen, *on_ends))

    def add_strain(self, loads: Floats, rod: int, strain: float, curvature: float) -> None:
        chosen = self._rod == rod
        loads[chosen] += self.elements.under_strain(chosen, strain, curvature)

    def holding(self, displacements: Floats) -> Floats:
        """The end vectors that hold the elements at these spatial displacements."""
        return np.asarray(self._stiffness @ (self.to_ends @ displacements))

    def on_joints(self, displacements: Floats, loads: Floats) -> Floats:
        """Spatial forces that the members put on their nodes, save where they lie along panels."""
        ends = (loads - self.holding(displacements)) * np.repeat(~self._on_panel, 12)[:, None]
        return np.asarray(self.to_ends.T @ ends)

    def recover(self, displacements: Floats, loads: Floats, spring_forces: Floats) -> Floats:
        """The values of stations.py. The frame's own springs are the last of `spring_forces`."""
        cases = displacements.shape[1]
        own = spring_forces[len(spring_forces) - len(self.springs.triples) :]
        ends = self.holding(displacements) - loads + self._of_springs @ own
        forces = self._smoothed(ends.reshape(-1, 2, 6, cases) * AS_INTERNAL[..., None])
        moved = (self._to_stations @ displacements).reshape(-1, 6, cases)[:, :3]
        self._follow_slips(moved)
        return np.concatenate([forces, moved], axis=1).transpose(2, 0, 1)

    def _follow_slips(self, moved: Floats) -> None:
        """An end that slides does not move with its joint, but as the stations beside it do."""
        stations = self.stations
        for station, freedom in np.argwhere(self.released[:, :3]).tolist():
            run = np.flatnonzero(stations.runs == stations.runs[station])
            near = run[~self.released[run, freedom]][:: 1 if station == run[0] else -1][:4]
            if len(near):
                away = stations.distances[near] - stations.distances[station]
                moved[station, freedom] = np.polyfit(away, moved[near, freedom], len(near) - 1)[-1]

    def kept_axes(self, stations: Bools, turning: bool) -> Matrix:
        """From three parts for each of these stations, to those that its release passes on."""
        kind = int(turning)
        kept = ~self.released[stations, 3 * kind : 3 * kind + 3, None]
        axes = self._axes[self.stations.rod_of[stations], kind] * kept
        return sparse.bsr_array((axes, np.arange(len(axes)), np.arange(len(axes) + 1))).tocsr()

    def torques(self, loads: Floats) -> Floats:
        """On each rod, about its axis, from the elements' end loads."""
        on_elements = loads[:, TWIST] + loads[:, 6 + TWIST]
        return np.bincount(self._rod, on_elements, len(self.rods)).astype(float)

    def _smoothed(self, ends: Floats) -> Floats:
        """By (station, force, case), from (element, end, force, case).

        A panel passes its forces to a member at the nodes, in steps. Each step is spread over the
        half elements on either side of it, and its slope is carried on to the end of the run.
        """
        found = np.empty((len(self.triples), *ends.shape[2:]))
        found[self._ends[:, 1]], found[self._ends[:, 0]] = ends[:, 1], ends[:, 0]
        continued = np.append(self._ends[:-1, 1] == self._ends[1:, 0], False)
        before = np.flatnonzero(continued & self._on_panel)
        lengths, steps = self.elements.lengths, ends[before + 1, 0] - ends[before, 1]
        share = (lengths[before] / (lengths[before] + lengths[before + 1]))[:, None, None]
        found[self._ends[before, 1]] = ends[before, 1] + share * steps
        steps[:, SLOPES:] = 0  # A moment at the end is already that of the joint.
        opens, closes = ~continued[before - 1], ~continued[before + 1]
        found[self._ends[before[opens], 0]] -= (share * steps)[opens]
        found[self._ends[before[closes] + 1, 1]] += ((1 - share) * steps)[closes]
        return found

"""The structure with cracked stiffness, on a coarse mesh: how it sways, and how its joints turn."""

import math
from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property

import numpy as np

from cisterna.codes import frames
from cisterna.design.members.demand import AXIAL, Role
from cisterna.mechanics.arrays import Bools, Floats, Matrix
from cisterna.mechanics.members.rods import Rod
from cisterna.mechanics.shells.assembly import components
from cisterna.mechanics.shells.mesh import Mesh
from cisterna.mechanics.shells.solver import Solver
from cisterna.structures.shell.building import ShellBuilder, softened
from cisterna.structures.shell.members import ShellMember
from cisterna.structures.shell.placing import Placed
from cisterna.structures.shell.struts import Chord

_VALUES_AT_ONCE = 6_000_000
"""Freedoms times unit loads."""


def _cracked(rod: Rod, member: ShellMember) -> Rod:
    """Another material does not crack as a concrete beam does, and loses only a column's share."""
    cracks = member.role is Role.BEAM and member.is_concrete
    share = frames.BEAM_STIFFNESS if cracks else frames.COLUMN_STIFFNESS
    material = replace(rod.material, modulus=share * rod.material.modulus)
    twisting = min(frames.TWISTING_STIFFNESS, rod.twisting_share / share)
    return replace(rod, material=material, twisting_share=twisting)


class CrackedFrame:
    """It is solved only when asked, which piles that the ground holds sideways never do."""

    def __init__(self, builder: ShellBuilder, mesh: Mesh) -> None:
        self._joints = builder.joints
        members = self._joints.structure.members
        self.rods = [_cracked(rod, one) for rod, one in zip(builder.rods, members, strict=True)]
        mesh = softened(mesh, frames.MEMBRANE_STIFFNESS, frames.SLAB_STIFFNESS)
        self._builder = replace(builder, rough=mesh, rods=self.rods)

    @cached_property
    def placed(self) -> Placed:
        return self._builder.place(self._builder.rough)

    @cached_property
    def solver(self) -> Solver:
        each = [tuple(row) for row in np.eye(len(self._joints.structure.loads)).tolist()]
        return Solver(self.placed.model(), self._builder.loadings(self.placed, each))

    @property
    def everywhere(self) -> Bools:
        return np.ones(len(self.solver.model.springs.triples), dtype=bool)

    def compressions(self, weights: Floats) -> Floats:
        """The greatest in each span, or 0, by (combination, span)."""
        frame = self.solver.model.frame
        assert frame
        axial = self.solver.of_members()[..., AXIAL]
        own = (frame.stations.of_runs(*span[:2]) for span in self._joints.skeleton.spans)
        return np.column_stack([(-weights @ axial[:, at]).max(axis=1, initial=0) for at in own])

    def flexibility(self, rows: Matrix, active: Bools) -> Floats:
        """Between the movements that these rows read, with these springs in contact."""
        model = self.solver.model
        step = max(1, _VALUES_AT_ONCE // rows.shape[1])
        parts = []
        for first in range(0, rows.shape[0], step):
            moved = model.solve(rows[first : first + step].toarray().T, active)
            parts.append(rows @ model.friction.without_slip(moved, active))
        found = np.hstack(parts)
        return np.asarray(found + found.T) / 2

    def braced_lengths(self, chords: Sequence[Chord]) -> list[float]:
        """From how each end turns under a moment, once the columns' own stiffness is taken out.

        A span that is no column or pile takes its whole length.
        """
        members, framing = self._joints.structure.members, self.placed.framing
        assert framing
        ends = [
            (number, vertex)
            for number, one in enumerate(chords)
            for vertex, pinned in zip(one.whole.vertices, one.pinned, strict=True)
            if not pinned and members[one.whole.member].role is not Role.BEAM
        ]
        if not ends:
            return [one.whole.length for one in chords]
        axes = np.array([chords[number].turning_axis for number, _ in ends])
        triples = np.array([framing.triples[vertex][1] for _, vertex in ends])
        turns = self.flexibility(
            components(self.placed.mesh, triples, axes), self.everywhere
        ).diagonal()
        own = np.array(
            [chords[number].rigidity / chords[number].whole.length for number, _ in ends]
        )
        columns = ((triples[:, None] == triples) * (axes @ axes.T) ** 2) @ own
        left = 1 - 4 * columns * turns
        k = dict(
            zip(ends, np.where(left > 0, columns * turns / left.clip(1e-12), math.inf), strict=True)
        )
        return [
            frames.braced_length(
                one.whole.length, *(k.get((n, v), math.inf) for v in one.whole.vertices)
            )
            for n, one in enumerate(chords)
        ]

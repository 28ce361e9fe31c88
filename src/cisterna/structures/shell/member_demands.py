"""What a structure asks of its members, and of everything that resists their sway."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace

import numpy as np

from cisterna.design.combinations import Combination, Purpose
from cisterna.design.demands import Demands
from cisterna.design.members.demand import TORSION, CrossSection, MemberDemand, MemberSpan, Role
from cisterna.errors import UnsolvableError
from cisterna.mechanics.arrays import Bools, Floats
from cisterna.mechanics.members.stations import FORCES, MOMENTS
from cisterna.mechanics.shells.solver import Solution, Solver
from cisterna.notices import Notices
from cisterna.structures.panel_analysis import Meshed, PanelAnalysis
from cisterna.structures.shell.building import ShellBuilder
from cisterna.structures.shell.cracked import CrackedFrame
from cisterna.structures.shell.joints import Joints
from cisterna.structures.shell.member_exposure import member_heads, members_in_soil
from cisterna.structures.shell.members import STEEP
from cisterna.structures.shell.pulls import check_pulls
from cisterna.structures.shell.skeleton import FrameSpan
from cisterna.structures.shell.sway import Sway

_RELEASED, _LEFT_IF_NOT_NEEDED = 1e-4, 0.05
"""Torsion that equilibrium does not need falls with the stiffness; any other stays."""
_NO_TORSION = 1e-6
"""Of the largest force times the section's size."""

OfPanels = Callable[[Sequence[Combination], Callable[[list[int], Solution], None]], Demands]


class MemberDemands:
    def __init__(self, joints: Joints, meshed: Meshed, analysis: PanelAnalysis) -> None:
        self._joints, self._analysis = joints, analysis
        rough = meshed.check or meshed.mesh
        self._builder = ShellBuilder(joints, meshed.meshing.theory, rough, joints.skeleton.rods)
        self._coarse = meshed.mesh
        assert analysis.stations
        self._stations = analysis.stations

    def with_those(
        self, of_panels: OfPanels, given: Sequence[Combination], notices: Notices
    ) -> Demands:
        """`of_panels` solves combinations, and shows each solution to its second argument."""
        sway = Sway(self._joints, CrackedFrame(self._builder, self._coarse), given)
        swayed = sway.combinations(notices)
        combinations = [one.combination for one in swayed]
        weights, own = np.array([one.weights for one in combinations]), len(given[0].weights)
        growth: Floats = np.zeros((0, len(self._stations.distances), 2))
        if len(sway.patterns):
            self._builder = replace(self._builder, added=sway.loads)
            growth = self._analysis.add_loads(self._builder, weights.shape[1])[own:, :, MOMENTS]
        spans = self._joints.skeleton.spans
        span_of = np.searchsorted([span.last for span in spans], self._stations.runs)
        members = list(self._unloaded(sway))
        pulls: dict[str, Floats] = {}

        def gather(numbers: list[int], solution: Solution) -> None:
            forces = solution.members[..., FORCES].copy()
            covered = np.array([swayed[number].covered[span_of] for number in numbers])
            forces[..., MOMENTS] -= covered * np.tensordot(weights[numbers, own:], growth, 1)
            solved = [combinations[number] for number in numbers]
            for number, member in enumerate(members):
                member.add(solved, forces[:, self._stations.of_rod(number)])
            for one, reactions in zip(solved, solution.supports, strict=True):
                if one.purpose is Purpose.STRENGTH:
                    pulls[one.name] = reactions

        found = of_panels(combinations, gather)
        for member, needed in zip(members, self._need_torsion(members).tolist(), strict=True):
            member.needs_torsion = needed
        checks, missing = check_pulls(self._joints, list(pulls), np.array(list(pulls.values())))
        unsolved = [one.origin for one in swayed if one.combination.name in found.unsolved]
        return found._replace(
            members=members,
            checks=[*found.checks, *sway.checks, *checks],
            missing=[*found.missing, *sway.missing, *missing],
            unsolved=list(dict.fromkeys(unsolved)),
        )

    def _unloaded(self, sway: Sway) -> Iterator[MemberDemand]:
        joints, stations = self._joints, self._stations
        heads, in_soil = member_heads(joints), members_in_soil(joints)
        spans: list[list[MemberSpan]] = [[] for _ in joints.structure.members]
        for number, span in enumerate(joints.skeleton.spans):
            own, first = (
                stations.of_runs(span.first, span.last),
                stations.of_rod(span.whole.member).start,
            )
            in_depth, in_width = (sway.lengths.get((number, plane)) for plane in (0, 1))
            faces = self._face(span, 0), self._face(span, 1)
            spans[span.whole.member].append(
                MemberSpan(own.start - first, own.stop - 1 - first, in_depth, in_width, faces)
            )
        for number, member in enumerate(joints.structure.members):
            yield MemberDemand(
                member.name,
                CrossSection(*member.rod.section),
                member.role,
                stations.distances[stations.of_rod(number)],
                spans[number],
                head=heads.get(number),
                in_soil=number in in_soil,
                pile_capacity=member.pile_capacity,
            )

    def _face(self, span: FrameSpan, end: int) -> float:
        """Of a column, wall or footprint under a beam. One that hangs on another beam has none."""
        joints, skeleton, whole = self._joints, self._joints.skeleton, span.whole
        if joints.structure.members[whole.member].role is not Role.BEAM:
            return 0.0
        vertex, along = whole.vertices[end], skeleton.rods[whole.member].axes[0]
        below = joints.network.vertices[vertex, 2] - joints.network.tolerance
        faces = [0.0]
        for arm in skeleton.arms[vertex]:
            if arm.direction[2] < -STEEP and arm.reach.member != whole.member:
                rod = skeleton.rods[arm.reach.member]
                faces.append(rod.section.reach(rod.axes[1:] @ along))
        for index in skeleton.crossed_panels(vertex, along):
            panel = joints.structure.panels[index]
            if abs(panel.outline.axes[2, 2]) < STEEP and panel.outline.sides[..., 2].min() < below:
                faces.append(panel.thickness / 2)
        faces += [
            min(one.footprint[:2]) / 2 for one in skeleton.supports_at[vertex] if one.footprint
        ]
        return min(max(faces), whole.length / 4)

    def _need_torsion(self, members: Sequence[MemberDemand]) -> Bools:
        """Solves again with next to no torsional stiffness in any member, and sees what is left.

        Along a panel it is always needed: the panel's bars count on that restraint, and a slab that
        cantilevers from a beam would otherwise hang on its columns at single points.
        """
        combinations = members[0].combinations
        if not combinations:
            return np.ones(len(members), dtype=bool)
        largest = np.array([np.abs(one.forces).max(axis=(0, 1)) for one in members])
        slight = _NO_TORSION * largest.max() * np.array([one.section.depth for one in members])
        twisted: Bools = largest[:, TORSION] > slight
        holds_panel = np.zeros_like(twisted)
        holds_panel[[one.member for one in self._joints.skeleton.reaches if one.on_panel]] = True
        if not (twisted & ~holds_panel).any():
            return twisted
        rods = [replace(rod, twisting_share=_RELEASED) for rod in self._builder.rods]
        weights = np.array([one.weights for one in combinations])
        each = [tuple(row) for row in np.eye(weights.shape[1]).tolist()]
        try:
            solver = Solver(
                *replace(self._builder, rods=rods, rough=self._coarse)(each, self._coarse)
            )
        except UnsolvableError:
            return twisted
        assert solver.model.frame
        left = abs(weights @ solver.of_members()[..., TORSION]).max(axis=0)
        left = np.maximum.reduceat(left, solver.model.frame.stations.starts[:-1])
        stays = left > _LEFT_IF_NOT_NEEDED * largest[:, TORSION]
        return np.asarray(twisted & (stays | holds_panel))

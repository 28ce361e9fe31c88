"""What a structure asks of its members, and of everything that resists their sway."""

from collections.abc import Callable, Iterator, Sequence

import numpy as np

from cisterna.design.combinations import Combination, Purpose
from cisterna.design.demands import Demands
from cisterna.design.members.demand import TORSION, CrossSection, MemberDemand, MemberSpan
from cisterna.mechanics.arrays import Floats
from cisterna.mechanics.members.stations import FORCES, MOMENTS
from cisterna.mechanics.shells.solver import Solution
from cisterna.notices import Notices
from cisterna.structures.panel_analysis import PanelAnalysis
from cisterna.structures.shell.joints import Joints
from cisterna.structures.shell.member_exposure import member_heads, members_in_soil
from cisterna.structures.shell.member_faces import support_face
from cisterna.structures.shell.member_parts import straight_parts
from cisterna.structures.shell.member_sites import less_the_beams
from cisterna.structures.shell.piled import unchecked_push
from cisterna.structures.shell.pulls import check_pulls, unchecked_beds
from cisterna.structures.shell.sway import Sway
from cisterna.structures.shell.unbraced import unbraced_length

_NO_TORSION = 1e-4
"""Of a member's largest force times its depth. It only keeps the mesh's noise out."""

OfPanels = Callable[[Sequence[Combination], Callable[[list[int], Solution], None]], Demands]


def _is_twisted(member: MemberDemand) -> bool:
    """All the torsion that the analysis gives counts, since the rest is designed to lean on it."""
    largest = np.abs(np.reshape(member.forces, (-1, 6))).max(axis=0, initial=0)
    return bool(largest[TORSION] > _NO_TORSION * largest.max() * member.section.depth)


class MemberDemands:
    def __init__(self, joints: Joints, sway: Sway, analysis: PanelAnalysis) -> None:
        """The analysis holds the patterns of sway loads, after the structure's own."""
        self._joints, self._sway, self._analysis = joints, sway, analysis
        assert analysis.stations
        self._stations = analysis.stations

    def with_those(
        self, of_panels: OfPanels, given: Sequence[Combination], notices: Notices
    ) -> Demands:
        """`of_panels` solves combinations, and shows each solution to its second argument."""
        sway = self._sway
        notices.assumptions |= dict.fromkeys(sway.assumptions)
        swayed = [leaning for one in given for leaning in sway.swayed(one)]
        combinations = [one.combination for one in swayed]
        weights, own = np.array([one.weights for one in combinations]), len(given[0].weights)
        growth = self._analysis.each_in_members[own:, :, MOMENTS]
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
        for member in members:
            member.needs_torsion = _is_twisted(member)
        checks, missing = check_pulls(self._joints, list(pulls), np.array(list(pulls.values())))
        missing += unchecked_push(self._joints.structure)
        unsolved = [one.origin for one in swayed if one.combination.name in found.unsolved]
        return found._replace(
            members=members,
            concrete=[*found.concrete, *straight_parts(self._joints)],
            points=[less_the_beams(self._joints, members, one) for one in found.points],
            checks=[*found.checks, *sway.checks, *checks],
            missing=[*found.missing, *sway.missing, *missing, *unchecked_beds(self._joints)],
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
            faces = support_face(joints, span, 0), support_face(joints, span, 1)
            ends = own.start - first, own.stop - 1 - first
            unbraced = unbraced_length(joints, span) if in_width else 0.0
            spans[span.whole.member].append(MemberSpan(*ends, in_depth, in_width, faces, unbraced))
        for number, member in enumerate(joints.structure.members):
            yield MemberDemand(
                member.name,
                CrossSection(*member.rod.section[:3]),
                member.role,
                stations.distances[stations.of_rod(number)],
                spans[number],
                head=heads.get(number),
                in_soil=number in in_soil,
                pile_capacity=member.pile_capacity,
                lateral_capacity=member.lateral_capacity,
            )

"""How a structure's members buckle, and the loads that stand for the growth of its sway."""

import contextlib
import math
from collections.abc import Iterator, Sequence
from functools import cached_property
from typing import NamedTuple

import numpy as np
from scipy.linalg import LinAlgError

from cisterna.codes import frames
from cisterna.codes.check import Check, Formula
from cisterna.design.actions import ActionType, Weights
from cisterna.design.combinations import Combination, Purpose
from cisterna.design.members.demand import Buckling, Role
from cisterna.design.verdict import Finding, Place
from cisterna.errors import UnsolvableError
from cisterna.mechanics.arrays import Floats, Ints
from cisterna.mechanics.members.buckling import BOWING, sway_index, sway_modes, sway_moments
from cisterna.mechanics.members.elements import ACROSS
from cisterna.notices import Notice
from cisterna.structures.shell import struts
from cisterna.structures.shell.cracked import CrackedFrame
from cisterna.structures.shell.effective_lengths import SLIGHT_SWAY, effective_lengths
from cisterna.structures.shell.joints import Joints
from cisterna.structures.shell.placing import Placed

_SLIGHT_LOAD, _NO_LOAD = 0.01, 1e-6
"""Of Euler's load: below the first a beam is no strut, and the second gives any column a mode."""
_LEFT_OUT = 2e-3
"""Of the largest pattern of sway loads: smaller patterns are not solved for."""
_TILTS = {" (tilt +x)": (1, 0), " (tilt −x)": (-1, 0), " (tilt +y)": (0, 1), " (tilt −y)": (0, -1)}
_MOST_INDEX = 1 / frames.LEAST_BUCKLING_FACTOR


class Swayed(NamedTuple):
    """A combination, with a weight for each pattern of sway loads after its own."""

    combination: Combination
    origin: str
    """The name that it had."""
    covered: Floats
    """By (span, plane): the share of those loads' moments that the span's own design adds."""


def _stops(joints: Joints) -> Iterator[Finding]:
    """The modes are found with every spring in contact, but a strut buckles away from a stop."""
    for support in joints.structure.supports:
        if support.is_stop:
            notice = Notice("SWAY_NOT_CHECKED.one_way", support=support.name)
            yield Finding("sway", Place(support.name), notice)


class Sway:
    """Under the combinations for strength. Any other is of first order."""

    def __init__(
        self, joints: Joints, cracked: CrackedFrame, combinations: Sequence[Combination]
    ) -> None:
        self._joints, self._cracked, self._combinations = joints, cracked, combinations
        self.lengths: dict[tuple[int, int], Buckling] = {}
        """By span and plane, where it can buckle."""
        self.checks: list[tuple[Place, Check]] = []
        self.missing: list[Finding] = []
        self.patterns: Floats = np.zeros((0, 0))
        """Of moments on the chords, as rows."""
        self.assumptions: list[Notice] = []
        self._swayed: dict[Combination, list[Swayed]] = {}
        stacks = struts.stacks_of(joints)
        self._chords = list(self._struts(stacks))
        if self._chords and self._find_modes(stacks):
            self._find_patterns()
        del self._cracked  # Its factors would stay in memory beside those of the analysis.

    @cached_property
    def _compressions(self) -> Floats:
        return self._cracked.compressions(np.array([one.weights for one in self._combinations]))

    def _find_modes(self, stacks: Ints) -> bool:
        """Gives each chord its length, and says whether the sway grows enough to count."""
        joints, cracked, chords = self._joints, self._cracked, self._chords
        self.missing += _stops(joints)
        bodies = list(struts.carried_bodies(joints))
        self._bodies = [body for body in bodies if body.height]
        self._rows = struts.angle_rows(cracked.placed, chords, self._bodies)
        self._flexibility = cracked.flexibility(self._rows, cracked.everywhere)
        loads = self._compressions.max(axis=0)
        for chord in chords:
            euler = math.pi**2 * chord.rod.rigidities.min() / chord.whole.length**2
            loads[chord.span] = max(loads[chord.span], _NO_LOAD * euler)
        modes = sway_modes(self._flexibility, pushes := self._pushes(loads))
        own = loads[[chord.span for chord in chords]]
        self._found = effective_lengths(chords, own, stacks, cracked.braced_lengths(chords), modes)
        self._index = float(modes.indices.max(initial=0))
        beside_walls = {span for body in bodies if body.has_grounded_walls for span in body.spans}
        for chord, found in zip(chords, self._found, strict=True):
            self.lengths[chord.span, chord.plane] = found.buckling
            if found.sway_index > SLIGHT_SWAY and chord.span in beside_walls and not self.missing:
                notice = Notice("SWAY_NOT_CHECKED", member=chord.rod.name)
                self.missing.append(Finding("sway", Place(chord.rod.name), notice))
        grows = self._index > SLIGHT_SWAY or any(one.buckling.sways for one in self._found)
        if grows:
            work = (pushes * modes.angles[:, -1] ** 2)[: len(chords)]
            self._weakest = chords[int((work / work.max()).round(6).argmax())].rod.name
        return grows

    def _struts(self, stacks: Ints) -> Iterator[struts.Chord]:
        """A span that a bed holds, or a beam with next to no load, gets its length at once."""
        joints, skeleton = self._joints, self._joints.skeleton
        in_line = np.bincount(stacks, [span.whole.length for span in skeleton.spans])
        for number, span in enumerate(skeleton.spans):
            whole, rod = span.whole, self._cracked.rods[span.whole.member]
            bed = min(map(skeleton.lateral_bed, skeleton.reaches[span.first : span.last + 1]))
            euler = math.pi**2 * rod.rigidities.min() / in_line[stacks[number]] ** 2
            is_beam = joints.structure.members[whole.member].role is Role.BEAM
            for plane in struts.free_planes(joints, span):
                gross = skeleton.rods[whole.member].rigidities[plane]
                # Hetényi: with a free end, a bar on a bed buckles under √(k·EI).
                if bed and (on_bed := math.pi * (gross / bed) ** 0.25) <= whole.length:
                    self.lengths[number, plane] = Buckling(float(on_bed))
                elif skeleton.releases(span, ACROSS + plane):
                    # It slides past its joint, so no angle between joints shows its sway.
                    self.lengths[number, plane] = Buckling(2 * whole.length, True)
                    if not self._is_idle(number, euler):
                        notice = Notice("SWAY_NOT_CHECKED.release", member=rod.name)
                        self.missing.append(Finding("sway", Place(rod.name), notice))
                elif is_beam and self._is_idle(number, euler):
                    juts = not whole.on_panel and any(map(self._is_loose, whole.vertices))
                    self.lengths[number, plane] = Buckling(whole.length * (1 + juts), juts)
                else:
                    yield struts.chord_of(joints, number, plane, rod)

    def _is_idle(self, span: int, euler: float) -> bool:
        return bool(self._compressions[:, span].max() < _SLIGHT_LOAD * euler)

    def _is_loose(self, vertex: int) -> bool:
        skeleton = self._joints.skeleton
        is_held = skeleton.supports_at[vertex] or self._joints.network.panels_touching(vertex)
        return len(skeleton.arms[vertex]) == 1 and not is_held

    def _pushes(self, compressions: Floats) -> Floats:
        of_chords = [BOWING * compressions[one.span] * one.whole.length for one in self._chords]
        of_bodies = [compressions[body.spans].sum() * body.height for body in self._bodies]
        return np.concatenate([of_chords, np.repeat(of_bodies, 2)])

    def loads(self, placed: Placed) -> Floats:
        """A spatial vector for each of the `patterns`."""
        return np.asarray(self.patterns @ struts.angle_rows(placed, self._chords, self._bodies))

    def swayed(self, one: Combination) -> list[Swayed]:
        """One for strength must be among those that the sway was found for."""
        if self._swayed and one.purpose is Purpose.STRENGTH:
            return self._swayed[one]
        plain = one._replace(weights=self.without_sway(one.weights))
        return [Swayed(plain, one.name, np.zeros((len(self._joints.skeleton.spans), 2)))]

    def without_sway(self, weights: Weights) -> Weights:
        return (*weights, *[0.0] * len(self.patterns))

    def _find_patterns(self) -> None:
        """Each combination leans with its wind or, if it has none, each way in turn."""
        none: Floats = np.zeros((len(self._joints.skeleton.spans), 2))
        tilt = frames.tilt(float(np.ptp([one.rod.ends[:, 2] for one in self._chords])))
        found: list[tuple[Combination, dict[str, Floats], Floats]] = []
        worst = (0.0, "")
        for one, compressions in zip(self._combinations, self._compressions, strict=True):
            index, by_name = self._grown(one, compressions, tilt)
            worst, covered = max(worst, (index, one.name)), none.copy()
            for chord, length in zip(self._chords, self._found, strict=True):
                covered[chord.span, chord.plane] = length.covers * compressions[chord.span]
            covered = np.minimum(covered * self._index / max(index, 1e-12), 1)
            found.append((one, by_name, covered))
        moments = np.array([own for _, by_name, _ in found for own in by_name.values()])
        _, sizes, patterns = np.linalg.svd(moments, full_matrices=False)
        kept = sizes > max(_LEFT_OUT * sizes[0], 1e-6)
        self.patterns = patterns[kept]
        if not kept.any():
            return
        for one, by_name, covered in found:
            self._swayed[one] = [
                Swayed(one._replace(name=one.name + name, weights=weights), one.name, covered)
                for name, own in by_name.items()
                for weights in [(*one.weights, *(self.patterns @ own).tolist())]
            ]
        self._check(*worst, tilt)

    def _check(self, index: float, case: str, tilt: float) -> None:
        factor = 1 / max(index, 1e-6)
        self.assumptions.append(Notice("SWAY_INCLUDED", factor=factor, tilt=1 / tilt))
        formula = Formula("Euler", "1/{λ}", {"λ": (factor, "")})
        check = Check("sway", index, _MOST_INDEX, "", formula, "stiffen_frame", case)
        if check.passes or self._weakest not in self._joints.structure.unchecked:
            self.checks.append((Place(self._weakest), check))
        else:  # A slender brace may be meant to go slack, which only its own design can tell.
            notice = Notice("SWAY_NOT_CHECKED.part", member=self._weakest)
            self.missing.append(Finding("sway", Place(self._weakest), notice))

    @cached_property
    def _leans(self) -> Floats:
        """The angles of the chords and bodies, for a unit tilt towards x and towards y."""
        of_chords = [one.direction[:2] * one.rod.axes[0, 2] for one in self._chords]
        return np.vstack([*of_chords, *[np.eye(2)] * len(self._bodies)])

    def _grown(
        self, one: Combination, compressions: Floats, tilt: float
    ) -> tuple[float, dict[str, Floats]]:
        """1/λ, and the moments on the chords for each tilt, by what it adds to the name."""
        pushes, flexibility = self._pushes(compressions), self._flexibility
        if not pushes.any():
            return 0.0, {"": pushes}
        angles, index = 0 * pushes, 0.0
        # A combination that does not stand is found out, and named, by the analysis itself.
        with contextlib.suppress(UnsolvableError):
            moved, active = self._cracked.solver.state(np.array(one.weights))
            angles = self._rows @ self._cracked.solver.model.friction.without_slip(moved, active)
            try:
                flexibility = (
                    flexibility if active.all() else self._cracked.flexibility(self._rows, active)
                )
            except LinAlgError:
                index = 1.0
        index = max(index, sway_index(flexibility, pushes))
        leans = self._leans
        tilts: dict[str, tuple[float, ...]] = dict(_TILTS)
        loads, lean = self._joints.structure.actions.loads, (pushes * angles) @ leans
        windy = any(
            w and load.action.type is ActionType.WIND
            for load, w in zip(loads, one.weights, strict=True)
        )
        if windy and np.hypot(*lean) > 1e-3 * tilt * pushes.sum():
            tilts = {"": tuple(lean / np.hypot(*lean))}
        # Past the limit it fails, and the growth is held there so that the forces stay finite.
        held = flexibility * _MOST_INDEX / max(index, _MOST_INDEX)
        grown = sway_moments(
            held, pushes, angles[:, None] + tilt * leans @ np.array([*tilts.values()]).T
        )
        return index, dict(zip(tilts, grown.T, strict=True))

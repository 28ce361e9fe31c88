"""Tension in supports, and across joints that only bear."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from cisterna.codes.check import Check, Formula
from cisterna.design.verdict import Finding, Place
from cisterna.mechanics.arrays import Floats
from cisterna.mechanics.revolution.model import VERTICAL, EndRelease, Meridian
from cisterna.mechanics.revolution.states import Effect, MeridianStates
from cisterna.notices import Notice

_ROUND_OFF = 1e-3
"""In kN/m."""
_STEEP, _LEVEL = 0.7, 0.25
"""The sines of slopes."""


class Pull(NamedTuple):
    """The greatest at one place, for each metre round."""

    kind: str
    """`support` or `joint`."""
    position: tuple[float, float]
    panel: str
    capacity: float | None
    force: float = 0.0
    case: str = ""

    @property
    def place(self) -> Place:
        return Place(self.panel, self.panel)

    @property
    def unchecked(self) -> Finding:
        (r, z), force, case = self.position, self.force, self.case
        notice = Notice("SUPPORT_IN_TENSION.circle", r_m=r, z_m=z, force_kn_m=force, case=case)
        if self.kind == "joint":
            notice = Notice("JOINT_IN_TENSION.circle", r_m=r, z_m=z, force_kn_m=force, case=case)
        return Finding(f"{self.kind}_tension", self.place, notice)

    def checked(self) -> tuple[Place, Check] | Finding:
        if self.capacity is None:
            return self.unchecked
        formula = Formula("tension_capacity_kn_m", "{T}", {"T": (self.capacity, "kN/m")})
        name, pull = f"{self.kind}_tension", self.force
        return self.place, Check(name, pull, self.capacity, "kN/m", formula, "tie_down", self.case)


def _rises(meridian: Meridian, site: int, number: int) -> list[float]:
    """The sine of each way in which a segment leaves a site."""
    curve, s = meridian.segments[number].curve, meridian.sites.on[site][number]
    sin, (start, end) = float(curve.at(s).sin), meridian.sites.ends[number]
    return [sin] * (site != end) + [-sin] * (site != start)


def _side(meridian: Meridian, joint: EndRelease) -> float:
    """1 if the released segment lies on the rest, -1 if under it, and 0 if only beside it."""
    [own] = _rises(meridian, joint.site, joint.segment)
    if abs(own) > _STEEP:
        return float(np.sign(own))
    others = [
        rise
        for number in meridian.sites.on[joint.site].keys() - {joint.segment}
        for rise in _rises(meridian, joint.site, number)
    ]
    if min(others, default=-1) < -_LEVEL or any(s.site == joint.site for s in meridian.supports):
        return 1.0
    return -float(min(others) > _LEVEL)


class Pulls:
    def __init__(self, meridian: Meridian) -> None:
        self._meridian, sites = meridian, meridian.sites
        self._joints = [one for one in meridian.releases if one.free]
        names, at = [one.name for one in meridian.segments], sites.positions
        self._worst = [
            Pull("support", at[one.site], names[min(sites.on[one.site])], one.tension_capacity)
            for one in meridian.supports
        ] + [Pull("joint", at[j.site], names[j.segment], j.tension_capacity) for j in self._joints]

    def _across(self, joint: EndRelease, states: MeridianStates) -> Floats:
        s = self._meridian.sites.on[joint.site][joint.segment]
        at = self._meridian.segments[joint.segment].curve.at(s)
        found = states.along(joint.segment, np.array([s]))[:, 0]
        on_cut = found[Effect.MERIDIONAL_FORCE] * at.sin - found[Effect.SHEAR] * at.cos
        return np.asarray(_side(self._meridian, joint) * (-on_cut if s else on_cut))

    def add(self, cases: Sequence[str], states: MeridianStates) -> None:
        """`cases` names the columns; one with an empty name is passed over."""
        counts = np.array([bool(case) for case in cases])
        every = [*-states.reactions[:, VERTICAL], *(self._across(j, states) for j in self._joints)]
        for number, forces in enumerate(own * counts for own in every):
            if forces.max() > self._worst[number].force + _ROUND_OFF:
                force, case = float(forces.max()), cases[int(forces.argmax())]
                self._worst[number] = self._worst[number]._replace(force=force, case=case)

    def __iter__(self) -> Iterator[Pull]:
        return (one for one in self._worst if one.force)

"""The forces on every band and ring, and the checks of the shells, over a design's combinations."""

import math
from collections.abc import Iterable, Iterator, Sequence

import numpy as np

from cisterna.codes.check import Check
from cisterna.codes.standard import KPA, Standard
from cisterna.design.actions import Actions
from cisterna.design.combinations import Combination, Purpose
from cisterna.design.members.demand import (
    AXIAL,
    MOMENT,
    CrossSection,
    MemberDemand,
    MemberSpan,
    Role,
)
from cisterna.design.verdict import Finding, Place
from cisterna.mechanics.revolution.model import RingBeam
from cisterna.mechanics.revolution.solver import MeridianSolver
from cisterna.mechanics.revolution.states import Effect, MeridianStates
from cisterna.notices import Notice
from cisterna.structures.revolution.flattened import can_flatten, flattened
from cisterna.structures.revolution.model import RevolvedStructure
from cisterna.structures.revolution.pulls import Pulls
from cisterna.structures.revolution.runs import is_flat, smooth_runs
from cisterna.structures.revolution.shallow import Cap, Sagging, caps_of
from cisterna.structures.revolution.squeezing import Squeezing
from cisterna.structures.revolution.zones import add_forces, design_bands, exposure

_AT_ONCE = 64
_PLATE_CARRIES = 0.125
"""Of fck·t²: about the greatest design moment of a slab without compression steel."""
Solved = Iterator[tuple[Sequence[Combination], MeridianStates]]


def solved(solver: MeridianSolver, combinations: Iterable[Combination]) -> Solved:
    """Those that stand, a few at a time."""
    standing = [one for one in combinations if not solver.afloat(one.weights)]
    for start in range(0, len(standing), _AT_ONCE):
        own = standing[start : start + _AT_ONCE]
        yield own, solver.under(np.array([one.weights for one in own]))


class Gathering:
    def __init__(
        self,
        structure: RevolvedStructure,
        solver: MeridianSolver,
        actions: Actions,
        standard: Standard,
        fckj: float | None,
        plates: Sequence[Cap] = (),
    ) -> None:
        """`plates` are designed as flat plates too, and so need not stand as shells."""
        self._structure, self._solver, self._standard = structure, solver, standard
        self._meridian, self.plates = structure.meridian, plates
        self._flat = {number for cap in plates for number in cap.segments}
        runs = smooth_runs(self._meridian)
        self.bands = [
            band
            for n, nodes in enumerate(solver.mesh.stations)
            for band in design_bands(structure, n, runs[n], nodes, fckj, n in self._flat)
        ]
        self.members = [self._ring(ring) for ring in self._meridian.rings]
        self._squeezing, self._pulls = Squeezing(solver.each, actions), Pulls(self._meridian)
        self._saggings = [
            Sagging(structure, cap, solver.each, KPA * standard.fctm)
            for cap in caps_of(self._meridian)
        ]

    def gather(self, combinations: Sequence[Combination]) -> None:
        flat = flattened(self._solver, self.plates) if self.plates else None
        for own, states in solved(self._solver, combinations):
            self._squeezing.add(own, states)
            self._pulls.add([one.name * (one.purpose is Purpose.STRENGTH) for one in own], states)
            self._add(own, states)
            if flat:
                self._add_flat(own, flat)

    def _add(self, own: Sequence[Combination], states: MeridianStates) -> None:
        raised = [(one, one.amplified(own, states)) for one in self._saggings]
        raised = [(one, more) for one, more in raised if more is not states]
        shells = [(one, more) for one, more in raised if one.cap not in self.plates]
        for band in self.bands:
            # A plate's thrust stays for its ring and wall, but it can shed it, and not buckle.
            for more in [m for one, m in shells if band.segment in one.segments] or [states]:
                add_forces(band, own, more, sheds_thrust=band.segment in self._flat)
        for number, ring in enumerate(self._meridian.rings):
            for more in [m for one, m in raised if ring.site in one.sites] or [states]:
                self._add_ring(number, own, more)

    def _add_flat(self, own: Sequence[Combination], flat: MeridianSolver) -> None:
        for some, level in solved(flat, own):
            for band in self.bands:
                before, after = (
                    one.mesh.meridian.segments[band.segment].curve for one in (self._solver, flat)
                )
                scale = after.length / before.length
                stations = {edge: scale * at for edge, at in band.stations.items()}
                add_forces(band._replace(stations=stations), some, level)
            for number in range(len(self.members)):
                self._add_ring(number, some, level)

    def _add_ring(self, number: int, own: Sequence[Combination], states: MeridianStates) -> None:
        forces, (hoop, moment) = np.zeros((len(own), 2, 6)), states.ring_forces(number)
        forces[..., AXIAL], forces[..., MOMENT] = hoop[:, None], moment[:, None]
        self.members[number].add(own, forces)

    def _ring(self, ring: RingBeam) -> MemberDemand:
        sites = self._meridian.sites
        radius, height = sites.positions[ring.site]
        underside = np.array([height - ring.depth / 2])
        beside = [exposure(self._structure, number, underside) for number in sites.on[ring.site]]
        return MemberDemand(
            ring.name,
            CrossSection(ring.width, ring.depth),
            Role.RING,
            np.array([0.0, 2 * math.pi * radius]),
            [MemberSpan(0, 1, None, None)],
            needs_torsion=False,
            head=max((head for heads, _ in beside for head in heads.values()), default=None),
            in_soil=any(in_soil for _, in_soil in beside),
        )

    def checks(self) -> Iterator[tuple[Place, Check] | Finding]:
        """Or what is missing."""
        yield from self._squeezing.checks(apart_from=self._flat)
        for one in self._saggings:
            own = self._meridian.segments[min(one.cap.segments)]
            if one.cap in self.plates or not (check := one.check()):
                continue
            is_like_a_plate = abs(one.cap.rise) <= 3 * min(own.thicknesses)
            if check.passes or not is_like_a_plate or can_flatten(self._structure, one.cap):
                yield Place(own.name, own.name), check
            else:
                notice = Notice("BUCKLING_NOT_CHECKED.shallow", panel=own.name)
                yield Finding(check.name, Place(own.name, own.name), notice)
        yield from (pull.checked() for pull in self._pulls)

    def better_as_plates(self, combinations: Sequence[Combination]) -> list[Cap]:
        """The caps that do not stand as shells, and are thick enough to span as plates."""
        segments, found = self._meridian.segments, []
        failing = {
            one[0].panel
            for one in self.checks()
            if not isinstance(one, Finding) and not one[1].passes
            if one[1].name in ("slenderness", "snap_through")
        }
        strength = [one for one in combinations if one.purpose is Purpose.STRENGTH]
        for cap in (one.cap for one in self._saggings):
            is_weak = any(
                segments[n].name in failing or is_flat(self._meridian, n) for n in cap.segments
            )
            if is_weak and can_flatten(self._structure, cap):
                flat = solved(flattened(self._solver, [cap]), strength)
                if all(self._carries(n, states) for _, states in flat for n in cap.segments):
                    found.append(cap)
        return found

    def _carries(self, number: int, states: MeridianStates) -> bool:
        shares = np.array([0.0, 1.0])
        moments = states.throughout(number, shares)[Effect.MERIDIONAL_MOMENT]
        t = self._meridian.segments[number].thickness(states.mesh.points(number, shares).s)
        return bool(
            (abs(moments).max(axis=2) <= _PLATE_CARRIES * KPA * self._standard.fck * t**2).all()
        )

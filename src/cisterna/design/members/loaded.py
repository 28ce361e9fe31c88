"""One span of a member, with its rules and the forces that may govern it."""

from collections.abc import Collection
from dataclasses import dataclass, replace
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from cisterna.codes.members import MemberRules
from cisterna.codes.standard import KPA
from cisterna.design.combinations import Purpose
from cisterna.design.members import shape
from cisterna.design.members.demand import (
    AXIAL,
    LATERAL_MOMENT,
    LATERAL_SHEAR,
    MOMENT,
    SHEAR,
    TORSION,
    CrossSection,
    MemberDemand,
    MemberSpan,
    Role,
)
from cisterna.design.members.service import may_crack_most
from cisterna.design.rules import Rules
from cisterna.mechanics.arrays import Floats

STRUT_ABOVE = 0.1
"""Of Ac·fcd: the compression past which any member is detailed as a column."""
_TWISTED_ABOVE = 0.1
"""Of the torque that cracks it. Less is carried too, but sets no spacing of bars or links."""


class Acting(NamedTuple):
    cases: NDArray[Any]
    forces: Floats
    """By force and then by case."""

    def only(self, names: Collection[str]) -> "Acting":
        kept = np.array([case in names for case in self.cases], dtype=bool)
        return Acting(self.cases[kept], self.forces[:, kept])


@dataclass(frozen=True)
class LoadedSpan:
    member: MemberDemand
    span: MemberSpan
    rules: Rules
    code: MemberRules
    creep: float
    ultimate: Acting
    """All six forces, by (force, case, station)."""
    service: Acting
    """The axial force and the two moments, wherever they may crack it most."""
    compression: float
    tension: float
    torque: float
    """The greatest of each, factored."""

    @property
    def section(self) -> CrossSection:
        return self.member.section

    @property
    def stations(self) -> Floats:
        return self.member.stations[self.span.first : self.span.last + 1]

    @property
    def length(self) -> float:
        return float(self.stations[-1] - self.stations[0])

    @property
    def is_column(self) -> bool:
        return self.member.role in (Role.COLUMN, Role.PILE)

    @property
    def squash_load(self) -> float:
        return KPA * self.rules.standard.fcd * shape.area(self.section)

    @property
    def is_strut(self) -> bool:
        return self.is_column or self.compression > STRUT_ABOVE * self.squash_load

    @property
    def is_twisted(self) -> bool:
        wall = shape.area(self.section) / shape.perimeter(self.section)
        inside = shape.area(shape.shrunk(self.section, wall / 2))
        return self.torque > _TWISTED_ABOVE * 2 * inside * wall * KPA * self.rules.standard.fctm

    def only(self, names: Collection[str]) -> "LoadedSpan":
        """With the same detailing, which goes by the greatest forces of all."""
        return replace(self, ultimate=self.ultimate.only(names), service=self.service.only(names))


def acting(member: MemberDemand, purpose: Purpose) -> Acting:
    """By (force, case, station)."""
    rows = [row for row, one in enumerate(member.combinations) if one.purpose is purpose]
    names = np.array([member.combinations[row].name for row in rows], dtype=object)
    forces = np.array([member.forces[row] for row in rows], dtype=float)
    return Acting(names, forces.reshape(len(rows), len(member.stations), 6).transpose(2, 0, 1))


def load_spans(member: MemberDemand, rules: Rules, creep: float) -> list[LoadedSpan]:
    code, section = rules.standard.members, member.section
    ultimate, service = acting(member, Purpose.STRENGTH), acting(member, Purpose.CRACKS)
    is_column = member.role in (Role.COLUMN, Role.PILE)
    factor = code.load_factor(shape.lesser_side(section)) if is_column else 1.0
    found = []
    for span in member.spans or [MemberSpan(0, len(member.stations) - 1, None, None)]:
        own = slice(span.first, span.last + 1)
        forces = np.multiply(factor, ultimate.forces[..., own], order="C")
        forces[TORSION] = abs(forces[TORSION]) * member.needs_torsion
        _read_at_faces(forces[SHEAR], member.stations[own], span.faces)
        forces[[SHEAR, LATERAL_SHEAR]] = abs(forces[[SHEAR, LATERAL_SHEAR]])
        if section.is_round:
            forces[SHEAR], forces[LATERAL_SHEAR] = np.hypot(forces[SHEAR], forces[LATERAL_SHEAR]), 0

        bent = service.forces[[AXIAL, MOMENT, LATERAL_MOMENT], :, own].reshape(3, -1)
        if section.is_round:
            bent[1], bent[2] = np.hypot(bent[1], bent[2]), 0
        bent[2] = abs(bent[2])
        kept = may_crack_most(bent, section, rules, member.head)
        cracking = Acting(service.cases[kept // forces.shape[2]], bent[:, kept])

        axial = forces[AXIAL]
        most = (max(0.0, float(own.max())) for own in (-axial, axial, forces[TORSION]))
        factored = Acting(ultimate.cases, forces)
        found.append(LoadedSpan(member, span, rules, code, creep, factored, cracking, *most))
    return found


def _read_at_faces(shears: Floats, stations: Floats, faces: tuple[float, float]) -> None:
    """Inside a support the shear, by (case, station), becomes that at its face."""
    if sum(faces) >= stations[-1] - stations[0]:
        return
    ends = (shears, stations - stations[0]), (shears[:, ::-1], stations[-1] - stations[::-1])
    at_faces = []
    for (own, distances), face in zip(ends, faces, strict=True):
        clear = int(np.searchsorted(distances, face))
        if clear:
            share = (distances[clear] - face) / (distances[clear] - distances[clear - 1])
            at_faces.append(
                (own[:, :clear], share * own[:, clear - 1] + (1 - share) * own[:, clear])
            )
    for inside, shear in at_faces:
        inside[:] = shear[:, None]

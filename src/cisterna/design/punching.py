"""Punching at point supports and point loads, with rings of links where they are needed."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import NamedTuple

import numpy as np

from cisterna.codes.check import Check, Formula
from cisterna.codes.perimeters import Perimeter, Position, PunchingLoad
from cisterna.codes.punching import SlabAtColumn
from cisterna.codes.standard import KPA, Standard
from cisterna.design.combinations import Combination, Purpose
from cisterna.design.point_sites import PointSite
from cisterna.mechanics.arrays import Floats

_IN_PLANE = 0.2
"""The part of a force along a panel's normal below which the panel takes it as a wall does."""
_ROUND_OFF = 1e-3
_FIRST_RING = 0.5
"""Depths from the column's face."""


class BeamsAtPoint(NamedTuple):
    """Those in the slab that cross the control perimeter, and are designed for what they carry."""

    wrench: Floats
    """By case: the force and moment that they put on the piece inside it."""
    across: float
    """The sum of their widths."""
    widest: float = 0.0
    """What the column bears on; 0 for a group, whose columns are each checked for that."""


@dataclass
class PointDemand:
    """What acts at one point in each combination for strength."""

    site: PointSite
    cases: list[str] = field(default_factory=list)
    rows: list[Floats] = field(default_factory=list)
    """Force and moment along the structure's axes, the net pressure on the slab along its normal,
    and its mean membrane force."""
    beams: BeamsAtPoint | None = None

    @property
    def on_slab(self) -> Floats:
        """The `rows`, less what beams carry."""
        rows = np.array(self.rows)
        if self.beams:
            rows[:, :6] += self.beams.wrench
        return rows

    def add(self, combinations: Sequence[Combination], rows: Floats) -> None:
        for combination, row in zip(combinations, rows, strict=True):
            if combination.purpose is Purpose.STRENGTH:
                self.cases.append(combination.name)
                self.rows.append(row)


class SlabBars(NamedTuple):
    """One face's bars at a point, along x and y."""

    areas: Sequence[float]
    depths: Sequence[float]


@dataclass(frozen=True)
class Punched:
    site: PointSite
    position: str
    force: float
    checks: list[Check]
    perimeter: float = 0.0
    ring_steel: float = 0.0
    rings: int = 0
    ring_spacing: float = 0.0
    integrity_steel: float = 0.0

    @property
    def passes(self) -> bool:
        return all(check.passes for check in self.checks)


def design_punching(
    demand: PointDemand, standard: Standard, thickness: float, bars: Mapping[bool, SlabBars]
) -> Punched:
    """`bars` is by whether the face is the outer one. The site must have a footprint."""
    site, rows = demand.site, np.array(demand.rows)
    normal, sizes = site.axes[2], np.linalg.norm(rows[:, :3], axis=1)
    if walls := [own for other, own in site.others if abs(other @ normal) < _IN_PLANE]:
        return _bearing(demand, standard, max(walls), sizes)
    along = np.linalg.norm(np.cross(rows[:, :3], normal), axis=1)
    bearing = _bearing(demand, standard, thickness, along)
    if widest := demand.beams and demand.beams.widest:
        bearing = _bearing(demand, standard, widest, sizes)
    if abs(rows[:, :3] @ normal).max() < _ROUND_OFF * sizes.max():
        return bearing
    found = _punching(demand, standard, thickness, bars)
    if widest or along.max() > _IN_PLANE * sizes.max():
        return replace(found, checks=found.checks + bearing.checks)
    return found


def _punching(
    demand: PointDemand, standard: Standard, thickness: float, bars: Mapping[bool, SlabBars]
) -> Punched:
    site, rows = demand.site, demand.on_slab
    depth = min(float(np.mean(own.depths)) for own in bars.values())
    perimeter, towards, share = site.flush().surroundings(depth)
    if demand.beams:
        covered = min(demand.beams.across, perimeter.face) / perimeter.u
        share = max(share - covered, share * (1 - perimeter.face / perimeter.u))
    load, slab = _at_the_column(site, rows, towards, thickness, bars)
    if perimeter.position is not Position.INTERIOR:
        load = load._replace(ground_pressure=np.minimum(load.ground_pressure, 0))
    rules, cases = standard.punching, demand.cases
    limit, formula = rules.face_resistance()
    at_face = rules.face_stress(perimeter, load) / site.face_left
    face = Check("punching", at_face, limit, "MPa", formula, "enlarge_column")
    on_whole, working = rules.stress(perimeter, load)
    stress = on_whole / share
    plain, formula = rules.resistance(perimeter, slab)
    moments = {"M1": (load.moment_1, "kN·m"), "M2": (load.moment_2, "kN·m")}
    acting = {**working.values, **moments}
    formula = formula._replace(values={**formula.values, **acting})
    check = Check("punching", stress, plain, "MPa", formula, "enlarge_column")
    row = int(check.ratios.argmax())
    hung = rules.integrity_factor * float(load.force.max())
    found = Punched(
        site,
        perimeter.position.name.lower(),
        float(load.force[row]),
        [check.worst(cases), face.worst(cases)],
        perimeter=share * perimeter.u,
        integrity_steel=0.0 if site.round_a_drop else hung / (KPA * standard.fyd),
    )
    if found.checks[0].passes:
        return found
    greatest, formula = rules.greatest_resistance(perimeter, slab)
    formula = formula._replace(values={**formula.values, **acting})
    with_links = check._replace(capacity=greatest, formula=formula).worst(cases)
    steel = float(np.where(stress > plain, rules.ring_steel(perimeter, slab, stress), 0).max())
    if with_links.passes:
        reinforced, formula = rules.reinforced_resistance(perimeter, slab, steel)
        formula = formula._replace(values={**formula.values, **acting})
        linked = np.where(stress > plain, stress, 0)
        with_links = check._replace(demand=linked, capacity=reinforced, formula=formula).worst(
            cases
        )
    return replace(
        found,
        checks=[with_links, face.worst(cases)],
        ring_steel=share * steel,
        rings=_rings(standard, perimeter, found.checks[0].utilisation),
        ring_spacing=rules.ring_spacing * depth,
    )


def _at_the_column(
    site: PointSite, rows: Floats, towards: Floats, thickness: float, bars: Mapping[bool, SlabBars]
) -> tuple[PunchingLoad, SlabAtColumn]:
    normal = site.axes[2]
    force = rows[:, :3] @ normal
    sign = np.where(force < 0, -1.0, 1.0)
    # The force with this moment is the same force, moved by n × M / F.
    shifts = sign[:, None] * np.cross(normal, rows[:, 3:6]) @ site.axes[:2].T
    along_1, along_2 = towards @ shifts.T
    # A force along the normal puts the outer face in tension.
    rho = {face: math.sqrt(np.prod(np.divide(*own))) for face, own in bars.items()}
    tension = np.maximum(rows[:, 7], 0) / thickness / KPA
    return (
        PunchingLoad(abs(force), along_1, along_2, ground_pressure=-sign * rows[:, 6]),
        SlabAtColumn(thickness, np.where(force < 0, rho[False], rho[True]), tension),
    )


def _rings(standard: Standard, perimeter: Perimeter, utilisation: float) -> int:
    """Enough to come near the perimeter on which the concrete alone carries the shear."""
    rules = standard.punching
    outer = (utilisation * perimeter.u - perimeter.face) / perimeter.position.value / perimeter.d
    beyond_first = outer - rules.last_ring_within - _FIRST_RING
    return max(math.ceil(beyond_first / rules.ring_spacing) + 1, rules.least_rings)


def _bearing(demand: PointDemand, standard: Standard, thickness: float, forces: Floats) -> Punched:
    """A force in the plane of a wall does not punch it, but may crush it."""
    assert demand.site.footprint
    size_x, size_y, is_round = demand.site.footprint
    side = min(size_x, size_y) * (math.sqrt(math.pi) / 2 if is_round else 1)
    width = min(side, thickness)
    values = {"F": (forces, "kN"), "a": (side, "m"), "b": (width, "m")}
    formula = Formula(standard.clause("strut"), "{F}/({a}·{b})", values)
    stress = forces / (side * width) / KPA
    check = Check("bearing", stress, standard.strut_strength, "MPa", formula, "widen_support")
    return Punched(demand.site, "bearing", float(forces.max()), [check.worst(demand.cases)])

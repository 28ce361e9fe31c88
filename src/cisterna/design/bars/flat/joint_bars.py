"""Diagonal bars across an opening corner, and how a row of bars is set along a joint."""

import math
from collections.abc import Iterator
from itertools import groupby
from typing import NamedTuple

import numpy as np
import shapely

from cisterna.codes.check import CM2, Check, Formula
from cisterna.design.bars.flat.findings import BarFindings
from cisterna.design.bars.flat.hooks import LEG_STEP
from cisterna.design.bars.flat.slabs import SLACK, MeshedSlab, rounded_up
from cisterna.design.bars.meshes import FaceMesh
from cisterna.design.bars.sets import BarRole, BarSet
from cisterna.design.demands import Zone
from cisterna.design.verdict import Place, Verdict
from cisterna.mechanics.arrays import Bools, Floats
from cisterna.notices import Notice

_NILSSON = "Nilsson (1973)"
_WITHOUT_DIAGONALS = 1 / 2
"""Of Nilsson's limit. His tests that reached it had diagonal bars, so they are added well short."""
_BLUNTEST = math.cos(math.radians(150))
_BEND, _HOOK = 2, 12
"""In diameters: what a bend takes of a leg, and the shortest end leg."""


def nilsson_limit(fyk: float) -> float:
    """ρ up to which a corner with diagonals of half the main steel is as strong as its slabs.

    1.2 % at 390 MPa and 0.8 % at 590: Abdul-Wahab and Salman, ACI Structural Journal 96-S13.
    """
    return float(np.interp(fyk, (390, 590), (0.012, 0.008))) * min(590 / fyk, 1.0)


class _CornerArm(NamedTuple):
    """One of two slabs, with the bars on the inside of their corner."""

    slab: MeshedSlab
    way: Floats
    inward: Floats
    """The normal of that face."""
    outer: bool
    axis: int

    @classmethod
    def of(cls, slab: MeshedSlab, way: Floats, towards: Floats) -> "_CornerArm":
        outer, (x, y) = bool(slab.normal.dot(towards) > 0), slab.flat(way)
        return cls(
            slab, way, slab.normal * (1 if outer else -1), outer, int(abs(y) > abs(x) + SLACK)
        )

    @property
    def mesh(self) -> FaceMesh:
        return self.slab.meshes[self.outer, self.axis]

    @property
    def depth(self) -> float:
        return 2 * self.slab.half - self.mesh.inset

    def spacing(self, line: Floats) -> float:
        """Of its bars at the joint, with any extra ones."""
        spacing, extra = float(self.mesh.base.spacing), self.mesh.extra
        if extra.is_empty:
            return spacing
        seen = shapely.LineString([self.slab.place_of(end) for end in line])
        return spacing / 2 if extra.dwithin(seen, 2 * self.slab.half) else spacing

    def steel(self, line: Floats) -> float:
        return float(self.mesh.base._replace(spacing=self.spacing(line)).area)


def opening_corners(slab: MeshedSlab, findings: BarFindings, verdict: Verdict) -> Iterator[BarSet]:
    for side, met in slab.joints.items():
        line, way = (
            np.array([slab.in_space(side.start), slab.in_space(side.end)]),
            -slab.outward(side),
        )
        for wing, other in met:
            runs_through = sum(own.part == other.name for own in side.wings) == 2
            # Where both slabs end at the joint, one of them answers for it.
            if (runs_through or slab.name < other.name) and way.dot(wing.way) > _BLUNTEST:
                towards = np.array(wing.way)
                arms = [_CornerArm.of(slab, way, towards), _CornerArm.of(other, towards, way)]
                # A slab that runs through carries its own moment on, in unbroken bars.
                yield from _corner(arms, arms[: 1 if runs_through else 2], line, findings, verdict)


def _corner(
    arms: list[_CornerArm],
    ending: list[_CornerArm],
    line: Floats,
    findings: BarFindings,
    verdict: Verdict,
) -> Iterator[BarSet]:
    limit = nilsson_limit(arms[0].slab.rules.standard.fyk)
    heavy = [arm for arm in ending if arm.steel(line) / arm.depth > _WITHOUT_DIAGONALS * limit]
    if not heavy:
        return

    def needed(arm: _CornerArm) -> float:
        steel = findings.design.zones.get((arm.slab.name, Zone(arm.outer, arm.axis, True)))
        return min(arm.steel(line), steel.strength_steel / CM2 if steel else math.inf)

    steel, arm = max(
        ((needed(arm), arm) for arm in heavy), key=lambda own: round(own[0] / own[1].depth, 9)
    )
    values = {"As": (CM2 * steel, "cm²/m"), "d": (arm.depth, "m")}
    formula = Formula(_NILSSON, "{As}/{d}", values)
    check = Check(
        "opening_corner", 100 * steel / arm.depth, 100 * limit, "%", formula, "haunch_corner"
    )
    place = Notice("place.corner", panel=arms[0].slab.name, other=arms[1].slab.name)
    verdict.add_check(Place(place, arm.slab.name), check)
    if steel / arm.depth > _WITHOUT_DIAGONALS * limit or arm.steel(line) / arm.depth > limit:
        sets = list(_diagonals(arms, arm, line))
        if not sets and math.dist(*line) > 4 * arm.depth:
            findings.miss(
                "opening_corner",
                arm.slab.name,
                Notice("BARS_NOT_DETAILED.diagonals", panel=arm.slab.name),
            )
        yield from sets


def _diagonals(arms: list[_CornerArm], main: _CornerArm, line: Floats) -> Iterator[BarSet]:
    """Past the inner corner at its cover, from far face to far face, and anchored along those."""
    size, (one, other) = float(main.mesh.base.diameter), arms
    sine = float(one.way.dot(other.inward))
    corner = (one.way * other.slab.half + other.way * one.slab.half) / sine
    bisector, run = (
        own / np.linalg.norm(own) for own in (one.way + other.way, one.way - other.way)
    )
    clear = max(arm.slab.rules.cover for arm in arms) + size / 2
    centre, tips = corner - clear * bisector, []
    for arm, way in ((one, run), (other, -run)):
        far = -arm.slab.behind(not arm.outer, size)
        if far > -size:  # In a thin slab it lies beside the far face's bars.
            far = size / 2 - arm.slab.core
        length = (far - float(centre.dot(arm.inward))) / float(way.dot(arm.inward))
        if length < _BEND * size or corner.dot(arm.way) < 0:
            return
        leg = rounded_up(max(main.mesh.anchorage - length + size, _HOOK * size), LEG_STEP)
        tips.append([centre + length * way, centre + length * way + leg * arm.way])
    shape, spacing = np.array([*tips[0][::-1], *tips[1]]), 2 * main.spacing(line)
    bars = along_joint(line, spacing)[:, None] + shape
    fits = holds(one.slab, bars[:, :2], size) & holds(other.slab, bars[:, 2:], size)
    for first, last, count in unbroken(bars, fits):
        yield BarSet(
            main.slab.name,
            BarRole.DIAGONAL,
            size,
            first,
            last,
            count,
            spacing,
            anchorage=main.mesh.anchorage,
            place="corner diagonals",
        )


def along_joint(line: Floats, spacing: float) -> Floats:
    count = max(math.ceil(math.dist(*line) / spacing - SLACK), 1)
    return np.asarray(line[0] + np.outer((np.arange(count) + 0.5) / count, line[1] - line[0]))


def holds(slab: MeshedSlab, legs: Floats, diameter: float) -> Bools:
    lines = shapely.linestrings((legs - slab.part.origin) @ slab.axes[:2].T)
    return np.asarray(shapely.covers(slab.room(diameter, False).shape, lines))


def unbroken(bars: Floats, fits: Bools) -> Iterator[tuple[Floats, Floats, int]]:
    for is_kept, group in groupby(range(len(bars)), fits.__getitem__):
        if is_kept and (rows := list(group)):
            yield bars[rows[0]], bars[rows[-1]], len(rows)

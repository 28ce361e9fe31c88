"""Prestress of a cylindrical wall: its layout, losses and checks."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from cisterna.codes.check import Check, Formula
from cisterna.codes.standard import Standard
from cisterna.design import prestress as limits
from cisterna.design.prestress_losses import Jacking, Losses, TendonForces, losses, tendon_forces
from cisterna.errors import UnsolvableError
from cisterna.mechanics.arrays import Floats
from cisterna.notices import Notices
from cisterna.structures.cylinder.layout import (
    HoopTarget,
    Influence,
    PlainInfluence,
    Spacing,
    lay_out,
)
from cisterna.structures.cylinder.model import Cylinder, Tendon
from cisterna.structures.cylinder.stages import Stages
from cisterna.structures.cylinder.stresses import concrete_stresses
from cisterna.structures.cylinder.stressing import ForceRatios, Stressing, stress

ASSUMED_TRANSFER_RATIO = 1.2
"""Of the force at transfer to the final one, where the losses are not given."""
_LAYOUTS_ON_A_LIFTING_SLAB = 4
"""Each takes the lifting under the one before. If the last falls short, its check fails."""


class Aim(NamedTuple):
    """What a `prestress` block asks of the tendons' layout."""

    residual: float
    """In kPa."""
    spacing: Spacing


@dataclass(frozen=True)
class Prestress:
    standard: Standard
    """Its fck is NaN if the job gives none."""
    aim: Aim | None = None
    """None for listed tendons that need not keep the wall in compression, since it has bars."""
    capacity: float | Jacking | None = None
    transfer_strength: float | None = None
    """fckj, in MPa."""
    sequence: tuple[int, ...] = ()

    @property
    def jack_force(self) -> float | None:
        return self.capacity.force if isinstance(self.capacity, Jacking) else None

    @property
    def has_strength(self) -> bool:
        return not math.isnan(self.standard.fck)


@dataclass(frozen=True)
class Prestressed:
    stages: Stages
    losses: Losses | None
    forces: TendonForces | None
    stressing: Stressing
    checks: list[Check]


def prestress(tank: Cylinder, asked: Prestress, has_design: bool) -> Prestressed:
    """Of a plain cylinder."""
    found = tensioned(tank, asked, PlainInfluence(tank))
    if asked.has_strength:
        fckj = asked.transfer_strength or asked.standard.fck
        found.checks.extend(concrete_stresses(found.stages, asked.standard, fckj, has_design))
    return found


def tensioned(tank: Cylinder, asked: Prestress, influence: Influence) -> Prestressed:
    """All but the checks of the concrete's stresses."""
    standard, radius = asked.standard, tank.wall.radius
    if asked.aim and asked.capacity and not tank.tendons:
        tank = replace(
            tank, tendons=_laid_out(tank, influence, standard, asked.aim, asked.capacity)
        )
    lost, forces, ratios = None, None, ForceRatios(ASSUMED_TRANSFER_RATIO)
    if isinstance(jacking := asked.capacity, Jacking):
        heights = np.array([tendon.height for tendon in tank.tendons])
        lost, forces = _after_losses(tank, influence, standard, jacking, heights)
        tank = replace(tank, tendons=_tendons(heights, forces.mean))
        ratios = ForceRatios(
            at_transfer=forces.greatest_at_transfer / forces.mean,
            least=forces.least / forces.mean,
            greatest=forces.greatest / forces.mean,
        )
    stressing = stress(tank, influence, ratios, asked.sequence)
    stages, checks = Stages(tank, stressing), []
    if aim := asked.aim:
        weakest = tuple(Tendon(height, ratios.least * force) for height, force in tank.tendons)
        checks += [_full(influence.target(aim.residual), weakest), *_spacing(tank, aim.spacing)]
    if isinstance(jacking, Jacking):
        checks += limits.tendon_stresses(standard, jacking, radius)
    return Prestressed(stages, lost, forces, stressing, checks)


def warn_of_assumptions(asked: Prestress, tank: Cylinder, notices: Notices) -> None:
    if not isinstance(asked.capacity, Jacking):
        notices.warn("LOSSES_ASSUMED", ratio=ASSUMED_TRANSFER_RATIO)
    elif tank.tendons:
        notices.warn("TENDON_FORCES_REPLACED")


def _tendons(heights: Floats, force: float) -> tuple[Tendon, ...]:
    return tuple(Tendon(height, force) for height in heights.tolist())


def _laid_out(
    tank: Cylinder, influence: Influence, standard: Standard, aim: Aim, capacity: float | Jacking
) -> tuple[Tendon, ...]:
    """Each with its least force, on which the layout counts."""
    target = influence.target(aim.residual)
    for _ in range(_LAYOUTS_ON_A_LIFTING_SLAB):
        if isinstance(capacity, Jacking):
            force = _after_losses(tank, influence, standard, capacity, np.empty(0))[1].least
            assumed = np.inf
            # More tendons mean more loss, so the force that the layout counts on only falls.
            while force < assumed:
                assumed = 0.998 * force
                heights = lay_out(target, assumed, aim.spacing)
                force = _after_losses(tank, influence, standard, capacity, heights)[1].least
        else:
            force, heights = capacity, lay_out(target, capacity, aim.spacing)
        tendons = _tendons(heights, force)
        if not target.let_slab_lift(tendons) or _full(target, tendons).passes:
            break
    return tendons


def _after_losses(
    tank: Cylinder, influence: Influence, standard: Standard, jacking: Jacking, heights: Floats
) -> tuple[Losses, TendonForces]:
    wall, per_kn = tank.wall, influence.compression(heights) if len(heights) else 0.0
    lost = losses(
        jacking, standard, wall.radius, per_kn / wall.material.modulus, max(len(heights), 1)
    )
    forces = tendon_forces(jacking, wall.radius, lost)
    if forces.least < 0.2 * jacking.force:
        raise UnsolvableError(
            "PRESTRESS_LOST", "losses take over 80 % of the jacking force; check prestress.jacking"
        )
    return lost, forces


def _full(target: HoopTarget, tendons: tuple[Tendon, ...]) -> Check:
    """The real hoop forces, at the height where the tendons have least to spare."""
    target.let_slab_lift(tendons)
    heights, forces = np.array(tendons).T
    squeezed, needed = -target.of_tendons(heights) @ forces, target.loads + target.residual
    # Where the loads alone compress the wall, the tendons may pull as much.
    demand, capacity = (
        np.maximum(needed, 0) - np.minimum(squeezed, 0),
        np.maximum(squeezed, 0) - np.minimum(needed, 0),
    )
    at = int((demand / np.maximum(capacity, 1e-9)).argmax())
    share = float(target.share[at])
    values = {
        "N": (share * target.loads[at], "kN/m"),
        "η": (share, ""),
        "σres·t": (target.residual[at], "kN/m"),
        "z": (target.heights[at], "m"),
    }
    formula = Formula("Cruz and Cruz, 3", "{N}[{z}] + {η}·{σres·t}", values)
    asked, given = share * float(demand[at]), share * float(capacity[at])
    return Check("hoop_compression", asked, given, "kN/m", formula, "stronger_tendons", "full")


def _spacing(tank: Cylinder, spacing: Spacing) -> Iterator[Check]:
    gaps = np.diff([0, *sorted(tendon.height for tendon in tank.tendons), tank.wall.height])
    for name, field, gap, demand, capacity in (
        ("least", "min_spacing_m", gaps.min(), spacing.least, gaps.min()),
        ("greatest", "max_spacing_m", gaps.max(), gaps.max(), spacing.most),
    ):
        formula = Formula(field, "{s}", {"s": (gap, "m")})
        yield Check(
            f"{name}_tendon_spacing",
            round(demand, 6),
            round(capacity, 6),
            "m",
            formula,
            "move_tendons",
        )

"""Prestress of a cylindrical wall: its layout, losses and checks."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from cisterna.codes.check import Check, Formula
from cisterna.codes.standard import Standard
from cisterna.design import prestress as limits
from cisterna.design.prestress_losses import Jacking, Losses, losses
from cisterna.errors import UnsolvableError
from cisterna.mechanics.arrays import Floats
from cisterna.mechanics.cylinders.wall import DEFLECTION
from cisterna.notices import Notices
from cisterna.structures.cylinder.elastic import Elastic, shown_cases
from cisterna.structures.cylinder.layout import HoopTarget, Spacing, lay_out, unit_tendons
from cisterna.structures.cylinder.model import Cylinder, Tendon
from cisterna.structures.cylinder.stressing import Stressing, stress

ASSUMED_TRANSFER_RATIO = 1.2
"""Of the force at transfer to the final one, where the losses are not given."""


@dataclass(frozen=True)
class Prestress:
    capacity: float | Jacking | None
    residual: float
    """In kPa."""
    spacing: Spacing
    standard: Standard
    """Its fck is NaN if the job gives none."""
    transfer_strength: float | None
    """fckj, in MPa."""
    sequence: tuple[int, ...]

    @property
    def has_strength(self) -> bool:
        return not math.isnan(self.standard.fck)


@dataclass(frozen=True)
class Prestressed:
    tank: Cylinder
    losses: Losses | None
    stressing: Stressing
    checks: list[Check]


def prestress(tank: Cylinder, asked: Prestress, has_design: bool) -> Prestressed:
    target, lost, ratio = HoopTarget(tank, asked.residual), None, ASSUMED_TRANSFER_RATIO
    heights = np.array([tendon.height for tendon in tank.tendons])
    force = asked.capacity
    if isinstance(jacking := asked.capacity, Jacking):
        lost = _losses(tank, asked.standard, jacking, heights)
        # More tendons mean more loss, so the force that the layout counts on only falls.
        assumed = np.inf
        while not tank.tendons and jacking.force - sum(lost) < assumed:
            assumed = 0.998 * (jacking.force - sum(lost))
            heights = lay_out(target, assumed, asked.spacing)
            lost = _losses(tank, asked.standard, jacking, heights)
        force = jacking.force - sum(lost)
        ratio = (jacking.force - lost.immediate) / force
    elif isinstance(force, float):
        heights = lay_out(target, force, asked.spacing)
    if isinstance(force, float):
        tank = replace(tank, tendons=tuple(Tendon(height, force) for height in heights.tolist()))
    stressing = stress(tank, ratio, asked.sequence)
    checks = [_full(tank, target), *_spacing(tank, asked.spacing)]
    if isinstance(jacking, Jacking) and lost:
        checks += limits.tendon_stresses(asked.standard, jacking, lost)
    if asked.has_strength:
        checks += _stresses(tank, asked, stressing, has_design)
    return Prestressed(tank, lost, stressing, checks)


def warn_of_assumptions(asked: Prestress, tank: Cylinder, notices: Notices) -> None:
    if not isinstance(asked.capacity, Jacking):
        notices.warn("LOSSES_ASSUMED", ratio=ASSUMED_TRANSFER_RATIO)
    elif tank.tendons:
        notices.warn("TENDON_FORCES_REPLACED")


def _losses(tank: Cylinder, standard: Standard, jacking: Jacking, heights: Floats) -> Losses:
    wall, per_kn = tank.wall, 0.0
    if len(heights):
        hoop = wall.hoop_force(unit_tendons(tank, heights, heights)[DEFLECTION])
        per_kn = float(-hoop.sum(axis=1).mean() / wall.thickness)
    lost = losses(
        jacking, standard, wall.radius, per_kn / wall.material.modulus, max(len(heights), 1)
    )
    if sum(lost) > 0.8 * jacking.force:
        raise UnsolvableError(
            "PRESTRESS_LOST", "losses take over 80 % of the jacking force; check prestress.jacking"
        )
    return lost


def _full(tank: Cylinder, target: HoopTarget) -> Check:
    heights, forces = np.array(tank.tendons).T
    squeezed, needed = -target.of_tendons(heights) @ forces, target.loads + target.residual
    # Where the loads alone compress the wall, the tendons may pull as much.
    demand, capacity = (
        np.maximum(needed, 0) - np.minimum(squeezed, 0),
        np.maximum(squeezed, 0) - np.minimum(needed, 0),
    )
    at = int((demand / np.maximum(capacity, 1e-9)).argmax())
    values = {
        "N": (target.loads[at], "kN/m"),
        "σres·t": (target.residual, "kN/m"),
        "z": (target.heights[at], "m"),
    }
    formula = Formula("Cruz and Cruz, 3", "{N}[{z}] + {σres·t}", values)
    advice = "stronger_tendons"
    return Check(
        "hoop_compression", float(demand[at]), float(capacity[at]), "kN/m", formula, advice, "full"
    )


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


def _stresses(
    tank: Cylinder, asked: Prestress, stressing: Stressing, has_design: bool
) -> Iterator[Check]:
    """The concrete's stresses. Vertical tension is left to the bars where they are designed."""
    standard, wall, cases = asked.standard, tank.wall, shown_cases(tank)
    fckj = asked.transfer_strength or standard.fck
    response = Elastic(tank, list(tank.loads.values())).wall
    hoop = wall.hoop_force(response.at(response.telling_heights())[DEFLECTION]) / wall.thickness
    at_transfer = stressing.transfer_ratio * cases["prestress"] + cases["self_weight"]
    yield limits.compression_at_transfer(standard, fckj, -(hoop @ at_transfer).min())
    yield limits.lasting_compression(standard, "empty", -(hoop @ cases["empty"]).min())
    if not has_design:
        bending = 6 * abs(stressing.envelope).max() / wall.thickness**2
        yield limits.vertical_tension(standard, fckj, "transfer", bending)

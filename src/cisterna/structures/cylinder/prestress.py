"""Prestress of a cylindrical wall: its layout, losses and checks."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from cisterna.codes.check import Check, Formula
from cisterna.design.prestress_losses import Jacking, Losses, losses
from cisterna.design.strip import KPA
from cisterna.errors import UnsolvableError
from cisterna.mechanics.arrays import Floats
from cisterna.mechanics.cylinders.wall import DEFLECTION
from cisterna.notices import Notices
from cisterna.structures.cylinder.elastic import Elastic
from cisterna.structures.cylinder.layout import HoopTarget, Spacing, lay_out, unit_tendons
from cisterna.structures.cylinder.model import Cylinder, Tendon
from cisterna.structures.cylinder.stressing import Stressing, stress

ASSUMED_TRANSFER_RATIO = 1.2
"""Of the force at transfer to the final one, where the losses are not given."""


@dataclass(frozen=True)
class Prestress:
    """Stresses are in kPa."""

    capacity: float | Jacking | None
    residual: float
    spacing: Spacing
    fck: float | None
    transfer_strength: float | None
    sequence: tuple[int, ...]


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
        lost = _losses(tank, jacking, heights)
        # More tendons mean more loss, so the force that the layout counts on only falls.
        assumed = np.inf
        while not tank.tendons and jacking.force - sum(lost) < assumed:
            assumed = 0.998 * (jacking.force - sum(lost))
            heights = lay_out(target, assumed, asked.spacing)
            lost = _losses(tank, jacking, heights)
        force = jacking.force - sum(lost)
        ratio = (jacking.force - sum(lost[:3])) / force
    elif isinstance(force, float):
        heights = lay_out(target, force, asked.spacing)
    if isinstance(force, float):
        tank = replace(tank, tendons=tuple(Tendon(height, force) for height in heights.tolist()))
    stressing = stress(tank, ratio, asked.sequence)
    checks = [_full(tank, target), *_spacing(tank, asked.spacing)]
    checks += _stresses(tank, asked, ratio, None if has_design else stressing)
    return Prestressed(tank, lost, stressing, checks)


def warn_of_assumptions(asked: Prestress, tank: Cylinder, notices: Notices) -> None:
    if not isinstance(asked.capacity, Jacking):
        notices.warn(
            "LOSSES_ASSUMED",
            f"without jacking, the force at transfer is taken as {ASSUMED_TRANSFER_RATIO:g} times "
            "the final one",
        )
    elif tank.tendons:
        notices.warn("TENDON_FORCES_REPLACED", "the tendons take the force that jacking leaves")
    if asked.fck is None:
        notices.warn(
            "STRESSES_NOT_CHECKED", "without fck_mpa, the concrete's stresses are not checked"
        )


def _losses(tank: Cylinder, jacking: Jacking, heights: Floats) -> Losses:
    wall, per_kn = tank.wall, 0.0
    if len(heights):
        hoop = wall.hoop_force(unit_tendons(tank, heights, heights)[DEFLECTION])
        per_kn = float(-hoop.sum(axis=1).mean() / wall.thickness)
    lost = losses(jacking, wall.radius, wall.material.modulus, per_kn, max(len(heights), 1))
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
    advice = "use stronger tendons, or allow them closer"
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
            "move the tendons",
        )


def _stresses(
    tank: Cylinder, asked: Prestress, ratio: float, stressing: Stressing | None
) -> Iterator[Check]:
    wall = tank.wall

    def check(
        name: str,
        case: str,
        stress: float,
        share: float,
        symbol: str,
        strength: float,
        clause: str,
        advice: str,
    ) -> Check:
        formula = Formula(clause, f"{share:g}·{{{symbol}}}", {symbol: (strength / KPA, "MPa")})
        return Check(name, stress / KPA, share * strength / KPA, "MPa", formula, advice, case)

    if isinstance(jack := asked.capacity, Jacking):
        advice = "lower the jacking force, or add strands"
        yield check(
            "jacking_stress",
            "transfer",
            jack.force / jack.area,
            jack.allowed_share,
            "fptk",
            jack.strength,
            "NBR 6118, 9.6.1.2.1",
            advice,
        )
    if asked.fck is None:
        return
    young = asked.transfer_strength or asked.fck
    elastic = Elastic(tank, tank.actions())
    hoop = (
        wall.hoop_force(elastic.wall.at(elastic.wall.telling_heights())[DEFLECTION])
        / wall.thickness
    )
    cases, advice = elastic.cases(), "thicken the wall, or raise its strength"
    at_transfer = -(hoop @ (ratio * cases["prestress"] + cases["self_weight"])).min()
    yield check(
        "hoop_stress", "transfer", at_transfer, 0.7, "fckj", young, "NBR 6118, 17.2.4.3.2", advice
    )
    yield check(
        "hoop_stress",
        "empty",
        -(hoop @ cases["empty"]).min(),
        0.45,
        "fck",
        asked.fck,
        "EN 1992-1-1, 7.2",
        advice,
    )
    if stressing:
        bending, tensile = (
            6 * abs(stressing.envelope).max() / wall.thickness**2,
            0.3 * KPA * np.cbrt(young / KPA) ** 2,
        )
        advice = "add a design block to reinforce it, or let the base slide while stressing"
        yield check(
            "vertical_tension",
            "transfer",
            bending,
            1.2,
            "fctm",
            tensile,
            "NBR 6118, 17.2.4.3.2",
            advice,
        )

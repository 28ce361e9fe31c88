"""A strip one metre wide, seen from one face.

The other face's bars are taken to be as deep as these, unless they are given and are deeper.

A positive moment puts this face in tension, and a positive force is tension. Moments are in kN·m/m,
forces in kN/m and steel in m²/m. Arguments may be arrays.
"""

from typing import NamedTuple

import numpy as np

from cisterna.codes.check import Number
from cisterna.codes.standard import KPA, Standard
from cisterna.design.neutral_axis import neutral_axis

_NEVER = 1e30


class Behind(NamedTuple):
    """The bars of the other face."""

    area: float
    depth: float


def between_the_bars(thickness: float, depth: Number, behind: Behind | None) -> Number:
    return depth + (np.maximum(depth, behind.depth) if behind else depth) - thickness


def about_the_bars(moment: Number, force: Number, thickness: float, depth: Number) -> Number:
    """The moment about the bars in tension. It is negative if no concrete is compressed."""
    return np.abs(moment) - force * (depth - thickness / 2)


def limit_moment(standard: Standard, depth: Number) -> Number:
    """The moment that the concrete carries with the neutral axis at its limit."""
    block = standard.block_depth * standard.neutral_axis_limit * depth
    return KPA * standard.block_stress * block * (depth - block / 2)


def lever_arm(standard: Standard, moment: Number, depth: Number) -> Number:
    """z = d·(1 + √(1 − 2μ))/2, from the bars to the middle of the rectangular block."""
    carried = np.minimum(np.maximum(moment, 0), limit_moment(standard, depth))
    mu = carried / (KPA * standard.block_stress * depth**2)
    return depth * (1 + np.sqrt(1 - 2 * mu)) / 2


def shared_tension(
    moment: Number, force: Number, thickness: float, depth: Number, behind: Behind | None
) -> Number:
    """The force in this face's bars when no concrete is compressed, by the lever rule."""
    arm = between_the_bars(thickness, depth, behind)
    return force + (moment - force * (depth - thickness / 2)) / arm


class AtFailure(NamedTuple):
    """A strip under its design forces."""

    bending: Number
    """The moment about the bars."""
    lever_arm: Number
    """To the concrete's block; where no concrete is compressed, to the other face's bars."""
    plain_utilisation: Number
    steel: Number
    """That this face needs."""


def at_failure(
    standard: Standard,
    moment: Number,
    force: Number,
    thickness: float,
    depth: Number,
    behind: Behind | None = None,
) -> AtFailure:
    """Past the limit moment the lever arm stays as it is, and the check of the concrete fails."""
    bending = about_the_bars(moment, force, thickness, depth)
    is_tie, between_bars = bending < 0, between_the_bars(thickness, depth, behind)
    arm = np.where(is_tie, between_bars, lever_arm(standard, bending, depth))
    # In a tie this is the lever rule, with the other face's bars as its pivot.
    tension = (moment - force * (depth - thickness / 2)) / arm + force
    plain = plain_utilisation(standard, moment, force, thickness)
    needs_bars = (is_tie | (moment >= 0)) & ~(plain <= 1)
    steel = np.where(needs_bars, np.maximum(tension, 0), 0) / (KPA * standard.fyd)
    return AtFailure(bending, arm, plain, steel)


def strength_steel(
    standard: Standard,
    moment: Number,
    force: Number,
    thickness: float,
    depth: Number,
    behind: Behind | None = None,
) -> Number:
    """The steel that this face needs for strength."""
    return at_failure(standard, moment, force, thickness, depth, behind).steel


def plain_utilisation(
    standard: Standard, moment: Number, force: Number, thickness: float
) -> Number:
    """The utilisation of the concrete alone, as a block centred on the force.

    It is huge unless the force is a compression within the section.
    """
    compression = np.maximum(-force, 1e-12)
    block = np.maximum(thickness - 2 * np.abs(moment) / compression, 1 / _NEVER)
    return np.where(force < 0, compression / (KPA * standard.block_stress * block), _NEVER)


def resisting_moment(standard: Standard, steel: float, depth: float) -> float:
    """The design capacity with no axial force, which is no more than the limit moment."""
    force = KPA * standard.fyd * steel
    deepest = standard.block_depth * standard.neutral_axis_limit * depth
    block = min(force / (KPA * standard.block_stress), deepest)
    return KPA * standard.block_stress * block * (depth - block / 2)


def cracked(
    standard: Standard,
    moment: Number,
    force: Number,
    thickness: float,
    depth: Number,
    steel: Number,
    behind: Behind | None = None,
) -> tuple[Number, Number]:
    """The bars' stress in MPa, and the depth of the neutral axis, with no concrete in tension.

    The bars behind count only where they do harm.
    """
    bending = about_the_bars(moment, force, thickness, depth)
    axis = neutral_axis(bending, force, depth, standard.cracked_modular_ratio * steel, 0.0, 0.0)
    # The triangle of compression balances the moment.
    bent = np.where(moment >= 0, bending / (depth - axis / 3) + force, 0)
    if behind:
        pull, own_axis = _doubly_reinforced(
            standard, bending, force, thickness, depth, steel, behind
        )
        bent, axis = np.maximum(bent, pull * (moment >= 0)), np.minimum(axis, own_axis)
    tension = np.where(bending < 0, shared_tension(moment, force, thickness, depth, behind), bent)
    return np.maximum(tension, 0) / steel / KPA, np.where(bending < 0, 0, axis)


def _doubly_reinforced(
    standard: Standard,
    bending: Number,
    force: Number,
    thickness: float,
    depth: Number,
    steel: Number,
    behind: Behind,
) -> tuple[Number, Number]:
    """The bars' pull and the neutral axis.

    Compressed bars raise the axis, and shorten the lever arm if they lie under the concrete's
    resultant. Both widen a crack.
    """
    near, far = (standard.cracked_modular_ratio * area for area in (steel, behind.area))
    inset = thickness - behind.depth
    axis = neutral_axis(bending, force, depth, near, far, inset)
    # Each is for a stress that grows by 1 with each metre from the axis.
    concrete, bars = axis**2 / 2, far * (axis - inset)
    turns = concrete * (depth - axis / 3) + bars * (depth - inset)
    pulls = near * (depth - axis) - concrete - bars
    # Either the moment or the force may vanish, so the gradient is fitted to both.
    gradient = (bending * turns + force * pulls * depth**2) / (turns**2 + (pulls * depth) ** 2)
    return gradient * near * (depth - axis), axis

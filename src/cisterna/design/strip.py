"""A strip one metre wide, seen from one face, with bars as deep on the other.

A positive moment puts this face in tension, and a positive force is tension.
Arguments may be arrays.
"""

import numpy as np

from cisterna.codes.standard import Number, Standard

MODULAR_RATIO = 15
KPA = 1000.0


def about_the_bars(moment: Number, force: Number, thickness: float, depth: Number) -> Number:
    return np.abs(moment) - force * (depth - thickness / 2)


def limit_moment(standard: Standard, depth: Number) -> Number:
    """That the concrete carries with the neutral axis at its limit."""
    block = standard.block_depth * standard.neutral_axis_limit * depth
    return KPA * standard.block_stress * block * (depth - block / 2)


def lever_arm(standard: Standard, moment: Number, depth: Number) -> Number:
    carried = np.clip(moment, 0, limit_moment(standard, depth))
    return depth * (1 + np.sqrt(1 - 2 * carried / (KPA * standard.block_stress * depth**2))) / 2


def shared_tension(moment: Number, force: Number, thickness: float, depth: Number) -> Number:
    """This face's part, when no concrete is compressed."""
    return force / 2 + moment / (2 * depth - thickness)


def strength_steel(
    standard: Standard, moment: Number, force: Number, thickness: float, depth: Number
) -> Number:
    """In m²/m. Past the limit moment the lever arm stays, and the check of the concrete fails."""
    bending = about_the_bars(moment, force, thickness, depth)
    bent = np.where(moment >= 0, bending / lever_arm(standard, bending, depth) + force, 0)
    tension = np.where(bending < 0, shared_tension(moment, force, thickness, depth), bent)
    unaided = plain_utilisation(standard, moment, force, thickness) <= 1
    return np.where(unaided, 0, np.maximum(tension, 0)) / (KPA * standard.fyd)


def plain_utilisation(
    standard: Standard, moment: Number, force: Number, thickness: float
) -> Number:
    """Of the concrete alone, as a block centred on the force. Huge unless it is compression."""
    compression = np.maximum(-force, 1e-12)
    block = np.maximum(thickness - 2 * np.abs(moment) / compression, 1e-30)
    return np.where(force < 0, compression / (KPA * standard.block_stress * block), 1e30)


def resisting_moment(standard: Standard, steel: float, depth: float) -> float:
    """With no axial force, and no more than the limit moment."""
    force = KPA * standard.fyd * steel
    most = standard.block_depth * standard.neutral_axis_limit * depth
    block = min(force / (KPA * standard.block_stress), most)
    return KPA * standard.block_stress * block * (depth - block / 2)


def cracked(
    moment: Number, force: Number, thickness: float, depth: Number, steel: Number
) -> tuple[Number, Number]:
    """The bars' stress in MPa, and the depth of the neutral axis, with no concrete in tension."""
    bending = about_the_bars(moment, force, thickness, depth)
    axis, step = depth / 2 + 0 * bending * steel, depth / 4
    for _ in range(22):
        compression = bending / (depth - axis / 3)
        pull = 2 * MODULAR_RATIO * steel * compression * (depth - axis) / axis**2
        axis, step = axis + np.where(pull > compression + force, step, -step), step / 2
    bent = np.where(moment >= 0, bending / (depth - axis / 3) + force, 0)
    tension = np.where(bending < 0, shared_tension(moment, force, thickness, depth), bent)
    return np.maximum(tension, 0) / steel / KPA, np.where(bending < 0, 0, axis)

"""The neutral axis of a cracked strip under moment and axial force, in closed form."""

import numpy as np

from cisterna.codes.check import Number

_SHALLOWEST = 1e-7
"""Of the depth. An axis at 0 would say that the whole section is in tension."""
_TINY = 1e-100


def neutral_axis(
    bending: Number, force: Number, depth: Number, near: Number, far: Number, inset: Number
) -> Number:
    """x, from the compressed face; `depth` if the bars are not in tension.

    `bending` is the moment about the bars. `near` is their area and `far` that of the other face's,
    `inset` from it, both times the modular ratio. For a stress that grows by 1 with each metre from
    the axis, the section's pull and its moment about the bars are

        pulls = near·(d − x) − x²/2 − far·(x − inset)
        turns = x²/2·(d − x/3) + far·(x − inset)·(d − inset)

    and the axis lies where force·turns − bending·pulls = 0. That is a cubic in y = d − x, the
    height of the axis above the bars, whose least positive root is the one with turns > 0.
    """
    bending, arm = np.maximum(bending, 0), depth - inset
    # The cubic is c0 − c1·y + c2·y² + c3·y³.
    c0 = force * (depth**3 / 3 + far * arm**2) + bending * (depth**2 / 2 + far * arm)
    c1 = force * (depth**2 / 2 + far * arm) + bending * (depth + near + far)
    c2, c3 = bending / 2, force / 6
    is_pulled = c0 > _TINY
    c0 = np.where(is_pulled, c0, np.inf)
    # It is solved for 1/y, which stays well conditioned as the force vanishes. A tension gives
    # three real roots, of which two meet as the moment vanishes.
    inverse = _greatest_root(-c1 / c0, c2 / c0, c3 / c0, all_real=force >= 0)
    axis = np.maximum(depth - 1 / np.maximum(inverse, 1 / depth), _SHALLOWEST * depth)
    return np.where(is_pulled | (force >= 0), axis, depth)


def _greatest_root(a: Number, b: Number, c: Number, all_real: Number) -> Number:
    """Of u³ + a·u² + b·u + c: by Viète's cosine where three are real, and else by Cardano."""
    third = a / 3
    square = third * third
    q, r = square - b / 3, third * (b / 2 - square) - c / 2
    size = np.sqrt(np.abs(q) + _TINY)
    cosine = np.minimum(np.maximum(r / (size * size * size), -1), 1)
    root = 2 * size * np.cos(np.arccos(cosine) / 3)
    discriminant = r * r - q * q * q
    if (is_alone := np.logical_not(all_real) & (discriminant > 0)).any():
        part = np.cbrt(r + np.copysign(np.sqrt(np.abs(discriminant)) + _TINY, r))
        root = np.where(is_alone, part + q / part, root)
    return root - third

"""The share of a slab that each side carries. NBR 6118, 14.7.6.1.

Lines leave the corners at 45° between like edges, at 60° from a clamped edge next to a simple one,
and at 90° next to a free one. That is as if each side's area grew inwards at its own rate.
"""

import math

import numpy as np
from numpy.typing import NDArray

FREE = 0.0
SIMPLE = 1.0
CLAMPED = math.tan(math.radians(60))

Rates = tuple[float, ...]
"""One of the rates above for each of the sides x0, x1, y0 and y1; not all free."""


def tributary_widths(
    length_x: float, length_y: float, rates: Rates, y: NDArray[np.floating]
) -> NDArray[np.floating]:
    """How much of a cut along x, at each `y`, belongs to each of the four sides."""
    x0, x1, y0, y1 = rates
    never = np.full(y.shape, np.inf)
    from_y0 = y / y0 if y0 else never
    from_y1 = (length_y - y) / y1 if y1 else never
    reached = np.minimum(np.minimum(from_y0, from_y1), length_x / (x0 + x1) if x0 + x1 else never)
    rest = np.maximum(length_x - (x0 + x1) * reached, 0.0) if y0 + y1 else np.zeros(y.shape)
    nearer_y0 = from_y0 < from_y1
    return np.array([x0 * reached, x1 * reached, rest * nearer_y0, rest * ~nearer_y0])


def tributary_breaks(length_x: float, length_y: float, rates: Rates) -> list[float]:
    """Values of y, unsorted, between which the widths are linear."""
    x0, x1, y0, y1 = rates
    breaks = [0.0, length_y]
    if y0 + y1:
        breaks.append(length_y * y0 / (y0 + y1))
    if x0 + x1:
        reached = length_x / (x0 + x1)
        breaks += [min(y0 * reached, length_y), max(length_y - y1 * reached, 0.0)]
    return breaks

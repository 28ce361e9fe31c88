"""Rules for the sway of frames that serve both standards. They are unconfirmed."""

import math

COLUMN_STIFFNESS, BEAM_STIFFNESS, SLAB_STIFFNESS = 0.4, 0.2, 0.15
"""Of the gross EI: half of NBR 6118, 15.7.3, since a tank's load lasts and its concrete creeps.
EN 1992-1-1, H.1.2 takes 0.4 of Ecd for all three."""
MEMBRANE_STIFFNESS = 0.5
"""Of a panel in its own plane, for creep alone."""
TWISTING_STIFFNESS = 0.5
"""Of a member's torsional stiffness, on top of the share above."""
LEAST_BUCKLING_FACTOR = 1.5
"""Our choice. Below it sway more than triples, and a linear estimate cannot be trusted."""
_LEAST_FLEXIBILITY = 0.1


def tilt(height: float) -> float:
    """θ of EN 1992-1-1, (5.1) with αm = 1, which is θ1 of NBR 6118, 11.3.3.4.1."""
    return min(max(1 / (100 * math.sqrt(max(height, 1))), 1 / 300), 1 / 200)


def braced_length(length: float, k1: float, k2: float) -> float:
    """l0 from the relative flexibility of each end, infinite at a pin. EN 1992-1-1, (5.15)."""
    first, second = (2 - 0.45 / (0.45 + max(k, _LEAST_FLEXIBILITY)) for k in (k1, k2))
    return length / 2 * math.sqrt(first * second)

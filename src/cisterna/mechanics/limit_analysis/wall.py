"""A wall without dimensions.

Heights are over the wall's. With N1 the hoop capacity that the pressure works against, a pressure P
at the foot is k1 = P R / N1, and a moment M is M R / (N1 H²).
"""

from enum import Enum
from typing import NamedTuple


class Foot(Enum):
    SLIDING = "sliding"
    HINGED = "hinged"
    FIXED = "fixed"


class PlasticWall(NamedTuple):
    foot: Foot
    reverse_hoop: float
    """N2 / N1."""
    near_moment: float
    """M1: with the face that the pressure acts on in tension."""
    far_moment: float
    """M2."""

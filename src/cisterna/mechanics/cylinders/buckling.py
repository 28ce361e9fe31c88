"""The hoop compression at which a perfect, elastic wall with a free top buckles, in kN/m."""

import math

from cisterna.mechanics.cylinders.wall import Wall


def as_ring(wall: Wall) -> float:
    """3 D / R², at which it turns oval. Timoshenko and Gere, 7.4."""
    return 3 * wall.bending_stiffness / wall.radius**2


def with_foot_held(wall: Wall) -> float:
    """Under a uniform pressure; a tall wall is no weaker than a ring.

    Batdorf's form of Donnell's solution for a wall held round at both ends, times the Cθ that
    EN 1993-1-6, annex D, gives for one end held and the other free.
    """
    c_theta, material, thickness = 0.6, wall.material, wall.thickness
    omega = wall.height / math.sqrt(wall.radius * thickness)
    batdorf = 0.855 / (1 - material.poisson**2) ** 0.75
    stress = batdorf * material.modulus * (c_theta / omega) * thickness / wall.radius
    return max(float(stress) * thickness, as_ring(wall))

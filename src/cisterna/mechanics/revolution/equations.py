"""The shell's equations, as six of the first order, and their collocation in each element.

The state is (u, w, χ, r·Pr, r·Pz, r·Ms): the movements along r and z, the anticlockwise rotation,
and the force P = Ns t + Q n and moment on a cut, for each radian. With Love's first approximation
(Kraus 1967), and shear deformation where a segment is thick:

    (u, w)' = εs t + (Q / kGt - χ) n      (r P)'  = Nθ e_r - r q
    χ'      = κs                          (r Ms)' = Mθ cos + r Q
    εθ = u / r                            κθ = χ cos / r

Forces are unknowns as movements are, so nothing locks and nothing is differentiated. Four Gauss
points give order 8 at the nodes and 5 between them (Ascher, Mattheij and Russell 1995).
Movements are held times E, for scale.
"""

import numpy as np

from cisterna.mechanics.arrays import Floats
from cisterna.mechanics.material import Material
from cisterna.mechanics.revolution.curve import OnCurve
from cisterna.mechanics.revolution.model import SHEAR_FACTOR, ShellSegment

STAGES = 4
_points, _weights = np.polynomial.legendre.leggauss(STAGES)
GAUSS_SHARES, GAUSS_WEIGHTS = (_points + 1) / 2, _weights / 2
_LAGRANGE = np.linalg.inv(np.vander(GAUSS_SHARES, increasing=True))


def integrals(shares: Floats) -> Floats:
    """Of each stage's Lagrange polynomial from 0 to each share, by (share, stage)."""
    powers = np.arange(1, STAGES + 1)
    return np.asarray(shares[..., None] ** powers / powers @ _LAGRANGE)


TO_STAGES = integrals(GAUSS_SHARES)


def slopes(segment: ShellSegment, material: Material, at: OnCurve) -> Floats:
    """A of y' = A y + b, by (..., 6, 6), without the springs."""
    nu, t, r = material.poisson, segment.thickness(at.s), at.r
    tangent, normal = np.stack([at.cos, at.sin], -1), np.stack([at.sin, -at.cos], -1)
    found = np.zeros((*r.shape, 6, 6))
    found[..., :2, 0] = -nu * tangent / r[..., None]
    found[..., :2, 2] = -normal
    found[..., :2, 3:5] = _outer(tangent, (1 - nu**2) / (t * r))
    if segment.thick:
        found[..., :2, 3:5] += _outer(normal, 2 * (1 + nu) / (SHEAR_FACTOR * t * r))
    found[..., 2, 2] = -nu * at.cos / r
    found[..., 2, 5] = 12 * (1 - nu**2) / (t**3 * r)
    found[..., 3, 0] = t / r
    found[..., 3, 3:5] = nu * tangent / r[..., None]
    found[..., 5, 2] = t**3 / 12 * at.cos**2 / r
    found[..., 5, 3:5] = normal
    found[..., 5, 5] = nu * at.cos / r
    return found


def bed_slopes(segment: ShellSegment, material: Material, at: OnCurve) -> Floats:
    """What the springs add to rows 3 and 4 and columns 0 and 1 of A."""
    return _outer(np.stack([at.sin, -at.cos], -1), at.r * segment.bed / material.modulus)


def _outer(vectors: Floats, scale: Floats) -> Floats:
    return scale[..., None, None] * vectors[..., :, None] * vectors[..., None, :]


def heat_slopes(segment: ShellSegment, material: Material, at: OnCurve) -> Floats:
    """b for a unit of free strain, and of its difference between the faces, by (..., 6, 2)."""
    t, both_ways = segment.thickness(at.s), 1 + material.poisson
    found = np.zeros((*t.shape, 6, 2))
    found[..., 0, 0], found[..., 1, 0] = both_ways * at.cos, both_ways * at.sin
    found[..., 3, 0] = -t
    found[..., 2, 1] = both_ways / t
    found[..., 5, 1] = -(t**2) / 12 * at.cos
    return material.modulus * found


def collocate(matrices: Floats, sizes: Floats) -> tuple[Floats, Floats]:
    """From A by (element, stage, 6, 6): what turns b, and what turns the state at an element's
    start, into the slopes at its stages. Stage and state share an axis."""
    count = 6 * STAGES
    coupled = np.einsum("e,ij,eiab->eiajb", sizes, TO_STAGES, matrices).reshape(-1, count, count)
    inverse = np.linalg.inv(np.eye(count) - coupled)
    return inverse, inverse @ matrices.reshape(-1, count, 6)


def across(stage_slopes: Floats, sizes: Floats) -> Floats:
    """The change of state over each element, by (element, 6, column)."""
    by_stage = stage_slopes.reshape(len(sizes), STAGES, 6, -1)
    return np.asarray(sizes[:, None, None] * np.einsum("i,eiac->eac", GAUSS_WEIGHTS, by_stage))

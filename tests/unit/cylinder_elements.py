"""A wall and its slab by cubic finite elements, on springs that are taken out where they pull.

It shares no code with Cisterna. The wall's deflection is outwards, and the slab's downwards.
"""

from typing import NamedTuple

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import spsolve

POISSON = 0.2
POINTS, WEIGHTS = np.polynomial.legendre.leggauss(6)


class Solved(NamedTuple):
    foot_moment: float
    radial_moments: np.ndarray
    pressures: np.ndarray
    """At each Gauss point, from the centre out."""
    contact_fraction: float


def hermite(length, count):
    """At every Gauss point: its place and weight, and the matrices of w, w' and w''."""
    h, s = length / count, (POINTS + 1) / 2
    cubics = np.array([[1, 0, -3, 2], [0, h, -2 * h, h], [0, 0, 3, -2], [0, 0, -h, h]]).T
    element, point, shape = np.indices((count, 6, 4)).reshape(3, -1)
    matrices = []
    for order in range(3):
        derived = np.polynomial.polynomial.polyder(cubics, order) / h**order
        values = np.polynomial.polynomial.polyval(s, derived)[shape, point]
        matrices.append(sparse.csr_array((values, (6 * element + point, 2 * element + shape))))
    return h * (np.arange(count)[:, None] + s).ravel(), np.tile(WEIGHTS * h / 2, count), *matrices


def by_elements(job, on_wall, on_slab, down_the_wall, rings=(), count=240):
    """`on_wall` gives the pressure at each height, and `rings` are heights and outward forces."""
    radius, height, wall = job["radius_m"], job["height_m"], job["wall_thickness_m"]
    slab, springs = job["slab"]["thickness_m"], job["slab"]["subgrade"]["modulus_kn_m3"]
    modulus = 1000 * job["concrete"]["elastic_modulus_mpa"]
    of_wall, of_slab = (modulus * t**3 / (12 * (1 - POISSON**2)) for t in (wall, slab))
    z, dz, w, _, bend = hermite(height, count)
    r, dr, v, slope, along = hermite(radius, count)
    around, area, size = sparse.diags_array(1 / r) @ slope, r * dr / radius, 2 * count + 2

    def integral(a, weights, b):
        return a.T @ sparse.diags_array(weights) @ b

    stretch = modulus * slab / (radius * (1 - POISSON))
    k_wall = of_wall * integral(bend, dz, bend) + modulus * wall / radius**2 * integral(w, dz, w)
    k_wall += sparse.csr_array(([stretch], ([0], [0])), shape=(size, size))
    k_slab = of_slab * integral(along, area, along + POISSON * around)
    k_slab += of_slab * integral(around, area, around + POISSON * along)
    loads = np.concatenate([w.T @ (dz * on_wall(z)), v.T @ (area * on_slab)])
    loads[-2] += down_the_wall
    for level, force in rings:
        node = level / height * count
        assert abs(node - round(node)) < 1e-9
        loads[2 * round(node)] += force
    # The slab's edge turns with the wall's foot, and its centre is level.
    tied = sparse.eye_array(2 * size).tolil()
    tied[-1, 1] = 1
    tied = tied.tocsc()[:, np.delete(np.arange(2 * size), [size + 1, 2 * size - 1])]

    touches = np.ones(len(r), dtype=bool)
    for _ in range(100):
        whole = sparse.block_diag([k_wall, k_slab + integral(v, springs * area * touches, v)])
        moved = tied @ spsolve((tied.T @ whole @ tied).tocsc(), tied.T @ loads)
        settlements = v @ moved[size:]
        if ((settlements > 0) == touches).all():
            return Solved(
                (k_wall @ moved[:size] - loads[:size])[1],
                -of_slab * (along + POISSON * around) @ moved[size:],
                springs * settlements * touches,
                area @ touches / area.sum(),
            )
        touches = settlements > 0
    raise AssertionError("the contact did not settle")

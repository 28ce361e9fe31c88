"""Friction on the ground: it allows no mean slip, and is spread over the area in contact."""

import numpy as np
from scipy.linalg import LinAlgError

from cisterna.mechanics.arrays import Bools, Floats, Matrix
from cisterna.mechanics.shells.assembly import components
from cisterna.mechanics.shells.mesh import Mesh
from cisterna.mechanics.shells.rigid import RigidMotions
from cisterna.mechanics.shells.supports import Springs

_UPRIGHT = 1e-3
"""The upward part of a wall's normal."""
_ROUND_OFF = 1e-9


class Friction:
    """Raises `UnsolvableError` for a mechanism that friction does not hold either.

    On one plane, sliding compresses no spring, and statics alone gives the friction. On beds with
    several normals it does, though far too little to hold the structure. There friction acts on
    the floors, along each, and shares the load with the springs so that they do not slip in plan.
    """

    def __init__(self, mesh: Mesh, rigid: RigidMotions, held: Matrix, springs: Springs) -> None:
        self._mesh, self._springs = mesh, springs
        compression = springs.compression(mesh)
        self.areas = springs.areas
        """Of each spring, that friction acts on."""
        self.sliding = rigid.left_free(held, compression)
        """The rigid motions that friction stops: spatial vectors, as columns."""
        self.shares_with_springs = False
        if self.sliding.size:
            rigid.refuse_mechanism(held, compression, self._translations(springs.in_beds))

        normals = springs.directions[springs.in_beds]
        floors = springs.in_beds & (abs(springs.directions[:, 2]) > _UPRIGHT)
        if not floors.any() or abs(normals[:, :2]).max() < _ROUND_OFF:
            return
        on_floors = self._translations(floors)
        if rigid.left_free(held, compression, on_floors).size:
            return  # A part rests against walls alone, and needs their friction.
        in_plan = rigid.left_free(held, compression[~springs.in_beds], on_floors[2::3])
        slips = on_floors @ in_plan
        values, vectors = np.linalg.eigh(slips.T @ slips)
        slipping = values > _ROUND_OFF * values.max(initial=1)
        # On one slope it slides freely, unless a support that holds it up seems to stop that.
        is_one_plane = np.ptp(normals, axis=0).max() < _ROUND_OFF
        if slipping.sum() > is_one_plane * self.sliding.shape[1]:
            self.areas, self.sliding = springs.areas * floors, in_plan @ vectors[:, slipping]
            self.shares_with_springs = True

    def _translations(self, chosen: Bools) -> Matrix:
        triples = self._springs.triples[chosen]
        return components(self._mesh, np.repeat(triples, 3), np.tile(np.eye(3), (len(triples), 1)))

    def forces(self, pushing: Floats, active: Bools) -> Floats:
        """Spatial forces that stop these ones, of loads and springs, sliding the structure."""
        if not self.sliding.size:
            return np.zeros_like(pushing)
        unbalanced = self.sliding.T @ pushing
        if not (self.areas * active).any():
            # Supports may hold it clear of the ground, so long as nothing pushes it along.
            if abs(unbalanced).max() > _ROUND_OFF * abs(pushing).sum():
                raise LinAlgError("nothing is in contact")
            return np.zeros_like(pushing)
        grip = self.grip(active)
        return -grip @ np.linalg.solve(self.sliding.T @ grip, unbalanced)

    def without_slip(self, displacements: Floats, active: Bools) -> Floats:
        """The same deformation, with no mean movement along the ground."""
        if not self.sliding.size:
            return displacements
        grip = self.grip(active)
        slip = np.linalg.solve(grip.T @ self.sliding, grip.T @ displacements)
        return displacements - self.sliding @ slip

    def grip(self, active: Bools) -> Floats:
        """For each way of sliding, spatial forces along the ground: the slip times the area."""
        areas = self.areas * active if (self.areas * active).any() else self.areas
        grip = self.level_grip(areas)
        if self.shares_with_springs:
            across = components(self._mesh, self._springs.triples, self._springs.directions)
            grip -= across.T @ (areas[:, None] * (across @ self.sliding))
        return grip

    def level_grip(self, areas: Floats) -> Floats:
        """The same, along the sliding itself, whatever the slope of the ground."""
        at_triples = np.bincount(self._springs.triples, areas, self._mesh.triple_count)
        return np.asarray(np.repeat(at_triples, 3)[:, None] * self.sliding)

"""The solution under several loads or sums of them, and its values at any station."""

import math
from dataclasses import dataclass, fields
from enum import IntEnum

import numpy as np
from numpy.typing import NDArray

from cisterna.mechanics.arrays import Floats
from cisterna.mechanics.revolution.equations import STAGES, integrals
from cisterna.mechanics.revolution.mesh import MeridianMesh
from cisterna.mechanics.revolution.model import RADIAL, ROTATION


class Effect(IntEnum):
    MERIDIONAL_MOMENT = 0
    HOOP_MOMENT = 1
    MERIDIONAL_FORCE = 2
    HOOP_FORCE = 3
    SHEAR = 4
    DEFLECTION = 5
    DISPLACEMENT_R = 6
    DISPLACEMENT_Z = 7
    SOIL_PRESSURE = 8


@dataclass(frozen=True)
class MeridianStates:
    """The last axis of each array is the column: one load, or one sum of loads."""

    mesh: MeridianMesh
    starts: Floats
    """The state at the start of each element."""
    slopes: Floats
    """By (element, stage and state, column)."""
    heat: Floats
    """By (segment, strain or difference, column)."""
    ring_heat: Floats
    at_sites: Floats
    """Movements, by (site, freedom, column)."""
    reactions: Floats
    """For each metre round, by (support, freedom, column)."""

    @property
    def arrays(self) -> list[Floats]:
        return [getattr(self, field.name) for field in fields(self)[1:]]

    def summed(self, weights: Floats) -> "MeridianStates":
        """`weights` is by (new column, column)."""
        return MeridianStates(self.mesh, *(array @ weights.T for array in self.arrays))

    def along(self, number: int, distances: Floats) -> Floats:
        """By (effect, station, column). At a jump, the value just beyond it."""
        stations = self.mesh.stations[number]
        s = np.clip(distances, stations[0], stations[-1])
        local = np.minimum(np.searchsorted(stations, s, "right") - 1, len(stations) - 2)
        shares = (s - stations[local]) / np.maximum(np.diff(stations)[local], 1e-300)
        return self._effects(number, local, shares[:, None])[:, :, 0]

    def throughout(self, number: int, shares: Floats) -> Floats:
        """By (effect, element, share, column), so both sides of each jump are there."""
        return self._effects(number, np.arange(len(self.mesh.stations[number]) - 1), shares[None])

    def _effects(self, number: int, local: NDArray[np.intp], shares: Floats) -> Floats:
        mesh = self.mesh
        segment, material = mesh.meridian.segments[number], mesh.meridian.material
        elements, nu = local + mesh.of_segment[number].start, material.poisson
        sizes = mesh.sizes[elements, None]
        at = segment.curve.at((mesh.stations[number][local, None] + sizes * shares)[..., None])
        slopes = self.slopes[elements].reshape(len(local), STAGES, -1)
        change = sizes[..., None] * integrals(shares) @ slopes
        state = self.starts[elements, None] + change.reshape(*change.shape[:2], 6, -1)
        u, w, turn, radial, vertical, moment = np.moveaxis(state, 2, 0)
        t, (strain, difference) = segment.thickness(at.s), material.modulus * self.heat[number]
        force, moment = (radial * at.cos + vertical * at.sin) / at.r, moment / at.r
        deflection = (u * at.sin - w * at.cos) / material.modulus
        pressure = segment.bed * segment.ground_side * deflection
        return np.array(
            [
                moment,
                t**3 / 12 * (turn * at.cos / at.r - difference / t) + nu * moment,
                force,
                t * (u / at.r - strain) + nu * force,
                (radial * at.sin - vertical * at.cos) / at.r,
                deflection,
                u / material.modulus,
                w / material.modulus,
                pressure if segment.bed_pulls else pressure.clip(0),
            ]
        )

    def ring_forces(self, number: int) -> tuple[Floats, Floats]:
        """The hoop force, and the moment that puts the underside in tension."""
        meridian = self.mesh.meridian
        ring, modulus = meridian.rings[number], meridian.material.modulus
        moved = self.at_sites[ring.site] / meridian.sites.radius(ring.site)
        force = modulus * ring.area * (moved[RADIAL] - self.ring_heat[number])
        return force, modulus * ring.inertia * moved[ROTATION]

    def contact_fractions(self) -> Floats | None:
        """By area, with the edge of contact placed between two close stations."""
        touching, whole, shares = 0.0, 0.0, np.linspace(0, 1, 5)
        for number, segment in enumerate(self.mesh.meridian.segments):
            if segment.bed:
                at = self.mesh.points(number, shares)
                areas = (math.pi * np.diff(at.s) * (at.r[:, 1:] + at.r[:, :-1]))[..., None]
                sunk = segment.ground_side * self.throughout(number, shares)[Effect.DEFLECTION]
                lifted = (-sunk[:, 1:]).clip(0) + (-sunk[:, :-1]).clip(0)
                share = lifted / (abs(sunk[:, 1:]) + abs(sunk[:, :-1]) + 1e-300)
                touching += (areas * (1 - share * (not segment.bed_pulls))).sum(axis=(0, 1))
                whole += areas.sum()
        return np.round(touching / whole, 9) if whole else None

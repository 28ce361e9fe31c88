"""Punching by EN 1992-1-1, 6.4. Stresses are in MPa, forces in kN and lengths in m."""

import math
from dataclasses import dataclass

import numpy as np

from cisterna.codes.check import Formula, Number, Worked
from cisterna.codes.perimeters import Perimeter, Position, PunchingLoad
from cisterna.codes.punching import SlabAtColumn
from cisterna.codes.standard import KPA, MM

THINNEST_WITH_LINKS = 0.2
"""9.3.2 (1)."""
_DISTANCES = np.linspace(0.02, 2, 100)
"""In depths, at which a slab on the ground is checked."""


def _k(ratio: float) -> float:
    """k, the share of a moment that shear carries, by c1 / c2. Table 6.1."""
    return float(np.interp(ratio, (0.5, 1, 2, 3), (0.45, 0.60, 0.70, 0.80)))


def _across_edge(perimeter: Perimeter, load: PunchingLoad, fck: float) -> Number:
    """The moment along c1 that the reduced perimeter does not stand for.

    It stands for one into the slab, up to that which an edge can transfer: I.1.2 (5), figure 9.9.
    """
    c1, c2, d = perimeter.c1, perimeter.c2, perimeter.d
    b_e = c2 + (c1 if perimeter.position is Position.EDGE else c1 / 2)
    beyond = np.maximum(load.moment_1 - load.force * perimeter.e_reduced, 0)
    is_too_large = load.moment_1 > 0.17 * b_e * d**2 * KPA * fck
    return np.where(is_too_large, beyond, np.maximum(-load.moment_1, 0))


def amplified_force(perimeter: Perimeter, load: PunchingLoad, fck: float = math.inf) -> Number:
    """β·VEd. (6.39), (6.43), (6.44) and (6.46)."""
    c1, c2, d, u = perimeter.c1, perimeter.c2, perimeter.d, perimeter.u
    force, m1, m2, _ = load
    by_1, by_2 = _k(c1 / c2) * u / perimeter.w1, _k(c2 / c1) * u / perimeter.w2
    if perimeter.position is Position.INTERIOR:
        if perimeter.is_round:
            return force + by_1 * np.hypot(m1, m2)
        # (6.43) is an approximation, and must not give less than either moment alone.
        about_both = 1.8 * np.hypot(m1 / (c2 + 4 * d), m2 / (c1 + 4 * d)) * (m1 * m2 != 0)
        return force + np.maximum(about_both, np.maximum(by_1 * abs(m1), by_2 * abs(m2)))
    amplified = force * u / perimeter.u_reduced + by_1 * _across_edge(perimeter, load, fck)
    if perimeter.position is Position.CORNER:
        return amplified + by_2 * _across_edge(perimeter.turned(), load.turned(), fck)
    return amplified + _k(c1 / (2 * c2)) * u / perimeter.w2 * abs(m2)


@dataclass(frozen=True)
class EnPunching:
    name: str
    fck: float
    fcd: float
    fyd: float

    last_ring_within = 1.5  # 6.4.5 (4).
    least_rings = 2
    ring_spacing = 0.75
    integrity_factor = 1.0  # 9.4.1 (3) asks only for two bars each way; these carry the force.

    def stress(self, perimeter: Perimeter, load: PunchingLoad) -> Worked:
        """vEd. (6.38).

        On the ground it is the worst over every distance a up to 2d, times a / 2d, which stands for
        the resistance's 2d / a. (6.48) to (6.50).
        """
        d = perimeter.d
        amplified, pressure = np.broadcast_arrays(
            np.atleast_1d(amplified_force(perimeter, load, self.fck)), load.ground_pressure
        )
        distances = d * _DISTANCES[:, None]
        net = np.maximum(amplified - pressure * perimeter.area_at(distances), 0)
        stresses = net / perimeter.length_at(distances) / d * distances / (2 * d) / KPA
        worst = stresses.argmax(axis=0), np.arange(len(amplified))
        a = distances[worst[0], 0]
        values = {"β·VEd": (net[worst], "kN"), "u": (perimeter.length_at(a), "m")}
        values |= {"d": (d, "m"), "a": (a, "m")}
        formula = Formula(f"{self.name}, 6.4.3", "{β·VEd}/({u}·{d})·{a}/(2·{d})", values)
        return Worked(stresses[worst], formula)

    def resistance(self, perimeter: Perimeter, slab: SlabAtColumn) -> Worked:
        """vRd,c. (6.47)."""
        gamma_c = self.fck / self.fcd
        c_rdc, k1 = 0.18 / gamma_c, 0.1
        k = min(1 + math.sqrt(0.2 / perimeter.d), 2)
        rho_l, v_min = np.minimum(slab.rho, 0.02), 0.035 * k**1.5 * math.sqrt(self.fck)
        stress = np.maximum(c_rdc * k * np.cbrt(100 * rho_l * self.fck), v_min) - k1 * slab.tension
        values = {"CRd,c": (c_rdc, ""), "k": (k, ""), "ρ": (rho_l, ""), "fck": (self.fck, "MPa")}
        values |= {"vmin": (v_min, "MPa"), "σcp": (-slab.tension, "MPa")}
        text = "max({CRd,c}·{k}·∛(100·{ρ}·{fck}), {vmin}) + 0.1·{σcp}"
        return Worked(np.maximum(stress, 0), Formula(f"{self.name}, 6.4.4", text, values))

    def greatest_resistance(self, perimeter: Perimeter, slab: SlabAtColumn) -> Worked:
        """kmax·vRd,c. (6.52)."""
        plain = self.resistance(perimeter, slab)
        if slab.thickness < THINNEST_WITH_LINKS:
            return plain
        formula = Formula(f"{self.name}, 6.4.5", "1.5·{vRd,c}", {"vRd,c": (plain.value, "MPa")})
        return Worked(1.5 * plain.value, formula)

    def reinforced_resistance(
        self, perimeter: Perimeter, slab: SlabAtColumn, steel: float
    ) -> Worked:
        """The cap lies on this same perimeter, so it is the margin that more links could give."""
        return self.greatest_resistance(perimeter, slab)

    def ring_steel(self, perimeter: Perimeter, slab: SlabAtColumn, stress: Number) -> Number:
        """Asw, from vRd,cs = vEd. (6.52)."""
        by_links = stress - 0.75 * self.resistance(perimeter, slab).value
        fywd_ef = min(250 + 0.25 * MM * perimeter.d, self.fyd)
        return by_links * perimeter.u * perimeter.d * self.ring_spacing / (1.5 * fywd_ef)

    def face_stress(self, perimeter: Perimeter, load: PunchingLoad) -> Number:
        """β·VEd / (u0·d). (6.53)."""
        c1, c2, d = perimeter.c1, perimeter.c2, perimeter.d
        u0 = {
            Position.INTERIOR: perimeter.face,
            Position.EDGE: c2 + min(3 * d, 2 * c1),
            Position.CORNER: min(3 * d, c1 + c2),
        }[perimeter.position]
        return amplified_force(perimeter, load, self.fck) / (u0 * d) / KPA

    def face_resistance(self) -> Worked:
        """vRd,max. 6.4.5 (3)."""
        nu = 0.6 * (1 - self.fck / 250)
        values = {"ν": (nu, ""), "fcd": (self.fcd, "MPa")}
        formula = Formula(f"{self.name}, 6.4.5 (3)", "0.4·{ν}·{fcd}", values)
        return Worked(0.4 * nu * self.fcd, formula)

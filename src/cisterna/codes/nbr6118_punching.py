"""Punching by NBR 6118, 19.5. Stresses are in MPa, forces in kN and lengths in m."""

from dataclasses import dataclass

import numpy as np

from cisterna.codes.check import CM2, Formula, Number, Worked
from cisterna.codes.perimeters import Perimeter, Position, PunchingLoad
from cisterna.codes.punching import SlabAtColumn
from cisterna.codes.standard import KPA


def link_strength(thickness: float, fyd: float) -> float:
    """fywd, which is low in a thin slab, where links anchor poorly. 19.4.2."""
    return min(float(np.interp(thickness, (0.15, 0.35), (250, 435))), fyd)


def _k(ratio: float) -> float:
    """K, the share of a moment that shear carries, by c1 / c2. Table 19.2."""
    return float(np.interp(ratio, (0.5, 1, 2, 3), (0.45, 0.60, 0.70, 0.80)))


@dataclass(frozen=True)
class NbrPunching:
    name: str
    fck: float
    fcd: float
    fyd: float

    last_ring_within = 2.0  # 19.5.3.4.
    least_rings = 3
    ring_spacing = 0.75
    integrity_factor = 1.5  # 19.5.4.

    def stress(self, perimeter: Perimeter, load: PunchingLoad) -> Worked:
        """τSd on the contour C′, less what the ground carries inside it. 19.5.2."""
        force = load.force - load.ground_pressure * perimeter.area_at(2 * perimeter.d)
        load = load._replace(force=np.maximum(force, 0))
        of_moments = _of_moments(perimeter, load)
        if perimeter.position is Position.CORNER:  # Once for each free edge.
            of_moments = np.maximum(of_moments, _of_moments(perimeter.turned(), load.turned()))
        u, d = perimeter.u_reduced, perimeter.d
        values = {"FSd": (load.force, "kN"), "u*": (u, "m"), "d": (d, "m")}
        values |= {"ΣK·MSd/Wp": (of_moments, "kN/m")}
        formula = Formula(f"{self.name}, 19.5.2", "({FSd}/{u*} + {ΣK·MSd/Wp})/{d}", values)
        return Worked((load.force / u + of_moments) / d / KPA, formula)

    def _concrete(self, perimeter: Perimeter, slab: SlabAtColumn, share: float) -> Worked:
        ke = min(1 + np.sqrt(0.2 / perimeter.d), 2)
        rho = np.minimum(slab.rho, 0.02)
        stress = share * ke * np.cbrt(100 * rho * self.fck) - 0.10 * slab.tension
        values = {"ke": (ke, ""), "ρ": (rho, ""), "fck": (self.fck, "MPa")}
        values |= {"σcp": (-slab.tension, "MPa")}
        text = f"{share:g}·{{ke}}·∛(100·{{ρ}}·{{fck}}) + 0.1·{{σcp}}"
        return Worked(np.maximum(stress, 0), Formula(f"{self.name}, 19.5.3.2", text, values))

    def resistance(self, perimeter: Perimeter, slab: SlabAtColumn) -> Worked:
        """τRd1. 19.5.3.2."""
        return self._concrete(perimeter, slab, 0.13)

    def greatest_resistance(self, perimeter: Perimeter, slab: SlabAtColumn) -> Worked:
        """The standard limits only the struts."""
        return self.face_resistance()

    def reinforced_resistance(
        self, perimeter: Perimeter, slab: SlabAtColumn, steel: float
    ) -> Worked:
        """τRd3. 19.5.3.3."""
        concrete, formula = self._concrete(perimeter, slab, 0.10)
        fywd, u, d = link_strength(slab.thickness, self.fyd), perimeter.u_reduced, perimeter.d
        by_links = 1.5 / self.ring_spacing * steel * fywd / (u * d)
        values = {"d/sr": (1 / self.ring_spacing, ""), "Asw/u*": (CM2 * steel / u, "cm²/m")}
        values |= {"fywd": (fywd, "MPa"), "d": (d, "m")}
        text = f"max({formula.text}, 0) + 1.5·{{d/sr}}·{{Asw/u*}}·{{fywd}}/{{d}}"
        formula = Formula(f"{self.name}, 19.5.3.3", text, {**formula.values, **values})
        return Worked(concrete + by_links, formula)

    def ring_steel(self, perimeter: Perimeter, slab: SlabAtColumn, stress: Number) -> Number:
        """Asw, from τRd3 = τSd. 19.5.3.3."""
        by_links = stress - self._concrete(perimeter, slab, 0.10).value
        fywd = link_strength(slab.thickness, self.fyd)
        return by_links * perimeter.u_reduced * perimeter.d * self.ring_spacing / (1.5 * fywd)

    def face_stress(self, perimeter: Perimeter, load: PunchingLoad) -> Number:
        """τSd on the contour C: the same formula, with no distance from the column."""
        at_face = perimeter._replace(d=0.0)
        moments = _k(perimeter.c1 / perimeter.c2) * abs(load.moment_1) / at_face.w1
        moments += _k(perimeter.c2 / perimeter.c1) * abs(load.moment_2) / at_face.w2
        return (load.force / perimeter.face + moments) / perimeter.d / KPA

    def face_resistance(self) -> Worked:
        """τRd2. 19.5.3.1."""
        alpha_v = 1 - self.fck / 250
        values = {"αv": (alpha_v, ""), "fcd": (self.fcd, "MPa")}
        formula = Formula(f"{self.name}, 19.5.3.1", "0.27·{αv}·{fcd}", values)
        return Worked(0.27 * alpha_v * self.fcd, formula)


def _of_moments(perimeter: Perimeter, load: PunchingLoad) -> Number:
    """K1·MSd1/Wp1 + K2·MSd2/Wp2, in kN/m."""
    c1, c2 = perimeter.c1, perimeter.c2
    # F·e* relieves only a moment whose eccentricity points into the slab.
    relief = np.where(load.moment_1 > 0, load.force * perimeter.e_reduced, 0)
    across = _k(c1 / c2) * np.maximum(abs(load.moment_1) - relief, 0) / perimeter.w1
    if perimeter.position is Position.CORNER:
        return across
    k2 = _k(c2 / (2 * c1) if perimeter.position is Position.EDGE else c2 / c1)
    return across + k2 * abs(load.moment_2) / perimeter.w2

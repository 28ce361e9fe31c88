"""Beams and columns by EN 1992-1-1. Stresses are in MPa, forces in kN and lengths in m."""

import math
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from cisterna.codes.check import Number, Values, Worked
from cisterna.codes.members import SlenderPlane, StressLaws, TrussValues
from cisterna.codes.standard import KPA, MM, Standard

_CLAUSES = {
    "bending": "6.1",
    "shear": "6.2.3",
    "torsion": "6.3.2",
    "slenderness": "5.8.3.2",
    "maximum_steel": "9.2.1.1 and 9.5.2",
    "spacing": "9.2.3 and 9.8.5",
    "bar_diameter": "9.5.2 and 9.5.3",
    "side_bars": "7.3.3 (3)",
    "least_size": "5.3.1",
}


@dataclass
class EnMembers:
    standard: Standard
    modulus: float
    tension_ring: Callable[[float, Number, Number], Number]
    """hc,ef of 7.3.2 (3)."""

    least_across = 0.0  # Imperfections act in one plane at a time. 5.8.9 (2).
    greatest_slenderness = 200.0  # Our choice; 5.8.8 sets none.
    greatest_steel_ratio = 0.04  # 9.2.1.1 (3) and 9.5.2 (3).
    flattest_column = math.inf  # A wall takes the same method for second order.
    thinnest_link = 0.006  # 9.5.3 (1).
    twisted_bar_spacing = 0.35  # 9.2.3 (4).

    def clause(self, check: str) -> str:
        return f"{self.standard.name}, {_CLAUSES[check]}"

    @property
    def laws(self) -> StressLaws:
        """(3.17) and table 3.1, with αcc = 1, and εud of class B bars."""
        standard, n, eps_c2, eps_cu = self.standard, 2.0, 0.002, 0.0035
        if standard.fck > 50:
            brittle = ((90 - standard.fck) / 100) ** 4
            n, eps_cu = 1.4 + 23.4 * brittle, 0.0026 + 0.035 * brittle
            eps_c2 = min(0.002 + 0.000085 * (standard.fck - 50) ** 0.53, eps_cu)
        return StressLaws(standard.fcd, n, eps_c2, eps_cu, standard.fyd, self.modulus, 0.045)

    @property
    def truss(self) -> TrussValues:
        """(6.6N), (6.7N), (6.9) with z = 0.9·d, (6.30) and (9.5N)."""
        standard = self.standard
        return TrussValues(
            nu_fcd=0.6 * (1 - standard.fck / 250) * standard.fcd,
            in_shear=0.45,
            in_torsion=1.0,
            concrete=0.0,
            fywd=standard.fyd,
            flattest=2.5,
            least_links=0.08 * math.sqrt(standard.fck) / standard.fyk,
        )

    def least_cover(self, holds_liquid: bool, in_soil: bool) -> float:
        return self.standard.least_cover(holds_liquid, in_soil)

    def least_size(self, is_column: bool) -> tuple[float, float]:
        """The standard sets none."""
        return 0.0, 0.0

    def load_factor(self, side: float) -> float:
        return 1.0

    def shortest_span(self, is_continuous: bool) -> float:
        """5.3.1 (3)."""
        return 3.0

    def longest_unbraced(self, width: float, depth: float) -> Worked:
        """(5.40a)."""
        values = {"b": (width, "m"), "h": (depth, "m")}
        formula = self.standard.formula("5.9", "50·{b}/∛({h}/{b})", values)
        return Worked(50 * width / math.cbrt(depth / width), formula)

    def column_moment(self, plane: SlenderPlane, is_imperfect: bool) -> Worked:
        """MEd by nominal curvature. 5.2 (9), (5.13N), (5.31) to (5.37) and 6.1 (4)."""
        standard, n_ed, phi_ef = self.standard, plane.compression, plane.creep
        n = n_ed / (plane.area * KPA * standard.fcd)
        omega = plane.steel * standard.fyd / (plane.area * standard.fcd)
        imperfection = n_ed * plane.length / 400
        lesser = plane.end_ratio * plane.moment
        # With no moment at all, the imperfection bends it in single curvature.
        r_m = (lesser + imperfection + 1e-12) / (plane.moment + imperfection + 1e-12)
        a, b, c = 1 / (1 + 0.2 * phi_ef), math.sqrt(1 + 2 * omega), 1.7 - r_m
        limit = 20 * a * b * c / np.sqrt(n)

        k_r = np.clip((1 + omega - n) / (0.6 + omega), 0, 1)
        k_phi = max(1 + (0.35 + standard.fck / 200 - plane.slenderness / 150) * phi_ef, 1)
        depth = plane.height / 2 + plane.bar_radius
        curvature = k_r * k_phi * standard.fyd / self.modulus / (0.45 * depth)
        m_2 = np.where(plane.slenderness > limit, n_ed * plane.length**2 / 10 * curvature, 0)

        added = imperfection * is_imperfect
        m_02, m_01 = plane.moment + added, abs(lesser) + added
        m_0e = np.maximum(0.6 * m_02 + 0.4 * (lesser + added), 0.4 * m_02)
        e_0 = standard.least_eccentricity(plane.height) * is_imperfect
        total = np.maximum.reduce([m_02, m_0e + m_2, m_01 + m_2 / 2, n_ed * e_0])
        values: Values = {"M02": (m_02, "kN·m"), "M0e": (m_0e, "kN·m"), "M2": (m_2, "kN·m")}
        values |= {"M01": (m_01, "kN·m"), "NEd": (n_ed, "kN"), "e0": (e_0, "m")}
        values |= {"λ": (plane.slenderness, ""), "λlim": (limit, ""), "φef": (phi_ef, "")}
        values |= {"Kr": (k_r, ""), "Kφ": (k_phi, "")}
        text = "max({M02}, {M0e} + {M2}, {M01} + {M2}/2, {NEd}·{e0})"
        return Worked(total, self.standard.formula("5.8.8", text, values))

    def least_column_steel(self, area: float, compression: float, is_pile: bool) -> Worked:
        """(9.12N), and table 9.6N for a pile."""
        ratio = min(max(0.0025 / area, 0.0025), 0.005) if is_pile else 0.002
        fyd = self.standard.fyd
        values = {"NEd": (compression, "kN"), "fyd": (fyd, "MPa")}
        values |= {"ρmin": (ratio, ""), "Ac": (area, "m²")}
        clause = "9.8.5" if is_pile else "9.5.2"
        formula = self.standard.formula(clause, "max(0.1·{NEd}/{fyd}, {ρmin}·{Ac})", values)
        return Worked(max(0.1 * compression / (KPA * fyd), ratio * area), formula)

    def thinnest_column_bar(self, is_pile: bool) -> float:
        """9.5.2 (1) and 9.8.5 (3)."""
        return 0.016 if is_pile else 0.008

    def column_bar_spacing(self, side: float, is_pile: bool) -> float:
        """200 mm clear in a pile, by 9.8.5 (3). A column's is our choice."""
        return 0.216 if is_pile else 0.4

    def column_link_spacing(self, side: float, bar: float) -> Worked:
        """That for ends and laps, which is kept all along. 9.5.3 (3) and (4)."""
        values = {"b": (side, "m"), "φ": (MM * bar, "mm")}
        formula = self.standard.formula("9.5.3", "0.6·min(0.4 m, {b}, 20·{φ})", values)
        return Worked(0.6 * min(0.4, side, 20 * bar), formula)

    def held_within(self, link: float) -> float:
        """9.5.3 (6)."""
        return 0.15

    def side_bars(self, width: float, depth: float) -> tuple[float, float]:
        """(7.1) with kc = 0.4, k = 0.5 and σs = fyk, in beams of 1 m or more."""
        steel = 0.4 * 0.5 * self.standard.fctm * width / 2 / self.standard.fyk
        return (steel, 0.3) if depth >= 1 else (0.0, math.inf)

    def tube_wall(self, solid: float, inset: float, side: float) -> float:
        """tef of 6.3.2 (1), though two walls never overlap."""
        return min(max(solid, 2 * inset), side / 2)

    def link_spacing(self, depth: float, used: float) -> Worked:
        """(9.6N)."""
        return Worked(0.75 * depth, self.standard.formula("9.2.2", "0.75·{d}", {"d": (depth, "m")}))

    def leg_spacing(self, depth: float, used: float) -> float:
        """(9.8N)."""
        return min(0.75 * depth, 0.6)

    def twisted_link_spacing(self, perimeter: float, side: float) -> Worked:
        values = {"u": (perimeter, "m"), "b": (side, "m")}
        return Worked(
            min(perimeter / 8, side), self.standard.formula("9.2.3", "min({u}/8, {b})", values)
        )

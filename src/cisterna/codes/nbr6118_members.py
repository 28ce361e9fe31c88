"""Beams and columns by NBR 6118. Stresses are in MPa, forces in kN and lengths in m."""

import math
from dataclasses import dataclass

import numpy as np

from cisterna.codes.check import Number, Values, Worked
from cisterna.codes.members import SlenderPlane, StressLaws, TrussValues
from cisterna.codes.standard import KPA, MM, Standard

_COVERS = {1: 0.025, 2: 0.030, 3: 0.040, 4: 0.050}
"""Of beams and columns, by class of aggressiveness. Table 7.2."""
_CLAUSES = {
    "bending": "17.2.2",
    "shear": "17.4.2.2",
    "torsion": "17.5.1 and 17.7.2",
    "slenderness": "15.8.3.3.2",
    "maximum_steel": "17.3.5.2.4 and 17.3.5.3.2",
    "spacing": "18.3 and 18.4.2.2",
    "bar_diameter": "18.3.3.2 and 18.4",
    "side_bars": "17.3.5.2.3",
    "least_size": "13.2.2 and 13.2.3",
}


@dataclass
class NbrMembers:
    standard: Standard
    modulus: float
    fctd: float
    aggressiveness: int
    reservoir_class: int

    least_across = math.tan(math.pi / 8)  # An octagon round the ellipse of figure 11.3.
    greatest_slenderness = 90.0  # 15.8.3.3.2.
    greatest_steel_ratio = 0.04  # 17.3.5.2.4; and half of the 8 % that a column's laps may have.
    flattest_column = 5.0  # 14.4.2.4.
    thinnest_link = 0.005  # 18.3.3.2 and 18.4.3.
    twisted_bar_spacing = 0.35  # 18.3.4.

    def clause(self, check: str) -> str:
        return f"{self.standard.name}, {_CLAUSES[check]}"

    @property
    def laws(self) -> StressLaws:
        """0.85·ηc·fcd, with the strains of 8.2.10.1 and the 10 ‰ of 17.2.2."""
        fck, n, eps_c2, eps_cu = self.standard.fck, 2.0, 0.002, 0.0035
        peak = self.standard.block_stress
        if fck > 50:
            peak /= 1 - (fck - 50) / 200  # Which is the rectangular block's alone.
            brittle = ((90 - fck) / 100) ** 4
            n, eps_cu = 1.4 + 23.4 * brittle, 0.0026 + 0.035 * brittle
            eps_c2 = min(0.002 + 0.000085 * (fck - 50) ** 0.53, eps_cu)
        return StressLaws(peak, n, eps_c2, eps_cu, self.standard.fyd, self.modulus, 0.010)

    @property
    def truss(self) -> TrussValues:
        """Model I of 17.4.2.2, with TRd2 of 17.5.1.5 and the least links of 17.4.1.1.1."""
        standard = self.standard
        return TrussValues(
            nu_fcd=(1 - standard.fck / 250) * standard.fcd,
            in_shear=0.27,
            in_torsion=0.5,
            concrete=0.6 * self.fctd,
            fywd=min(standard.fyd, 435),
            flattest=1.0,
            least_links=0.2 * standard.fctm / min(standard.fyk, 500),
        )

    def least_cover(self, holds_liquid: bool, in_soil: bool) -> float:
        own = _COVERS[self.reservoir_class if holds_liquid else self.aggressiveness]
        return max(own, self.standard.least_cover(holds_liquid, in_soil))

    def least_size(self, is_column: bool) -> tuple[float, float]:
        return (0.14, 0.036) if is_column else (0.12, 0.0)

    def load_factor(self, side: float) -> float:
        """γn = 1.95 − 0.05·b, with b in cm. Table 13.1."""
        return max(1.95 - 5 * side, 1.0)

    def shortest_span(self, is_continuous: bool) -> float:
        """22.4.1."""
        return 3.0 if is_continuous else 2.0

    def longest_unbraced(self, width: float, depth: float) -> Worked:
        return Worked(50 * width, self.standard.formula("15.10", "50·{b}", {"b": (width, "m")}))

    def column_moment(self, plane: SlenderPlane, is_imperfect: bool) -> Worked:
        """Md,tot of the standard column with approximate curvature. 15.8.2 and 15.8.3.3.2."""
        h, n_d = plane.height, plane.compression
        least = n_d * self.standard.least_eccentricity(h)
        m_1 = np.maximum(plane.moment, least * is_imperfect)
        alpha_b = np.where(plane.moment < least, 1, np.maximum(0.6 + 0.4 * plane.end_ratio, 0.4))
        lambda_1 = np.clip((25 + 12.5 * plane.moment / n_d / h) / alpha_b, 35, 90)
        counts = np.where(plane.slenderness > lambda_1, 1.0, 0.0)
        nu = n_d / (plane.area * KPA * self.standard.fcd)
        e_2 = counts * plane.length**2 / 10 * 0.005 / (h * np.maximum(nu + 0.5, 1))
        values: Values = {"αb": (alpha_b, ""), "M1d,A": (m_1, "kN·m"), "Nd": (n_d, "kN")}
        values |= {"le": (plane.length, "m"), "h": (h, "m"), "ν": (nu, ""), "δ": (counts, "")}
        values |= {"λ": (plane.slenderness, ""), "λ1": (lambda_1, "")}
        text = "max({αb}·{M1d,A} + {δ}·{Nd}·{le}²/10·0.005/({h}·max({ν} + 0.5, 1)), {M1d,A})"
        total = np.maximum(alpha_b * m_1 + n_d * e_2, m_1)
        return Worked(total, self.standard.formula("15.8.3.3.2", text, values))

    def least_column_steel(self, area: float, compression: float, is_pile: bool) -> Worked:
        fyd = self.standard.fyd
        values = {"Nd": (compression, "kN"), "fyd": (fyd, "MPa"), "Ac": (area, "m²")}
        formula = self.standard.formula("17.3.5.3.1", "max(0.15·{Nd}/{fyd}, 0.004·{Ac})", values)
        return Worked(max(0.15 * compression / (KPA * fyd), 0.004 * area), formula)

    def thinnest_column_bar(self, is_pile: bool) -> float:
        """18.4.2.1."""
        return 0.010

    def column_bar_spacing(self, side: float, is_pile: bool) -> float:
        """18.4.2.2."""
        return min(2 * side, 0.4)

    def column_link_spacing(self, side: float, bar: float) -> Worked:
        values = {"b": (side, "m"), "φ": (MM * bar, "mm")}
        formula = self.standard.formula("18.4.3", "min(0.2 m, {b}, 12·{φ})", values)
        return Worked(min(0.2, side, 12 * bar), formula)

    def held_within(self, link: float) -> float:
        """18.2.4."""
        return 20 * link

    def side_bars(self, width: float, depth: float) -> tuple[float, float]:
        """0.10 % of the web, up to 5 cm²/m, in beams over 60 cm. 17.3.5.2.3 and 18.3.5."""
        return (min(0.001 * width, 5e-4), 0.2) if depth > 0.6 else (0.0, math.inf)

    def tube_wall(self, solid: float, inset: float, side: float) -> float:
        """he. 17.5.1.4.1."""
        return solid if solid >= 2 * inset else min(solid, side - 2 * inset)

    def tension_ring(self, diameter: float, depth: Number, neutral_axis: Number, /) -> Number:
        """Each bar's concrete is measured at the surface. In 17.3.3.2 more is on the safe side."""
        return 0.0

    def link_spacing(self, depth: float, used: float) -> Worked:
        share, most = (0.6, 0.3) if used <= 0.67 else (0.3, 0.2)
        text = f"min({share:g}·{{d}}, {most:g} m)"
        return Worked(
            min(share * depth, most), self.standard.formula("18.3.3.2", text, {"d": (depth, "m")})
        )

    def leg_spacing(self, depth: float, used: float) -> float:
        """18.3.3.2."""
        return min(depth, 0.8) if used <= 0.2 else min(0.6 * depth, 0.35)

    def twisted_link_spacing(self, perimeter: float, side: float) -> None:
        """The standard asks no more than for shear."""

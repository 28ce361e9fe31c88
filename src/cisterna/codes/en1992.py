"""EN 1992-1-1:2004 and EN 1992-3 with their recommended values, for ribbed bars.

The structuralcodes package has these formulas, but it needs Triangle, whose licence does not suit
embedding. The tests check this module against it.
"""

import math
from dataclasses import dataclass
from typing import ClassVar

import numpy as np

from cisterna.codes.check import Formula
from cisterna.codes.standard import Cracked, LoadFactors, Number, Standard

STEEL_MODULUS = 200_000.0


def tight_crack_limit(head: float, thickness: float) -> float:
    """wk1 in mm. EN 1992-3, 7.3.1 (111)."""
    return float(np.interp(head / thickness, (5, 35), (0.2, 0.05)))


def least_compression_zone(thickness: float) -> float:
    """xmin. EN 1992-3, 7.3.1 (112)."""
    return min(0.05, 0.2 * thickness)


@dataclass(frozen=True)
class En1992(Standard):
    gamma_c = 1.5
    load_factors = LoadFactors(1.35, 1.5, 1.35)
    diameters = (6.0, 8.0, 10.0, 12.0, 16.0, 20.0, 25.0)
    clauses: ClassVar[dict[str, str]] = {
        "bending": "6.1",
        "compression_zone": "5.6.3",
        "minimum_steel": "9.2.1.1",
        "maximum_steel": "9.2.1.1",
        "spacing": "9.3.1.1",
        "clear_spacing": "8.2",
        "bar_diameter": "good practice",
        "shear": "6.2.2",
        "crack_width": "7.3.4",
        "strut": "6.5.2",
    }

    @property
    def name(self) -> str:
        return "EN 1992-1-1"

    @property
    def fctm(self) -> float:
        """Table 3.1."""
        if self.fck <= 50:
            return 0.3 * math.cbrt(self.fck**2)
        return 2.12 * math.log(1 + (self.fck + 8) / 10)

    @property
    def block_stress(self) -> float:
        """η fcd. 3.1.7."""
        return (1 - max(self.fck - 50, 0) / 200) * self.fcd

    def minimum_steel(
        self, thickness: float, depth: Number, two_way_span: bool
    ) -> tuple[Number, Formula]:
        values = {"fctm": (self.fctm, "MPa"), "fyk": (self.fyk, "MPa"), "d": (depth, "m")}
        formula = Formula(
            self.clause("minimum_steel"), "max(0.26·{fctm}/{fyk}, 0.0013)·{d}", values
        )
        return max(0.26 * self.fctm / self.fyk, 0.0013) * depth, formula

    def max_spacing(self, thickness: float) -> float:
        return min(2 * thickness, 0.25)

    def shear_capacity(
        self, depth: Number, steel: Number, compression: Number
    ) -> tuple[Number, Formula]:
        k, rho = np.minimum(1 + np.sqrt(0.2 / depth), 2), np.minimum(steel / depth, 0.02)
        least = 0.035 * k**1.5 * math.sqrt(self.fck)
        compression = np.minimum(compression, 0.2 * self.fcd)
        stress = np.maximum(0.12 * k * np.cbrt(100 * rho * self.fck), least) + 0.15 * compression
        values = {"k": (k, ""), "ρ": (rho, ""), "fck": (self.fck, "MPa"), "vmin": (least, "MPa")}
        values |= {"σcp": (compression, "MPa"), "d": (depth, "m")}
        text = "[max(0.12·{k}·∛(100·{ρ}·{fck}), {vmin}) + 0.15·{σcp}]·{d}"
        return 1000 * np.maximum(stress, 0) * depth, Formula(self.clause("shear"), text, values)

    def crack_width(self, section: Cracked) -> tuple[Number, Formula]:
        thickness, depth, bar, spacing, stress, axis = section
        bent = axis > 0
        height = np.minimum(
            2.5 * (thickness - depth), np.where(bent, (thickness - axis) / 3, thickness / 2)
        )
        rho = np.pi * bar**2 / 4 / spacing / height
        close = (
            3.4 * (thickness - depth - bar / 2) + 0.425 * 0.8 * np.where(bent, 0.5, 1) * bar / rho
        )
        gap = np.where(spacing <= 5 * (thickness - depth), close, 1.3 * (thickness - axis))
        ratio = STEEL_MODULUS / (22_000 * ((self.fck + 8) / 10) ** 0.3)
        mean = np.maximum(stress - 0.4 * self.fctm / rho * (1 + ratio * rho), 0.6 * stress)
        values = {"sr": (1000 * gap, "mm"), "σs": (stress, "MPa"), "fctm": (self.fctm, "MPa")}
        values |= {"ρ": (rho, ""), "αe": (ratio, ""), "Es": (STEEL_MODULUS, "MPa")}
        text = "{sr}·max({σs} − 0.4·{fctm}/{ρ}·(1 + {αe}·{ρ}), 0.6·{σs})/{Es}"
        return 1000 * gap * mean / STEEL_MODULUS, Formula(self.clause("crack_width"), text, values)

    def anchorage(self, diameter: float, good_bond: bool) -> float:
        """8.4.3 and 8.4.4. Bond gains nothing above C60."""
        length = En1992(min(self.fck, 60), self.fyk).bond_length(diameter, good_bond)
        return max(length, 10 * diameter, 0.1)

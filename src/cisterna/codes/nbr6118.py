"""NBR 6118, editions of 2014 and 2023, for ribbed bars and 20 <= fck <= 90 MPa."""

import math
from dataclasses import dataclass
from typing import ClassVar

import numpy as np

from cisterna.codes.check import Formula
from cisterna.codes.standard import Cracked, LoadFactors, Number, Standard

STEEL_MODULUS = 210_000.0
COVERS = {1: 20.0, 2: 25.0, 3: 35.0, 4: 45.0}
"""Of slabs, in mm, by class of aggressiveness. Table 7.2."""
CRACK_LIMITS = {1: 0.4, 2: 0.3, 3: 0.3, 4: 0.2}
"""Table 13.4."""

_RHO_MIN = (
    0.150,
    0.164,
    0.179,
    0.194,
    0.208,
    0.211,
    0.219,
    0.226,
    0.233,
    0.239,
    0.245,
    0.251,
    0.256,
)
"""In per cent, for C30 to C90. Table 17.3."""


@dataclass(frozen=True)
class Nbr6118(Standard):
    edition: int = 2023

    gamma_c = 1.4
    load_factors = LoadFactors(1.4, 1.4, 1.4)
    diameters = (6.3, 8.0, 10.0, 12.5, 16.0, 20.0, 25.0)
    clauses: ClassVar[dict[str, str]] = {
        "bending": "17.2.2",
        "compression_zone": "14.6.4.3",
        "minimum_steel": "17.3.5.2.1 and 19.3.3.2",
        "maximum_steel": "17.3.5.2.4",
        "spacing": "20.1",
        "clear_spacing": "18.3.2.2",
        "bar_diameter": "20.1",
        "shear": "19.4.1",
        "crack_width": "17.3.3.2",
        "strut": "22.3.2",
    }

    @property
    def name(self) -> str:
        return f"NBR 6118:{self.edition}"

    @property
    def fctm(self) -> float:
        """8.2.5."""
        if self.fck <= 50:
            return 0.3 * math.cbrt(self.fck**2)
        return 2.12 * math.log(
            1 + (0.11 * self.fck if self.edition < 2023 else 0.1 * (self.fck + 8))
        )

    @property
    def block_stress(self) -> float:
        """αc ηc fcd. 17.2.2."""
        brittleness = min(1.0, math.cbrt(40 / self.fck)) if self.edition >= 2023 else 1.0
        return 0.85 * (1 - max(self.fck - 50, 0) / 200) * brittleness * self.fcd

    def minimum_steel(
        self, thickness: float, depth: Number, two_way_span: bool
    ) -> tuple[Number, Formula]:
        # The table is for CA-50; a weaker steel needs more.
        ratio = np.interp(self.fck, range(30, 95, 5), _RHO_MIN) * max(1, 500 / self.fyk)
        share = 0.67 if two_way_span else 1.0
        values = {"α": (share, ""), "ρmin": (ratio, "%"), "h": (thickness, "m")}
        formula = Formula(self.clause("minimum_steel"), "{α}·{ρmin}·{h}", values)
        return share * ratio / 100 * thickness + 0 * depth, formula

    def max_spacing(self, thickness: float) -> float:
        return min(2 * thickness, 0.20)

    def shear_capacity(
        self, depth: Number, steel: Number, compression: Number
    ) -> tuple[Number, Formula]:
        tau = 0.25 * min(self.fctd, Nbr6118(60, edition=self.edition).fctd)
        k, rho = np.maximum(1, 1.6 - depth), np.minimum(steel / depth, 0.02)
        capacity = 1000 * np.maximum(tau * k * (1.2 + 40 * rho) + 0.15 * compression, 0) * depth
        values = {"τRd": (tau, "MPa"), "k": (k, ""), "ρ": (rho, "")}
        values |= {"σcp": (compression, "MPa"), "d": (depth, "m")}
        text = "[{τRd}·{k}·(1.2 + 40·{ρ}) + 0.15·{σcp}]·{d}"
        return capacity, Formula(self.clause("shear"), text, values)

    def crack_width(self, section: Cracked) -> tuple[Number, Formula]:
        thickness, depth, bar, spacing, stress, _ = section
        around = np.minimum(spacing, 15 * bar) * np.minimum(
            thickness - depth + 7.5 * bar, thickness
        )
        rho = np.pi * bar**2 / 4 / around
        spread = np.minimum(3 * stress / self.fctm, 4 / rho + 45)
        values = {"φ": (1000 * bar, "mm"), "σs": (stress, "MPa"), "Es": (STEEL_MODULUS, "MPa")}
        values |= {"fctm": (self.fctm, "MPa"), "ρr": (rho, "")}
        text = "{φ}/(12.5·2.25)·{σs}/{Es}·min(3·{σs}/{fctm}, 4/{ρr} + 45)"
        width = 1000 * bar / (12.5 * 2.25) * stress / STEEL_MODULUS * spread
        return width, Formula(self.clause("crack_width"), text, values)

    def anchorage(self, diameter: float, good_bond: bool) -> float:
        """9.4.2.4."""
        return max(self.bond_length(diameter, good_bond), 25 * diameter)

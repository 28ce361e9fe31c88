"""NBR 6118, editions of 2014 and 2023, for ribbed bars and 20 <= fck <= 90 MPa.

Lengths are in m, areas of steel in m² for each metre, stresses in MPa and crack widths in mm.
"""

import math
from dataclasses import dataclass, replace
from functools import cached_property
from typing import ClassVar

import numpy as np

from cisterna.codes.check import Number, Worked
from cisterna.codes.factors import Factor, PartialFactors
from cisterna.codes.nbr6118_members import NbrMembers
from cisterna.codes.nbr6118_punching import NbrPunching, link_strength
from cisterna.codes.standard import KPA, MM, Aggregate, Cracked, Standard, Truss

STEEL_MODULUS = 210_000.0
"""Es. 8.3.5."""

FACTORS = PartialFactors(
    concrete=Factor("γc", 1.4, "NBR 6118, 12.4.1"),
    steel=Factor("γs", 1.15, "NBR 6118, 12.4.1"),
    weight=Factor("γg", 1.4, "NBR 6118, 11.7.1"),
    favourable_weight=Factor("γg", 1.0, "NBR 6118, 11.7.1"),
    live_load=Factor("γq", 1.4, "NBR 6118, 11.7.1"),
    liquid=Factor("γq", 1.4, "NBR 6118, 11.7.1"),
    earth=Factor("γg", 1.4, "NBR 6118, 11.7.1"),
    groundwater=Factor("γq", 1.4, "NBR 6118, 11.7.1"),
    prestress=Factor("γp", 1.2, "NBR 6118, 11.7.1"),
    favourable_prestress=Factor("γp", 0.9, "NBR 6118, 11.7.1"),
    prestress_at_transfer=Factor("γp", 1.1, "NBR 6118, 17.2.4.3.1"),
    temperature=Factor("γq", 1.2, "NBR 6118, 11.7.1"),
    wind=Factor("γq", 1.4, "NBR 6118, 11.7.1"),
)
"""For normal combinations: tables 11.1 and 12.1."""

_ALPHA_E = {
    Aggregate.BASALT: 1.2,
    Aggregate.GRANITE: 1.0,
    Aggregate.LIMESTONE: 0.9,
    Aggregate.SANDSTONE: 0.7,
}
"""8.2.8."""
_SLAB_COVERS = {1: 0.020, 2: 0.025, 3: 0.035, 4: 0.045}
"""By class of aggressiveness. Table 7.2."""
_COVERS_IN_SOIL = {1: 0.030, 2: 0.030, 3: 0.040, 4: 0.050}
_LEAST_FCK = {1: 20, 2: 25, 3: 30, 4: 40}
"""By class of aggressiveness. Table 7.1."""
_LEAST_FCK_PRESTRESSED = {1: 25, 2: 30, 3: 35, 4: 40}
_CRACK_LIMITS = {1: 0.4, 2: 0.3, 3: 0.3, 4: 0.2}
"""By class of aggressiveness. Table 13.4."""
_RESERVOIR_CLASS = 4
"""A face that holds liquid takes its cover (note to table 7.2), and here its crack limit too."""
_RHO_MIN_PERCENT = {30: 0.150, 35: 0.164, 40: 0.179, 45: 0.194, 50: 0.208, 55: 0.211, 60: 0.219}
_RHO_MIN_PERCENT |= {65: 0.226, 70: 0.233, 75: 0.239, 80: 0.245, 85: 0.251, 90: 0.256}
"""By fck, for CA-50. Table 17.3."""
_PSI_1000_PERCENT = {0.5: 0.0, 0.6: 1.3, 0.7: 2.5, 0.8: 3.5}
"""Relaxation of low-relaxation strand in 1,000 hours, by its stress over fptk. Table 8.4."""


def _interpolated(table: dict[int, float] | dict[float, float], key: float) -> float:
    return float(np.interp(key, list(table), list(table.values())))


@dataclass(frozen=True, kw_only=True)
class Nbr6118(Standard):
    factors: PartialFactors = FACTORS
    edition: int = 2023
    aggressiveness: int = 2
    """The class of table 6.1, from 1 to 4."""

    diameters = (6.3, 8.0, 10.0, 12.5, 16.0, 20.0, 25.0)
    clauses: ClassVar[dict[str, str]] = {
        "bending": "17.2.2",
        "compression_zone": "14.6.4.3",
        "maximum_steel": "17.3.5.2.4",
        "clear_spacing": "18.3.2.2",
        "strut": "22.3.2",
        "shear_tie": "18.3.2.4",
        "slenderness": "15.8.3.3.2",
        "restraint": "17.3.5.2.2",
        "cover": "7.4.7",
        "strength": "7.4.2",
        "tie_anchorage": "9.4.2.5",
    }
    cracked_modular_ratio = 15  # 17.3.3.2.
    greatest_steel_ratio = 0.02  # Half of the 4 % of 17.3.5.2.4.
    least_tie_ratio = 0.0015  # The least of table 17.3.
    thinnest_with_links = 0.0
    greatest_slenderness = 90.0  # 15.8.3.3.2.
    loop_factor = 0.7  # α of 9.4.2.5.
    restraint_steel_limits_width = True

    @cached_property
    def name(self) -> str:
        return f"NBR 6118:{self.edition}"

    # Materials

    @staticmethod
    def secant_modulus(fck: float, aggregate: Aggregate) -> float:
        """Ecs = αi·Eci. 8.2.8."""
        alpha_e, alpha_i = _ALPHA_E[aggregate], min(0.8 + 0.2 * fck / 80, 1.0)
        if fck <= 50:
            return alpha_i * alpha_e * 5600 * math.sqrt(fck)
        return alpha_i * alpha_e * 21_500 * math.cbrt(fck / 10 + 1.25)

    @cached_property
    def fctm(self) -> float:
        """The mean tensile strength. 8.2.5."""
        if self.fck <= 50:
            return 0.3 * math.cbrt(self.fck**2)
        if self.edition < 2023:
            return 2.12 * math.log(1 + 0.11 * self.fck)
        return 2.12 * math.log(1 + 0.1 * (self.fck + 8))

    @cached_property
    def fctd(self) -> float:
        """fctk,inf / γc. 8.2.5 and 9.3.2.1."""
        fctk_inf = 0.7 * self.fctm
        return fctk_inf / self.factors.concrete.value

    @cached_property
    def _fctd_up_to_c60(self) -> float:
        return replace(self, fck=min(self.fck, 60)).fctd

    @cached_property
    def eta_1(self) -> float:
        """η1, by the steel's category: CA-50, or else CA-25 or CA-60. Table 8.2."""
        return 2.25 if 250 < self.fyk <= 500 else 1.0

    # Exposure

    def cover(self, holds_liquid: bool) -> float:
        return self.least_cover(holds_liquid, in_soil=False)

    def least_cover(self, holds_liquid: bool, in_soil: bool) -> float:
        own = _SLAB_COVERS[_RESERVOIR_CLASS if holds_liquid else self.aggressiveness]
        return max(own, _COVERS_IN_SOIL[self.aggressiveness]) if in_soil else own

    def thickest_bar(self, cover: float) -> Worked:
        return Worked(cover, self.formula("7.4.7.5", "{cnom}", {"cnom": (MM * cover, "mm")}))

    def least_strength(self, is_prestressed: bool) -> float:
        return (_LEAST_FCK_PRESTRESSED if is_prestressed else _LEAST_FCK)[self.aggressiveness]

    @property
    def dry_crack_limit(self) -> float:
        return _CRACK_LIMITS[self.aggressiveness]

    def liquid_crack_limit(self, head: float, thickness: float) -> float:
        return _CRACK_LIMITS[_RESERVOIR_CLASS]

    def tight_compression_zone(self, thickness: float) -> None:
        """The standard has no such rule."""

    # Strength

    @cached_property
    def block_stress(self) -> float:
        """αc·ηc·fcd, with ηc since 2023. 17.2.2."""
        alpha_c = 0.85 * (1 - max(self.fck - 50, 0) / 200)
        eta_c = min(math.cbrt(40 / self.fck), 1.0) if self.edition >= 2023 else 1.0
        return alpha_c * eta_c * self.fcd

    @cached_property
    def block_depth(self) -> float:
        """λ. 17.2.2."""
        return 0.8 - max(self.fck - 50, 0) / 400

    @property
    def neutral_axis_limit(self) -> float:
        """14.6.4.3."""
        return 0.45 if self.fck <= 50 else 0.35

    @property
    def alpha_v2(self) -> float:
        """αv2, for the brittleness of a strut. 17.4.2.2."""
        return 1 - self.fck / 250

    @property
    def strut_strength(self) -> float:
        """fcd2 = 0.60·αv2·fcd. 22.3.2."""
        return 0.60 * self.alpha_v2 * self.fcd

    def shear_capacity(self, depth: Number, steel: Number, compression: Number) -> Worked:
        """VRd1 in kN/m, which gains nothing above C60. 19.4.1."""
        tau_rd = 0.25 * self._fctd_up_to_c60
        k = np.maximum(1.6 - depth, 1)
        rho_1 = np.minimum(steel / depth, 0.02)
        stress = tau_rd * k * (1.2 + 40 * rho_1) + 0.15 * compression
        values = {"τRd": (tau_rd, "MPa"), "k": (k, ""), "ρ": (rho_1, "")}
        values |= {"σcp": (compression, "MPa"), "d": (depth, "m")}
        text = "max({τRd}·{k}·(1.2 + 40·{ρ}) + 0.15·{σcp}, 0)·{d}"
        return Worked(KPA * np.maximum(stress, 0) * depth, self.formula("19.4.1", text, values))

    def shift(self, depth: float, has_links: bool) -> float:
        """al = 1.5·d, of 19.4.1. With links 17.4.2.2 gives less, but they may not be everywhere."""
        return 1.5 * depth

    def links(
        self, thickness: float, depth: Number, shear: Number, is_pulled: Number, cot_limit: Number
    ) -> Truss:
        """Model I of 17.4.2.2, whose struts are at 45°. In tension the concrete has no share."""
        v_rd2 = KPA * 0.27 * self.alpha_v2 * self.fcd * depth
        values = {"αv2": (self.alpha_v2, ""), "fcd": (self.fcd, "MPa"), "d": (depth, "m")}
        struts = Worked(v_rd2, self.formula("17.4.2.2", "0.27·{αv2}·{fcd}·{d}", values))

        v_c = np.where(is_pulled, 0, KPA * 0.6 * self.fctd * depth)
        fywd, least = link_strength(thickness, self.fyd), 0.2 * self.fctm / self.fyk
        area = np.maximum((shear - v_c) / (0.9 * depth * KPA * fywd), least)
        values = {"Vd": (shear, "kN/m"), "Vc": (v_c, "kN/m"), "d": (depth, "m")}
        values |= {"fywd": (fywd, "MPa"), "fctm": (self.fctm, "MPa"), "fywk": (self.fyk, "MPa")}
        text = "max(({Vd} − {Vc})/(0.9·{d}·{fywd}), 0.2·{fctm}/{fywk})"
        wide, close = np.minimum(0.6 * depth, 0.3), np.minimum(0.3 * depth, 0.2)  # 18.3.3.2.
        spacing = np.where(shear <= 0.67 * v_rd2, wide, close)
        return Truss(struts, Worked(area, self.formula("17.4.2.2", text, values)), spacing)

    @property
    def punching(self) -> NbrPunching:
        return NbrPunching(self.name, self.fck, self.fcd, self.fyd)

    @property
    def members(self) -> NbrMembers:
        return NbrMembers(self, STEEL_MODULUS, self.fctd, self.aggressiveness, _RESERVOIR_CLASS)

    def least_eccentricity(self, thickness: float) -> float:
        """M1d,min / Nd. 11.3.3.4.3."""
        return 0.015 + 0.03 * thickness

    def deflection(
        self, thickness: float, depth: float, length: float, compression: Number
    ) -> Number:
        """e2, by the standard column with approximate curvature and αb = 1. 15.8.3.3.2."""
        nu = compression / (thickness * KPA * self.fcd)
        curvature = 0.005 / (thickness * np.maximum(nu + 0.5, 1))
        return length**2 / 10 * curvature

    # Cracks and detailing

    def restraint_steel(
        self, thickness: float, diameter: Number, limit: float, maturity: float, at_ends: bool
    ) -> Worked:
        """As = k·kc·fct,ef·Act/σs, with kc = 1. 17.3.5.2.2.

        σs is that at which the first formula of 17.3.3.2 gives the limit: our choice, in place of
        table 17.2. Restraint at the ends counts as a movement imposed from outside.
        """
        k = 1.0 if at_ends else float(np.interp(thickness, (0.3, 0.8), (0.8, 0.5)))
        fct_ef, a_ct = max(maturity * self.fctm, 3.0), thickness / 2
        squared = 12.5 * self.eta_1 * STEEL_MODULUS * fct_ef * limit / (3 * MM * diameter)
        sigma_s = np.minimum(np.sqrt(squared), self.fyk)
        values = {"k": (k, ""), "fct,ef": (fct_ef, "MPa"), "Act": (a_ct, "m²/m")}
        values |= {"σs": (sigma_s, "MPa")}
        formula = self.formula("17.3.5.2.2", "{k}·{fct,ef}·{Act}/{σs}", values)
        return Worked(k * fct_ef * a_ct / sigma_s, formula)

    def crack_width(self, section: Cracked) -> Worked:
        """wk, the lesser of the two formulas of 17.3.3.2."""
        thickness, depth, phi, spacing, sigma_s, _ = section
        reach = 7.5 * phi  # Of the concrete that one bar controls: figure 17.3.
        a_cr = np.minimum(spacing, 2 * reach) * np.minimum(thickness - depth + reach, thickness)
        rho_r = np.pi * phi**2 / 4 / a_cr
        slip = MM * phi / (12.5 * self.eta_1) * sigma_s / STEEL_MODULUS
        width = slip * np.minimum(3 * sigma_s / self.fctm, 4 / rho_r + 45)
        values = {"φ": (MM * phi, "mm"), "η1": (self.eta_1, ""), "σs": (sigma_s, "MPa")}
        values |= {"Es": (STEEL_MODULUS, "MPa"), "fctm": (self.fctm, "MPa"), "ρr": (rho_r, "")}
        text = "{φ}/(12.5·{η1})·{σs}/{Es}·min(3·{σs}/{fctm}, 4/{ρr} + 45)"
        return Worked(width, self.formula("17.3.3.2", text, values))

    @cached_property
    def _rho_min_percent(self) -> float:
        """Table 17.3 is for CA-50; a weaker steel needs more."""
        return _interpolated(_RHO_MIN_PERCENT, self.fck) * max(1, 500 / self.fyk)

    def minimum_steel(self, thickness: float, depth: Number, two_way_span: bool) -> Worked:
        """ρmin of table 17.3, or the steel for Md,min at the real depth. 17.3.5.2.1.

        A slab takes the share of it that table 19.1 gives.
        """
        percent = self._rho_min_percent
        fctk_sup, w0 = 1.3 * self.fctm, thickness**2 / 6
        md_min = 0.8 * w0 * fctk_sup
        z = depth * (1 + np.sqrt(1 - 2 * md_min / (self.block_stress * depth**2))) / 2
        share = 0.67 if two_way_span else 1.0
        values = {"α": (share, ""), "ρmin": (percent, "%"), "h": (thickness, "m")}
        values |= {"Md,min": (KPA * md_min, "kN·m/m"), "z": (z, "m"), "fyd": (self.fyd, "MPa")}
        text = "{α}·max({ρmin}·{h}, {Md,min}/({z}·{fyd}))"
        least = share * np.maximum(percent / 100 * thickness, md_min / (z * self.fyd))
        return Worked(least, self.formula("17.3.5.2.1 and 19.3.3.2", text, values))

    def deep_beam_mesh(self, thickness: float) -> float:
        """0.075 % of the section. 22.4.4.1 and 22.4.4.3."""
        return 0.00075 * thickness

    def max_spacing(self, thickness: float) -> Worked:
        formula = self.formula("20.1", "min(2·{h}, 0.2 m)", {"h": (thickness, "m")})
        return Worked(min(2 * thickness, 0.20), formula)

    def least_spacing(self, diameter: Number) -> Worked:
        """The clear gap is 1.2 times the aggregate, which is taken to be up to 20 mm."""
        formula = self.formula("18.3.2.2", "{φ} + max({φ}, 25 mm)", {"φ": (MM * diameter, "mm")})
        return Worked(diameter + np.maximum(diameter, 0.025), formula)

    def max_diameter(self, thickness: float) -> Worked:
        return Worked(thickness / 8, self.formula("20.1", "{h}/8", {"h": (thickness, "m")}))

    def anchorage(self, diameter: float, good_bond: bool) -> float:
        """lb of 9.4.2.4, with fbd of 9.3.2.1."""
        eta_2 = 1.0 if good_bond else 0.7
        eta_3 = min((132 - MM * diameter) / 100, 1.0)
        fbd = self.eta_1 * eta_2 * eta_3 * self.fctd
        return max(diameter / 4 * self.fyd / fbd, 25 * diameter)

    def least_anchorage(self, diameter: float, good_bond: bool) -> float:
        """lb,min. 9.4.2.5."""
        return max(0.3 * self.anchorage(diameter, good_bond), 10 * diameter, 0.1)

    def lap(self, diameter: float, good_bond: bool) -> float:
        """l0t. 9.5.2.2."""
        alpha_0t = 2.0  # Table 9.4, for over half of the bars.
        return alpha_0t * self.anchorage(diameter, good_bond)

    def mandrel(self, diameter: float, is_link: bool) -> float:
        """Tables 9.1 for hooks, and 9.2 for links."""
        if is_link and diameter <= 0.010:
            return 3 * diameter
        return (8 if diameter >= 0.020 else 6 if self.fyk > 500 else 5) * diameter

    # Prestress

    def _share_of(self, clause: str, share: float, symbol: str, strength: float) -> Worked:
        formula = self.formula(clause, f"{share:g}·{{{symbol}}}", {symbol: (strength, "MPa")})
        return Worked(share * strength, formula)

    def jacking_limit(self, fptk: float, bonded: bool) -> Worked:
        return self._share_of("9.6.1.2.1", 0.74 if bonded else 0.80, "fptk", fptk)

    def anchored_limit(self, fptk: float, bonded: bool) -> Worked:
        return self._share_of("9.6.1.2.2", 0.74 if bonded else 0.80, "fptk", fptk)

    def relaxation(self, stress_ratio: float) -> float:
        """ψ∞ = 2.5·ψ1000. 9.6.3.4.5."""
        return 2.5 * _interpolated(_PSI_1000_PERCENT, stress_ratio) / 100

    def transfer_compression_limit(self, fckj: float) -> Worked:
        return self._share_of("17.2.4.3.2", 0.7, "fckj", fckj)

    def lasting_compression_limit(self) -> Worked:
        return self._share_of("17.2.4.4.1", 0.45, "fck", self.fck)

    def flexural_tension_limit(self, fckj: float) -> Worked:
        return self._share_of("17.2.4.3.2", 1.2, "fctm", replace(self, fck=fckj).fctm)

"""EN 1992-1-1:2004 and EN 1992-3, with their recommended values and the factors of EN 1990.

For ribbed bars and 20 <= fck <= 90 MPa. Lengths are in m, areas of steel in m² for each metre,
stresses in MPa and crack widths in mm.

The structuralcodes package has these formulas, but it needs Triangle, whose licence does not suit
embedding. The tests check this module against it.
"""

import math
from dataclasses import dataclass, replace
from functools import cached_property
from typing import ClassVar

import numpy as np

from cisterna.codes.check import Formula, Number, Worked
from cisterna.codes.en1992_members import EnMembers
from cisterna.codes.en1992_punching import THINNEST_WITH_LINKS, EnPunching
from cisterna.codes.en1992_restraint import self_stress_factor
from cisterna.codes.factors import Factor, PartialFactors
from cisterna.codes.standard import KPA, MM, Aggregate, Cracked, Standard, Truss

STEEL_MODULUS = 200_000.0
"""Es. 3.2.7 (4)."""

FACTORS = PartialFactors(
    concrete=Factor("γc", 1.5, "EN 1992-1-1, 2.4.2.4"),
    steel=Factor("γs", 1.15, "EN 1992-1-1, 2.4.2.4"),
    weight=Factor("γG,sup", 1.35, "EN 1990, A1.2(B)"),
    favourable_weight=Factor("γG,inf", 1.0, "EN 1990, A1.2(B)"),
    live_load=Factor("γQ", 1.5, "EN 1990, A1.2(B)"),
    # As for a permanent action; EN 1991-4, annex B, allows 1.2.
    liquid=Factor("γF", 1.35, "EN 1990, A1.2(B)"),
    earth=Factor("γG,sup", 1.35, "EN 1990, A1.2(B)"),
    groundwater=Factor("γG,sup", 1.35, "EN 1990, A1.2(B)"),
    prestress=Factor("γP,unfav", 1.2, "EN 1992-1-1, 2.4.2.2 (3)"),
    favourable_prestress=Factor("γP,fav", 1.0, "EN 1992-1-1, 2.4.2.2 (1)"),
    prestress_at_transfer=Factor("γP,unfav", 1.2, "EN 1992-1-1, 2.4.2.2 (3)"),
    temperature=Factor("γQ", 1.5, "EN 1990, A1.2(B)"),
    wind=Factor("γQ", 1.5, "EN 1990, A1.2(B)"),
)
"""For persistent and transient situations."""

_AGGREGATE_FACTORS = {
    Aggregate.BASALT: 1.2,
    Aggregate.GRANITE: 1.0,  # Taken as quartzite.
    Aggregate.LIMESTONE: 0.9,
    Aggregate.SANDSTONE: 0.7,
}
"""3.1.3 (2)."""
_C_MIN_DUR = {"XC1": 0.015, "XC2": 0.025, "XC3": 0.025, "XC4": 0.030}
_C_MIN_DUR |= {"XD1": 0.035, "XD2": 0.040, "XD3": 0.045, "XS1": 0.035, "XS2": 0.040, "XS3": 0.045}
"""cmin,dur for structural class S4, that of 50 years. Table 4.4N."""
_LEAST_FCK = {"XC1": 20, "XC2": 25, "XC3": 25, "XC4": 30}
_LEAST_FCK |= {"XD1": 30, "XD2": 30, "XD3": 35, "XS1": 30, "XS2": 35, "XS3": 35}
"""The indicative classes of annex E."""
_IN_SOIL = "XC2"
_DELTA_C_DEV = 0.010
"""Δcdev. 4.4.1.3."""
_TREATED_WATER = "XD1"
"""Whose cover a tank takes by default: the water may hold chlorides."""
GOOD_BOND = 0.8
"""k1 of (7.11), for ribbed bars."""


def crack_spacing(
    cover: Number, bar: Number, rho_eff: Number, k2: Number, k1: Number = GOOD_BOND
) -> Number:
    """sr,max in m, for bars closer than 5 (c + φ/2). (7.11)."""
    k3, k4 = 3.4, 0.425  # The recommended values.
    return k3 * cover + k1 * k2 * k4 * bar / rho_eff


def wide_crack_spacing(thickness: float, neutral_axis: Number) -> Number:
    """sr,max in m, for bars further apart than 5 (c + φ/2). (7.14)."""
    return 1.3 * (thickness - neutral_axis)


def effective_height(thickness: float, depth: Number, neutral_axis: Number) -> Number:
    """hc,ef in m, of the concrete in tension round the bars. 7.3.2 (3) and figure 7.1."""
    of_section = np.where(neutral_axis > 0, (thickness - neutral_axis) / 3, thickness / 2)
    return np.minimum(2.5 * (thickness - depth), of_section)


def mean_strain(sigma_s: Number, fct_eff: float, rho_eff: Number, alpha_e: float) -> Number:
    """εsm − εcm. (7.9)."""
    kt = 0.4  # Lasting load.
    stiffening = kt * fct_eff / rho_eff * (1 + alpha_e * rho_eff)
    return np.maximum(sigma_s - stiffening, 0.6 * sigma_s) / STEEL_MODULUS


def tight_crack_limit(head: float, thickness: float) -> float:
    """wk1 in mm. EN 1992-3, 7.3.1 (111)."""
    return float(np.interp(head / thickness, (5, 35), (0.2, 0.05)))


@dataclass(frozen=True, kw_only=True)
class En1992(Standard):
    factors: PartialFactors = FACTORS
    exposure: str = "XC3"
    """The class of table 4.1."""
    tightness_class: int = 1
    """EN 1992-3, table 7.105."""

    diameters = (6.0, 8.0, 10.0, 12.0, 16.0, 20.0, 25.0)
    clauses: ClassVar[dict[str, str]] = {
        "bending": "6.1",
        "compression_zone": "5.6.3",
        "maximum_steel": "9.2.1.1",
        "clear_spacing": "8.2",
        "strut": "6.5.2",
        "shear_tie": "6.2.3 (7)",
        "slenderness": "5.8.8 and 12.6.5.1",
        "restraint": "7.3.2",
        "cover": "4.4.1",
        "strength": "E.1",
        "tie_anchorage": "8.4.4",
    }
    cracked_modular_ratio = 15  # The usual allowance for creep, by (7.20).
    greatest_steel_ratio = 0.02  # Half of the 4 % of 9.2.1.1 (3).
    least_tie_ratio = 0.0015  # 9.2.1.1 (1), for C30 and fyk = 500.
    thinnest_with_links = THINNEST_WITH_LINKS
    greatest_slenderness = 86.0  # That of a plain wall, 12.6.5.1 (5); 5.8.8 itself sets none.
    loop_factor = 0.7  # α1 of table 8.2.
    restraint_steel_limits_width = False

    @property
    def name(self) -> str:
        return "EN 1992-1-1"

    # Materials

    @staticmethod
    def secant_modulus(fck: float, aggregate: Aggregate) -> float:
        """Ecm. Table 3.1."""
        fcm = fck + 8
        return _AGGREGATE_FACTORS[aggregate] * 22_000 * math.pow(fcm / 10, 0.3)

    @cached_property
    def fctm(self) -> float:
        """The mean tensile strength. Table 3.1."""
        if self.fck <= 50:
            return 0.3 * math.cbrt(self.fck**2)
        fcm = self.fck + 8
        return 2.12 * math.log(1 + fcm / 10)

    @cached_property
    def fctd(self) -> float:
        """fctk,0.05 / γc, with αct = 1. (3.16)."""
        fctk_005 = 0.7 * self.fctm
        return fctk_005 / self.factors.concrete.value

    @cached_property
    def _fctd_up_to_c60(self) -> float:
        return replace(self, fck=min(self.fck, 60)).fctd

    # Exposure

    def cover(self, holds_liquid: bool) -> float:
        """cnom = cmin + Δcdev. (4.1)."""
        c_min = max(_C_MIN_DUR[self.exposure], _C_MIN_DUR[_TREATED_WATER] * holds_liquid)
        return c_min + _DELTA_C_DEV

    def least_cover(self, holds_liquid: bool, in_soil: bool) -> float:
        """The job's class says what the liquid holds; but a wet or buried face is at least XC2."""
        damp = _C_MIN_DUR[_IN_SOIL] if holds_liquid or in_soil else 0.0
        return max(_C_MIN_DUR[self.exposure], damp) + _DELTA_C_DEV

    def thickest_bar(self, cover: float) -> Worked:
        """cmin,b. Table 4.2."""
        formula = self.formula("4.4.1.2", "{cnom} − 10 mm", {"cnom": (MM * cover, "mm")})
        return Worked(cover - _DELTA_C_DEV, formula)

    def least_strength(self, is_prestressed: bool) -> float:
        return _LEAST_FCK[self.exposure]

    @property
    def dry_crack_limit(self) -> float:
        """wmax. Table 7.1N."""
        return 0.4 if self.exposure == "XC1" else 0.3

    def liquid_crack_limit(self, head: float, thickness: float) -> float:
        """Class 0 keeps the limit of a dry face. EN 1992-3, 7.3.1 (111)."""
        return tight_crack_limit(head, thickness) if self.tightness_class else self.dry_crack_limit

    def tight_compression_zone(self, thickness: float) -> Worked | None:
        """xmin, for classes 2 and 3."""
        if self.tightness_class < 2:
            return None
        formula = Formula("EN 1992-3, 7.3.1 (112)", "min(50 mm, 0.2·{h})", {"h": (thickness, "m")})
        return Worked(min(0.05, 0.2 * thickness), formula)

    # Strength

    @cached_property
    def block_stress(self) -> float:
        """η·fcd, with αcc = 1. (3.21) and (3.22)."""
        eta = 1 - max(self.fck - 50, 0) / 200
        return eta * self.fcd

    @cached_property
    def block_depth(self) -> float:
        """λ. (3.19) and (3.20)."""
        return 0.8 - max(self.fck - 50, 0) / 400

    @property
    def neutral_axis_limit(self) -> float:
        """5.6.3 (2)."""
        return 0.45 if self.fck <= 50 else 0.35

    @property
    def strut_strength(self) -> float:
        """0.6·ν′·fcd. (6.56) and (6.57N)."""
        nu_prime = 1 - self.fck / 250
        return 0.6 * nu_prime * self.fcd

    def shear_capacity(self, depth: Number, steel: Number, compression: Number) -> Worked:
        """VRd,c in kN/m. (6.2a), (6.2b) and (6.3N)."""
        c_rdc, k1 = 0.18 / self.factors.concrete.value, 0.15
        k = np.minimum(1 + np.sqrt(0.2 / depth), 2)
        rho_l = np.minimum(steel / depth, 0.02)
        v_min = 0.035 * k**1.5 * math.sqrt(self.fck)
        sigma_cp = np.minimum(compression, 0.2 * self.fcd)
        stress = np.maximum(c_rdc * k * np.cbrt(100 * rho_l * self.fck), v_min) + k1 * sigma_cp
        values = {"CRd,c": (c_rdc, ""), "k": (k, ""), "ρ": (rho_l, ""), "fck": (self.fck, "MPa")}
        values |= {"vmin": (v_min, "MPa"), "σcp": (sigma_cp, "MPa"), "d": (depth, "m")}
        text = "max(max({CRd,c}·{k}·∛(100·{ρ}·{fck}), {vmin}) + 0.15·{σcp}, 0)·{d}"
        return Worked(KPA * np.maximum(stress, 0) * depth, self.formula("6.2.2", text, values))

    def shift(self, depth: float, has_links: bool) -> float:
        """al = d without links, 6.2.2 (5); with them z·cot θ/2 of (9.2), at the flattest struts."""
        z, cot_theta = 0.9 * depth, 2.5
        return z * cot_theta / 2 if has_links else depth

    def links(
        self, thickness: float, depth: Number, shear: Number, is_pulled: Number, cot_limit: Number
    ) -> Truss:
        """With the flattest struts that do not crush. (6.7N), (6.8), (6.9) and (9.5N)."""
        z, nu_1 = 0.9 * depth, 0.6 * (1 - self.fck / 250)
        crushing = KPA * z * nu_1 * self.fcd
        # cot θ + tan θ may reach this, which is at least 2.
        allowed = np.maximum(crushing / np.maximum(shear, 1e-9), 2)
        cot_theta = np.clip(np.minimum((allowed + np.sqrt(allowed**2 - 4)) / 2, cot_limit), 1, 2.5)
        values = {"z": (z, "m"), "ν1": (nu_1, ""), "fcd": (self.fcd, "MPa")}
        values |= {"cot θ": (cot_theta, "")}
        formula = self.formula("6.2.3", "{z}·{ν1}·{fcd}/({cot θ} + 1/{cot θ})", values)
        struts = Worked(crushing / (cot_theta + 1 / cot_theta), formula)

        least = 0.08 * math.sqrt(self.fck) / self.fyk
        area = np.maximum(shear / (z * KPA * self.fyd * cot_theta), least)
        values = {"VEd": (shear, "kN/m"), "z": (z, "m"), "fywd": (self.fyd, "MPa")}
        values |= {"cot θ": (cot_theta, ""), "ρw,min": (least, "")}
        formula = self.formula("6.2.3", "max({VEd}/({z}·{fywd}·{cot θ}), {ρw,min})", values)
        return Truss(struts, Worked(area, formula), spacing=0.75 * depth)

    @property
    def punching(self) -> EnPunching:
        return EnPunching(self.name, self.fck, self.fcd, self.fyd)

    @property
    def members(self) -> EnMembers:
        return EnMembers(self, STEEL_MODULUS, effective_height)

    def least_eccentricity(self, thickness: float) -> float:
        """e0. 6.1 (4)."""
        return max(thickness / 30, 0.02)

    def deflection(
        self, thickness: float, depth: float, length: float, compression: Number
    ) -> Number:
        """ei of 5.2 (9), and e2 of 5.8.8 with Kr = 1, which is safe whatever the bars."""
        phi_ef = 2.0  # Liquid and earth are lasting loads.
        beta = 0.35 + self.fck / 200 - math.sqrt(12) * length / thickness / 150
        k_phi = max(1 + beta * phi_ef, 1)
        curvature = k_phi * self.fyd / STEEL_MODULUS / (0.45 * depth)
        return length / 400 + length**2 / 10 * curvature

    # Cracks and detailing

    def restraint_steel(
        self, thickness: float, diameter: Number, limit: float, maturity: float, at_ends: bool
    ) -> Worked:
        """As,min of (7.1), with kc = 1 and σs = fyk, for concrete that cracks when mature."""
        k, a_ct = self_stress_factor(thickness), thickness / 2
        values = {"k": (k, ""), "fct,eff": (self.fctm, "MPa"), "Act": (a_ct, "m²/m")}
        values |= {"fyk": (self.fyk, "MPa")}
        formula = self.formula("7.3.2", "{k}·{fct,eff}·{Act}/{fyk}", values)
        return Worked(k * self.fctm * a_ct / self.fyk, formula)

    def crack_width(self, section: Cracked) -> Worked:
        """wk = sr,max·(εsm − εcm). (7.8)."""
        thickness, depth, phi, spacing, sigma_s, x = section
        cover = thickness - depth - phi / 2
        rho_eff = np.pi * phi**2 / 4 / spacing / effective_height(thickness, depth, x)
        k2 = np.where(x > 0, 0.5, 1.0)  # Bending, or tension throughout.
        widest_close = 5 * (cover + phi / 2)
        # (7.14) can give less than (7.11) does at its own limit; wider bars never crack less.
        close = crack_spacing(cover, phi, rho_eff * np.maximum(spacing / widest_close, 1), k2)
        wide = np.where(spacing > widest_close, wide_crack_spacing(thickness, x), 0)
        sr_max = np.maximum(close, wide)
        alpha_e = STEEL_MODULUS / self.secant_modulus(self.fck, Aggregate.GRANITE)
        width = MM * sr_max * mean_strain(sigma_s, self.fctm, rho_eff, alpha_e)
        values = {"sr": (MM * sr_max, "mm"), "σs": (sigma_s, "MPa"), "fctm": (self.fctm, "MPa")}
        values |= {"ρ": (rho_eff, ""), "αe": (alpha_e, ""), "Es": (STEEL_MODULUS, "MPa")}
        text = "{sr}·max({σs} − 0.4·{fctm}/{ρ}·(1 + {αe}·{ρ}), 0.6·{σs})/{Es}"
        return Worked(width, self.formula("7.3.4", text, values))

    def minimum_steel(self, thickness: float, depth: Number, two_way_span: bool) -> Worked:
        """(9.1N)."""
        values = {"fctm": (self.fctm, "MPa"), "fyk": (self.fyk, "MPa"), "d": (depth, "m")}
        formula = self.formula("9.2.1.1", "max(0.26·{fctm}/{fyk}, 0.0013)·{d}", values)
        return Worked(max(0.26 * self.fctm / self.fyk, 0.0013) * depth, formula)

    def deep_beam_mesh(self, thickness: float) -> float:
        """As,dbmin: 0.1 % of the section, and 150 mm² for each metre. 9.7 (1)."""
        return max(0.001 * thickness, 150e-6)

    def max_spacing(self, thickness: float) -> Worked:
        """smax,slabs where the moments are greatest."""
        formula = self.formula("9.3.1.1", "min(2·{h}, 0.25 m)", {"h": (thickness, "m")})
        return Worked(min(2 * thickness, 0.25), formula)

    def least_spacing(self, diameter: Number) -> Worked:
        """The clear gap is 5 mm more than the aggregate, which is taken to be up to 20 mm."""
        formula = self.formula("8.2", "{φ} + max({φ}, 25 mm)", {"φ": (MM * diameter, "mm")})
        return Worked(diameter + np.maximum(diameter, 0.025), formula)

    def max_diameter(self, thickness: float) -> Worked:
        """The standard sets no limit; an eighth of the thickness is usual."""
        return Worked(thickness / 8, Formula("good practice", "{h}/8", {"h": (thickness, "m")}))

    def _required_anchorage(self, diameter: float, good_bond: bool) -> float:
        """lb,rqd of (8.3), with fbd of (8.2), which gains nothing above C60."""
        eta_1 = 1.0 if good_bond else 0.7
        eta_2 = min((132 - MM * diameter) / 100, 1.0)
        fbd = 2.25 * eta_1 * eta_2 * self._fctd_up_to_c60
        return diameter / 4 * self.fyd / fbd

    def anchorage(self, diameter: float, good_bond: bool) -> float:
        """lbd, with α1 to α5 at 1. (8.4) and (8.6)."""
        return max(self._required_anchorage(diameter, good_bond), 10 * diameter, 0.1)

    def least_anchorage(self, diameter: float, good_bond: bool) -> float:
        """lb,min. (8.6)."""
        return max(0.3 * self._required_anchorage(diameter, good_bond), 10 * diameter, 0.1)

    def lap(self, diameter: float, good_bond: bool) -> float:
        """l0, with α1 to α5 at 1. (8.10) and (8.11)."""
        alpha_6 = 1.5  # Table 8.3, for over half of the bars.
        return max(alpha_6 * self._required_anchorage(diameter, good_bond), 15 * diameter, 0.2)

    def mandrel(self, diameter: float, is_link: bool) -> float:
        """φm,min. Table 8.1N."""
        return (4 if diameter <= 0.016 else 7) * diameter

    # Prestress

    def _tendon_limit(self, clause: str, of_fpk: float, of_proof: float, fpk: float) -> Worked:
        proof = 0.86 * fpk  # fp0.1k of the strand in EN 10138-3.
        text = f"min({of_fpk:g}·{{fpk}}, {of_proof:g}·{{fp0.1k}})"
        formula = self.formula(clause, text, {"fpk": (fpk, "MPa"), "fp0.1k": (proof, "MPa")})
        return Worked(min(of_fpk * fpk, of_proof * proof), formula)

    def jacking_limit(self, fptk: float, bonded: bool) -> Worked:
        """σp,max. (5.41)."""
        return self._tendon_limit("5.10.2.1", of_fpk=0.8, of_proof=0.9, fpk=fptk)

    def anchored_limit(self, fptk: float, bonded: bool) -> Worked:
        """σpm0. (5.43)."""
        return self._tendon_limit("5.10.3", of_fpk=0.75, of_proof=0.85, fpk=fptk)

    def relaxation(self, stress_ratio: float) -> float:
        """Class 2. (3.29), with the values of 3.3.2 (6) and (8)."""
        mu, rho_1000, hours = stress_ratio, 2.5, 500_000
        return 0.66 * rho_1000 * math.exp(9.1 * mu) * math.pow(hours / 1000, 0.75 * (1 - mu)) * 1e-5

    def transfer_compression_limit(self, fckj: float) -> Worked:
        """(5.42)."""
        formula = self.formula("5.10.2.2", "0.6·{fck(t)}", {"fck(t)": (fckj, "MPa")})
        return Worked(0.6 * fckj, formula)

    def lasting_compression_limit(self) -> Worked:
        """Up to which creep is linear."""
        formula = self.formula("7.2 (3)", "0.45·{fck}", {"fck": (self.fck, "MPa")})
        return Worked(0.45 * self.fck, formula)

    def flexural_tension_limit(self, fckj: float) -> Worked:
        """fct,eff, up to which a section is uncracked."""
        fctm = replace(self, fck=fckj).fctm
        return Worked(fctm, self.formula("7.1 (2)", "{fctm}", {"fctm": (fctm, "MPa")}))

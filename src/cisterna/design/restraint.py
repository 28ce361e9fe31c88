"""Steel against the cracks of restrained shrinkage and heat of hydration.

One face takes half the section, in pure tension. It needs the greater of this steel and that for
its loads, not their sum.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from enum import Enum
from typing import NamedTuple

import numpy as np

from cisterna.codes import ciria_c766 as c766
from cisterna.codes import en1992
from cisterna.codes import en1992_restraint as en
from cisterna.codes.check import Formula, Number, Worked
from cisterna.codes.en1992_restraint import Cement
from cisterna.codes.standard import MM, Aggregate, Standard
from cisterna.notices import Notice, Term

_AGES = (en.EARLY_AGE, en.LATE_AGE)
_WIDEST_ABOVE_FOOT = 0.1
"""Of a wall's length: the height at which its cracks are widest."""


class WidthMethod(Enum):
    CIRIA_C766 = "CIRIA C766"
    EN_1992_3 = "EN 1992-3, annex M"


@dataclass(frozen=True)
class RestraintBrief:
    """What the user says of the restraint. None leaves a value to the method."""

    at_ends: bool = False
    method: WidthMethod | None = None
    """None if the standard's least steel is all."""
    pour_length: float | None = None
    early_drop: float | None = None
    seasonal_drop: float = c766.SEASONAL_DROP
    expansion: float = c766.EXPANSION
    factor: float | None = None
    humidity: float = 80.0
    drying: float | None = None
    cement: Cement = Cement.NORMAL

    def on(self, standard: Standard, thickness: float, height: float | None) -> "Restrained":
        """`height` is that of a wall, and None for anything else."""
        factor = en.FOOT_RESTRAINT
        if self.pour_length and height:
            ratio = self.pour_length / height
            rise = min(_WIDEST_ABOVE_FOOT * ratio, 1.0)
            factor += (en.top_restraint(ratio) - factor) * rise
        # Both faces dry, so the notional size is the thickness.
        drying = en.drying_shrinkage(standard.fck, self.humidity, thickness, self.cement)
        return Restrained(
            self,
            standard,
            thickness,
            factor if self.factor is None else self.factor,
            c766.early_drop(thickness) if self.early_drop is None else self.early_drop,
            drying if self.drying is None else self.drying,
        )


class Restrained(NamedTuple):
    """One panel's restraint, with every value settled."""

    brief: RestraintBrief
    standard: Standard
    thickness: float
    factor: float
    early_drop: float
    drying: float

    def least_steel(self, diameter: Number, crack_limit: float) -> Worked:
        young = en.maturity(en.EARLY_AGE, self.brief.cement)
        at_ends = self.brief.at_ends
        return self.standard.restraint_steel(self.thickness, diameter, crack_limit, young, at_ends)

    def crack_width(self, diameter: Number, steel: Number, cover: Number) -> Worked | None:
        """wk in mm, the greater of the early and the final one; None if there is no method."""
        method = self.brief.method
        if method is None:
            return None
        rho_eff = steel / np.minimum(self.thickness / 2, 2.5 * (cover + diameter / 2))
        is_c766 = method is WidthMethod.CIRIA_C766
        k1 = c766.bond_factor(self.thickness, cover) if is_c766 else en1992.GOOD_BOND
        spacing = en1992.crack_spacing(cover, diameter, rho_eff, k2=1.0, k1=k1)
        strains = self._at_ends(steel, is_c766) if self.brief.at_ends else self._on_edge(is_c766)
        strain = np.maximum(*strains)
        values = {"sr": (MM * spacing, "mm"), "εcr": (strain, "")}
        return Worked(MM * spacing * strain, Formula(method.value, "{sr}·{εcr}", values))

    def _concrete(self, age: float) -> tuple[float, float]:
        """fctm(t) and Ecm(t)."""
        concrete, beta_cc = (
            en1992.En1992(fck=self.standard.fck),
            en.maturity(age, self.brief.cement),
        )
        modulus = concrete.secant_modulus(concrete.fck, Aggregate.GRANITE)
        return beta_cc * concrete.fctm, beta_cc**0.3 * modulus

    def _on_edge(self, is_c766: bool) -> tuple[float, float]:
        """The strain that opens the cracks, early and in the end."""
        young, old = (en.autogenous_shrinkage(self.standard.fck, t) for t in _AGES)
        early = self.brief.expansion * self.early_drop + young
        later = self.brief.expansion * self.brief.seasonal_drop + old - young
        if not is_c766:
            final = early + later + self.drying
            return (
                en.edge_restraint_strain(self.factor, early),
                en.edge_restraint_strain(self.factor, final),
            )
        at_first = c766.early_strain(self.factor, early)
        at_last = at_first + c766.later_strain(self.factor, later, self.drying)
        first, last = (c766.strain_capacity(*self._concrete(t), t == en.EARLY_AGE) for t in _AGES)
        return c766.crack_inducing_strain(at_first, first), c766.crack_inducing_strain(
            at_last, last
        )

    def _at_ends(self, steel: Number, is_c766: bool) -> Iterator[Number]:
        """The strain in a crack that the whole force of cracking opens, early and in the end."""
        k, rho = en.self_stress_factor(self.thickness), steel / (self.thickness / 2)
        for fctm, modulus in map(self._concrete, _AGES):
            fct_eff, alpha_e = (
                fctm * (c766.SUSTAINED if is_c766 else 1),
                en1992.STEEL_MODULUS / modulus,
            )
            yield en.end_restraint_strain(k, fct_eff, alpha_e, rho) / en1992.STEEL_MODULUS

    def assumption(self) -> Notice:
        """The method, and the values that it took."""
        brief, clause = self.brief, self.standard.clause("restraint")
        kind = Term("at both ends" if brief.at_ends else "along one edge")
        if brief.method is None:
            return Notice("RESTRAINT.steel", kind=kind, clause=clause)
        if brief.at_ends:
            return Notice("RESTRAINT.ends", kind=kind, clause=clause, method=brief.method.value)
        return Notice(
            "RESTRAINT.edge",
            kind=kind,
            clause=clause,
            method=brief.method.value,
            thickness_m=self.thickness,
            factor=self.factor,
            early_drop_celsius=self.early_drop,
            seasonal_drop_celsius=brief.seasonal_drop,
            expansion_microstrain=1e6 * brief.expansion,
            drying_microstrain=1e6 * self.drying,
        )

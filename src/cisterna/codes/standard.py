"""What the design of a section asks of a standard. Lengths are in m and stresses in MPa."""

from abc import ABC, abstractmethod
from dataclasses import dataclass
from typing import Any, ClassVar, NamedTuple

from cisterna.codes.check import Formula

Number = Any
"""A float, or an array of them."""


class Cracked(NamedTuple):
    """A cracked section in service."""

    thickness: float
    depth: Number
    diameter: Number
    spacing: Number
    steel_stress: Number
    neutral_axis: Number
    """From the compressed face; 0 if the whole section is in tension."""


class LoadFactors(NamedTuple):
    """When unfavourable. A permanent load that helps takes 1, and a variable one 0."""

    permanent: float
    variable: float
    liquid: float


@dataclass(frozen=True)
class Standard(ABC):
    fck: float
    fyk: float = 500.0

    gamma_c: ClassVar[float]
    load_factors: ClassVar[LoadFactors]
    diameters: ClassVar[tuple[float, ...]]
    """In mm."""
    clauses: ClassVar[dict[str, str]]

    @property
    def fcd(self) -> float:
        return self.fck / self.gamma_c

    @property
    def fyd(self) -> float:
        return self.fyk / 1.15

    @property
    def fctd(self) -> float:
        return 0.7 * self.fctm / self.gamma_c

    @property
    def strut_strength(self) -> float:
        """Of concrete that is crossed by tension."""
        return 0.6 * (1 - self.fck / 250) * self.fcd

    @property
    def block_depth(self) -> float:
        """λ."""
        return 0.8 - max(self.fck - 50, 0) / 400

    @property
    def neutral_axis_limit(self) -> float:
        return 0.45 if self.fck <= 50 else 0.35

    def clause(self, check: str) -> str:
        return f"{self.name}, {self.clauses[check]}"

    def bond_length(self, diameter: float, good_bond: bool) -> float:
        """That anchors the yield stress."""
        large = min(1.0, (132 - 1000 * diameter) / 100)
        return diameter * self.fyd / (4 * 2.25 * (1 if good_bond else 0.7) * large * self.fctd)

    @property
    @abstractmethod
    def name(self) -> str: ...

    @property
    @abstractmethod
    def fctm(self) -> float: ...

    @property
    @abstractmethod
    def block_stress(self) -> float: ...

    @abstractmethod
    def minimum_steel(
        self, thickness: float, depth: Number, two_way_span: bool
    ) -> tuple[Number, Formula]:
        """In m²/m."""

    @abstractmethod
    def max_spacing(self, thickness: float) -> float: ...

    @abstractmethod
    def shear_capacity(
        self, depth: Number, steel: Number, compression: Number
    ) -> tuple[Number, Formula]:
        """In kN/m, without stirrups. `compression` is the mean stress, negative in tension."""

    @abstractmethod
    def crack_width(self, section: Cracked) -> tuple[Number, Formula]:
        """In mm."""

    @abstractmethod
    def anchorage(self, diameter: float, good_bond: bool) -> float: ...

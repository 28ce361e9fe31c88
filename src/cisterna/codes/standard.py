"""What design asks of a standard. It holds no value of any; each has its own module.

Lengths are in m, areas of steel in m² for each metre, stresses in MPa and crack widths in mm.
"""

from abc import ABC, abstractmethod
from dataclasses import dataclass
from enum import Enum, auto
from functools import cached_property
from typing import ClassVar, NamedTuple

from cisterna.codes.check import Formula, Number, Values, Worked
from cisterna.codes.factors import PartialFactors
from cisterna.codes.members import MemberRules
from cisterna.codes.punching import PunchingRules

KPA = 1000.0
"""In one MPa."""
MM = 1000.0
"""In one m."""


class Aggregate(Enum):
    BASALT = auto()
    GRANITE = auto()
    LIMESTONE = auto()
    SANDSTONE = auto()


class Cracked(NamedTuple):
    """A cracked section in service."""

    thickness: float
    depth: Number
    diameter: Number
    spacing: Number
    steel_stress: Number
    neutral_axis: Number
    """From the compressed face; 0 if the whole section is in tension."""


class Truss(NamedTuple):
    """A slab with links."""

    struts: Worked
    """The shear in kN/m at which they crush."""
    area: Worked
    """Of the links, in m² for each m²."""
    spacing: Number
    """The greatest, along the span."""


@dataclass(frozen=True, kw_only=True)
class Standard(ABC):
    """A standard, for one concrete and one steel."""

    fck: float
    fyk: float = 500.0
    factors: PartialFactors

    diameters: ClassVar[tuple[float, ...]]
    """Of the bars on sale, in mm."""
    clauses: ClassVar[dict[str, str]]
    """By the name of a check."""
    cracked_modular_ratio: ClassVar[float]
    """Es / Ec, for the stresses in a cracked section."""
    greatest_steel_ratio: ClassVar[float]
    """Of the bars on one face to the gross section."""
    least_tie_ratio: ClassVar[float]
    """Of a deep beam's main tie to its section."""
    thinnest_with_links: ClassVar[float]
    greatest_slenderness: ClassVar[float]
    """λ, up to which `deflection` holds."""
    loop_factor: ClassVar[float]
    """Of a straight anchorage, for a bar that ends in a loop."""
    restraint_steel_limits_width: ClassVar[bool]
    """Whether `restraint_steel` aims at the limit on cracks, or only keeps the bars elastic."""

    @cached_property
    def fcd(self) -> float:
        return self.fck / self.factors.concrete.value

    @cached_property
    def fyd(self) -> float:
        return self.fyk / self.factors.steel.value

    def clause(self, check: str) -> str:
        return f"{self.name}, {self.clauses[check]}"

    def formula(self, clause: str, text: str, values: Values) -> Formula:
        return Formula(f"{self.name}, {clause}", text, values)

    @property
    @abstractmethod
    def name(self) -> str: ...

    # Materials

    @staticmethod
    @abstractmethod
    def secant_modulus(fck: float, aggregate: Aggregate) -> float: ...

    @property
    @abstractmethod
    def fctm(self) -> float: ...

    # Exposure

    @abstractmethod
    def cover(self, holds_liquid: bool) -> float:
        """The nominal cover that a slab or wall takes by default."""

    @abstractmethod
    def least_cover(self, holds_liquid: bool, in_soil: bool) -> float:
        """The nominal cover that the exposure asks for."""

    @abstractmethod
    def thickest_bar(self, cover: float) -> Worked:
        """The diameter that this nominal cover can bond."""

    @abstractmethod
    def least_strength(self, is_prestressed: bool) -> float:
        """The fck that the exposure asks for."""

    @property
    @abstractmethod
    def dry_crack_limit(self) -> float: ...

    @abstractmethod
    def liquid_crack_limit(self, head: float, thickness: float) -> float: ...

    @abstractmethod
    def tight_compression_zone(self, thickness: float) -> Worked | None:
        """The depth that must stay compressed for the liquid to be held; None if none must."""

    # Strength

    @property
    @abstractmethod
    def block_stress(self) -> float:
        """The stress of the rectangular block."""

    @property
    @abstractmethod
    def block_depth(self) -> float:
        """λ, the depth of the rectangular block over that of the neutral axis."""

    @property
    @abstractmethod
    def neutral_axis_limit(self) -> float:
        """The greatest x / d, for ductility."""

    @property
    @abstractmethod
    def strut_strength(self) -> float:
        """The design strength of concrete that is crossed by tension."""

    @abstractmethod
    def shear_capacity(self, depth: Number, steel: Number, compression: Number) -> Worked:
        """In kN/m, without links. `compression` is the mean stress, negative in tension."""

    @abstractmethod
    def links(
        self, thickness: float, depth: Number, shear: Number, is_pulled: Number, cot_limit: Number
    ) -> Truss:
        """For this shear in kN/m. cot θ of the struts is at most `cot_limit`, or else 1."""

    @abstractmethod
    def shift(self, depth: float, has_links: bool) -> float:
        """al of a slab or wall: how far inclined cracks carry a bar's force past its section."""

    @property
    @abstractmethod
    def punching(self) -> PunchingRules: ...

    @property
    @abstractmethod
    def members(self) -> MemberRules: ...

    @abstractmethod
    def least_eccentricity(self, thickness: float) -> float: ...

    @abstractmethod
    def deflection(
        self, thickness: float, depth: float, length: float, compression: Number
    ) -> Number:
        """The eccentricity that slenderness adds, for this buckling length and force in kN/m."""

    # Cracks and detailing

    @abstractmethod
    def restraint_steel(
        self, thickness: float, diameter: Number, limit: float, maturity: float, at_ends: bool
    ) -> Worked:
        """The least steel on each face. `maturity` is fctm at cracking over that at 28 days."""

    @abstractmethod
    def crack_width(self, section: Cracked) -> Worked: ...

    @abstractmethod
    def minimum_steel(self, thickness: float, depth: Number, two_way_span: bool) -> Worked: ...

    @abstractmethod
    def deep_beam_mesh(self, thickness: float) -> float:
        """The least steel on each face of a deep beam, in each direction."""

    @abstractmethod
    def max_spacing(self, thickness: float) -> Worked: ...

    @abstractmethod
    def least_spacing(self, diameter: Number) -> Worked:
        """Between the bars' centres, so that concrete can pass."""

    @abstractmethod
    def max_diameter(self, thickness: float) -> Worked: ...

    @abstractmethod
    def anchorage(self, diameter: float, good_bond: bool) -> float:
        """The straight length that anchors a bar at its design strength."""

    @abstractmethod
    def least_anchorage(self, diameter: float, good_bond: bool) -> float:
        """However low the bar's stress."""

    @abstractmethod
    def lap(self, diameter: float, good_bond: bool) -> float:
        """The length of a lap in tension, with every bar lapped at one section."""

    @abstractmethod
    def mandrel(self, diameter: float, is_link: bool) -> float:
        """The least diameter that a bar may be bent round without harm to the steel."""

    # Prestress, with low-relaxation strand

    @abstractmethod
    def jacking_limit(self, fptk: float, bonded: bool) -> Worked:
        """The greatest stress in a tendon at the jack."""

    @abstractmethod
    def anchored_limit(self, fptk: float, bonded: bool) -> Worked:
        """The greatest stress in a tendon once it is anchored."""

    @abstractmethod
    def relaxation(self, stress_ratio: float) -> float:
        """The share of its stress that a tendon loses in the end, from its stress over fptk."""

    @abstractmethod
    def transfer_compression_limit(self, fckj: float) -> Worked: ...

    @abstractmethod
    def lasting_compression_limit(self) -> Worked: ...

    @abstractmethod
    def flexural_tension_limit(self, fckj: float) -> Worked:
        """The stress up to which prestressed concrete of this strength needs no bars."""

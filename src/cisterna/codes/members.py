"""What the design of beams and columns asks of a standard.

Stresses are in MPa, forces in kN, lengths in m and areas in m².
"""

from typing import NamedTuple, Protocol

from cisterna.codes.check import Number, Worked


class StressLaws(NamedTuple):
    """The parabola and rectangle of the concrete, and bars that yield and do not harden."""

    peak: float
    exponent: float
    peak_strain: float
    crushing_strain: float
    fyd: float
    modulus: float
    steel_strain: float
    """The greatest, in tension."""


class TrussValues(NamedTuple):
    nu_fcd: float
    """The strength of cracked concrete, of which the next two are shares."""
    in_shear: float
    """Times bw·d, the shear that crushes struts at 45°."""
    in_torsion: float
    """Times Ak·t, the torque that does."""
    concrete: float
    """Times bw·d, the shear that needs no links."""
    fywd: float
    flattest: float
    """The greatest cot θ."""
    least_links: float
    """ρw,min."""


class SlenderPlane(NamedTuple):
    """A compressed span, as it bends in one plane. Its forces may be arrays."""

    height: float
    length: float
    """The effective one."""
    slenderness: float
    area: float
    steel: float
    bar_radius: float
    """Of gyration, of all the bars."""
    creep: float
    compression: Number
    moment: Number
    """The greatest of first order, as a magnitude."""
    end_ratio: Number
    """The lesser end moment over that one: positive in single curvature, and 1 if the span sways
    or is loaded between its ends."""


class MemberRules(Protocol):
    @property
    def laws(self) -> StressLaws: ...

    @property
    def truss(self) -> TrussValues: ...

    least_across: float
    """The share of one plane's least moment that acts with the whole of the other's."""
    greatest_slenderness: float
    greatest_steel_ratio: float
    flattest_column: float
    """The ratio of its sides, past which a column is a wall."""
    thinnest_link: float
    twisted_bar_spacing: float

    def clause(self, check: str) -> str: ...

    def least_cover(self, holds_liquid: bool, in_soil: bool) -> float: ...

    def least_size(self, is_column: bool) -> tuple[float, float]:
        """The least side, and the least area."""

    def load_factor(self, side: float) -> float:
        """On the forces of a column whose lesser side is this."""

    def shortest_span(self, is_continuous: bool) -> float:
        """In depths. A shorter one is a deep beam."""

    def longest_unbraced(self, width: float, depth: float) -> Worked:
        """The length of beam that does not buckle sideways."""

    def column_moment(self, plane: SlenderPlane, is_imperfect: bool) -> Worked:
        """With second order, and with the least moment and imperfections if `is_imperfect`."""

    def least_column_steel(self, area: float, compression: float, is_pile: bool) -> Worked: ...

    def thinnest_column_bar(self, is_pile: bool) -> float: ...

    def column_bar_spacing(self, side: float, is_pile: bool) -> float:
        """The greatest, between centres."""

    def column_link_spacing(self, side: float, bar: float) -> Worked: ...

    def held_within(self, link: float) -> float:
        """How far from a link's corner a compressed bar may lie."""

    def side_bars(self, width: float, depth: float) -> tuple[float, float]:
        """A beam's steel on each side, for each metre of depth, and its greatest spacing."""

    def tube_wall(self, solid: float, inset: float, side: float) -> float:
        """The wall that carries torsion, from A/u, the corner bars' inset and the lesser side."""

    def tension_ring(self, diameter: float, depth: Number, neutral_axis: Number, /) -> Number:
        """The thickness of the concrete that goes with a round section's bars, for cracks."""

    def link_spacing(self, depth: float, used: float) -> Worked:
        """The greatest along the span, where shear is this share of that which crushes struts."""

    def leg_spacing(self, depth: float, used: float) -> float:
        """The same, across the section."""

    def twisted_link_spacing(self, perimeter: float, side: float) -> Worked | None: ...

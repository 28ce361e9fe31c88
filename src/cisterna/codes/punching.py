"""What the check of punching asks of a standard. Stresses are in MPa, and lengths in m."""

from typing import NamedTuple, Protocol

from cisterna.codes.check import Number, Worked
from cisterna.codes.perimeters import Perimeter, PunchingLoad


class SlabAtColumn(NamedTuple):
    thickness: float
    rho: Number
    """√(ρx·ρy), of the bars in tension."""
    tension: Number
    """The mean membrane stress, where it is tension. Compression may not last, and is left out."""


class PunchingRules(Protocol):
    last_ring_within: float
    """The last ring of links lies at most this many depths inside the perimeter that needs none."""
    least_rings: int
    ring_spacing: float
    """In depths."""
    integrity_factor: float
    """On the force, for the bars through the column that hold the slab once it has punched."""

    def stress(self, perimeter: Perimeter, load: PunchingLoad) -> Worked:
        """The shear stress on the control perimeter."""

    def resistance(self, perimeter: Perimeter, slab: SlabAtColumn) -> Worked:
        """The stress that the concrete carries without links."""

    def greatest_resistance(self, perimeter: Perimeter, slab: SlabAtColumn) -> Worked:
        """The stress that it carries with any links."""

    def reinforced_resistance(
        self, perimeter: Perimeter, slab: SlabAtColumn, steel: float
    ) -> Worked:
        """What the stress is held against, once each ring has this many m² of links."""

    def ring_steel(self, perimeter: Perimeter, slab: SlabAtColumn, stress: Number) -> Number:
        """The links in one ring, in m²."""

    def face_stress(self, perimeter: Perimeter, load: PunchingLoad) -> Number: ...

    def face_resistance(self) -> Worked: ...

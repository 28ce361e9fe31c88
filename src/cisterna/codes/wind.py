"""What a design asks of a standard for wind. Lengths are in m, and pressures in kPa."""

from typing import NamedTuple, Protocol


class Body(NamedTuple):
    """As the wind meets it."""

    width: float
    """Across the wind."""
    depth: float
    """Along the wind."""
    height: float
    top: float
    """Above the ground."""
    is_round: bool = False


class WindRules(Protocol):
    @property
    def name(self) -> str: ...

    def pressure(self, height: float, size: float) -> float:
        """At this height, on a structure whose largest dimension is `size`."""

    def force_coefficient(self, body: Body) -> float: ...

    def member_coefficient(self, is_round: bool) -> float:
        """Of a long beam or column, on the side that the wind meets."""

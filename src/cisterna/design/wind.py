"""The wind on a tank and on its frame, unfactored. Lengths are in m, and pressures in kPa."""

from dataclasses import dataclass

from cisterna.codes.wind import Body, WindRules
from cisterna.notices import Notice

TALLEST = 200
"""Up to which the profiles of both standards hold."""


@dataclass(frozen=True)
class WindBrief:
    rules: WindRules
    structural_factor: float = 1.0
    force_coefficient: float | None = None
    """None leaves it to the standard."""
    roof_suction: float = 1.0
    ground: float | None = None
    """None leaves it to the structure."""

    def coefficient(self, body: Body) -> float:
        return self.force_coefficient or self.rules.force_coefficient(body)

    def pressure(self, height: float, body: Body) -> float:
        """The structure's size is that of the face which the wind meets, with its frame."""
        return self.structural_factor * self.rules.pressure(height, max(body.width, body.top))

    def on_silhouette(self, body: Body) -> float:
        """Over the whole height, as it is at the top."""
        return self.coefficient(body) * self.pressure(body.top, body)

    def on_roof(self, body: Body) -> float:
        """Upwards, on the plan."""
        return self.roof_suction * self.pressure(body.top, body)

    def on_member(self, top: float, is_round: bool, body: Body) -> float:
        """On the silhouette of a member that carries `body`. None is taken to shield another."""
        return self.rules.member_coefficient(is_round) * self.pressure(top, body)

    def assumption(self, body: Body) -> Notice:
        return Notice(
            "WIND_STATIC",
            standard=self.rules.name,
            pressure_kpa=self.pressure(body.top, body),
            height_m=body.top,
            coefficient=self.coefficient(body),
        )

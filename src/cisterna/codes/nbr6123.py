"""Wind by NBR 6123. The table of S2 is that of 1988, and S3 that of 2023."""

from dataclasses import dataclass

from cisterna.codes.wind import Body

CATEGORIES = range(1, 6)
WATER_SUPPLY = 1.11
"""S3 of group 1, which must serve after a storm."""

_PROFILES = {
    "A": ((1.10, 0.06), (1.0, 0.085), (0.94, 0.10), (0.86, 0.12), (0.74, 0.15)),
    "B": ((1.11, 0.065), (1.0, 0.09), (0.94, 0.105), (0.85, 0.125), (0.73, 0.16)),
    "C": ((1.12, 0.07), (1.0, 0.10), (0.93, 0.115), (0.84, 0.135), (0.71, 0.175)),
}
"""b and p for each category, by class."""
_GUST_FACTORS = {"A": 1.00, "B": 0.98, "C": 0.95}


@dataclass(frozen=True)
class Nbr6123:
    v0: float
    category: int
    s1: float = 1.0
    s3: float = WATER_SUPPLY
    name: str = "NBR 6123"

    def s2(self, height: float, size: float) -> float:
        """S2 = b·Fr·(z/10)^p. 5.3.3."""
        size_class = "A" if size <= 20 else "B" if size <= 50 else "C"
        b, p = _PROFILES[size_class][self.category - 1]
        z = max(height, 10 if self.category == 5 else 5)
        return float(b * _GUST_FACTORS[size_class] * (z / 10) ** p)

    def pressure(self, height: float, size: float) -> float:
        """q = 0.613·Vk², in Pa. 4.2."""
        vk = self.v0 * self.s1 * self.s2(height, size) * self.s3
        return 0.613 * vk**2 / 1000

    def force_coefficient(self, body: Body) -> float:
        """Ca comes from charts. These are the top of their range for a squat tank."""
        return 0.8 if body.is_round else 1.5

    def member_coefficient(self, is_round: bool) -> float:
        return 1.2 if is_round else 2.0

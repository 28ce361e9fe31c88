"""Linear elastic, isotropic material."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Material:
    modulus: float
    """kPa."""
    poisson: float
    unit_weight: float = 25.0

    def bending_stiffness(self, thickness: float) -> float:
        """D of a plate, in kN·m."""
        return self.modulus * thickness**3 / (12 * (1 - self.poisson**2))

"""The refusal of a structure that floats."""

from cisterna.errors import UnsolvableError


def floating(case: str, weight: float, uplift: float) -> UnsolvableError:
    return UnsolvableError(
        "STRUCTURE_FLOATS",
        f"the structure floats in {case!r}: {uplift:.1f} kN lift it and {weight:.1f} kN hold it "
        f"down, a factor of safety of {weight / uplift:.2f}; add weight or lower the uplift",
    )

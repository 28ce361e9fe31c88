"""The refusal of a structure that floats."""

from cisterna.errors import UnsolvableError
from cisterna.phrases import Phrase


def floating(case: str, weight: float, uplift: float) -> UnsolvableError:
    return UnsolvableError(
        "STRUCTURE_FLOATS",
        Phrase(
            "the structure floats in {case!r}: {uplift:.1f} kN lift it and {weight:.1f} kN hold "
            "it down, a factor of safety of {safety:.2f}; add weight or lower the uplift",
            case=case,
            uplift=uplift,
            weight=weight,
            safety=weight / uplift,
        ),
    )

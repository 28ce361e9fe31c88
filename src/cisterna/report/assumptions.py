"""What the report says that each kind of analysis assumes."""

from collections.abc import Iterator

from cisterna.analyses.results import finite_element_cases, part
from cisterna.report.blocks import Block
from cisterna.report.words import Words
from cisterna.v1.analysis_pb2 import Result

_SIGNS = "Pressure and deflection are positive along the normal, which points out of a tank. A positive moment puts the outer face in tension, and a positive membrane force is tension."
_ELASTIC = (
    "The concrete is linear, elastic and uncracked. Dimensions are those of the mid-surfaces."
)
_SHELLS = "Finite elements are flat shells. The ground is a bed of springs. Extremes leave out a small zone round each singular corner."
_STANDARD = "Formulas and clause numbers come from public literature on the standard; check them against its text. Punching, buckling, deflection and shrinkage are not checked."
_ASSUMPTIONS = {
    "plate": (_ELASTIC, _SIGNS, "Thin-plate theory. The plate's own weight is not added."),
    "box_tank": (_ELASTIC, _SIGNS, "The cases are unfactored."),
    "shell": (_ELASTIC, _SIGNS),
    "cylinder": (
        _ELASTIC,
        _SIGNS,
        "A thin cylindrical shell with a free top. The cases are unfactored.",
    ),
    "collapse": (
        "The wall is rigid-plastic and ductile, with a free top. Hoop force and vertical moment are limited independently. The pressure is not factored.",
    ),
    "section": (
        "A strip one metre wide, with a rectangular stress block. Cracks are found on the cracked section.",
        _STANDARD,
    ),
    "deep_beam": ("Struts and ties under uniform loads, which are factored here.", _STANDARD),
}


def assumptions(say: Words, result: Result) -> Iterator[Block]:
    yield from map(say, _ASSUMPTIONS[result.WhichOneof("kind") or ""])
    if finite_element_cases(result):
        yield say(_SHELLS)
    if part(result, "design"):
        yield say(_STANDARD)

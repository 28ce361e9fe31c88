"""Boundary conditions, as six stiffnesses in kN and m."""

from collections.abc import Sequence

import numpy as np

from cisterna.files.bim.draft.ledger import Entry
from cisterna.files.bim.draft.supports import RIGID
from cisterna.files.bim.ifc.file import Entity, unwrapped
from cisterna.files.bim.ifc.units import Units
from cisterna.notices import Notice

_UNITS = {
    "IfcBoundaryNodeCondition": ("LINEARSTIFFNESSUNIT", "ROTATIONALSTIFFNESSUNIT"),
    "IfcBoundaryEdgeCondition": (
        "MODULUSOFLINEARSUBGRADEREACTIONUNIT",
        "MODULUSOFROTATIONALSUBGRADEREACTIONUNIT",
    ),
    "IfcBoundaryFaceCondition": ("MODULUSOFSUBGRADEREACTIONUNIT",),
}
_FREEDOMS = ("x", "y", "z", "rx", "ry", "rz")
_AS_RIGID = 1e12


def frees_anything(link: Entity) -> bool:
    given = list(link.AppliedCondition)[1:7] if link.AppliedCondition else []
    values = [unwrapped(value) for value in given]
    return any(v is not None for v in values) and not all(v is True or v == -1 for v in values)


def stiffness_of(condition: Entity, entry: Entry, units: Units, in_joint: bool) -> list[float]:
    """IFC4 writes rigid as true, and IFC2x3 as -1. A value that is not set is unknown."""
    given = list(condition)[1:7]
    values = [unwrapped(value) for value in given]
    for own, value in zip(given, values, strict=True):
        if value is not None and value < 0 and (value != -1 or hasattr(own, "wrappedValue")):
            entry.note(Notice("ASSUMED.negative_stiffness", value=value))
    # A joint that lists only what it frees holds the rest.
    holds_unset = in_joint and 0 in values
    unset = ", ".join(name for name, v in zip(_FREEDOMS, values, strict=False) if v is None)
    if unset and len(values) == 6:
        entry.note(
            Notice("ASSUMED.unset_held" if holds_unset else "ASSUMED.unset_free", freedoms=unset)
        )
    rigid = [holds_unset if v is None else v is True or v < 0 for v in values]
    kinds = _UNITS[condition.is_a().removesuffix("Warping")]
    springs = units.in_kilonewtons(
        [0 if r else v for r, v in zip(rigid, values, strict=True)], *kinds
    )
    found = np.where(rigid | (springs > _AS_RIGID), RIGID, springs).tolist()
    return [*found, 0.0, 0.0, 0.0][:6]


def in_series(one: Sequence[float], other: Sequence[float]) -> list[float]:
    return [
        a * b / (a + b) if min(a, b) > 0 and max(a, b) < RIGID else min(a, b)
        for a, b in zip(one, other, strict=True)
    ]


def one_way_senses(condition: Entity, entry: Entry) -> list[int]:
    """For x, y and z: 1 if it takes no tension, -1 if no compression, else 0."""
    values = list(condition)[1:] if condition else []
    if not condition or condition.is_a("IfcSlippageConnectionCondition"):
        if any(values):
            entry.note(Notice("ASSUMED.no_slippage"))
        return [0, 0, 0]
    tension, compression = values[:3], values[3:]
    senses = [(t == 0) - (c == 0) for t, c in zip(tension, compression, strict=True)]
    if any(values) or (0 in values and not any(senses)):
        entry.note(Notice("ASSUMED.no_failure"))
    return senses


def all_can_lift(connection: Entity) -> bool:
    links = connection.ConnectsStructuralMembers
    return all(any(one_way_senses(link.AdditionalConditions, Entry(""))) for link in links)

"""The bars on one face of a strip in one direction, with the forces on them."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from cisterna.codes.check import Number
from cisterna.design.restraint import Restrained
from cisterna.design.rules import Rules
from cisterna.design.strip import Behind
from cisterna.mechanics.arrays import Floats, Ints

GROUPS = ("ultimate", "shears", "service")
"""The fields of a layer, and of a panel's demand, that hold forces."""


class Forces(NamedTuple):
    """Pairs of forces that act together, each with the name of its combination."""

    cases: NDArray[Any]
    value: Floats
    """A moment, positive with this face in tension, or the magnitude of a shear."""
    axial: Floats

    @classmethod
    def of(cls, pairs: Iterable[tuple[str, float, float]]) -> "Forces":
        cases, values, axials = list(zip(*pairs, strict=True)) or ((), (), ())
        return cls(np.array(cases, dtype=object), np.array(values, float), np.array(axials, float))

    @classmethod
    def joined(cls, several: Sequence["Forces"]) -> "Forces":
        return cls(*map(np.concatenate, zip(*several, strict=True)))

    def rows(self, chosen: Ints) -> "Forces":
        return Forces(self.cases[chosen], self.value[chosen], self.axial[chosen])

    @property
    def columns(self) -> tuple[Floats, Floats]:
        """The two forces, each as a column, to be set against a row of choices of bars."""
        return self.value[:, None], self.axial[:, None]

    @property
    def is_empty(self) -> bool:
        return not len(self.cases)


class Bars(NamedTuple):
    """One choice of parallel bars, or arrays of many."""

    diameter: Number
    spacing: Number

    @property
    def area(self) -> Number:
        return math.pi * self.diameter**2 / 4 / self.spacing


def _none() -> Forces:
    return Forces.of([])


class Transfer(NamedTuple):
    """The forces while tendons are stressed, and the strength that the concrete has by then."""

    fck: float
    ultimate: Forces
    shears: Forces


@dataclass(frozen=True)
class Layer:
    rules: Rules
    thickness: float
    ultimate: Forces
    shears: Forces = field(default_factory=_none)
    service: Forces = field(default_factory=_none)
    ratio_lost: float = 0.0
    """By how much moment over force may be less, in pairs that these stand for."""
    head: float | None = None
    """The head of liquid on this face; None if it is dry."""
    head_behind: float | None = None
    two_way_span: bool = False
    added_steel: float = 0.0
    """The steel that another action has already used."""
    outer_layer: Number = 0.0
    """The diameter of the bars that lie between these and the cover."""
    inner_layer: Number | None = None
    """In a wall, the diameter that must be left for the bars behind these; else None."""
    depth: float | None = None
    """The effective depth, where the user gives it."""
    links: float | None = None
    """The links in m² for each m², where they are given; None has them chosen."""
    good_bond: bool = True
    buckling_length: float | None = None
    restraint: Restrained | None = None
    behind: Behind | None = None
    """The other face's bars, once they are chosen."""
    transfer: Transfer | None = None
    least_thickness: float | None = None
    """Of a tapered panel, whose `thickness` is its greatest."""

    @property
    def thinnest(self) -> float:
        return self.least_thickness or self.thickness

    @property
    def young(self) -> list["Layer"]:
        """The same bars at the transfer of prestress, if the concrete is weaker then."""
        if self.transfer is None:
            return []
        fck, ultimate, shears = self.transfer
        rules = replace(self.rules, standard=replace(self.rules.standard, fck=fck))
        return [replace(self, rules=rules, ultimate=ultimate, shears=shears, service=_none())]

    def depth_of(self, diameter: Number) -> Number:
        if self.depth:
            return self.depth + 0 * diameter
        # Bars that would not fit still get a lever arm, and fail the check of their diameter.
        inside = self.rules.cover + self.outer_layer + diameter / 2
        return np.maximum(self.thickness - inside, 0.505 * self.thickness)

    def cover_of(self, diameter: Number) -> Number:
        """From the face to these bars."""
        return self.thickness - self.depth_of(diameter) - diameter / 2

    @property
    def crack_limit(self) -> float:
        return self.rules.crack_limit(self.head, self.thinnest)

    @property
    def through_crack_limit(self) -> float:
        """A crack through the whole section reaches the liquid from either face."""
        return min(self.crack_limit, self.rules.crack_limit(self.head_behind, self.thinnest))

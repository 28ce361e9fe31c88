"""The bars on one face of a strip in one direction, with the forces on them."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from cisterna.codes.check import Number
from cisterna.design.rules import Rules


class Forces(NamedTuple):
    case: str
    moment: float
    """Positive with this face in tension."""
    axial: float = 0.0
    shear: float = 0.0


class Bars(NamedTuple):
    """One choice of parallel bars, or arrays of many."""

    diameter: Number
    spacing: Number

    @property
    def area(self) -> Number:
        return math.pi * self.diameter**2 / 4 / self.spacing


@dataclass(frozen=True)
class Layer:
    rules: Rules
    thickness: float
    ultimate: Sequence[Forces]
    service: Sequence[Forces] = ()
    head: float | None = None
    """The head of liquid on this face; None if it is dry."""
    head_behind: float | None = None
    two_way_span: bool = False
    added_steel: float = 0.0
    """The steel that another action has already used."""
    outer_layer: float = 0.0
    """The diameter of the bars that lie between these and the cover."""
    depth: float | None = None
    """The effective depth, where the user gives it."""
    good_bond: bool = True

    def depth_of(self, diameter: Number) -> Number:
        if self.depth:
            return self.depth + 0 * diameter
        # Bars that would not fit still get a lever arm, and fail the check of their diameter.
        inside = self.rules.cover + self.outer_layer + diameter / 2
        return np.maximum(self.thickness - inside, 0.505 * self.thickness)


def columns(forces: Sequence[Forces]) -> Number:
    """Moments, axial forces and shears, each as a column."""
    return np.array([one[1:] for one in forces]).T[:, :, None]

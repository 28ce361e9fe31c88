"""The forces along one direction of a panel, and the bars that carry them. Units are kN and m."""

import math
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np


class Bars(NamedTuple):
    diameter: float
    spacing: float
    depth: float
    share: float = 1.0
    """Of their strength, that they have developed."""

    @property
    def area(self):
        return self.share * math.pi * self.diameter**2 / 4 / self.spacing

    @classmethod
    def of(cls, steel):
        bars = steel.bars
        return cls(bars.diameter_mm / 1000, bars.spacing_cm / 100, steel.effective_depth_m)


class Section(NamedTuple):
    """One metre wide. A positive moment stretches the outer face."""

    thickness: float
    outer: Bars
    inner: Bars
    links: float
    """In m² for each m²."""

    @property
    def layers(self):
        """Each area, with its distance from the middle towards the outer face."""
        half = self.thickness / 2
        return (self.outer.area, self.outer.depth - half), (
            self.inner.area,
            half - self.inner.depth,
        )

    @property
    def flipped(self):
        return self._replace(outer=self.inner, inner=self.outer)


@dataclass
class Strip:
    """Forces are by (combination, node), and tension is positive."""

    panel: str
    axis: int
    thickness: float
    heads: tuple[float | None, float | None]
    """Of liquid on the outer and on the inner face; None where it is dry."""
    in_edge: np.ndarray
    """By node: whether the edge's bars lie there, and not the span's."""
    moment: np.ndarray
    force: np.ndarray
    shear: np.ndarray
    """The part that goes with these bars; 0 where it is not checked."""
    twist: np.ndarray | float = 0.0
    in_plane_shear: np.ndarray | float = 0.0
    averaged: np.ndarray | bool = False
    """By node: whether a mean stands for any of its moments or membrane forces."""
    shear_left_out: np.ndarray | bool = False
    places: np.ndarray | None = None
    """By node: its x, y and z. A lone section has none."""

    def pairs(self, rows, nodes):
        """Moment and force after Wood and Armer, by (choice, combination, node).

        Twist and in-plane shear may act or not, since neither can be counted on to help.
        """
        moment, twist, force, slip = (
            np.broadcast_to(own, self.moment.shape)[np.ix_(rows, nodes)]
            for own in (self.moment, abs(self.twist), self.force, abs(self.in_plane_shear))
        )
        moments = np.array([moment, moment + twist, moment - twist] * 2)
        return moments, np.array([force + slip] * 3 + [force] * 3)

"""A member as the elements see it."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from cisterna.mechanics.arrays import Floats, Ints
from cisterna.mechanics.material import Material
from cisterna.mechanics.members.elements import SLOPES
from cisterna.mechanics.members.sections import Prism

HINGE = frozenset({SLOPES, SLOPES + 1})


@dataclass(frozen=True, eq=False)
class Rod:
    name: str
    ends: Floats
    axes: Floats
    """Rows: from start to end, the depth and the width."""
    section: Prism
    material: Material
    released: tuple[frozenset[int], frozenset[int]] = (frozenset(), frozenset())
    """At its start and its end: those of the elements' freedoms that pass nothing on."""
    twisting_share: float = 1.0
    """Of the section's torsional stiffness."""

    @property
    def length(self) -> float:
        return float(np.linalg.norm(self.ends[1] - self.ends[0]))

    @property
    def shear_modulus(self) -> float:
        return self.material.modulus / (2 * (1 + self.material.poisson))

    @property
    def rigidities(self) -> Floats:
        """EI in the plane of the depth, and in that of the width."""
        return self.material.modulus * self.section.inertias

    @property
    def turning_axes(self) -> Floats:
        """A rotation about each is the twist, and the slope in each of the two planes."""
        return np.array([self.axes[0], *np.cross(self.axes[0], self.axes[1:])])

    def at(self, distance: float) -> Floats:
        return np.asarray(self.ends[0] + distance * self.axes[0])


def rod_axes(ends: Floats, turn: float, tolerance: float) -> Floats:
    """The depth points up, or along +x if the rod is vertical, and is then turned about the axis.

    The axis, the width and the depth are right-handed, like x, y and z for a beam along x.
    """
    run = ends[1] - ends[0]
    along = run / np.linalg.norm(run)
    width = np.cross(np.eye(3)[0 if np.hypot(*run[:2]) <= tolerance else 2], along)
    width /= np.linalg.norm(width)
    depth = np.cross(along, width)
    cosine, sine = np.cos(turn), np.sin(turn)
    return np.array([along, cosine * depth - sine * width, cosine * width + sine * depth])


class Run(NamedTuple):
    """The nodes of a rod from one vertex to the next. Its forces may jump only between runs."""

    rod: int
    distances: Floats
    triples: Ints
    """By node: its translations and its rotations."""
    thick: bool = False
    on_panel: bool = False


class LineSpring(NamedTuple):
    """Along part of a rod, for each metre. It is compressed by a movement along its direction."""

    rod: int
    start: float
    end: float
    direction: Floats
    stiffness: float
    turns: bool = False
    compression_only: bool = False
    holder: int = -1
    offset: Floats | None = None
    """From the axis to where it acts."""

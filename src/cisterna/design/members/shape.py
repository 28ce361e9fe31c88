"""The concrete of a rectangular or round section."""

import math
from functools import cache

import numpy as np

from cisterna.design.members.demand import CrossSection
from cisterna.mechanics.arrays import Floats


def area(section: CrossSection) -> float:
    return section.width * section.depth * (math.pi / 4 if section.is_round else 1)


def perimeter(section: CrossSection) -> float:
    return (section.width + section.depth) * (math.pi / 2 if section.is_round else 2)


def lesser_side(section: CrossSection) -> float:
    return min(section.width, section.depth)


def shrunk(section: CrossSection, by: float) -> CrossSection:
    """What lies this far inside every face. It never quite vanishes."""
    width, depth = (max(side - 2 * by, 0.001) for side in section[:2])
    return CrossSection(width, depth, section.is_round)


def gyration(section: CrossSection, height: float) -> float:
    """The radius, for bending in the plane of this side."""
    return height / (4 if section.is_round else math.sqrt(12))


def greatest_stress(
    section: CrossSection, axial: Floats, moment: Floats, lateral: Floats
) -> Floats:
    """The tension in kPa of the uncracked concrete."""
    main, across = abs(moment) / section.depth, abs(lateral) / section.width
    bending = 8 * np.hypot(main, across) if section.is_round else 6 * (main + across)
    stress: Floats = (axial + bending) / area(section)
    return stress


@cache
def fibres(is_round: bool, count: int) -> tuple[Floats, Floats, Floats]:
    """Gauss' points along the depth and the width, from -1 to 1, and their shares of the area."""
    points, weights = np.polynomial.legendre.leggauss(count)
    along = np.sin(np.pi / 2 * points) if is_round else points
    chord = np.sqrt(1 - along**2) if is_round else np.ones(count)
    shares = np.outer(weights * chord**2, weights).ravel()
    return np.repeat(along, count), np.outer(chord, points).ravel(), shares / shares.sum()

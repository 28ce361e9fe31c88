"""Buckling by sway, in terms of the angles through which the chords of spans turn.

A span in compression pushes its ends aside with the moment g·ψ, where g = C·N·L. The structure
resists with the flexibility F between those angles, so it buckles where 1/λ is an eigenvalue of
F·g. Spans that resist nothing, and lean on the others, count like any.
"""

import math
from typing import NamedTuple

import numpy as np

from cisterna.mechanics.arrays import Floats

BOWING = 12 / math.pi**2
"""C, for the span's own curvature. It is exact with each end fixed or free, and else errs high."""
_ROUND_OFF = 1e-11


class SwayModes(NamedTuple):
    indices: Floats
    """1/λ of each mode, rising."""
    angles: Floats
    """By (chord, mode), such that Σ g·ψ² is 1."""


def _scaled(flexibility: Floats, pushes: Floats) -> Floats:
    return np.asarray(np.sqrt(np.outer(pushes, pushes)) * flexibility)


def sway_modes(flexibility: Floats, pushes: Floats) -> SwayModes:
    values, vectors = np.linalg.eigh(_scaled(flexibility, pushes))
    kept = values > _ROUND_OFF * max(values[-1], 1e-3)
    angles = flexibility @ (np.sqrt(pushes)[:, None] * vectors[:, kept]) / values[kept]
    return SwayModes(values[kept], angles)


def sway_index(flexibility: Floats, pushes: Floats) -> float:
    """1/λ of the first mode."""
    return float(np.linalg.eigvalsh(_scaled(flexibility, pushes))[-1])


def sway_moments(flexibility: Floats, pushes: Floats, angles: Floats) -> Floats:
    """g·ψ once the sway has grown from these angles: H = g·(ψ₁ + F·H). A case to a column."""
    softened = np.eye(len(pushes)) - pushes[:, None] * flexibility
    return np.linalg.solve(softened, pushes[:, None] * angles)

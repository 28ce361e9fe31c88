"""Pressures of water and earth as surface loads, and the resultants of loads."""

from collections.abc import Sequence

import numpy as np

from cisterna.mechanics.arrays import Floats
from cisterna.mechanics.polygons import moments
from cisterna.structures.shell.model import ShellPanel, SurfaceLoad
from cisterna.structures.surroundings import Overburden

UP = np.array([0.0, 0.0, 1.0])


def uniform(panel: int, traction: Floats) -> SurfaceLoad:
    return SurfaceLoad(panel, traction, 1.0, np.zeros(3))


def below(panel: int, level: float, traction: Floats) -> SurfaceLoad:
    """`traction` for each metre of depth."""
    return SurfaceLoad(panel, traction, level, -UP)


def earth(panel: int, push: Floats, part: Overburden) -> SurfaceLoad:
    """The ground's stress on a face of any slope. `push` is the unit normal away from the soil."""
    traction = push * [part.coefficient, part.coefficient, 1.0]
    if part.surcharge:
        return SurfaceLoad(panel, part.surcharge * traction, part.level + 1e-6, -UP, stepped=True)
    return below(panel, part.level, part.unit_weight * traction)


def between(
    panel: int, push: Floats, places: Floats, start: float, end: float
) -> list[SurfaceLoad]:
    """`start` kPa up to the first place, `end` beyond the second, and linear in plan between."""
    run = (places[1] - places[0]) * [1, 1, 0]
    gradient = run / (run @ run)
    level = float(-places[0] @ gradient)
    return [
        uniform(panel, start * push),
        SurfaceLoad(panel, (end - start) * push, level, gradient),
        SurfaceLoad(panel, (start - end) * push, level - 1, gradient),
    ]


def traction_at(terms: Sequence[SurfaceLoad], positions: Floats) -> Floats:
    """The sum of these terms at each position, as a vector."""
    total = np.zeros_like(positions)
    for term in terms:
        depths = np.maximum(term.level + positions @ term.gradient, 0)
        total += np.outer(np.sign(depths) if term.stepped else depths, term.traction)
    return total


def plane_on(panel: ShellPanel, load: SurfaceLoad) -> Floats:
    """The load's linear factor as a constant and slopes along the panel's x and y."""
    outline = panel.outline
    return np.array(
        [load.level + load.gradient @ outline.origin, *outline.axes[:2] @ load.gradient]
    )


def resultant(panel: ShellPanel, terms: Sequence[SurfaceLoad]) -> tuple[Floats, Floats]:
    """The force, and the integral of position times force by (position, force) axis."""
    frame = np.array([panel.outline.origin, *panel.outline.axes[:2]])
    force, first_moments = np.zeros(3), np.zeros((3, 3))
    for term in terms:
        plane = plane_on(panel, term)
        integrals = moments(panel.outline.polygon, plane) @ (
            np.eye(3)[0] if term.stepped else plane
        )
        force += integrals[0] * term.traction
        first_moments += np.outer(integrals @ frame, term.traction)
    return force, first_moments

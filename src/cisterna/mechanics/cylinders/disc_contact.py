"""Finding where a circular slab touches ground that does not pull.

Each trial is solved exactly, with the contact that the one before implies: Newton's method on the
slab's energy. That is convex, so a trial that agrees with its own contact is the only answer.
"""

from itertools import pairwise

import numpy as np

from cisterna.mechanics.cylinders.disc import Disc
from cisterna.mechanics.cylinders.lifted_disc import DiscLoads, LiftedDisc, Ring, Sampled

_MISPLACED = 1e-6
"""Of the greatest pressure: what may be left pulling, or sunk in ground that does not push."""
_TRACE = 1e-6
"""Of the edge's moment over the radius."""
_MOST_TRIALS = 500
"""Most slabs take about 10, but a ring of contact moves only about one l in a trial."""


def settle(disc: Disc, loads: DiscLoads) -> LiftedDisc | None:
    """The slab at rest; None if its loads do not press it down, or no contact is found."""
    if not loads.pressure and not loads.edge_load:
        # A weightless slab may hover at any height, and a trace of load brings it to rest.
        loads = loads._replace(edge_load=_TRACE * abs(loads.edge_moment) / disc.radius)
    if loads.pressure * disc.radius + 2 * loads.edge_load <= 0:
        return None
    edge = disc.radius / disc.elastic_length
    rings = [Ring(0.0, edge, True)]
    for _ in range(_MOST_TRIALS):
        trial = LiftedDisc(disc, loads, rings)
        found = trial.sampled()
        if abs(np.maximum(found.u, 0) - found.pressure).max() <= _MISPLACED * found.pressure.max():
            return trial
        rings = _rings(found, edge)
    return None


def _rings(state: Sampled, edge: float) -> list[Ring]:
    """Cut where u changes sign: by the tangent at the nearer sample, or failing that the chord."""
    x, u, slope, _ = state
    bounds = [0.0]
    for low in np.flatnonzero((u[:-1] > 0) != (u[1:] > 0)).tolist():
        high = low + 1
        near = low if abs(u[low]) < abs(u[high]) else high
        by_tangent = x[near] - u[near] / slope[near] if slope[near] else np.inf
        by_chord = x[low] + (x[high] - x[low]) * u[low] / (u[low] - u[high])
        bounds.append(float(by_tangent if x[low] < by_tangent < x[high] else by_chord))
    return [
        Ring(inner, outer, bool(u[0] > 0) == (number % 2 == 0))
        for number, (inner, outer) in enumerate(pairwise([*bounds, edge]))
    ]

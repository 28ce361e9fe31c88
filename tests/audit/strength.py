"""A section's strength under moment and axial force, by strain compatibility."""

import numpy as np
from scipy.spatial import ConvexHull
from structuralcodes.codes import ec2_2004

from tests.audit.rules import KPA

_NBR_STEEL_STRAIN = 0.010
_NEUTRAL_AXES = np.geomspace(1e-3, 20, 160)
"""Over the thickness."""


def _failure_states(section, rules):
    """Moment and force at failure, as the zone of compression grows from the inner face."""
    h, (stress, block_depth) = section.thickness, rules.block
    axis = h * _NEUTRAL_AXES
    crushing, plateau = ec2_2004.eps_cu2(rules.fck), ec2_2004.eps_c2(rules.fck)
    # The pivots of EN 1992-1-1, figure 6.1, and NBR 6118, figure 17.1.
    curvature = crushing / axis
    squashed = axis > h
    curvature[squashed] = plateau / (axis[squashed] - h * (1 - plateau / crushing))
    if not rules.is_en:
        to_bars = np.maximum(section.outer.depth - axis, 1e-9)
        curvature = np.minimum(curvature, _NBR_STEEL_STRAIN / to_bars)
    block = np.minimum(block_depth * axis, h)
    force = -stress * block
    moment = force * (block - h) / 2
    for area, place in section.layers:
        strain = curvature * (place + h / 2 - axis)
        pull = area * np.clip(rules.steel_modulus * strain, -rules.fyd, rules.fyd)
        force, moment = force + pull, moment + pull * place
    return KPA * np.column_stack([moment, force])


def strength_utilisation(section, rules, moments, forces):
    """By how much each pair would have to shrink to lie on the interaction diagram."""
    yielding = sum(KPA * rules.fyd * area * np.array([place, 1]) for area, place in section.layers)
    states = [_failure_states(section, rules), _failure_states(section.flipped, rules) * [-1, 1]]
    states = np.vstack([*states, yielding])
    corners = states[ConvexHull(states).vertices]
    corners = corners[np.argsort(np.arctan2(corners[:, 1], corners[:, 0]))]
    ahead = np.searchsorted(np.arctan2(corners[:, 1], corners[:, 0]), np.arctan2(forces, moments))
    (m0, n0), (m1, n1) = (corners.T[:, at] for at in (ahead - 1, ahead % len(corners)))
    return (moments * (n1 - n0) - forces * (m1 - m0)) / (m0 * n1 - n0 * m1)

"""Which forces in service may crack a member most, whatever its bars.

Forces are three rows: the axial one, the moment, and the magnitude of the lateral moment.
"""

import numpy as np

from cisterna.codes.standard import KPA
from cisterna.design.checks import CRACKS_ABOVE
from cisterna.design.members import shape
from cisterna.design.members.demand import CrossSection
from cisterna.design.rules import Rules
from cisterna.mechanics.arrays import Bools, Floats, Ints

_ROUNDS = 24
"""Of sifting. Whatever is left after them is kept."""
_BOTH_FACES = 0.5
"""The lesser bending over the greater, from which a crack opens on both faces of its corner."""


def is_pulled_through(forces: Floats, section: CrossSection, cover: float) -> Bools:
    """Whether a tension lies inside the links. The whole section is then taken to crack."""
    axial, moment, lateral = forces
    width, depth, _ = shape.shrunk(section, cover)
    inside: Bools = (2 * abs(moment) < axial * depth) & (2 * abs(lateral) < axial * width)
    return inside


def opened_faces(forces: Floats, section: CrossSection, cover: float) -> Bools:
    """By (bottom, top or side; set of forces): whether cracks are checked there."""
    _, moment, lateral = forces
    across, along = lateral / section.width, abs(moment) / section.depth
    upright = along >= _BOTH_FACES * across
    bent = np.array([upright & (moment >= 0), upright & (moment < 0), across > _BOTH_FACES * along])
    return bent | is_pulled_through(forces, section, cover)


def cracks(forces: Floats, section: CrossSection, rules: Rules) -> Bools:
    """Whether the forces alone would crack it."""
    return shape.greatest_stress(section, *forces) > KPA * CRACKS_ABOVE * rules.standard.fctm


def may_crack_most(forces: Floats, section: CrossSection, rules: Rules, head: float | None) -> Ints:
    """Of those that open the same face in the same way, none with less of all three can govern."""
    if not forces.size:
        return np.zeros(0, dtype=int)
    stress = shape.greatest_stress(section, *forces)
    through = is_pulled_through(forces, section, rules.cover)
    bottom, top, side = opened_faces(forces, section, rules.cover) & ~through & (stress > 0)
    sagging = forces[1] >= 0
    kept: list[Ints] = [stress.argmax(axis=0, keepdims=True)]
    for sign, groups in (
        (1, (bottom, side & sagging, through)),
        (-1, (top, side & ~sagging, through)),
    ):
        for rows in map(np.flatnonzero, groups):
            signed = forces[:, rows] * [[1], [sign], [1]]
            kept.append(rows[_unbeaten(signed, section)])
    if head is not None and rules.standard.tight_compression_zone(section.depth):
        # The zone of compression may be least under small forces.
        kept.append(np.flatnonzero(cracks(forces, section, rules)))
    return np.unique(np.concatenate(kept))


def _unbeaten(forces: Floats, section: CrossSection) -> Ints:
    """The columns that no other equals or exceeds in every row, and perhaps some more."""
    left = np.arange(forces.shape[1])
    kept: list[int] = []
    score = np.array([1, 2 / section.depth, 2 / section.width]) @ forces
    while len(left) and len(kept) < _ROUNDS:
        best = int(score.argmax())
        kept.append(left[best])
        stays = (forces > forces[:, best, None]).any(axis=0)
        left, score, forces = left[stays], score[stays], forces[:, stays]
    return np.concatenate([np.array(kept, dtype=int), left])

"""How members are divided into elements, and the springs of their beds."""

import math
from collections.abc import Iterator

import numpy as np

from cisterna.mechanics.members.rods import LineSpring, Rod
from cisterna.structures.shell.members import MemberBed, ShellMember
from cisterna.structures.shell.skeleton import Reach, Skeleton

_CELLS_IN_SPANS = 8
"""Before they are halved. The elements are exact, so these only give the stations. A bed is
lumped at the nodes, and takes three times as many."""
_CELLS_IN_DECAY, _MOST_CELLS = 5, 150
"""In the length within which a bed damps a movement by e, and in one reach."""
_INNER = math.sqrt(3 / 7)
_ACROSS_THE_WIDTH = (-1, 1 / 20), (-_INNER, 49 / 180), (0, 16 / 45), (_INNER, 49 / 180), (1, 1 / 20)
"""Lobatto's places and shares: exact in full contact, and a beam tips over its real edge."""


def cells_along(member: ShellMember, reach: Reach, span: float, halved: bool) -> int:
    """For a reach away from the panels. Elements far shorter than thick would cost digits."""
    rod = member.rod
    thinnest, beds = rod.section.sizes.min(), member.beds_at(sum(reach.distances) / 2)
    if reach.length < thinnest / 10:
        return 1
    across = sum(max(bed.lateral, bed.bearing or 0) for bed in beds) / (4 * rod.rigidities.min())
    along = sum(bed.axial for bed in beds) / (rod.material.modulus * rod.section.area)
    in_beds = _CELLS_IN_DECAY * max(across**0.25, along**0.5)
    each_metre = max(min(_CELLS_IN_SPANS * (3 if beds else 1) / span, 4 / thinnest), in_beds)
    cells: int = min(math.ceil(each_metre * reach.length - 1e-6), _MOST_CELLS)
    return cells * (2 if halved else 1)


def count_member_nodes(members: list[ShellMember], skeleton: Skeleton) -> int:
    return sum(
        cells_along(members[reach.member], reach, span.whole.length, halved=True)
        for span in skeleton.spans
        for reach in skeleton.reaches[span.first : span.last + 1]
        if not reach.on_panel
    )


def bed_springs(number: int, rod: Rod, bed: MemberBed, holder: int) -> Iterator[LineSpring]:
    """A bed resists twisting too: by its friction round the section, or its bearing under it."""
    along, one, other = rod.axes
    springs = [(one, bed.lateral, False)]
    if bed.bearing is not None:
        other = np.cross([0.0, 0.0, 1.0], along)
        other /= np.linalg.norm(other)
        down, springs = np.cross(other, along), []
        edge = rod.section.reach(rod.axes[1:] @ other) * other
        for place, share in _ACROSS_THE_WIDTH if bed.bearing else ():
            under = LineSpring(number, bed.start, bed.end, down, share * bed.bearing, holder=holder)
            yield under._replace(compression_only=bed.compression_only, offset=place * edge)
    twisting = bed.axial * (rod.section.sizes.min() / 2) ** 2
    springs += [(other, bed.lateral, False), (along, bed.axial, False), (along, twisting, True)]
    for direction, stiffness, turns in springs:
        if stiffness:
            yield LineSpring(number, bed.start, bed.end, direction, stiffness, turns, holder=holder)

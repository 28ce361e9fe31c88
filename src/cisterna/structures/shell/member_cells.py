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
    bearing, twisting = bed.lateral, bed.axial * (rod.section.sizes.min() / 2) ** 2
    if bed.bearing is not None:
        other = np.cross([0.0, 0.0, 1.0], along)
        other /= np.linalg.norm(other)
        one, bearing = np.cross(other, along), bed.bearing
        twisting += bearing * (2 * rod.section.reach(rod.axes[1:] @ other)) ** 2 / 12
    lifts = bed.bearing is not None and bed.compression_only
    for direction, stiffness, turns, only in (
        (one, bearing, False, lifts),
        (other, bed.lateral, False, False),
        (along, bed.axial, False, False),
        (along, twisting, True, False),
    ):
        if stiffness:
            yield LineSpring(number, bed.start, bed.end, direction, stiffness, turns, only, holder)

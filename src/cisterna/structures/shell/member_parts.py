"""The concrete of a structure's members, and what each meets at its joints."""

import math
from collections.abc import Iterator

import numpy as np

from cisterna.design.bars.concrete import IN_LINE, MemberJoint, StraightPart
from cisterna.design.members.demand import CrossSection
from cisterna.mechanics.arrays import Floats
from cisterna.structures.shell.joints import Joints
from cisterna.structures.shell.skeleton import Arm

_SHARPEST_KINK = math.radians(61)
"""That bars follow from one member into the next: a hexagon's."""
_UP = np.array([0.0, 0.0, 1.0])


def straight_parts(joints: Joints) -> Iterator[StraightPart]:
    """In the job's own coordinates."""
    structure = joints.structure
    vertices: dict[int, list[int]] = {}
    for span in joints.skeleton.spans:
        start, end = span.whole.vertices
        vertices.setdefault(span.whole.member, [start]).append(end)
    for number, member in enumerate(structure.members):
        if member.is_checked:
            rod, own = member.rod, tuple(_joint(joints, number, at) for at in vertices[number])
            ends, section = structure.origin + rod.ends, CrossSection(*rod.section[:3])
            yield StraightPart(rod.name, ends, rod.axes, section, (own[0].half, own[-1].half), own)


def _joint(joints: Joints, member: int, vertex: int) -> MemberJoint:
    structure, skeleton = joints.structure, joints.skeleton
    own = [arm for arm in skeleton.arms[vertex] if arm.reach.member == member]
    others = [arm for arm in skeleton.arms[vertex] if arm.reach.member != member]
    arms = [arm for arm in others if structure.members[arm.reach.member].is_checked]
    touching = joints.network.panels_touching(vertex)
    panels = [index for index in touching if structure.panels[index].is_concrete]
    crossed = [one for one in skeleton.crossed_panels(vertex, own[0].direction) if one in panels]
    halves = [structure.panels[index].thickness / 2 for index in crossed]
    halves += [_mitre(joints, -mine.direction, arm) for mine in own for arm in arms]
    # Along a panel, a member hands its forces over bit by bit, and not at its end.
    is_joined = bool(arms or crossed or (panels and not own[0].reach.on_panel))
    supports = skeleton.supports_at[vertex]
    is_borne = any(support.holds_along(_UP) for support in supports)
    is_held = bool(supports or others or len(touching) > len(panels))
    joint = MemberJoint(
        round(max(halves, default=0.0), 6), is_joined, is_borne if is_joined else is_held
    )
    if len(own) > 1 or not arms:
        return joint
    nearest = min(arms, key=lambda arm: _turn(-own[0].direction, arm))
    if _turn(-own[0].direction, nearest) > (_SHARPEST_KINK if len(arms) == 1 else IN_LINE):
        return joint
    name = structure.members[nearest.reach.member].name
    return joint._replace(next_member=name, onward=nearest.direction)


def _turn(outward: Floats, arm: Arm) -> float:
    sine = float(np.linalg.norm(np.cross(outward, arm.direction)))
    return math.atan2(sine, float(outward @ arm.direction))


def _mitre(joints: Joints, outward: Floats, arm: Arm) -> float:
    """How far a member runs on to fill its corner with another; at most to that one's far face."""
    rod, turn = joints.skeleton.rods[arm.reach.member], _turn(outward, arm)
    if not IN_LINE < turn < math.pi - IN_LINE:
        return 0.0
    return rod.section.reach(rod.axes[1:] @ outward) * math.tan(min(turn, math.pi / 2) / 2)

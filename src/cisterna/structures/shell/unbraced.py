"""The length over which a beam can buckle sideways, whatever joints it is drawn with."""

import math
from collections.abc import Collection

from cisterna.design.members.demand import Role
from cisterna.mechanics.members.elements import ACROSS, ALONG, TWIST
from cisterna.mechanics.members.rods import HINGE, Rod
from cisterna.structures.shell.joints import Joints
from cisterna.structures.shell.skeleton import CROSSES, Arm, FrameSpan

_IN_ONE_LINE = math.cos(math.radians(30))


def unbraced_length(joints: Joints, span: FrameSpan) -> float:
    """Along its line to the next restraint each way, and twice that if one end is loose."""
    skeleton, member = joints.skeleton, joints.structure.members[span.whole.member]
    if member.role is not Role.BEAM or member.beds_at(sum(span.whole.distances) / 2):
        return 0.0
    line, rod = set(range(span.first, span.last + 1)), skeleton.rods[span.whole.member]
    ways: list[list[tuple[int, float]]] = []
    for vertex, sign in zip(span.whole.vertices, (-1, 1), strict=True):
        way, stops = sign * rod.axes[0], [(vertex, 0.0)]
        while ahead := [
            arm
            for arm in skeleton.arms[stops[-1][0]]
            if arm.direction @ way > _IN_ONE_LINE and arm.number not in line
        ]:
            line.add(ahead[0].number)
            way = ahead[0].direction
            stops.append((ahead[0].far, stops[-1][1] + ahead[0].reach.length))
        ways.append(stops)
    # An end that is free to twist or to slide sideways is as good as loose.
    is_released = any(end & {TWIST, ACROSS + 1} for end in rod.released)
    length, factor = span.whole.length, 2 if is_released else 1
    for stops in ways:
        last, whole = stops[-1]
        length += next((far for at, far in stops if _restrains(joints, at, rod, line)), whole)
        others = (arm for arm in skeleton.arms[last] if arm.number not in line)
        is_borne = _is_held(joints, last) or any(_leads_to_ground(joints, a, line) for a in others)
        if not is_borne and not any(_restrains(joints, at, rod, line) for at, _ in stops):
            factor = 2
    return factor * length


def _is_held(joints: Joints, vertex: int) -> bool:
    skeleton, members = joints.skeleton, joints.structure.members
    return bool(
        skeleton.supports_at[vertex]
        or joints.network.panels_touching(vertex)
        or any(
            members[arm.reach.member].beds_at(sum(arm.reach.distances) / 2)
            for arm in skeleton.arms[vertex]
        )
    )


def _restrains(joints: Joints, vertex: int, rod: Rod, line: Collection[int]) -> bool:
    """Whether something there keeps the beam from moving sideways or from twisting."""
    skeleton, (along, _, width) = joints.skeleton, rod.axes

    def holds(arm: Arm) -> bool:
        ends = skeleton.rods[arm.reach.member].released
        is_link = all(ends) or any(end not in (HINGE, frozenset()) for end in ends)
        is_across = abs(arm.direction @ width) > CROSSES and not any(ALONG in end for end in ends)
        return (is_across or not is_link) and _leads_to_ground(joints, arm, line)

    return (
        bool(joints.network.panels_touching(vertex))
        or any(
            one.holds_along(width) or one.hold_about(along) > 1 / 2
            for one in skeleton.supports_at[vertex]
        )
        or any(holds(arm) for arm in skeleton.arms[vertex] if arm.number not in line)
    )


def _leads_to_ground(joints: Joints, arm: Arm, line: Collection[int]) -> bool:
    """To a support, a bed or a panel, by any way but through the line itself."""
    skeleton = joints.skeleton
    seen, ahead = {v for number in line for v in skeleton.reaches[number].vertices}, [arm.far]
    while ahead:
        if (vertex := ahead.pop()) not in seen:
            if _is_held(joints, vertex):
                return True
            seen.add(vertex)
            ahead += [one.far for one in skeleton.arms[vertex]]
    return False

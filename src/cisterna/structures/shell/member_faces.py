"""The faces of the columns, walls and footprints at the ends of a beam's spans."""

import numpy as np

from cisterna.design.members.demand import Role
from cisterna.mechanics.members.stations import RunEnd
from cisterna.structures.shell.joints import Joints
from cisterna.structures.shell.members import STEEP
from cisterna.structures.shell.skeleton import FrameSpan


def support_face(joints: Joints, span: FrameSpan, end: int) -> float:
    """How far it is from the joint. A beam that hangs on another has none.

    Along a panel those above count too, as on a raft.
    """
    skeleton, whole = joints.skeleton, span.whole
    if joints.structure.members[whole.member].role is not Role.BEAM:
        return 0.0
    vertex, along = whole.vertices[end], skeleton.rods[whole.member].axes[0]
    below = joints.network.vertices[vertex, 2] - joints.network.tolerance
    faces = [0.0]
    for arm in skeleton.arms[vertex]:
        down = abs(arm.direction[2]) if whole.on_panel else -arm.direction[2]
        if down > STEEP and arm.reach.member != whole.member:
            rod = skeleton.rods[arm.reach.member]
            faces.append(rod.section.reach(rod.axes[1:] @ along))
    for index in skeleton.crossed_panels(vertex, along):
        panel = joints.structure.panels[index]
        bears = whole.on_panel or panel.outline.sides[..., 2].min() < below
        if abs(panel.outline.axes[2, 2]) < STEEP and bears:
            faces.append(panel.thickness / 2)
    faces += [min(one.footprint[:2]) / 2 for one in skeleton.supports_at[vertex] if one.footprint]
    return min(max(faces), whole.length / 4)


def singular_ends(joints: Joints) -> list[RunEnd]:
    """Where a beam along a panel stops on a support, and no other beam along it takes over.

    Its moment then passes to the panel at a point, where its shear has no finite value.
    """
    skeleton = joints.skeleton
    return [
        RunEnd(span.first, span.last, end, face)
        for span in skeleton.spans
        for end, vertex in enumerate(span.whole.vertices)
        if span.whole.on_panel
        and np.count_nonzero([arm.reach.on_panel for arm in skeleton.arms[vertex]]) == 1
        and (face := support_face(joints, span, end))
    ]

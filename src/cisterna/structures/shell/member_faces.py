"""The faces of the columns, walls and footprints at the ends of a beam's spans."""

from collections.abc import Iterator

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


def singular_ends(joints: Joints) -> Iterator[RunEnd]:
    """Where a beam along a panel stops on a support, and no other beam along it takes over.

    Its moment then passes to the panel at a point, where its shear has no finite value. That is
    felt for about the panel's thickness.
    """
    skeleton, panels = joints.skeleton, joints.structure.panels
    for span in (one for one in skeleton.spans if one.whole.on_panel):
        for end, vertex in enumerate(span.whole.vertices):
            along = [arm.reach.link for arm in skeleton.arms[vertex] if arm.reach.on_panel]
            if len(along) == 1 and (face := support_face(joints, span, end)):
                thickness = min(panels[one].thickness for one in joints.network.panels_at[along[0]])
                length = min(max(face, thickness), span.whole.length / 4)
                yield RunEnd(span.first, span.last, end, length)

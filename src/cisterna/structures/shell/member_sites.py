"""Members at a point of a slab: a column's footprint, and the beams that bear on it."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from cisterna.design.combinations import Purpose
from cisterna.design.members.demand import MemberDemand
from cisterna.design.members.loaded import acting
from cisterna.design.point_sites import Footprint
from cisterna.design.punching import BeamsAtPoint, PointDemand
from cisterna.mechanics.arrays import Floats
from cisterna.mechanics.members.frame import AS_INTERNAL
from cisterna.mechanics.members.sections import Prism
from cisterna.structures.shell.joints import Joints
from cisterna.structures.shell.skeleton import Arm

_BEARING_DEPTH = 2
"""In thicknesses of the slab: of a beam that takes a column's force, stiff or not."""
_TO_PERIMETER = 1.6
"""In thicknesses from the column's face: about two effective depths."""
_SAME_PLANE = 0.99


def member_footprints(joints: Joints, vertex: int, axes: Floats) -> Iterator[Footprint]:
    """Of each member that leaves the panels there; a skew one lies along the nearer axes."""
    for arm in joints.skeleton.arms.get(vertex, ()):
        if not arm.reach.on_panel:
            rod = joints.skeleton.rods[arm.reach.member]
            (depth_x, depth_y), (width_x, width_y) = abs(rod.axes[1:] @ axes[:2].T)
            sizes = rod.section.sizes[:: 1 if depth_x + width_y >= depth_y + width_x else -1]
            yield Footprint(float(sizes[0]), float(sizes[1]), rod.section.is_round)


def less_the_beams(
    joints: Joints, members: Sequence[MemberDemand], point: PointDemand
) -> PointDemand:
    """With what the beams carry across the control perimeter, so the slab has only the rest."""
    site = point.site
    if not site.footprint or not point.rows:
        return point
    slab = [panel.name for panel in joints.structure.panels].index(site.panel)
    wrench, widths = np.zeros((len(point.rows), 6)), []
    for arm, width in _bearing_beams(joints, joints.network.vertex_at(site.in_model), slab):
        rod, member = joints.skeleton.rods[arm.reach.member], members[arm.reach.member]
        outline = Prism(site.footprint.size_y, site.footprint.size_x, site.footprint.is_round)
        away = outline.reach(site.axes[:2] @ arm.direction)
        away += _TO_PERIMETER * joints.structure.panels[slab].thickness
        sign = 1 if arm.direction @ rod.axes[0] > 0 else -1
        at = arm.reach.distances[sign < 0] + sign * away
        if any(
            one.member == arm.reach.member
            and one.on_panel
            and one.distances[0] < at <= one.distances[1]
            for one in joints.skeleton.reaches
        ):
            after = int(np.searchsorted(member.stations, at))
            near, far = member.stations[after - 1 : after + 1]
            shares = np.array([far - at, at - near]) / (far - near)
            inside = acting(member, Purpose.STRENGTH).forces[..., after - 1 : after + 1] @ shares
            on_cut = sign * inside.T * AS_INTERNAL[1]
            force = np.outer(on_cut[:, :3] @ rod.axes @ site.axes[2], site.axes[2])
            moment = on_cut[:, 3:] @ rod.turning_axes + np.cross(away * arm.direction, force)
            wrench += np.hstack([force, moment])
            widths.append(width)
    if not widths:
        return point
    return replace(point, beams=BeamsAtPoint(wrench, sum(widths), max(widths)))


def _bearing_beams(joints: Joints, vertex: int, slab: int) -> Iterator[tuple[Arm, float]]:
    """Each beam that carries a force there, and its width."""
    panel = joints.structure.panels[slab]
    for arm in joints.skeleton.arms.get(vertex, ()):
        rod = joints.skeleton.rods[arm.reach.member]
        deep = int(abs(rod.axes[1:] @ panel.outline.axes[2]).argmax())
        depth, width = rod.section.sizes[[deep, 1 - deep]].tolist()
        # It may lie along another panel of the slab's plane.
        along = joints.network.panels_at.get(arm.reach.link, ())
        normals = np.reshape([joints.network.outlines[one].axes[2] for one in along], (-1, 3))
        if (abs(normals @ panel.outline.axes[2]) > _SAME_PLANE).any() and (
            depth >= _BEARING_DEPTH * panel.thickness
            or any((one, arm.reach.link) in joints.support_lines.stiff for one in along)
        ):
            yield arm, width

"""Members at a point of a slab: a column's footprint, and the beams that bear on it."""

from collections.abc import Iterator

from cisterna.design.point_sites import Footprint
from cisterna.mechanics.arrays import Floats
from cisterna.structures.shell.joints import Joints

_BEARING_DEPTH = 2
"""In thicknesses of the slab: of a beam that takes a column's force, stiff or not."""


def member_footprints(joints: Joints, vertex: int, axes: Floats) -> Iterator[Footprint]:
    """Of each member that leaves the panels there; a skew one lies along the nearer axes."""
    for arm in joints.skeleton.arms.get(vertex, ()):
        if not arm.reach.on_panel:
            rod = joints.skeleton.rods[arm.reach.member]
            (depth_x, depth_y), (width_x, width_y) = abs(rod.axes[1:] @ axes[:2].T)
            sizes = rod.section.sizes[:: 1 if depth_x + width_y >= depth_y + width_x else -1]
            yield Footprint(float(sizes[0]), float(sizes[1]), rod.section.is_round)


def bearing_beams(joints: Joints, vertex: int, slab: int) -> Iterator[tuple[Floats, float]]:
    """The direction and size of the width of each beam that carries a force there."""
    panel = joints.structure.panels[slab]
    for arm in joints.skeleton.arms.get(vertex, ()):
        rod = joints.skeleton.rods[arm.reach.member]
        deep = int(abs(rod.axes[1:] @ panel.outline.axes[2]).argmax())
        depth, width = rod.section.sizes[[deep, 1 - deep]].tolist()
        if slab in joints.network.panels_at.get(arm.reach.link, ()) and (
            depth >= _BEARING_DEPTH * panel.thickness
            or (slab, arm.reach.link) in joints.support_lines.stiff
        ):
            yield rod.axes[2 - deep], width

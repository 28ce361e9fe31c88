"""The concrete of a structure's panels, for their bars."""

from collections.abc import Sequence

import numpy as np

from cisterna.design.bars.concrete import ConcretePart, FlatPart, StraightPart
from cisterna.design.bars.flat.outlines import FlatSurface, flat_parts
from cisterna.mechanics.arrays import Floats
from cisterna.mechanics.meshing.network import Link
from cisterna.structures.shell.joints import Joints


def panel_concrete(joints: Joints, others: Sequence[ConcretePart]) -> list[FlatPart]:
    structure, network = joints.structure, joints.network
    on_lines = {
        link
        for support in structure.supports
        if len(support.place) == 2
        for link in network.edges_along(support.place)
    }

    def lines(links: list[Link]) -> Floats:
        ends = network.vertices[np.array(links, dtype=int).reshape(-1, 2)]
        return np.asarray(structure.origin + ends)

    def is_held(index: int, link: Link) -> bool:
        key = index, link
        return link in on_lines or key in joints.held or key in joints.support_lines.stiff

    surfaces = [
        FlatSurface(
            panel.name,
            structure.origin + panel.outline.origin,
            panel.outline.axes,
            panel.thickness,
            panel.outline.polygon,
            lines([link for link in links if index not in joints.hinges.rigid_at(link)]),
            lines([link for link in links if is_held(index, link)]),
        )
        for index, panel in enumerate(structure.panels)
        if panel.is_concrete
        for links in [network.edges_of[index]]
    ]
    members = [part for part in others if isinstance(part, StraightPart)]
    return flat_parts(surfaces, structure.tolerance, members)

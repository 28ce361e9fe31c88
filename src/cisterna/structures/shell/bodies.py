"""Structures that stand apart in one job."""

import numpy as np

from cisterna.mechanics.graphs import components
from cisterna.structures.shell.joints import Joints


def floors_apart(joints: Joints) -> list[str]:
    """A panel on a subgrade for each body that is joined to no other."""
    network, panels, members = joints.network, joints.structure.panels, joints.structure.members
    bedded = [index for index, panel in enumerate(panels) if panel.subgrade]
    if len(bedded) < 2:
        return [panels[index].name for index in bedded]
    # Panels join along edges, and members through any vertex that they pass.
    pairs = [(own[0], other) for own in network.panels_at.values() for other in own]
    for member in members:
        along = network.vertices_along(member.rod.ends)
        pairs += [(len(panels) + along[0], len(panels) + vertex) for vertex in along]
        pairs += [(len(panels) + v, panel) for v in along for panel in network.panels_touching(v)]
    bodies = components(len(panels) + len(network.vertices), *np.transpose(pairs))
    return list({bodies[index]: panels[index].name for index in bedded}.values())

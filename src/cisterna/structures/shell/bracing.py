"""Which planes of panels hold another out of its plane, and which only hang on it."""

from collections import defaultdict
from functools import cache

import numpy as np

from cisterna.mechanics.arrays import Floats, Ints
from cisterna.mechanics.graphs import components
from cisterna.mechanics.meshing.network import Network
from cisterna.mechanics.plates.model import Edge
from cisterna.structures.shell.joints import Joints

_BRACING_WIDTH = 0.2
"""Of the braced plane's span, as EN 1992-1-1, 12.6.5.1 asks of a cross wall."""


def bracing_pairs(joints: Joints, plane_of: Ints) -> set[tuple[int, int]]:
    """Each is a plane, and one that it braces.

    A brace lies on a bed; or is anchored clear of the braced plane, as a wall is under its roof; or
    is wide and reaches a support by another way. A coping or a slight rib is none of these.
    """
    network, count = joints.network, int(plane_of.max()) + 1
    touching = np.zeros((count, len(network.vertices)), dtype=bool)
    np.logical_or.at(touching, plane_of, network.touching)
    widths, spans = np.zeros((2, count))
    np.maximum.at(widths, plane_of, joints.widths)
    np.maximum.at(spans, plane_of, joints.spans)
    panels = joints.structure.panels
    bedded = {int(plane) for plane, panel in zip(plane_of, panels, strict=True) if panel.subgrade}

    meeting: set[tuple[int, int]] = set()
    on_beds: dict[int, set[int]] = defaultdict(set)
    for link, own in network.panels_at.items():
        planes = set(plane_of[own].tolist())
        meeting |= {(one, other) for one in planes for other in planes if one != other}
        for plane in planes if planes & bedded else ():
            on_beds[plane].update(link)
    anchors = [
        *((plane, list(own)) for plane, own in on_beds.items()),
        *_supports(joints, plane_of),
    ]
    grounded = [*bedded, *(plane for plane, _ in anchors)]

    @cache
    def reaching_without(braced: int) -> set[int]:
        others = np.array([pair for pair in meeting if braced not in pair], int).reshape(-1, 2)
        parts = components(count, *others.T)
        return set(np.flatnonzero(np.isin(parts, parts[grounded])).tolist())

    def braces(plane: int, braced: int) -> bool:
        if plane in bedded or any(
            own == plane and not touching[braced, vertices].any() for own, vertices in anchors
        ):
            return True
        return widths[plane] >= _BRACING_WIDTH * spans[braced] and plane in reaching_without(braced)

    return {pair for pair in meeting if braces(*pair)}


def _supports(joints: Joints, plane_of: Ints) -> list[tuple[int, list[int]]]:
    """Each support's plane and vertices, once for each plane that it holds."""
    network = joints.network
    places = [support.place for support in joints.structure.supports]
    places += [network.vertices[[vertex]] for vertex in joints.skeleton.props]
    places += [
        panel.outline.side(side)
        for panel in joints.structure.panels
        for side, held in enumerate(panel.supports)
        if held is not Edge.FREE
    ]
    return [
        (int(plane_of[panel]), _vertices_of(network, place))
        for place in places
        for panel in joints.panels_under(place)
    ]


def _vertices_of(network: Network, place: Floats) -> list[int]:
    if len(place) == 1:
        return [network.vertex_at(place[0])]
    return [vertex for link in network.edges_along(place) for vertex in link]

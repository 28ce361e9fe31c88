"""The rectangular panels of a structure, with edge conditions read from how the panels meet."""

from collections import Counter
from dataclasses import dataclass
from itertools import combinations

import numpy as np

from cisterna.mechanics.arrays import Floats
from cisterna.mechanics.meshing.network import Link
from cisterna.mechanics.plates.model import Edge, Edges
from cisterna.notices import Notices, Term
from cisterna.structures.plates.compatibility import Side
from cisterna.structures.shell.joints import Joints
from cisterna.structures.shell.model import ShellPanel

_MOST_OF_A_SIDE = 2 / 3
_IN_ONE_PLANE = np.cos(np.radians(20))
_MAX_RATIO = 100


@dataclass(frozen=True)
class Rectangle:
    panel: ShellPanel
    corner: Floats
    size: Floats
    sides: dict[str, list[Link]]
    edges: Edges


def rectangles(joints: Joints, notices: Notices) -> dict[int, Rectangle]:
    """The panels that the hand method covers, by their numbers."""
    found = (_rectangle(joints, index, notices) for index in range(len(joints.structure.panels)))
    return {index: rectangle for index, rectangle in enumerate(found) if rectangle}


def _rectangle(joints: Joints, index: int, notices: Notices) -> Rectangle | None:
    """The panel as a plate with four edges; None, with a warning that says why, if it is none."""
    panel, network = joints.structure.panels[index], joints.network
    polygon = panel.outline.polygon
    low, high = np.reshape(polygon.bounds, (2, 2))
    size = high - low
    if size.prod() - polygon.area > network.tolerance * polygon.length:
        notices.warn("HAND_METHOD_SKIPS_PANEL.shape", panel=panel.name)
        return None
    if size.max() > _MAX_RATIO * size.min():
        notices.warn("HAND_METHOD_SKIPS_PANEL.ratio", panel=panel.name, limit=_MAX_RATIO)
        return None
    corners = panel.outline.in_space(np.array([low, [high[0], low[1]], high, [low[0], high[1]]]))
    sides = {
        name: network.edges_along(corners[ends])
        for name, ends in zip(Edges._fields, ([0, 3], [1, 2], [0, 1], [3, 2]), strict=True)
    }
    conditions = []
    for name, edges in sides.items():
        lengths: Counter[Edge | None] = Counter()
        for one in edges:
            lengths[_held(joints, index, one)] += round(1e6 * network.length([one]))
        most = _MOST_OF_A_SIDE * lengths.total()
        if lengths[None] > lengths.total() - most:
            notices.warn("HAND_METHOD_SKIPS_PANEL.continuous", panel=panel.name, side=name)
            return None
        held = Edge.SIMPLE if lengths[Edge.CLAMPED] + lengths[Edge.SIMPLE] >= most else Edge.FREE
        conditions.append(Edge.CLAMPED if lengths[Edge.CLAMPED] >= most else held)
        if len(lengths) > 1:
            notices.warn(
                "HAND_METHOD_SIMPLIFIES.uneven",
                panel=panel.name,
                side=name,
                edge=Term(conditions[-1].name.lower()),
            )
    if not Edges(*conditions).stable:
        notices.warn("HAND_METHOD_SKIPS_PANEL.unheld", panel=panel.name)
        return None
    inner = set(network.edges_of[index]).difference(*sides.values())
    if any(len(network.panels_at[one]) > 1 for one in inner):
        notices.warn("HAND_METHOD_SIMPLIFIES.face", panel=panel.name)
    return Rectangle(panel, low, size, sides, Edges(*conditions))


def _in_one_plane(joints: Joints, one: int, other: int) -> bool:
    outlines = joints.network.outlines
    return bool(abs(outlines[one].axes[2] @ outlines[other].axes[2]) > _IN_ONE_PLANE)


def _held(joints: Joints, panel: int, one: Link) -> Edge | None:
    """None where the panel only continues into another."""
    meeting = joints.network.panels_at.get(one, [panel])
    external = {joints.held.get((other, one)) for other in meeting} - {None}
    if not external and all(_in_one_plane(joints, panel, other) for other in meeting):
        return Edge.FREE if meeting == [panel] else None
    rigid = joints.rigid_at(one)
    continuous = panel in rigid and len(rigid) > 1
    return (
        Edge.CLAMPED if continuous or joints.held.get((panel, one)) is Edge.CLAMPED else Edge.SIMPLE
    )


def shared_edges(
    joints: Joints, plates: dict[int, Rectangle]
) -> list[tuple[tuple[Side, Side], bool]]:
    """Pairs of sides that must carry one moment, and whether their signs are opposed.

    At a T, the pair is the two panels in one plane. Sides that share only part of their length
    keep their own moments.
    """
    network = joints.network
    by_edges: dict[frozenset[Link], list[tuple[int, str]]] = {}
    for index, plate in plates.items():
        for (name, edges), held in zip(plate.sides.items(), plate.edges, strict=True):
            if held is Edge.CLAMPED and joints.held.get((index, edges[0])) is not Edge.CLAMPED:
                by_edges.setdefault(frozenset(edges), []).append((index, name))
    found = []
    for shared, sides in by_edges.items():
        only_two = all(len(joints.rigid_at(one)) == 2 for one in shared)
        for pair in combinations(sides, 2):
            if only_two or _in_one_plane(joints, pair[0][0], pair[1][0]):
                runs = [
                    network.outlines[index].axes[int(name[0] == "x")]
                    * (1 if name in ("y0", "x1") else -1)
                    for index, name in pair
                ]
                first, second = (Side(plates[index].panel.name, name) for index, name in pair)
                # Panels with normals on the same face run round a shared side in opposite ways.
                found.append(((first, second), bool(runs[0] @ runs[1] > 0)))
    return found

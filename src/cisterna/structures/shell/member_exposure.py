"""Which members stand in liquid or in soil, from the loads on the panels round them."""

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator

import numpy as np

from cisterna.design.actions import ActionType
from cisterna.design.members.demand import Role
from cisterna.structures.shell.joints import Joints

_ALONG = np.array([0.02, 0.25, 0.5, 0.75, 0.98])[:, None]

Face = tuple[int, bool, float]
"""A panel, whether it is its outer face, and the level up to which something lies against that."""


def member_heads(joints: Joints) -> dict[int, float]:
    """The greatest head of liquid on each member that is wet."""
    structure, found = joints.structure, defaultdict[int, float](float)
    for load in structure.loads:
        faces = [
            (panel, outer, head + structure.panels[panel].outline.sides[..., 2].min())
            for panel, outer, head in load.applied.wetted
        ]
        for member, depth in _immersed(joints, faces):
            found[member] = max(found[member], depth)
    return dict(found)


def members_in_soil(joints: Joints) -> set[int]:
    structure = joints.structure
    faces = [(n, p.ground_side > 0, math.inf) for n, p in enumerate(structure.panels) if p.subgrade]
    for load in structure.loads:
        if load.load.action.type is ActionType.EARTH and load.load.needs is None:
            faces += [
                (
                    term.panel,
                    bool(term.traction @ structure.panels[term.panel].outline.axes[2] < 0),
                    term.level if term.gradient[2] < -0.999 else math.inf,
                )
                for terms in load.applied.surface.values()
                for term in terms
            ]
    bedded = {n for n, one in enumerate(structure.members) if one.beds or one.role is Role.PILE}
    return bedded | {member for member, _ in _immersed(joints, faces)}


def _immersed(joints: Joints, faces: Iterable[Face]) -> Iterator[tuple[int, float]]:
    """The member and depth of each reach that lies on a face, or on its side of the nearest."""
    network, reaches = joints.network, joints.skeleton.reaches
    levels: dict[int, list[float]] = defaultdict(lambda: [-math.inf, -math.inf])
    for panel, outer, level in faces:
        levels[panel][outer] = max(levels[panel][outer], level)
    if not levels:
        return
    ends = network.vertices[np.array([reach.vertices for reach in reaches])]
    places = (ends[:, :1] + _ALONG * np.diff(ends, axis=1)).reshape(-1, 3)
    outlines, near = [network.outlines[panel] for panel in levels], network.tolerance
    gaps = np.array([outline.distances(places, math.inf) for outline in outlines])
    heights = np.array([outline.local(places)[:, 2] for outline in outlines])
    inner, outer = np.array(list(levels.values())).T[..., None]
    in_plane = abs(heights) <= near
    beside = np.where(in_plane, np.maximum(inner, outer), np.where(heights > 0, outer, inner))
    # In a panel's plane but off the panel, a place is on neither side of it.
    telling = (gaps <= gaps.min(axis=0) + 1e-6) & (~in_plane | (gaps <= near))
    surfaces = np.where(
        telling.any(axis=0), np.where(telling, beside, math.inf).min(axis=0), -math.inf
    )
    surfaces = np.where(surfaces > places[:, 2], surfaces, -math.inf).reshape(len(reaches), -1)
    for reach, depth in zip(reaches, surfaces.max(axis=1) - ends[..., 2].min(axis=1), strict=True):
        if depth > 0:
            yield reach.member, float(depth)

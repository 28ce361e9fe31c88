"""What a shell gets from being a tank: its flotation when empty, and its walls on columns."""

import math
from collections.abc import Iterator, Sequence

import numpy as np

from cisterna.design.actions import ActionType
from cisterna.design.combinations import Combination, Purpose
from cisterna.design.deep_beam import DeepBeam, Scheme
from cisterna.design.flotation import refuse_floating, warn_of_flotation
from cisterna.design.footing import Footing
from cisterna.design.members.demand import Role
from cisterna.mechanics.arrays import Floats
from cisterna.mechanics.shells.extremes import Peak
from cisterna.notices import Notices
from cisterna.structures.shell.footing import footing_of
from cisterna.structures.shell.joints import Joints
from cisterna.structures.shell.loads import resultant
from cisterna.structures.shell.members import STEEP
from cisterna.structures.shell.model import Applied, DeepWall, Structure

_Z = 2
_OVER_A_COLUMN = 1.5
_OF_A_BAY = 1 / 8
"""Shears are left out twice as far as moments, and must still count over half of each bay."""


def _in_groundwater(structure: Structure) -> Footing | None:
    is_wet = structure.tank and structure.actions.of_type(ActionType.GROUNDWATER)
    return footing_of(structure, as_built=True) if is_wet else None


def refuse_floating_tank(structure: Structure) -> None:
    if footing := _in_groundwater(structure):
        refuse_floating(structure.actions, footing)


def warn_of_tank(structure: Structure, notices: Notices) -> None:
    if footing := _in_groundwater(structure):
        warn_of_flotation(structure.actions, footing, notices)


def floors_on_piles(joints: Joints) -> set[int]:
    structure = joints.structure
    heads = (end for m in structure.members if m.role is Role.PILE for end in m.rod.ends)
    touched = {panel for head in heads for panel in joints.panels_under(head[None])}
    return {panel for panel in touched if abs(structure.panels[panel].outline.axes[2, _Z]) > 1 / 2}


def peaks_under_walls(joints: Joints) -> Iterator[Peak]:
    """Where a column stands under a wall, as over a box tank's corner columns.

    The concrete there is a solid block, in which moments for each metre mean nothing.
    """
    structure, network = joints.structure, joints.network
    found = []
    for point in joints.points if structure.tank or structure.members else ():
        vertex = network.vertex_at(point)
        touching = network.panels_touching(vertex)
        sizes = [
            float(structure.members[arm.reach.member].rod.section.sizes.max())
            for arm in joints.skeleton.arms.get(vertex, ())
            if arm.direction[_Z] < -STEEP
        ]
        sizes += [
            max(one.footprint[:2])
            for one in structure.supports
            if structure.tank and one.footprint and network.vertex_at(one.place[0]) == vertex
        ]
        walls = [i for i in touching if abs(structure.panels[i].outline.axes[2, _Z]) < 1 / 2]
        if sizes and walls:
            thickness = max(structure.panels[index].thickness for index in walls)
            span = min(joints.spans[index] for index in touching)
            found.append((point, max(sizes), max(*sizes, thickness, span / 10)))
    for point, size, reach in found:
        gaps = [gap for other, _, _ in found if (gap := math.dist(point, other)) > size]
        most = max(_OF_A_BAY * min(gaps, default=math.inf), _OVER_A_COLUMN * size / 2)
        yield Peak(point, min(_OVER_A_COLUMN * reach, most))


def deep_beams(structure: Structure, combinations: Sequence[Combination]) -> Iterator[DeepBeam]:
    """Each under the combination for strength that loads it most."""
    weights = np.array([one.weights for one in combinations if one.purpose is Purpose.STRENGTH])
    walls = structure.tank.deep_walls if structure.tank and len(weights) else ()
    downward = [-_on_panels(structure, load.applied)[:, _Z] for load in structure.loads if walls]
    for wall in walls:
        panel = structure.panels[wall.panel]
        each = [
            _carried(structure, wall, load.applied, own)
            for load, own in zip(structure.loads, downward, strict=True)
        ]
        loads = weights @ each / np.ptp(panel.outline.rings[0][:, 0])
        top, bottom = loads[loads.sum(axis=1).argmax()].tolist()
        yield DeepBeam(
            panel.name,
            Scheme.CONTINUOUS if wall.continuous else Scheme.SINGLE,
            wall.span,
            wall.height,
            panel.thickness,
            wall.support_width,
            max(top, 0.0),
            max(bottom, 0.0),
            wall.round_the_corner,
        )


def _on_panels(structure: Structure, applied: Applied) -> Floats:
    forces = np.zeros((len(structure.panels), 3))
    for piece, terms in applied.surface.items():
        forces[piece.panel] += resultant(structure.panels[piece.panel], terms)[0]
    return forces


def _carried(structure: Structure, wall: DeepWall, applied: Applied, on_panels: Floats) -> Floats:
    """What bears on the wall's top, and what hangs from its foot. Half of its own is in each."""
    assert structure.tank
    levels, near = structure.panels[wall.panel].outline.sides[..., _Z], structure.tolerance
    deep = {one.panel for one in structure.tank.deep_walls}
    forces = [
        (panel.outline.sides[..., _Z].min(), on_panels[index])
        for index, panel in enumerate(structure.panels)
        if index not in deep
    ]
    forces += [(one.place[:, _Z].min(), -one.extent * one.force[_Z]) for one in applied.nodal]
    for load in applied.on_members:
        # What stands lower than the wall carries it.
        if (foot := structure.members[load.member].rod.ends[:, _Z].min()) > levels.min() - near:
            forces.append((foot, -load.total[_Z]))
    top = sum(force for level, force in forces if level > levels.max() - near)
    hung = sum(force for _, force in forces) - top
    return np.asarray(wall.share * np.array([top, hung]) + on_panels[wall.panel] / 2)

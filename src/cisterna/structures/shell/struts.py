"""The spans that can buckle, and the angles by which the structure's sway is measured."""

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np
from scipy import sparse

from cisterna.design.members.demand import Role
from cisterna.mechanics.arrays import Floats, Ints, Matrix
from cisterna.mechanics.graphs import components
from cisterna.mechanics.members.elements import TWIST
from cisterna.mechanics.members.rods import Rod
from cisterna.mechanics.members.spreading import rigid_fit
from cisterna.mechanics.shells.assembly import components as along_directions
from cisterna.mechanics.shells.mesh import Mesh
from cisterna.structures.shell.joints import Joints
from cisterna.structures.shell.loads import UP
from cisterna.structures.shell.placing import Placed
from cisterna.structures.shell.skeleton import CROSSES, Arm, FrameSpan, Reach, Skeleton

_IN_ONE_LINE = math.cos(math.radians(30))
_LEVEL = 0.9


class Chord(NamedTuple):
    """One span, bending in one plane."""

    span: int
    plane: int
    whole: Reach
    rod: Rod
    pinned: tuple[bool, bool]

    @property
    def direction(self) -> Floats:
        return np.asarray(self.rod.axes[1 + self.plane])

    @property
    def turning_axis(self) -> Floats:
        return np.asarray(self.rod.turning_axes[1 + self.plane])

    @property
    def rigidity(self) -> float:
        return float(self.rod.rigidities[self.plane])


def free_planes(joints: Joints, span: FrameSpan) -> list[int]:
    """Those in which no panel holds it. A beam too soft to support a panel rides on it."""
    whole, network = span.whole, joints.network
    if not whole.on_panel:
        return [0, 1]
    rod, link = joints.skeleton.rods[whole.member], joints.skeleton.reaches[span.first].link
    panels = network.panels_at[link]
    is_beam = joints.structure.members[whole.member].role is Role.BEAM
    if is_beam and not any((panel, link) in joints.support_lines.stiff for panel in panels):
        return []
    across = np.array([rod.axes[1:] @ network.outlines[panel].axes[2] for panel in panels])
    return list(np.flatnonzero(abs(across).min(axis=0) > CROSSES).tolist())


def _passes_moment(skeleton: Skeleton, arm: Arm, axis: Floats) -> bool:
    if arm.hinged or not arm.released:
        return not arm.hinged
    kept = [TWIST + number not in arm.released for number in range(3)]
    return bool(np.linalg.norm(skeleton.rods[arm.reach.member].turning_axes[kept] @ axis) > 1e-3)


def chord_of(joints: Joints, number: int, plane: int, rod: Rod) -> Chord:
    skeleton, span = joints.skeleton, joints.skeleton.spans[number]

    def is_pinned(vertex: int, reach: int) -> bool:
        axis = rod.turning_axes[1 + plane]
        rigid = [arm.number for arm in skeleton.arms[vertex] if _passes_moment(skeleton, arm, axis)]
        return reach not in rigid or not (
            len(rigid) > 1
            or joints.network.panels_touching(vertex)
            or any(one.hold_about(axis) > CROSSES for one in skeleton.supports_at[vertex])
        )

    start, end = span.whole.vertices
    return Chord(
        number, plane, span.whole, rod, (is_pinned(start, span.first), is_pinned(end, span.last))
    )


def stacks_of(joints: Joints) -> Ints:
    """A number for each span, the same for those that continue each other in about one line."""
    skeleton = joints.skeleton
    span_of = np.repeat(
        np.arange(len(skeleton.spans)), [s.last + 1 - s.first for s in skeleton.spans]
    )
    pairs = [
        (span_of[one.number], span_of[other.number])
        for arms in skeleton.arms.values()
        for one in arms
        for other in arms
        if one.direction @ other.direction < -_IN_ONE_LINE and not (one.hinged or other.hinged)
    ]
    return components(len(skeleton.spans), *np.reshape(pairs, (-1, 2)).T)


class Carried(NamedTuple):
    """Panels that are joined to each other, and the steep spans that end on them from below."""

    panels: list[int]
    spans: list[int]
    height: float
    """Of its weight above those spans, for a tilt; 0 if something else holds it up."""
    has_grounded_walls: bool


def carried_bodies(joints: Joints) -> Iterator[Carried]:
    structure, network, skeleton = joints.structure, joints.network, joints.skeleton
    pairs = [(own[0], other) for own in network.panels_at.values() for other in own]
    labels = components(len(structure.panels), *np.reshape(pairs, (-1, 2)).T)
    grounded = {index for index, panel in enumerate(structure.panels) if panel.subgrade}
    grounded |= {panel for panel, _ in joints.held}
    grounded |= {
        p for s in structure.supports if s.holds_along(UP) for p in joints.panels_under(s.place)
    }
    wetted = [one for load in structure.loads for one in load.applied.wetted]
    for label in np.unique(labels):
        panels: list[int] = np.flatnonzero(labels == label).tolist()
        on_it, heads = np.asarray(network.touching[panels].any(axis=0)), {}
        for number, span in enumerate(skeleton.spans):
            head = max(span.whole.vertices, key=lambda v: network.vertices[v, 2])
            if (
                structure.members[span.whole.member].is_steep
                and on_it[head]
                and not span.whole.on_panel
            ):
                heads[number] = network.vertices[head, 2]
        if not heads:
            continue
        if grounded.intersection(panels):
            walls = any(abs(network.outlines[one].axes[2, 2]) < _LEVEL for one in panels)
            yield Carried(panels, list(heads), 0.0, walls)
            continue
        places = network.vertices[on_it]
        height = float(places[:, 2].max() - min(heads.values()))
        # A liquid runs to the low side, as if it stood higher by I/V of its free surface.
        if depth := max((head for panel, _, head in wetted if panel in panels), default=0.0):
            height += float(np.ptp(places[:, :2], axis=0).max()) ** 2 / (
                12 * max(depth, height / 2)
            )
        yield Carried(panels, list(heads), height, False)


def angle_rows(placed: Placed, chords: Sequence[Chord], bodies: Sequence[Carried]) -> Matrix:
    """From a spatial vector to the angle of each chord, then each body's tilt towards x and y."""
    assert placed.framing
    mesh, triples = placed.mesh, placed.framing.triples
    directions = np.array([one.direction / one.whole.length for one in chords])
    start, end = (
        along_directions(
            mesh, np.array([triples[one.whole.vertices[i]][0] for one in chords]), directions
        )
        for i in (0, 1)
    )
    return sparse.csr_array(
        sparse.vstack([end - start, *(_tilt_rows(mesh, one) for one in bodies)])
    )


def _tilt_rows(mesh: Mesh, body: Carried) -> Matrix:
    cells = mesh.cells[np.isin(mesh.panel_of[mesh.cells[:, 0]], body.panels)]
    corners = (mesh.points @ [1, 1j])[cells]
    sizes = (corners.conj() * np.roll(corners, -1, axis=1)).imag.sum(axis=1)
    areas = np.bincount(mesh.translation[cells].ravel(), np.repeat(sizes, 4)).astype(float)
    nodes = np.flatnonzero(areas)
    places = mesh.node_positions[nodes]
    fit = rigid_fit(places - places.mean(axis=0), areas[nodes])
    rows = np.zeros((2, mesh.triple_count, 3))
    rows[:, nodes] = fit[4], -fit[3]
    return sparse.csr_array(rows.reshape(2, -1))

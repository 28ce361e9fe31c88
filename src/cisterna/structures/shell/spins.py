"""Rotations of joints and members that strain nothing and move nothing.

A joint at which every member is released is free to turn, and a member that is released in torsion
to spin. Holding them changes no force, so long as no load turns them.
"""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np
from scipy import sparse
from scipy.linalg import null_space, qr

from cisterna.errors import UnsolvableError
from cisterna.mechanics.arrays import Floats, Ints
from cisterna.mechanics.graphs import components
from cisterna.mechanics.members.elements import SLOPES, TWIST
from cisterna.mechanics.shells.loads import Loading
from cisterna.phrases import Phrase
from cisterna.structures.shell.framing import Framing
from cisterna.structures.shell.joints import Joints

_IN_LINE = 1e-3
"""Directions within this angle count as one."""


class Spins(NamedTuple):
    """Those of some joints that turn together. Each unknown is one joint's turn about one axis."""

    vertices: Ints
    axes: Floats
    modes: Floats
    """By (mode, unknown)."""
    members: Ints
    twists: Floats
    """By (mode, member of `members`)."""

    @property
    def pins(self) -> Ints:
        """The unknowns that stop every mode if they are held, and do no more."""
        return np.asarray(qr(self.modes, mode="r", pivoting=True)[1][: len(self.modes)])


def idle_spins(joints: Joints) -> Iterator[Spins]:
    skeleton, may_spin = joints.skeleton, _may_spin(joints)
    bases = {
        vertex: basis for vertex in skeleton.arms if len(basis := _free(joints, vertex, may_spin))
    }
    if not bases:
        return
    vertices = np.repeat(list(bases), [len(basis) for basis in bases.values()])
    axes, count = np.concatenate(list(bases.values())), len(vertices)

    # A member's twist is one more unknown, and equals the turn of each joint that holds it.
    ties = [
        (vertex, arm.reach.member)
        for vertex, arms in skeleton.arms.items()
        for arm in arms
        if TWIST not in arm.released and arm.reach.member in may_spin
    ]
    matrix = sparse.lil_array((max(len(ties), 1), count + len(skeleton.rods)))
    for row, (vertex, member) in enumerate(ties):
        matrix[row, count + member] = -1
        for unknown in np.flatnonzero(vertices == vertex):
            if abs(part := axes[unknown] @ skeleton.rods[member].axes[0]) > 1e-9:
                matrix[row, unknown] = part
    gram = sparse.csr_array(matrix.tocsr().T @ matrix.tocsr())
    labels = components(gram.shape[0], *gram.nonzero())
    for label in np.unique(labels[:count]):
        own = np.flatnonzero(labels == label)
        values, vectors = np.linalg.eigh(gram[own][:, own].toarray())
        if len(modes := vectors[:, values < _IN_LINE**2].T):
            turns, members = own[own < count], own[own >= count] - count
            yield Spins(
                vertices[turns], axes[turns], modes[:, own < count], members, modes[:, own >= count]
            )


def refuse_idle_moments(
    joints: Joints, framing: Framing, spins: Sequence[Spins], loading: Loading
) -> None:
    skeleton, torques = joints.skeleton, framing.frame.torques(loading.on_members)
    # Welding turns a member a little, and so gives a moment across it a part along it.
    slight = _IN_LINE * abs(loading.on_members[:, [4, 5, 10, 11]]).max(initial=1e-6)
    turned = [member for member in skeleton.spinning if abs(torques[member]) > slight]
    for own in spins:
        moments = loading.nodal[[framing.triples[vertex][1] for vertex in own.vertices]]
        work = own.modes @ (moments * own.axes).sum(axis=1) + own.twists @ torques[own.members]
        if abs(work).max() > 1e-6 * abs(moments).max() + slight * bool(len(own.members)):
            at = own.vertices[abs(work @ own.modes).argmax()]
            spun = own.members[abs(work @ own.twists) > _IN_LINE * abs(work).max()]
            turned += [*spun, skeleton.arms[at][0].reach.member]
    if turned:
        raise UnsolvableError(
            "MECHANISM",
            Phrase(
                "the structure is a mechanism: a moment acts on the hinge of member {name!r}, "
                "where nothing resists it; move the load or remove the hinge",
                name=skeleton.rods[turned[0]].name,
            ),
        )


def _may_spin(joints: Joints) -> set[int]:
    """With hinges alone, a member that spins is taken for a mistake in the supports."""
    members, reaches = joints.structure.members, joints.skeleton.reaches
    if not joints.hinges.detached and not any(member.has_releases for member in members):
        return set()
    held = {
        one.member for one in reaches if one.on_panel and one.link not in joints.hinges.detached
    }
    return {number for number, member in enumerate(members) if not member.bed_holds_twist} - held


def _free(joints: Joints, vertex: int, may_spin: set[int]) -> Floats:
    """As rows, the axes about which a joint turns with no member bent and no support turned."""
    skeleton = joints.skeleton
    arms, used = skeleton.arms[vertex], [np.zeros(3)]
    is_fixed = any(not arm.released and arm.reach.member not in may_spin for arm in arms)
    if is_fixed or joints.panels_turning_with(vertex):
        return np.zeros((0, 3))
    for arm in arms:
        axes = skeleton.rods[arm.reach.member].turning_axes
        first = SLOPES if arm.reach.member in may_spin else TWIST
        used += [axes[one - TWIST] for one in range(first, 6) if one not in arm.released]
    for support in skeleton.supports_at[vertex]:
        used += list(support.axes[support.holding[3:]])
    return np.asarray(null_space(np.array(used), rcond=_IN_LINE).T)

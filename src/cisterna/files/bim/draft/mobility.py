"""Which parts of a draft can move without straining, as rigid bodies on their supports."""

from collections import defaultdict
from collections.abc import Collection, Iterator
from itertools import product

import numpy as np

from cisterna.analyses.shell.geometry import SPRING_FIELDS
from cisterna.files.bim.draft.draft import Draft, axes_of
from cisterna.files.bim.draft.locating import place_of
from cisterna.mechanics.arrays import Floats
from cisterna.mechanics.graphs import components
from cisterna.mechanics.meshing.network import Network
from cisterna.v1.shell_pb2 import Shell

_MOST_BODIES = 250
"""The work grows with their cube. Past it, the run names any member that swings."""
_UNRESISTED = 1e-11


def _freedoms(axes: Floats, arm: Floats) -> Floats:
    """What a body's six motions do along and about these axes, at a point of it."""
    return np.block([[axes, np.cross(arm, axes)], [np.zeros((3, 3)), axes]])


def _released(member: Shell.Member, end: str) -> set[int]:
    hinge = [Shell.FREEDOM_RY, Shell.FREEDOM_RZ] if getattr(member, f"hinged_{end}") else []
    return {freedom - 1 for freedom in (*hinge, *getattr(member, f"{end}_release").free)}


class Mobility:
    """Parts are numbered with the panels first. The hinges of panels are not counted."""

    def __init__(self, draft: Draft, network: Network) -> None:
        self._draft, self._network = draft, network
        self.names = [*draft.outlines, *draft.member_ends]
        self._panels = len(draft.outlines)
        places = network.vertices - network.vertices.mean(axis=0)
        self._arms = places / abs(places).max()
        self._parts_at = [network.panels_touching(vertex) for vertex in range(len(places))]
        self._ends = {}
        for number, ends in enumerate(draft.member_ends.values(), self._panels):
            along = network.vertices_along(ends)
            self._ends[number] = along[0], along[-1]
            for vertex in along:
                self._parts_at[vertex].append(number)

    def groups(self) -> list[list[int]]:
        """Panels join along edges, and members wherever they meet anything."""
        with_members = (own for own in self._parts_at if own and own[-1] >= self._panels)
        joints = [*self._network.panels_at.values(), *with_members]
        pairs = np.array([(own[0], other) for own in joints for other in own])
        found = defaultdict(list)
        for part, label in enumerate(components(len(self.names), *pairs.T).tolist()):
            found[label].append(part)
        return list(found.values())

    def _holds(self) -> Iterator[tuple[int, Floats]]:
        """Each vertex of each support, and the rows of what it holds there."""
        for support in self._draft.shell.supports:
            place, axes = place_of(support), np.eye(3)
            if support.HasField("axes"):
                x, z = support.axes.x, support.axes.z
                axes = np.array([x, np.cross(z, x), z])
            held = [
                index
                for index, spring in enumerate(SPRING_FIELDS)
                if index + 1 in support.fixed or getattr(support, spring)
            ]
            is_line, network = len(place) > 1, self._network
            for vertex in (
                network.vertices_along(place) if is_line else [network.vertex_at(place[0])]
            ):
                yield vertex, _freedoms(axes, self._arms[vertex])[held]

    def held_motions(self, groups: list[list[int]]) -> list[int]:
        """How many of its six motions the supports of each group hold."""
        group_of = {part: number for number, own in enumerate(groups) for part in own}
        resistance = np.zeros((len(groups), 6, 6))
        for vertex, rows in self._holds():
            resistance[[group_of[part] for part in self._parts_at[vertex]]] += rows.T @ rows
        values = np.linalg.eigvalsh(resistance)
        return list((values > _UNRESISTED * values[:, -1:]).sum(axis=1).tolist())

    def swinging(self, grounded: Collection[str]) -> list[int]:
        """The members whose releases let an end move. A spin about the axis moves neither."""
        count, members = len(self.names), list(self._draft.shell.members)
        releases = {
            (part, vertex): free
            for part, ends in self._ends.items()
            for vertex, end in zip(ends, ("start", "end"), strict=True)
            if (free := _released(members[part - self._panels], end))
        }
        if not releases:
            return []
        # Each vertex is a body too, which is one with all that is not released from it.
        pairs = [
            (part, count + vertex)
            for vertex, own in enumerate(self._parts_at)
            for part in own
            if (part, vertex) not in releases
        ]
        body = components(count + len(self._parts_at), *np.reshape(pairs, (-1, 2)).astype(int).T)
        if (bodies := int(body.max()) + 1) > _MOST_BODIES:
            return []
        resistance = np.zeros((bodies, 6, bodies, 6))
        for vertex, rows in self._holds():
            resistance[body[count + vertex], :, body[count + vertex]] += rows.T @ rows
        for part in (part for part, name in enumerate(self.names) if name in grounded):
            resistance[body[part], :, body[part]] += np.eye(6)
        for (part, vertex), free in releases.items():
            rows = _freedoms(axes_of(members[part - self._panels]), self._arms[vertex])
            rows = np.delete(rows, sorted(free), axis=0)
            signs = ((body[part], 1), (body[count + vertex], -1))
            for (one, sign), (other, other_sign) in product(signs, signs):
                resistance[one, :, other] += sign * other_sign * rows.T @ rows
        values, vectors = np.linalg.eigh(resistance.reshape(6 * bodies, -1))
        motions = vectors[:, values <= _UNRESISTED * max(values[-1], 1)].reshape(bodies, 6, -1)

        def moves(part: int, vertex: int) -> bool:
            shifts = _freedoms(np.eye(3), self._arms[vertex])[:3] @ motions[body[part]]
            return bool(abs(shifts).max(initial=0) > 1e-6)

        return [part for part, ends in self._ends.items() if any(moves(part, v) for v in ends)]

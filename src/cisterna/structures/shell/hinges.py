"""Which panels turn freely along each edge of a structure."""

from collections import defaultdict
from collections.abc import Sequence

import numpy as np

from cisterna.mechanics.arrays import Floats
from cisterna.mechanics.meshing.network import Link, Network
from cisterna.mechanics.meshing.segments import places_on
from cisterna.structures.shell.model import Hinge


def ends_within_edges(network: Network, hinges: Sequence[Hinge]) -> Floats:
    """Where a hinge's line stops part of the way along an edge, which needs a vertex there."""
    found = [np.zeros((0, 3))]
    for panel, _, line in hinges:
        if line is None:
            continue
        for ends in network.vertices[np.array(network.edges_of[panel])]:
            shares, gaps = places_on(ends, line)
            to_ends = np.linalg.norm(line[:, None] - ends, axis=2).min(axis=1)
            within = (gaps <= 2 * network.tolerance) & (to_ends > 2 * network.tolerance)
            found.append(ends[0] + shares[within, None] * (ends[1] - ends[0]))
    return np.concatenate(found)


class HingedEdges:
    def __init__(self, network: Network, hinges: Sequence[Hinge]) -> None:
        self._network = network
        self._released: dict[Link, set[int]] = defaultdict(set)
        self.on_lines: set[tuple[int, Link]] = set()
        """By panel and edge: where it is released from members and supports too."""
        for panel, others, line in hinges:
            links = network.edges_of[panel]
            if line is not None:
                gaps = places_on(line, network.vertices[np.ravel(links)])[1].reshape(-1, 2)
                links = [
                    links[i] for i in np.flatnonzero(gaps.max(axis=1) <= 3 * network.tolerance)
                ]
            for link in links:
                meeting = network.panels_at[link]
                is_alone = line is not None and len(meeting) == 1
                if not others or others.intersection(meeting) or is_alone:
                    self._released[link].add(panel)
                    if line is not None:
                        self.on_lines.add((panel, link))
        self.detached = {link for _, link in self.on_lines if not self.turning_along(link)}
        """The edges along which no panel turns with a member or a support."""

    def rigid_at(self, link: Link) -> list[int]:
        released = self._released.get(link, ())
        return [panel for panel in self._network.panels_at[link] if panel not in released]

    def turning_along(self, link: Link) -> list[int]:
        """The panels that a member or a support there may turn with."""
        meeting = self._network.panels_at[link]
        return self.rigid_at(link) or [one for one in meeting if (one, link) not in self.on_lines]

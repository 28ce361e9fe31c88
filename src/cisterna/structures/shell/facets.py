"""Narrow panels that together stand for one curved surface, such as a round wall or a cone."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from cisterna.mechanics.graphs import components
from cisterna.mechanics.meshing.network import Link, Network
from cisterna.structures.shell.curves import BLUNT, STRAIGHT, turn_between
from cisterna.structures.shell.model import ShellPanel

_FEWEST_PANELS = 6
"""A quarter of a circle in steps of 15°. Fewer are a floor with falls, or a wall with a kink."""


class Facet(NamedTuple):
    surface: int
    """The same for all facets of one surface."""
    span: float
    """Twice the surface's area over its rim: a round wall's height, or the slant of a cone."""
    radius: float
    """Of the surface's curvature here; infinite if it is flat."""
    seams: list[Link]
    seams_to_rim: list[Link]
    """Those that end at a fold, a support or a free edge."""


def facets_of(
    network: Network, panels: Sequence[ShellPanel], widths: Sequence[float], plain: Sequence[Link]
) -> dict[int, Facet]:
    """By panel. `plain` are the edges where two panels turn together, with no support or load."""
    turns = dict(_seams(network, panels, plain))
    pairs = np.array([network.panels_at[one] for one in turns], dtype=np.int64).reshape(-1, 2)
    surfaces = components(len(panels), *pairs.T)
    on_rim = {vertex for one in network.panels_at if one not in turns for vertex in one}
    found = {}
    for surface in np.flatnonzero(np.bincount(surfaces) >= _FEWEST_PANELS).tolist():
        members: list[int] = np.flatnonzero(surfaces == surface).tolist()
        areas = {index: panels[index].outline.polygon.area for index in members}
        rim = [one for index in areas for one in network.edges_of[index] if one not in turns]
        whole = sum(areas.values())
        span = min(2 * whole / max(network.length(rim), network.tolerance), whole**0.5)
        for index, area in areas.items():
            seams = [one for one in network.edges_of[index] if one in turns]
            bends = [turns[one] * network.length([one]) for one in seams if turns[one] > STRAIGHT]
            # A flat surface is often cut into broad panels for their loads: those are no facets.
            if widths[index] < (span if bends else span / 2):
                radius = 2 * area / sum(bends) if bends else np.inf
                to_rim = [one for one in seams if on_rim.intersection(one)]
                found[index] = Facet(surface, span, radius, seams, to_rim)
    return found


def _seams(
    network: Network, panels: Sequence[ShellPanel], plain: Sequence[Link]
) -> Iterator[tuple[Link, float]]:
    """The edges between like panels that turn bluntly, each with its angle."""
    for link in plain:
        one, other = (panels[index] for index in network.panels_at[link])
        turn = turn_between(one.outline.axes[2], other.outline.axes[2])
        turn = min(turn, np.pi - turn)
        if turn <= BLUNT and one.thickness == other.thickness:
            yield link, turn

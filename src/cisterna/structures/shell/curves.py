"""The curves that chains of supported or hinged sides stand for.

A plate that rests on a polygon cannot turn at the vertices, so it stays stiffer than one on the
circle however many sides there are (Babuška's paradox). Resting it on the curve itself, through a
rigid arm from each point of the side, gives the curve's answer.
"""

import math
from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from cisterna.mechanics.arrays import Floats
from cisterna.mechanics.meshing.network import Link, edge

BLUNT = math.radians(15.5)
"""Sides or panels that turn by 15° or less stand for a curve. The rest is for rounded input."""
STRAIGHT = math.radians(0.1)
"""What rounding to a millimetre can turn a side of a metre by."""


def turn_between(one: Floats, other: Floats) -> float:
    return math.atan2(np.linalg.norm(np.cross(one, other)), one @ other)


@dataclass(frozen=True, eq=False)
class Arc:
    """Hermite's cubic for the way from a straight side to its curve. Pairs are start and end."""

    ends: Floats
    gaps: Floats
    slopes: Floats
    """Of the gap, along the side."""

    def at(self, positions: Floats) -> tuple[Floats, Floats]:
        """From these positions on the side to the curve, and the curve's direction there."""
        run = self.ends[1] - self.ends[0]
        length = np.linalg.norm(run)
        s = (positions - self.ends[0]) @ run / length**2
        shapes = [1 - 3 * s**2 + 2 * s**3, 3 * s**2 - 2 * s**3, s * (1 - s) ** 2, s**2 * (s - 1)]
        rates = [6 * s * (s - 1), 6 * s * (1 - s), (1 - s) * (1 - 3 * s), s * (3 * s - 2)]
        values = np.concatenate([self.gaps, length * self.slopes])
        return np.column_stack(shapes) @ values, run + np.column_stack(rates) @ values


def arcs_of(vertices: Floats, normals: Mapping[Link, Floats]) -> dict[Link, Arc]:
    """For those of these edges that are part of a curve. Each bulges in the plane of its normal.

    The curve encloses the same area as its sides, so the arms put no net moment on a side.
    """
    following = _continuations(vertices, list(normals))
    sides = list(_straight_sides(vertices, list(normals), following))
    lengths = {(side[0], side[1]): math.dist(*vertices[[side[0], side[-1]]]) for side in sides}
    slopes: dict[Link, Floats] = {}
    for side in sides:
        vertex, ahead = side[:2]
        slopes[vertex, ahead] = np.zeros(3)
        if (behind := following.get((ahead, vertex))) is not None:
            own, other = (_direction(vertices, vertex, end) for end in (ahead, behind))
            # The shorter side takes more of the turn, so a long one beside an arc stays straight.
            share = lengths[vertex, behind] / (lengths[vertex, behind] + lengths[vertex, ahead])
            normal, turn = normals[edge(vertex, ahead)], -share * (own + other)
            turn = (turn - own * (turn @ own)) / (1 + turn @ own)
            slopes[vertex, ahead] = turn - normal * (turn @ normal)
    bulges = {
        (a, b): lengths[a, b] * (slopes[a, b] + slopes[side[-1], side[-2]]) / 12
        for side in sides
        for a, b in [side[:2]]
    }

    def gap(vertex: int, ahead: int) -> Floats:
        behind = following.get((ahead, vertex))
        if behind is None:
            return np.zeros(3)
        return -(bulges[vertex, ahead] + bulges[vertex, behind]) / 2

    arcs: dict[Link, Arc] = {}
    for side in sides:
        start, end = (side[0], side[1]), (side[-1], side[-2])
        tilts = np.array([slopes[start], -slopes[end]])
        if start < end and abs(tilts).max() > 1e-9:
            arc = Arc(vertices[[side[0], side[-1]]], np.array([gap(*start), gap(*end)]), tilts)
            arcs |= {edge(*pair): arc for pair in pairwise(side)}
    return arcs


def _direction(vertices: Floats, start: int, end: int) -> Floats:
    run = vertices[end] - vertices[start]
    return np.asarray(run / np.linalg.norm(run))


def _turn(vertices: Floats, before: int, vertex: int, after: int) -> float:
    return turn_between(vertices[vertex] - vertices[before], vertices[after] - vertices[vertex])


def _continuations(vertices: Floats, edges: list[Link]) -> dict[Link, int]:
    """For each step from a vertex to the next, the vertex after, if the way there is blunt."""
    around = defaultdict(list)
    for one, other in edges:
        around[one].append(other)
        around[other].append(one)
    found = {}
    for vertex, ends in around.items():
        best = {a: min((_turn(vertices, a, vertex, b), b) for b in ends) for a in ends}
        for before, (turn, after) in best.items():
            if turn <= BLUNT and best[after][1] == before:
                found[before, vertex] = after
    return found


def _straight_sides(
    vertices: Floats, edges: list[Link], following: dict[Link, int]
) -> Iterator[list[int]]:
    """Chains of vertices in line, each once in either direction."""
    in_line = {
        step: after for step, after in following.items() if _turn(vertices, *step, after) < STRAIGHT
    }
    for start, second in [*edges, *(one[::-1] for one in edges)]:
        if (second, start) not in in_line:
            side = [start, second]
            while (side[-2], side[-1]) in in_line:
                side.append(in_line[side[-2], side[-1]])
            yield side

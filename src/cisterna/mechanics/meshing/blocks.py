"""Giving the opposite sides of every four-sided region the same number of edges."""

from collections.abc import Sequence
from itertools import pairwise

import numpy as np

from cisterna.mechanics.arrays import Floats
from cisterna.mechanics.meshing.network import Link, edge
from cisterna.mechanics.meshing.regions import Region

_MOST_ROUNDS = 12
_MOST_VERTICES = 20_000
# Vertices on opposite sides pair up when they are this share of their edges out of line.
_PAIRED = 0.2


class Blocks:
    """A vertex on one side is copied to the other, and so travels on through the neighbours."""

    def __init__(self, vertices: Floats, regions: Sequence[Region]) -> None:
        self.vertices = list(vertices)
        self._middles: dict[Link, int] = {}
        pairs = [
            (sides[first], sides[first + 2][::-1])
            for region in regions
            if (sides := region.block_sides)
            for first in (0, 1)
        ]
        for _ in range(_MOST_ROUNDS):
            count = len(self.vertices)
            for one, other in pairs:
                if len(self.vertices) < _MOST_VERTICES:
                    self._copy_across(one, other)
                    self._copy_across(other, one)
            if len(self.vertices) == count:
                break

    def chain(self, vertices: Sequence[int]) -> list[int]:
        """The same path with the vertices that have been added to it."""
        found = [vertices[0]]
        for start, end in pairwise(vertices):
            middle = self._middles.get(edge(start, end))
            found += [end] if middle is None else self.chain([start, middle, end])[1:]
        return found

    def sides(self, region: Region) -> list[list[int]] | None:
        """Bottom, right, top and left, the last two reversed; None unless they match."""
        if region.block_sides is None:
            return None
        bottom, right, top, left = map(self.chain, region.block_sides)
        matched = len(bottom) == len(top) and len(right) == len(left)
        return [bottom, right, top[::-1], left[::-1]] if matched else None

    def _shares(self, chain: list[int]) -> Floats:
        return _shares(np.array([self.vertices[vertex] for vertex in chain]))

    def _copy_across(self, source: list[int], target: list[int]) -> None:
        source = self.chain(source)
        if len(source) == 2:
            return
        ours = self._shares(source)
        for index, share in enumerate(ours[1:-1], 1):
            target = self.chain(target)
            theirs = self._shares(target)
            nearest = int(abs(theirs - share).argmin())
            if 0 < nearest < len(target) - 1:
                gaps = np.diff([ours[index - 1 : index + 2], theirs[nearest - 1 : nearest + 2]])
                if abs(theirs[nearest] - share) <= _PAIRED * gaps.min():
                    continue
            after = int(np.searchsorted(theirs, share))
            part = (share - theirs[after - 1]) / (theirs[after] - theirs[after - 1])
            start, end = target[after - 1], target[after]
            self._middles[edge(start, end)] = len(self.vertices)
            self.vertices.append((1 - part) * self.vertices[start] + part * self.vertices[end])


def _shares(path: Floats) -> Floats:
    lengths = np.cumsum([0, *np.linalg.norm(np.diff(path, axis=0), axis=1)])
    return np.asarray(lengths / lengths[-1])


def mapped_points(bottom: Floats, right: Floats, top: Floats, left: Floats) -> Floats:
    """By (along, up, axis): a grid between four matching sides, by transfinite interpolation."""

    u0, u1 = _shares(bottom)[:, None, None], _shares(top)[:, None, None]
    v0, v1 = _shares(left)[None, :, None], _shares(right)[None, :, None]
    u = (u0 + v0 * (u1 - u0)) / (1 - (u1 - u0) * (v1 - v0))
    v = v0 + u * (v1 - v0)
    corners = (1 - v) * ((1 - u) * bottom[0] + u * bottom[-1]) + v * (
        (1 - u) * top[0] + u * top[-1]
    )
    return np.asarray(
        (1 - v) * bottom[:, None] + v * top[:, None] + (1 - u) * left + u * right - corners
    )

"""The vertices and edges that all panels share, with small gaps welded."""

from collections.abc import Sequence
from itertools import pairwise

import numpy as np
from scipy.spatial import KDTree

from cisterna.mechanics.arrays import Floats, Ints
from cisterna.mechanics.graphs import components
from cisterna.mechanics.meshing.outline import Outline
from cisterna.mechanics.meshing.segments import crossings, places_on

Link = tuple[int, int]
"""A straight line between two vertices, by their numbers, the lower first."""
"""Two vertices, the lower number first."""

# Planes closer in direction than this do not fix where along them a vertex lies.
_DISTINCT_PLANES = 0.2
_FEW_POINTS = 1000
"""Up to this, trying them all is quicker than a search."""


def edge(one: int, other: int) -> Link:
    return (one, other) if one < other else (other, one)


class Network:
    """Edges meet only at vertices. `lines` are those that the mesh must follow, and members."""

    def __init__(
        self, outlines: Sequence[Outline], lines: Floats, points: Floats, tolerance: float
    ) -> None:
        self.outlines = outlines
        self._lines, self.points = lines, points
        self.tolerance = tolerance
        self._reach = tolerance * (1 + 1e-6)
        segments = np.concatenate([*(outline.sides for outline in outlines), lines])
        self._raw = np.concatenate(
            [segments.reshape(-1, 3), points, crossings(segments, tolerance)]
        )
        self._tree = KDTree(self._raw)
        close = self._tree.query_pairs(self._reach, output_type="ndarray")
        self._vertex_of = components(len(self._raw), *close.T)

        touching = np.zeros((len(outlines), self._vertex_of.max() + 1), dtype=bool)
        for row, outline in zip(touching, outlines, strict=True):
            row[self._vertex_of[outline.distances(self._raw, self._reach) <= self._reach]] = True
        self.touching = touching
        """By (panel, vertex)."""
        self.vertices = self._welded()

        edges = np.array(sorted({one for segment in segments for one in self.edges_along(segment)}))
        self.edges_of: list[list[Link]] = []
        self.panels_at: dict[Link, list[int]] = {}
        for panel, outline in enumerate(outlines):
            spanned = edges[touching[panel, edges].all(axis=1)]
            middles = self.vertices[spanned].mean(axis=1)
            on_it = outline.distances(middles, 2 * self._reach) <= 2 * self._reach
            self.edges_of.append([(a, b) for a, b in spanned[on_it].tolist()])
            for one in self.edges_of[-1]:
                self.panels_at.setdefault(one, []).append(panel)

    def _welded(self) -> Floats:
        """Each vertex goes to where the planes of its panels meet."""
        counts = np.bincount(self._vertex_of)
        means = np.column_stack([np.bincount(self._vertex_of, c) / counts for c in self._raw.T])
        normals = np.reshape([outline.axes[2] for outline in self.outlines], (-1, 3))
        origins = np.reshape([outline.origin for outline in self.outlines], (-1, 3))
        levels = (normals * origins).sum(axis=1)
        pulls = (self.touching * (levels[:, None] - normals @ means.T)).T @ normals
        firmness = self.touching.T @ (normals[:, :, None] * normals[:, None]).reshape(-1, 9)
        give = np.linalg.pinv(firmness.reshape(-1, 3, 3), _DISTINCT_PLANES**2, hermitian=True)
        return np.asarray(means + (give @ pulls[..., None])[..., 0])

    def with_lines(self, lines: Floats) -> "Network":
        lines = np.concatenate([self._lines, lines])
        return Network(self.outlines, lines, self.points, self.tolerance)

    def vertex_at(self, position: Floats) -> int:
        if len(self._raw) > _FEW_POINTS:
            return int(self._vertex_of[self._tree.query(position)[1]])
        return int(self._vertex_of[np.linalg.norm(self._raw - position, axis=1).argmin()])

    def vertices_along(self, segment: Floats) -> list[int]:
        """From its start to its end."""
        raw, vertex_of = self._raw, self._vertex_of
        if len(raw) > _FEW_POINTS:
            radius = float(np.linalg.norm(segment[1] - segment[0])) / 2 + 2 * self._reach
            own = self._tree.query_ball_point(segment.mean(axis=0), radius, return_sorted=True)
            raw, vertex_of = raw[own], vertex_of[own]
        shares, distances = places_on(segment, raw)
        near = np.flatnonzero(distances <= self._reach)
        return list(dict.fromkeys(vertex_of[near[shares[near].argsort()]].tolist()))

    def edges_along(self, segment: Floats) -> list[Link]:
        return [edge(*pair) for pair in pairwise(self.vertices_along(segment))]

    def panels_touching(self, vertex: int) -> list[int]:
        return list(np.flatnonzero(self.touching[:, vertex]).tolist())

    def vertices_of(self, panel: int) -> Ints:
        return np.flatnonzero(self.touching[panel])

    def length(self, edges: Sequence[Link]) -> float:
        return float(sum(np.linalg.norm(self.vertices[a] - self.vertices[b]) for a, b in edges))

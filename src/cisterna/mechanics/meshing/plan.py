"""How fine the mesh will be along every edge: known, and counted, before any cell is made."""

from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np
import shapely

from cisterna.mechanics.arrays import Floats
from cisterna.mechanics.graphs import components
from cisterna.mechanics.meshing import triangles
from cisterna.mechanics.meshing.blocks import Blocks
from cisterna.mechanics.meshing.network import Link, Network, edge
from cisterna.mechanics.meshing.regions import Region, cuts, regions_of
from cisterna.mechanics.shells.grading import CELLS_AT_FOLDS, CELLS_IN_SPANS, GROWTH, Grading

_TRIANGLES_IN_SPANS = 12
_FINER_AT_POINTS = 5
"""Forces rise steeply towards a point support or load."""


class Needs(NamedTuple):
    """What one panel asks of the graded mesh."""

    thickness: float
    bending_length: float = np.inf
    """Within which it bends, if that is less than its span."""


class Plan:
    """`size` asks for a uniform mesh; else the graded one is made `refinement` times finer."""

    def __init__(
        self,
        joints: Network,
        regions: Sequence[Sequence[Region]],
        needs: Sequence[Needs],
        size: float | None,
        refinement: float,
    ) -> None:
        self._size, self._refinement, self._needs = size, refinement, needs
        self.joints = joints
        whole = [region for own in regions for region in own]
        extra = np.concatenate([cuts(joints, region) for region in whole])
        self.network = joints.with_lines(extra) if len(extra) else joints
        self.regions = whole
        if len(extra):
            self.regions = [
                r for panel in range(len(needs)) for r in regions_of(self.network, panel)
            ]
        self.blocks = Blocks(self.network.vertices, self.regions)
        self.vertices = np.array(self.blocks.vertices)
        self._parents = {region: _holder(regions[region.panel], region) for region in self.regions}
        self.gradings = self._gradings()

    def edges(self, coarse: Sequence[Link]) -> list[Link]:
        """The pieces that edges of the network have been cut into."""
        return [edge(*pair) for one in coarse for pair in pairwise(self.blocks.chain(one))]

    def triangle_size(self, region: Region) -> float:
        span, thickness = self._parents[region].span, self._needs[region.panel].thickness
        graded = max(span / _TRIANGLES_IN_SPANS, min(thickness / 2, span / 3))
        return self._size or graded / self._refinement

    def _wishes(self, region: Region, runs: Floats) -> tuple[Floats, Floats]:
        """The finest and coarsest cell that a region wants along edges of these directions."""
        parent, (thickness, bending_length) = self._parents[region], self._needs[region.panel]
        outline = self.network.outlines[region.panel]
        directions = runs @ outline.axes[:2].T / np.linalg.norm(runs, axis=1)[:, None]
        extents = np.ptp(shapely.get_coordinates(parent.polygon) @ directions.T, axis=0)
        # Detail much finer than the thickness means nothing in a shell model.
        shortest = min(
            parent.span / (_FINER_AT_POINTS if parent.inner_vertices else 1), bending_length
        )
        fine = max(shortest / CELLS_AT_FOLDS, thickness / 3)
        coarse = np.maximum(extents / CELLS_IN_SPANS, np.minimum(thickness, extents / 4))
        coarse /= self._refinement
        if self._size or not self.blocks.sides(region):
            coarse = np.full(len(runs), self.triangle_size(region))
        return coarse if self._size else np.minimum(fine / self._refinement, coarse), coarse

    def _gradings(self) -> dict[Link, Grading]:
        """For each edge, in shares of its length."""
        own = {region: self.edges(region.edges) for region in self.regions}
        index = {
            one: i for i, one in enumerate(sorted({e for edges in own.values() for e in edges}))
        }
        runs = np.diff(self.vertices[np.array(list(index))], axis=1)[:, 0]
        lengths = np.linalg.norm(runs, axis=1)
        opposite = [
            (index[edge(*one)], index[edge(*other)])
            for region in self.regions
            if (sides := self.blocks.sides(region))
            for first in (0, 1)
            for one, other in zip(pairwise(sides[first]), pairwise(sides[first + 2]), strict=True)
        ]
        families = components(len(index), *np.reshape(opposite, (-1, 2)).T)
        fine, coarse = np.full((2, families.max() + 1), np.inf)
        for region, edges in own.items():
            chosen = [index[one] for one in edges]
            for shares, wish in zip(
                (fine, coarse), self._wishes(region, runs[chosen]), strict=True
            ):
                np.minimum.at(shares, families[chosen], wish / lengths[chosen])
        # Rounding keeps the mesh the same when the structure is moved or turned.
        growth = GROWTH / self._refinement
        gradings = [
            Grading(float(f"{a:.5g}"), float(f"{b:.5g}"), growth)
            for a, b in zip(fine, coarse, strict=True)
        ]
        return {one: gradings[families[i]] for one, i in index.items()}

    def cells_along(self, one: Link) -> int:
        # Two cells at least, so that an edge has a node that it shares with no other edge.
        return max(self.gradings[one].cells(1.0), 2)

    def count_nodes(self) -> int:
        """Exact for mapped regions, an estimate for the others."""
        nodes = float(len(self.vertices) + sum(self.cells_along(e) - 1 for e in self.gradings))
        for region in self.regions:
            if sides := self.blocks.sides(region):
                along, up = (
                    sum(self.cells_along(edge(*e)) for e in pairwise(s)) for s in sides[:2]
                )
                nodes += (along - 1) * (up - 1)
            else:
                size = self.triangle_size(region)
                around = sum(map(self.cells_along, self.edges(region.edges)))
                finer = max(0.0, around - region.polygon.length / size)
                nodes += 1.16 * region.polygon.area / size**2 + finer / triangles.GROWTH
        return int(nodes)


def _holder(regions: Sequence[Region], piece: Region) -> Region:
    inside = piece.polygon.representative_point()
    return min(regions, key=lambda region: region.polygon.distance(inside))

"""How fine the mesh will be along every edge: known, and counted, before any cell is made."""

from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np
import shapely

from cisterna.mechanics.arrays import Bools, Floats
from cisterna.mechanics.graphs import components
from cisterna.mechanics.meshing import triangles
from cisterna.mechanics.meshing.blocks import Blocks
from cisterna.mechanics.meshing.network import Link, Network, edge
from cisterna.mechanics.meshing.regions import Region, cuts, regions_of
from cisterna.mechanics.meshing.segments import places_on
from cisterna.mechanics.shells.grading import CELLS_AT_FOLDS, CELLS_IN_SPANS, GROWTH, Grading

_TRIANGLES_IN_SPANS = 12
_CELLS_IN_BAYS = 5
_CELLS_ACROSS_FACETS = 3
"""With two, the hoop force in a round wall of 48 facets is 0.5 % low."""
_CELLS_IN_THICKNESS_AT_POINTS = 3
"""Moments are read one thickness from a point support or load. Tuned on Kelvin's solution for a
load on a raft, which it meets there within 1 %."""


class Needs(NamedTuple):
    """What one panel asks of the graded mesh."""

    thickness: float
    bending_length: float = np.inf
    """Within which it bends, if that is less than its span."""
    bay: float = np.inf
    """Its span between point supports, if it has any."""
    surface_span: float | None = None
    """For a facet, the span of the surface that it is part of."""
    graded_seams: Sequence[Link] = ()
    """A facet's mesh is graded along these alone, since its seams are no folds."""


class Plan:
    """`size` asks for a uniform mesh; else the graded one is made `refinement` times finer.

    Its cells at edges and vertices are `focus` times finer again. It is graded towards the `foci`.
    """

    def __init__(
        self,
        joints: Network,
        regions: Sequence[Sequence[Region]],
        needs: Sequence[Needs],
        foci: Floats,
        size: float | None,
        refinement: float,
        focus: float = 1.0,
    ) -> None:
        self._focus = focus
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
        self._parents = {
            region: _holder(regions[region.panel], region) if len(extra) else region
            for region in self.regions
        }
        self._foci = {self.network.vertex_at(point) for point in foci}
        self.gradings = self._gradings()

    def edges(self, coarse: Sequence[Link]) -> list[Link]:
        """The pieces that edges of the network have been cut into."""
        return [edge(*pair) for one in coarse for pair in pairwise(self.blocks.chain(one))]

    def triangle_size(self, region: Region) -> float:
        needs, span = self._needs[region.panel], self._parents[region].span
        wanted = min(span / _TRIANGLES_IN_SPANS, needs.bay / _CELLS_IN_BAYS)
        if needs.surface_span:
            wanted = min(needs.surface_span / _TRIANGLES_IN_SPANS, span / 2)
        graded = max(wanted, min(needs.thickness / 2, span / 3))
        return self._size or graded / self._refinement

    def ring_radius(self, region: Region) -> float:
        """Of one of the rings of nodes round a point among triangles; a uniform mesh has none."""
        return np.inf if self._size else self._needs[region.panel].thickness / self._refinement

    def _wishes(self, region: Region, edges: Sequence[Link]) -> tuple[Floats, Floats]:
        """The finest and coarsest cell that a region wants along each of these edges."""
        if self._size:
            return np.full(len(edges), self._size), np.full(len(edges), self._size)
        parent, needs = self._parents[region], self._needs[region.panel]
        outline, ends = self.network.outlines[region.panel], self.vertices[np.array(edges)]
        runs = ends[:, 1] - ends[:, 0]
        lengths = np.linalg.norm(runs, axis=1)
        directions = runs @ outline.axes[:2].T / lengths[:, None]
        extents = np.ptp(shapely.get_coordinates(parent.polygon) @ directions.T, axis=0)
        span = needs.surface_span or min(parent.span, needs.bay)
        # Detail much finer than the thickness means nothing in a shell model.
        finest = max(min(span, needs.bending_length) / CELLS_AT_FOLDS, needs.thickness / 3)
        fine = np.full(len(edges), finest / self._focus)
        coarse = np.minimum(
            np.maximum(extents, needs.surface_span or 0) / CELLS_IN_SPANS,
            needs.bay / _CELLS_IN_BAYS,
        )
        coarse = np.maximum(coarse, np.minimum(needs.thickness, extents / 4))
        if not self.blocks.sides(region):
            coarse[:] = self.triangle_size(region) * self._refinement
        if needs.surface_span:
            even = ~self._along_any(ends, needs.graded_seams)
            most = np.minimum(lengths / _CELLS_ACROSS_FACETS, needs.bending_length / 2)
            fine[even] = coarse[even] = np.minimum(coarse, most)[even]
        fine[self._lead_to_points(region, edges)] = (
            needs.thickness / _CELLS_IN_THICKNESS_AT_POINTS / self._focus
        )
        return np.minimum(fine, coarse) / self._refinement, coarse / self._refinement

    def _lead_to_points(self, region: Region, edges: Sequence[Link]) -> list[bool]:
        """Whether each edge ends at a point support or load, or sets the cells beside one."""
        beside: set[Link] = set()
        for side in self.blocks.sides(region) or ():
            if self._foci.intersection(side[1:-1]):
                beside |= {one for one in edges if len(set(one).intersection(side)) == 1}
        return [one in beside or not self._foci.isdisjoint(one) for one in edges]

    def _along_any(self, ends: Floats, joints: Sequence[Link]) -> Bools:
        found = np.zeros(len(ends), dtype=bool)
        for one in joints:
            gaps = places_on(self.joints.vertices[list(one)], ends.reshape(-1, 3))[1]
            found |= (gaps.reshape(-1, 2) <= self.joints.tolerance).all(axis=1)
        return found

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
            for shares, wish in zip((fine, coarse), self._wishes(region, edges), strict=True):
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
                in_rings = triangles.nodes_round_a_focus(self.ring_radius(region), size)
                nodes += len(region.inner_vertices) * in_rings
        return int(nodes)


def _holder(regions: Sequence[Region], piece: Region) -> Region:
    inside = piece.polygon.representative_point()
    return regions[int(np.argmin(shapely.distance([one.polygon for one in regions], inside)))]

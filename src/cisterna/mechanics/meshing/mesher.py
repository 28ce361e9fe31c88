"""Making the mesh that a plan describes."""

from collections.abc import Callable, Sequence
from itertools import pairwise

import numpy as np

from cisterna.mechanics.arrays import Floats, Ints
from cisterna.mechanics.graphs import components
from cisterna.mechanics.meshing.blocks import mapped_points
from cisterna.mechanics.meshing.network import Link, edge
from cisterna.mechanics.meshing.plan import Plan
from cisterna.mechanics.meshing.regions import Region, unmeshable
from cisterna.mechanics.meshing.triangles import triangulate
from cisterna.mechanics.shells.mesh import Mesh, Panel, Patch, grid_cells, split_along


def make_mesh(plan: Plan, panels: Sequence[Panel], rigid: Callable[[Link], list[int]]) -> Mesh:
    """`rigid` gives the panels that turn together along an edge of the joints."""
    nodes = _Nodes(plan)
    cells: list[list[Ints]] = [[] for _ in panels]
    for region in plan.regions:
        cells[region.panel].append(nodes.fill(region))
    positions = np.concatenate(nodes.positions)

    joints = plan.joints
    paths = {
        one: [nodes.along(e) for e in plan.network.edges_along(joints.vertices[list(one)])]
        for one in joints.panels_at
    }
    turning = _turning_groups(paths, rigid, len(panels), len(positions))
    patches = []
    for index, panel in enumerate(panels):
        lines = [path for one in joints.edges_of[index] for path in paths[one]]
        cuts = np.concatenate([np.column_stack([path[:-1], path[1:]]) for path in lines])
        split, numbers = split_along(np.concatenate(cells[index]), cuts)
        points = joints.outlines[index].flat(positions[numbers])
        _check_cells(panel.name, points, split, joints.outlines[index].polygon.area)
        patches.append(Patch(panel, points, split, numbers, turning(index, numbers)))
    return Mesh(patches)


class _Nodes:
    """Those on edges are made first, so that every region finds the same ones."""

    def __init__(self, plan: Plan) -> None:
        self._plan = plan
        self.positions: list[Floats] = [plan.vertices]
        self._count = len(plan.vertices)
        self._within: dict[Link, list[int]] = {}
        for one, grading in plan.gradings.items():
            shares = grading.positions(1.0, plan.cells_along(one))[1:-1, None]
            start, end = plan.vertices[list(one)]
            self._within[one] = self._add(start + shares * (end - start)).tolist()
        self._on_edges = np.concatenate(self.positions)

    def _add(self, positions: Floats) -> Ints:
        self.positions.append(positions)
        self._count += len(positions)
        return np.arange(self._count - len(positions), self._count)

    def along(self, vertices: Sequence[int]) -> list[int]:
        found = [vertices[0]]
        for start, end in pairwise(self._plan.blocks.chain(vertices)):
            found += [*self._within[edge(start, end)][:: 1 if start < end else -1], end]
        return found

    def fill(self, region: Region) -> Ints:
        """The region's cells, by node."""
        if sides := self._plan.blocks.sides(region):
            paths = [self.along(side) for side in sides]
            points = mapped_points(*(self._on_edges[path] for path in paths))
            grid = np.zeros(points.shape[:2], dtype=np.int64)
            grid[:, 0], grid[-1], grid[:, -1], grid[0] = paths
            inner = points[1:-1, 1:-1]
            grid[1:-1, 1:-1] = self._add(inner.reshape(-1, 3)).reshape(inner.shape[:2])
            return grid.ravel()[grid_cells(len(paths[0]), len(paths[1]))]
        outline = self._plan.network.outlines[region.panel]
        kept = np.array([pair for one in region.edges for pair in pairwise(self.along(one))])
        fixed = np.union1d(kept, region.inner_vertices).astype(np.int64)
        points, triangles = triangulate(
            region.polygon,
            outline.flat(self._on_edges[fixed]),
            np.searchsorted(fixed, kept),
            self._plan.triangle_size(region),
            outline.flat(self._plan.vertices[region.inner_vertices]),
            self._plan.ring_radius(region),
        )
        numbers = np.concatenate([fixed, self._add(outline.in_space(points[len(fixed) :]))])
        if triangles.max() >= len(numbers):
            raise unmeshable(outline.name)
        return np.asarray(numbers[triangles[:, [0, 1, 2, 2]]])


def _turning_groups(
    paths: dict[Link, list[list[int]]], rigid: Callable[[Link], list[int]], panels: int, nodes: int
) -> Callable[[int, Ints], Ints]:
    """At a node, panels turn together if a chain of rigid edges through it links them."""
    links = [np.zeros((2, 0), dtype=np.int64)]
    for one, pieces in paths.items():
        for pair in pairwise(rigid(one)):
            links.append(np.add.outer(np.multiply(pair, nodes), np.concatenate(pieces)))
    linked, pairs = np.unique(np.concatenate(links, axis=1), return_inverse=True)
    groups = np.append(components(len(linked), *pairs.reshape(2, -1)), 0)

    def of(panel: int, numbers: Ints) -> Ints:
        keys = panel * nodes + numbers
        return np.where(
            np.isin(keys, linked), panels + groups[np.searchsorted(linked, keys)], panel
        )

    return of


def _check_cells(name: str, points: Floats, cells: Ints, area: float) -> None:
    """A folded or missing cell would give numbers that look plausible."""
    corners = (points @ [1, 1j])[cells]
    runs = np.roll(corners, -1, axis=1) - corners
    turns = (np.roll(runs, 1, axis=1).conj() * runs).imag
    covered = (corners.conj() * runs).imag.sum() / 2
    if turns[:, :2].min() <= 0 or turns.min() < 0 or abs(covered / area - 1) > 0.1:
        raise unmeshable(name)

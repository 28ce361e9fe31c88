"""Richardson's extrapolation from a mesh and its subdivision.

The elements' error falls with the square of their size, so a third of the change between the two
meshes is what the finer one still lacks. The coarse solution costs a fifth more, and gains as much
as several further subdivisions would.
"""

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from cisterna.mechanics.arrays import Bools, Floats, Ints
from cisterna.mechanics.remembering import remembered
from cisterna.mechanics.shells.fields import PanelFields, Quantity
from cisterna.mechanics.shells.mesh import Mesh, Patch


class _Split(NamedTuple):
    """A patch cut in four. Its points come first, then the middles of sides, then of quads."""

    sides: Ints
    quads: Ints
    """Both by (corner, side or quad)."""
    cells: Ints
    nodes: Ints
    hinges: Ints
    on_mirror: Bools
    inside: Ints
    """The coarse points that lie on no edge."""

    def interpolate(self, values: Floats) -> Floats:
        """From the coarse points to the fine, along the last axis."""
        ends, corners = values.take(self.sides, axis=-1), values.take(self.quads, axis=-1)
        middles = (ends[..., 0, :] + ends[..., 1, :]) / 2
        return np.concatenate([values, middles, corners.sum(axis=-2) / 4], axis=-1)


class Subdivision:
    def __init__(self, coarse: Mesh) -> None:
        self._splits = _splits(
            [(patch.cells, len(patch.points)) for patch in coarse.patches],
            coarse.translation,
            coarse.rotation,
            coarse.on_mirror,
            coarse.edge_sides,
        )
        self.mesh = Mesh(
            [
                Patch(
                    patch.panel,
                    own.interpolate(patch.points.T).T,
                    own.cells,
                    own.nodes,
                    own.hinges,
                    own.on_mirror,
                )
                for patch, own in zip(coarse.patches, self._splits, strict=True)
            ]
        )

    def interpolate(self, panel: int, values: Floats) -> Floats:
        """From a panel's coarse points to its fine ones, along the last axis."""
        return self._splits[panel].interpolate(values)

    def translations(self, coarse: list[PanelFields]) -> Floats:
        """The coarse solution's translations, as spatial vectors of the fine mesh."""
        spatial = np.zeros((len(self.mesh.owner), 3, len(coarse[0].values)))
        for index, (split, rough) in enumerate(zip(self._splits, coarse, strict=True)):
            triples = self.mesh.translation[self.mesh.points_of(index)]
            spatial[triples] = split.interpolate(rough.values[:, Quantity.UX :]).T
        return spatial.reshape(-1, spatial.shape[2])

    def extrapolate(self, coarse: list[PanelFields], fine: list[PanelFields]) -> list[PanelFields]:
        better = []
        for split, rough, close in zip(self._splits, coarse, fine, strict=True):
            change = close.values[..., : len(rough.points)] - rough.values
            # Inside, a shear is a slope of the moments, and next to an edge converges unevenly.
            change[:, Quantity.VX : Quantity.VY + 1, split.inside] = 0
            better.append(replace(close, values=close.values + split.interpolate(change / 3)))
        return better


@remembered
def _splits(
    patches: list[tuple[Ints, int]],
    translation: Ints,
    rotation: Ints,
    on_mirror: Bools,
    edges: Ints,
) -> tuple[_Split, ...]:
    """From each patch's cells and number of points, and the coarse mesh's own arrays."""
    inside = np.ones(len(translation), dtype=bool)
    inside[edges] = False
    base, start, earlier_quads, found = rotation.max(initial=0) + 1, 0, 0, []
    for coarse, count in patches:
        rows = slice(start, start + count)
        sides, quads, cells = _cut_in_four(coarse, count)
        centres = -1 - earlier_quads - np.arange(quads.shape[1])
        # Two panels share a number at a side's middle only if they share both its ends.
        nodes, hinges = (
            np.concatenate(
                [own, (own[sides].min(axis=0) + 1) * base + own[sides].max(axis=0), centres]
            )
            for own in (translation[rows], rotation[rows])
        )
        own = on_mirror[rows]
        mirrored = np.concatenate([own, own[sides].all(axis=0), own[quads].all(axis=0)])
        found.append(
            _Split(sides, quads, cells, nodes, hinges, mirrored, np.flatnonzero(inside[rows]))
        )
        start, earlier_quads = rows.stop, earlier_quads + len(centres)
    return tuple(found)


def _cut_in_four(coarse: Ints, count: int) -> tuple[Ints, Ints, Ints]:
    """The sides and the quads that each get a new point, and the new cells."""
    following = np.roll(coarse, -1, axis=1)
    keys = np.minimum(coarse, following) * count + np.maximum(coarse, following)
    distinct = np.unique(keys[coarse != following])
    middles = count + np.searchsorted(distinct, keys)

    is_quad = coarse[:, 2] != coarse[:, 3]
    quads, after = coarse[is_quad], middles[is_quad]
    centres = np.repeat(count + len(distinct) + np.arange(len(quads)), 4).reshape(-1, 4)
    cells = [np.stack([quads, after, centres, np.roll(after, 1, axis=1)], axis=2)]
    triangles, after = coarse[~is_quad, :3], middles[~is_quad][:, [0, 1, 3]]
    before = np.roll(after, 1, axis=1)
    cells += [np.stack([triangles, after, before, before], axis=2), after[:, [0, 1, 2, 2]]]
    return (
        np.array(np.divmod(distinct, count)),
        quads.T.copy(),
        np.concatenate([part.reshape(-1, 4) for part in cells]),
    )

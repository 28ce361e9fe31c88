"""Richardson's extrapolation from a mesh and its subdivision.

The elements' error falls with the square of their size, so a third of the change between the two
meshes is what the finer one still lacks. The coarse solution costs a fifth more, and gains as much
as several further subdivisions would.
"""

from dataclasses import dataclass, replace

import numpy as np

from cisterna.mechanics.arrays import Floats, Ints
from cisterna.mechanics.shells.fields import PanelFields, Quantity
from cisterna.mechanics.shells.mesh import Mesh, Patch


@dataclass(frozen=True)
class _Split:
    """A patch cut in four. Its points come first, then the middles of sides, then of quads."""

    sides: Ints
    quads: Ints
    cells: Ints

    def interpolate(self, values: Floats) -> Floats:
        """From the coarse points to the fine, along the last axis."""
        middles = [
            sum(values.take(corner, axis=-1) for corner in parents.T) / parents.shape[1]
            for parents in (self.sides, self.quads)
        ]
        return np.concatenate([values, *middles], axis=-1)


class Subdivision:
    def __init__(self, coarse: Mesh) -> None:
        self._splits = [_split(patch) for patch in coarse.patches]
        inside = np.ones(len(coarse.points), dtype=bool)
        inside[coarse.edge_sides] = False
        self._inside = [inside[coarse.points_of(index)] for index in range(len(coarse.patches))]
        patches = []
        for index, (patch, split) in enumerate(zip(coarse.patches, self._splits, strict=True)):
            rows = coarse.points_of(index)
            on_mirror = split.interpolate(coarse.on_mirror[rows].T.astype(float)).T == 1
            patches.append(
                Patch(
                    patch.panel,
                    split.interpolate(patch.points.T).T,
                    split.cells,
                    _numbers(coarse, index, coarse.translation[rows], split),
                    _numbers(coarse, index, coarse.rotation[rows], split),
                    on_mirror,
                )
            )
        self.mesh = Mesh(patches)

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
        for split, inside, rough, close in zip(
            self._splits, self._inside, coarse, fine, strict=True
        ):
            change = close.values[..., : len(rough.points)] - rough.values
            # Inside, a shear is a slope of the moments, and next to an edge converges unevenly.
            change[:, Quantity.VX : Quantity.VY + 1, inside] = 0
            better.append(replace(close, values=close.values + split.interpolate(change / 3)))
        return better


def _split(patch: Patch) -> _Split:
    count = len(patch.points)
    following = np.roll(patch.cells, -1, axis=1)
    keys = np.minimum(patch.cells, following) * count + np.maximum(patch.cells, following)
    distinct = np.unique(keys[patch.cells != following])
    middles = count + np.searchsorted(distinct, keys)

    is_quad = patch.cells[:, 2] != patch.cells[:, 3]
    quads, after = patch.cells[is_quad], middles[is_quad]
    centres = np.repeat(count + len(distinct) + np.arange(len(quads)), 4).reshape(-1, 4)
    cells = [np.stack([quads, after, centres, np.roll(after, 1, axis=1)], axis=2)]
    triangles, after = patch.cells[~is_quad, :3], middles[~is_quad][:, [0, 1, 3]]
    before = np.roll(after, 1, axis=1)
    cells += [np.stack([triangles, after, before, before], axis=2), after[:, [0, 1, 2, 2]]]
    return _Split(
        np.column_stack(np.divmod(distinct, count)),
        quads,
        np.concatenate([part.reshape(-1, 4) for part in cells]),
    )


def _numbers(coarse: Mesh, panel: int, triples: Ints, split: _Split) -> Ints:
    """Numbers that two panels share at a side's middle only if they share both its ends."""
    base = len(coarse.owner)
    low, high = np.sort(triples[split.sides], axis=1).T
    own = -1 - (panel * len(coarse.cells) + np.arange(len(split.quads)))
    return np.concatenate([triples, (low + 1) * base + high, own])

"""Several loadings side by side."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from cisterna.mechanics.arrays import Floats
from cisterna.mechanics.shells.loads import Loading
from cisterna.mechanics.shells.model import Model


class LoadColumns(NamedTuple):
    """The parts of `Loading`, a case to a column."""

    surface: Floats
    nodal: Floats
    free: Floats
    on_members: Floats
    spatial: Floats
    """All of them together."""

    @classmethod
    def of(
        cls, model: Model, loadings: Sequence[Loading], weights: Floats | None = None
    ) -> "LoadColumns":
        """Each loading by itself, or a sum for each row of weights."""
        parts = [(own.surface, own.nodal, own.free, own.on_members) for own in loadings]
        surface, nodal, free, on_members = (
            side_by_side(part, weights) for part in zip(*parts, strict=True)
        )
        local = surface + model.local_stiffness @ free if free.any() else surface
        spatial = model.from_local @ local + nodal
        if model.frame:
            spatial += model.frame.to_ends.T @ on_members
        return cls(surface, nodal, free, on_members, spatial)


def side_by_side(arrays: Sequence[Floats], weights: Floats | None = None) -> Floats:
    if weights is None:
        return np.column_stack([own.ravel() for own in arrays])
    used = [index for index, own in enumerate(arrays) if weights[:, index].any() and own.any()]
    rows = np.array([arrays[index] for index in used]).reshape(len(used), arrays[0].size)
    return np.asarray(rows.T @ weights[:, used].T)

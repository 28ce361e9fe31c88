"""Which points of a box tank's grid each panel has, whatever the distances between them."""

from typing import NamedTuple

import numpy as np

from cisterna.mechanics.arrays import Bools, Ints
from cisterna.mechanics.remembering import remembered
from cisterna.mechanics.shells.mesh import cell_sides, grid_cells, split_along


class GridLines(NamedTuple):
    """Those across one axis."""

    modelled: int
    faces: list[int]
    """The number of the line of each wall, or of the base and the top, modelled or not."""
    mirrored: bool


class PanelGrid(NamedTuple):
    """What a `Patch` has, with `lines` in place of its points."""

    lines: Ints
    """The two of each point, numbered on from one axis to the next."""
    cells: Ints
    nodes: Ints
    hinges: Ints
    on_mirror: Bools


@remembered
def panel_grids(
    axes: list[GridLines], panels: list[tuple[int, int, bool]], is_plain: bool
) -> tuple[PanelGrid, ...]:
    """A panel is the axis it lies across, its line, and whether it is hinged. The base is first."""
    counts = [axis.modelled for axis in axes]
    firsts = np.cumsum([0, *counts])
    found = []
    for number, (across, line, hinged) in enumerate(panels):
        along = [axis for axis in range(3) if axis != across]
        ranges = [np.arange(count) for count in counts]
        if number:  # Only the base overhangs.
            ranges = [
                own[axis.faces[0] : axis.faces[-1] + 1]
                for own, axis in zip(ranges, axes, strict=True)
            ]
        ranges[across] = np.array([line])
        index = np.array(np.meshgrid(*ranges, indexing="ij")).reshape(3, -1)
        cells = grid_cells(*(len(ranges[axis]) for axis in along))
        if not is_plain:
            ends = cell_sides(cells)
            on_wall = np.zeros(len(ends), dtype=bool)
            for axis in set(along) - {2}:
                first, second = index[axis, ends.T]
                on_wall |= (first == second) & np.isin(first, axes[axis].faces)
            cells, kept = split_along(cells, ends[on_wall])
            index = index[:, kept]
        on_mirror = [(index[axis] == counts[axis] - 1) & axes[axis].mirrored for axis in along]
        found.append(
            PanelGrid(
                lines=np.column_stack([firsts[axis] + index[axis] for axis in along]),
                cells=cells,
                nodes=(index[0] * counts[1] + index[1]) * counts[2] + index[2],
                hinges=np.full(index.shape[1], int(hinged)),
                on_mirror=np.column_stack(on_mirror),
            )
        )
    return tuple(found)

"""A tank's real solids, as blocks between two corners."""

from collections.abc import Callable, Sequence
from itertools import product

import numpy as np
import shapely

from cisterna.mechanics.arrays import Floats
from cisterna.mechanics.polygons import Shape
from cisterna.structures.shell.loads import part_of
from cisterna.structures.shell.model import ShellPanel

_ROUND_OFF = 1e-6


def blocks_holding(panel: ShellPanel, blocks: Sequence[Floats]) -> list[Floats]:
    """Those in which one of its vertices lies."""
    vertices = panel.outline.sides[:, 0]
    return [
        block
        for block in blocks
        if (abs(vertices - np.clip(vertices, *block)).max(axis=1) < _ROUND_OFF).any()
    ]


def shadow_of(blocks: Sequence[Floats], flat: Callable[[Floats], Floats]) -> Shape:
    """`flat` projects positions onto a plane."""
    corners = (np.array(list(product(*block.T))) for block in blocks)
    hulls = [shapely.MultiPoint(flat(own).round(9)).convex_hull for own in corners]
    return part_of(shapely.union_all(hulls), None)

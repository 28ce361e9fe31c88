"""The points at which a zone's forces are read, and the part of the panel that each stands for."""

from collections.abc import Callable, Sequence
from functools import cached_property, partial

import numpy as np
from scipy import sparse

from cisterna.mechanics.arrays import TIE, Floats, Ints, Matrix


class Spots:
    """A point stands for all that lies between it and its neighbours in the zone."""

    def __init__(self, find_boxes: Callable[[], Floats], count: int) -> None:
        """`count` is that of the points with forces of their own."""
        self._find_boxes, self.count = find_boxes, count

    @cached_property
    def boxes(self) -> Floats:
        """By (point, low or high, coordinate): x and y, or one distance along a meridian."""
        return self._find_boxes().round(6)

    @classmethod
    def on_meridian(cls, pieces: Sequence[Floats]) -> "Spots":
        """Each piece of the zone has its rising distances."""
        ends = [np.c_[np.r_[own[:1], own[:-1]], np.r_[own[1:], own[-1:]]] for own in pieces]
        return cls(lambda: np.concatenate(ends)[..., None], sum(map(len, pieces)))

    @classmethod
    def on_mesh(cls, points: Floats, cells: Ints, samples: Matrix) -> "Spots":
        return cls(partial(_round_samples, points, cells, samples), samples.shape[0])

    @classmethod
    def without_fields(cls, boxes: Floats) -> "Spots":
        """A zone of which only the greatest forces are known."""
        return cls(lambda: boxes, count=0)


def _round_samples(points: Floats, cells: Ints, samples: Matrix) -> Floats:
    """The box round all the samples that share a cell with each."""
    owners = np.repeat(np.arange(len(cells)), cells.shape[1])
    shape = len(points), len(cells)
    corners = sparse.csr_array((np.ones(cells.size), (cells.ravel(), owners)), shape=shape)
    weights = sparse.coo_array(samples @ corners.sign())
    sample, cell = (index[weights.data > 1 - TIE] for index in (weights.row, weights.col))
    places = samples @ points
    # The greatest of a coordinate's negative is its least.
    reach, of_cells = np.hstack([-places, places]), np.full((len(cells), 4), -np.inf)
    np.maximum.at(of_cells, cell, reach[sample])
    np.maximum.at(reach, sample, of_cells[cell])
    return np.stack([-reach[:, :2], reach[:, 2:]], axis=1)

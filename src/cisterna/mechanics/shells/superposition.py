"""Any number of cases on one structure, in memory that does not grow with them."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace

import numpy as np

from cisterna.errors import UnsolvableError
from cisterna.mechanics.arrays import Floats
from cisterna.mechanics.shells.extrapolation import Subdivision
from cisterna.mechanics.shells.fields import PanelFields
from cisterna.mechanics.shells.loads import Loading
from cisterna.mechanics.shells.mesh import Mesh
from cisterna.mechanics.shells.model import Model
from cisterna.mechanics.shells.solver import Solution, Solver

Build = Callable[[Mesh], tuple[Model, Sequence[Loading]]]


class Superposition:
    """A case under which nothing lifts is a sum of the loadings' fields; any other is solved.

    With `extrapolate`, the mesh is subdivided, and the fields carried on towards a vanishing one.
    """

    def __init__(self, mesh: Mesh, build: Build, extrapolate: bool) -> None:
        self._coarse: tuple[Solver, Subdivision] | None = None
        if extrapolate:
            coarse, subdivision = Solver(*build(mesh)), Subdivision(mesh)
            coarse.model.factoriser.forget()  # It is cheap to repeat, should anything lift.
            self._coarse, mesh = (coarse, subdivision), subdivision.mesh
        self._fine = Solver(*build(mesh))
        self.model = self._fine.model
        self._each = self._fine.each()
        if extrapolate:
            panels = subdivision.extrapolate(coarse.each().panels, self._each.panels)
            self._each = replace(self._each, panels=panels)
        packed = [
            replace(own, values=np.ascontiguousarray(own.values)) for own in self._each.panels
        ]
        self._each = replace(self._each, panels=packed)

    def unloaded(self) -> list[PanelFields]:
        """The panels with their points and cells, and no case."""
        return [replace(own, values=own.values[:0]) for own in self._each.panels]

    def solve(
        self, names: Sequence[str], weights: Floats, may_fail: Sequence[bool]
    ) -> Iterator[tuple[list[int], Solution]]:
        """A few cases at a time, in order, each lot with the numbers of the cases in it.

        A case under which the structure does not stand is left out if it may fail; any other
        raises `UnsolvableError`.
        """
        summed: list[int] = []
        for case, name in enumerate(names):
            lifts = self._fine.lifts(weights[case])
            if summed and (lifts or len(summed) == self._fine.cases_at_once):
                yield summed, self._each.summed(weights[summed])
                summed = []
            if not lifts:
                summed.append(case)
                continue
            try:
                lifted = self._settled(name, weights[case])
            except UnsolvableError:
                if not may_fail[case]:
                    raise
            else:
                yield [case], lifted
        if summed:
            yield summed, self._each.summed(weights[summed])

    def _settled(self, name: str, weights: Floats) -> Solution:
        if self._coarse is None:
            return self._fine.settled(name, weights)
        coarse, subdivision = self._coarse
        rough = coarse.settled(name, weights).panels
        close = self._fine.settled(name, weights, np.ravel(subdivision.translations(rough)))
        return replace(close, panels=subdivision.extrapolate(rough, close.panels))

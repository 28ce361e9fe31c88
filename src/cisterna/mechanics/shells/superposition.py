"""Any number of cases on one structure, in memory that does not grow with them."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from functools import cached_property
from itertools import groupby, islice
from typing import NamedTuple

import numpy as np

from cisterna.errors import UnsolvableError
from cisterna.mechanics.arrays import Floats, weighted
from cisterna.mechanics.memory import release_freed_memory
from cisterna.mechanics.shells.accuracy import GAUGED
from cisterna.mechanics.shells.extrapolation import Subdivision
from cisterna.mechanics.shells.fields import PanelFields
from cisterna.mechanics.shells.loads import Loading
from cisterna.mechanics.shells.mesh import Mesh
from cisterna.mechanics.shells.model import Model
from cisterna.mechanics.shells.searching import JointSearch
from cisterna.mechanics.shells.solver import Solution, Solver

Build = Callable[[Mesh], tuple[Model, Sequence[Loading]]]

_FEW_NODES = 500
"""Up to this, a solve takes too little memory to be worth the time of releasing it."""
_LEAST_BLOCK = 10


class Solved(NamedTuple):
    """Some cases, on both meshes."""

    solution: Solution
    second: list[Floats] | None
    """Each panel's gauged quantities on the second mesh; None if it did not stand there."""
    second_members: Floats | None = None


class Lot:
    """A few cases. The fields of plain sums are worked out only if they are read."""

    def __init__(self, numbers: list[int], solved: Solved, weights: Floats | None = None) -> None:
        """With `weights`, `solved` holds each loading by itself."""
        self.numbers, self._solved = numbers, solved
        self.weights = weights
        """A row for each case, if they are plain sums of `Superposition.each`."""

    @cached_property
    def solution(self) -> Solution:
        own = self._solved.solution
        return own if self.weights is None else own.summed(self.weights)

    @cached_property
    def without_panels(self) -> Solution:
        """The solution, for a reader that needs no panel's fields."""
        own = self._solved.solution
        return own if self.weights is None else replace(own, panels=[]).summed(self.weights)

    @cached_property
    def second(self) -> list[Floats] | None:
        own = self._solved.second
        if self.weights is None or own is None:
            return own
        return [weighted(self.weights, values) for values in own]

    @cached_property
    def second_members(self) -> Floats | None:
        own = self._solved.second_members
        return own if self.weights is None or own is None else weighted(self.weights, own)


class Superposition:
    """A case under which nothing lifts is a sum of the loadings' fields; any other is solved.

    Everything is solved on two meshes. With no `check`, the mesh is subdivided, and the fields
    carried on towards a vanishing one. With one, they are the mesh's own, and `check` is solved
    only to be compared with them.
    """

    def __init__(
        self, mesh: Mesh, build: Build, check: Mesh | None, is_loaded_hard: bool = False
    ) -> None:
        """`is_loaded_hard`: so many factored cases will come that some are likely to lift."""
        self.subdivision = None if check else Subdivision(mesh)
        # The first factors are dropped to save memory, and repeated should anything lift.
        if self.subdivision:
            self._second, second = _solved_first(build, mesh, may_keep=is_loaded_hard)
            self._own = Solver(*build(self.subdivision.mesh))
            each = self._extrapolated(second, self._own.each())
        else:
            self._own, each = _solved_first(build, mesh)
            self._second, second = _solved_first(build, check or mesh)
        self.model, self.second_model = self._own.model, self._second.model
        self.second_unloaded = [replace(own, values=own.values[:0].copy()) for own in second.panels]
        packed = [replace(own, values=np.ascontiguousarray(own.values)) for own in each.panels]
        self.each = replace(each, panels=packed)
        """Each loading by itself, with every spring in contact."""
        self.second_each = _gauged(second.panels)
        """The same on the second mesh: each panel's gauged quantities."""
        self.second_each_in_members = second.members

    def _extrapolated(self, rough: Solution, close: Solution) -> Solution:
        assert self.subdivision
        own, other, members = self._own.model.frame, self._second.model.frame, close.members
        if own and other:
            members = own.stations.extrapolate(members, other.stations, rough.members)
        return replace(
            close,
            panels=self.subdivision.extrapolate(rough.panels, close.panels),
            members=members,
            supports=close.supports + (close.supports - rough.supports) / 3,
        )

    @property
    def each_in_members(self) -> Floats:
        """`Solution.members` of each loading by itself, with every spring in contact."""
        return self.each.members

    def unloaded(self) -> list[PanelFields]:
        """The panels with their points and cells, and no case."""
        return [replace(own, values=own.values[:0]) for own in self.each.panels]

    def solve(
        self, names: Sequence[str], weights: Floats, may_fail: Sequence[bool]
    ) -> Iterator[Lot]:
        """A few cases at a time, in order.

        A case under which the structure does not stand is left out if it may fail; any other
        raises `UnsolvableError`.
        """
        lifting = self._own.lifting(weights)
        lifted = np.flatnonzero(lifting)
        # Cases that lift are searched together, even if others lie between them.
        search = JointSearch(self._own, self._second, self.subdivision, weights[lifted])
        for lifts, run in groupby(range(len(names)), lifting.__getitem__):
            if not lifts:
                for numbers in _in_lots(run, self._own.cases_at_once):
                    yield self._summed(numbers, weights[numbers])
                continue
            for rows, both in self._searched(search, np.searchsorted(lifted, list(run)).tolist()):
                numbers = lifted[rows].tolist()
                if both:
                    yield self._lifted(numbers, *both)
                    continue
                for number in numbers:
                    try:
                        lot = self._settled(number, names[number], weights[number])
                    except UnsolvableError:
                        if not may_fail[number]:
                            raise
                    else:
                        yield lot

    def _searched(
        self, search: JointSearch, rows: list[int]
    ) -> Iterator[tuple[list[int], tuple[Solution, Solution] | None]]:
        """A few rows at a time, with their solutions if the search found them."""
        most = min(self._own.cases_at_once, self._second.cases_at_once)
        # Half as many take half the memory, and no more time while they still make a block.
        at_once = max(most // 2, min(most, _LEAST_BLOCK))
        for group, members in groupby(rows, search.group_of):
            for is_found, run in groupby(members, search.found(group).__getitem__):
                for own in _in_lots(run, at_once):
                    yield own, search.solutions(np.array(own)) if is_found else None

    def _lifted(self, numbers: list[int], own: Solution, second: Solution) -> Lot:
        best = self._extrapolated(second, own) if self.subdivision else own
        return Lot(numbers, Solved(best, _gauged(second.panels), second.members))

    def _summed(self, numbers: list[int], weights: Floats) -> Lot:
        each = Solved(self.each, self.second_each, self.second_each_in_members)
        return Lot(numbers, each, weights)

    def _settled(self, number: int, name: str, weights: Floats) -> Lot:
        """One case, by Newton's method on the whole of each model."""
        if subdivision := self.subdivision:
            rough = self._second.settled(name, weights)
            guess = np.ravel(subdivision.translations(rough.panels)) if rough.panels else None
            return self._lifted([number], self._own.settled(name, weights, guess), rough)
        solution = self._own.settled(name, weights)
        try:
            other = self._second.settled(name, weights)
        except UnsolvableError:
            return Lot([number], Solved(solution, None))
        return self._lifted([number], solution, other)


def _solved_first(build: Build, mesh: Mesh, may_keep: bool = False) -> tuple[Solver, Solution]:
    is_large = mesh.node_count > _FEW_NODES
    if is_large:
        release_freed_memory()  # What the job before left.
    built = build(mesh)
    if is_large:
        release_freed_memory()
    solver = Solver(*built)
    if not (may_keep and solver.model.springs.compression_only.any()):
        solver.model.factoriser.forget()
    return solver, solver.each()


def _in_lots(numbers: Iterator[int], size: int) -> Iterator[list[int]]:
    while lot := list(islice(numbers, size)):
        yield lot


def _gauged(panels: Sequence[PanelFields]) -> list[Floats]:
    return [np.ascontiguousarray(own.values[:, GAUGED]) for own in panels]

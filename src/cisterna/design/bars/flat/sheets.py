"""One mesh, through all the slabs that its bars run on in: a floor, or a ring of facets."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

import numpy as np

from cisterna.design.bars.concrete import FlatSide
from cisterna.design.bars.flat.slabs import SLACK, MeshedSlab, Pair, rounded_up
from cisterna.design.bars.meshes import FaceMesh
from cisterna.design.layer import Bars
from cisterna.mechanics.arrays import Floats

_SAME_ROW = 0.002
_CROSSES = 0.5
"""The cosine to a seam's normal, above which bars are carried through it row for row."""
_FLATTEST_CONE = 4
"""Its run over its rise."""
_NARROW = 3
"""In laps: a slab that is shorter along its bars takes its neighbours' bars, if those are more."""


class Leaf(NamedTuple):
    """A slab's share of a sheet. Its bars run along u, and its rows are told apart by v."""

    slab: MeshedSlab
    outer: bool
    axis: int
    sign: float = 1.0
    offset: float = 0.0
    """Its own coordinate across the bars is sign·v + offset."""

    @property
    def mesh(self) -> FaceMesh:
        return self.slab.meshes[self.outer, self.axis]

    @property
    def key(self) -> tuple[str, bool, int]:
        return self.slab.name, self.outer, self.axis

    def point(self, u: float, v: float) -> Pair:
        across = self.sign * v + self.offset
        return (across, u) if self.axis else (u, across)

    def row_of(self, across: float) -> float:
        return self.sign * (across - self.offset)

    def rows_through(self, points: Floats) -> Floats:
        return np.asarray(self.sign * (points[:, 1 - self.axis] - self.offset))

    @property
    def is_narrow(self) -> bool:
        bounds = self.slab.part.mid_surface.bounds
        return bool(bounds[2 + self.axis] - bounds[self.axis] < _NARROW * self.mesh.lap)


@dataclass
class MeshSheet:
    leaves: list[Leaf]
    mesh: FaceMesh
    through: dict[tuple[int, FlatSide], int] = field(default_factory=dict)
    """For a leaf and a side of it, the leaf in which its bars go on."""
    as_loops: bool = False

    @cached_property
    def rows(self) -> Floats:
        """Evenly from cover to cover, at no more than the spacing."""
        spacing, ends = float(self.mesh.base.spacing), (-self._ends[0][0], self._ends[1][0])
        if not ends[1] - ends[0] > spacing / 4:
            return np.array([sum(ends) / 2]) if math.isfinite(ends[0]) else np.zeros(0)
        return np.linspace(*ends, round(rounded_up(ends[1] - ends[0], spacing) / spacing) + 1)

    @property
    def ends_at_seams(self) -> tuple[bool, bool]:
        """Whether other bars lie past its first row, and past its last."""
        return self._ends[0][1], self._ends[1][1]

    @cached_property
    def _ends(self) -> list[tuple[float, bool]]:
        return [max(self._last_row(leaf, sign) for leaf in self.leaves) for sign in (-1, 1)]

    def _last_row(self, leaf: Leaf, sign: int) -> tuple[float, bool]:
        """Inside the hooks of the bars that cross it, or half a spacing from a seam."""
        slab, across = leaf.slab, 1 - leaf.axis
        corners = slab.room(self.mesh.base.diameter).corners
        last = float((sign * leaf.rows_through(corners)).max(initial=-math.inf)) - slab.thickest
        seams = [
            sign * leaf.row_of(side.start[across])
            for side in slab.seams
            if sign * leaf.sign * side.outward[across] > 1 - SLACK
        ]
        if seams and max(seams) > last - 2 * slab.half - SLACK:
            return max(seams) - float(self.mesh.base.spacing) / 2, True
        return last, False

    @cached_property
    def changes(self) -> list[float]:
        """The rows at which the bars' ends may change: between two, they vary evenly."""
        found: list[float] = []
        for leaf in self.leaves:
            slab, size = leaf.slab, self.mesh.base.diameter
            points = [slab.room(size).corners, *(np.array(own[:2]) for own in slab.crossings)]
            met: dict[str, MeshedSlab] = {}
            for side in slab.sides:
                if abs(side.outward[leaf.axis]) > SLACK:
                    points.append(np.array([side.start, side.end]))
                    met |= {other.name: other for _, other in slab.joints[side]}
                    if side in slab.seams:
                        met[slab.seams[side].name] = slab.seams[side]
            for other in met.values():
                corners = other.part.origin + other.room(size, False).corners @ other.axes[:2]
                points.append((corners - slab.part.origin) @ slab.axes[:2].T)
            found += leaf.rows_through(np.concatenate(points)).tolist()
        return found


def sheets_of(
    slabs: Mapping[str, MeshedSlab], faces: Sequence[tuple[bool, int]]
) -> Iterator[MeshSheet]:
    taken: set[tuple[str, bool, int]] = set()
    for slab in slabs.values():
        for first in (Leaf(slab, *face) for face in faces):
            if first.key not in taken:
                yield _grown_from(first, taken)


def _grown_from(first: Leaf, taken: set[tuple[str, bool, int]]) -> MeshSheet:
    leaves, numbers, through = [first], {first.key: 0}, {}
    taken.add(first.key)
    for number, leaf in enumerate(leaves):
        for side, other in leaf.slab.seams.items():
            if (onward := _next_leaf(leaf, side, other)) is None:
                continue
            if onward.key not in taken:
                taken.add(onward.key)
                numbers[onward.key] = len(leaves)
                leaves.append(onward)
            known = numbers.get(onward.key)
            if known is not None and math.dist(leaves[known][3:], onward[3:]) < 5 * _SAME_ROW:
                through[number, side] = known
    return MeshSheet(leaves, _heaviest([leaf.mesh for leaf in leaves]), through)


def _next_leaf(leaf: Leaf, side: FlatSide, other: MeshedSlab) -> Leaf | None:
    """The mesh past a seam, if its rows meet these and the same bars will do for both."""
    slab = leaf.slab
    is_alike = (other.half, other.rules.cover) == (slab.half, slab.rules.cover)
    if abs(side.outward[leaf.axis]) < _CROSSES or not is_alike:
        return None
    x, y = other.flat(slab.axes[leaf.axis])
    axis, outer = int(abs(y) > abs(x)), leaf.outer == bool(other.normal.dot(slab.normal) > 0)
    ours = [leaf.row_of(end[1 - leaf.axis]) for end in (side.start, side.end)]
    theirs = [other.place_of(slab.in_space(end))[1 - axis] for end in (side.start, side.end)]
    sign = math.copysign(1, (theirs[1] - theirs[0]) * (ours[1] - ours[0]))
    offsets = [their - sign * our for our, their in zip(ours, theirs, strict=True)]
    onward = Leaf(other, outer, axis, sign, offsets[0])
    # On a cone, level bars turn a little in the plane of each facet too.
    _, sideways, off = abs(other.axes[[axis, 1 - axis, 2]] @ slab.axes[leaf.axis])
    if sideways > _FLATTEST_CONE * off + _SAME_ROW or abs(offsets[1] - offsets[0]) > _SAME_ROW:
        return None
    is_same = onward.mesh[:2] == leaf.mesh[:2]
    return onward if is_same or (leaf.is_narrow and onward.is_narrow) else None


def _heaviest(meshes: Sequence[FaceMesh]) -> FaceMesh:
    """Bars that are as thick, as close and as near the face as any of these."""
    size = max(mesh.base.diameter for mesh in meshes)
    scales = [size / mesh.base.diameter for mesh in meshes]
    return FaceMesh(
        Bars(size, min(mesh.base.spacing for mesh in meshes)),
        min(mesh.inset + (size - mesh.base.diameter) / 2 for mesh in meshes),
        max(mesh.anchorage * scale for mesh, scale in zip(meshes, scales, strict=True)),
        max(mesh.lap * scale for mesh, scale in zip(meshes, scales, strict=True)),
        max(mesh.shift for mesh in meshes),
    )

"""How far a straight bar can run inside the concrete of several parts together."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import shapely

from cisterna.design.bars.concrete import ConcretePart, FlatPart, StraightPart
from cisterna.mechanics.arrays import Bools, Floats

_TOUCH = 1e-6
"""Solids are larger by this, so that those that touch have no gap between them."""
_FAR = 1e6
_PARALLEL = 1e-12
_TURNS = np.arange(8) * np.pi / 4
_PROBES = np.vstack([np.column_stack([np.cos(_TURNS), np.sin(_TURNS)]), [0, 0]])
"""Round a bar, at its cover, and on its axis."""

Stretches = tuple[Floats, Floats]
"""Where each ray enters and leaves, by (stretch, ray). It misses if it leaves first."""


@dataclass(frozen=True)
class _Prisms:
    centres: Floats
    axes: Floats
    halves: Floats
    is_round: Bools

    def only(self, kept: Bools) -> "_Prisms":
        return _Prisms(self.centres[kept], self.axes[kept], self.halves[kept], self.is_round[kept])

    def stretches(self, starts: Floats, way: Floats) -> Stretches:
        local = (starts - self.centres[:, None]) @ self.axes.transpose(0, 2, 1)
        slopes = (self.axes @ way)[:, None]
        enter, leave = _between(local, slopes, self.halves[:, None])
        enter, leave = enter.max(axis=2), leave.min(axis=2)
        if (own := self.is_round).any():
            across, slope = local[own, :, 1:], slopes[own, :, 1:]
            speed = np.maximum((slope**2).sum(axis=2), _PARALLEL**2)
            nearest = -(across * slope).sum(axis=2) / speed * (speed > _PARALLEL)
            missed_by = ((across + nearest[..., None] * slope) ** 2).sum(axis=2)
            spare = (self.halves[own, 1:2] + _TOUCH) ** 2 - missed_by
            half = np.sign(spare) * np.sqrt(abs(spare) / speed)
            enter[own] = np.maximum(enter[own], nearest - half)
            leave[own] = np.minimum(leave[own], nearest + half)
        return enter, leave


def _between(places: Floats, slopes: Floats, halves: Floats | float) -> Stretches:
    """Between two parallel faces, this far on each side of zero."""
    slopes = np.where(abs(slopes) < _PARALLEL, _PARALLEL, slopes)
    middle, half = -places / slopes, (halves + _TOUCH) / abs(slopes)
    return middle - half, middle + half


class _Slab:
    def __init__(self, part: FlatPart) -> None:
        self._part = part
        rings = [shapely.get_coordinates(ring) for ring in shapely.get_rings(part.outline)]
        self._from = np.vstack([ring[:-1] for ring in rings])
        self._to = np.vstack([ring[1:] for ring in rings])
        corners = part.origin + self._from @ part.axes[:2]
        self.box = corners.min(axis=0) - part.thickness, corners.max(axis=0) + part.thickness

    def stretches(self, starts: Floats, way: Floats) -> Stretches:
        part = self._part
        local, slopes = (starts - part.origin) @ part.axes.T, part.axes @ way
        enter, leave = _between(local[:, 2], slopes[2], part.thickness / 2)
        if (leave < 0).all() or (enter > _FAR).all():
            return enter[None], enter[None] - 1
        if (speed := float(np.hypot(*slopes[:2]))) < 1e-9:
            inside = shapely.intersects_xy(part.outline, local[:, 0], local[:, 1])
            return enter[None], np.where(inside, leave, enter - 1)[None]
        x, y = slopes[:2] / speed
        (along, off), (next_along, next_off) = (
            np.moveaxis((ends[:, None] - local[:, :2]) @ [[x, -y], [y, x]], 2, 0)
            for ends in (self._from, self._to)
        )
        crosses = (off > 0) != (next_off > 0)
        share = off / np.where(crosses, off - next_off, 1)
        at = np.sort(
            np.where(crosses, (along + share * (next_along - along)) / speed, _FAR), axis=0
        )
        pairs = len(at) // 2
        return np.maximum(at[: 2 * pairs : 2], enter), np.minimum(at[1::2], leave)


@dataclass(frozen=True)
class Solids:
    """The straight members and the flat parts."""

    prisms: _Prisms
    slabs: Sequence[_Slab]

    @classmethod
    def of(cls, parts: Sequence[ConcretePart]) -> "Solids":
        straight = [part for part in parts if isinstance(part, StraightPart)]
        axes = np.reshape([part.axes for part in straight], (-1, 3, 3))
        reaches = np.reshape([part.reach for part in straight], (-1, 2, 1)) * [[-1], [1]]
        ends = np.reshape([part.ends for part in straight], (-1, 2, 3)) + reaches * axes[:, :1]
        sizes = np.reshape(
            [(part.cross_section.depth, part.cross_section.width) for part in straight], (-1, 2)
        )
        halves = np.column_stack([np.linalg.norm(ends[:, 1] - ends[:, 0], axis=1), sizes]) / 2
        is_round = np.array([part.cross_section.is_round for part in straight], dtype=bool)
        slabs = [_Slab(part) for part in parts if isinstance(part, FlatPart)]
        return cls(_Prisms(ends.mean(axis=1), axes, halves, is_round), slabs)

    def near(self, point: Floats, within: float) -> "Solids":
        local = (self.prisms.axes @ (point - self.prisms.centres)[..., None])[..., 0]
        slabs = [
            slab
            for slab in self.slabs
            if (np.maximum(slab.box[0] - point, point - slab.box[1]) < within).all()
        ]
        kept = (abs(local) - self.prisms.halves).max(axis=1) < within
        return Solids(self.prisms.only(kept), slabs)

    def run(self, starts: Floats, frame: Floats, radius: float) -> float:
        """The least distance that rods of this radius go from these points, along the first of
        three axes, before they touch the air."""
        probes = (starts[:, None] + (radius - 10 * _TOUCH) * _PROBES @ frame[1:]).reshape(-1, 3)
        found = [self.prisms.stretches(probes, frame[0])]
        found += [slab.stretches(probes, frame[0]) for slab in self.slabs]
        enter, leave = (np.vstack(own) for own in zip(*found, strict=True))
        leave = np.where(leave > enter, leave, 0)
        reached = np.zeros(len(probes))
        while True:
            further = np.where(enter <= reached + _TOUCH, leave, 0).max(axis=0, initial=0)
            if (further <= reached).all():
                return float(reached.min())
            reached = np.maximum(reached, further)

"""A member's section with its real bars, and its strength by strain compatibility.

Places are (along the depth, along the width), and forces are (N, M, lateral M), in kN and m.
"""

import math
from functools import cache
from typing import NamedTuple

import numpy as np
from scipy.spatial import ConvexHull
from structuralcodes.codes import ec2_2004

from tests.audit.rules import KPA

_NBR_STEEL_STRAIN = 0.010
_NEUTRAL_AXES = np.r_[np.geomspace(0.01, 0.1, 12), np.geomspace(0.11, 1.2, 48), 1.4, 1.8, 3, 1e3]
"""Over the section's extent across them."""
_BEARINGS = np.linspace(0, np.pi, 49)


class Cage(NamedTuple):
    depth: float
    width: float
    is_round: bool
    bars: tuple[tuple[float, float, float], ...]
    """The place and diameter of each."""
    cover: float
    """To the bars."""
    leg: float
    """The area of one leg of the links, for each metre."""
    legs: tuple[int, int]

    @classmethod
    def of(cls, member, span, steel_kept=1.0):
        link, size = span.links.diameter_mm / 1000, member.diameter_m
        cover, sides = member.cover_mm / 1000 + link, (member.depth_m, member.width_m)
        bars = _all_round(span, size / 2 - cover) if size else _in_rows(span, *sides, cover)
        return cls(
            *((size, size) if size else sides),
            bool(size),
            tuple((y, z, diameter * steel_kept**0.5) for y, z, diameter in bars),
            cover,
            steel_kept * math.pi * link**2 / 4 / (span.links.spacing_cm / 100),
            (span.legs, span.lateral_legs),
        )

    @property
    def sizes(self):
        return np.array([self.depth, self.width])

    @property
    def area(self):
        return self.depth * self.width * (math.pi / 4 if self.is_round else 1)

    @property
    def inertias(self):
        return self.area * self.sizes**2 / (16 if self.is_round else 12)

    @property
    def places(self):
        return np.array(self.bars)[:, :2]

    @property
    def diameters(self):
        return np.array(self.bars)[:, 2]

    @property
    def areas(self):
        return math.pi * self.diameters**2 / 4

    def fibres(self, count=36):
        """Their places and areas."""
        steps = (np.arange(count) + 0.5) / count
        if self.is_round:
            radii = (np.arange(count // 2) + 0.5) / count * self.depth
            ring = np.outer(radii, np.exp(1j * np.pi * np.r_[steps, steps + 1])).ravel()
            return np.column_stack([ring.real, ring.imag]), self.area * abs(ring) / abs(ring).sum()
        grid = np.stack(np.meshgrid(steps - 0.5, steps - 0.5), axis=-1).reshape(-1, 2)
        return grid * self.sizes, np.full(count**2, self.area / count**2)

    def reach(self, slopes):
        """The most that a plane through the centre with these slopes rises over the section."""
        if self.is_round:
            return np.linalg.norm(slopes, axis=-1) * self.depth / 2
        return abs(slopes) @ self.sizes / 2

    def turned(self, forces):
        """By (angle, ...). A round cage may be placed at any angle."""
        if not self.is_round:
            return forces[None]
        moment = np.hypot(forces[..., 1], forces[..., 2])
        turns = np.linspace(0, math.pi / len(self.bars), 3)
        return np.array(
            [np.stack([forces[..., 0], moment * np.cos(a), moment * np.sin(a)], -1) for a in turns]
        )


def _all_round(span, inside):
    count, diameter = span.bars_all_round.count, span.bars_all_round.diameter_mm / 1000
    radius, turn = inside - diameter / 2, 2 * math.pi / count
    return [
        (radius * math.cos(n * turn), radius * math.sin(n * turn), diameter) for n in range(count)
    ]


def _in_rows(span, depth, width, cover):
    bars, innermost = [], []
    for sign, row in ((-1, span.bottom_bars), (1, span.top_bars)):
        diameter = row.diameter_mm / 1000
        across = np.linspace(-1, 1, row.count // row.layers) * (width / 2 - cover - diameter / 2)
        for layer in range(row.layers):
            level = depth / 2 - cover - diameter / 2 - layer * (diameter + max(diameter, 0.025))
            bars += [(sign * level, z, diameter) for z in across.tolist()]
        innermost.append(sign * level)
    diameter = span.side_bars.diameter_mm / 1000
    for level in np.linspace(*innermost, span.side_bars.count + 2)[1:-1].tolist():
        bars += [(level, side * (width / 2 - cover - diameter / 2), diameter) for side in (-1, 1)]
    return bars


def levers(places):
    """What a unit pull at each place adds to the forces."""
    return np.column_stack([np.ones(len(places)), -places])


def _failure_states(cage, rules, towards):
    """With the most compressed fibre that way. The pivots are those of EN 1992-1-1, figure 6.1."""
    crushing, plateau = ec2_2004.eps_cu2(rules.fck), ec2_2004.eps_c2(rules.fck)
    plateau, top = min(plateau, crushing), cage.reach(towards)
    axis, (places, areas) = 2 * top * _NEUTRAL_AXES[:, None], cage.fibres()
    to_bars, pivot = top - cage.places @ towards, 2 * top * (1 - plateau / crushing)
    curvature = np.where(axis > 2 * top, plateau / np.maximum(axis - pivot, 1e-9), crushing / axis)
    if not rules.is_en:
        stretched = np.maximum(to_bars.max() - axis, 1e-9)
        curvature = np.minimum(curvature, _NBR_STEEL_STRAIN / stretched)
    share = np.clip(curvature * (axis - top + places @ towards) / plateau, 0, 1)
    concrete = rules.peak_stress * (1 - (1 - share) ** ec2_2004.n_parabolic_rectangular(rules.fck))
    steel = np.clip(rules.steel_modulus * curvature * (to_bars - axis), -rules.fyd, rules.fyd)
    return KPA * (steel * cage.areas @ levers(cage.places) - concrete * areas @ levers(places))


@cache
def _facets(cage, rules):
    """Of the surface of failure: each times the forces is 1 on it."""
    ways = np.column_stack([np.cos(_BEARINGS), np.sin(_BEARINGS)]) / cage.sizes
    states = np.vstack([_failure_states(cage, rules, towards) for towards in ways])
    pulled = KPA * rules.fyd * cage.areas @ levers(cage.places)
    planes = ConvexHull(np.vstack([states, states * [1, 1, -1], pulled])).equations
    planes = planes[planes[:, 2] > -1e-9]
    return -planes[:, :3] / planes[:, 3:]


def strength_utilisation(cage, rules, forces):
    """By how much each set of forces would have to shrink to lie on the surface of failure."""
    turned, facets = cage.turned(forces).copy(), _facets(cage, rules)
    turned[..., 2] = abs(turned[..., 2])
    rows = turned.reshape(-1, 3)
    found = [(rows[at : at + 200] @ facets.T).max(axis=1) for at in range(0, len(rows), 200)]
    return np.concatenate(found).reshape(turned.shape[:-1]).max(axis=0)

"""The links of one section, as corners along its depth and its width."""

import math
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from cisterna.codes.standard import Standard
from cisterna.design.bars.cages.lines import rounded_down, rounded_up
from cisterna.design.members import shape
from cisterna.design.members.designed import DesignedSpan
from cisterna.mechanics.arrays import Floats

_TAIL, _LEAST_TAIL = 5, 0.05
"""Past a hook of 135°, in diameters and in m. NBR 6118, 9.4.6.1; EN 1992-1-1, figure 8.5."""
_HOOK_TURN = 3 * math.pi / 4
_CHORDS, _OVERLAP = 36, 6
"""That draw a round link, and those by which its ends pass each other."""


class LinkShape(NamedTuple):
    place: str
    corners: Floats
    hook: float
    beside: float = 0.0
    """How far along the member it lies from the closed link."""


def link_shapes(span: DesignedSpan, standard: Standard) -> Iterator[LinkShape]:
    cage, size = span.cage, span.links.diameter
    width, depth, is_round = shape.shrunk(cage.section, cage.cover + size / 2)
    radius = (standard.mandrel(size, is_link=True) + size) / 2
    # A hook is drawn from the link's corner, so it holds what its bend takes from both its legs.
    bend = radius * (2 * math.tan(_HOOK_TURN / 2) - 1)
    hook = rounded_up(bend + max(_TAIL * size, _LEAST_TAIL), 0.01)
    if is_round:
        yield _hoop(depth / 2, min(hook, depth / 2))
        return
    hook = min(hook, math.sqrt(2) * min(width, depth))
    corners = np.array([[1, -1], [1, 1], [-1, 1], [-1, -1], [1, -1]]) * [depth / 2, width / 2]
    tip = corners[0] + hook * np.array([-1, 1]) / math.sqrt(2)
    yield LinkShape("links", np.vstack([tip, corners, tip]), hook)
    for direction, (length, across) in enumerate(((depth, width), (width, depth))):
        own = min(hook, rounded_down(across / math.sqrt(2), 0.005))
        for at in _leg_places(span, direction, across):
            slant, end = own / math.sqrt(2), length / 2
            aside = at + (slant if at <= 0 else -slant)
            leg = np.array([[end - slant, aside], [end, at], [-end, at], [slant - end, aside]])
            beside = -size if direction else size
            yield LinkShape("inner legs", leg[:, ::-1] if direction else leg, own, beside)


def _hoop(radius: float, hook: float) -> LinkShape:
    points = radius * np.exp(2j * np.pi * np.arange(_CHORDS + _OVERLAP + 1) / _CHORDS)
    tips = [
        end + hook * (end - before) / abs(end - before) * np.exp(1j * turn)
        for end, before, turn in ((*points[:2], -_HOOK_TURN), (*points[:-3:-1], _HOOK_TURN))
    ]
    corners = np.array([tips[0], *points, tips[1]])
    return LinkShape("links", np.column_stack([corners.real, corners.imag]), hook)


def _leg_places(span: DesignedSpan, direction: int, across: float) -> list[float]:
    """Beside the bars that are nearest to even places; at those places if the bars are too few."""
    cage, legs = span.cage, span.links.legs[direction]
    even = np.linspace(-across / 2, across / 2, legs)[1:-1]
    if direction:
        bars, size = (
            cage.bars[0, cage.bars.shape[1] - 2 * cage.sides.bars :: 2],
            cage.sides.diameter,
        )
    else:
        row, size = max(cage.bottom, cage.top), max(cage.diameters)
        first = 0 if row == cage.bottom else cage.bottom.bars * cage.bottom.layers
        bars = cage.bars[1, first + 1 : first + row.bars - 1]
    if not 0 < len(even) <= len(bars):
        return [*even.tolist()]
    held = bars[np.rint(np.arange(1, legs - 1) * (len(bars) + 1) / (legs - 1)).astype(int) - 1]
    # Its hooks point to the middle, so it passes on the bar's other side.
    passing = held + np.where(held <= 1e-9, -1, 1) * (size + cage.link) / 2
    return [*passing.tolist()]

"""The effective length of each span that can sway, from the structure's buckling modes."""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from cisterna.design.members.demand import Buckling
from cisterna.mechanics.arrays import Bools, Floats, Ints
from cisterna.mechanics.members.buckling import SwayModes
from cisterna.structures.shell.struts import Chord

SLIGHT_SWAY = 0.05
"""1/λ, below which sway grows by about a twentieth."""
_BRACED, _BRACED_IF_SLIGHT = 5, 2
"""A mode's stiffness over the most that its spans could give: others then do the bracing."""
_TAKES_PART, _IN_FULL_FROM = 0.3, 2 / 3
"""A span's share in a mode, as against the span with the greatest."""
_LEAST_LOAD = 0.1
"""Of the greatest in the mode. With no floor, a span with no load would be endlessly long."""
_SWAY_STIFFNESS = (12, 3, 0)
"""Times EI/L, by the number of pinned ends."""


class ChordLength(NamedTuple):
    buckling: Buckling
    covers: float = 0.0
    """Times its compression: the share of the sway's growth that this length stands for."""
    sway_index: float = 0.0
    """1/λ of the mode that it sways in."""


def effective_lengths(
    chords: Sequence[Chord], loads: Floats, stacks: Ints, braced: Sequence[float], modes: SwayModes
) -> list[ChordLength]:
    """le = π·√(EI/(λ·N)), and no less than the span, or twice that with one end pinned."""
    angles = modes.angles[: len(chords)]
    own = np.array([_SWAY_STIFFNESS[sum(c.pinned)] * c.rigidity / c.whole.length for c in chords])
    needed = np.where(modes.indices < SLIGHT_SWAY, _BRACED_IF_SLIGHT, _BRACED)
    unbraced: Bools = needed * modes.indices * (own @ angles**2) > 1
    shares, for_each_kn = _shares(chords, loads, stacks, angles[:, unbraced])
    shares[shares < _TAKES_PART] = 0
    rigidities = np.array([chord.rigidity for chord in chords])
    indices, found = modes.indices[unbraced], []
    for chord, share, rate, length in zip(chords, shares, for_each_kn, braced, strict=True):
        if all(chord.pinned) or not share.any():
            found.append(ChordLength(Buckling(length)))
            continue
        mode = ((share > 0) * rate * indices).argmax()
        own_part = shares[:, mode] > 0
        # A span with less than its stiffness's share of the load holds the others up. What its
        # length then leaves out reaches it as the loads of sway.
        greatest = loads[own_part].max()
        by_stiffness = chord.rigidity * loads[own_part].sum() / rigidities[own_part].sum()
        load = max(share[mode] / rate[mode], min(by_stiffness, greatest), _LEAST_LOAD * greatest)
        swaying = math.pi * math.sqrt(chord.rigidity * share[mode] * indices[mode] / load)
        least = chord.whole.length * (2 if any(chord.pinned) else 1)
        found.append(
            ChordLength(Buckling(max(swaying, least), True), share[mode] / load, indices[mode])
        )
    return found


def _shares(
    chords: Sequence[Chord], loads: Floats, stacks: Ints, angles: Floats
) -> tuple[Floats, Floats]:
    """By (chord, mode): its share, from 0 to 1, and that over the load which goes with it.

    Spans in one line buckle as one, however each chord turns. A lightly loaded one borrows the
    share of another with that one's load, and so its length.
    """
    spans, first, span_of = np.unique(
        [c.span for c in chords], return_index=True, return_inverse=True
    )
    directions = np.array([one.direction for one in chords])
    leans = np.zeros((len(spans), 3, angles.shape[1]))
    np.add.at(leans, span_of, directions[..., None] * angles[:, None])
    sizes = np.linalg.norm(leans, axis=1).clip(1e-300)
    work = (loads * [one.whole.length for one in chords])[first, None] * sizes**2
    # A beam's chord may turn far with no strain, as the frame twists, so only its load counts.
    is_steep = np.array([abs(chords[one].rod.axes[0, 2]) > 1 / 2 for one in first])[:, None]
    parts = np.maximum(is_steep * sizes / sizes.max(axis=0), work / work.max(axis=0).clip(1e-300))
    parts = np.minimum(parts / _IN_FULL_FROM, 1)
    found, rates = np.zeros((2, *angles.shape))
    for number, chord in enumerate(chords):
        line = stacks[spans] == stacks[chord.span]
        in_plane = np.minimum(2 * abs(chord.direction @ leans[line]) / sizes[line], 1)
        found[number] = (own := parts[line] * in_plane).max(axis=0)
        rates[number] = (own / np.maximum(loads[first][line], loads[number])[:, None]).max(axis=0)
    return found, rates

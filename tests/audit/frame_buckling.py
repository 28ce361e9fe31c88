"""The sway buckling of a plane frame under a rigid tank or slab, with the documented stiffness."""

from itertools import pairwise
from typing import NamedTuple

import numpy as np
from scipy.linalg import eigh

_PIECES = 4


class Bar(NamedTuple):
    """Its ends are (along the plane, across it, up). Frames side by side share the rigid top."""

    start: np.ndarray
    end: np.ndarray
    stretching: float
    bending: float
    push: float


def _matrices(bar, length):
    a, b = length, length**2
    bent = [[12, 6 * a, -12, 6 * a], [6 * a, 4 * b, -6 * a, 2 * b]]
    bent += [[-12, -6 * a, 12, -6 * a], [6 * a, 2 * b, -6 * a, 4 * b]]
    leaning = [[36, 3 * a, -36, 3 * a], [3 * a, 4 * b, -3 * a, -b]]
    leaning += [[-36, -3 * a, 36, -3 * a], [3 * a, -b, -3 * a, 4 * b]]
    found, across = np.zeros((2, 6, 6)), np.ix_([1, 2, 4, 5], [1, 2, 4, 5])
    found[0][across] = bar.bending / a**3 * np.array(bent)
    found[0][np.ix_([0, 3], [0, 3])] = bar.stretching / a * np.array([[1, -1], [-1, 1]])
    found[1][across] = bar.push / (30 * a) * np.array(leaning)
    c, _, s = (bar.end - bar.start) / (_PIECES * length)
    turn = np.kron(np.eye(2), [[c, s, 0], [-s, c, 0], [0, 0, 1]])
    return turn.T @ found @ turn


def buckling(bars):
    """The least factor on the pushes, and each bar's sway over its length. The feet are fixed."""
    levels = [end[2] for bar in bars for end in bar[:2]]
    points = [np.linspace(bar.start, bar.end, _PIECES + 1).round(6) + 0.0 for bar in bars]
    free = {
        tuple(at) for at in np.vstack(points) if min(levels) + 1e-4 < at[2] < max(levels) - 1e-4
    }
    numbers = {at: number for number, at in enumerate(sorted(free), 1)}
    size = 3 * len(numbers) + 3

    def moves(at):
        found = np.zeros((3, size))
        if number := numbers.get(tuple(at)):
            found[:, 3 * number : 3 * number + 3] = np.eye(3)
        elif at[2] > max(levels) - 1e-4:
            found[:, :3] = [[1, 0, 0], [0, 1, at[0]], [0, 0, 1]]
        return found

    whole = np.zeros((2, size, size))
    for bar, own in zip(bars, points, strict=True):
        matrices = _matrices(bar, np.linalg.norm(bar.end - bar.start) / _PIECES)
        for ends in pairwise(own):
            spread = np.vstack([moves(at) for at in ends])
            used = np.flatnonzero(spread.any(axis=0))
            whole[:, used[:, None], used] += spread[:, used].T @ matrices @ spread[:, used]
    (inverse,), mode = eigh(whole[1], whole[0], subset_by_index=[size - 1, size - 1])
    sways = [(moves(own[-1]) - moves(own[0]))[0] @ mode[:, 0] for own in points]
    return 1 / inverse, abs(np.array(sways)) / [np.linalg.norm(b.end - b.start) for b in bars]

"""The few diameters and spacings that serve a whole structure with the least steel."""

import math
from collections.abc import Sequence
from itertools import combinations

import numpy as np

from cisterna.design.bars.choice.faces import FAULT, FaceOptions, Mask, Pick
from cisterna.mechanics.arrays import Floats

WORTH_SIMPLICITY = 0.01
"""The share of more steel that fewer kinds of bars, or like bars in like panels, may cost."""
_MOST_TRIALS = 12_000
"""Pairs of subsets. The usual lists have 5,488; longer ones first lose their least useful items."""


def pick_bars(
    faces: Sequence[FaceOptions], counts: tuple[int, int], most: tuple[int, int]
) -> list[Pick] | None:
    """`counts` and `most` are of diameters and of spacings, listed and allowed.

    None if the panels' own lists have too few diameters in common.
    """
    diameters, spacings = _trials(faces, counts, most)
    costs = _costs(faces, diameters, spacings)
    if not np.isfinite(least := costs.min()):
        return None
    kinds = diameters.sum(axis=1)[:, None] + spacings.sum(axis=1)
    near = costs <= _tolerated(least)
    fewest = near & (kinds == kinds[near].min())
    row, column = divmod(int(np.where(fewest, costs, np.inf).argmin()), len(spacings))
    return _made_alike(faces, [face.best(diameters[row], spacings[column]) for face in faces])


def _tolerated(cost: float) -> float:
    return cost + WORTH_SIMPLICITY * (cost % FAULT)


def _costs(faces: Sequence[FaceOptions], diameters: Mask, spacings: Mask) -> Floats:
    """Of the structure, by (set of diameters, set of spacings)."""
    # Each set's members, with its first repeated to fill the row.
    order = np.argsort(~diameters, axis=1, kind="stable")[:, : diameters.sum(axis=1).max()]
    members = np.where(np.take_along_axis(diameters, order, axis=1), order, order[:, :1]).T
    pairs = (members[:, None] * diameters.shape[1] + members).reshape(-1, len(diameters))
    total = np.zeros((len(diameters), len(spacings)))
    for face in faces:
        by_pair = face.by_diameters(spacings).reshape(len(spacings), -1).T.copy()
        total += by_pair[pairs].min(axis=0)
    return total


def _trials(
    faces: Sequence[FaceOptions], counts: tuple[int, int], most: tuple[int, int]
) -> list[Mask]:
    """The sets of diameters, and those of spacings, that are to be tried with each other."""
    kept = [np.ones(count, dtype=bool) for count in counts]
    tolerated = None
    while math.prod(map(_count_of_subsets, kept, most)) > _MOST_TRIALS:
        tolerated = tolerated or _tolerated(_costs(faces, kept[0][None], kept[1][None]).item())
        drops = [_best_drop(faces, kept, which) for which in (0, 1) if kept[which].sum() > 1]
        allowed = [d for d in drops if d[0] <= tolerated or kept[d[1]].sum() > most[d[1]]]
        if not allowed:
            return [own[None] for own in kept]
        _, which, item = min(allowed)
        kept[which][item] = False
    return list(map(_subsets, kept, most))


def _best_drop(
    faces: Sequence[FaceOptions], kept: Sequence[Mask], which: int
) -> tuple[float, int, int]:
    """The cost without the item of this list that is missed least, the list, and that item."""
    sets, items = [own[None] for own in kept], np.flatnonzero(kept[which])
    sets[which] = kept[which] & (np.arange(len(kept[which])) != items[:, None])
    costs = _costs(faces, *sets).ravel()
    return float(costs.min()), which, int(items[costs.argmin()])


def _count_of_subsets(kept: Mask, most: int) -> int:
    return sum(math.comb(int(kept.sum()), size) for size in range(1, most + 1))


def _subsets(kept: Mask, most: int) -> Mask:
    items = np.flatnonzero(kept).tolist()
    subsets = [own for size in range(1, most + 1) for own in combinations(items, size)]
    return np.array([[item in own for item in range(len(kept))] for own in subsets])


def _made_alike(faces: Sequence[FaceOptions], picks: list[Pick]) -> list[Pick]:
    """A face takes the bars of a heavier one like it, where that costs it little."""

    def weight(number: int) -> float:
        return float(f"{faces[number].cost(picks[number]) / faces[number].panel.area:.4g}")

    leaders: dict[tuple[float, bool, bool, int], list[Pick]] = {}
    for number in sorted(range(len(faces)), key=weight, reverse=True):
        face, panel = faces[number], faces[number].panel
        kind = round(panel.thickness, 6), panel.is_wall, face.outer, face.first
        known = leaders.setdefault(kind, [])
        nearest = min(known, key=face.cost, default=None)
        if nearest and face.cost(nearest) <= _tolerated(face.cost(picks[number])):
            picks[number] = nearest
        else:
            known.append(picks[number])
    return picks

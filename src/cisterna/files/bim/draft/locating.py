"""Whether a support or a load lies on what has been imported."""

import numpy as np

from cisterna.files.bim.draft.draft import TOLERANCE, Draft
from cisterna.mechanics.arrays import Bools, Floats

_SAMPLES = 33


class Locator:
    """Make it once all the panels and members are in the draft."""

    def __init__(self, draft: Draft) -> None:
        self._outlines = list(draft.outlines.values())
        corners = [outline.in_space(outline.rings[0]) for outline in self._outlines]
        self._boxes = np.reshape([[c.min(axis=0), c.max(axis=0)] for c in corners], (-1, 2, 3))
        self._axes = np.reshape(list(draft.member_ends.values()), (-1, 2, 3))

    def on_panels(self, place: Floats) -> bool:
        """`place` is a point or the ends of a line."""
        return bool(self._on_panels(_along(place)).all())

    def on_structure(self, place: Floats) -> bool:
        samples = _along(place)
        return bool((self._on_panels(samples) | self._on_members(samples)).all())

    def _on_panels(self, samples: Floats) -> Bools:
        found = np.zeros(len(samples), dtype=bool)
        for index in np.flatnonzero(_overlap(self._boxes[:, 0], self._boxes[:, 1], samples)):
            found |= self._outlines[index].distances(samples, TOLERANCE) <= TOLERANCE
        return found

    def _on_members(self, samples: Floats) -> Bools:
        near = self._axes[_overlap(self._axes.min(axis=1), self._axes.max(axis=1), samples)]
        offsets, runs = samples[:, None] - near[:, 0], near[:, 1] - near[:, 0]
        shares = np.clip((offsets * runs).sum(axis=2) / (runs * runs).sum(axis=1), 0, 1)
        gaps = np.linalg.norm(offsets - shares[..., None] * runs, axis=2)
        return np.asarray((gaps <= TOLERANCE).any(axis=1))


def _along(place: Floats) -> Floats:
    return np.linspace(place[0], place[-1], _SAMPLES if len(place) > 1 else 1)


def _overlap(low: Floats, high: Floats, samples: Floats) -> Bools:
    inside = (low - TOLERANCE <= samples.max(axis=0)) & (high + TOLERANCE >= samples.min(axis=0))
    return np.asarray(inside.all(axis=1))

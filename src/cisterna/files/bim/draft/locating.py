"""Whether a support or a load lies on what has been imported."""

import numpy as np

from cisterna.files.bim.draft.draft import TOLERANCE, Draft, positions
from cisterna.mechanics.arrays import Bools, Floats
from cisterna.mechanics.meshing.network import Network
from cisterna.mechanics.meshing.outline import Outline
from cisterna.mechanics.meshing.segments import penetrations, piercings
from cisterna.v1.shell_pb2 import Shell

_SAMPLES = 33
_MOST_PANELS, _MOST_LINES = 500, 3000
"""Past these the job is refused when it is run, so nothing is gained by joining it up."""


def place_of(one: Shell.Support | Shell.Hinge | Shell.LineLoad | Shell.PointLoad) -> Floats:
    """A point, or the ends of a line."""
    if isinstance(one, Shell.PointLoad) or (
        isinstance(one, Shell.Support) and one.HasField("point")
    ):
        return positions(one.point)
    return positions(one.line.start, one.line.end)


def network_of(draft: Draft) -> Network | None:
    """How the panels, members, supports and hinges meet, as a run will find."""
    shell, outlines = draft.shell, list(draft.outlines.values())
    places = [place_of(one) for one in shell.supports]
    places += [place_of(one) for one in shell.hinges if one.HasField("line")]
    axes = np.reshape(list(draft.member_ends.values()), (-1, 2, 3))
    if len(outlines) > _MOST_PANELS or len(axes) + len(places) > _MOST_LINES:
        return None
    lines = [axes, np.reshape([place for place in places if len(place) == 2], (-1, 2, 3))]
    lines += [penetrations(outlines, TOLERANCE)] if outlines else []
    points = [piercings(outlines, axes, TOLERANCE), *(one for one in places if len(one) == 1)]
    return Network(outlines, np.concatenate(lines), np.concatenate(points), TOLERANCE)


class DraftLocator:
    """Make it once all the panels and members are in the draft."""

    def __init__(self, draft: Draft) -> None:
        self._outlines = list(draft.outlines.values())
        corners = [outline.in_space(outline.rings[0]) for outline in self._outlines]
        self._boxes = np.reshape([[c.min(axis=0), c.max(axis=0)] for c in corners], (-1, 2, 3))
        self._axes = np.reshape(list(draft.member_ends.values()), (-1, 2, 3))

    def near(self, points: Floats) -> list[Outline]:
        """The panels whose boxes meet that of the points."""
        meets = _overlap(self._boxes[:, 0], self._boxes[:, 1], points)
        return [self._outlines[index] for index in np.flatnonzero(meets)]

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

"""The pairs of forces that each face of a zone is designed for.

Arrays are by (point, combination). Each face takes m + |mxy| with n + |nxy|: Wood and Armer's rule
in its safe form.
"""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from cisterna.mechanics.arrays import Floats, Ints

FACES = (True, False)
"""Whether each is the outer one, in the order of `Pairs.values`."""


class Pairs(NamedTuple):
    values: Floats
    """A moment or a shear, by (face, point, combination)."""
    axials: Floats
    """The same, or with no index for the face."""
    points: Ints | None = None
    """Their numbers among the zone's spots. None if they cannot widen a point's polygon."""


class Bent(NamedTuple):
    """What bends and stretches some points of a zone."""

    points: Ints
    moments: Floats
    twists: Floats
    """Magnitudes."""
    pulls: Floats
    """The membrane force, with in-plane shear as tension."""
    forces: Floats | None = None
    """The membrane force by itself, if it differs."""

    def on_faces(self) -> Pairs:
        values = np.empty((2, *self.moments.shape))
        np.add(self.twists, self.moments, out=values[0])
        np.subtract(self.twists, self.moments, out=values[1])
        return Pairs(values, self.pulls, self.points)

    def for_strength(self) -> Iterator[Pairs]:
        """The membrane force also acts by itself: less tension deepens the compression zone."""
        yield (pulled := self.on_faces())
        if self.forces is not None:
            yield pulled._replace(axials=self.forces)

    def less_twisted(self, thickness: float) -> Iterator[Pairs]:
        """In service, less moment may be worse: without it, tension cracks a section through."""
        if not self.twists.any():
            return
        # No lever arm is as long as half the thickness, so elsewhere some concrete is compressed.
        through = abs(self.moments) - self.twists < self.pulls * (thickness / 2)
        if len(own := np.flatnonzero(through.any(axis=1))):
            moments, pulls = self.moments[own], self.pulls[own]
            values = np.array([moments + 0.0, 0.0 - moments])  # No zero is negative.
            yield Pairs(values, pulls)
            yield Pairs(values - self.twists[own], pulls)


def sheared(points: Ints, moments: Floats, pulls: Floats, shears: Floats) -> Pairs:
    """Shear, a magnitude, is carried with the help of the bars that the moment puts in tension."""
    carried = np.empty((2, *shears.shape))
    np.multiply(shears, moments >= 0, out=carried[0])
    np.subtract(shears, carried[0], out=carried[1])
    return Pairs(carried, np.maximum(pulls, 0) * (carried > 0), points)

"""The legs of bars that run along one face in one direction, and the steel that they give."""

from typing import NamedTuple

import numpy as np

NOT_OF_A_MESH = ("link", "main", "tie")
TOGETHER = "neighbours lap together"
DEPTH_TOLERANCE = 0.003
ALIGNED = 0.995
"""The cosine of the angle within which a leg runs along a direction."""


class Layer(NamedTuple):
    """What the zones of one face and direction state. Units are m."""

    outer: bool
    axis: int
    diameter: float
    spacing: float
    """Of the base mesh."""
    inset: float
    anchorage: float
    """In diameters."""
    counts_depth: bool

    @property
    def area(self):
        return np.pi * self.diameter**2 / 4 / self.spacing

    def worth(self, offset, thickness):
        """Of a bar so far from the middle: nothing on the other face, and less if it is deep."""
        towards = offset if self.outer else -offset
        lever = (thickness / 2 + towards + DEPTH_TOLERANCE) / (thickness - self.inset)
        on_face = (towards > 0) & (towards < thickness / 2)
        worth = on_face * np.minimum(lever if self.counts_depth else 1, 1)
        # A dowel on the mid-surface serves both faces alike.
        return np.where(abs(offset) < DEPTH_TOLERANCE, 0.5, worth)

    def is_base_of(self, bars, part):
        """The bands of a taper are one part."""
        own, face = bars.given, "outer" if self.outer else "inner"
        same = own.part.split(" (")[0] == part.split(" (")[0]
        return same and (own.role, own.face, own.direction) == ("base", face, "xy"[self.axis])


class Strands(NamedTuple):
    """One entry for each leg."""

    across: np.ndarray
    pitch: np.ndarray
    """To its neighbours in its set; 0 if it has none."""
    start: np.ndarray
    end: np.ndarray
    behind: np.ndarray
    """The length of bar before its start."""
    beyond: np.ndarray
    """And after its end."""
    scale: np.ndarray
    """The length of bar for each unit of `start` and `end`: a hoop's radius."""
    area: np.ndarray
    diameter: np.ndarray
    number: np.ndarray
    """Of its set."""

    @classmethod
    def joined(cls, pieces):
        """Each piece has a mask of the legs to keep, and then a value for each field."""
        kept = [[np.broadcast_to(own, mask.shape)[mask] for own in rest] for mask, *rest in pieces]
        return cls(*np.hstack([np.zeros((len(cls._fields), 0)), *kept]))

    def only(self, mask):
        return Strands(*(own[mask] for own in self))

    def shares(self, along, layer):
        """By (developed or present, place, leg)."""
        past, short = (along[:, None] - self.start) * self.scale, (self.end - along[:, None])
        short = short * self.scale
        present = (past >= 0) & (short > 0)
        to_end = np.minimum(past + self.behind, short + self.beyond)
        developed = np.clip(to_end / (layer.anchorage * self.diameter), 0, 1)
        return np.array([developed * present, present])

    def spreads(self, across, layer):
        """Each leg's area for each metre, by (way of spreading, place, leg).

        Over a base spacing to each side, or over its own set's pitch. Either is exact for an even
        mesh, and each has false dips where two unlike meshes meet, so the greater sum counts.
        """
        gap, s = abs(across[:, None] - self.across), layer.spacing
        pitch = np.where(self.pitch > 1e-3, self.pitch, s)
        overlap = np.clip((s + pitch) / 2 - gap, 0, np.minimum(s, pitch))
        return np.array([np.maximum(1 - gap / s, 0), overlap / pitch]) * self.area / s

    def on_grid(self, along, across, layer):
        """By (developed or present, along, across)."""
        spreads = self.spreads(across, layer).transpose(0, 2, 1)
        return (self.shares(along, layer)[:, None] @ spreads).max(axis=1)

    def at(self, along, across, layer):
        """By (developed or present, point)."""
        found = np.zeros((2, len(along)))
        for own in np.array_split(np.argsort(across), len(along) // 200 + 1):
            reach = layer.spacing + self.pitch
            low, high = across[own].min(), across[own].max()
            near = self.only((self.across > low - reach) & (self.across < high + reach))
            shares, spreads = near.shares(along[own], layer), near.spreads(across[own], layer)
            found[:, own] = np.einsum("kpl,wpl->kwp", shares, spreads).max(axis=1)
        return found

    def lap_faults(self, layer, sets, part, least_lap):
        """Of the base mesh. Each is the number of a set, what is wrong, and along and across."""
        is_base = np.array([layer.is_base_of(own, part) for own in sets], bool)
        own = self.only(is_base[self.number.astype(int)])
        in_line = abs(own.across[:, None] - own.across) < np.minimum(
            2.5 * own.diameter, layer.spacing / 3
        )
        ends_in = (own.end[:, None] > own.start) & (own.end[:, None] < own.end)
        are_ends = (own.beyond[:, None] < 1e-6) & (own.behind < 1e-6)
        first, second = np.nonzero(in_line & ends_in & are_ends & (own.start[:, None] < own.start))
        start, end, across = own.start[second], own.end[first], own.across[first]
        lengths = (end - start) * own.scale[first]
        least = least_lap * layer.anchorage * np.minimum(own.diameter[first], own.diameter[second])
        gaps = abs(across[:, None] - across)
        beside = (gaps > layer.spacing / 3) & (gaps < 1.2 * layer.spacing)
        shared = np.minimum(end[:, None], end) - np.maximum(start[:, None], start)
        for text, wrong in (
            ("a lap is too short", lengths < least - 0.02),
            (TOGETHER, (beside & (shared * own.scale[first] > 0.01)).any(axis=1)),
        ):
            for at in np.flatnonzero(wrong)[:1]:
                number = int(own.number[first[at]])
                yield number, f"{text} ({lengths[at]:.2f} m)", start[at], across[at]


def pitch_of(across, bars):
    """`across` is by (row, ...)."""
    rows = len(across)
    return abs(across[-1] - across[0]) / (rows - 1) if rows > 1 else bars.given.spacing_cm / 100


def hoop_piece(bars, number, across, worth):
    """Each arc is also listed one and two turns earlier, for the part that passes the start."""
    start, end = np.sort(bars.points[:, [0, -1], 1], axis=1).T
    turned = 2 * np.pi * np.arange(bars.copies)[:, None] / bars.copies
    starts = (start + turned) % (2 * np.pi) - 2 * np.pi * np.arange(3)[:, None, None]
    ends = starts, starts + end - start, 0, 0, bars.points[:, 0, 0]
    kept, steel = (worth > 0) & (ends[1] > 0), (worth * bars.area, bars.diameter, number)
    return kept, across, pitch_of(across, bars), *ends, *steel


def straight_piece(bars, number, corners, worth, aligned=ALIGNED):
    """`corners` are along the bars, across them, and any third way. `worth` is by (row, leg)."""
    first, second = corners[:, :-1], corners[:, 1:]
    run, across = (second - first)[..., 0], (first + second)[..., 1] / 2
    length = np.linalg.norm(second - first, axis=-1)
    behind, beyond = bars.to_ends[0], bars.to_ends[1] - length
    ends = np.sort([first[..., 0], second[..., 0]], axis=0)
    rest = np.where(run > 0, [behind, beyond], [beyond, behind])
    steel = length / np.maximum(abs(run), 1e-9), worth * bars.area, bars.diameter, number
    kept = (abs(run) > aligned * length) & (worth > 0)
    return kept, across, pitch_of(across, bars), *ends, *rest, *steel


def middles(corners):
    return (corners[:, :-1] + corners[:, 1:]) / 2

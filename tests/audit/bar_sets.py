"""The bars of a result, as lines in space. Units are m."""

from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

LEAST_BEND, LONE_BEND = 0.271, 0.2
"""In radians: among the turns of a curve, and with none beside it."""
_ON_A_BEND = np.linspace(0, 1, 5)


def unit(vectors):
    return vectors / np.maximum(np.linalg.norm(vectors, axis=-1, keepdims=True), 1e-12)


def in_space(points):
    """From r, angle and z."""
    r, angle, z = np.moveaxis(points, -1, 0)
    return np.stack([r * np.cos(angle), r * np.sin(angle), z], axis=-1)


def where(point):
    return "({:.3f}, {:.3f}, {:.3f})".format(*np.round(point, 3) + 0.0)


def turns_of(corners):
    """At each inner corner, by (bar, corner), as magnitudes."""
    ways = unit(np.diff(corners, axis=1))
    before, after = ways[:, :-1], ways[:, 1:]
    sines = np.linalg.norm(np.cross(before, after), axis=-1)
    return np.arctan2(sines, (before * after).sum(axis=-1))


def distances_along(lines):
    steps = np.linalg.norm(np.diff(lines, axis=1), axis=-1)
    return np.pad(steps.cumsum(axis=1), ((0, 0), (1, 0)))


@dataclass
class Laid:
    """One set of `placing`, with its line of the bending schedule."""

    given: Any
    mark: Any

    def __str__(self):
        own = self.given
        return f"{own.mark}, {own.part}, " + " ".join(
            filter(None, (own.face, own.direction, own.role))
        )

    @property
    def diameter(self):
        return self.mark.diameter_mm / 1000

    @property
    def area(self):
        return np.pi * self.diameter**2 / 4

    @property
    def bend_radius(self):
        """Of the centre line."""
        return (self.mark.mandrel_mm / 1000 + self.diameter) / 2

    @property
    def copies(self):
        return max(self.given.copies, 1)

    @property
    def count(self):
        return self.given.rows * self.copies

    @cached_property
    def points(self):
        """By (row, corner, coordinate), in the coordinates that the set is given in."""
        first, last = (np.reshape(own[:], (-1, 3)) for own in (self.given.first, self.given.last))
        return np.linspace(first, last, self.given.rows)

    @property
    def is_hoop(self):
        return self.given.about_axis and np.ptp(self.points[0, :, 1]) > 1e-9

    @cached_property
    def corners(self):
        """In space, of the first copy of each row."""
        if not self.is_hoop:
            return in_space(self.points) if self.given.about_axis else self.points
        steps = int(np.ptp(self.points[:, :, 1], axis=1).max() / 0.01) + 2
        return in_space(np.linspace(self.points[:, 0], self.points[:, -1], steps, axis=1))

    @property
    def _outside_bends(self):
        """By corner. A hook's bend may take in the first few points of the curve beside it."""
        turns, along = (
            np.pad(turns_of(self.corners).max(axis=0), 1),
            distances_along(self.corners)[0],
        )
        bent = turns >= LEAST_BEND
        taken = abs(along[:, None] - along[bent]) < self.bend_radius * np.tan(turns[bent] / 2)
        return np.r_[True, (bent | ~taken.any(axis=1))[1:-1], True]

    @cached_property
    def lines(self):
        """The same, with an arc in place of each bend."""
        corners = self.corners[:, self._outside_bends]
        ways, turns = unit(np.diff(corners, axis=1)), turns_of(corners)
        pieces, done, is_chord = [], 0, np.diff(np.flatnonzero(self._outside_bends)) > 1
        for at in np.flatnonzero(turns.max(axis=0) >= LEAST_BEND) + 1:
            before, after, turn = ways[:, at - 1], ways[:, at], turns[:, at - 1, None]
            inwards = unit(after - before * np.cos(turn))
            radius = np.full_like(turn, self.bend_radius)
            # A hook leaves a curve on the curve, and not beyond the chord that stands for it.
            for leg in (own for own in (at - 1, at) if is_chord[own]):
                chord = np.linalg.norm(corners[:, leg + 1] - corners[:, leg], axis=-1)
                radius = np.minimum(radius, chord[:, None] / np.tan(turn / 2))
            start = corners[:, at] - before * radius * np.tan(turn / 2)
            angles = (turn * _ON_A_BEND)[..., None]
            arc = before[:, None] * np.sin(angles) + inwards[:, None] * (1 - np.cos(angles))
            pieces += [corners[:, done:at], start[:, None] + radius[:, None] * arc]
            done = at + 1
        return np.concatenate([*pieces, corners[:, done:]], axis=1)

    @cached_property
    def to_ends(self):
        """Round the bends, by (row, leg): from its start back to one end, and on to the other."""
        turns, along = turns_of(self.corners), distances_along(self.corners)
        saved = self.bend_radius * (2 * np.tan(turns / 2) - turns) * (turns >= LEAST_BEND)
        behind = along[:, :-1] - np.pad(saved.cumsum(axis=1), ((0, 0), (1, 0)))
        return behind, along[:, -1:] - saved.sum(axis=1, keepdims=True) - behind

    def samples(self, rows, step, short_by=0.0):
        """Points of those bars: each corner and point of a bend, and between them one each step."""
        found = []
        for line, along in zip(self.lines[rows], distances_along(self.lines[rows]), strict=True):
            at = np.r_[np.arange(0, along[-1], step), along[-1] if self.is_hoop else along]
            at = at.clip(short_by, along[-1] - short_by)
            found.append(np.column_stack([np.interp(at, along, own) for own in line.T]))
        return np.vstack(found)

    def copied(self, points, copies):
        """Those points of the first copy, on each of these copies."""
        flat = np.multiply.outer(np.exp(2j * np.pi * copies / self.copies), points @ [1, 1j, 0])
        return np.stack([flat.real, flat.imag, points[..., 2] + 0 * flat.real], axis=-1)


def some(count, most):
    """The first, the last, and others evenly between."""
    return np.unique(np.linspace(0, count - 1, most).round().astype(int))


def laid_sets(design):
    marks = {mark.mark: mark for mark in design.bending_schedule}
    return [Laid(own, marks[own.mark]) for own in design.placing.sets if own.mark in marks]

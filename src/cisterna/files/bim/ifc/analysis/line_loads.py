"""Actions at points and along curves."""

import math
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from cisterna.files.bim.draft.draft import TOLERANCE
from cisterna.files.bim.draft.ledger import Entry
from cisterna.files.bim.draft.loads import Loader
from cisterna.files.bim.draft.stretches import Stretches, part_of
from cisterna.files.bim.ifc.analysis.load_values import (
    POINT,
    LoadSamples,
    in_world,
    is_local,
    is_projected,
    item_of,
)
from cisterna.files.bim.ifc.analysis.parts import ReadParts, foot
from cisterna.files.bim.ifc.chords import Chain, chained, nearest_on, stations_of
from cisterna.files.bim.ifc.file import Entity
from cisterna.mechanics.arrays import Floats
from cisterna.notices import Notice
from cisterna.v1.shell_pb2 import Shell

_WAVE_STEPS = 12
_CHORD_SHORTFALL = 2e-3
"""Of an arc's length, by which its chords may fall short of a load's last location."""


class Track(NamedTuple):
    """The chords that a load runs along."""

    points: Floats
    axes: list[Floats]
    members: list[str]
    """The job's, for each chord; empty unless the load is on a curve member."""


class LineLoader:
    def __init__(self, parts: ReadParts, loader: Loader, finder: Stretches) -> None:
        self._parts, self._loader, self._finder = parts, loader, finder

    def at_point(
        self, action: Entity, entry: Entry, case: Shell.LoadCase, at: Floats, load: Floats
    ) -> None:
        parts, item = self._parts, item_of(action)
        axes = parts.topology.shared.axes
        local = parts.topology.system(action).axes
        if item and item.id() in parts.legs:
            leg = parts.nearest_leg(item, at)
            local = leg.axes
            if math.dist(at, foot(leg.ends, at)) <= 4 * TOLERANCE:  # Its ends may have moved.
                at = foot(parts.draft.member_ends[leg.member.name], at)
        elif item and parts.panels.get(item.id()):
            placed = parts.nearest_panel(item, at)
            local = placed.system.axes
            if is_local(action) and not placed.is_stated:
                entry.note(Notice("ASSUMED.local_axes"))
        elif item and item.is_a("IfcStructuralCurveConnection"):
            track = self._track(action, item, item)
            local = track.axes[_chord_at(track.points, nearest_on(track.points, at)[0])]
        elif item:
            local = parts.topology.point_axes(item)
        self._loader.at_point(entry, case, at, in_world(load, local if is_local(action) else axes))

    def along_curve(
        self, action: Entity, entry: Entry, case: Shell.LoadCase, samples: LoadSamples
    ) -> None:
        item, topology = item_of(action), self._parts.topology
        own = topology.edges(action)
        track = self._track(action, item, action if own else item)
        start, end = 0.0, stations_of(track.points)[-1]
        if own and track.members:
            drawn = chained(own).points[[0, -1]]
            (start, first), (end, last) = (nearest_on(track.points, at) for at in drawn)
            if np.linalg.norm(drawn - [first, last], axis=1).max() > 10 * TOLERANCE:
                track = self._track(action, None, action)  # It runs on past the member.
                start, end = 0.0, stations_of(track.points)[-1]
        stations, values = _distribution(action, entry, samples, track, start, end)
        if samples.kind == POINT:
            for station, load in zip(stations, values, strict=True):
                if (
                    not -TOLERANCE
                    <= station
                    <= max(start, end) * (1 + _CHORD_SHORTFALL) + TOLERANCE
                ):
                    entry.note(Notice("LEFT_OUT.load_off_structure"))
                    continue
                self.at_point(action, entry, case, _position(track.points, station), load)
            return
        length = stations_of(track.points)[-1]
        beyond = max(-stations.min(), 0) + max(stations.max() - length, 0)
        if beyond > TOLERANCE + _CHORD_SHORTFALL * length:
            entry.note(Notice("LEFT_OUT.part_off_structure", length_m=round(float(beyond), 3)))
        for span, loads in zip(pairwise(stations), pairwise(values), strict=True):
            order = np.argsort(span)
            self._spread(action, entry, case, track, np.array(span)[order], np.array(loads)[order])

    def _track(self, action: Entity, item: Entity, drawn_by: Entity) -> Track:
        parts, topology = self._parts, self._parts.topology
        if item and (legs := parts.legs.get(item.id())):
            points = chained([Chain(leg.ends) for leg in legs]).points
            if len(points) != len(legs) + 1:
                raise ValueError("the member's parts do not meet")
            return Track(points, [leg.axes for leg in legs], [leg.member.name for leg in legs])
        points, axes = chained(topology.edges(drawn_by)).points, []
        for ends in map(np.array, pairwise(points)):
            z = topology.stated_z(item or action)
            if item and parts.panels.get(item.id()):
                z = parts.nearest_panel(item, ends.mean(axis=0)).system.axes[2]
            axes.append(topology.line_axes(ends, z))
        return Track(points, axes, [])

    def _spread(
        self,
        action: Entity,
        entry: Entry,
        case: Shell.LoadCase,
        track: Track,
        span: Floats,
        loads: Floats,
    ) -> None:
        """A load that is linear between two stations, chord by chord."""
        shared = self._parts.topology.shared.axes
        for chord, limits in enumerate(pairwise(stations_of(track.points))):
            own = np.clip(span, *limits)
            if own[1] - own[0] <= 1e-6:
                continue
            ends = np.array([_position(track.points, station) for station in own])
            values = _between(loads, (own - span[0]) / (span[1] - span[0]))
            if is_projected(action):
                values *= np.tile(np.linalg.norm(np.cross(shared, track.axes[chord][0]), axis=1), 2)
            values = in_world(values, track.axes[chord] if is_local(action) else shared)
            if track.members:
                self._on_member(entry, case, track.members[chord], ends, values)
            else:
                self._on_line(entry, case, ends, values)

    def _on_member(
        self, entry: Entry, case: Shell.LoadCase, name: str, ends: Floats, values: Floats
    ) -> None:
        axis = self._parts.draft.member_ends[name]
        span = np.array([math.dist(axis[0], foot(axis, at)) for at in ends])
        order = np.argsort(span)
        if np.ptp(span) > 1e-6:
            self._loader.on_member(entry, case, name, span[order].tolist(), values[order])

    def _on_line(self, entry: Entry, case: Shell.LoadCase, ends: Floats, values: Floats) -> None:
        stretches = self._finder.along(ends)
        for stretch in stretches:
            own = _between(values, np.array(stretch[:2]))
            self._loader.along_line(entry, case, part_of(ends, stretch), own)
        missed = math.dist(*ends) * (1 - sum(one.end - one.start for one in stretches))
        if missed > 2 * TOLERANCE:
            entry.note(Notice("LEFT_OUT.part_off_structure", length_m=round(missed, 3)))


def _distribution(
    action: Entity, entry: Entry, samples: LoadSamples, track: Track, start: float, end: float
) -> tuple[Floats, Floats]:
    """Stations on the track, with the load at each."""
    values, shape = samples.values, getattr(action, "PredefinedType", None)
    if len(values) > 1 or samples.kind == POINT:
        if samples.points is not None:
            return np.array([nearest_on(track.points, at)[0] for at in samples.points]), values
        if samples.locations is not None:
            return start + math.copysign(1, end - start) * samples.locations[:, 0], values
        if samples.kind == POINT or (shape != "EQUIDISTANT" and len(values) > 2):
            entry.note(Notice("ASSUMED.even_samples"))
        return np.linspace(start, end, len(values)), values
    if shape not in ("SINUS", "PARABOLA"):
        return np.array([start, end]), values[[0, 0]]
    entry.note(Notice("ASSUMED.wave_load", steps=_WAVE_STEPS))
    t = np.linspace(0, 1, _WAVE_STEPS + 1)
    wave, mean = (np.sin(np.pi * t), 2 / np.pi) if shape == "SINUS" else (4 * t * (1 - t), 2 / 3)
    return start + t * (end - start), np.outer(wave * mean * _WAVE_STEPS / wave.sum(), values[0])


def _between(two: Floats, shares: Floats) -> Floats:
    return np.asarray(two[0] + np.outer(shares, two[1] - two[0]))


def _position(points: Floats, station: float) -> Floats:
    return np.array([np.interp(station, stations_of(points), part) for part in points.T])


def _chord_at(points: Floats, station: float) -> int:
    return int(np.searchsorted(stations_of(points)[1:-1], station))

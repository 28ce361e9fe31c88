"""The square mesh at the centre of a slab, or at the crown of a dome or cone."""

import math
from collections.abc import Iterator
from dataclasses import replace

import numpy as np
import shapely

from cisterna.design.bars.round.centres import POINTED, Centre, seen_in_plan
from cisterna.design.bars.round.courses import Course, FaceLine
from cisterna.design.bars.round.laps import piece_count, pieces
from cisterna.design.bars.round.setting import RoundSetting, whole
from cisterna.design.bars.round.tips import over_a_hollow
from cisterna.design.bars.sets import BarRole, BarSet
from cisterna.mechanics.arrays import Floats
from cisterna.notices import Notice

_BANDS = (0.3, 0.7, 0.92)
"""Of the radius: where one band of bars, whose ends lie in line, gives way to the next."""
_STEP = 0.025
"""Of half a bar's length."""
_CHORD = 0.1
"""Of the points of a bar on a curved face, in plan."""
_ROUND = 0.001
"""A face this near to a sphere is taken as one."""
_Rows = Iterator[tuple[Floats, Floats, int]]
"""The first bar and the last, along x, and how many there are."""


def square_mesh(
    setting: RoundSetting, course: Course, right: bool, centre: Centre
) -> Iterator[BarSet]:
    part, mesh = centre.reach.part, centre.mesh
    line = course.line(right, mesh.inset)
    is_flat = max(np.ptp(course.points[:, 1]), np.ptp(course.thickness)) <= 1e-6
    profile = _profile(line if is_flat else course.line(right, mesh.inset + _ROUND), centre.end)
    # The inner layer is the outer one again, moved in and turned.
    slope = abs(np.diff(profile[:, 1]) / np.diff(profile[:, 0]))[
        profile[:-1, 0] < centre.radius
    ].max()
    closest, _ = setting.brief.rules_of(part.name).standard.least_spacing(mesh.base.diameter)
    is_top = right == (centre.end == -1)
    drop = mesh.base.diameter * math.hypot(1, slope) * (-1 if is_top else 1)
    for role, radius in ((BarRole.BASE, centre.radius), (BarRole.EXTRA, centre.extra_radius)):
        for layer, on_face in enumerate(centre.spacings if radius else ()):
            # Plane cuts are set out in plan, and lie further apart up a slope.
            in_plan = centre.is_hollow or not _sphere(centre, radius, profile)
            spacing = on_face / math.hypot(1, slope) if in_plan else on_face
            if spacing < closest * (2 if centre.extra_radius else 1) - 1e-6:
                setting.miss(part, "bar_anchorage", Notice("CENTRE_NOT_DETAILED", panel=part.name))
            # Base bars straddle the axis, and extra bars lie between them.
            count = whole(radius / spacing)
            offsets = spacing * (np.arange(count) + (0.5 if role is BarRole.BASE else 1.0))
            offsets = (
                offsets
                if role is BarRole.BASE
                else np.r_[0.0, offsets[offsets < radius + spacing / 2]]
            )
            like = BarSet(
                part.name,
                role,
                mesh.base.diameter,
                offsets,
                offsets,
                0,
                on_face,
                centre.reach.is_outer(right),
                anchorage=mesh.anchorage,
                place=f"{'outer' if centre.reach.is_outer(right) else 'inner'} square {role.value}",
            )
            if is_flat:
                rows = _flat(setting, centre, offsets, radius, float(profile[0, 1]))
            elif centre.is_hollow:
                far = _far_profile(setting, course, right, centre)
                rows = _crossed(centre, offsets, radius, profile, far)
            else:
                rows = _curved(centre, offsets, radius, profile)
            for first, last, number in rows:
                first, last = (
                    own[:, [1, 0, 2]] + [0, 0, drop] if layer else own for own in (first, last)
                )
                yield replace(like, first=first, last=last, rows=number)


def _profile(line: FaceLine, end: int) -> Floats:
    """Points of the face by rising radius, from the axis itself."""
    points = line.between(*seen_in_plan(line, end))[:: -1 if end else 1]
    (r0, z0), (r1, z1) = points[:2]
    return np.vstack([[0.0, z0 - r0 * (z1 - z0) / (r1 - r0)], points[points[:, 0] > _ROUND]])


def _far_profile(setting: RoundSetting, course: Course, right: bool, centre: Centre) -> Floats:
    """Behind the two layers of the other face, with room for the inner layer of this one."""
    part, outer = centre.reach.part, centre.reach.is_outer(not right)
    theirs = max(setting.mesh(part, outer, is_hoop).base.diameter for is_hoop in (False, True))
    inset = centre.mesh.inset + 2 * theirs + centre.mesh.base.diameter
    return _profile(course.line(not right, min(inset, course.thickness.min() / 2)), centre.end)


def _half_lengths(centre: Centre, offsets: Floats, radius: float) -> Floats:
    return np.asarray(np.sqrt((radius**2 - offsets**2).clip(0)) + centre.past)


def _room(centre: Centre, offsets: Floats) -> Floats:
    return np.asarray(np.sqrt((centre.limit**2 - offsets**2).clip(_STEP**2)))


def _bands(
    centre: Centre, offsets: Floats, radius: float, gain: float
) -> Iterator[tuple[Floats, Floats]]:
    """The offsets of each band's bars, and their half lengths, which vary evenly."""
    step = 2 if 2 * (radius + centre.past) > gain else 1  # Lapped bars go in pairs.
    cuts = (
        {step * round(share * len(offsets) / step) for share in _BANDS}
        if radius > 3 * centre.past
        else set()
    )
    cuts = {cut for cut in cuts if cut <= len(offsets) - 2 * step}  # No band is a lone bar.
    left = [own for own in np.split(offsets, sorted(cuts)) if len(own)]
    while left:
        own = left.pop(0)
        needed = _half_lengths(centre, own, radius)
        ends = needed[[0, 0 if own[0] == offsets[0] else -1]]
        ends = ends + (needed - np.linspace(ends[0], ends[1], len(own))).max()
        first, last = np.ceil(ends / _STEP - 1e-6) * _STEP
        halves = np.linspace(first, last, len(own))
        if (halves <= _room(centre, own)).all():
            yield own, halves
        elif len(own) > 1:
            left[:0] = np.array_split(own, 2)
        else:
            yield own, _room(centre, own)


def _flat(setting: RoundSetting, centre: Centre, offsets: Floats, radius: float, z: float) -> _Rows:
    lap = centre.mesh.lap
    gain = setting.gain(centre.reach.part, lap)
    for own, halves in _bands(centre, offsets, radius, gain + lap):
        count = piece_count(2 * float(halves.max()), lap, gain)
        if count > 1:
            setting.note_lap(centre.reach.part, centre.mesh.base.diameter, is_staggered=True)
        for side in (1, -1):
            start = int(side < 0 and not own[0])  # The bar on the axis has no twin.
            rows = np.arange(start, len(own))
            for turn, some in enumerate([rows] if count == 1 else [rows[::2], rows[1::2]]):
                if not len(some):
                    continue
                # Each bar of a pair is as long as the longer, so that both have one mark.
                first_row, last_row = int(some[0]), int(some[-1])
                sizes = float(halves[first_row - turn]), float(halves[last_row - turn])
                across = float(own[first_row]), float(own[last_row])
                place = round(across[0] / _pitch(offsets) - 0.25)
                is_turned = (place + (side < 0 and bool(offsets[0]))) % 2 == 1
                for cuts in zip(
                    *(pieces(2 * h, lap, count, is_turned) for h in sizes), strict=True
                ):
                    first, last = (
                        np.array([[low - half, side * y, z], [high - half, side * y, z]])
                        for (low, high), half, y in zip(cuts, sizes, across, strict=True)
                    )
                    yield first, last, len(some)


def _pitch(offsets: Floats) -> float:
    return float(offsets[1] - offsets[0]) if len(offsets) > 1 else 1.0


def _crossed(centre: Centre, offsets: Floats, radius: float, near: Floats, far: Floats) -> _Rows:
    halves = np.minimum(_half_lengths(centre, offsets, radius), _room(centre, offsets))
    diameter = centre.mesh.base.diameter
    for offset, half in zip(offsets.tolist(), halves.tolist(), strict=True):
        for points in over_a_hollow(near, far, offset, half, diameter, centre.past):
            bar = np.insert(points, 1, offset, axis=1)
            yield bar, bar * [1, -1, 1], 2 if offset else 1


def _sphere(centre: Centre, radius: float, profile: Floats) -> float:
    """The signed radius of a face that is a shallow sphere as far as its bars reach; else 0."""
    corner = math.hypot(radius + centre.past, radius)
    near = profile[: np.searchsorted(profile[:, 0], corner) + 1] - profile[0]
    r, rise = near[-1]
    sphere = (r**2 + rise**2) / (2 * rise) if abs(rise) > _ROUND else 0.0
    is_round = (
        len(near) > 2
        and abs(np.hypot(near[:, 0], near[:, 1] - sphere) - abs(sphere)).max() < _ROUND / 2
    )
    return float(sphere) if is_round and corner <= min(centre.limit, abs(sphere) / 2) else 0.0


def _curved(centre: Centre, offsets: Floats, radius: float, profile: Floats) -> _Rows:
    """On a sphere they are arcs of great circles, and so all alike; else each is a plane cut."""
    half = radius + centre.past
    if sphere := _sphere(centre, radius, profile):
        angles = np.linspace(-1, 1, 2 * whole(half / _CHORD) + 1) * math.asin(half / abs(sphere))
        for offset in offsets.tolist():
            x, up = sphere * np.sin(angles), sphere * np.cos(angles)
            tilt = offset / sphere
            bar = np.column_stack(
                [x, up * math.sin(tilt), profile[0, 1] + sphere - up * math.cos(tilt)]
            )
            yield bar, bar * [1, -1, 1], 2 if offset else 1
        return
    is_pointed = abs(profile[1, 1] - profile[0, 1]) > POINTED * profile[1, 0]
    halves = np.minimum(_half_lengths(centre, offsets, radius), _room(centre, offsets))
    for offset, own in zip(offsets.tolist(), halves.tolist(), strict=True):
        x = np.linspace(0, own, whole(own / _CHORD) * (8 if is_pointed else 1) + 1)
        side = np.column_stack([x, np.interp(np.hypot(x, offset), *profile.T)])
        if is_pointed:  # A few straight legs, as they are bent.
            line = shapely.LineString(side).simplify(centre.mesh.base.diameter / 2)
            side = shapely.get_coordinates(line)
        bar = np.insert(np.vstack([side[:0:-1] * [-1, 1], side]), 1, offset, axis=1)
        yield bar, bar * [1, -1, 1], 2 if offset else 1

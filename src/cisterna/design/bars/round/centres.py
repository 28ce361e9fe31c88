"""Where a course reaches the axis: how far a square mesh replaces its radial bars and hoops."""

import math
from collections.abc import Iterator, Sequence
from functools import partial
from typing import NamedTuple

import numpy as np

from cisterna.design.bars.meshes import FaceMesh
from cisterna.design.bars.round.courses import Course, CoursePart, FaceLine, Interval
from cisterna.design.bars.round.outlines import tangents
from cisterna.design.bars.round.setting import RoundSetting
from cisterna.design.bars.round.stand_ins import stands_in, widest_spacing
from cisterna.design.layer import Bars
from cisterna.notices import Notice

CORNERS = 1.06
"""How far the bars of a wide mesh reach, over the radius that they serve, before anchorage."""
_CROWN = (1.5, 4.0)
"""Anchorage lengths: the least and the greatest radius of a small mesh."""
_AT_A_CUT_OFF = 0.45
"""The spacing of radial bars where half of them are no longer needed, over that of their mesh."""
_FANNED = 1.3
"""Radial bars that are cut off by halves, over the steel that they stand for."""
POINTED = 0.1
"""The sine of the slope from which a pole is the tip of a cone, over which bars are bent."""
_UNDER_A_TIP = 3
"""Diameters, times that sine: the most depth that bars lose where they cross on its hollow side."""
_SHARPEST_TIP = 0.92
"""That sine, from which those bars would turn by over 135°."""
_STEEPEST = 0.1
"""The cosine of the slope up to which a face is seen in plan."""


class Centre(NamedTuple):
    end: int
    reach: CoursePart
    mesh: FaceMesh
    """The heavier direction's, at the depth of the outer layer."""
    spacings: tuple[float, float]
    """Of the outer layer and the inner."""
    radius: float
    extra_radius: float
    """Within which a second mesh stands for the extra bars; 0 if none does."""
    limit: float
    """The radius that no bar may pass."""
    is_hollow: bool = False
    """Whether it is on the hollow side of a cone's tip, where a bent bar would burst its cover."""

    @property
    def past(self) -> float:
        return max(self.mesh.anchorage, self.mesh.lap / 2)


def seen_in_plan(line: FaceLine, end: int) -> Interval:
    """The stretch from that pole along which the radius grows."""
    along = line.along if not end else line.length - line.along[::-1]
    slopes = np.diff(line.points[:: -1 if end else 1, 0]) / np.diff(along)
    last = float(along[np.argmin(np.r_[slopes > _STEEPEST, False])])
    return (line.length - last, line.length) if end else (0.0, last)


def clear_of(
    centres: Sequence[Centre], line: FaceLine, stretch: Interval, is_extra: bool
) -> list[Interval]:
    """What is left of a stretch outside the square meshes."""
    low, high = stretch
    for centre in centres:
        radius = centre.extra_radius if is_extra else centre.radius
        for start, end in line.within(seen_in_plan(line, centre.end), -math.inf, radius) * bool(
            radius
        ):
            low, high = (low, min(high, start)) if centre.end else (max(low, end), high)
    return [(low, high)] if high > low + 1e-6 else []


def centres_of(setting: RoundSetting, course: Course, right: bool) -> Iterator[Centre]:
    for end in (end for end in (0, -1) if course.is_pole(end)):
        small = _small(setting, course, right, end)
        yield _with_extras(
            setting, course, right, _wide(setting, course, right, small) or small, small
        )


def _meshes(setting: RoundSetting, reach: CoursePart, right: bool) -> list[FaceMesh]:
    """Along the meridian, and round the axis."""
    return [setting.mesh(reach.part, reach.is_outer(right), hoop) for hoop in (False, True)]


def _small(setting: RoundSetting, course: Course, right: bool, end: int) -> Centre:
    reach = course.reaches[end]
    own = _meshes(setting, reach, right)
    line = course.line(right, own[0].inset)
    radii = line.between(*seen_in_plan(line, end))[:, 0]
    limit = float(radii.max()) - 2 * own[0].inset
    radius = _clear_of_ends(setting, reach, own[0]) * max(max(m.anchorage, m.lap / 2) for m in own)
    served = [r for r in course.reaches if r is reach or r.part.meridian[:, 0].min() < radius]
    slope, rise = tangents(course.points)[end] * (-1 if end else 1)
    is_hollow = bool((rise > 0) == (right == bool(end)) and abs(rise) > POINTED)
    lost = _UNDER_A_TIP * abs(rise) * is_hollow
    mesh, spacings = _square(setting, right, served, radius, lost)
    past = max(mesh.anchorage, mesh.lap / 2)
    # The farthest end is that of a bar which runs out from the circle, or along its tangent.
    radius = min(radius, (limit - past) / CORNERS)
    is_too_small = radius < past * slope + own[0].inset
    if is_too_small or not spacings or (is_hollow and abs(rise) > _SHARPEST_TIP):
        setting.miss(
            reach.part, "bar_anchorage", Notice("CENTRE_NOT_DETAILED", panel=reach.part.name)
        )
    if is_too_small:
        radius = max(radius, limit / 2, own[0].inset)
    spacings = spacings or (mesh.base.spacing, mesh.base.spacing)
    return Centre(end, reach, mesh, spacings, radius, 0.0, limit, is_hollow)


def _clear_of_ends(setting: RoundSetting, reach: CoursePart, radial: FaceMesh) -> float:
    """In anchorages, the radius at which radial bars can run on inwards and still leave room."""
    standard = setting.brief.rules_of(reach.part.name).standard
    closest, _ = standard.least_spacing(radial.base.diameter)
    room = 1 - float(closest / (_AT_A_CUT_OFF * radial.base.spacing))
    return max(1 / max(room, 1 / _CROWN[1]), _CROWN[0])


def _wide(setting: RoundSetting, course: Course, right: bool, small: Centre) -> Centre | None:
    """Over all of a flat slab, where that takes less steel than radial bars and hoops."""
    reach = small.reach
    if max(np.ptp(course.points[:, 1]), np.ptp(course.thickness)) > 1e-6:
        return None
    radius = min(float(reach.part.meridian[:, 0].max()), (small.limit - small.past) / CORNERS)
    if radius <= small.radius:
        return None
    mesh, spacings = _square(setting, right, [reach], radius)
    if not spacings:
        return None
    radial, hoop = (one.base.area for one in _meshes(setting, reach, right))
    square = sum(Bars(mesh.base.diameter, spacing).area for spacing in spacings)
    wide = small._replace(mesh=mesh, spacings=spacings, radius=radius)
    return wide if square <= _FANNED * radial + hoop else None


def _square(
    setting: RoundSetting,
    right: bool,
    served: Sequence[CoursePart],
    radius: float,
    lost: float = 0.0,
) -> tuple[FaceMesh, tuple[float, float] | None]:
    """Its bars and its layers' spacings, if there is room for them.

    Each layer must do the work of both directions, `lost` diameters below its own depth.
    """
    every = [one for reach in served for one in _meshes(setting, reach, right)]
    mesh = max(every, key=lambda one: (round(one.base.area, 12), one.inset))
    diameter = mesh.base.diameter
    cover = max(setting.brief.rules_of(reach.part.name).cover for reach in served)

    def serves(over: float, bars: Bars) -> bool:
        return all(
            stands_in(setting, r.part, r.is_outer(right), hoop, bars, over, _has_edge(r, radius))
            for r in served
            for hoop in (False, True)
        )

    outer, inner = (
        widest_spacing(setting, served[0].part, mesh.base, partial(serves, layer * diameter))
        for layer in (lost, lost + (not setting.brief.ignore_layers))
    )
    return mesh._replace(inset=cover + diameter / 2), (outer, inner) if outer and inner else None


def _has_edge(reach: CoursePart, radius: float) -> bool:
    """Whether any of its edge zone lies within that radius."""
    part = reach.part
    ends = (part.meridian[0, 0] < radius, part.meridian[-1, 0] < radius)
    near = radius if ends[0] else reach.end - reach.start - radius
    return all(ends) or any(
        low < near if ends[0] else high > near for low, high in part.edge_stretches
    )


def _with_extras(
    setting: RoundSetting, course: Course, right: bool, centre: Centre, small: Centre
) -> Centre:
    """Extra bars that would converge too far are a second mesh too."""
    farthest = 0.0
    for reach in course.reaches:
        for mesh in _meshes(setting, reach, right):
            line = course.line(right, mesh.inset)
            low, high = seen_in_plan(line, centre.end)
            for start, end in mesh.extra_stretches:
                a, b = line.beside(reach.on_course((start - mesh.shift, end + mesh.shift)))
                if max(a, low) < min(b, high):
                    radii = line.at(np.array([max(a, low), min(b, high)]))[:, 0]
                    if radii.min() < small.radius:
                        farthest = max(farthest, float(radii.max()))
    return centre._replace(extra_radius=min(farthest, centre.radius))

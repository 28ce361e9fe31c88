"""Whether the bars along a meridian are staggered where they lap."""

from collections import defaultdict

import numpy as np
import shapely

from tests.audit.bar_sets import where
from tests.audit.faces import zones_by_face
from tests.audit.strands import TOGETHER

_LEAST_THROUGH = 0.3
"""Of the steel on the lighter side of a lap. A stagger leaves a half, less what is cut off."""
_ROUNDED, _APART = 0.15, 0.02


def meridian_lap_faults(design, solids, sets):
    """The bands of a taper are one part."""
    meridians, faces = defaultdict(list), defaultdict(list)
    for solid in (one for one in solids if one.kind == "round"):
        meridians[solid.name.split(" (")[0]].append(np.reshape(solid.shape.meridian[:], (-1, 2)))
    for bars in sets:
        if bars.given.about_axis and bars.given.role == "base" and not bars.is_hoop:
            faces[bars.given.part.split(" (")[0], bars.given.face].append(bars)
    for (name, face), own in faces.items():
        line = shapely.line_merge(shapely.MultiLineString([a.round(4) for a in meridians[name]]))
        # No lap is longer than two anchorages.
        lap = 2 * _anchorage(design, own) * max(bars.diameter for bars in own) + _ROUNDED
        for bars, at in _lapped_together(line, own, lap)[:1]:
            r, z = line.interpolate(at).coords[0]
            yield f"{bars.given.part}, {face}: {TOGETHER} at {where(np.array([r, 0, z]))}"


def _anchorage(design, sets):
    """In diameters."""
    zones = zones_by_face(design)
    keys = {(s.given.part, s.given.face == "outer", "xy".index(s.given.direction)) for s in sets}
    steel = [zone.steel for key in keys for zone in zones[key]]
    return max(1000 * own.anchorage_m / own.bars.diameter_mm for own in steel)


def _lapped_together(line, sets, lap):
    along = [shapely.line_locate_point(line, shapely.points(s.points[0, :, ::2])) for s in sets]
    starts, ends = np.array([(own.min(), own.max()) for own in along]).T
    areas = np.array([own.area * own.count for own in sets])
    found = []
    for bars, start, end in zip(sets, starts, ends, strict=True):
        from_before, runs_on = starts < max(end - lap, start + _APART), ends > end + _APART
        beyond = areas[runs_on & (starts < end)].sum()
        before = areas[from_before & (ends > end - _APART)].sum()
        through = areas[from_before & runs_on].sum()
        if through < _LEAST_THROUGH * min(before, beyond) and end < line.length - lap / 4:
            found.append((bars, end))
    return found

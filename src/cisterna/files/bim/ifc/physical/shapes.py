"""The mid-surfaces or the axis of one element, checked against the volume of its solid."""

import numpy as np
import shapely

from cisterna.files.bim.draft.ledger import Entry
from cisterna.files.bim.ifc.file import Entity
from cisterna.mechanics.solids.bars import SolidBar, bar_of
from cisterna.mechanics.solids.curved import curved_surfaces
from cisterna.mechanics.solids.flat import flat_surfaces
from cisterna.mechanics.solids.plane import UP
from cisterna.mechanics.solids.solid import SolidMesh
from cisterna.mechanics.solids.surface import MidSurface
from cisterna.notices import Notice

_VOLUME_TOLERANCE = 0.02
_WITH_JOINTS = 0.05
"""Mid-surfaces that meet in a T count part of the joint twice."""
_UNLIKE = 0.6
"""What differs from the solid by more than this share does not stand for it."""
_DEEPEST_SLAB = 1.0


def checked_surfaces(item: Entity, entry: Entry, solid: SolidMesh) -> list[MidSurface]:
    is_footing = item.is_a("IfcFooting") or getattr(item, "PredefinedType", "") == "BASESLAB"
    is_low = solid.extent(UP) <= _DEEPEST_SLAB
    lying = item.is_a("IfcFooting") or (is_footing and is_low)
    found = [] if lying else curved_surfaces(solid)
    if abs(_volume(found) / solid.volume - 1) > _WITH_JOINTS:
        flat = flat_surfaces(solid, lying)
        if (is_footing or (item.is_a("IfcSlab") and is_low)) and all(
            s.plane.is_upright for s in flat
        ):
            flat = flat_surfaces(solid, lying=True)
        found = min(found, flat, key=lambda one: abs(_volume(one) - solid.volume))
    tolerance = _VOLUME_TOLERANCE if len(found) == 1 else _WITH_JOINTS
    if not _matches(entry, _volume(found), solid, tolerance):
        return []
    for surface in found:
        surface.element, surface.name = item.id(), entry.name
    return found


def checked_bar(item: Entity, entry: Entry, solid: SolidMesh) -> SolidBar | None:
    bar = bar_of(solid, standing=item.is_a("IfcColumn") or item.is_a("IfcPile"))
    if bar is None or not _matches(entry, bar.shape.area * bar.length, solid, _VOLUME_TOLERANCE):
        return None
    # A curved beam has the volume of a straight one, but strays from its axis.
    strays = np.linalg.norm(np.cross(solid.triangles - bar.ends[0], bar.direction), axis=2).max()
    if strays > 4 * bar.size:
        return None
    if strays > 1.05 * bar.size + 0.005:
        entry.note(Notice("ASSUMED.prism", offset_mm=round(1000 * float(strays - bar.size))))
    bar.name = entry.name
    return bar


def is_slender(solid: SolidMesh) -> bool:
    """A section within four to one, as EN 1992-1-1, 5.3.1 has it for a column."""
    if (bar := bar_of(solid, standing=False)) is None:
        return False
    sizes = np.ptp(np.reshape(bar.shape.bounds, (2, 2)), axis=0)
    is_full = bar.shape.area > 0.4 * sizes.prod()
    return bool(is_full and sizes.max() <= 4 * sizes.min() and bar.length >= 3 * sizes.max())


def _volume(surfaces: list[MidSurface]) -> float:
    return float(sum(shapely.area(one.region) * one.thickness for one in surfaces))


def _matches(entry: Entry, volume: float, solid: SolidMesh, tolerance: float) -> bool:
    misfit = abs(volume / solid.volume - 1)
    if misfit > tolerance:
        entry.note(
            Notice("ASSUMED.volume", volume_m3=round(volume, 3), solid_m3=round(solid.volume, 3))
        )
    return misfit <= _UNLIKE

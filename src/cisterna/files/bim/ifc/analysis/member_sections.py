"""A curve member's section: its profile's x and y are the member's y and z."""

import math
from typing import NamedTuple

import numpy as np
import shapely
from ifcopenshell.util import element
from shapely import affinity
from shapely.geometry.base import BaseGeometry

from cisterna.files.bim.draft.draft import TOLERANCE
from cisterna.files.bim.draft.ledger import Entry
from cisterna.files.bim.draft.sections import (
    SectionProperties,
    SourceSection,
    mean_section,
    section_of,
    skewness,
)
from cisterna.files.bim.ifc.file import Entity, in_order, unwrapped
from cisterna.files.bim.ifc.profiles import profile_shape
from cisterna.files.bim.ifc.units import Units, in_si
from cisterna.notices import Notice

_PROPERTIES = ("CrossSectionArea", "MomentOfInertiaY", "MomentOfInertiaZ", "TorsionalConstantX")
_CARDINAL_POINTS = {
    **{1 + 3 * row + column: (column / 2, row / 2) for row in range(3) for column in range(3)},
    **dict.fromkeys((11, 16), (None, 0.0)),
    **dict.fromkeys((12, 17), (0.0, None)),
    **dict.fromkeys((13, 18), (1.0, None)),
    **dict.fromkeys((14, 19), (None, 1.0)),
}
"""As shares of the width and the depth. None, and any other point, is the centroid's."""
_AGREES = 0.05
_CREDIBLE = 3.0
"""A stated property that is more times than this from its shape's is in the wrong unit."""


class TurnedSection(NamedTuple):
    section: SourceSection
    turn: float
    """Of its depth from the member's z, right-handed about x."""


def profile_links(member: Entity) -> list[Entity]:
    """IFC2x3's."""
    links = in_order(member.HasAssociations)
    return [link for link in links if link.is_a("IfcRelAssociatesProfileProperties")]


def read_section(member: Entity, entry: Entry, units: Units) -> TurnedSection | None:
    usage = element.get_material(member)
    sets = [getattr(usage, "ForProfileSet", usage), getattr(usage, "ForProfileEndSet", None)]
    # For each end: its profiles, and what holds their properties.
    ends = [
        ([part.Profile for part in getattr(one, "MaterialProfiles", [one])], None)
        for one in sets
        if hasattr(one, "MaterialProfiles") or hasattr(one, "Profile")
    ]
    for link in profile_links(member):
        stated = link.RelatingProfileProperties
        ends.append(([stated.ProfileDefinition], stated))
    cardinal = getattr(usage, "CardinalPoint", None)
    found = [_section(profiles, stated, cardinal, entry, units) for profiles, stated in ends]
    sections = list(filter(None, found))
    if not sections or len(sections) < len(found):
        entry.note(Notice("LEFT_OUT.no_section"))
        return None
    first = sections[0]
    # IFC2x3 may give more than two, as for a beam with a haunch at each end.
    if not (others := [one.section for one in sections if one.section[1:] != first.section[1:]]):
        return first
    entry.note(Notice("ASSUMED.mean_section"))
    return first._replace(section=mean_section(first.section, others[-1]))


def _section(
    profiles: list[Entity], holder: Entity, cardinal: int | None, entry: Entry, units: Units
) -> TurnedSection | None:
    name = str(getattr(holder or profiles[0], "ProfileName", None) or "")
    stated = _stated(holder, profiles[0] if len(profiles) == 1 else None, units)
    shapes = [profile and profile_shape(profile, units) for profile in profiles]
    if None in shapes:
        return _of_properties(name, stated, entry)
    shape = shapely.union_all(shapes)
    if (offset := _offset(shape, cardinal)) > TOLERANCE:
        entry.note(Notice("ASSUMED.section_offset", offset_mm=round(1000 * offset)))
    turn = 0.0
    if skewness(shape) > 1e-3 or shape.area < 0.999 * shape.envelope.area:
        box = shapely.oriented_envelope(shape)
        if shape.area > 0.999 * box.area:  # A rectangle that is turned.
            run, rise = np.diff(shapely.get_coordinates(box)[:2], axis=0)[0]
            turn = (math.atan2(rise, run) + math.pi / 4) % (math.pi / 2) - math.pi / 4
            shape = affinity.rotate(shape, -turn, use_radians=True)
    if skewness(shape) > _AGREES:
        entry.note(Notice("ASSUMED.skew_section"))
    return TurnedSection(_with_stated(section_of(name, shape), stated, entry), turn)


def _offset(shape: BaseGeometry, cardinal: int | None) -> float:
    """From the member's axis to the centroid."""
    centroid = shapely.get_coordinates(shape.centroid)[0]
    if not cardinal:
        return math.hypot(*centroid)
    low, high = np.reshape(shape.bounds, (2, 2))
    shares = np.array(_CARDINAL_POINTS.get(cardinal, (None, None)), dtype=float)
    return math.hypot(*np.nan_to_num(low + shares * (high - low) - centroid))


def _stated(holder: Entity, profile: Entity, units: Units) -> list[float]:
    """In the order of `SectionProperties`; zero where it is not stated."""
    sets = in_order(getattr(profile, "HasProperties", ()))
    given = {one.Name: one for properties in sets for one in properties.Properties}
    found = []
    for name, kind in zip(_PROPERTIES, ("AREAUNIT", *["MOMENTOFINERTIAUNIT"] * 3), strict=True):
        value = getattr(holder, name, None) or getattr(given.get(name), "NominalValue", None)
        unit = getattr(given.get(name), "Unit", None)
        found.append(max(unwrapped(value) or 0, 0) * (in_si(unit) if unit else units.scale(kind)))
    return found


def _of_properties(name: str, stated: list[float], entry: Entry) -> TurnedSection | None:
    area, inertia, lateral, torsion = stated
    if not (area and inertia and lateral):
        return None
    entry.note(Notice("ASSUMED.shapeless_section"))
    torsion = torsion or area**4 / (40 * (inertia + lateral))  # Saint-Venant
    width, depth = math.sqrt(12 * lateral / area), math.sqrt(12 * inertia / area)
    properties = SectionProperties(area, inertia, lateral, torsion)
    return TurnedSection(SourceSection(name, width, depth, properties=properties), 0.0)


def _with_stated(section: SourceSection, stated: list[float], entry: Entry) -> SourceSection:
    """A rectangle or circle keeps its shape, by which it is designed."""
    values = list(section.properties or section.of_solid())
    for at, value in enumerate(stated):
        ratio = value / values[at]
        if section.properties and 1 / _CREDIBLE < ratio < _CREDIBLE:
            values[at] = value
        elif value and abs(ratio - 1) > (3 if at == 3 else 1) * _AGREES:
            entry.note(Notice("ASSUMED.section_shape", property=_PROPERTIES[at], ratio=ratio))
    return section._replace(properties=section.properties and SectionProperties(*values))

"""StructuralCrossSection and CompositeShapeDef."""

import math
from collections.abc import Mapping
from typing import NamedTuple

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from cisterna.files.bim.draft.sections import SectionProperties, SourceSection, section_of
from cisterna.files.bim.saf.book import Record, RowError
from cisterna.files.bim.saf.rolled import rolled_shape
from cisterna.files.bim.saf.shapes import SHAPES
from cisterna.files.bim.saf.units import AREA, INERTIA, PLAIN, SIZE
from cisterna.notices import Notice


class SafSection(NamedTuple):
    section: SourceSection
    material: str
    notes: tuple[Notice, ...] = ()


def read_section(record: Record, general: Mapping[str, Record], depth_axis: int) -> SafSection:
    material, kind = record.text("Material"), record.word("Shape")
    name = record.text("Profile") or record.name
    is_parametric = record.word("Cross-section type") in ("", "parametric")
    if is_parametric and kind in ("rectangle", "circle"):
        sizes = record.numbers("Parameters", SIZE)
        if len(sizes) != 1 + (kind == "rectangle") or min(sizes) <= 0:
            raise RowError(Notice("saf.section"))
        return SafSection(SourceSection(name, sizes[-1], sizes[0], kind == "circle"), material)
    notes: tuple[Notice, ...] = ()
    if is_parametric:
        shape = _parametric(record, kind)
    elif contours := general.get(record.text("Profile")):
        shape = _general(contours)
        own = [contours.text(c) for c in contours.columns() if c.startswith("materialname")]
        material = material or next(iter(own), "")
        notes = (Notice("ASSUMED.section_material", material=material),) * (len(set(own)) > 1)
    else:
        shape = rolled_shape(name)
    drawn = None
    if isinstance(shape, shapely.Polygon | shapely.MultiPolygon) and shape.area > 0:
        drawn = section_of(name, shape)
    stated = _stated(record, depth_axis)
    if drawn and drawn.properties is None:
        return SafSection(drawn, material, notes)
    if stated:
        # With no shape, its overall sizes are those of the rectangle of the same radii of gyration.
        depth, width = (math.sqrt(12 * inertia / stated.area) for inertia in stated[1:3])
        section = drawn or SourceSection(name, width, depth)
        return SafSection(section._replace(properties=stated), material, notes)
    if drawn is None:
        raise RowError(Notice("saf.section"))
    return SafSection(drawn, material, (*notes, Notice("ASSUMED.nominal_section", section=name)))


def _stated(record: Record, depth_axis: int) -> SectionProperties | None:
    bending = ("Iy", "Iz") if depth_axis == 2 else ("Iz", "Iy")
    inertias = (record.number(column, INERTIA, 0) for column in (*bending, "It"))
    stated = SectionProperties(record.number("A", AREA, 0), *inertias)
    return stated if min(stated) > 0 else None


def _parametric(record: Record, kind: str) -> BaseGeometry | None:
    if kind not in SHAPES:
        return None
    sizes = record.numbers("Parameters", SIZE)
    if kind == "polygon":
        sizes[-1] = record.numbers("Parameters", PLAIN)[-1]
    try:
        return SHAPES[kind](*sizes)
    except TypeError:  # It has too many parameters or too few.
        return None


def _general(record: Record) -> BaseGeometry:
    """A contour inside the others is a hole."""
    parts = []
    for column in record.columns():
        if column.startswith("polygoncontour"):
            texts = record.text(column).replace("|", ";").strip("; ").split(";")
            points = np.reshape(record.numbers(column, SIZE, texts), (-1, 2))
            parts.append(shapely.Polygon(points).buffer(0))
    shape: BaseGeometry = shapely.Polygon()
    for part in sorted(parts, key=lambda part: -part.area):
        shape = shape.difference(part) if shape.contains(part) else shape.union(part)
    return shape


def between(first: SourceSection, last: SourceSection, share: float) -> SourceSection:
    """Part of the way along a taper."""
    if first.is_round != last.is_round or bool(first.properties) != bool(last.properties):
        return first if share < 0.5 else last
    ends = np.array([[one.width, one.depth, *(one.properties or ())] for one in (first, last)])
    width, depth, *rest = (ends[0] + share * (ends[1] - ends[0])).tolist()
    properties = SectionProperties(*rest) if rest else None
    return first._replace(width=width, depth=depth, properties=properties)

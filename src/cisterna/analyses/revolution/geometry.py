"""Reading the segments, rings, supports and joints of a shell of revolution."""

import math
from dataclasses import replace
from itertools import combinations

import numpy as np
import shapely

from cisterna.analyses.shared.common import read_material, read_subgrade
from cisterna.analyses.shared.reader import Reader
from cisterna.analyses.shell.geometry import look_up, read_name
from cisterna.mechanics.revolution.curve import Curve, Position
from cisterna.mechanics.revolution.model import (
    RADIAL,
    ROTATION,
    VERTICAL,
    WELD,
    EndRelease,
    Meridian,
    RingBeam,
    RingSupport,
    ShellSegment,
    Sites,
)
from cisterna.notices import Term
from cisterna.phrases import Phrase
from cisterna.structures.revolution.runs import smooth_runs
from cisterna.structures.shell_results import Theory
from cisterna.v1 import common_pb2

_THEORIES = {
    common_pb2.SHELL_THEORY_UNSPECIFIED: Theory.BY_PROPORTIONS,
    common_pb2.SHELL_THEORY_THIN: Theory.THIN,
    common_pb2.SHELL_THEORY_THICK: Theory.THICK,
}
_SPRINGS = ("spring_r_kn_m", "spring_z_kn_m", "spring_rotation_knm_rad")
_SHORTEST, _LONGEST = 0.02, 10_000


def read_point(reader: Reader) -> Position:
    r, z = reader.number("r_m", 0, 1000), reader.number("z_m", -1e4, 1e4)
    reader.finish()
    return (r if r > WELD else 0.0), z


def read_site(reader: Reader, sites: Sites, may_be_pole: bool = False) -> int:
    site = sites.add(read_point(reader))
    if not sites.on[site]:
        reader.reject("", "does not lie on a segment's mid-surface, to within 5 mm")
    elif not sites.radius(site) and not may_be_pole:
        reader.reject("r_m", "is on the axis, where forces have no finite value; give a radius")
    reader.finish()
    return site


def read_meridian(reader: Reader) -> Meridian:
    material = read_material(reader.child("concrete"), reader.message.design.rules.standard)
    items, segments = reader.children("segments", 50, 1), list[ShellSegment]()
    for item in items:
        segments.append(_read_segment(item, read_name(item, [one.name for one in segments])))
    reader.finish()
    sites = Sites([segment.curve for segment in segments])
    _refuse_crossings(items, segments, sites)
    names, rings = [segment.name for segment in segments], list[RingBeam]()
    for item in reader.children("rings", 50):
        name = read_name(item, names + [ring.name for ring in rings])
        site = read_site(item.child("centre"), sites)
        rings.append(
            RingBeam(name, site, *(item.number(n, 0.05, 10) for n in ("width_m", "depth_m")))
        )
        if rings[-1].width >= 2 * sites.radius(site):
            item.reject("width_m", "reaches the axis; give less than the ring's diameter")
    supports: list[RingSupport] = []
    for item in reader.children("supports", 50):
        supports.append(_read_support(item, sites))
        if any(one.site == supports[-1].site for one in supports[:-1]):
            item.reject("point", "has a support already; give one, with all that it holds")
    meridian = Meridian(material, segments, sites, rings, supports)
    meridian = replace(meridian, releases=_read_joints(reader, meridian))
    theory = reader.choice("theory", _THEORIES)
    reader.finish()
    segments = [
        replace(segment, thick=theory.is_thick(max(segment.thicknesses), run.span))
        for segment, run in zip(segments, smooth_runs(meridian), strict=True)
    ]
    return replace(meridian, segments=segments)


def _read_segment(reader: Reader, name: str) -> ShellSegment:
    start, end = (read_point(reader.child(field)) for field in ("start", "end"))
    via = read_point(reader.child("via")) if reader.has("via") else None
    if math.dist(start, end) < _SHORTEST:
        reader.reject("end", Phrase("is within {shortest} m of start", shortest=_SHORTEST))
    elif via and min(math.dist(via, start), math.dist(via, end)) <= WELD:
        reader.reject("via", "is at an end; give a point between them")
    reader.finish()
    curve = Curve.through(start, end, via)
    points = curve.evenly(257)
    poles = [cos for point, cos in ((start, points.cos[0]), (end, points.cos[-1])) if not point[0]]
    if via and curve.length > min(_LONGEST, 100 * math.dist(start, end)):
        reader.reject("via", "does not lie between start and end")
    elif points.r[1:-1].min() <= 1e-9 or any(abs(cos) < 0.01 for cos in poles):
        reader.reject("", "runs along the axis or crosses it; only an end may lie on it")
    thickness = reader.number("thickness_m", 0.005, 5)
    thicknesses = thickness, reader.optional_number("end_thickness_m", 0.005, 5) or thickness
    if ground := reader.optional_child("subgrade"):
        bed = read_subgrade(ground)
        return ShellSegment(name, curve, thicknesses, bed.modulus, not bed.compression_only)
    return ShellSegment(name, curve, thicknesses)


def _refuse_crossings(items: list[Reader], segments: list[ShellSegment], sites: Sites) -> None:
    lines = [shapely.LineString(np.column_stack(s.curve.evenly(129)[1:3])) for s in segments]
    for a, b in combinations(range(len(segments)), 2):
        shared = [sites.positions[site] for site, met in enumerate(sites.on) if {a, b} <= set(met)]
        reach = 2 * WELD + 0.02 * min(segments[a].curve.length, segments[b].curve.length)
        apart = lines[a].intersection(lines[b]).difference(shapely.MultiPoint(shared).buffer(reach))
        middle = float(segments[b].middle.r), float(segments[b].middle.z)
        overlaps = len(shared) > 1 and segments[a].curve.nearest(middle)[1] <= WELD
        if overlaps or not apart.is_empty:
            items[b].reject(
                "",
                Phrase(
                    "crosses or overlaps {name!r}; end one where they meet", name=segments[a].name
                ),
            )
        elif any(not r for r, _ in shared):
            items[b].reject(
                "",
                Phrase("meets {name!r} on the axis; join them at a radius", name=segments[a].name),
            )


def _freedoms(reader: Reader, name: str, *allowed: int) -> frozenset[int]:
    found = frozenset(freedom - 1 for freedom in getattr(reader.message, name))
    if not found <= set(allowed):
        reader.reject(
            name, "give r, z or rotation" if VERTICAL in allowed else "give r or rotation"
        )
    return found & set(allowed)


def _tension_capacity(reader: Reader) -> float | None:
    return reader.optional_number("tension_capacity_kn_m", 0, 1e6)


def _read_support(reader: Reader, sites: Sites) -> RingSupport:
    fixed = _freedoms(reader, "fixed", RADIAL, VERTICAL, ROTATION)
    late = _freedoms(reader, "released_for_prestress", RADIAL, ROTATION)
    springs = tuple(reader.number(name, 0, 1e12) for name in _SPRINGS)
    if not fixed and not any(springs):
        reader.reject("", "holds nothing; give fixed freedoms or springs")
    elif any(springs[freedom] for freedom in fixed):
        reader.reject("fixed", "a freedom is both fixed and on a spring")
    if not late <= fixed:
        reader.reject("released_for_prestress", "names a freedom that is not fixed")
    bears = VERTICAL in fixed or springs[VERTICAL] > 0
    site = read_site(reader.child("point"), sites, may_be_pole=not bears)
    # On the axis, symmetry already holds the other two.
    return (
        RingSupport(site, fixed, springs, late, _tension_capacity(reader))
        if sites.radius(site)
        else RingSupport(site, frozenset())
    )


def _read_joints(reader: Reader, meridian: Meridian) -> list[EndRelease]:
    names, sites = [segment.name for segment in meridian.segments], meridian.sites
    found: list[EndRelease] = []
    for item in reader.children("joints", 100):
        look_up(item, "segment", item.message.segment, names, Term("segment"))
        site = read_site(item.child("point"), sites)
        number = names.index(item.message.segment)
        free, late = (
            _freedoms(item, n, RADIAL, ROTATION) for n in ("released", "released_for_prestress")
        )
        if site not in sites.ends[number]:
            item.reject(
                "point",
                Phrase("is not an end of {names!r}; split the segment there", names=names[number]),
            )
        elif not free | late:
            item.reject("", "releases nothing; give released or released_for_prestress")
        elif any(one[:2] == (number, site) for one in found):
            item.reject("", "is given twice")
        found.append(EndRelease(number, site, free, late, _tension_capacity(item)))
        for freedom in free | late:
            loose = {
                one.segment for one in found if one.site == site and freedom in one.free | one.late
            }
            is_held = any(ring.site == site for ring in meridian.rings) or any(
                one.site == site and (freedom in one.fixed - one.late or one.springs[freedom])
                for one in meridian.supports
            )
            if loose == set(sites.on[site]) and not is_held:
                item.reject("", "leaves nothing to be released from; keep one segment there whole")
    return found

"""Links through a slab's thickness: over a zone for shear, and in rings round a column."""

import math
from collections.abc import Iterator
from itertools import groupby

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from cisterna.design.bars.flat.findings import BarFindings
from cisterna.design.bars.flat.slabs import SLACK, MeshedSlab, bar_area, rounded_up
from cisterna.design.bars.sets import BarRole, BarSet
from cisterna.design.demands import PanelDemand, Zone
from cisterna.design.punching import Punched
from cisterna.mechanics.arrays import Bools, Floats
from cisterna.notices import Notice

_HOOK = 10
"""Diameters, at each end of a link."""
_THICKEST_LINK = 0.0125
_CROSSED = 0.37
"""The sine of the angle above which bars cross a side, as for the zones."""
_MOSTLY = 0.97
"""Of an edge zone's area. If the joints explain less, beams or peaks make it, and all is linked."""
_MOST_RAILS = 8
"""Times those that a column inside the slab needs."""


def _size(slab: MeshedSlab, area: float) -> float:
    """The thinnest bar of this area, or else the thickest that a link may be."""
    every, height = slab.rules.diameters, 2 * (slab.half - slab.rules.cover)
    sizes = [
        size
        for size in every
        if size <= _THICKEST_LINK and slab.rules.standard.mandrel(size, True) + 2 * size <= height
    ] or [every[0]]
    return next((size for size in sizes if bar_area(size) >= area * (1 - SLACK)), sizes[-1])


def _hook(size: float) -> float:
    return rounded_up(_HOOK * size, 0.01) - size / 2


def _fits(room: BaseGeometry, places: Floats, hooks: Floats) -> Bools:
    legs, tips = (np.moveaxis(own, -1, 0) for own in (places, places + hooks))
    return np.asarray(shapely.intersects_xy(room, *legs) & shapely.intersects_xy(room, *tips))


def _links(
    slab: MeshedSlab,
    size: float,
    places: Floats,
    kept: Bools,
    hook: Floats,
    spacing: float,
    name: str,
) -> Iterator[BarSet]:
    """One leg at each of a line of places, hooked over the bars of both faces."""
    height = slab.half - slab.rules.cover - size / 2
    shape = np.array([[*hook, height], [0, 0, height], [0, 0, -height], [*hook, -height]])
    for is_kept, group in groupby(range(len(places)), kept.__getitem__):
        if is_kept and (rows := list(group)):
            first, last = (
                slab.in_space(tuple(places[rows[at]])) + shape @ slab.axes for at in (0, -1)
            )
            yield BarSet(
                slab.name,
                BarRole.LINK,
                size,
                first,
                last,
                len(rows),
                spacing,
                anchorage=_HOOK * size,
                place=name,
            )


def shear_links(slab: MeshedSlab, panel: PanelDemand, findings: BarFindings) -> Iterator[BarSet]:
    """Over the whole of each zone that needs any; the same links serve both faces."""
    for axis, edge in panel.extents:
        zones = (findings.design.zones.get((slab.name, Zone(o, axis, edge))) for o in (True, False))
        if not (own := [steel.links for steel in zones if steel and steel.links]):
            continue
        area, spacing = max(links.area for links in own), min(links.spacing for links in own)
        size = _size(slab, area * spacing**2)
        spacing = min(spacing, math.sqrt(bar_area(size) / area) if area else spacing)
        spacing = max(math.floor(100 * spacing + SLACK), 1) / 100
        zone = _zone(slab, panel, findings, axis, edge).buffer(spacing / 2, join_style="mitre")
        room = slab.room(size).shape
        within = room.intersection(slab.part.mid_surface)
        low, high = np.reshape(within.bounds, (2, 2)) if within.area else np.zeros((2, 2))
        counts = np.ceil((high - low) / spacing - SLACK).astype(int)
        lines = [
            a + (b - a) * (np.arange(n) + 0.5) / n
            for a, b, n in zip(low, high, counts, strict=True)
        ]
        name = f"links {'xy'[axis]} {'edge' if edge else 'span'}"
        for at in lines[axis]:
            places = np.insert(lines[1 - axis][:, None], axis, at, axis=1)
            hook = np.eye(2)[axis] * math.copysign(_hook(size), (low + high)[axis] / 2 - at + SLACK)
            kept = _fits(room, places, hook) & shapely.intersects_xy(zone, *places.T)
            yield from _links(slab, size, places, kept, hook, spacing, name)


def _zone(
    slab: MeshedSlab, panel: PanelDemand, findings: BarFindings, axis: int, edge: bool
) -> BaseGeometry:
    whole = slab.part.mid_surface
    if (axis, True) not in panel.extents:
        return whole
    extent = panel.extents[axis, True]
    lines = [(side.start, side.end) for side in slab.sides] + [own[:2] for own in slab.crossings]
    crossed = [
        (a, b) for a, b in lines if abs(b[1 - axis] - a[1 - axis]) > _CROSSED * math.dist(a, b)
    ]
    by_joints = shapely.MultiLineString(crossed).buffer(extent.length).intersection(whole)
    if not edge:
        return whole.difference(by_joints)
    has_points = any(one.site.panel == slab.name for one in findings.design.punching)
    if has_points or by_joints.area < _MOSTLY * extent.area:
        return whole
    return by_joints


def punching_links(slab: MeshedSlab, punched: Punched, findings: BarFindings) -> Iterator[BarSet]:
    """On rails that leave the column's face, two ring spacings apart on the control perimeter."""
    site, spacing = punched.site, punched.ring_spacing
    if not punched.rings or site.footprint is None:
        return
    least = math.ceil(punched.perimeter / (2 * spacing) - SLACK)
    size = _size(slab, punched.ring_steel / least)
    least = max(least, math.ceil(punched.ring_steel / bar_area(size) - SLACK))
    depth = 2 * slab.half - float(np.mean([mesh.inset for mesh in slab.meshes.values()]))
    offsets = min(depth / 2, spacing) + spacing * np.arange(punched.rings)
    half, is_round = np.array(site.footprint[:2]) / 2, site.footprint.is_round
    room = slab.room(size).shape.union(site.slab.buffer(-slab.rules.cover - size / 2))
    for count in range(4 * math.ceil(least / 4), _MOST_RAILS * least + 4, 4):
        feet, ways = _rails(half * (not is_round), half[0] * is_round, 2 * depth, count)
        places = site.place + feet[:, None] + offsets[:, None] * ways[:, None]
        hooks = -_hook(size) * ways
        kept = _fits(room, places, hooks[:, None])
        if kept.sum(axis=0).min() >= least:
            break
    else:
        findings.miss("punching", slab.name, Notice("BARS_NOT_DETAILED.rings", panel=slab.name))
    for own, is_kept, hook in zip(places, kept, hooks, strict=True):
        yield from _links(slab, size, own, is_kept, hook, spacing, "punching links")


def _rails(half: Floats, radius: float, off: float, count: int) -> tuple[Floats, Floats]:
    """Their feet on a column's face, and their directions: evenly spread so far off that face."""
    arc = math.pi / 2 * (radius + off)
    along = (np.arange(count // 4) + 0.5) / (count // 4) * (half.sum() + arc)
    angles = np.clip((along - half[1]) / arc, 0, 1) * math.pi / 2
    ways = np.column_stack([np.cos(angles), np.sin(angles)])
    feet = np.minimum(np.column_stack([half.sum() + arc - along, along]), half) + radius * ways
    quarters = np.array([[1, 1], [-1, 1], [-1, -1], [1, -1]])[:, None]
    return (quarters * feet).reshape(-1, 2), (quarters * ways).reshape(-1, 2)

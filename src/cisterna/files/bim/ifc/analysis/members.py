"""Curve members as straight members."""

import math
from itertools import pairwise

import numpy as np

from cisterna.files.bim.draft.draft import TOLERANCE
from cisterna.files.bim.draft.ledger import Entry
from cisterna.files.bim.ifc.analysis.member_sections import profile_links, read_section
from cisterna.files.bim.ifc.analysis.parts import (
    MemberLeg,
    ReadParts,
    connections_of,
    material_owner,
    wholes_of,
)
from cisterna.files.bim.ifc.chords import chained, nearest_on, stations_of
from cisterna.files.bim.ifc.file import Entity, unwrapped
from cisterna.files.bim.ifc.materials import material_of
from cisterna.files.bim.ifc.placements import axes_along, direction_of
from cisterna.mechanics.arrays import Floats
from cisterna.notices import Notice

_ONE_WAY = ("CABLE", "TENSION_MEMBER", "COMPRESSION_MEMBER")
_SHORTEST_CHORD = 0.06
_END_ZONE = 0.25
"""Of a member's length: a node that is off its axis, and this near an end, belongs to that end."""


def read_member(parts: ReadParts, member: Entity, entry: Entry) -> None:
    owner = material_owner(member)
    if not (chains := parts.topology.edges(member)):
        entry.note(Notice("LEFT_OUT.no_axis"))
        return
    if (turned := read_section(owner, entry, parts.units)) is None:
        return
    drawn, is_curved = chained(chains)
    drawn = _without_short_chords(drawn)
    if is_curved:
        entry.note(Notice("ASSUMED.chords"))
    points = _reaching_nodes(parts, member, drawn, entry)
    material, legs = material_of(owner, entry, parts.units), []
    for own, ends in zip(pairwise(drawn), pairwise(points), strict=True):
        axes = _local_axes(parts, member, np.array(own), entry, turned.section.is_round)
        depth = _about_x(axes, turned.turn)[2]
        made = parts.draft.add_member(entry, np.array(ends), depth, turned.section, material)
        if made:
            legs.append(MemberLeg(np.array(own), axes, made))
            parts.sources[made.name] = owner
    for whole in (member, *wholes_of(member)) if legs else ():
        parts.legs.setdefault(whole.id(), []).extend(legs)
    if legs and member.PredefinedType in ("PIN_JOINED_MEMBER", *_ONE_WAY):
        legs[0].member.hinged_start = legs[-1].member.hinged_end = True
    if member.PredefinedType in _ONE_WAY:
        entry.note(Notice("ASSUMED.two_way_member", type=member.PredefinedType))


def order_legs(parts: ReadParts, whole: Entity) -> None:
    """A varying member's parts, from its start."""
    if (chains := parts.topology.edges(whole)) and whole.id() in parts.legs:
        points = chained(chains).points
        parts.legs[whole.id()].sort(key=lambda leg: nearest_on(points, leg.ends.mean(axis=0))[0])


def _without_short_chords(points: Floats) -> Floats:
    kept = [points[0]]
    for at in points[1:-1]:
        if min(math.dist(at, kept[-1]), math.dist(at, points[-1])) >= _SHORTEST_CHORD:
            kept.append(at)
    return np.array([*kept, points[-1]])


def _reaching_nodes(parts: ReadParts, member: Entity, drawn: Floats, entry: Entry) -> Floats:
    """Parts join only where they meet, so an end that is off its connection is moved to it."""
    topology, length = parts.topology, stations_of(drawn)[-1]
    if length <= TOLERANCE:
        return drawn
    nodes: list[Floats] = []
    for connection in connections_of(member):
        nodes += topology.vertices(connection)
        for chain in topology.edges(connection):
            nodes += [nearest_on(chain.points, end)[1] for end in drawn[[0, -1]]]
    points = drawn.copy()
    for end, station in ((0, 0.0), (-1, length)):
        near = [n for n in nodes if abs(nearest_on(drawn, n)[0] - station) < _END_ZONE * length]
        if not near or (wholes_of(member) and _is_inner_end(parts, member, drawn[end])):
            continue
        node = near[int(np.linalg.norm(np.array(near) - drawn[end], axis=1).argmin())]
        if math.dist(node, nearest_on(drawn, node)[1]) > TOLERANCE:
            points[end] = node
            distance = round(1000 * math.dist(node, drawn[end]))
            entry.note(Notice("ASSUMED.eccentric_end", distance_mm=distance))
    return points


def _is_inner_end(parts: ReadParts, member: Entity, position: Floats) -> bool:
    """Whether another part of the same varying member goes on from there."""
    others = (o for link in member.Decomposes for o in link.RelatedObjects if o != member)
    ends = [c.points[at] for other in others for c in parts.topology.edges(other) for at in (0, -1)]
    return any(math.dist(end, position) <= TOLERANCE for end in ends)


def _local_axes(
    parts: ReadParts, member: Entity, ends: Floats, entry: Entry, is_round: bool
) -> Floats:
    z, beta = parts.topology.stated_z(member), 0.0
    for link in profile_links(material_owner(member))[:1]:
        if (given := link.ProfileOrientation) and given.is_a("IfcDirection"):
            z = direction_of(given) @ parts.topology.shared.axes
        elif given:
            # Left-handed: it turns z to (0, sin β, cos β) on a beam along X.
            beta = -unwrapped(given) * parts.units.scale("PLANEANGLEUNIT")
    if z is not None and axes_along(ends[1] - ends[0], z) is None and not is_round:
        entry.note(Notice("ASSUMED.local_axes"))
    return _about_x(parts.topology.line_axes(ends, z), beta)


def _about_x(axes: Floats, angle: float) -> Floats:
    cosine, sine = math.cos(angle), math.sin(angle)
    return np.array([[1, 0, 0], [0, cosine, sine], [0, -sine, cosine]]) @ axes

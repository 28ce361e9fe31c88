"""Cisterna joins parts where they meet, and a model where it says so. These are the differences."""

import math

import numpy as np

from cisterna.files.bim.draft.draft import TOLERANCE, Draft, line, positions
from cisterna.files.bim.draft.ledger import Entry
from cisterna.files.bim.draft.stretches import Stretches
from cisterna.files.bim.ifc.analysis.connections import places_of
from cisterna.files.bim.ifc.analysis.parts import MemberLeg, ReadParts, foot, guarded
from cisterna.files.bim.ifc.file import Entity, in_order, name_of
from cisterna.mechanics.arrays import Floats
from cisterna.notices import Notice

_SHORTEST_ARM = 0.05
_ARM_SPACING = 0.5
_MOST_ARMS = 20
_ARM = {
    "width_m": 0.2,
    "depth_m": 0.2,
    "other_material": {"name": "rigid arm", "elastic_modulus_mpa": 1e6, "unit_weight_kn_m3": 0},
}


def bridge_gaps(parts: ReadParts, connections: list[Entity]) -> None:
    """Stiff arms join each part to a connection that it still does not reach."""
    for connection in connections:
        for member in _members(parts, connection):
            entry = _entry(parts, member)
            with guarded(entry):
                _add_arms(parts.draft, entry, _gaps(parts, connection, member))


def _add_arms(draft: Draft, entry: Entry, arms: list[Floats]) -> None:
    for ends in arms:
        distance = round(1000 * math.dist(*ends))
        if math.dist(*ends) < _SHORTEST_ARM:
            entry.note(Notice("LEFT_OUT.joint", distance_mm=distance))
            continue
        entry.note(Notice("ASSUMED.rigid_arm", distance_mm=distance))
        name = draft.names.take(f"{entry.name} arm")
        draft.entries[name], draft.member_ends[name] = entry, ends
        draft.shell.members.add(name=name, **line(ends), **_ARM)


def _gaps(parts: ReadParts, connection: Entity, member: Entity) -> list[Floats]:
    found = []
    for points, _ in places_of(parts, connection):
        count = min(math.ceil(math.dist(points[0], points[-1]) / _ARM_SPACING), _MOST_ARMS) + 1
        for at in np.linspace(points[0], points[-1], count):
            near = _nearest(parts, member, at)
            if math.dist(at, near) <= TOLERANCE:
                return []
            # Along a line, only what lies beside it.
            if abs((near - at) @ (points[-1] - points[0])) <= TOLERANCE:
                found.append(np.array([near, at]))
    shortest = min((math.dist(*ends) for ends in found), default=0.0)
    return [ends for ends in found if math.dist(*ends) <= shortest + TOLERANCE]


def _nearest(parts: ReadParts, member: Entity, at: Floats) -> Floats:
    if member.id() in parts.legs:
        near = [foot(_in_job(leg), at) for leg in parts.legs[member.id()]]
    else:
        near = [placed.outline.nearest(at) for placed in parts.panels[member.id()]]
    return min(near, key=lambda one: math.dist(one, at))


def note_unstated_joints(parts: ReadParts, connections: list[Entity]) -> None:
    """Two connections in one place that share no member, and members that cross with no node."""
    at_place: dict[tuple[int, ...], list[Entity]] = {}
    for connection in connections:
        with guarded(Entry("")):  # Its own reader reports one that is malformed.
            for points, _ in places_of(parts, connection):
                at_place.setdefault(_key(points), []).append(connection)
    for together in at_place.values():
        linked = [(one, members) for one in together if (members := _members(parts, one))]
        for (_, first), (other, members) in ((linked[0], pair) for pair in linked[1:]):
            if not {member.id() for member in first} & {member.id() for member in members}:
                parts.draft.ledger.note(
                    name_of(other), Notice("ASSUMED.joined", other=name_of(first[0]))
                )
    finder, axes = Stretches(parts.draft), parts.draft.member_ends
    linked_members = in_order(member for one in connections for member in _members(parts, one))
    names = {leg.member.name for one in linked_members for leg in parts.legs.get(one.id(), ())}
    for name in filter(names.__contains__, axes):
        for other in finder.near(axes[name]):
            if other > name and other in names:
                at = _crossing(axes[name], axes[other])
                if at is not None and _key(at[None]) not in at_place:
                    parts.draft.entries[name].note(Notice("ASSUMED.joined", other=other))


def _crossing(one: Floats, other: Floats) -> Floats | None:
    """Away from the ends of both."""
    if np.linalg.norm(one[:, None] - other, axis=2).min() <= TOLERANCE:
        return None
    runs = np.array([one[1] - one[0], other[0] - other[1]])
    shares, _, rank, _ = np.linalg.lstsq(runs.T, other[0] - one[0], rcond=1e-4)
    at, margins = one[0] + shares[0] * runs[0], np.minimum(shares, 1 - shares)
    is_inner = rank == 2 and (margins * np.linalg.norm(runs, axis=1)).min() > TOLERANCE
    return at if is_inner and math.dist(at, foot(other, at)) <= TOLERANCE else None


def _key(points: Floats) -> tuple[int, ...]:
    rows = sorted(np.rint(points / TOLERANCE).astype(int).tolist())
    return tuple(part for row in rows for part in row)


def _members(parts: ReadParts, connection: Entity) -> list[Entity]:
    members = (link.RelatingStructuralMember for link in connection.ConnectsStructuralMembers)
    return [member for member in in_order(filter(None, members)) if parts.has(member)]


def _entry(parts: ReadParts, member: Entity) -> Entry:
    if member.id() in parts.legs:
        leg = max(parts.legs[member.id()], key=lambda one: one.is_own)
        return parts.draft.entries[leg.member.name]
    return parts.draft.entries[parts.panels[member.id()][0].panel.name]


def _in_job(leg: MemberLeg) -> Floats:
    return positions(leg.member.start, leg.member.end)

"""Point and curve connections as supports, and their links to members as releases."""

import math
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from cisterna.files.bim.draft.draft import TOLERANCE, axes_of, positions
from cisterna.files.bim.draft.ledger import Entry, ModelPart
from cisterna.files.bim.draft.stretches import on_outlines, part_of
from cisterna.files.bim.draft.supports import RIGID, Holding, turned
from cisterna.files.bim.ifc.analysis.conditions import (
    all_can_lift,
    frees_anything,
    in_series,
    one_way_senses,
    stiffness_of,
)
from cisterna.files.bim.ifc.analysis.parts import ReadParts, guarded
from cisterna.files.bim.ifc.file import Entity, in_order, name_of
from cisterna.files.bim.ifc.placements import axes_along, system_of
from cisterna.mechanics.arrays import Floats
from cisterna.notices import Notice

_ALONG = 0.999


class ConnectionPlace(NamedTuple):
    points: Floats
    """One point, or the ends of a chord."""
    axes: Floats


def release_entries(parts: ReadParts, connection: Entity) -> list[tuple[Entity, Entry]]:
    """The links that are not simply rigid."""
    found = []
    for link in in_order(connection.ConnectsStructuralMembers):
        member = link.RelatingStructuralMember
        if member and (frees_anything(link) or link.AdditionalConditions):
            name = f"{name_of(connection)} / {name_of(member)}"
            found.append((link, parts.draft.ledger.enter(ModelPart.RELEASE, name, link.GlobalId)))
    return found


def places_of(parts: ReadParts, connection: Entity) -> list[ConnectionPlace]:
    topology = parts.topology
    if not connection.is_a("IfcStructuralCurveConnection"):
        axes = topology.point_axes(connection)
        return [ConnectionPlace(at[None], axes) for at in topology.vertices(connection)]
    chords = [np.array(ends) for c in topology.edges(connection) for ends in pairwise(c.points)]
    z = topology.stated_z(connection)
    return [ConnectionPlace(ends, topology.line_axes(ends, z)) for ends in chords]


class ConnectionReader:
    def __init__(self, parts: ReadParts) -> None:
        self._parts, self._holding = parts, Holding(parts.draft)

    def read(self, connection: Entity, support: Entry | None) -> None:
        parts, condition = self._parts, connection.AppliedCondition
        releases = release_entries(parts, connection)
        if not support and not releases:
            return
        places = places_of(parts, connection)
        stiffness = stiffness_of(condition, support, parts.units, False) if support else []
        if support and not places:
            support.note(Notice("LEFT_OUT.support_shape"))
        is_alone = bool(support) and len(connection.ConnectsStructuralMembers) == 1
        for place in places:
            held, one_way = stiffness, [0, 0, 0]
            for link, entry in releases:
                with guarded(entry):
                    held = self._link(link, entry, place, held if is_alone else None) or held
                    self._one_way(link, entry, place, one_way if support else None)
            if support:
                if any(one_way) and not all_can_lift(connection):
                    support.note(Notice("ASSUMED.one_way_for_all"))
                self._note_doubtful_axes(connection, support, place, held)
                self._holding.support(support, place.points, held, place.axes, one_way)

    def _note_doubtful_axes(
        self, connection: Entity, entry: Entry, place: ConnectionPlace, held: list[float]
    ) -> None:
        """IFC2x3 gives a line no axes, so its conditions may be meant along the model's."""
        if len(place.points) == 1:
            return
        topology = self._parts.topology
        if (z := topology.stated_z(connection)) is None:
            is_doubtful = turned(held, place.axes, topology.shared.axes) != (held, True)
        else:
            is_parallel = axes_along(place.axes[0], z) is None
            is_doubtful = is_parallel and (held[1] != held[2] or held[4] != held[5])
        if is_doubtful:
            entry.note(Notice("ASSUMED.local_axes"))

    def _link(
        self, link: Entity, entry: Entry, place: ConnectionPlace, support: list[float] | None
    ) -> list[float] | None:
        """Where one part alone rests on a `support`, gives both as one, if the part cannot."""
        parts, owner, at = self._parts, link.RelatingStructuralMember, place.points.mean(axis=0)
        if not parts.has(owner):
            entry.note(Notice("LEFT_OUT.release_off_structure"))
            return None
        if not frees_anything(link):
            return None
        given = stiffness_of(link.AppliedCondition, entry, parts.units, True)
        axes = self._link_axes(link, entry, place, given)
        own, is_exact = turned(given, axes, place.axes)
        at_start = self._end_at(owner, at) if len(place.points) == 1 else None
        has_springs = any(0 < k < RIGID for k in given)
        if support and is_exact and (at_start is None or has_springs):
            entry.in_job = True
            entry.bears_on.append(place.points)
            return in_series(support, own)
        if at_start is not None:
            member = parts.legs[owner.id()][0 if at_start else -1].member
            own, is_exact = turned(given, axes, axes_of(member))
            if member.hinged_start if at_start else member.hinged_end:
                own[4:] = 0.0, 0.0  # A pin-joined member stays so, whatever else its link frees.
                member.ClearField("hinged_start" if at_start else "hinged_end")
            self._holding.release(entry, member, at_start, own)
        elif len(place.points) > 1 and owner.id() in parts.panels:
            for placed in parts.panels[owner.id()]:
                for stretch in on_outlines(place.points, [placed.outline]):
                    self._holding.hinge(
                        entry, placed.panel.name, part_of(place.points, stretch), own
                    )
        else:
            entry.note(Notice("LEFT_OUT.inner_release"))
        if entry.in_job and not is_exact:
            entry.note(Notice("ASSUMED.skew_release"))
        return None

    def _end_at(self, owner: Entity, position: Floats) -> bool | None:
        """True at a curve member's start, false at its end."""
        if legs := self._parts.legs.get(owner.id()):
            for at_start, end in ((True, legs[0].member.start), (False, legs[-1].member.end)):
                is_own = legs[0 if at_start else -1].is_own
                if is_own and math.dist(positions(end)[0], position) <= TOLERANCE:
                    return at_start
        return None

    def _link_axes(
        self, link: Entity, entry: Entry, place: ConnectionPlace, given: list[float]
    ) -> Floats:
        """They are relative to the member's own, but some programs plainly mean others."""
        parts, owner, at = self._parts, link.RelatingStructuralMember, place.points.mean(axis=0)
        is_curve = owner.id() in parts.legs
        own = (
            parts.nearest_leg(owner, at).axes
            if is_curve
            else parts.nearest_panel(owner, at).system.axes
        )
        stated = system_of(link.ConditionCoordinateSystem, 1.0).axes
        axes: Floats = stated @ own
        meant = axes
        as_global = np.asarray(stated @ parts.topology.shared.axes)
        if is_curve:
            if link.ConditionCoordinateSystem and np.allclose(as_global, own, atol=1e-3):
                meant = own
        elif len(place.points) > 1 and abs(axes[0] @ place.axes[0]) < _ALONG:
            if link.ConditionCoordinateSystem:
                meant = as_global if abs(as_global[0] @ place.axes[0]) > _ALONG else axes
            elif given and given[3] == 0 and turned(given, axes, place.axes)[0][3]:
                meant = parts.topology.line_axes(place.points, own[2])
        if given and turned(given, meant, axes) != (given, True):
            entry.note(Notice("ASSUMED.release_axes"))
        return meant

    def _one_way(
        self, link: Entity, entry: Entry, place: ConnectionPlace, one_way: list[int] | None
    ) -> None:
        """Writes into `one_way`, which is None where the connection is no support."""
        parts, owner = self._parts, link.RelatingStructuralMember
        if not link.AdditionalConditions or not parts.has(owner):
            return
        entry.in_job = True
        senses = one_way_senses(link.AdditionalConditions, entry)
        for sense, axis in zip(senses, self._link_axes(link, entry, place, []), strict=True):
            shares = place.axes @ axis
            index = int(abs(shares).argmax())
            if sense and (one_way is None or abs(shares[index]) < _ALONG):
                entry.note(Notice("ASSUMED.two_way_joint"))
            elif sense and one_way is not None:
                push = sense * self._pushing(owner, place, axis)
                one_way[index] = int(np.sign(push @ place.axes[index]))
                if push[2] < _ALONG:
                    way = tuple((push.round(3) + 0.0).tolist())
                    entry.note(Notice("ASSUMED.one_way", direction=way))

    def _pushing(self, owner: Entity, place: ConnectionPlace, axis: Floats) -> Floats:
        """The way that a support in compression pushes: up, or else into the part."""
        at = place.points.mean(axis=0)
        if owner.id() in self._parts.legs:
            middle = self._parts.nearest_leg(owner, at).ends.mean(axis=0)
        else:
            outline = self._parts.nearest_panel(owner, at).outline
            middle = outline.in_space(outline.rings[0].mean(axis=0))
        side = axis[2] if abs(axis[2]) > 0.7 else (middle - at) @ axis
        return -axis if side < -TOLERANCE else axis

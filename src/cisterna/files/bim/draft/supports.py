"""Supports and releases. Each has six stiffnesses, in kN and m: 0, `RIGID` or a spring's."""

import math
from collections.abc import Sequence
from typing import Any

import numpy as np

from cisterna.analyses.shell.geometry import SPRING_FIELDS
from cisterna.files.bim.draft.draft import TOLERANCE, Draft, line, point
from cisterna.files.bim.draft.ledger import Entry
from cisterna.files.bim.draft.locating import DraftLocator
from cisterna.files.bim.draft.stretches import Stretch, Stretches, part_of
from cisterna.mechanics.arrays import Floats
from cisterna.mechanics.members.rods import rod_axes
from cisterna.notices import Notice
from cisterna.v1.shell_pb2 import Shell

RIGID = np.inf
_STIFFEST_SPRING = 1e12
_ONE_WAY_RIGID = 1e8
"""Only a spring can lift. This one yields 0.01 mm under 1,000 kN."""
_STIFFEST_BED = 1e9
_PARALLEL = 1e-6
_ALIGNED = 0.02
"""The sine of about 1°, within which a release's axis counts as the part's own."""


class Holding:
    """Make it once all the panels and members are in the draft."""

    def __init__(self, draft: Draft) -> None:
        self._draft, self._locator, self._stretches = draft, DraftLocator(draft), Stretches(draft)
        self._members = {member.name: member for member in draft.shell.members}

    def support(
        self,
        entry: Entry,
        place: Floats,
        stiffness: Sequence[float],
        axes: Floats,
        one_way: Sequence[int] = (0, 0, 0),
    ) -> None:
        """At a point or along a line. `axes` has a row for each of x, y and z.

        Along each of them `one_way` is 1 if it only pushes the structure that way, and -1 if
        only the opposite way.
        """
        if len(place) == 1:
            if self._locator.on_structure(place):
                self._add(entry, place, stiffness, axes, one_way)
            else:
                entry.note(Notice("LEFT_OUT.support_off_surfaces"))
            return
        stretches = self._stretches.along(place)
        for stretch in stretches:
            ends = part_of(place, stretch)
            if stretch.member:
                self._bed(entry, stretch, ends, stiffness, axes, one_way)
            else:
                self._add(entry, ends, stiffness, axes, one_way)
        missed = math.dist(place[0], place[-1]) * (1 - sum(s.end - s.start for s in stretches))
        if not stretches:
            entry.note(Notice("LEFT_OUT.support_off_surfaces"))
        elif missed > 2 * TOLERANCE:
            entry.note(Notice("LEFT_OUT.part_off_structure", length_m=round(missed, 3)))

    def _bed(
        self,
        entry: Entry,
        stretch: Stretch,
        ends: Floats,
        stiffness: Sequence[float],
        axes: Floats,
        one_way: Sequence[int],
    ) -> None:
        """A line support under a member alone."""
        entry.in_job, member = True, self._members[stretch.member]
        own = rod_axes(self._draft.member_ends[member.name], 0.0, TOLERANCE)
        (axial, bearing, lateral), is_exact = turned(stiffness[:3], axes, own)
        pushes = [sign * axis for sign, axis in zip(one_way, axes, strict=True) if sign]
        lifts = [push for push in pushes if push @ own[1] > 1 - _ALIGNED]
        origin, length = self._draft.member_ends[member.name][0], math.dist(*ends)
        start, end = sorted(((ends - origin) @ own[0]).clip(0).tolist())
        bed = member.beds.add(
            start_m=round(start, 6),
            axial_kn_m2=min(axial, _STIFFEST_BED),
            lateral_kn_m2=min(lateral, _STIFFEST_BED),
        )
        if end < math.dist(*self._draft.member_ends[member.name]) - TOLERANCE:
            bed.end_m = round(end, 6)
        if abs(own[1, 2]) < _ALIGNED:  # It is upright, so nothing bears it from below.
            is_exact, lifts = is_exact and bearing == lateral, []
            bed.lateral_kn_m2 = min(lateral, bearing, _STIFFEST_BED)
        elif bearing != lateral or lifts:
            bed.bearing_kn_m2, bed.compression_only = min(bearing, _STIFFEST_BED), bool(lifts)
        if not is_exact or len(lifts) < len(pushes):
            entry.note(Notice("ASSUMED.bed_axes"))
        if any(stiffness[3:]):
            entry.note(Notice("ASSUMED.bed_rotation"))
            for at in ends:
                self._add(
                    entry, at[None], [0, 0, 0, *(k * length / 2 for k in stiffness[3:])], axes
                )

    def _add(
        self,
        entry: Entry,
        place: Floats,
        stiffness: Sequence[float],
        axes: Floats,
        one_way: Sequence[int] = (0, 0, 0),
    ) -> None:
        entry.in_job = True
        both_ways = [RIGID if k > _STIFFEST_SPRING else k for k in stiffness]
        lifting = [
            (axis, both_ways[axis]) for axis in range(3) if one_way[axis] and both_ways[axis]
        ]
        for axis, _ in lifting:
            both_ways[axis] = 0.0
        supports = [_in_axes(both_ways, axes)] if any(both_ways) else []
        for axis, k in lifting:
            push = one_way[axis] * axes[axis]
            fields = {
                "spring_z_kn_m": _ONE_WAY_RIGID if k == RIGID else k,
                "compression_only": True,
            }
            if push[2] < 1 - _PARALLEL:
                supports.append(fields | _axes_field(axes[axis - 1], push))
            elif supports and "axes" not in supports[0]:
                supports[0] |= fields
            else:
                supports.append(fields)
        where = {"line": line(place)} if len(place) > 1 else {"point": point(place[0])}
        for own in supports:
            name = self._draft.support_names.take(entry.name)
            self._draft.shell.supports.add(name=name, **where, **own)

    def hinge(self, entry: Entry, panel: str, ends: Floats, stiffness: Sequence[float]) -> None:
        """A panel's joint along a line, with x along it. Only the turn about x can be freed."""
        entry.in_job = True
        entry.bears_on.append(panel)
        if stiffness[3] == 0:
            self._draft.shell.hinges.add(panel=panel, line=line(ends))
        if min(*stiffness[:3], stiffness[3] or RIGID) < RIGID:
            entry.note(Notice("ASSUMED.rigid_release"))
        elif stiffness[3] and min(stiffness[4:]) < RIGID:
            entry.note(Notice("ASSUMED.no_hinge"))

    def release(
        self, entry: Entry, member: Shell.Member, at_start: bool, stiffness: Sequence[float]
    ) -> None:
        """A member's end, in the member's own axes."""
        entry.in_job = True
        entry.bears_on.append(member.name)
        if any(0 < k < RIGID for k in stiffness):
            entry.note(Notice("ASSUMED.rigid_release"))
        free: list[Any] = [index + 1 for index, k in enumerate(stiffness) if k == 0]
        end = "start" if at_start else "end"
        if free == [Shell.FREEDOM_RY, Shell.FREEDOM_RZ]:
            setattr(member, f"hinged_{end}", True)
        elif free:
            getattr(member, f"{end}_release").free[:] = free


def turned(stiffness: Sequence[float], axes: Floats, wanted: Floats) -> tuple[list[float], bool]:
    """Three or six stiffnesses in other axes, and whether they say the same there.

    Where they do not, each axis takes the stiffest of those that it is made of.
    """
    found = [
        {stiffness[first + at] for at in np.flatnonzero(abs(axes @ axis) > _ALIGNED).tolist()}
        for first in range(0, len(stiffness), 3)
        for axis in wanted
    ]
    return [max(one) for one in found], all(len(one) == 1 for one in found)


def _in_axes(stiffness: Sequence[float], axes: Floats) -> dict[str, Any]:
    """In the structure's own axes, wherever they say the same."""
    triples = [_along_global_axes(np.array(stiffness[at : at + 3]), axes) for at in (0, 3)]
    fields: dict[str, Any] = {}
    if triples[0] is None or triples[1] is None:
        fields = _axes_field(axes[0], axes[2])
    else:
        stiffness = [*triples[0], *triples[1]]
    fields["fixed"] = [index + 1 for index, k in enumerate(stiffness) if k == RIGID]
    springs = zip(SPRING_FIELDS, stiffness, strict=True)
    return fields | {name: float(f"{k:.9g}") for name, k in springs if 0 < k < RIGID}


def _along_global_axes(triple: Floats, axes: Floats) -> list[float] | None:
    """None unless each global axis is made only of local ones of one stiffness."""
    found = [set(triple[abs(column) > _PARALLEL].tolist()) for column in axes.T]
    return [one.pop() for one in found] if all(len(one) == 1 for one in found) else None


def _axes_field(x: Floats, z: Floats) -> dict[str, Any]:
    return {"axes": {"x": (x.round(9) + 0.0).tolist(), "z": (z.round(9) + 0.0).tolist()}}

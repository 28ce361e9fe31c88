"""A model may have two parts in one place, and a job may not: the larger gives way there."""

import math
from itertools import pairwise

import numpy as np
import shapely

from cisterna.files.bim.draft.draft import TOLERANCE, Draft, point
from cisterna.files.bim.draft.stretches import Stretches
from cisterna.files.bim.ifc.analysis.parts import MemberLeg, ReadParts, foot
from cisterna.mechanics.arrays import Floats
from cisterna.mechanics.meshing.outline import Outline, OutlineError
from cisterna.notices import Notice
from cisterna.v1.shell_pb2 import Point, Shell

_SHORTEST_PIECE = 0.05
_Piece = tuple[Floats, Shell.Member, bool]
"""Of a member: its ends, the job's member that is there, and whether that is its own."""


def trim_overlaps(parts: ReadParts) -> None:
    draft, finder = parts.draft, Stretches(parts.draft)
    # By size, and of equals the first in the file stays whole.
    areas = {
        name: (round(o.polygon.area, 6), at) for at, (name, o) in enumerate(draft.outlines.items())
    }
    for name in sorted(areas, key=areas.__getitem__):
        outline = draft.outlines[name]
        for other in finder.near(outline.in_space(outline.rings[0])):
            if other in areas and areas[other] < areas[name]:
                _open_panel(draft, parts.by_name[name].panel, other)
    lengths = {name: round(math.dist(*ends), 6) for name, ends in draft.member_ends.items()}
    members = {member.name: member for member in draft.shell.members}
    pieces: dict[str, list[_Piece]] = {}
    settled: dict[str, list[Shell.Member]] = {}
    for name in sorted(lengths, key=lengths.__getitem__):
        near = finder.near(draft.member_ends[name])
        others = [member for other in near for member in settled.get(other, ())]
        pieces[name] = _split_member(parts, members[name], others)
        settled[name] = [member for _, member, is_own in pieces[name] if is_own]
    for number, legs in parts.legs.items():
        parts.legs[number] = [new for leg in legs for new in _legs(leg, pieces[leg.member.name])]


def _open_panel(draft: Draft, panel: Shell.Panel, smaller: str) -> None:
    """A covered opening still passes the panel's loads on."""
    outline, other = draft.outlines[panel.name], draft.outlines[smaller]
    if abs(outline.local(other.in_space(other.rings[0]))[:, 2]).max() > TOLERANCE:
        return
    common = outline.polygon & other.seen(outline.flat)
    for part in shapely.get_parts(common.simplify(TOLERANCE / 5)):
        if part.buffer(-TOLERANCE).is_empty or shapely.get_num_interior_rings(part):
            continue
        ring = outline.in_space(shapely.get_coordinates(part)[:-1])
        rings = [*map(outline.in_space, draft.outlines[panel.name].rings), ring]
        try:
            draft.outlines[panel.name] = Outline.through(panel.name, rings, TOLERANCE)
        except OutlineError:
            continue  # It would be cut apart, so the job is refused and names both panels.
        panel.openings.add(vertices=[*map(point, ring)], covered=True)
        notice = Notice("ASSUMED.panel_overlap", other=smaller, area_m2=round(part.area, 3))
        draft.entries[panel.name].note(notice)


def _split_member(
    parts: ReadParts, member: Shell.Member, others: list[Shell.Member]
) -> list[_Piece]:
    """In order from its start."""
    draft = parts.draft
    ends, entry = draft.member_ends[member.name], draft.entries[member.name]
    length = math.dist(*ends)
    way, taken = (ends[1] - ends[0]) / length, []
    for other in others:
        offsets = draft.member_ends[other.name] - ends[0]
        start, end = sorted((offsets @ way).clip(0, length).tolist())
        if (
            end - start > TOLERANCE
            and np.linalg.norm(np.cross(offsets, way), axis=1).max() <= TOLERANCE
        ):
            taken.append((start, end, other))
            entry.note(
                Notice("ASSUMED.member_overlap", other=other.name, length_m=round(end - start, 3))
            )
    if not taken:
        return [(ends, member, True)]
    pieces, at = [], 0.0
    for start, end, other in [*sorted(taken, key=lambda one: one[0]), (length, length, member)]:
        if start - at >= _SHORTEST_PIECE:
            own = ends[0] + np.outer([at, start], way)
            pieces.append((own, _piece(parts, member, own, at == 0, start == length), True))
        if end > start:
            pieces.append((ends[0] + np.outer([start, end], way), other, False))
        at = end
    draft.shell.members.remove(member)
    del draft.member_ends[member.name]
    if not any(is_own for *_, is_own in pieces):
        entry.leave_out(Notice("LEFT_OUT.twice_drawn", other=taken[0][2].name))
    return pieces


def _piece(
    parts: ReadParts, whole: Shell.Member, ends: Floats, is_first: bool, is_last: bool
) -> Shell.Member:
    draft = parts.draft
    entry, piece = draft.entries[whole.name], draft.shell.members.add()
    piece.CopyFrom(whole)
    piece.name = draft.names.take(entry.name)
    piece.start.CopyFrom(Point(**point(ends[0])))
    piece.end.CopyFrom(Point(**point(ends[1])))
    piece.hinged_start &= is_first
    piece.hinged_end &= is_last
    draft.entries[piece.name], draft.member_ends[piece.name] = entry, ends
    parts.sources[piece.name] = parts.sources[whole.name]
    return piece


def _legs(leg: MemberLeg, pieces: list[_Piece]) -> list[MemberLeg]:
    cuts = [leg.ends[0], *(foot(leg.ends, ends[1]) for ends, *_ in pieces[:-1]), leg.ends[1]]
    return [
        MemberLeg(np.array(ends), leg.axes, member, is_own)
        for ends, (_, member, is_own) in zip(pairwise(cuts), pieces, strict=True)
        if math.dist(*ends) > 1e-6
    ]
